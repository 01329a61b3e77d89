package dev.namo.io.outline;

import dev.namo.api.Point;
import dev.namo.api.Shape;
import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodingIntersectionFinder;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.operation.valid.IsSimpleOp;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** The area that outlines fill, as valid polygons. It counts the vertices of one drawing against the limits. */
public final class Fill {
    /** A micrometre, which is about what the path parser's floats resolve on a building's floor. */
    public static final PrecisionModel PRECISION = new PrecisionModel(1e6);

    private static final GeometryFactory JTS = new GeometryFactory();
    private static final double FLATNESS = 1e-3;
    private static final double STRAIGHT = 1e-5;
    /** An outline that turns more than this share of its area inside out is a figure of eight, not a slip. */
    public static final double KINK = 0.02;

    /** Larger pieces keep their needless vertices, since the simplifier takes quadratic time. */
    private static final int MOST_SIMPLIFIED = 2_000;

    private final Consumer<String> warnings;
    private long vertices;

    public Fill(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /**
     * The separate pieces that some outlines fill together. There is at least one.
     *
     * @param withLines whether a line, which fills nothing, counts with the width of its stroke
     */
    public List<Shape> pieces(List<Outline> outlines, boolean withLines, Place place) {
        List<Polygon> faces = new ArrayList<>();
        outlines.forEach(outline -> faces.addAll(faces(outline, withLines)));
        List<Shape> pieces = merge(faces).stream()
                .map(piece -> piece.getNumPoints() > MOST_SIMPLIFIED
                        ? piece
                        : (Polygon) TopologyPreservingSimplifier.simplify(piece, STRAIGHT))
                .filter(piece -> !isSliver(piece.getExteriorRing()))
                .map(piece -> place.make(() -> Shape.fromJts(withoutSlits(piece))))
                .toList();
        if (pieces.isEmpty()) {
            throw place.refuse("the shape has no area" + (withLines ? ", and no stroke" : "; a stroke does not count"));
        }
        return pieces;
    }

    /** The one piece without holes that stands for some: the outline of a single one, or else their convex hull. */
    public static Shape solid(List<Shape> pieces) {
        if (pieces.size() == 1) {
            return Shape.polygon(pieces.get(0).outline());
        }
        return Shape.fromJts((Polygon)
                JTS.buildGeometry(pieces.stream().map(Shape::toJts).toList()).convexHull());
    }

    /** Only faces that meet are overlaid, since an overlay with many separate pieces takes quadratic time. */
    private static List<Polygon> merge(List<Polygon> faces) {
        if (faces.size() <= 1) {
            return faces;
        }
        STRtree unmet = new STRtree();
        for (int i = 0; i < faces.size(); i++) {
            unmet.insert(faces.get(i).getEnvelopeInternal(), i);
        }
        BitSet met = new BitSet();
        List<Polygon> pieces = new ArrayList<>();
        for (int first = 0; first < faces.size(); first = met.nextClearBit(first + 1)) {
            List<Polygon> group = new ArrayList<>(List.of(faces.get(first)));
            met.set(first);
            for (int i = 0; i < group.size(); i++) {
                PreparedGeometry face = PreparedGeometryFactory.prepare(group.get(i));
                for (Object near : unmet.query(face.getGeometry().getEnvelopeInternal())) {
                    Polygon other = faces.get((Integer) near);
                    if (!met.get((Integer) near) && face.intersects(other)) {
                        met.set((Integer) near);
                        group.add(other);
                        unmet.remove(other.getEnvelopeInternal(), near);
                    }
                }
            }
            pieces.addAll(
                    group.size() == 1 ? group : polygons(UnaryUnionNG.union(JTS.buildGeometry(group), PRECISION)));
        }
        return pieces;
    }

    private List<Polygon> faces(Outline outline, boolean withLines) {
        List<LinearRing> rings = new ArrayList<>();
        List<Polygon> faces = new ArrayList<>();
        for (LineString subpath : subpaths(outline)) {
            if (!isStraight(subpath)) {
                rings.add(closed(subpath, outline));
            } else if (withLines && outline.stroke() > 2 * STRAIGHT) {
                Geometry strip = subpath.buffer(outline.stroke() / 2, 1, BufferParameters.CAP_FLAT);
                faces.addAll(polygons(GeometryPrecisionReducer.reduce(strip, PRECISION)));
            } else {
                warnings.accept(outline.place().say("a line has no area, so it is left out"));
            }
        }
        limitCrossings(rings, outline.place());
        rings.forEach(ring -> refuseFigureOfEight(ring, outline));
        faces.addAll(faces(rings, outline.path().getWindingRule()));
        return faces;
    }

    private static boolean isStraight(LineString subpath) {
        Geometry hull = subpath.convexHull();
        return hull.getArea() <= STRAIGHT * hull.getLength();
    }

    /** A subpath that is left open is closed, as it is when filled. */
    private LinearRing closed(LineString subpath, Outline outline) {
        if (!outline.isFilled()
                && subpath.getStartPoint().distance(subpath.getEndPoint()) > Math.max(FLATNESS, outline.stroke())) {
            warnings.accept(outline.place().say("is drawn as an open line, but counts as the area inside it"));
        }
        CoordinateList ring = new CoordinateList(subpath.getCoordinates());
        ring.closeRing();
        return JTS.createLinearRing(ring.toCoordinateArray());
    }

    /** Rounding leaves these where two edges were meant to be one. */
    private static boolean isSliver(LinearRing ring) {
        return Area.ofRing(ring.getCoordinates()) <= STRAIGHT * ring.getLength();
    }

    private static Polygon withoutSlits(Polygon piece) {
        List<LinearRing> holes = new ArrayList<>();
        for (int i = 0; i < piece.getNumInteriorRing(); i++) {
            LinearRing hole = piece.getInteriorRingN(i);
            if (!isSliver(hole)) {
                holes.add(hole);
            }
        }
        return JTS.createPolygon(piece.getExteriorRing(), holes.toArray(LinearRing[]::new));
    }

    /** The subpaths, with curves cut into chords. */
    private List<LineString> subpaths(Outline outline) {
        Place place = outline.place();
        List<CoordinateList> subpaths = new ArrayList<>();
        Coordinate start = new Coordinate();
        double[] at = new double[6];
        int count = 0;
        for (PathIterator path = outline.path().getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
            int segment = path.currentSegment(at);
            Limit.SHAPE_VERTICES.checkSoFar(++count, place);
            Limit.VERTICES.checkSoFar(++vertices, place);
            Point point = place.make(() -> Point.of(at[0], at[1]));
            Coordinate next = segment == PathIterator.SEG_CLOSE ? start : new Coordinate(point.x(), point.y());
            PRECISION.makePrecise(next);
            if (segment == PathIterator.SEG_CLOSE) {
                subpaths.get(subpaths.size() - 1).add(next, false);
            }
            if (segment != PathIterator.SEG_LINETO) {
                subpaths.add(new CoordinateList());
                start = next;
            }
            subpaths.get(subpaths.size() - 1).add(next, false);
        }
        return subpaths.stream()
                .filter(subpath -> subpath.size() > 1)
                .map(subpath -> JTS.createLineString(subpath.toCoordinateArray()))
                .toList();
    }

    private static void limitCrossings(List<LinearRing> rings, Place place) {
        NodingIntersectionFinder counter = new NodingIntersectionFinder(new RobustLineIntersector()) {
            @Override
            public void processIntersections(SegmentString a, int i, SegmentString b, int j) {
                super.processIntersections(a, i, b, j);
                Limit.CROSSINGS.checkSoFar(count(), place);
            }
        };
        counter.setFindAllIntersections(true);
        counter.setKeepIntersections(false);
        new MCIndexNoder(counter)
                .computeNodes(rings.stream()
                        .map(ring -> new BasicSegmentString(ring.getCoordinates(), null))
                        .toList());
    }

    private static void refuseFigureOfEight(LinearRing ring, Outline outline) {
        Coordinate crossing = IsSimpleOp.getNonSimpleLocation(ring);
        if (crossing != null) {
            double filled = faces(List.of(ring), Path2D.WIND_NON_ZERO).stream()
                    .mapToDouble(Polygon::getArea)
                    .sum();
            // A lobe that winds the other way is taken off the signed area instead of added to it.
            if ((filled - Area.ofRing(ring.getCoordinates())) / 2 > KINK * filled) {
                String where = outline.naming().apply(Point.of(crossing.x, crossing.y));
                throw outline.place().refuse("the outline crosses itself at " + where);
            }
        }
    }

    /** Of the faces that the rings cut the plane into, those that the rule fills. */
    private static List<Polygon> faces(List<LinearRing> rings, int rule) {
        if (rings.size() == 1 && rings.get(0).isSimple()) {
            return List.of(JTS.createPolygon(rings.get(0)));
        }
        STRtree index = new STRtree();
        rings.forEach(ring -> index.insert(ring.getEnvelopeInternal(), ring));
        Geometry lines = JTS.createMultiLineString(rings.toArray(LineString[]::new));
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(OverlayNG.overlay(lines, JTS.createLineString(), OverlayNG.UNION, PRECISION));
        return polygons(polygonizer.getGeometry()).stream()
                .filter(face -> isFilled(face.getInteriorPoint().getCoordinate(), index, rule))
                .toList();
    }

    /** Only the rings whose boxes hold a point can wind round it. */
    private static boolean isFilled(Coordinate point, STRtree rings, int rule) {
        Path2D painted = new Path2D.Double(rule);
        rings.query(new Envelope(point), ring -> {
            Coordinate[] corners = ((LinearRing) ring).getCoordinates();
            painted.moveTo(corners[0].x, corners[0].y);
            Arrays.stream(corners).forEach(corner -> painted.lineTo(corner.x, corner.y));
        });
        return painted.contains(point.x, point.y);
    }

    private static List<Polygon> polygons(Geometry geometry) {
        List<Polygon> polygons = new ArrayList<>();
        for (int i = 0; i < geometry.getNumGeometries(); i++) {
            if (geometry.getGeometryN(i) instanceof Polygon polygon) {
                polygons.add(polygon);
            }
        }
        return polygons;
    }
}
