package dev.namo.control.loop;

import dev.namo.control.Twist;
import java.util.Optional;

/**
 * What a robot should do until its {@link Controller} is next asked.
 *
 * @param twist the base's velocity
 * @param hold the object to hold or to push; without one, the hands are open
 * @param phase what that is for
 */
public record MotionCommand(Twist twist, Optional<String> hold, Phase phase) {
    /** Whether the run is over, and the base has been told to stand. */
    public boolean isFinal() {
        return (phase == Phase.ARRIVED || phase == Phase.FAILED) && twist.equals(Twist.ZERO);
    }
}
