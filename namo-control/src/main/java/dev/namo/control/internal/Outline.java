package dev.namo.control.internal;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.geometry.collision.Planar;
import java.util.List;

/** A disc or a polygon in its own frame, which says how far a point is from it. */
public final class Outline {
    /** Empty for a disc. */
    private final double[] ring;

    private final double extent;

    private Outline(double[] ring, double extent) {
        this.ring = ring;
        this.extent = extent;
    }

    public static Outline of(Robot robot) {
        return robot.footprint().map(Outline::of).orElseGet(() -> new Outline(new double[0], robot.radius()));
    }

    /** The outline of a shape, without its holes. */
    public static Outline of(Shape shape) {
        double extent = 0;
        for (Point corner : shape.outline()) {
            extent = Math.max(extent, Planar.length(corner.x(), corner.y()));
        }
        return new Outline(Planar.flatten(shape.outline()), extent);
    }

    /** About the farthest that either of two shapes' outlines is from the other. */
    public static double difference(Shape a, Shape b) {
        return a.equals(b) ? 0 : Math.max(of(a).farthest(b.outline()), of(b).farthest(a.outline()));
    }

    private double farthest(List<Point> points) {
        return points.stream().mapToDouble(point -> Math.abs(gap(point))).max().orElse(0);
    }

    /** The distance from the frame's origin to the farthest point. */
    public double extent() {
        return extent;
    }

    /** The most that a turn of one radian moves it toward anything. */
    public double lever() {
        return ring.length == 0 ? 0 : extent;
    }

    /** The distance to a point in its own frame, which is negative inside. */
    public double gap(Point point) {
        if (ring.length == 0) {
            return Planar.length(point.x(), point.y()) - extent;
        }
        double distance = Planar.distance(ring, point.x(), point.y());
        return Planar.contains(ring, point.x(), point.y()) ? -distance : distance;
    }

    /** The same for a point of the world, when the frame is at a pose. */
    public double gap(Pose frame, Point point) {
        return gap(frame.toLocal(point));
    }

    /** Whether that gap is under some metres. It is quick for a point that is far away. */
    public boolean isWithin(Pose frame, Point point, double metres) {
        return Planar.length(point.x() - frame.x(), point.y() - frame.y()) < extent + metres
                && gap(frame, point) < metres;
    }
}
