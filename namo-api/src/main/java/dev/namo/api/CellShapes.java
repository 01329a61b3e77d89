package dev.namo.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Merges cells into polygons that cover exactly them: first into rectangles, then those that lie close together. */
final class CellShapes {
    /** The most rectangles in a polygon. More give fewer shapes, but each test of a point against one takes longer. */
    private static final int MERGED = 128;

    private static final GeometryFactory JTS = new GeometryFactory();

    private CellShapes() {}

    /** The shapes of each kind of cell but 0, by kind. */
    static Map<Integer, List<Shape>> of(int columns, int rows, double cellSize, Pose origin, IntBinaryOperator kindAt) {
        AffineTransformation toMetres = AffineTransformation.scaleInstance(cellSize, cellSize);
        Map<Integer, List<Shape>> shapes = new TreeMap<>();
        rectangles(columns, rows, kindAt)
                .forEach((kind, rectangles) -> shapes.put(
                        kind,
                        merge(rectangles)
                                .map(polygon -> Shape.fromJts((Polygon) toMetres.transform(polygon))
                                        .at(origin))
                                .toList()));
        return shapes;
    }

    /** Each run of like cells in a row extends the rectangle under it, if that has the same ends. */
    private static Map<Integer, List<Envelope>> rectangles(int columns, int rows, IntBinaryOperator kindAt) {
        Map<Integer, List<Envelope>> rectangles = new HashMap<>();
        @Nullable Envelope[] lastFrom = new Envelope[columns];
        for (int row = 0; row < rows; row++) {
            int end = 0;
            for (int first = 0; first < columns; first = end) {
                int kind = kindAt.applyAsInt(first, row);
                while (end < columns && kindAt.applyAsInt(end, row) == kind) {
                    end++;
                }
                if (kind == 0) {
                    continue;
                }
                Envelope under = lastFrom[first];
                if (under != null
                        && under.getMaxY() == row
                        && under.getMaxX() == end
                        && kindAt.applyAsInt(first, row - 1) == kind) {
                    under.expandToInclude(end, row + 1);
                } else {
                    Envelope run = new Envelope(first, end, row, row + 1);
                    lastFrom[first] = run;
                    rectangles
                            .computeIfAbsent(kind, unused -> new ArrayList<>())
                            .add(run);
                }
            }
        }
        return rectangles;
    }

    private static Stream<Geometry> merge(List<Envelope> rectangles) {
        if (rectangles.size() <= MERGED) {
            Geometry union = OverlayNGRobust.union(
                    rectangles.stream().map(JTS::toGeometry).toList());
            // With no tolerance, this drops only the vertices that are no corners.
            Geometry corners = DouglasPeuckerSimplifier.simplify(union, 0);
            return IntStream.range(0, corners.getNumGeometries()).mapToObj(corners::getGeometryN);
        }
        Envelope all = new Envelope();
        rectangles.forEach(all::expandToInclude);
        rectangles.sort(
                Comparator.comparingDouble(all.getWidth() > all.getHeight() ? Envelope::getMinX : Envelope::getMinY));
        int half = rectangles.size() / 2;
        return Stream.concat(merge(rectangles.subList(0, half)), merge(rectangles.subList(half, rectangles.size())));
    }
}
