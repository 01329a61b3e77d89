package dev.namo.geometry.validation;

import dev.namo.api.Drive;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.internal.Tolerances;

/** The rules on how the robot's base moves between two poses. */
final class DriveCheck {

    /** A car may turn this many times as tightly as its radius allows. */
    private static final double RADIUS_SLACK = 1.01;

    private final Robot robot;
    private final Pose start;
    private final SlipTotal slips;

    DriveCheck(Problem problem, SlipTotal slips) {
        this.robot = problem.robot();
        this.start = problem.start();
        this.slips = slips;
    }

    void check(Pose from, Pose to, boolean loaded) {
        double turn = Math.abs(from.turnTo(to));
        if (turn > Math.PI - Tolerances.POSE && (loaded || robot.footprint().isPresent())) {
            throw new BrokenRule(Rule.DRIVE, "the half turn from %s to %s could go either way round", from, to);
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

    /** A differential drive goes forwards or backwards, in a direction between its two headings. */
    private void checkDirection(Pose from, Pose to, double turn) {

        double length = from.distanceTo(to);
        double meanHeading = from.toward(to, 0.5).heading();
        double offHeading = Math.abs(Pose.wrap(from.bearingTo(to) - meanHeading));
        // The angle by which the direction misses what is allowed. No direction is right for too sharp a turn.
        double sideways;
        if (turn > Tolerances.CHORD_TURN + Tolerances.ANGLE) {
            sideways = Math.PI / 2;
        } else {
            sideways = Math.min(offHeading, Math.PI - offHeading) - turn / 2 - Tolerances.ANGLE;
        }

        if (sideways > 0 && length > Tolerances.POSE) {
            throw new BrokenRule(Rule.DRIVE, "a differential drive cannot go from %s to %s", from, to);
        }
        slips.add(length * PortableMath.sin(Math.max(0, sideways)));
        if (!robot.reverse() && offHeading > Math.PI / 2) {
            if (length > Tolerances.POSE) {
                throw new BrokenRule(Rule.DRIVE, "the robot has no reverse, but backs from %s to %s", from, to);
            }
            slips.add(length);
        }
    }

    private void checkRadius(Pose from, Pose to, double turn) {
        double radius = robot.turningRadius();
        double excess = turn - 2 * RADIUS_SLACK * PortableMath.asin(Math.min(1, from.distanceTo(to) / (2 * radius)));
        if (excess > Tolerances.POSE) {
            throw new BrokenRule(Rule.DRIVE, "the robot turns inside its turningRadius from %s to %s", from, to);
        }
        if (turn > Tolerances.CAR_CHORD_TURN + Tolerances.ANGLE) {
            throw new BrokenRule(
                    Rule.DRIVE, "a car turns at most 10 degrees between two poses, but more from %s to %s", from, to);
        }
        slips.add(Math.max(0, excess) * radius);
    }

    private void checkLattice(Pose from, Pose to, double turn, boolean loaded) {
        double x = Math.abs(to.x() - from.x());
        double y = Math.abs(to.y() - from.y());
        boolean straight = (x <= Tolerances.POSE && isWholeSteps(to.x() - start.x()))
                || (y <= Tolerances.POSE && isWholeSteps(to.y() - start.y()));
        boolean diagonal = robot.diagonal() && !loaded && Math.abs(x - y) <= Tolerances.POSE;
        if (turn > Tolerances.POSE || !(straight || diagonal)) {
            throw new BrokenRule(Rule.DRIVE, "the robot leaves the lattice of its step from %s to %s", from, to);
        }
    }

    /** Checks where a step leaves the robot. */
    void checkEnd(Pose end) {
        if (robot.step().isPresent() && !(isWholeSteps(end.x() - start.x()) && isWholeSteps(end.y() - start.y()))) {
            throw new BrokenRule(Rule.DRIVE, "the robot ends at %s, off the lattice of its step", end);
        }
    }

    private boolean isWholeSteps(double offset) {
        return Math.abs(PortableMath.remainder(offset, robot.step().orElseThrow())) <= Tolerances.POSE;
    }
}
