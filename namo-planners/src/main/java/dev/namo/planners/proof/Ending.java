package dev.namo.planners.proof;

import dev.namo.api.Goal;
import dev.namo.geometry.collision.GoalArea;
import java.util.OptionalDouble;

/**
 * One way in which a goal or a target may be met: a body, and the poses at which it then stands.
 *
 * @param name what a reason calls the goal or the target
 * @param area the places of the body's origin
 * @param heading the heading to end within 5° of, if any
 * @param met whether the body starts there, and so need not move
 */
record Ending(Mover mover, String name, GoalArea area, OptionalDouble heading, boolean met) {
    /** A body at a goal or a target, which is what {@code kind} calls it. */
    static Ending at(Mover mover, String kind, Goal goal, double tolerance) {
        return new Ending(
                mover,
                "the " + kind + " " + goal,
                GoalArea.around(goal.position(), tolerance),
                goal.heading(),
                goal.isMetBy(mover.start(), tolerance + Scene.SLACK));
    }
}
