package dev.namo.planners.explore.internal;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest plan found: a walk, or a walk, a push and a walk.
 *
 * @param push null for a walk alone
 * @param steps how far the push goes
 */
public record OnePushPlan(
        double cost, int movable, @Nullable PushAction push, int steps, Risk risk) {
    /** What a push may cost that the belief does not show. */
    enum Risk {
        /** There is no push, or it can be undone. */
        NONE,
        /** It cannot be undone, but it closes no way. */
        LASTING,
        /** It cannot be undone, and it shuts off some of the floor. */
        CLOSING;

        /** The part of the caution that it costs. More for a lasting push gives longer walks and fewer dead ends. */
        double share() {
            return switch (this) {
                case NONE -> 0;
                case LASTING -> 0.5;
                case CLOSING -> 1;
            };
        }
    }

    static OnePushPlan walking(double cost) {
        return new OnePushPlan(cost, RigidMove.NOTHING, null, 0, Risk.NONE);
    }

    /** The plan in exact geometry, unless there is none or the robot's drive cannot follow the grid. */
    Optional<List<Step>> realise(WalkCosts walks) {
        if (push == null) {
            return Double.isFinite(cost) ? walks.walkToGoal(walks.robot) : Optional.empty();
        }
        Obstacle object = walks.floor.layout().obstacle(movable);
        Pose release = push.shifted(push.stance, steps);
        Pose placement = push.shifted(object.pose(), steps);
        Step move = Step.manipulation(List.of(push.stance, release), object.id(), List.of(object.pose(), placement));
        Optional<List<Step>> before = walks.walk(walks.robot, push.stance);
        walks.floor.place(movable, placement);
        Optional<List<Step>> after = walks.walkToGoal(release);
        walks.floor.place(movable, object.pose());
        return before.flatMap(first -> after.map(last ->
                Stream.of(first, List.of(move), last).flatMap(List::stream).toList()));
    }
}
