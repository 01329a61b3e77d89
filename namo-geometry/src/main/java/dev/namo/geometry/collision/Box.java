package dev.namo.geometry.collision;

/** A mutable axis-aligned rectangle for asking what is near. */
public final class Box {
    private double minX;
    private double minY;
    private double maxX;
    private double maxY;

    /** Shrinks to one point. */
    public Box reset(double x, double y) {
        minX = x;
        maxX = x;
        minY = y;
        maxY = y;
        return this;
    }

    /** Grows to hold a point. */
    public Box add(double x, double y) {
        // Math.min and Math.max pay for their care with NaN and -0.0.
        if (x < minX) {
            minX = x;
        }
        if (x > maxX) {
            maxX = x;
        }
        if (y < minY) {
            minY = y;
        }
        if (y > maxY) {
            maxY = y;
        }
        return this;
    }

    /** Grows to hold the points in the first {@code length} coordinates of a ring. */
    public Box add(double[] ring, int length) {
        for (int i = 0; i < length; i += 2) {
            add(ring[i], ring[i + 1]);
        }
        return this;
    }

    /** Becomes the smallest box around a ring. */
    public Box around(double[] ring) {
        return reset(ring[0], ring[1]).add(ring, ring.length);
    }

    /** Grows on every side. */
    public Box pad(double by) {
        minX -= by;
        minY -= by;
        maxX += by;
        maxY += by;
        return this;
    }

    /** Whether it meets the box that has a and b as opposite corners. */
    public boolean meets(double ax, double ay, double bx, double by) {
        // Middles and widths leave the processor two branches to guess, where the corners would leave it eight.
        return Math.abs(ax + bx - minX - maxX) <= Math.abs(ax - bx) + (maxX - minX) + Planar.ROUNDING
                && Math.abs(ay + by - minY - maxY) <= Math.abs(ay - by) + (maxY - minY) + Planar.ROUNDING;
    }

    /** The left side. */
    public double minX() {
        return minX;
    }

    /** The bottom. */
    public double minY() {
        return minY;
    }

    /** The right side. */
    public double maxX() {
        return maxX;
    }

    /** The top. */
    public double maxY() {
        return maxY;
    }
}
