package dev.namo.api;

import dev.namo.api.internal.PortableMath;

/** How a differential drive is moving, which decides where it {@linkplain Objective#stop stops}. */
public enum Gear {
    /** At rest, or turning with a radius under 0.1 m. */
    NEUTRAL,
    /** Going along its heading. */
    FORWARD,
    /** Going against its heading. */
    REVERSE;

    private static final double ON_THE_SPOT = 0.1;
    private static final double STILL = 1e-5;

    /** The gear of the move between two poses. A move of no size leaves this one. */
    public Gear then(Pose from, Pose to) {
        double length = from.distanceTo(to);
        double turn = Math.abs(from.turnTo(to));
        if (length + turn <= STILL) {
            return this;
        }
        if (length < ON_THE_SPOT * turn) {
            return NEUTRAL;
        }
        return isBackwards(from, to) ? REVERSE : FORWARD;
    }

    /** Whether changing from this gear to another is a stop. */
    public boolean stopsFor(Gear next) {
        return this != NEUTRAL && next != this;
    }

    static boolean isBackwards(Pose from, Pose to) {
        double heading = from.heading() + from.turnTo(to) / 2;
        return (to.x() - from.x()) * PortableMath.cos(heading) + (to.y() - from.y()) * PortableMath.sin(heading) < 0;
    }
}
