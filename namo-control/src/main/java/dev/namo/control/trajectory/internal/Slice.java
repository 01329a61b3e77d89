package dev.namo.control.trajectory.internal;

import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Planar;

/**
 * A short part of a curve, over which the derivatives of x, y and the heading are taken to change evenly. They are
 * taken along σ, which is the distance but for a little of the turn, so that a turn on the spot has some too.
 */
final class Slice {
    private static final double METRES_PER_RADIAN = 0.02;

    final Curve curve;
    final double length;

    private final double from;
    private final double to;
    private final double speedLimit;

    /** How much of the length lies in the first half. */
    private final double firstHalf;

    private final double[] slope = new double[3];
    private final double[] bend = new double[3];

    /** The part between two fractions of a curve, at which it has two poses. */
    Slice(Curve curve, double from, double to, Pose start, Pose end, SpeedZones zones) {
        this.curve = curve;
        this.from = from;
        this.to = to;
        Pose middle = curve.at((from + to) / 2);
        speedLimit = Math.min(zones.at(middle), Math.min(zones.at(start), zones.at(end)));
        double[] first = {middle.x() - start.x(), middle.y() - start.y(), start.turnTo(middle)};
        double[] second = {end.x() - middle.x(), end.y() - middle.y(), middle.turnTo(end)};
        double a = size(first);
        double b = size(second);
        length = a + b;
        firstHalf = a / length;
        for (int i = 0; i < 3; i++) {
            slope[i] = (first[i] + second[i]) / length;
            bend[i] = (second[i] / b - first[i] / a) / (length / 2);
        }
    }

    private static double size(double[] move) {
        double turn = METRES_PER_RADIAN * move[2];
        return Math.max(1e-15, Math.sqrt(move[0] * move[0] + move[1] * move[1] + turn * turn));
    }

    /** The curve's fraction at a share of this length. */
    double fraction(double share) {
        double skew = Math.max(-1, Math.min(1, (0.5 - firstHalf) / (firstHalf * (1 - firstHalf))));
        return from + (to - from) * (share + skew * share * (1 - share));
    }

    /** The derivative of x (0), y (1) or the heading (2) at a share of the length. */
    double slope(int axis, double share) {
        return slope[axis] + bend[axis] * length * (share - 0.5);
    }

    /** The highest steady rate of σ that keeps a robot's limits. */
    double topRate(Robot robot) {
        double travel = Math.max(travel(0), travel(1));
        double turn = Math.max(Math.abs(slope(2, 0)), Math.abs(slope(2, 1)));
        double square = Math.min(
                robot.acceleration() / Planar.length(bend[0], bend[1]), robot.turnAcceleration() / Math.abs(bend[2]));
        double speed = Math.min(robot.speed(), speedLimit);
        return Math.min(Math.sqrt(square), Math.min(speed / travel, robot.turnRate() / turn));
    }

    private double travel(double share) {
        return Planar.length(slope(0, share), slope(1, share));
    }

    /** The most by which the rate may rise (1) or fall (-1) in a second, at a rate with this square. */
    double mostChange(Robot robot, double square, int sign) {
        double most = Double.POSITIVE_INFINITY;
        double a = slope[0] * slope[0] + slope[1] * slope[1];
        if (a > 1e-12) {
            double b = sign * square * (slope[0] * bend[0] + slope[1] * bend[1]);
            double c = square * square * (bend[0] * bend[0] + bend[1] * bend[1])
                    - robot.acceleration() * robot.acceleration();
            most = (Math.sqrt(Math.max(0, b * b - a * c)) - b) / a;
        }
        if (Math.abs(slope[2]) > 1e-9) {
            most = Math.min(
                    most,
                    (robot.turnAcceleration() - sign * Math.signum(slope[2]) * bend[2] * square) / Math.abs(slope[2]));
        }
        return Math.max(0, most);
    }

    /** The highest rate at which the jump of velocity into another slice is no more than some seconds' change. */
    double topRateInto(Slice next, Robot robot, double seconds) {
        double x = next.slope(0, 0);
        double y = next.slope(1, 0);
        boolean corner = x * slope(0, 1) + y * slope(1, 1) < 0.999 * travel(1) * next.travel(0);
        double jump = Planar.length(x - slope(0, 1), y - slope(1, 1));
        double turnJump = Math.abs(next.slope(2, 0) - slope(2, 1));
        return corner || curve.gear() != next.curve.gear() || turnJump * METRES_PER_RADIAN > 0.9
                ? 0
                : seconds * Math.min(robot.acceleration() / jump, robot.turnAcceleration() / turnJump);
    }
}
