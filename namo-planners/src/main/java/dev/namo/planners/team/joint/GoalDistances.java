package dev.namo.planners.team.joint;

import static dev.namo.planners.team.joint.TileGraph.NONE;

import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import java.util.Arrays;

/**
 * Each robot's distances from every tile, with the furniture where it stays.
 *
 * @param toAssignedGoal to the goal that it was assigned, or for a robot without one, to a tile that nobody was
 *     assigned
 * @param toAnyGoal to wherever it may end
 * @param onlyGoals each robot's goal if it has just one, and else {@link TileGraph#NONE}
 */
@SuppressWarnings("ArrayRecordComponent") // The tables are large, and nothing changes or compares them.
record GoalDistances(char[][] toAssignedGoal, char[][] toAnyGoal, int[] onlyGoals) {
    static Task<GoalDistances> of(TileGraph graph, TileGoals goals, int[] assigned) {
        GoalDistances tables =
                new GoalDistances(new char[assigned.length][], new char[assigned.length][], new int[assigned.length]);
        char[] anywhere = new char[graph.tiles()];
        char[] aside = graph.distancesToAllBut(
                Arrays.stream(assigned).filter(tile -> tile != NONE).toArray());
        return Loops.times(assigned.length, robot -> {
                    boolean single = goals.of(robot).length == 1;
                    tables.onlyGoals[robot] = single ? assigned[robot] : NONE;
                    if (assigned[robot] == NONE) {
                        tables.toAssignedGoal[robot] = aside;
                        tables.toAnyGoal[robot] = anywhere;
                    } else {
                        tables.toAssignedGoal[robot] = graph.distancesTo(assigned[robot]);
                        tables.toAnyGoal[robot] =
                                single ? tables.toAssignedGoal[robot] : graph.distancesTo(goals.of(robot));
                    }
                })
                .map(any -> tables);
    }

    /** The search for a configuration in which every robot is on any of its goals. */
    LaCam search(TeamState state, long mostVisits) {
        return new LaCam(state, toAssignedGoal, toAnyGoal, mostVisits);
    }
}
