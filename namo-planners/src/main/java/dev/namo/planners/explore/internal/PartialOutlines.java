package dev.namo.planners.explore.internal;

import dev.namo.api.Point;
import dev.namo.api.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The polygons that stand for outlines seen in part. */
final class PartialOutlines {
    private static final PrecisionModel MICRONS = new PrecisionModel(1e6);
    private static final GeometryFactory JTS = new GeometryFactory();
    private static final BufferParameters MITRED =
            new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 2);

    private PartialOutlines() {}

    /** The outline of a connected geometry grown by a margin, with any holes filled. */
    static Shape grown(Geometry geometry, double margin) {
        return filled(BufferOp.bufferOp(geometry, margin, MITRED));
    }

    /** The convex hull of points that do not lie in one line. */
    static Shape hull(List<Point> points) {
        Coordinate[] corners =
                points.stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new);
        // A face that was seen bit by bit has many points on it.
        Geometry hull = new ConvexHull(corners, JTS).getConvexHull();
        return filled(DouglasPeuckerSimplifier.simplify(hull, 1e-7));
    }

    /** The least rectangle round some points that lies along the longest face, if each face is that near to a side. */
    static Optional<Shape> rectangle(List<Face> faces, List<Point> points, double slack) {
        Face longest = Collections.max(faces, Comparator.comparingDouble(Face::length));
        DoubleSummaryStatistics along =
                points.stream().mapToDouble(longest::along).summaryStatistics();
        DoubleSummaryStatistics depth =
                points.stream().mapToDouble(longest::depth).summaryStatistics();
        List<Point> corners = List.of(
                longest.at(along.getMin(), depth.getMin()),
                longest.at(along.getMax(), depth.getMin()),
                longest.at(along.getMax(), depth.getMax()),
                longest.at(along.getMin(), depth.getMax()));
        List<Face> sides = IntStream.range(0, corners.size())
                .mapToObj(i -> new Face(corners.get(i), corners.get((i + 1) % corners.size())))
                .toList();
        return faces.stream().allMatch(face -> sides.stream().anyMatch(side -> side.covers(face, slack)))
                ? Optional.of(Shape.polygon(corners))
                : Optional.empty();
    }

    /** A thin polygon along faces, with the shortest bridges that make one piece of them. */
    static Shape shell(List<Face> faces, double margin) {
        LineMerger merger = new LineMerger();
        faces.forEach(face -> merger.add(line(snapped(face.from()), snapped(face.to()))));
        List<Geometry> lines = new ArrayList<>();
        for (Object line : merger.getMergedLineStrings()) {
            lines.add((Geometry) line);
        }
        while (true) {
            Geometry shell = BufferOp.bufferOp(JTS.buildGeometry(lines), margin, MITRED);
            if (shell.getNumGeometries() == 1) {
                return filled(shell);
            }
            List<Geometry> others = IntStream.range(1, shell.getNumGeometries())
                    .mapToObj(shell::getGeometryN)
                    .toList();
            lines.add(line(DistanceOp.nearestPoints(shell.getGeometryN(0), JTS.buildGeometry(others))));
        }
    }

    private static Geometry line(Coordinate... ends) {
        return JTS.createLineString(ends);
    }

    private static Coordinate snapped(Point point) {
        Coordinate snapped = new Coordinate(point.x(), point.y());
        MICRONS.makePrecise(snapped);
        return snapped;
    }

    private static Shape filled(Geometry polygon) {
        return Shape.fromJts(JTS.createPolygon(((Polygon) polygon).getExteriorRing()));
    }
}
