package dev.namo.geometry.path;

import dev.namo.geometry.collision.Planar;

/**
 * How far a path through the borders of regions has got, measured as by the funnel algorithm: its last corner, and the
 * part of the last border that is in sight from there. What stands inside a region is not seen, so lengths are too
 * short if anything.
 *
 * @param x where the corner is
 * @param lowX where one end of that part is
 * @param highX where the other end is
 */
record Funnel(double x, double y, double lowX, double lowY, double highX, double highY) {
    /** The funnel of a path that has got to a place. */
    static Funnel at(double x, double y) {
        return new Funnel(x, y, x, y, x, y);
    }

    boolean hasSameCornerAs(Funnel other) {
        return x == other.x && y == other.y;
    }

    /** The middle of the border. */
    double middleX() {
        return (lowX + highX) / 2;
    }

    double middleY() {
        return (lowY + highY) / 2;
    }

    /** The place on the border by which the path to another is shortest, from 0 at its low end to 1. */
    double toward(double toX, double toY) {
        return Math.max(0, Math.min(1, touching(toX, toY)));
    }

    /** Where along the border's line the shortest path from the corner to a place touches that line. */
    private double touching(double toX, double toY) {
        double dx = highX - lowX;
        double dy = highY - lowY;
        double squared = dx * dx + dy * dy;
        if (squared == 0) {
            return 0;
        }
        double near = Math.abs(side(x, y));
        double far = Math.abs(side(toX, toY));
        double from = ((x - lowX) * dx + (y - lowY) * dy) / squared;
        double to = ((toX - lowX) * dx + (toY - lowY) * dy) / squared;
        return near + far == 0 ? to : from + (to - from) * near / (near + far);
    }

    private double side(double atX, double atY) {
        return Planar.side(lowX, lowY, highX, highY, atX, atY);
    }

    /** The funnel at the next border, from a to b. If none of that is in sight, it turns a corner on this one. */
    Funnel through(double ax, double ay, double bx, double by) {
        double a = touching(ax, ay);
        double b = touching(bx, by);
        boolean isOutOfSight = Math.max(a, b) < 0 || Math.min(a, b) > 1;
        boolean turnsBack = side(x, y) * side((ax + bx) / 2, (ay + by) / 2) >= 0;
        if (isOutOfSight || turnsBack) {
            double turn = Math.max(0, Math.min(1, (a + b) / 2));
            return new Funnel(lowX + turn * (highX - lowX), lowY + turn * (highY - lowY), ax, ay, bx, by);
        }
        double first = hidden(ax, ay, bx, by, a);
        double last = 1 - hidden(bx, by, ax, ay, b);
        return new Funnel(
                x, y, ax + first * (bx - ax), ay + first * (by - ay), ax + last * (bx - ax), ay + last * (by - ay));
    }

    /**
     * The share of a segment, from its first end on, that is out of sight. That end is seen at some place along the
     * border.
     */
    private double hidden(double ax, double ay, double bx, double by, double seenAt) {
        if (seenAt >= 0 && seenAt <= 1) {
            return 0;
        }
        double edgeX = seenAt < 0 ? lowX : highX;
        double edgeY = seenAt < 0 ? lowY : highY;
        double a = Planar.side(x, y, edgeX, edgeY, ax, ay);
        double b = Planar.side(x, y, edgeX, edgeY, bx, by);
        return a * b < 0 ? a / (a - b) : 0;
    }
}
