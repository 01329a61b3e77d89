package dev.namo.planners.rearrange.space;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Track;

/**
 * One short motion of the robot with an object.
 *
 * @param stance where the robot starts
 * @param end where the robot ends
 */
public record Move(Place from, Place to, Pose stance, Pose end, double cost) {
    private static final double SAME = 1e-6;

    /** The object's index in the world. */
    public int object() {
        return from.object();
    }

    /** Whether it starts where a robot stands, with no walk between. */
    public boolean startsAt(Pose robot) {
        return isSame(stance, robot);
    }

    Track track() {
        return new Track(stance, end, stance.toLocal(from.pose()), end.toLocal(to.pose()));
    }

    /** Whether two poses differ by no more than rounding. */
    public static boolean isSame(Pose a, Pose b) {
        return Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y()) < SAME && Math.abs(a.turnTo(b)) < SAME;
    }
}
