package dev.namo.planners.tiles.bounds;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.planners.tiles.floor.PairTable;
import dev.namo.planners.tiles.floor.TileCosts;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRegion;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.floor.TileWindow;
import dev.namo.planners.tiles.states.Arrangements;
import dev.namo.planners.tiles.states.StateTable;
import java.util.ArrayList;
import java.util.List;

/**
 * A lower bound on what the bodies cost that a trip has yet to move. Those that it has moved are taken off the floor,
 * wherever they are, so one bound serves all their arrangements. Of the rest, one at the edge of the agent's region
 * must be moved, then one at the edge of the region that is left without all of those, and so on to the goal.
 */
public final class ClearingBound {
    /** With more movables a search for the cheapest pushes would seldom end, for it is exponential in them. */
    private static final int MOST_BODIES = 12;

    /** The same for the words of a bitboard, which each of its states floods. */
    private static final int MOST_WORDS = 128;

    private final TileProblem problem;
    private final TileFloor floor;
    private final Arrangements arrangements;
    private final Meter meter;
    private final TileState state;
    private final TileRegion region;
    private final int[] starts;
    private final LongIndex sets = new LongIndex();
    private final List<Double> bounds = new ArrayList<>();

    /** The hash of the bodies that have been moved in the arrangement that is shown. */
    private long shown;

    private double boundOfShown;

    public ClearingBound(TileProblem problem, Arrangements arrangements, Meter meter) {
        this.problem = problem;
        this.arrangements = arrangements;
        this.meter = meter;
        this.floor = problem.floor();
        region = new TileRegion(floor);
        state = new TileState(floor);
        starts = state.tiles();
    }

    /** Whether it guides a search well: the floor is small, and moving a body at all costs more than any walk. */
    public static boolean suits(TileProblem problem) {
        TileFloor floor = problem.floor();
        TileCosts costs = problem.costs();
        double longestWalk = floor.lattice().size() * costs.leastTravel().straight();
        int count = 0;
        for (int body = 0; body < floor.bodies(); body++) {
            if (floor.isMovable(body)) {
                count++;
                if (count > MOST_BODIES || costs.object(body) <= longestWalk) {
                    return false;
                }
            }
        }
        return floor.lattice().words() <= MOST_WORDS && !costs.dependsOnPlace();
    }

    /** Takes up the arrangement that is shown, and gives its bound. */
    public double enter() {
        shown = 0;
        for (int i = 0; i < arrangements.moved().size(); i++) {
            shown += StateTable.mix(arrangements.moved().get(i));
        }
        boundOfShown = boundOf(shown, arrangements.moved());
        return boundOfShown;
    }

    /** The bound once a load has been moved from there. */
    public double after(Ints load) {
        long set = shown;
        for (int k = 0; k < load.size(); k++) {
            set += arrangements.isMoved(load.get(k)) ? 0 : StateTable.mix(load.get(k));
        }
        return set == shown ? boundOfShown : boundOf(set, load);
    }

    private double boundOf(long set, Ints load) {
        int index = sets.put(set);
        if (index == bounds.size()) {
            state.place(starts);
            takeOff(arrangements.moved());
            takeOff(load);
            bounds.add(measure());
        }
        return bounds.get(index);
    }

    private void takeOff(Ints bodies) {
        for (int i = 0; i < bodies.size(); i++) {
            state.place(bodies.get(i), TileState.ABSENT);
        }
    }

    private double measure() {
        double sum = 0;
        while (sum < Double.POSITIVE_INFINITY) {
            region.flood(state, floor.start());
            meter.expand(1 + floor.lattice().words() / Long.SIZE);
            if (problem.isGoalIn(region)) {
                break;
            }
            double least = Double.POSITIVE_INFINITY;
            for (int body = 0; body < starts.length; body++) {
                if (state.tile(body) != TileState.ABSENT && floor.isMovable(body) && isAtTheEdge(body)) {
                    least = Math.min(least, problem.costs().object(body));
                    state.place(body, TileState.ABSENT);
                }
            }
            sum += least;
        }
        return sum;
    }

    private boolean isAtTheEdge(int body) {
        PairTable pair = floor.pair(TileGeometry.AGENT, floor.kind(body));
        TileWindow window = pair.window();
        for (int dy = window.minY(); dy <= window.maxY(); dy++) {
            for (int dx = window.minX(); dx <= window.maxX(); dx++) {
                if (region.contains(floor.lattice().offset(starts[body], -dx, -dy)) && pair.blocked(dx, dy) != 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
