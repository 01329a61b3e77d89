package dev.namo.planners.team.joint;

import static dev.namo.planners.team.joint.TileGraph.DIRECTIONS;
import static dev.namo.planners.team.joint.TileGraph.NONE;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first search of <i>configurations</i>, which give each robot a tile (Okumura, <i>LaCAM</i>, 2023). Each visit
 * to a configuration asks {@link Pibt} for one successor, with the moves of ever more robots fixed in every way. So the
 * first successor is cheap and mostly good, and in the end all are tried: the search is complete.
 */
final class LaCam implements Task<LaCam.Result> {
    /** One in this many returns to a known configuration goes back to the start, which ends a hopeless dive. */
    private static final int RESTART = 1000;

    private static final int ROBOTS_TO_AN_EXPANSION = 8;
    private static final int BYTES_TO_A_NODE = 160;
    private static final int REFERENCES_TO_A_NODE = 20;

    /** How a search ends. */
    enum End {
        SOLVED,
        /** Every configuration that can be reached was tried. */
        EXHAUSTED,
        GAVE_UP
    }

    /**
     * What a search found.
     *
     * @param paths to the goal, or else to the configuration with the most robots on their goals
     */
    record Result(End end, TilePaths paths) {}

    private final TileGraph graph;
    private final char[][] distances;
    private final char[][] toAnyGoal;
    private final Pibt pibt;
    private final Random random;
    private final Meter meter;
    private final MemoryAllowance memory;
    private final int[] longestFirst;
    private final Map<Node, Node> known = new HashMap<>();
    private final List<Node> stack = new ArrayList<>();
    private final Node root;
    private Node nearest;
    private long visitsLeft = Long.MAX_VALUE;

    private static final class Node {
        final int[] tiles;
        final @Nullable Node parent;
        final int hash;

        /** The robots by priority: those that have been off their goals longest come first. */
        int[] order = {};

        /** The number of robots that are on none of their goals. */
        int underWay;

        /** For the first robots in that order, the index of the choice to fix next. Null when all were tried. */
        byte @Nullable [] choices = {};

        Node(int[] tiles, @Nullable Node parent) {
            this.tiles = tiles;
            this.parent = parent;
            hash = Arrays.hashCode(tiles);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Node node && Arrays.equals(tiles, node.tiles);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /** A search in which each robot heads for where its distance is 0, but may end wherever a second one is. */
    LaCam(TileFleet fleet, char[][] distances, char[][] toAnyGoal) {
        this.distances = distances;
        this.toAnyGoal = toAnyGoal;
        graph = fleet.graph;
        random = fleet.random;
        meter = fleet.meter;
        int[] starts = fleet.tiles();
        memory = meter.allowance(BYTES_TO_A_NODE + 2 * Integer.BYTES * starts.length);
        pibt = new Pibt(graph, distances, fleet.team.canRotate(), random);
        longestFirst = IntStream.range(0, starts.length)
                .boxed()
                .sorted(Comparator.comparingInt(robot -> -distances[robot][starts[robot]]))
                .mapToInt(Integer::intValue)
                .toArray();
        root = new Node(starts, null);
        nearest = root;
        open(root);
        stack.add(root);
    }

    /** This search, giving up after some visits. */
    LaCam within(long visits) {
        visitsLeft = visits;
        return this;
    }

    @Override
    public Task<Result> step() {
        if (stack.isEmpty()) {
            return end(pibt.refusedRotation() ? End.GAVE_UP : End.EXHAUSTED, nearest);
        }
        Node node = stack.get(stack.size() - 1);
        if (node.underWay == 0) {
            return end(End.SOLVED, node);
        }
        if (node.choices == null) {
            stack.remove(stack.size() - 1);
            return this;
        }
        if (visitsLeft-- == 0 || !memory.mayKeep(known.size() + stack.size() / REFERENCES_TO_A_NODE)) {
            return end(End.GAVE_UP, nearest);
        }
        meter.expand(1 + node.tiles.length / ROBOTS_TO_AN_EXPANSION);
        int[] tiles = pibt.next(node.tiles, node.order, nextFixed(node, node.choices));
        if (tiles != null) {
            Node child = new Node(tiles, node);
            Node before = known.get(child);
            if (before == null) {
                open(child);
                stack.add(child);
            } else if (random.nextInt(RESTART) == 0) {
                stack.add(root);
            } else if (!before.equals(node)) {
                stack.add(before);
            }
        }
        return this;
    }

    private void open(Node node) {
        known.put(node, node);
        node.order = new int[node.tiles.length];
        int count = 0;
        for (int robot : node.parent == null ? longestFirst : node.parent.order) {
            if (distances[robot][node.tiles[robot]] > 0) {
                node.order[count++] = robot;
            }
        }
        for (int robot : longestFirst) {
            if (distances[robot][node.tiles[robot]] == 0) {
                node.order[count++] = robot;
            }
            node.underWay += toAnyGoal[robot][node.tiles[robot]] == 0 ? 0 : 1;
        }
        if (node.underWay < nearest.underWay) {
            nearest = node;
        }
    }

    /**
     * The tiles to fix on this visit. The choices then count on like an odometer, which grows by one when it is full.
     */
    private int[] nextFixed(Node node, byte[] choices) {
        int[] fixed = new int[choices.length];
        boolean carry = true;
        for (int i = choices.length - 1; i >= 0; i--) {
            int here = node.tiles[node.order[i]];
            int count = graph.degree(here) + 1;
            fixed[i] = choice(here, (int) Math.floorMod(choices[i] + (long) node.hash + i, (long) count));
            if (carry) {
                choices[i] = (byte) ((choices[i] + 1) % count);
                carry = choices[i] == 0;
            }
        }
        if (carry) {
            node.choices = choices.length < node.tiles.length ? new byte[choices.length + 1] : null;
        }
        return fixed;
    }

    /** A tile's neighbours by an index, and after them the tile itself. */
    private int choice(int here, int index) {
        int passed = 0;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            if (graph.neighbour(here, direction) != NONE && passed++ == index) {
                return graph.neighbour(here, direction);
            }
        }
        return here;
    }

    private Task<Result> end(End end, Node last) {
        memory.mayKeep(0);
        List<int[]> backwards = new ArrayList<>();
        for (Node node = last; node != null; node = node.parent) {
            backwards.add(node.tiles);
        }
        return Task.done(new Result(end, TilePaths.ofConfigurationsBackwards(backwards)));
    }
}
