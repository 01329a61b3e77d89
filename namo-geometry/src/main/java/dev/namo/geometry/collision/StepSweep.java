package dev.namo.geometry.collision;

import dev.namo.api.Pose;
import dev.namo.api.Step;
import org.jspecify.annotations.Nullable;

/** Tests whether a planned step is free. The validator, the explorer and the controller all ask this. */
public final class StepSweep {
    /** What {@link Hit#body} is for the robot. */
    public static final int ROBOT = -1;

    private StepSweep() {}

    /**
     * A collision.
     *
     * @param body {@link #ROBOT}, or the index of an object among those that the step moves
     * @param owner what it hits, as a {@link Collider} names it
     */
    public record Hit(int body, int owner) {}

    /**
     * The first hit of the robot or its load on the move that ends at one of a step's poses, or null. The load must be
     * lifted in the collider. An object that the collider does not have is not tested.
     *
     * @param robotMargin the gap that the robot must keep on top of its clearance, in metres
     * @param loadMargin the same for the load
     */
    public static @Nullable Hit hit(Collider collider, Step step, int pose, double robotMargin, double loadMargin) {
        Pose from = step.robot().get(pose - 1);
        Pose to = step.robot().get(pose);
        int owner = collider.robotHit(from, to, robotMargin, null);
        if (owner != Collider.NOTHING) {
            return new Hit(ROBOT, owner);
        }
        for (int body = 0; body < step.moved().size(); body++) {
            Step.Move move = step.moved().get(body);
            int movable = collider.layout().indexOf(move.id());
            if (movable < 0) {
                continue;
            }
            Track track = Track.carried(
                    from, to, move.path().get(pose - 1), move.path().get(pose));
            owner = collider.objectHit(movable, track, loadMargin, null);
            if (owner != Collider.NOTHING) {
                return new Hit(body, owner);
            }
        }
        return null;
    }
}
