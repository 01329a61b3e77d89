package dev.namo.planners.explore;

import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/**
 * The open list of a flood whose moves all cost from one to two widths. No node can then bring another nearer that is
 * in the same band of distances, so a band needs no order, and three lists take the place of a heap.
 */
final class Wavefront {
    private final int width;
    private final LongArrayList seeds = new LongArrayList();
    private LongArrayList present = new LongArrayList();
    private LongArrayList next = new LongArrayList();
    private LongArrayList afterNext = new LongArrayList();
    private int seedsTaken;
    /** The least distance beyond the next band. */
    private int endOfNext;

    Wavefront(int width) {
        this.width = width;
    }

    static int distance(long entry) {
        return (int) (entry >>> Integer.SIZE);
    }

    static int node(long entry) {
        return (int) entry;
    }

    private static long entry(int distance, int node) {
        return (long) distance << Integer.SIZE | node;
    }

    /** Adds a node at any distance, before the first band is taken. */
    void seed(int distance, int node) {
        seeds.add(entry(distance, node));
    }

    /** Adds a node that is one move from the band last taken. */
    void push(int distance, int node) {
        (distance < endOfNext ? next : afterNext).add(entry(distance, node));
    }

    boolean isEmpty() {
        return next.isEmpty() && afterNext.isEmpty() && seedsTaken == seeds.size();
    }

    /** The entries of the nearest band. They last until the next call. */
    LongArrayList take() {
        if (seedsTaken == 0) {
            seeds.sortThis();
        }
        if (next.isEmpty() && afterNext.isEmpty()) {
            endOfNext = distance(seeds.get(seedsTaken)) + width;
        }
        while (seedsTaken < seeds.size() && distance(seeds.get(seedsTaken)) < endOfNext) {
            next.add(seeds.get(seedsTaken++));
        }
        LongArrayList spare = present;
        spare.clear();
        present = next;
        next = afterNext;
        afterNext = spare;
        endOfNext += width;
        return present;
    }
}
