package dev.namo.planners.tiles.bounds;

import dev.namo.planners.tiles.floor.TargetGroup;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRegion;
import dev.namo.planners.tiles.floor.TileState;
import org.jspecify.annotations.Nullable;

/**
 * Estimates how much is in the way, as the fewest moves that would go through other bodies: those of each body on its
 * way to its target, and those of the agent on its way to its goal.
 */
public final class BlockedMoves {
    /** The most bodies that are counted in one state. More see more at once, and each takes a flood. */
    private static final int MOST_BODIES = 4;

    private final TileProblem problem;
    private final TileState state;
    private final TargetDistances distances;
    private final @Nullable TileRegion[] regions;

    public BlockedMoves(TileProblem problem, TileState state, TargetDistances distances) {
        this.problem = problem;
        this.state = state;
        this.distances = distances;
        regions = new TileRegion[problem.floor().kinds()];
    }

    /** The count for the state as it is, with the agent on a tile. */
    public int count(int agent) {
        int[] goals = problem.goals();
        if (goals != null && problem.targets().isEmpty()) {
            return crossings(TileGeometry.AGENT, agent, goals);
        }
        int count = 0;
        int counted = 0;
        for (TargetGroup group : problem.targets()) {
            int body = group.bodies()[0];
            int tile = state.tile(body);
            if (group.bodies().length == 1 && distances.nearest(body, tile) > 0 && counted++ < MOST_BODIES) {
                state.place(body, TileState.ABSENT);
                count += crossings(problem.floor().kind(body), tile, group.tiles()[0][0]);
                state.place(body, tile);
            }
        }
        return count;
    }

    private int crossings(int kind, int from, int[] ends) {
        TileRegion region = regions[kind];
        if (region == null) {
            region = TileRegion.ofBodies(problem.floor(), kind, distances.graph());
            regions[kind] = region;
        }
        region.flood(state, from);
        int count = 0;
        while (!region.containsAny(ends) && region.cross()) {
            count++;
        }
        return count;
    }
}
