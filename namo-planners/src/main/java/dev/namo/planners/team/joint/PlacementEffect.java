package dev.namo.planners.team.joint;

import static dev.namo.planners.team.joint.TileGraph.NONE;

import dev.namo.api.Pose;
import dev.namo.api.Step;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What some manipulations would do to the connections between the tiles, and so to the robots' goals. */
final class PlacementEffect {
    private final int[] before;
    private final int[] after;
    private final int end;
    private final Pose randomPlacement;

    /** For each component before, the one after that holds its goals, if it has any. */
    private final int[] goalComponents;

    private boolean harmsAGoal;

    private PlacementEffect(List<Step> steps, TeamState state, int[] goals) {
        TileGraph graph = state.graph;
        before = graph.components();
        steps.forEach(graph::apply);
        after = graph.components();
        boolean[] covered = new boolean[goals.length];
        for (int robot = 0; robot < goals.length; robot++) {
            covered[robot] = goals[robot] != NONE && graph.degree(goals[robot]) == 0;
        }
        for (int i = steps.size() - 1; i >= 0; i--) {
            graph.undo(steps.get(i));
        }
        goalComponents = new int[graph.tiles()];
        Arrays.fill(goalComponents, NONE);
        for (int robot = 0; robot < goals.length; robot++) {
            int goal = goals[robot];
            if (goal != NONE) {
                harmsAGoal |= covered[robot] && graph.degree(goal) > 0;
                harmsAGoal |= goalComponents[before[goal]] != NONE && goalComponents[before[goal]] != after[goal];
                goalComponents[before[goal]] = after[goal];
            }
        }
        end = state.team.tileAt(steps.get(steps.size() - 1).end());
        randomPlacement =
                steps.get(state.random.nextInt(steps.size())).moved().get(0).end();
    }

    /** The effect of some manipulations, given each robot's goal. The fleet's graph is left as it is. */
    static PlacementEffect of(List<Step> steps, TeamState state, int[] goals) {
        return new PlacementEffect(steps, state, goals);
    }

    /** Whether a goal would be covered, or parted from another. */
    boolean harmsAGoal() {
        return harmsAGoal;
    }

    /** Whether a tile would be connected with where the last manipulation ends. */
    boolean keepsConnected(int tile) {
        return after[tile] == after[end];
    }

    /** The tiles that would be parted from all the goals with which they are connected now. */
    int[] shutOff() {
        if (harmsAGoal) {
            return new int[0];
        }
        return IntStream.range(0, before.length)
                .filter(tile -> goalComponents[before[tile]] != NONE && goalComponents[before[tile]] != after[tile])
                .toArray();
    }

    /** One of the placements, to rule out if the whole is no good. */
    Pose randomPlacement() {
        return randomPlacement;
    }
}
