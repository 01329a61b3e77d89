package dev.namo.planners.crowd;

import dev.namo.api.Drive;
import dev.namo.api.Robot;
import dev.namo.api.UnsupportedProblemException;

/** Refuses what a crowd cannot use, where it is given. */
final class Checks {
    private Checks() {}

    static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be finite, but is " + value);
        }
        return value;
    }

    static double positive(String name, double value) {
        if (finite(name, value) <= 0) {
            throw new IllegalArgumentException(name + " must be positive, but is " + value);
        }
        return value;
    }

    static double notNegative(String name, double value) {
        if (finite(name, value) < 0) {
            throw new IllegalArgumentException(name + " must not be negative, but is " + value);
        }
        return value;
    }

    static Robot supported(Robot robot) {
        refuse(robot.footprint().isPresent(), "a polygon");
        refuse(robot.drive() != Drive.HOLONOMIC, "a differential drive");
        refuse(robot.step().isPresent(), "a step");
        refuse(robot.clearance() > 0, "a clearance");
        refuse(robot.loadClearance() > 0, "a loadClearance");
        refuse(robot.margin() > 0, "a margin");
        refuse(robot.holdAngle() < Math.PI, "a holdAngle");
        return robot;
    }

    private static void refuse(boolean isSet, String setting) {
        if (isSet) {
            throw new UnsupportedProblemException(
                    "a crowd's agents are discs that move freely and touch what they pass, but this robot has "
                            + setting + ", which auto serves");
        }
    }
}
