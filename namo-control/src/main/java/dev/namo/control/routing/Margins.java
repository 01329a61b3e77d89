package dev.namo.control.routing;

import dev.namo.api.Budget;
import dev.namo.api.Contact;
import dev.namo.api.Handling;
import dev.namo.api.Obstacle;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.internal.SafetyMargin;
import dev.namo.control.tracking.MobileBase;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Layout;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The problems that a controller plans in, which leave room for its errors and some of the robot's limits to mend them.
 */
public final class Margins {
    /** The share of the robot's top speed that a trajectory uses. The rest is for catching up. */
    private static final double SPEED_SHARE = 0.95;

    /** A car plans with turns this much wider than its tightest, so that it can steer both ways in them. */
    private static final double EXTRA_TURNING_RADIUS = 0.25;

    /** The gap between a bumper and an object in a plan, in metres. In fact the two touch. */
    private static final double BUMPER_GAP = 0.002;

    /** Where the tolerance is wide, a plan ends this many metres inside it. */
    private static final double END_ERROR = 0.08;

    /** A dragged object swings as its friction has it, which a plan can only guess, so it gets this many margins. */
    static final double DRAG_MARGINS = 3;

    /** A wider margin is worth a plan that costs this many times as much, plus {@link #EXTRA_METRES}. */
    private static final double COST_FACTOR = 1.25;

    private static final double EXTRA_METRES = 3;

    /** Without prices, lining up with an object and backing off from it count as this many metres of driving. */
    private static final double HANDLING_METRES = 3;

    /** A body that is seen inside another by up to this share of the robot's half width may come out. */
    private static final double DEEPEST_OVERLAP = 0.8;

    private final double margin;

    public Margins(double margin) {
        this.margin = margin;
    }

    /** What some steps of a problem cost, in metres of driving. */
    static double metres(Problem problem, List<Step> steps) {
        if (problem.prices().isPresent() && problem.costs().metre() > 0) {
            return problem.costs().of(steps) / problem.costs().metre();
        }
        return steps.stream()
                .mapToDouble(step -> step.length() + (step.isWalk() ? 0 : HANDLING_METRES))
                .reduce(0, Double::sum);
    }

    /** Whether a plan with a wider margin is worth what it costs beyond another. */
    static boolean isWorthIt(double safer, double tighter) {
        return safer <= COST_FACTOR * tighter + EXTRA_METRES;
    }

    /**
     * The problem with enough overlap allowed for the robot to drive out of whatever it seems to start in. A real robot
     * is never inside anything, so its pose or an outline must be off.
     */
    public static Problem forgivingTheStart(Problem problem) {
        return forgivingIf(problem, Margins::hasJammedRobot);
    }

    /** The same for the objects too. It tests each of them, so it is only for a search that may move some. */
    static Problem forgivingAllBodies(Problem problem) {
        return forgivingIf(problem, collider -> hasJammedRobot(collider) || hasJammedObject(collider));
    }

    private static Problem forgivingIf(Problem problem, Predicate<Collider> isJammed) {
        Collider collider = new Collider(problem, Budget.unlimited().start());
        if (!isJammed.test(collider)) {
            return problem;
        }
        double overlap = DEEPEST_OVERLAP * collider.robot().halfWidth();
        return problem.toBuilder().overlap(Math.max(problem.overlap(), overlap)).build();
    }

    private static boolean hasJammedRobot(Collider collider) {
        return collider.robotJammedIn() != Collider.NOTHING;
    }

    private static boolean hasJammedObject(Collider collider) {
        Layout layout = collider.layout();
        return IntStream.range(0, layout.size())
                .anyMatch(i -> !layout.obstacle(i).isStuck() && collider.jammedIn(i) != Collider.NOTHING);
    }

    /** The problem of following a given plan, which only leaves some of the robot's limits for feedback. */
    public Problem forFollowing(Problem problem) {
        return problem.toBuilder().robot(slower(problem.robot(), 0)).build();
    }

    /** The whole problem with a share of the margin. */
    public Problem forPlanning(Problem problem, double share) {
        Contact contact = problem.actions().contact();
        Robot robot = withRoom(slower(problem.robot(), share), contact, share * margin);
        boolean pullsOnly = contact == Contact.DRAG && share == 1 && margin > 0;
        return problem.toBuilder()
                .world(pullsOnly ? pulledOnly(problem.world()) : problem.world())
                .robot(robot)
                .tolerance(Math.max(problem.tolerance() / 2, problem.tolerance() - END_ERROR))
                .build();
    }

    /** A robot that keeps some extra metres from things, and whose reach has that much to spare. */
    private static Robot withRoom(Robot robot, Contact contact, double extra) {
        double reach = contact == Contact.PUSH
                ? Math.min(BUMPER_GAP, robot.reach())
                : Math.max(robot.reach() / 2, robot.reach() - extra);
        // The robot's own margin pulls a load clear of the wall that it starts by, and leaves a polygon room to turn.
        boolean isRoundPusher = contact == Contact.PUSH && robot.footprint().isEmpty();
        double preferredGap = isRoundPusher ? 0 : extra / 2;
        double extraForLoad = contact == Contact.DRAG ? DRAG_MARGINS * extra : extra;
        return robot.withReach(reach)
                .withMargin(Math.max(robot.margin(), preferredGap))
                .withClearance(Math.max(BUMPER_GAP, robot.clearance() + extra))
                .withLoadClearance(robot.loadClearance() + extraForLoad);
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
    public double gap(Robot robot, double share) {
        return robot.clearance() + share * margin;
    }

    /** The problem of walking, with all objects fixed, and the whole gap as part of the outline. */
    public Problem forWalking(Problem problem, double share) {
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
        return robot.withSpeed(SPEED_SHARE * robot.speed())
                .withTurnRate(MobileBase.PLANNED_SHARE * robot.turnRate())
                .withAcceleration(MobileBase.PLANNED_SHARE * robot.acceleration())
                .withTurnAcceleration(MobileBase.PLANNED_SHARE * robot.turnAcceleration())
                .withTurningRadius(robot.turningRadius() * (1 + share * EXTRA_TURNING_RADIUS));
    }
}
