package dev.namo.geometry.collision;

import dev.namo.api.Meter;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Point;
import java.util.BitSet;

/** Traces the borders between a map's free and blocked cells, joined into runs, with the blocked side on the left. */
final class MapBorders {
    private final OccupancyMap map;
    private final Edges edges;
    private final int owner;

    private MapBorders(OccupancyMap map, Edges edges, int owner) {
        this.map = map;
        this.edges = edges;
        this.owner = owner;
    }

    static void trace(OccupancyMap map, Edges edges, int owner, Meter meter) {
        new MapBorders(map, edges, owner).trace(meter);
    }

    private void trace(Meter meter) {
        int[] risingSince = new int[map.columns() + 1];
        int[] fallingSince = new int[map.columns() + 1];
        BitSet below = new BitSet();
        for (int row = 0; row <= map.rows(); row++) {
            meter.check();
            BitSet above = free(row);
            horizontal(without(below, above), row, true);
            horizontal(without(above, below), row, false);
            vertical(runEnds(below, false), runEnds(above, false), row, risingSince, true);
            vertical(runEnds(below, true), runEnds(above, true), row, fallingSince, false);
            below = above;
        }
    }

    private BitSet free(int row) {
        if (row == map.rows()) {
            return new BitSet();
        }
        BitSet free = map.row(row);
        free.flip(0, map.columns());
        return free;
    }

    private void horizontal(BitSet cells, int row, boolean rightwards) {
        for (int from = cells.nextSetBit(0); from >= 0; ) {
            int to = cells.nextClearBit(from);
            add(from, row, to, row, rightwards);
            from = cells.nextSetBit(to);
        }
    }

    private void vertical(BitSet below, BitSet above, int row, int[] since, boolean upwards) {
        without(below, above).stream().forEach(column -> add(column, since[column], column, row, upwards));
        without(above, below).stream().forEach(column -> since[column] = row);
    }

    /** The columns at which the runs of a row start, or at which they stop. */
    private static BitSet runEnds(BitSet cells, boolean stops) {
        BitSet ends = new BitSet();
        for (int from = cells.nextSetBit(0); from >= 0; ) {
            int to = cells.nextClearBit(from);
            ends.set(stops ? to : from);
            from = cells.nextSetBit(to);
        }
        return ends;
    }

    private static BitSet without(BitSet all, BitSet some) {
        BitSet rest = (BitSet) all.clone();
        rest.andNot(some);
        return rest;
    }

    private void add(int fromColumn, int fromRow, int toColumn, int toRow, boolean forwards) {
        Point a = map.corner(fromColumn, fromRow);
        Point b = map.corner(toColumn, toRow);
        Point first = forwards ? a : b;
        Point last = forwards ? b : a;
        edges.add(first.x(), first.y(), last.x(), last.y(), owner);
    }
}
