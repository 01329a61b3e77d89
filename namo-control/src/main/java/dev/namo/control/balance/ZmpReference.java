package dev.namo.control.balance;

import dev.namo.control.internal.Check;

/**
 * Where the ZMP should be at each tick, and the force that the hands will apply then. It is a buffer that its owner
 * fills, and may fill again for each cycle. Beyond its last tick, the last values hold.
 */
public final class ZmpReference {
    final double[] zmpX;
    final double[] zmpY;
    final double[] forceX;
    final double[] forceY;

    /** A reference of some ticks, all at the origin and without force. */
    public ZmpReference(int ticks) {
        Check.positive("ticks", ticks);
        zmpX = new double[ticks];
        zmpY = new double[ticks];
        forceX = new double[ticks];
        forceY = new double[ticks];
    }

    /** The number of ticks. */
    public int size() {
        return zmpX.length;
    }

    /** Sets where the ZMP should be at a tick. */
    public void setZmp(int tick, double x, double y) {
        zmpX[tick] = Check.finite("x", x);
        zmpY[tick] = Check.finite("y", y);
    }

    /** Sets the force that the hands apply to the object at a tick. */
    public void setForce(int tick, double x, double y) {
        forceX[tick] = Check.finite("x", x);
        forceY[tick] = Check.finite("y", y);
    }
}
