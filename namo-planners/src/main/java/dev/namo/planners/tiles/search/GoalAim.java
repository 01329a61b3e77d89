package dev.namo.planners.tiles.search;

import dev.namo.planners.tiles.bounds.TargetBound;
import dev.namo.planners.tiles.bounds.TripBound;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.states.Arrangements;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Heads a {@link TileAStar} for a problem's goal and targets, and notes the tiles that it gets to. */
public final class GoalAim implements TileAStar.Aim {
    private final TileProblem problem;
    private final @Nullable TripBound trip;
    private final @Nullable TargetBound targets;
    private final BitSet visited = new BitSet();

    /** The arrangement that was asked about last, and its bound for the targets. */
    private int arrangement = -1;

    private double rest;

    public GoalAim(TileProblem problem, @Nullable TripBound trip, @Nullable TargetBound targets) {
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

    public BitSet visited() {
        return visited;
    }
}
