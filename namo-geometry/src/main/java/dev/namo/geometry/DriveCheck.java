package dev.namo.geometry;

import dev.namo.api.Drive;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.internal.PortableMath;

/** The rules on how the robot's base moves between two poses. */
final class DriveCheck {
    private static final double LONGEST_ARC = PortableMath.toRadians(30);
    private static final double LONGEST_ARC_OF_A_CAR = PortableMath.toRadians(10);

    /** A car may turn this many times as tightly as its radius allows. */
    private static final double TIGHTER = 1.01;

    private final Robot robot;
    private final Pose start;
    private final Slack slack;

    DriveCheck(Problem problem, Slack slack) {
        this.robot = problem.robot();
        this.start = problem.start();
        this.slack = slack;
    }

    void check(Pose from, Pose to, boolean loaded) {
        double turn = Math.abs(from.turnTo(to));
        if (turn > Math.PI - Slack.DRIFT && (loaded || robot.footprint().isPresent())) {
            throw new BrokenRule(
                    Violation.Rule.DRIVE, "the half turn from %s to %s could go either way round", from, to);
        }
        if (robot.drive() == Drive.DIFFERENTIAL && from.distanceTo(to) > 0) {
            checkDirection(from, to, turn);
        }
        if (robot.turningRadius() > 0) {
            checkRadius(from, to, turn);
        }
        if (robot.step().isPresent()) {
            checkLattice(from, to, turn, loaded);
        }
    }

    private void checkDirection(Pose from, Pose to, double turn) {
        double length = from.distanceTo(to);
        double off =
                Math.abs(Pose.wrap(from.bearingTo(to) - from.toward(to, 0.5).heading()));
        double sideways =
                turn > LONGEST_ARC + Slack.ANGLE ? Math.PI / 2 : Math.min(off, Math.PI - off) - turn / 2 - Slack.ANGLE;
        if (sideways > 0 && length > Slack.DRIFT) {
            throw new BrokenRule(Violation.Rule.DRIVE, "a differential drive cannot go from %s to %s", from, to);
        }
        slack.slip(length * PortableMath.sin(Math.max(0, sideways)));
        if (!robot.reverse() && off > Math.PI / 2) {
            if (length > Slack.DRIFT) {
                throw new BrokenRule(
                        Violation.Rule.DRIVE, "the robot has no reverse, but backs from %s to %s", from, to);
            }
            slack.slip(length);
        }
    }

    private void checkRadius(Pose from, Pose to, double turn) {
        double radius = robot.turningRadius();
        double excess = turn - 2 * TIGHTER * PortableMath.asin(Math.min(1, from.distanceTo(to) / (2 * radius)));
        if (excess > Slack.DRIFT) {
            throw new BrokenRule(
                    Violation.Rule.DRIVE, "the robot turns inside its turningRadius from %s to %s", from, to);
        }
        if (turn > LONGEST_ARC_OF_A_CAR + Slack.ANGLE) {
            throw new BrokenRule(
                    Violation.Rule.DRIVE,
                    "a car turns at most 10 degrees between two poses, but more from %s to %s",
                    from,
                    to);
        }
        slack.slip(Math.max(0, excess) * radius);
    }

    private void checkLattice(Pose from, Pose to, double turn, boolean loaded) {
        double x = Math.abs(to.x() - from.x());
        double y = Math.abs(to.y() - from.y());
        boolean straight =
                (x <= Slack.DRIFT && isWhole(to.x() - start.x())) || (y <= Slack.DRIFT && isWhole(to.y() - start.y()));
        boolean diagonal = robot.diagonal() && !loaded && Math.abs(x - y) <= Slack.DRIFT;
        if (turn > Slack.DRIFT || !(straight || diagonal)) {
            throw new BrokenRule(
                    Violation.Rule.DRIVE, "the robot leaves the lattice of its step from %s to %s", from, to);
        }
    }

    /** Checks where a step leaves the robot. */
    void checkEnd(Pose end) {
        if (robot.step().isPresent() && !(isWhole(end.x() - start.x()) && isWhole(end.y() - start.y()))) {
            throw new BrokenRule(Violation.Rule.DRIVE, "the robot ends at %s, off the lattice of its step", end);
        }
    }

    private boolean isWhole(double offset) {
        return Math.abs(Math.IEEEremainder(offset, robot.step().orElseThrow())) <= Slack.DRIFT;
    }
}
