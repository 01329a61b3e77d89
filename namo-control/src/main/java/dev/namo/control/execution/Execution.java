package dev.namo.control.execution;

import dev.namo.api.Pose;
import dev.namo.api.World;
import java.util.List;

/**
 * How a run of a {@link PlanExecutor} ended.
 *
 * @param arrived whether the goal and the targets were met, as far as the robot can see
 * @param reason how it ended, in words
 * @param robot where the robot was last seen
 * @param world where the objects were last seen. Those that would not move are marked as stuck
 * @param moved the ids of the objects that were moved, each once, in order
 * @param replans each time that the plan had to change, in order
 */
public record Execution(
        boolean arrived, String reason, Pose robot, World world, List<String> moved, List<Replan> replans) {
    /**
     * A change of plan.
     *
     * @param cause what went wrong, in words
     * @param afresh whether the choice and the order of the objects were given up too
     */
    public record Replan(String cause, boolean afresh) {}

    /** Copies the lists. */
    public Execution {
        moved = List.copyOf(moved);
        replans = List.copyOf(replans);
    }

    @Override
    public String toString() {
        return reason + "; moved " + moved + "; replans: " + replans.size();
    }
}
