package dev.namo.geometry.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A square of 64 by 64 nodes of one layer. It counts the movables that cover each node, with the count's binary digits
 * in planes of bit rows, so that a mask is added or taken away 64 nodes at a time.
 */
final class Tile {
    /** The neighbours' order: right, left, above, below, next layer, previous layer. Opposites differ in bit 0. */
    static final int SIDES = 6;

    private static final int[] UNCOVERED = {};

    private final long corner;
    private final long[] open;
    private final List<long[]> planes = new ArrayList<>(2);
    private final List<Stamp> stamps = new ArrayList<>();
    private final @Nullable Tile[] neighbours = new Tile[SIDES];
    private final long[] free;
    private Region @Nullable [] freeRegions;
    private Region @Nullable [] coveredRegions;

    @SuppressWarnings("ArrayRecordComponent") // Stamps are never compared.
    private record Stamp(int movable, long[] mask) {}

    /** A tile without movables. {@code open} has the nodes that nothing fixed blocks, and is never changed. */
    Tile(long corner, long[] open) {
        this.corner = corner;
        this.open = open;
        this.free = open.clone();
    }

    long corner() {
        return corner;
    }

    long[] open() {
        return open;
    }

    /** The open nodes whose count is zero. The array follows later changes. */
    long[] free() {
        return free;
    }

    @Nullable
    Tile knownNeighbour(int side) {
        return neighbours[side];
    }

    void join(int side, Tile other) {
        neighbours[side] = other;
        other.neighbours[side ^ 1] = this;
    }

    /** Adds one to the count of each node in a mask, which must lie in the open nodes. */
    void stamp(int movable, long[] mask) {
        // Kept in the movables' order, so that regions do not depend on the order of the moves that led here.
        int at = stamps.size();
        while (at > 0 && stamps.get(at - 1).movable() > movable) {
            at--;
        }
        stamps.add(at, new Stamp(movable, mask));
        for (int y = 0; y < Long.SIZE; y++) {
            free[y] &= ~mask[y];
            long carry = mask[y];
            for (int digit = 0; carry != 0; digit++) {
                if (digit == planes.size()) {
                    planes.add(new long[Long.SIZE]);
                }
                planes.get(digit)[y] ^= carry;
                carry &= ~planes.get(digit)[y];
            }
        }
        forgetRegions();
    }

    /** Takes a movable's mask away again, if it has one here, and hands it on to be used anew. */
    void unstamp(int movable, Consumer<long[]> spare) {
        for (int at = 0; at < stamps.size(); at++) {
            if (stamps.get(at).movable() == movable) {
                long[] mask = stamps.remove(at).mask();
                subtract(mask);
                spare.accept(mask);
                forgetRegions();
                return;
            }
        }
    }

    private void subtract(long[] mask) {
        for (int y = 0; y < Long.SIZE; y++) {
            long borrow = mask[y];
            long covered = 0;
            for (int digit = 0; mask[y] != 0 && digit < planes.size(); digit++) {
                long[] plane = planes.get(digit);
                plane[y] ^= borrow;
                borrow &= plane[y];
                covered |= plane[y];
            }
            free[y] |= mask[y] & ~covered;
        }
    }

    private void forgetRegions() {
        freeRegions = null;
        coveredRegions = null;
        for (Tile neighbour : neighbours) {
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
        if (covered) {
            long[] nodes = labeller.scratch(0);
            for (int y = 0; y < Long.SIZE; y++) {
                nodes[y] = open[y] & ~free[y];
            }
            split(0, 0, UNCOVERED, labeller);
            regions = labeller.harvest();
            coveredRegions = regions;
        } else {
            System.arraycopy(free, 0, labeller.scratch(0), 0, Long.SIZE);
            labeller.label(this, labeller.scratch(0), UNCOVERED);
            regions = labeller.harvest();
            freeRegions = regions;
        }
        return regions;
    }

    /** Sorts the nodes in the scratch rows of a depth by the stamps from {@code first} on that cover them. */
    private void split(int depth, int first, int[] cover, Labeller labeller) {
        long[] nodes = labeller.scratch(depth);
        long[] inside = labeller.scratch(depth + 1);
        for (int at = first; at < stamps.size(); at++) {
            long[] mask = stamps.get(at).mask();
            long any = 0;
            for (int y = 0; y < Long.SIZE; y++) {
                inside[y] = nodes[y] & mask[y];
                nodes[y] &= ~mask[y];
                any |= inside[y];
            }
            if (any != 0) {
                int[] more = Arrays.copyOf(cover, cover.length + 1);
                more[cover.length] = stamps.get(at).movable();
                split(depth + 1, at + 1, more, labeller);
            }
        }
        labeller.label(this, nodes, cover);
    }
}
