package dev.namo.planners.team.joint;

import static dev.namo.planners.team.joint.TileGraph.NONE;

import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import java.util.Arrays;

/**
 * Each robot's distances from every tile, with the furniture where it stays.
 *
 * @param toDealtGoal to the goal that it was dealt, or for a robot without one, to a tile that nobody was dealt
 * @param toAnyGoal to wherever it may end
 * @param onlyGoals each robot's goal if it has just one, and else {@link TileGraph#NONE}
 */
@SuppressWarnings("ArrayRecordComponent") // The tables are large, and nothing changes or compares them.
record TileAims(char[][] toDealtGoal, char[][] toAnyGoal, int[] onlyGoals) {
    static Task<TileAims> of(TileGraph graph, TileGoals goals, int[] dealt) {
        TileAims aims = new TileAims(new char[dealt.length][], new char[dealt.length][], new int[dealt.length]);
        char[] anywhere = new char[graph.tiles()];
        char[] aside = graph.distancesToAllBut(
                Arrays.stream(dealt).filter(tile -> tile != NONE).toArray());
        return Loops.times(dealt.length, robot -> {
                    boolean single = goals.of(robot).length == 1;
                    aims.onlyGoals[robot] = single ? dealt[robot] : NONE;
                    if (dealt[robot] == NONE) {
                        aims.toDealtGoal[robot] = aside;
                        aims.toAnyGoal[robot] = anywhere;
                    } else {
                        aims.toDealtGoal[robot] = graph.distancesTo(dealt[robot]);
                        aims.toAnyGoal[robot] = single ? aims.toDealtGoal[robot] : graph.distancesTo(goals.of(robot));
                    }
                })
                .map(any -> aims);
    }

    /** The search for a configuration in which every robot is on any of its goals. */
    LaCam search(TileFleet fleet) {
        return new LaCam(fleet, toDealtGoal, toAnyGoal);
    }
}
