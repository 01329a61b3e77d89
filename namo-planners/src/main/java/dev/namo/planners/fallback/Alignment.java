package dev.namo.planners.fallback;

import dev.namo.geometry.collision.Planar;

/**
 * How nearly some outlines have all their edges along two perpendicular directions, whichever those are. It is the
 * circular mean of four times the edges' angles, weighted by their lengths.
 */
final class Alignment {
    private double sumOfCosines;
    private double sumOfSines;
    private double totalLength;

    /** Counts the edges of one more outline, given as x and y of each corner in turn. */
    void add(double[] ring) {
        for (int i = 0; i < ring.length; i += 2) {
            int next = Planar.next(ring, i);
            double x = ring[next] - ring[i];
            double y = ring[next + 1] - ring[i + 1];
            double length = Planar.length(x, y);
            double cosOfTwice = (x * x - y * y) / (length * length);
            double sinOfTwice = 2 * x * y / (length * length);
            sumOfCosines += length * (cosOfTwice * cosOfTwice - sinOfTwice * sinOfTwice);
            sumOfSines += length * 2 * cosOfTwice * sinOfTwice;
            totalLength += length;
        }
    }

    /** 1 for boxes that are all parallel or for no outline yet, and near 0 for discs or boxes at random angles. */
    double value() {
        return totalLength == 0 ? 1 : Planar.length(sumOfCosines, sumOfSines) / totalLength;
    }
}
