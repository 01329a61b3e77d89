package dev.namo.planners.tiles.floor;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A question for the tile search.
 *
 * @param goals the tiles on which the agent may end, in order, or null for any
 * @param targets where bodies must end
 */
@SuppressWarnings("ArrayRecordComponent") // Problems are never compared, and nothing changes the goals.
public record TileProblem(TileFloor floor, TileCosts costs, int @Nullable [] goals, List<TargetGroup> targets) {
    public boolean isGoal(int tile) {
        return goals == null || Arrays.binarySearch(goals, tile) >= 0;
    }

    public boolean isGoalIn(TileRegion region) {
        return goals == null || region.containsAny(goals);
    }

    public TileProblem endingOn(int tile) {
        return new TileProblem(floor, costs, new int[] {tile}, targets);
    }

    public TileProblem on(TileFloor other) {
        return new TileProblem(other, costs, goals, targets);
    }
}
