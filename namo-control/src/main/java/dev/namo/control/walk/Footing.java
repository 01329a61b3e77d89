package dev.namo.control.walk;

import dev.namo.api.Budget;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.World;
import dev.namo.api.internal.PortableMath;
import dev.namo.control.body.Humanoid;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Layout;
import java.util.List;

/** Checks that the feet come down on free floor. A plan does not say whether its robot was as large as the humanoid. */
final class Footing {
    private final Collider collider;

    /** The floor as it is before a step of the plan. */
    Footing(World world, Humanoid humanoid) {
        Problem sole = Problem.in(world)
                .robot(Robot.polygon(humanoid.sole()))
                .actions(ActionSpaces.grasp())
                .from(Pose.ORIGIN)
                .to(Pose.ORIGIN);
        // A walk has no budget, so the validator prepares the walls first: an interrupt does not stop that.
        PlanValidator.checkSteps(sole, List.of());
        collider = new Collider(sole, Budget.unlimited().start());
    }

    /**
     * Looks at each footstep of a stretch.
     *
     * @throws UnwalkableException at the first that would come down in something
     */
    void check(Stretch stretch) {
        Layout layout = collider.layout();
        for (Footstep footstep : stretch.footsteps()) {
            int tick = (int) PortableMath.round(footstep.touchDown() / Walk.PERIOD) - stretch.firstTick();
            stretch.limbMotion().objects(tick).forEach((id, pose) -> layout.place(layout.indexOf(id), pose));
            int owner = collider.overlap(collider.robot(), footstep.sole());
            if (owner != Collider.NOTHING) {
                throw new UnwalkableException(
                        stretch.step(),
                        footstep.touchDown(),
                        "the " + footstep.side() + " foot would come down in " + collider.name(owner)
                                + "; plan for a robot that encloses the humanoid");
            }
        }
    }
}
