package dev.namo.control.internal;

import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;

/** The one test in this module of whether a part of a step is free. */
public final class Sweeps {
    private Sweeps() {}

    /**
     * What the robot or one of its loads hits on the way to a pose of a step from the pose before, or {@link
     * Collider#NOTHING}. The loads must be lifted in the collider. One that it does not have is not tested.
     *
     * @param robotGap the gap that the robot must keep on top of its clearance, in metres
     * @param loadGap the same for the loads
     */
    public static int hit(Collider collider, Step step, int pose, double robotGap, double loadGap) {
        Pose from = step.robot().get(pose - 1);
        Pose to = step.robot().get(pose);
        int robotHit = collider.robotHit(from, to, robotGap, null);
        if (robotHit != Collider.NOTHING) {
            return robotHit;
        }
        for (Step.Move move : step.moved()) {
            int load = collider.layout().indexOf(move.id());
            if (load < 0) {
                continue;
            }
            Track track = Track.carried(
                    from, to, move.path().get(pose - 1), move.path().get(pose));
            int loadHit = collider.objectHit(load, track, loadGap, null);
            if (loadHit != Collider.NOTHING) {
                return loadHit;
            }
        }
        return Collider.NOTHING;
    }
}
