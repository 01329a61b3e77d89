package dev.namo.geometry.grid;

import dev.namo.geometry.collision.Planar;
import java.util.List;

/** Whether an obstacle takes a cell of a map. The obstacle is its outline and then any holes, in the map's frame. */
interface CellCover {
    /** Touching a cell's side, give or take rounding, is not being in it. */
    double ROUNDING = 1e-6;

    /** Whether it takes the cell with a centre and half a side. */
    boolean takes(List<double[]> rings, double x, double y, double half);

    /** It leaves no room for a disc with a radius between it and a side. */
    static CellCover filling(double radius) {
        return (rings, x, y, half) -> contains(rings, x, y) && Planar.distance(rings.get(0), x, y) >= half - radius;
    }

    /** Some of it is less than a distance from the cell's centre. */
    static CellCover within(double distance) {
        return (rings, x, y, half) ->
                contains(rings, x, y) || rings.stream().anyMatch(ring -> Planar.distance(ring, x, y) < distance);
    }

    /** Some of it is in the cell. */
    static CellCover entering() {
        return (rings, x, y, half) ->
                contains(rings, x, y) || rings.stream().anyMatch(ring -> enters(ring, x, y, half - ROUNDING));
    }

    private static boolean contains(List<double[]> rings, double x, double y) {
        boolean inside = false;
        for (double[] ring : rings) {
            inside ^= Planar.contains(ring, x, y);
        }
        return inside;
    }

    /** An edge that comes into a square ends in it or crosses a diagonal. */
    private static boolean enters(double[] ring, double x, double y, double half) {
        for (int i = 0; i < ring.length; i += 2) {
            int j = Planar.next(ring, i);
            double ax = ring[i] - x;
            double ay = ring[i + 1] - y;
            if (Math.max(Math.abs(ax), Math.abs(ay)) < half
                    || Planar.cross(ax, ay, ring[j] - x, ring[j + 1] - y, -half, -half, half, half)
                    || Planar.cross(ax, ay, ring[j] - x, ring[j + 1] - y, -half, half, half, -half)) {
                return true;
            }
        }
        return false;
    }
}
