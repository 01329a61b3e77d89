package dev.namo.control.trajectory.internal;

import dev.namo.api.Drive;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import java.util.List;

/** A quintic Hermite curve that stands in for a part of a path, with the same pose and curvature at both ends. */
final class Quintic {
    private final double[] xs;
    private final double[] ys;
    private final double[] headings;
    private final int gear;
    private final boolean holonomic;

    /** A pose, and the first and second derivatives of x, y and the heading along a path. */
    private record End(Pose pose, double x, double y, double heading, double xx, double yy) {
        static End of(Curve curve, double fraction, boolean holonomic) {
            Pose pose = curve.at(fraction);
            if (holonomic) {
                Pose from = curve.at(0);
                Pose to = curve.at(1);
                double size = curve.length();
                return new End(
                        pose, (to.x() - from.x()) / size, (to.y() - from.y()) / size, from.turnTo(to) / size, 0, 0);
            }
            double x = curve.gear() * PortableMath.cos(pose.heading());
            double y = curve.gear() * PortableMath.sin(pose.heading());
            double curvature = curve.curvature(fraction);
            return new End(pose, x, y, 0, -y * curvature, x * curvature);
        }
    }

    private Quintic(List<Curve> part, double length, boolean holonomic) {
        this.holonomic = holonomic;
        gear = part.get(0).gear();
        End a = End.of(part.get(0), 0, holonomic);
        End b = End.of(part.get(part.size() - 1), 1, holonomic);
        double square = length * length;
        xs = hermite(a.pose.x(), a.x * length, a.xx * square, b.pose.x(), b.x * length, b.xx * square);
        ys = hermite(a.pose.y(), a.y * length, a.yy * square, b.pose.y(), b.y * length, b.yy * square);
        double heading = a.pose.heading();
        headings = hermite(heading, a.heading * length, 0, heading + a.pose.turnTo(b.pose), b.heading * length, 0);
    }

    /**
     * The curve for a part that starts and ends in one gear.
     *
     * @param bulge how far its middle is moved to the left of the line between its ends
     */
    static Curve replacing(List<Curve> part, double bulge, Drive drive) {
        Curve first = part.get(0);
        Curve last = part.get(part.size() - 1);
        double length = (2 * Curve.length(part) + first.at(0).distanceTo(last.at(1))) / 3;
        Quintic quintic = new Quintic(part, length, drive == Drive.HOLONOMIC);
        double bearing = first.at(0).bearingTo(last.at(1));
        // The bump 64 u³ (1 - u)³ leaves the ends as they are.
        double[] bump = {64, -192, 192, -64};
        for (int i = 0; i < bump.length; i++) {
            quintic.xs[3 + i] -= bump[i] * bulge * PortableMath.sin(bearing);
            quintic.ys[3 + i] += bump[i] * bulge * PortableMath.cos(bearing);
        }
        return new Curve(quintic::at, first.first(), last.last(), length, first.gear());
    }

    private static double[] hermite(double p0, double v0, double a0, double p1, double v1, double a1) {
        double p = p1 - p0 - v0 - a0 / 2;
        double v = v1 - v0 - a0;
        double a = a1 - a0;
        return new double[] {p0, v0, a0 / 2, 10 * p - 4 * v + a / 2, -15 * p + 7 * v - a, 6 * p - 3 * v + a / 2, 0};
    }

    private Pose at(double u) {
        double heading = holonomic ? value(headings, u) : PortableMath.atan2(gear * slope(ys, u), gear * slope(xs, u));
        return Pose.of(value(xs, u), value(ys, u), Pose.wrap(heading));
    }

    private static double value(double[] coefficients, double u) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * u + coefficients[i];
        }
        return sum;
    }

    private static double slope(double[] coefficients, double u) {
        double sum = 0;
        for (int i = coefficients.length - 1; i > 0; i--) {
            sum = sum * u + i * coefficients[i];
        }
        return sum;
    }
}
