package dev.namo.examples.properties;

import dev.namo.api.ActionSpace;
import dev.namo.api.Drive;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.geometry.action.ActionSpaces;

/** Robots and action spaces with every setting. */
final class RandomRobots {
    private RandomRobots() {}

    static ActionSpace actions(Dice dice) {
        return dice.oneOf(
                ActionSpaces.grasp(),
                ActionSpaces.grasp(),
                ActionSpaces.slide(),
                ActionSpaces.push(),
                ActionSpaces.push(),
                ActionSpaces.straightPush(),
                ActionSpaces.stablePush(),
                ActionSpaces.drag(),
                ActionSpaces.humanoid());
    }

    /** A robot in free motion. */
    static Robot free(Dice dice) {
        double half = dice.oneOf(0.2, 0.2, 0.25, 0.3, 0.1);
        Robot robot = dice.oneOf(
                Robot.disc(half),
                Robot.disc(half),
                Robot.disc(half),
                Robot.polygon(Shape.rectangle(2 * half, 2 * half)),
                Robot.polygon(Shape.box(-0.1, -half, 0.4, half)),
                Robot.polygon(Shape.rectangle(0.8, 2 * half)),
                Robot.polygon(Shape.polygon(-0.2, -half, 0.4, 0, -0.2, half)));
        if (dice.oneIn(2)) {
            robot = robot.withDrive(Drive.DIFFERENTIAL).withReverse(!dice.oneIn(4));
            robot = dice.oneIn(4) ? robot.withTurningRadius(dice.oneOf(0.2, 0.5, 1.0)) : robot;
        }
        robot = dice.oneIn(6) ? robot.withMargin(dice.oneOf(0.05, 0.1, 0.25)) : robot;
        robot = dice.oneIn(8) ? robot.withLoadClearance(dice.oneOf(0.02, 0.1)) : robot;
        robot = dice.oneIn(8) ? robot.withHoldAngle(dice.oneOf(0.0, 0.5, Math.PI / 2)) : robot;
        return withLimits(robot, dice);
    }

    /** A robot that goes by tiles of one metre. */
    static Robot onTiles(Dice dice) {
        Robot robot =
                dice.oneOf(Robot.disc(0.5), Robot.disc(0.5), Robot.disc(0.45), Robot.polygon(Shape.rectangle(1, 1)));
        return withLimits(robot.withStep(1).withDiagonal(dice.oneIn(4)).withChain(1), dice);
    }

    private static Robot withLimits(Robot plain, Dice dice) {
        Robot robot = plain;
        robot = dice.oneIn(3) ? robot.withReach(dice.oneOf(0.05, 0.2, 0.4)) : robot;
        robot = dice.oneIn(6) ? robot.withClearance(dice.oneOf(0.01, 0.05, 0.1)) : robot;
        robot = dice.oneIn(8) ? robot.withFriction(dice.oneOf(0.0, 0.2, 1.0, 100.0)) : robot;
        robot = dice.oneIn(8) ? robot.withPayload(dice.oneOf(0.0, 10.0, 20.0)) : robot;
        robot = dice.oneIn(8) ? robot.withChain(1 + dice.below(3)) : robot;
        if (dice.oneIn(4)) {
            robot = robot.withSpeed(dice.oneOf(0.2, 1.0, 2.5))
                    .withTurnRate(dice.oneOf(0.5, 2.0, 6.0))
                    .withAcceleration(dice.oneOf(0.25, 1.0, 5.0))
                    .withTurnAcceleration(dice.oneOf(1.0, 4.0, 20.0));
        }
        return robot;
    }
}
