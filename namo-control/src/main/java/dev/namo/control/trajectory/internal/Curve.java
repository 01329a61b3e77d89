package dev.namo.control.trajectory.internal;

import dev.namo.api.Pose;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * A smooth part of the robot's path.
 *
 * @param poses the pose for each fraction from 0 to 1
 * @param first where in the step it starts, as the index of a pose and a fraction of the way to the next
 * @param last where in the step it ends
 * @param length its measure along the path, which is zero for a differential drive's turn on the spot
 * @param gear 1 for forwards or any holonomic move, -1 for backwards, and 0 for that turn on the spot
 */
record Curve(DoubleFunction<Pose> poses, double first, double last, double length, int gear) {
    /** A holonomic robot's turn of one radian counts as this many metres of its path. */
    static final double METRES_PER_RADIAN = 0.2;

    private static final double SLIVER = 1e-7;

    /** The fraction over which a derivative is taken. */
    private static final double DIFFERENCE = 1e-4;

    Pose at(double fraction) {
        return poses.apply(fraction);
    }

    double index(double fraction) {
        return first + fraction * (last - first);
    }

    /** The turn for each metre at a fraction, for a curve that is no turn on the spot. */
    double curvature(double fraction) {
        Pose before = at(fraction - DIFFERENCE);
        Pose after = at(fraction + DIFFERENCE);
        return before.turnTo(after) / Math.max(1e-15, before.distanceTo(after));
    }

    /** Into how many equal parts it must be cut for none to be much longer, or to turn much more, than given. */
    int parts(double metres, double radians) {
        double turn = 0;
        Pose here = at(0);
        for (int quarter = 1; quarter <= 4; quarter++) {
            Pose next = at(quarter / 4.0);
            turn = Math.max(turn, 4 * Math.abs(here.turnTo(next)));
            here = next;
        }
        return 1 + (int) Math.max(length / metres, turn / radians);
    }

    private Curve part(double from, double to) {
        return from == 0 && to == 1
                ? this
                : new Curve(u -> at(from + u * (to - from)), index(from), index(to), length * (to - from), gear);
    }

    static double length(List<Curve> path) {
        double sum = 0;
        for (Curve curve : path) {
            sum += curve.length;
        }
        return sum;
    }

    /** The part of a path between two lengths along it. */
    static List<Curve> between(List<Curve> path, double from, double to) {
        List<Curve> part = new ArrayList<>();
        double start = 0;
        for (Curve curve : path) {
            double low = Math.max(0, from - start);
            double high = Math.min(curve.length, to - start);
            if (curve.length == 0 && start > from && start <= to) {
                part.add(curve);
            } else if (high - low > SLIVER) {
                part.add(curve.part(low / curve.length, high / curve.length));
            }
            start += curve.length;
        }
        return part;
    }
}
