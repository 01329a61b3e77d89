package dev.namo.planners.team.joint;

import dev.namo.geometry.search.Task;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What {@link LaCam} found for a team's walk to its goals, with the furniture where it then stands.
 *
 * @param state where the walk starts
 * @param paths to the goals, or else as near to them as the search got
 */
record TeamWalk(TeamState state, GoalDistances distances, LaCam.End end, TilePaths paths) {
    static Task<TeamWalk> search(TeamState state, TileGoals goals, int[] assigned, long mostVisits) {
        return GoalDistances.of(state.graph, goals, assigned).then(distances -> distances
                .search(state, mostVisits)
                .map(result -> new TeamWalk(state, distances, result.end(), result.paths())));
    }

    boolean isSolved() {
        return end == LaCam.End.SOLVED;
    }

    boolean isExhausted() {
        return end == LaCam.End.EXHAUSTED;
    }

    /** The robots whose paths end on none of their goals. */
    List<Integer> heldUp() {
        return IntStream.range(0, paths.size())
                .filter(robot -> distances.toAnyGoal()[robot][paths.endOf(robot)] > 0)
                .boxed()
                .toList();
    }

    String whyUnsolved() {
        return "the robots were moved together, and at best " + describeHeldUp();
    }

    String describeHeldUp() {
        List<Integer> robots = heldUp();
        String first = describe(robots.get(0));
        if (robots.size() == 1) {
            return first + " finds no room to pass the others";
        }
        String second = describe(robots.get(1));
        if (robots.size() == 2) {
            return first + " and " + second + " find no room to pass";
        }
        return first + ", " + second + " and " + (robots.size() - 2) + " more find no room to pass";
    }

    private String describe(int robot) {
        return state.team.describe(robot, paths.endOf(robot));
    }
}
