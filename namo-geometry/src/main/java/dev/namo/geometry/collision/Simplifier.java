package dev.namo.geometry.collision;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Douglas and Peucker's simplification, on a bare ring. */
final class Simplifier {
    private Simplifier() {}

    /** Some of a ring's vertices, such that all the others are within a distance of their outline. */
    static double[] simplify(double[] ring, double distance) {
        // Left open, the line keeps both its ends, and so at least three vertices.
        Coordinate[] line = new Coordinate[ring.length / 2];
        Arrays.setAll(line, i -> new Coordinate(ring[2 * i], ring[2 * i + 1]));
        Coordinate[] kept = DouglasPeuckerSimplifier.simplify(new GeometryFactory().createLineString(line), distance)
                .getCoordinates();
        double[] simple = new double[2 * kept.length];
        Arrays.setAll(simple, i -> i % 2 == 0 ? kept[i / 2].x : kept[i / 2].y);
        return simple;
    }
}
