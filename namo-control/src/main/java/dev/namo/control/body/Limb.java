package dev.namo.control.body;

import dev.namo.control.Frame;
import dev.namo.control.Side;
import java.util.List;

/**
 * A leg or an arm: two links with a hinge between them, and three joints at the root. Frames are given in the waist's,
 * which lies midway between the hips, with x forward and z up. With all angles zero a limb hangs straight down. The
 * left limb mirrors the right, so equal angles make a symmetric posture.
 */
public sealed interface Limb permits Leg, Arm {
    /** The joints, from the body outward. */
    List<Joint> joints();

    /** The frames at the root, the hinge, the ankle or wrist, and the tip, for an angle of each joint. */
    List<Frame> chain(Side side, double... angles);

    /** Where the tip is, for an angle of each joint. */
    default Frame forward(Side side, double... angles) {
        return chain(side, angles).get(3);
    }

    /**
     * The angles that put the tip at a target, in closed form.
     *
     * @throws OutOfReachException if the target is too far or too near, or a joint would pass its limit
     */
    double[] inverse(Side side, Frame target);
}
