package dev.namo.control.walk;

import dev.namo.api.Pose;
import dev.namo.control.Side;

/**
 * One swing of a foot.
 *
 * @param sole where the centre of the sole comes down
 * @param liftOff when it leaves the floor, in seconds
 * @param touchDown when it is down again
 */
public record Footstep(Side side, Pose sole, double liftOff, double touchDown) {
    Footstep delayed(double seconds) {
        return new Footstep(side, sole, liftOff + seconds, touchDown + seconds);
    }
}
