package dev.namo.control.loop;

/**
 * A place on the step under way that the robot must not pass for now.
 *
 * @param time where it is, on the step's clock
 */
record StopLine(double time, WaitReason reason) {
    static final StopLine NONE = new StopLine(Double.POSITIVE_INFINITY, WaitReason.OBSTACLE);

    /** The line that is already behind the robot, so that it brakes now. */
    static StopLine now(WaitReason reason) {
        return new StopLine(Double.NEGATIVE_INFINITY, reason);
    }

    /** The nearer of two lines, or this one if they are alike. */
    StopLine or(StopLine other) {
        return other.time < time ? other : this;
    }
}
