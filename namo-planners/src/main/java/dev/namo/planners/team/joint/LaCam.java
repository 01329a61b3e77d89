package dev.namo.planners.team.joint;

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
 * Lazy constraints addition search (Okumura, <i>LaCAM</i>, 2023). It is complete, and not optimal.
 *
 * <p>The high level is a depth-first search of <i>configurations</i>, which give each robot a tile. A configuration has
 * up to 5<sup>n</sup> successors, so each visit generates only one. The low level, {@link Constraints}, fixes the next
 * tiles of the first few robots, and {@link Pibt} chooses for the rest. The first visit fixes none, so the first
 * successor is cheap and mostly good. Later visits fix ever more robots in every way, so in the end all are tried.
 */
final class LaCam implements Task<LaCam.Result> {
    /** One in this many returns to a known configuration goes back to the start, which ends a hopeless dive. */
    private static final int RESTART_ODDS = 1000;

    private static final int ROBOTS_TO_AN_EXPANSION = 8;
    private static final int BYTES_TO_A_NODE = 160;
    private static final int REFERENCES_TO_A_NODE = 20;

    /** How a search ends. */
    enum End {
        SOLVED,
        /** Every configuration that can be reached was tried. */
        EXHAUSTED,
        /** The visits or the memory ran out, or some moves were left out. That proves nothing. */
        GAVE_UP
    }

    /**
     * What a search found.
     *
     * @param paths to the goal, or else to the configuration with the most robots on their goals
     */
    record Result(End end, TilePaths paths) {}

    /** A configuration that has been reached. Two are equal if their tiles are. */
    private static final class Node {
        final int[] tiles;
        final @Nullable Node parent;
        final int hash;
        final Constraints constraints = new Constraints();

        /** The robots by priority: those that have been off their goals longest come first. */
        int[] order = {};

        /** The number of robots that are on none of their goals. */
        int underWay;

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

    private final TileGraph graph;
    private final char[][] toAssignedGoal;
    private final char[][] toAnyGoal;
    private final Pibt pibt;
    private final Random random;
    private final Meter meter;
    private final MemoryAllowance memory;

    /** The robots by their distances at the start, which breaks ties of priority. */
    private final int[] farthestFirst;

    private final Map<Node, Node> explored = new HashMap<>();

    /** The paper's OPEN. A node stays on it until all its constraints have been tried. */
    private final List<Node> stack = new ArrayList<>();

    private final Node root;
    private Node nearest;
    private long visitsLeft;

    /**
     * A search from where the robots are. Both tables have each robot's distance from each tile.
     *
     * @param toAssignedGoal to the goal that it heads for
     * @param toAnyGoal to wherever it may end
     * @param mostVisits the visits after which the search gives up
     */
    LaCam(TeamState state, char[][] toAssignedGoal, char[][] toAnyGoal, long mostVisits) {
        this.toAssignedGoal = toAssignedGoal;
        this.toAnyGoal = toAnyGoal;
        visitsLeft = mostVisits;
        graph = state.graph;
        random = state.random;
        meter = state.meter;
        int[] starts = state.tiles();
        memory = meter.allowance(BYTES_TO_A_NODE + 2 * Integer.BYTES * starts.length);
        pibt = new Pibt(graph, toAssignedGoal, state.team.canRotate(), random);
        farthestFirst = IntStream.range(0, starts.length)
                .boxed()
                .sorted(Comparator.comparingInt(robot -> -toAssignedGoal[robot][starts[robot]]))
                .mapToInt(Integer::intValue)
                .toArray();
        root = new Node(starts, null);
        nearest = root;
        open(root);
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
        if (node.constraints.areExhausted()) {
            stack.remove(stack.size() - 1);
            return this;
        }
        if (visitsLeft == 0 || !memory.mayKeep(explored.size() + stack.size() / REFERENCES_TO_A_NODE)) {
            return end(End.GAVE_UP, nearest);
        }
        visitsLeft--;
        visit(node);
        return this;
    }

    /** Generates one more successor of a node, and goes there. */
    private void visit(Node node) {
        meter.expand(1 + node.tiles.length / ROBOTS_TO_AN_EXPANSION);
        int[] fixed = node.constraints.next(graph, node.tiles, node.order, node.hash);
        int[] tiles = pibt.next(node.tiles, node.order, fixed);
        if (tiles == null) {
            return;
        }
        Node child = new Node(tiles, node);
        Node known = explored.get(child);
        if (known == null) {
            open(child);
        } else if (random.nextInt(RESTART_ODDS) == 0) {
            stack.add(root);
        } else if (!known.equals(node)) {
            stack.add(known);
        }
    }

    private void open(Node node) {
        explored.put(node, node);
        stack.add(node);
        node.order = priorityOrder(node);
        for (int robot = 0; robot < node.tiles.length; robot++) {
            if (toAnyGoal[robot][node.tiles[robot]] > 0) {
                node.underWay++;
            }
        }
        if (node.underWay < nearest.underWay) {
            nearest = node;
        }
    }

    /** PIBT's rule: a robot's priority grows until it is on its goal, and then drops to where it began. */
    private int[] priorityOrder(Node node) {
        int[] inherited = node.parent == null ? farthestFirst : node.parent.order;
        int[] order = new int[inherited.length];
        int count = 0;
        for (int robot : inherited) {
            if (toAssignedGoal[robot][node.tiles[robot]] > 0) {
                order[count++] = robot;
            }
        }
        for (int robot : farthestFirst) {
            if (toAssignedGoal[robot][node.tiles[robot]] == 0) {
                order[count++] = robot;
            }
        }
        return order;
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
