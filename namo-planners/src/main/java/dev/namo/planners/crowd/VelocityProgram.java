package dev.namo.planners.crowd;

import java.util.Arrays;

/**
 * The velocity nearest to a preferred one within a top speed and some half-planes, by Seidel's incremental linear
 * programming. A half-plane that cannot be kept together with the earlier ones is dropped, so add the weightiest first.
 */
final class VelocityProgram {
    private static final double PARALLEL = 1e-9;

    private final Vector preferred = new Vector();
    private final Vector best = new Vector();

    /** For each half-plane, its normal's x and y and the least that a velocity may have along that. */
    private double[] planes = new double[96];

    private int size;
    private double speed;

    void reset(Vector wanted, double topSpeed) {
        preferred.setAlong(wanted.x, wanted.y, Math.min(topSpeed, wanted.length()));
        best.set(preferred);
        speed = topSpeed;
        size = 0;
    }

    Vector best() {
        return best;
    }

    /** Asks for at least some velocity along a unit normal. */
    void require(double normalX, double normalY, double least) {
        if (least <= -speed || (best.dot(normalX, normalY) < least && !moveOnto(normalX, normalY, least))) {
            return;
        }
        if (size == planes.length) {
            planes = Arrays.copyOf(planes, 2 * size);
        }
        planes[size++] = normalX;
        planes[size++] = normalY;
        planes[size++] = least;
    }

    /** Finds the best velocity on a half-plane's border, and says whether there is one. */
    private boolean moveOnto(double normalX, double normalY, double least) {
        if (least > speed) {
            return false;
        }
        double high = Math.sqrt(speed * speed - least * least);
        double low = -high;
        for (int i = 0; i < size; i += 3) {
            double slope = planes[i + 1] * normalX - planes[i] * normalY;
            double lack = planes[i + 2] - least * (planes[i] * normalX + planes[i + 1] * normalY);
            if (slope > PARALLEL) {
                low = Math.max(low, lack / slope);
            } else if (slope < -PARALLEL) {
                high = Math.min(high, lack / slope);
            } else if (lack > PARALLEL) {
                return false;
            }
        }
        if (low > high) {
            return false;
        }
        double along = Math.max(low, Math.min(high, preferred.dot(-normalY, normalX)));
        best.set(least * normalX - along * normalY, least * normalY + along * normalX);
        return true;
    }
}
