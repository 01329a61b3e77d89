package dev.namo.planners.explore.internal;

import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.StepSweep;
import java.util.List;

/** One linear move of the robot, with a movable fixed in its frame or with {@link #NOTHING}. */
public final class RigidMove {
    public static final int NOTHING = -1;

    private RigidMove() {}

    /** Whether the move hits nothing. The collider's layout is left as it was. */
    public static boolean isFree(Collider world, int movable, Pose from, Pose to) {
        if (movable == NOTHING) {
            return world.isFree(from, to);
        }
        Layout layout = world.layout();
        Pose stands = layout.pose(movable);
        Step step = Step.manipulation(
                List.of(from, to), layout.obstacle(movable).id(), List.of(stands, to.toWorld(from.toLocal(stands))));
        boolean wasStanding = !layout.isLifted(movable);
        layout.lift(movable);
        boolean free = StepSweep.hit(world, step, 1, /* robotMargin= */ 0, /* loadMargin= */ 0) == null;
        if (wasStanding) {
            layout.place(movable, stands);
        }
        return free;
    }

    public static void apply(Collider world, int movable, Pose from, Pose to) {
        if (movable != NOTHING) {
            world.layout().place(movable, to.toWorld(from.toLocal(world.layout().pose(movable))));
        }
    }
}
