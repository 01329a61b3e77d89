package dev.namo.control.loop;

import dev.namo.api.Point;
import dev.namo.control.tracking.MobileBase;
import java.util.Optional;

/** Decides which step the {@link MobileBase} drives next, and what the hands do. */
interface Supervisor {
    /**
     * Decides, in one call of the controller.
     *
     * @param paused whether to start on nothing new
     * @param guarded where the guard has lately stopped the robot, if it has
     */
    void update(boolean paused, Optional<Point> guarded);

    /** Lets some seconds count toward giving up. */
    void pass(double seconds);

    /** What it is doing, unless the robot is made to wait. */
    Phase phase();

    /** Why it has no step for the base, if that is because it waits. */
    Optional<WaitReason> waitReason();

    /** Where the robot must stop on the step under way. */
    StopLine stopLine();

    /** The object to hold or push, by the id under which the detector saw it. */
    Optional<String> hold();

    /** The object that the robot is meant to touch by now, by its id in the belief. */
    Optional<String> handled();
}
