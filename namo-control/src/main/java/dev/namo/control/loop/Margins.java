package dev.namo.control.loop;

import dev.namo.api.Budget;
import dev.namo.api.Contact;
import dev.namo.api.Handling;
import dev.namo.api.Obstacle;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.internal.SafetyMargin;
import dev.namo.geometry.collision.Collider;
import java.util.List;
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
    private static final double END_ERROR = 0.08;

    /** A dragged object swings as its friction has it, which a plan can only guess, so it gets this many margins. */
    static final double SWING = 3;

    /** A margin is worth a plan that is this many times as dear, and these metres more. */
    private static final double WORTH = 1.25;

    private static final double WORTH_METRES = 3;

    /** Without prices, to line up with an object and back off from it counts as these metres. */
    private static final double HANDLING = 3;

    /** A robot that is seen inside something by up to this share of its half width may drive out. */
    private static final double DEEPEST = 0.8;

    private final double margin;

    Margins(double margin) {
        this.margin = margin;
    }

    /** What some steps of a problem cost, in metres of driving. */
    static double metres(Problem problem, List<Step> steps) {
        if (problem.prices().isPresent() && problem.costs().metre() > 0) {
            return problem.costs().of(steps) / problem.costs().metre();
        }
        return steps.stream()
                .mapToDouble(step -> step.length() + (step.isWalk() ? 0 : HANDLING))
                .sum();
    }

    /** Whether a plan with a wider margin is worth what it costs beyond another. */
    static boolean isWorthIt(double safer, double tighter) {
        return safer <= WORTH * tighter + WORTH_METRES;
    }

    /** The robot is never really inside anything. If it seems to be, the pose or an outline is off. */
    static Problem forgivingTheStart(Problem problem) {
        Collider collider = new Collider(problem, Budget.unlimited().start());
        return collider.robotJammedIn() == Collider.NOTHING
                ? problem
                : problem.toBuilder()
                        .overlap(Math.max(
                                problem.overlap(), DEEPEST * collider.robot().halfWidth()))
                        .build();
    }

    /** The problem of following a given plan, which only leaves some of the robot's limits for feedback. */
    Problem forFollowing(Problem problem) {
        return problem.toBuilder().robot(slower(problem.robot(), 0)).build();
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
