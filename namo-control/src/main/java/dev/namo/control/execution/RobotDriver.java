package dev.namo.control.execution;

import dev.namo.api.Plan;
import dev.namo.control.Side;
import dev.namo.control.Vector3;

/**
 * What a {@link PlanExecutor} needs of a robot. Each method returns when the robot has done it. One thread calls them.
 * The robot may be of any kind: one without hands reports its bumper's force, and lets {@link #grasp} return true.
 */
public interface RobotDriver {
    /** The time in seconds, on the clock that stamps the observations. */
    double now();

    /** The tracker's next frame. It may be noisy, and older than the last motion. */
    Observation observe();

    /**
     * Makes a short walk or manipulation, as a motion relative to where the robot stands. The plan has one step, and
     * starts from where the robot and the objects are believed to be, so it can go straight to a {@code WalkGenerator}.
     *
     * @return false if the robot stopped early because something resisted, as at a hand's force limit
     */
    boolean follow(Plan plan);

    /**
     * Moves a hand, under impedance control, to a place in the robot's frame, with z from the floor.
     *
     * @return the force that the hand then applies, in that frame
     */
    Vector3 moveHand(Side hand, Vector3 place);

    /** Closes the hands that were moved on an object, and says whether they hold it. */
    boolean grasp(String id);

    /** Opens the hands and draws them back, whether or not they hold anything. */
    void release();
}
