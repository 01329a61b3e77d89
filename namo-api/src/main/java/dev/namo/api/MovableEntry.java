package dev.namo.api;

import dev.namo.api.internal.PortableMath;

/** An obstacle among some {@link Movables}, with the middle and the half sides of a box round it.
 *
 * @param slot its place in their order, which stays the same when others are taken away */
record MovableEntry(int slot, Obstacle obstacle, double x, double y, double halfWidth, double halfHeight) {
    /** More than the rounding of any coordinate that is allowed. */
    private static final double ROUNDING = 1e-6;

    static MovableEntry of(int slot, Obstacle obstacle) {
        Bounds own = obstacle.shape().bounds();
        Pose pose = obstacle.pose();
        double cos = PortableMath.cos(pose.heading());
        double sin = PortableMath.sin(pose.heading());
        double x = (own.minX() + own.maxX()) / 2;
        double y = (own.minY() + own.maxY()) / 2;
        return new MovableEntry(
                slot,
                obstacle,
                pose.x() + cos * x - sin * y,
                pose.y() + sin * x + cos * y,
                (Math.abs(cos) * own.width() + Math.abs(sin) * own.height()) / 2 + ROUNDING,
                (Math.abs(sin) * own.width() + Math.abs(cos) * own.height()) / 2 + ROUNDING);
    }

    /** Half of the box's longer side. */
    double halfSize() {
        return Math.max(halfWidth, halfHeight);
    }

    boolean meets(double minX, double minY, double maxX, double maxY) {
        return x + halfWidth >= minX && x - halfWidth <= maxX && y + halfHeight >= minY && y - halfHeight <= maxY;
    }
}
