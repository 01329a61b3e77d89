package dev.namo.planners.crowd;

/** A place that agents chase, and that may move in every frame. Agents with the same target share their searches. */
public final class CrowdTarget {
    final Vector position = new Vector();
    private final double range;

    /** A target that an agent has reached when its centre is within {@code range} of the place. */
    public CrowdTarget(double x, double y, double range) {
        this.range = Checks.positive("range", range);
        setPosition(x, y);
    }

    /** Says where it is now. */
    public void setPosition(double x, double y) {
        position.set(Checks.finite("x", x), Checks.finite("y", y));
    }

    /** Where it is. */
    public double x() {
        return position.x;
    }

    /** Where it is. */
    public double y() {
        return position.y;
    }

    /** How near an agent's centre must get. */
    public double range() {
        return range;
    }
}
