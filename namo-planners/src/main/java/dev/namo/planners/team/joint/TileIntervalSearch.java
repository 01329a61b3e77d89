package dev.namo.planners.team.joint;

import static dev.namo.planners.team.joint.TileGraph.DIRECTIONS;
import static dev.namo.planners.team.joint.TileGraph.NONE;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import java.util.Arrays;
import java.util.Optional;

/**
 * Safe interval path planning (Phillips and Likhachev, 2011) in whole ticks. A tile's safe interval has the index of
 * the visit that ends it. The search keeps its arrays from one path to the next.
 */
final class TileIntervalSearch implements Task<Optional<int[]>> {
    private static final int STATES_IN_A_STEP = 512;
    private static final int STATES_TO_AN_EXPANSION = 8;

    /** The weight of the distance that is left, which breaks ties in favour of the state nearer to the goal. */
    private static final double TIE_BREAK = 1.0 / (TileGraph.FAR + 1);

    private final TileGraph graph;
    private final TileVisits visits;
    private final Meter meter;

    /** The ticks for which a tile stays empty between two robots. With one, no ring of robots can arise. */
    private final int padding;

    private final Frontier frontier = new Frontier();

    /** For each tile that the search has touched, the number of its first state. */
    private final int[] firstState;

    private final Ints touched = new Ints();
    private int[] tiles = new int[0];
    private int[] arrivals = new int[0];
    private int[] parents = new int[0];
    private int[] expandedAt = new int[0];
    private int states;

    private char[] distances = {};
    private int earliest;
    private int latest;

    TileIntervalSearch(TileGraph graph, TileVisits visits, boolean canRotate, Meter meter) {
        this.graph = graph;
        this.visits = visits;
        this.meter = meter;
        padding = canRotate ? 0 : 1;
        firstState = new int[graph.tiles()];
        Arrays.fill(firstState, NONE);
    }

    /**
     * Starts to look for the quickest path to where the distance is 0 and the robot can stay.
     *
     * @param notBefore a tick before which no goal is free for good
     * @param notAfter the last tick at which an arrival is of any use
     */
    Task<Optional<int[]>> from(int start, char[] toGoals, int notBefore, int notAfter) {
        while (!touched.isEmpty()) {
            firstState[touched.removeLast()] = NONE;
        }
        frontier.clear();
        states = 0;
        distances = toGoals;
        earliest = notBefore;
        latest = notAfter;
        if (closes(start, 0) >= 0) {
            reach(start, 0, 0, NONE);
        }
        return this;
    }

    @Override
    public Task<Optional<int[]>> step() {
        for (int count = 0; count < STATES_IN_A_STEP; count++) {
            if (frontier.isEmpty()) {
                return Task.done(Optional.empty());
            }
            if (count % STATES_TO_AN_EXPANSION == 0) {
                meter.expand();
            }
            int state = frontier.pop();
            int tile = tiles[state];
            int interval = state - firstState[tile];
            if (distances[tile] == 0 && interval == visits.count(tile)) {
                return Task.done(Optional.of(pathTo(state)));
            }
            if (arrivals[state] < expandedAt[state]) {
                expandedAt[state] = arrivals[state];
                for (int direction = 0; direction < DIRECTIONS; direction++) {
                    if (graph.neighbour(tile, direction) != NONE) {
                        enter(graph.neighbour(tile, direction), state, interval);
                    }
                }
            }
        }
        return this;
    }

    /** Tries each safe interval of a tile that can be entered from a state. */
    private void enter(int next, int state, int own) {
        int tile = tiles[state];
        int soonest = arrivals[state] + 1;
        int last = Math.min(closes(tile, own) + 1, latest - distances[next]);
        for (int interval = visits.endingFrom(next, soonest); interval <= visits.count(next); interval++) {
            int opens = interval == 0 ? 0 : visits.last(next, interval - 1) + 1 + padding;
            int arrival = Math.max(soonest, opens);
            if (arrival > last) {
                return;
            }
            boolean headOn = arrival == opens
                    && own < visits.count(tile)
                    && visits.first(tile, own) == arrival
                    && visits.robot(tile, own) == visits.robot(next, interval - 1);
            if (!headOn && arrival <= closes(next, interval)) {
                reach(next, interval, arrival, state);
            }
        }
    }

    /** The last tick of a safe interval. */
    private int closes(int tile, int interval) {
        return interval == visits.count(tile) ? TileVisits.FOR_EVER : visits.first(tile, interval) - 1 - padding;
    }

    private void reach(int tile, int interval, int arrival, int parent) {
        int estimate = Math.max(earliest, arrival + distances[tile]);
        if (estimate > latest) {
            return;
        }
        if (firstState[tile] == NONE) {
            addStates(tile);
        }
        int state = firstState[tile] + interval;
        if (arrival < arrivals[state]) {
            arrivals[state] = arrival;
            parents[state] = parent;
            frontier.push(estimate + TIE_BREAK * distances[tile], state);
        }
    }

    private void addStates(int tile) {
        touched.add(tile);
        int first = states;
        firstState[tile] = first;
        states += visits.count(tile) + 1;
        if (states > tiles.length) {
            tiles = Arrays.copyOf(tiles, 2 * states);
            arrivals = Arrays.copyOf(arrivals, 2 * states);
            parents = Arrays.copyOf(parents, 2 * states);
            expandedAt = Arrays.copyOf(expandedAt, 2 * states);
        }
        Arrays.fill(tiles, first, states, tile);
        Arrays.fill(arrivals, first, states, Integer.MAX_VALUE);
        Arrays.fill(expandedAt, first, states, Integer.MAX_VALUE);
    }

    private int[] pathTo(int end) {
        int[] path = new int[arrivals[end] + 1];
        int until = path.length;
        for (int state = end; state != NONE; state = parents[state]) {
            Arrays.fill(path, arrivals[state], until, tiles[state]);
            until = arrivals[state];
        }
        return path;
    }
}
