package dev.namo.planners.tiles.internal;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Heads a {@link TileAStar} for a problem's goal and targets, and notes the tiles that it gets to. */
final class GoalAim implements TileAStar.Aim {
    private final TileProblem problem;
    private final @Nullable TripBound trip;
    private final @Nullable TargetBound targets;
    private final BitSet visited = new BitSet();

    /** The arrangement that was asked about last, and its bound for the targets. */
    private int arrangement = -1;

    private double rest;

    GoalAim(TileProblem problem, @Nullable TripBound trip, @Nullable TargetBound targets) {
        this.problem = problem;
        this.trip = trip;
        this.targets = targets;
    }

    @Override
    public double bound(int tile, TileState state, Arrangements arrangements) {
        if (targets != null && arrangement != arrangements.shown()) {
            arrangement = arrangements.shown();
            rest = targets.moves(state) == TargetBound.DEAD
                    ? Double.POSITIVE_INFINITY
                    : targets.cost() + targets.objects(arrangements);
        }
        return trip == null ? rest : Math.max(rest, trip.of(tile, arrangements.moved()));
    }

    @Override
    public boolean isReached(int node, int tile, double cost, TileState state) {
        visited.set(tile);
        return problem.isGoal(tile) && (targets == null || targets.moves(state) == 0);
    }

    BitSet visited() {
        return visited;
    }
}
