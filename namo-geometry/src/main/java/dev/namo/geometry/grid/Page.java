package dev.namo.geometry.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A square of 64 by 64 nodes of one layer, with the mask of each movable that covers some of them. */
final class Page {
    // The sides on which a page has neighbours. Opposite sides differ in their lowest bit.
    static final int RIGHT = 0;
    static final int LEFT = 1;
    static final int ABOVE = 2;
    static final int BELOW = 3;
    static final int NEXT_LAYER = 4;
    static final int SIDES_IN_A_LAYER = 4;
    static final int SIDES = 6;

    private static final int[] UNCOVERED = {};

    private final long corner;
    private final long[] open;
    private final List<Stamp> stamps = new ArrayList<>();
    private final @Nullable Page[] neighbours = new Page[SIDES];
    private long[] free;
    private long @Nullable [] transposed;
    private Region @Nullable [] freeRegions;
    private Region @Nullable [] coveredRegions;

    /** A movable's mask, from the row {@code bottom} up. */
    @SuppressWarnings("ArrayRecordComponent") // Stamps are never compared.
    private record Stamp(int movable, int bottom, long[] rows) {
        int top() {
            return bottom + rows.length;
        }
    }

    /** A page without movables. {@code open} has the nodes that nothing fixed blocks, and is never changed. */
    Page(long corner, long[] open) {
        this.corner = corner;
        this.open = open;
        this.free = open;
    }

    /** The first column or row of the page that a column or row lies in. */
    static int startOf(int index) {
        return index & -Long.SIZE;
    }

    static int opposite(int side) {
        return side ^ 1;
    }

    /** Its lower left node. */
    long corner() {
        return corner;
    }

    /** The corner of the page on one of its sides. The last layer lies next to the first. */
    long cornerBeside(int side, int layers) {
        int column = Node.column(corner);
        int row = Node.row(corner);
        int layer = Node.layer(corner);
        return switch (side) {
            case RIGHT -> Node.of(column + Long.SIZE, row, layer);
            case LEFT -> Node.of(column - Long.SIZE, row, layer);
            case ABOVE -> Node.of(column, row + Long.SIZE, layer);
            case BELOW -> Node.of(column, row - Long.SIZE, layer);
            case NEXT_LAYER -> Node.of(column, row, (layer + 1) % layers);
            default -> Node.of(column, row, (layer + layers - 1) % layers);
        };
    }

    long[] open() {
        return open;
    }

    /** The open nodes that no movable covers, until the next change. */
    long[] free() {
        return free;
    }

    /** The same, a column to each word. */
    long[] transposed() {
        if (transposed == null) {
            transposed = Bits.transposed(free);
        }
        return transposed;
    }

    @Nullable
    Page knownNeighbour(int side) {
        return neighbours[side];
    }

    void join(int side, Page other) {
        neighbours[side] = other;
        other.neighbours[opposite(side)] = this;
    }

    /** Covers the open nodes of a mask, and clears the mask. */
    void stamp(int movable, long[] mask) {
        int bottom = Long.SIZE;
        int top = 0;
        for (int y = 0; y < Long.SIZE; y++) {
            mask[y] &= open[y];
            if (mask[y] != 0) {
                bottom = Math.min(bottom, y);
                top = y + 1;
            }
        }
        if (bottom >= top) {
            return;
        }
        // Kept in the movables' order, so that regions do not depend on the order of the moves that led here.
        int at = stamps.size();
        while (at > 0 && stamps.get(at - 1).movable() > movable) {
            at--;
        }
        stamps.add(at, new Stamp(movable, bottom, Arrays.copyOfRange(mask, bottom, top)));
        if (free == open) {
            free = open.clone();
        }
        for (int y = bottom; y < top; y++) {
            free[y] &= ~mask[y];
            mask[y] = 0;
        }
        forgetRegions();
    }

    /** Takes a movable's mask away again, if it has one here. */
    void unstamp(int movable) {
        for (int at = 0; at < stamps.size(); at++) {
            if (stamps.get(at).movable() == movable) {
                stamps.remove(at);
                freeWithout(UNCOVERED, free);
                forgetRegions();
                return;
            }
        }
    }

    /** Writes the nodes that would be free if some movables, in rising order, were gone. */
    long[] freeWithout(int[] movables, long[] into) {
        System.arraycopy(open, 0, into, 0, Long.SIZE);
        for (Stamp stamp : stamps) {
            if (Arrays.binarySearch(movables, stamp.movable()) >= 0) {
                continue;
            }
            for (int y = stamp.bottom(); y < stamp.top(); y++) {
                into[y] &= ~stamp.rows()[y - stamp.bottom()];
            }
        }
        return into;
    }

    private void forgetRegions() {
        transposed = null;
        if (freeRegions == null && coveredRegions == null) {
            return;
        }
        freeRegions = null;
        coveredRegions = null;
        for (Page neighbour : neighbours) {
            if (neighbour != null) {
                forgetNeighbours(neighbour.freeRegions);
                forgetNeighbours(neighbour.coveredRegions);
            }
        }
    }

    private static void forgetNeighbours(Region @Nullable [] regions) {
        if (regions != null) {
            for (Region region : regions) {
                region.forgetNeighbours();
            }
        }
    }

    /** The connected sets of free nodes, or those of covered nodes that have the same movables on them. */
    Region[] regions(boolean covered, Labeller labeller) {
        Region[] regions = covered ? coveredRegions : freeRegions;
        if (regions != null) {
            return regions;
        }
        long[] nodes = labeller.scratch(0);
        if (covered) {
            for (int y = 0; y < Long.SIZE; y++) {
                nodes[y] = open[y] & ~free[y];
            }
            split(0, 0, UNCOVERED, 0, Long.SIZE, labeller);
            regions = labeller.harvest();
            coveredRegions = regions;
        } else {
            System.arraycopy(free, 0, nodes, 0, Long.SIZE);
            labeller.label(this, nodes, 0, Long.SIZE, UNCOVERED);
            regions = labeller.harvest();
            freeRegions = regions;
        }
        return regions;
    }

    /** Sorts the nodes in some scratch rows of a depth by the stamps from {@code first} on that cover them. */
    private void split(int depth, int first, int[] cover, int bottom, int top, Labeller labeller) {
        long[] nodes = labeller.scratch(depth);
        long[] inside = labeller.scratch(depth + 1);
        for (int at = first; at < stamps.size(); at++) {
            Stamp stamp = stamps.get(at);
            int from = Math.max(bottom, stamp.bottom());
            int to = Math.min(top, stamp.top());
            long any = 0;
            for (int y = from; y < to; y++) {
                inside[y] = nodes[y] & stamp.rows()[y - stamp.bottom()];
                nodes[y] ^= inside[y];
                any |= inside[y];
            }
            if (any != 0) {
                int[] more = Arrays.copyOf(cover, cover.length + 1);
                more[cover.length] = stamp.movable();
                split(depth + 1, at + 1, more, from, to, labeller);
            }
        }
        labeller.label(this, nodes, bottom, top, cover);
    }
}
