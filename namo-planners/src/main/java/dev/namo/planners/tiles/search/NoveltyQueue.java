package dev.namo.planners.tiles.search;

import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.LongIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * An open list of best-first width search (Lipovetzky and Geffner, 2017). States are split into parts, and one comes
 * first if it is novel in its part: if it has a body where none like it has been, or else a pair of bodies.
 */
final class NoveltyQueue {
    private static final double PER_NOVELTY = 1e9;

    /** What a turn costs a part whose best node has only a new pair. More favours parts that are little explored. */
    private static final int FOR_A_PAIR = 4;

    /** When it forgets, it keeps one node in this many. */
    private static final int ONE_KEPT_IN = 8;

    private final boolean partsTakeTurns;
    private final NoveltyTable table;
    private final LongIndex parts = new LongIndex();
    private final List<Frontier> frontiers = new ArrayList<>();

    /** The frontiers that have nodes, by when each is due. */
    private final Frontier turns = new Frontier();

    private double[] due = new double[1];
    private long frontierBytes;

    /** An empty queue, in which the parts either take turns, or all their nodes compete. */
    NoveltyQueue(boolean partsTakeTurns, long tableBytes) {
        table = new NoveltyTable(tableBytes);
        this.partsTakeTurns = partsTakeTurns;
    }

    long bytes() {
        return table.bytes() + frontierBytes;
    }

    /** Keeps only the first of the nodes in each part, and marks those. */
    void forget(BitSet kept) {
        frontierBytes = 0;
        for (Frontier frontier : frontiers) {
            for (int node : frontier.keepFirst(1 + frontier.size() / ONE_KEPT_IN)) {
                kept.set(node);
            }
            frontierBytes += frontier.bytes();
        }
    }

    NoveltyTable table() {
        return table;
    }

    /** Adds a node. Among those that are as novel, the one with the least estimate comes first, and then the oldest. */
    void add(int node, int part, int novelty, int estimate) {
        int index = parts.put(partsTakeTurns ? part : 0);
        if (index == frontiers.size()) {
            frontiers.add(new Frontier());
            if (index == due.length) {
                due = Arrays.copyOf(due, 2 * index);
            }
        }
        if (frontiers.get(index).isEmpty()) {
            turns.push(due[index], index);
        }
        Frontier frontier = frontiers.get(index);
        long before = frontier.bytes();
        frontier.push(novelty * PER_NOVELTY + estimate, node);
        frontierBytes += frontier.bytes() - before;
    }

    /** Removes a part's best node that is not among some, and gives it, or -1. The part's next turn is then later. */
    private int takeFrom(int index, BitSet taken) {
        Frontier frontier = frontiers.get(index);
        while (!frontier.isEmpty()) {
            boolean hasNewFact = frontier.least() < NoveltyTable.NEW_PAIR * PER_NOVELTY;
            int node = frontier.pop();
            if (!taken.get(node)) {
                due[index] += hasNewFact ? 1 : FOR_A_PAIR;
                return node;
            }
        }
        return -1;
    }

    /** Removes the next node that is not among some, and gives it, or -1. */
    int next(BitSet taken) {
        while (!turns.isEmpty()) {
            int index = turns.pop();
            Frontier frontier = frontiers.get(index);
            int node = takeFrom(index, taken);
            if (!frontier.isEmpty()) {
                turns.push(due[index], index);
            }
            if (node >= 0) {
                return node;
            }
        }
        return -1;
    }
}
