package dev.namo.planners.explore;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.Track;

/** One linear move of the robot, with a movable fixed in its frame or with {@link #NOTHING}. */
final class RigidMove {
    static final int NOTHING = -1;

    private RigidMove() {}

    static boolean isFree(Collider world, int movable, Pose from, Pose to) {
        if (movable == NOTHING) {
            return world.isFree(from, to);
        }
        Layout layout = world.layout();
        Pose stands = layout.pose(movable);
        Pose held = from.toLocal(stands);
        boolean standing = !layout.isLifted(movable);
        layout.lift(movable);
        boolean free = world.isFree(from, to)
                && world.objectHit(movable, new Track(from, to, held, held), null) == Collider.NOTHING;
        if (standing) {
            layout.place(movable, stands);
        }
        return free;
    }

    static void apply(Collider world, int movable, Pose from, Pose to) {
        if (movable != NOTHING) {
            world.layout().place(movable, to.toWorld(from.toLocal(world.layout().pose(movable))));
        }
    }
}
