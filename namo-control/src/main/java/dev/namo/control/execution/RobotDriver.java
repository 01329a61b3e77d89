package dev.namo.control.execution;

import dev.namo.api.Plan;
import java.util.Optional;

/**
 * What a {@link PlanExecutor} needs of a robot. Each method returns when the robot has done it. One thread calls them.
 *
 * <p>The base stops short of an object, by up to its {@linkplain dev.namo.api.Robot#reach reach}, and keeps that gap
 * while it moves it. Whatever holds or pushes the object must span the gap: arms, a latch, or a pusher that extends.
 */
public interface RobotDriver {
    /** The time in seconds, on the clock that stamps the measurements. */
    double now();

    /** Waits for the tracker's next measurement. It may be noisy, and older than the last motion. */
    Measurement measure();

    /**
     * Makes a short walk or manipulation, as a motion relative to where the robot stands. The plan has one step, and
     * starts from where the robot and the objects are believed to be, so it can go straight to a {@code WalkGenerator}.
     *
     * @return false if the robot stopped early because something resisted, as at a hand's force limit
     */
    boolean follow(Plan plan);

    /** Takes hold of the object that the robot stands before, with the base at rest, and says whether it has. */
    boolean grasp(String id);

    /** Lets go and draws back whatever {@link #grasp} or the hands put out, whether or not anything is held. */
    void release();

    /**
     * The hands, if they sense force. Guarded moves then put them on an object, and {@link #grasp} need only close
     * them. By default there are none, and finding the object is left to {@code grasp}.
     */
    default Optional<Hands> hands() {
        return Optional.empty();
    }
}
