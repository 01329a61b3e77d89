package dev.namo.api;

import dev.namo.api.internal.PortableMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;

/** A simple polygon, convex or concave, perhaps with holes. */
public final class Shape {
    private static final int CIRCLE_SIDES = 24;

    private final List<Point> outline;
    private final List<List<Point>> holes;
    private final Moments moments;
    private final Bounds bounds;

    private Shape(List<Point> outline, List<List<Point>> holes) {
        this.outline = outline;
        this.holes = holes;
        this.moments = Moments.of(outline, holes);
        this.bounds = Bounds.around(outline);
    }

    /** The axis-aligned rectangle between two corners. */
    public static Shape box(double minX, double minY, double maxX, double maxY) {
        return box(new Bounds(minX, minY, maxX, maxY));
    }

    /** The rectangle that fills the bounds. */
    public static Shape box(Bounds box) {
        return new Shape(
                List.of(
                        Point.of(box.minX(), box.minY()),
                        Point.of(box.maxX(), box.minY()),
                        Point.of(box.maxX(), box.maxY()),
                        Point.of(box.minX(), box.maxY())),
                List.of());
    }

    /** The rectangle centred on the origin, {@code width} along x and {@code height} along y. */
    public static Shape rectangle(double width, double height) {
        double x = Require.positive("width", width) / 2;
        double y = Require.positive("height", height) / 2;
        return box(-x, -y, x, y);
    }

    /** A regular polygon that encloses the circle around the origin, and is less than 1% wider. */
    public static Shape circle(double radius) {
        double corner = Require.positive("radius", radius) / PortableMath.cos(Math.PI / CIRCLE_SIDES);
        return polygon(IntStream.range(0, CIRCLE_SIDES)
                .mapToDouble(i -> (2 * i + 1) * Math.PI / CIRCLE_SIDES)
                .mapToObj(angle -> Point.of(corner * PortableMath.cos(angle), corner * PortableMath.sin(angle)))
                .toList());
    }

    /** The polygon through the points, in either winding, closed or not. It must have area and not cross itself. */
    public static Shape polygon(List<Point> points) {
        List<Point> outline = Rings.tidy(points, true);
        Rings.requireSimple(outline, List.of());
        return new Shape(outline, List.of());
    }

    /** The {@linkplain #polygon(List) polygon} through the points x0, y0, x1, y1 and so on. */
    public static Shape polygon(double... coordinates) {
        if (coordinates.length % 2 != 0) {
            throw new IllegalArgumentException(
                    "coordinates come in pairs of x and y, but there are " + coordinates.length);
        }
        return polygon(IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> Point.of(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList());
    }

    /** The shape of a JTS polygon, with its holes. */
    public static Shape fromJts(Polygon polygon) {
        return polygon(Rings.fromJts(polygon.getExteriorRing()))
                .withHoles(IntStream.range(0, polygon.getNumInteriorRing())
                        .mapToObj(i -> polygon(Rings.fromJts(polygon.getInteriorRingN(i))))
                        .toList());
    }

    /** A new JTS polygon of this shape. */
    public Polygon toJts() {
        return Rings.toJts(outline, holes);
    }

    /** This shape with the outlines of others cut out too. They must lie inside it and not cross each other. */
    public Shape withHoles(List<Shape> cutOut) {
        if (cutOut.isEmpty()) {
            return this;
        }
        List<List<Point>> all = new ArrayList<>(holes);
        cutOut.forEach(hole -> all.add(Rings.tidy(hole.outline, false)));
        Rings.requireSimple(outline, all);
        return new Shape(outline, List.copyOf(all));
    }

    /** This shape as it lies in the world when its own frame is at the pose. */
    public Shape at(Pose pose) {
        UnaryOperator<List<Point>> place =
                ring -> ring.stream().map(pose::toWorld).toList();
        return new Shape(place.apply(outline), holes.stream().map(place).toList());
    }

    /** The vertices, counter-clockwise, none repeated. */
    public List<Point> outline() {
        return outline;
    }

    /** The {@link #outline} as new rows of x and y, which NumPy takes in one call. */
    public double[][] toArray() {
        return outline.stream()
                .map(point -> new double[] {point.x(), point.y()})
                .toArray(double[][]::new);
    }

    /** The vertices of each hole, clockwise. */
    public List<List<Point>> holes() {
        return holes;
    }

    /** The area, less that of the holes. */
    public double area() {
        return moments.area();
    }

    /** The centre of the area. */
    public Point centroid() {
        return Point.of(moments.x(), moments.y());
    }

    /** The root mean square distance of the area from its centroid. */
    public double radiusOfGyration() {
        return moments.gyration();
    }

    /** The smallest axis-aligned rectangle around the shape. */
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shape shape && outline.equals(shape.outline) && holes.equals(shape.holes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(outline, holes);
    }

    @Override
    public String toString() {
        return "Shape" + outline + (holes.isEmpty() ? "" : " less " + holes);
    }
}
