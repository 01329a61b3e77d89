package dev.namo.api;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Finds the small groups of blocked cells that a sensor's noise leaves on a map. */
final class Specks {
    private final OccupancyMap map;
    private final BitSet seen = new BitSet();

    /** Cells of the group being filled that have yet to be looked round. */
    private final Deque<Integer> open = new ArrayDeque<>();

    private Specks(OccupancyMap map) {
        this.map = map;
    }

    /** The cells, numbered row by row, of the groups of at most {@code most} that do not reach the map's edge. */
    static BitSet of(OccupancyMap map, int most) {
        Specks search = new Specks(map);
        BitSet specks = new BitSet();
        for (int row = 0; row < map.rows(); row++) {
            BitSet blocked = map.row(row);
            for (int column = blocked.nextSetBit(0); column >= 0; column = blocked.nextSetBit(column + 1)) {
                if (search.visit(column, row)) {
                    search.fill(most).forEach(specks::set);
                }
            }
        }
        return specks;
    }

    private boolean visit(int column, int row) {
        int cell = row * map.columns() + column;
        if (!map.isBlocked(column, row) || seen.get(cell)) {
            return false;
        }
        seen.set(cell);
        return open.add(cell);
    }

    /** Fills the group that is open, and gives its cells if it is a speck. */
    private List<Integer> fill(int most) {
        List<Integer> cells = new ArrayList<>();
        boolean isSpeck = true;
        while (!open.isEmpty()) {
            int cell = open.remove();
            if (cells.size() < most) {
                cells.add(cell);
            } else {
                isSpeck = false;
            }
            for (int row = cell / map.columns() - 1; row <= cell / map.columns() + 1; row++) {
                for (int column = cell % map.columns() - 1; column <= cell % map.columns() + 1; column++) {
                    if (column < 0 || column >= map.columns() || row < 0 || row >= map.rows()) {
                        isSpeck = false;
                    } else {
                        visit(column, row);
                    }
                }
            }
        }
        return isSpeck ? cells : List.of();
    }
}
