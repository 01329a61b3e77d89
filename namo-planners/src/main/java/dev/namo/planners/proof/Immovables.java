package dev.namo.planners.proof;

import dev.namo.api.Contact;
import dev.namo.api.Handling;
import dev.namo.api.Obstacle;
import dev.namo.api.Problem;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.Walls;
import java.util.Optional;

/** Says why no valid plan moves an object, in words that name the setting. */
public final class Immovables {
    /** The widest friction cone in which no push also passes for a pull, with the validator's slack on both. */
    private static final double WIDEST_CONE = PortableMath.toRadians(87);

    /** How the reason for an object on blocked cells of the map ends. */
    static final String ERASE = "; if the map was made with it in place, set mapShowsMovables";

    private Immovables() {}

    /** Why a problem's robot cannot move an object, wherever that stands. */
    public static Optional<String> whyNotBy(Problem problem, Obstacle object) {
        if (object.isStuck()) {
            return Optional.of("it is stuck");
        }
        if (object.mass() > problem.robot().payload()) {
            return Optional.of("its " + object.mass() + " kg are over the robot's payload of "
                    + problem.robot().payload() + " kg");
        }
        if (!problem.costs().canMove(object)) {
            return Optional.of("the objective forbids moving it");
        }
        if (!mayChain(problem) && Double.isInfinite(problem.costs().hold(object))) {
            return Optional.of("the objective forbids holding it");
        }
        if (object.handling() == Handling.PULL_ONLY
                && problem.actions().contact() == Contact.PUSH
                && PortableMath.atan(problem.robot().friction()) < WIDEST_CONE) {
            return Optional.of("its handling is pull-only, and the robot's contact is push, not grasp or drag");
        }
        return Optional.empty();
    }

    /** Why no robot can move a movable from where the scene has it. */
    public static Optional<String> whyJammed(Collider scene, int movable) {
        int owner = scene.jammedIn(movable);
        if (owner == Collider.NOTHING) {
            return Optional.empty();
        }
        Layout layout = scene.layout();
        String overlap = scene.describeOverlap(
                layout.body(movable), layout.obstacle(movable).pose(), owner);
        String advice = owner == Walls.MAP ? ERASE : "";
        return Optional.of("it cannot move, since it " + overlap + advice);
    }

    /** Whether a valid plan may move an object that the robot does not hold. */
    static boolean mayChain(Problem problem) {
        return problem.actions().contact() == Contact.PUSH
                && problem.robot().chain().orElse(Integer.MAX_VALUE) > 1;
    }
}
