package dev.namo.control.loop;

import dev.namo.api.Contact;
import dev.namo.api.Handling;
import dev.namo.api.Obstacle;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.World;
import dev.namo.control.internal.SafetyMargin;
import java.util.Map;

/**
 * The problems that a controller plans in, which leave room for its errors and some of the robot's limits to mend them.
 */
final class Margins {
    /** The share of the robot's accelerations and turn rate that a trajectory uses. The rest is for feedback. */
    static final double EFFORT = 0.8;

    private static final double SPEED = 0.95;

    /** A car plans with turns this many times as wide as its tightest, so that it can steer both ways in them. */
    private static final double WIDER = 0.25;

    /** The gap at which a pusher is planned to stand. What is pushed touches. */
    private static final double BUMPER = 0.002;

    /** How much nearer than the tolerance a plan ends, where the tolerance is wide. */
    private static final double END_ERROR = 0.06;

    /** A dragged object swings as its friction has it, which a plan can only guess, so it gets this many margins. */
    static final double SWING = 3;

    private final double margin;

    Margins(double margin) {
        this.margin = margin;
    }

    /** The whole problem with a share of the margin. */
    Problem forPlanning(Problem problem, double share) {
        Robot robot = problem.robot();
        double extra = share * margin;
        boolean pushes = problem.actions().contact() == Contact.PUSH;
        // A margin pulls a load clear of the wall that it starts by, and leaves a polygon room to turn.
        double roomy = pushes && robot.footprint().isEmpty() ? 0 : extra / 2;
        double reach = pushes ? Math.min(BUMPER, robot.reach()) : Math.max(robot.reach() / 2, robot.reach() - extra);
        boolean pullsOnly = problem.actions().contact() == Contact.DRAG && share == 1 && margin > 0;
        return problem.toBuilder()
                .world(pullsOnly ? pulledOnly(problem.world()) : problem.world())
                .robot(slower(robot, share)
                        .withReach(reach)
                        .withMargin(Math.max(robot.margin(), roomy))
                        .withClearance(Math.max(BUMPER, robot.clearance() + extra))
                        .withLoadClearance(robot.loadClearance()
                                + extra * (problem.actions().contact() == Contact.DRAG ? SWING : 1)))
                .tolerance(Math.max(problem.tolerance() / 2, problem.tolerance() - END_ERROR))
                .build();
    }

    /** An object that is dragged behind the robot falls into line. One that is shoved ahead of it jackknifes. */
    private static World pulledOnly(World world) {
        World pulled = world;
        for (Obstacle object : world.movables()) {
            if (object.handling() == Handling.PUSH_OR_PULL) {
                pulled = pulled.with(
                        object.toBuilder().handling(Handling.PULL_ONLY).build());
            }
        }
        return pulled;
    }

    /** The gap that a walk keeps with a share of the margin. */
    double gap(Robot robot, double share) {
        return robot.clearance() + share * margin;
    }

    /** The problem of walking, with all objects fixed, and the whole gap as part of the outline. */
    Problem forWalking(Problem problem, double share) {
        World world = problem.world();
        for (Obstacle object : problem.world().movables()) {
            world = world.with(object.toBuilder().stuck(true).build());
        }
        Problem walk = problem.toBuilder()
                .world(world)
                .clearTargets()
                .robot(slower(problem.robot(), Math.min(1, 2 * share)).withClearance(0))
                .tolerance(Math.max(problem.tolerance() / 10, problem.tolerance() - END_ERROR))
                .to(problem.start());
        return new SafetyMargin(gap(problem.robot(), share), Map.of()).forWalking(walk);
    }

    private Robot slower(Robot robot, double share) {
        return robot.withSpeed(SPEED * robot.speed())
                .withTurnRate(EFFORT * robot.turnRate())
                .withAcceleration(EFFORT * robot.acceleration())
                .withTurnAcceleration(EFFORT * robot.turnAcceleration())
                .withTurningRadius(robot.turningRadius() * (1 + share * WIDER));
    }
}
