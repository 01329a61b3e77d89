package dev.namo.planners.tiles.bounds;

import dev.namo.planners.tiles.floor.TargetGroup;
import dev.namo.planners.tiles.floor.TileCosts;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.states.Arrangements;
import java.util.List;

/** Lower bounds on what is left of bringing bodies to their targets, in one state and in those a move from it. */
public final class TargetBound {
    /** The answer for a state from which some target cannot be reached. */
    public static final int DEAD = -1;

    private final TargetDistances distances;
    private final List<TargetGroup> groups;
    private final TileFloor floor;
    private final TileCosts costs;
    private final boolean oneAtATime;
    private final Matching[] matchings;
    private final Matching[] trials;
    private final double[] leastMoves;
    private final int[] sums;
    private final int[] sumsAfter;

    public TargetBound(TileProblem problem, TargetDistances distances) {
        this.distances = distances;
        groups = distances.groups();
        floor = problem.floor();
        costs = problem.costs();
        oneAtATime = problem.floor().rules().chain() == 1;
        matchings = new Matching[groups.size()];
        trials = new Matching[groups.size()];
        leastMoves = new double[groups.size()];
        sums = new int[groups.size()];
        sumsAfter = new int[groups.size()];
        for (int group = 0; group < sums.length; group++) {
            matchings[group] = new Matching(distances.tables(group));
            trials[group] = new Matching(distances.tables(group));
            leastMoves[group] = Double.POSITIVE_INFINITY;
            for (int body : groups.get(group).bodies()) {
                leastMoves[group] = Math.min(leastMoves[group], costs.leastMove(body));
            }
        }
    }

    /** Takes up a state, and gives the fewest moves of bodies that are left, or {@link #DEAD}. */
    public int moves(TileState state) {
        for (int group = 0; group < sums.length; group++) {
            sums[group] = sum(group, matchings[group], state);
            sumsAfter[group] = sums[group];
        }
        return total();
    }

    /** The same for the state that was taken up last, with its load shifted. */
    public int movesAfter(TileState state) {
        System.arraycopy(sums, 0, sumsAfter, 0, sums.length);
        for (int k = 0; k < state.load().size(); k++) {
            int body = state.load().get(k);
            int group = distances.groupOf(body);
            if (distances.nearest(body, state.tile(body)) == Matching.NEVER) {
                return DEAD;
            }
            if (group >= 0) {
                if (groups.get(group).bodies().length > 1) {
                    trials[group].copy(matchings[group]);
                }
                sumsAfter[group] = sum(group, trials[group], state);
            }
        }
        return total();
    }

    private int sum(int group, Matching matching, TileState state) {
        int[] bodies = groups.get(group).bodies();
        if (bodies.length == 1) {
            int distance = distances.nearest(bodies[0], state.tile(bodies[0]));
            return distance == Matching.NEVER ? DEAD : distance;
        }
        for (int member = 0; member < bodies.length; member++) {
            matching.place(member, state.tile(bodies[member]));
        }
        return matching.sum();
    }

    private int total() {
        int total = 0;
        for (int sum : sumsAfter) {
            if (sum < 0) {
                return DEAD;
            }
            total += sum;
        }
        return total;
    }

    /** The least cost of the moves that were counted last, the agent's own included, if they were not dead. */
    public double cost() {
        double cost = 0;
        int steps = 0;
        for (int group = 0; group < sums.length; group++) {
            int sum = sumsAfter[group];
            cost += sum == 0 ? 0 : sum * leastMoves[group];
            if (oneAtATime) {
                steps += sum;
            } else {
                // A chain may move all of a group's bodies at once.
                steps = Math.max(steps, sum / groups.get(group).bodies().length);
            }
        }
        return cost + steps * costs.leastTravel().straight();
    }

    /** Whether a body starts off its targets. */
    public boolean mustMove(int body) {
        return distances.nearest(body, floor.start(body)) > 0;
    }

    /** The price of moving at all, summed over the bodies that must be moved and have not been. */
    public double objects(Arrangements arrangements) {
        double cost = 0;
        for (TargetGroup group : groups) {
            for (int body : group.bodies()) {
                cost += mustMove(body) && !arrangements.isMoved(body) ? costs.object(body) : 0;
            }
        }
        return cost;
    }
}
