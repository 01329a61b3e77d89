package dev.namo.planners.team.joint;

import java.util.Arrays;

/** For each tile, which robots are on it from which tick to which, in order. Between those lie its safe intervals. */
final class TileVisits {
    /** The last tick of a robot that stays. */
    static final int FOR_EVER = Integer.MAX_VALUE / 2;

    /** A visit is its first tick, its last, and its robot. */
    private static final int FIELDS = 3;

    private final int[][] visits;
    private final int[] counts;

    TileVisits(int tiles) {
        visits = new int[tiles][];
        counts = new int[tiles];
        Arrays.fill(visits, new int[0]);
    }

    void add(int robot, int[] path) {
        int first = 0;
        for (int tick = 1; tick < path.length; tick++) {
            if (path[tick] != path[first]) {
                insert(path[first], first, tick - 1, robot);
                first = tick;
            }
        }
        insert(path[first], first, FOR_EVER, robot);
    }

    private void insert(int tile, int first, int last, int robot) {
        int at = FIELDS * endingFrom(tile, first);
        int used = FIELDS * counts[tile]++;
        if (used == visits[tile].length) {
            visits[tile] = Arrays.copyOf(visits[tile], 2 * used + 4 * FIELDS);
        }
        int[] own = visits[tile];
        System.arraycopy(own, at, own, at + FIELDS, used - at);
        own[at] = first;
        own[at + 1] = last;
        own[at + 2] = robot;
    }

    void remove(int[] path) {
        for (int tick = 0; tick < path.length; tick++) {
            if (tick == 0 || path[tick] != path[tick - 1]) {
                int tile = path[tick];
                int at = FIELDS * endingFrom(tile, tick);
                System.arraycopy(visits[tile], at + FIELDS, visits[tile], at, FIELDS * --counts[tile] - at);
            }
        }
    }

    /** The index of a tile's first visit that lasts until a tick or later, or the number of its visits. */
    int endingFrom(int tile, int tick) {
        int low = 0;
        int high = counts[tile];
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (last(tile, middle) < tick) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    int count(int tile) {
        return counts[tile];
    }

    int first(int tile, int visit) {
        return visits[tile][FIELDS * visit];
    }

    int last(int tile, int visit) {
        return visits[tile][FIELDS * visit + 1];
    }

    int robot(int tile, int visit) {
        return visits[tile][FIELDS * visit + 2];
    }
}
