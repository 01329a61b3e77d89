package dev.namo.planners.tiles.search;

import dev.namo.planners.tiles.bounds.TargetBound;
import dev.namo.planners.tiles.bounds.TripBound;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.states.Arrangements;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A problem's own goal and targets, for a {@link TileAStar}. It notes the tiles that the search gets to. */
public final class ProblemGoal implements SearchGoal {
    private final TileProblem problem;
    private final @Nullable TripBound trip;
    private final @Nullable TargetBound targets;
    private final BitSet visited = new BitSet();

    /** The arrangement that was asked about last, and its bound for the targets. */
    private int arrangement = -1;

    private double boundForTargets;

    public ProblemGoal(TileProblem problem, @Nullable TripBound trip, @Nullable TargetBound targets) {
        this.problem = problem;
        this.trip = trip;
        this.targets = targets;
    }

    @Override
    public double bound(int tile, Arrangements arrangements) {
        if (targets != null && arrangement != arrangements.shown()) {
            arrangement = arrangements.shown();
            boundForTargets = targets.moves(arrangements.state()) == TargetBound.DEAD
                    ? Double.POSITIVE_INFINITY
                    : targets.cost() + targets.objects(arrangements);
        }
        return trip == null ? boundForTargets : Math.max(boundForTargets, trip.of(tile, arrangements.moved()));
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
