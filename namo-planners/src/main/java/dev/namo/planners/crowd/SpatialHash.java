package dev.namo.planners.crowd;

import dev.namo.geometry.collision.Box;
import dev.namo.geometry.search.Ints;
import java.util.Arrays;

/** Finds the numbered discs that are near a place. It is cheap to fill anew in each frame, with no garbage. */
final class SpatialHash {
    /** The squares repeat after this many each way, so that the table does not grow with the world. */
    private static final int PERIOD = 32;

    private final double perMetre;
    private final int[] first = new int[PERIOD * PERIOD];
    private final Ints next = new Ints();
    private final Ints items = new Ints();
    private double[] discs = new double[0];
    private int[] foundIn = new int[0];
    private int query;

    SpatialHash(double side) {
        perMetre = 1 / side;
    }

    /** Empties it, for discs that are numbered below a count. */
    void clear(int count) {
        if (foundIn.length < count) {
            foundIn = new int[2 * count];
            discs = new double[6 * count];
        }
        Arrays.fill(first, -1);
        next.clear();
        items.clear();
    }

    void add(int item, Vector centre, double radius) {
        discs[3 * item] = centre.x;
        discs[3 * item + 1] = centre.y;
        discs[3 * item + 2] = radius;
        long left = square(centre.x - radius);
        long bottom = square(centre.y - radius);
        int columns = span(left, centre.x + radius);
        int rows = span(bottom, centre.y + radius);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int slot = slot(left + column, bottom + row);
                next.add(first[slot]);
                first[slot] = items.size();
                items.add(item);
            }
        }
    }

    /** Fills a list with the discs whose boxes meet a box, once each. */
    void near(Box box, Ints into) {
        into.clear();
        query++;
        long left = square(box.minX());
        long bottom = square(box.minY());
        int columns = span(left, box.maxX());
        int rows = span(bottom, box.maxY());
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                for (int at = first[slot(left + column, bottom + row)]; at >= 0; at = next.get(at)) {
                    int item = items.get(at);
                    if (foundIn[item] != query && meets(item, box)) {
                        foundIn[item] = query;
                        into.add(item);
                    }
                }
            }
        }
    }

    private boolean meets(int item, Box box) {
        double x = discs[3 * item];
        double y = discs[3 * item + 1];
        double radius = discs[3 * item + 2];
        return box.meets(x - radius, y - radius, x + radius, y + radius);
    }

    private long square(double coordinate) {
        return (long) Math.floor(coordinate * perMetre);
    }

    private int span(long from, double to) {
        return (int) Math.min(PERIOD, square(to) - from + 1);
    }

    private static int slot(long column, long row) {
        return (int) (row & (PERIOD - 1)) * PERIOD + (int) (column & (PERIOD - 1));
    }
}
