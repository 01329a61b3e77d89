package dev.namo.io.namosim;

import dev.namo.api.Point;
import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodingIntersectionFinder;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.operation.valid.IsSimpleOp;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** The area that outlines fill, as valid polygons. It counts the vertices of one drawing against the limits. */
final class Fill {
    /** A micrometre, which is about what the path parser's floats resolve on a building's floor. */
    static final PrecisionModel PRECISION = new PrecisionModel(1e6);

    private static final GeometryFactory JTS = new GeometryFactory();
    private static final double FLATNESS = 1e-3;
    private static final double STRAIGHT = 1e-5;
    /** An outline that turns more than this share of its area inside out is a figure of eight, not a slip. */
    static final double KINK = 0.02;

    private long vertices;

    /** The separate pieces that some outlines fill together. There is at least one. */
    List<Polygon> pieces(List<Path2D> outlines, Place place) {
        List<Polygon> faces = new ArrayList<>();
        for (Path2D outline : outlines) {
            List<LinearRing> rings = rings(outline, place);
            limitCrossings(rings, place);
            rings.forEach(ring -> refuseFigureOfEight(ring, place));
            faces.addAll(faces(rings, outline.getWindingRule()));
        }
        Geometry whole =
                faces.size() < 2 ? JTS.buildGeometry(faces) : UnaryUnionNG.union(JTS.buildGeometry(faces), PRECISION);
        List<Polygon> pieces = polygons(TopologyPreservingSimplifier.simplify(whole, STRAIGHT)).stream()
                .filter(piece -> !isSliver(piece.getExteriorRing()))
                .map(Fill::withoutSlits)
                .toList();
        if (pieces.isEmpty()) {
            throw place.refuse("the shape has no area; a stroke does not count");
        }
        return pieces;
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

    /** The subpaths, with curves cut into chords. One that is left open is closed, as it is when filled. */
    private List<LinearRing> rings(Path2D outline, Place place) {
        List<CoordinateList> subpaths = new ArrayList<>();
        Coordinate start = new Coordinate();
        double[] at = new double[6];
        int count = 0;
        for (PathIterator path = outline.getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
            int segment = path.currentSegment(at);
            Limit.SHAPE_VERTICES.checkSoFar(++count, place);
            Limit.VERTICES.checkSoFar(++vertices, place);
            Point point = place.make(() -> Point.of(at[0], at[1]));
            Coordinate next = segment == PathIterator.SEG_CLOSE ? start : new Coordinate(point.x(), point.y());
            PRECISION.makePrecise(next);
            if (segment != PathIterator.SEG_LINETO) {
                subpaths.add(new CoordinateList());
                start = next;
            }
            subpaths.get(subpaths.size() - 1).add(next, false);
        }
        subpaths.forEach(CoordinateList::closeRing);
        return subpaths.stream()
                .filter(subpath -> subpath.size() > 3)
                .map(subpath -> JTS.createLinearRing(subpath.toCoordinateArray()))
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

    private static void refuseFigureOfEight(LinearRing ring, Place place) {
        Coordinate crossing = IsSimpleOp.getNonSimpleLocation(ring);
        if (crossing != null) {
            double filled = faces(List.of(ring), Path2D.WIND_NON_ZERO).stream()
                    .mapToDouble(Polygon::getArea)
                    .sum();
            // A lobe that winds the other way is taken off the signed area instead of added to it.
            if ((filled - Area.ofRing(ring.getCoordinates())) / 2 > KINK * filled) {
                throw place.refuse("the outline crosses itself at " + Point.of(crossing.x, crossing.y) + " m");
            }
        }
    }

    /** Of the faces that the rings cut the plane into, those that the rule fills. */
    private static List<Polygon> faces(List<LinearRing> rings, int rule) {
        if (rings.size() == 1 && rings.get(0).isSimple()) {
            return List.of(JTS.createPolygon(rings.get(0)));
        }
        Path2D painted = new Path2D.Double(rule);
        for (LinearRing ring : rings) {
            painted.moveTo(ring.getCoordinateN(0).x, ring.getCoordinateN(0).y);
            for (Coordinate corner : ring.getCoordinates()) {
                painted.lineTo(corner.x, corner.y);
            }
        }
        Geometry lines = JTS.createMultiLineString(rings.toArray(LineString[]::new));
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(OverlayNG.overlay(lines, JTS.createLineString(), OverlayNG.UNION, PRECISION));
        return polygons(polygonizer.getGeometry()).stream()
                .filter(face -> {
                    Coordinate inside = face.getInteriorPoint().getCoordinate();
                    return painted.contains(inside.x, inside.y);
                })
                .toList();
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
