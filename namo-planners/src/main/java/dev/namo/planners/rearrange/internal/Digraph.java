package dev.namo.planners.rearrange.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A directed graph on the objects' indices. */
public final class Digraph {
    private final BitSet[] successors;

    Digraph(int size) {
        successors = new BitSet[size];
        Arrays.setAll(successors, node -> new BitSet());
    }

    void add(int from, int to) {
        successors[from].set(to);
    }

    boolean has(int from, int to) {
        return successors[from].get(to);
    }

    /** The nodes that a node has edges to. */
    public IntStream successors(int node) {
        return successors[node].stream();
    }

    int outDegree(int node) {
        return successors[node].cardinality();
    }

    boolean isEdgeless() {
        return Arrays.stream(successors).allMatch(BitSet::isEmpty);
    }

    /** The graph with the edges of both. */
    public Digraph union(Digraph other) {
        Digraph union = new Digraph(successors.length);
        for (int node = 0; node < successors.length; node++) {
            union.successors[node].or(successors[node]);
            union.successors[node].or(other.successors[node]);
        }
        return union;
    }

    /** What is left when sources and sinks are peeled off: the nodes on cycles and between them. */
    BitSet core() {
        BitSet core = new BitSet();
        core.set(0, successors.length);
        int before = -1;
        while (before != core.cardinality()) {
            before = core.cardinality();
            BitSet entered = new BitSet();
            for (int node = core.nextSetBit(0); node >= 0; node = core.nextSetBit(node + 1)) {
                if (successors[node].intersects(core)) {
                    entered.or(successors[node]);
                } else {
                    core.clear(node);
                }
            }
            core.and(entered);
        }
        return core;
    }

    /** The number of edges in the core, which is 0 just if there is no cycle. */
    long conflicts() {
        BitSet core = core();
        return core.stream().flatMap(this::successors).filter(core::get).count();
    }

    /** The nodes of a cycle, in its order, or none. */
    public List<Integer> cycle() {
        BitSet core = core();
        List<Integer> walk = new ArrayList<>();
        int node = core.nextSetBit(0);
        while (node >= 0) {
            if (walk.contains(node)) {
                return walk.subList(walk.indexOf(node), walk.size());
            }
            walk.add(node);
            node = successors(node).filter(core::get).findFirst().orElseThrow();
        }
        return walk;
    }
}
