package dev.namo.examples.properties;

import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import java.util.ArrayList;
import java.util.List;

/**
 * A problem that is known to have a plan: random moves that the validator accepts, with the goal and the targets put
 * where they end. No planner takes part, so the moves may deepen an overlap, graze walls and fit gaps exactly.
 */
record Witness(Problem problem, List<Step> steps) {
    private static final int TRIES = 24;

    /** A witness in the world of a problem, with its robot and settings. */
    static Witness in(Problem scene, Dice dice) {
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < TRIES; i++) {
            Plan plan = Plan.of(scene.world(), scene.start(), steps);
            Pose robot = steps.isEmpty()
                    ? scene.start()
                    : steps.get(steps.size() - 1).end();
            addLongest(scene, steps, robot, move(scene, robot, plan.finalWorld(), dice), plan.finalWorld(), dice);
        }
        Pose end = steps.isEmpty() ? scene.start() : steps.get(steps.size() - 1).end();
        Plan plan = Plan.of(scene.world(), scene.start(), steps);
        Problem.Builder problem = scene.toBuilder().clearTargets();
        List<String> ids = new ArrayList<>();
        for (Obstacle object : plan.finalWorld().movables()) {
            if (plan.movedObjects().contains(object.id()) ? !dice.oneIn(4) : dice.oneIn(4)) {
                problem.target(object.id(), near(object.pose(), scene.tolerance(), dice));
                ids.add(object.id());
            }
        }
        if (dice.oneIn(3)) {
            problem.interchangeable(ids);
        }
        return new Witness(
                dice.oneIn(5)
                        ? problem.to(GoalRegion.near(end.position(), dice.oneOf(0.0, 0.3)))
                        : problem.to(near(end, scene.tolerance(), dice)),
                steps);
    }

    /** A goal that a pose only just meets. */
    private static Goal near(Pose pose, double tolerance, Dice dice) {
        Point place = pose.withHeading(dice.heading()).toWorld(Point.of(dice.oneOf(0.0, tolerance), 0));
        double heading = pose.heading() + dice.oneOf(0.0, 0.99, -0.99) * Goal.HEADING_TOLERANCE;
        return dice.oneIn(2) ? Goal.at(place.x(), place.y()) : Goal.at(Pose.of(place.x(), place.y(), heading));
    }

    /** Where to try to go: along an axis or the heading, toward an object, or round on the spot. */
    private static Pose move(Problem scene, Pose robot, World world, Dice dice) {
        boolean onTiles = scene.robot().step().isPresent();
        boolean sideways = scene.robot().drive() == Drive.HOLONOMIC;
        if (!onTiles && dice.oneIn(4)) {
            return robot.withHeading(dice.heading());
        }
        double direction = (sideways ? 0 : robot.heading()) + dice.below(2) * Math.PI;
        direction += sideways && dice.oneIn(2) ? Math.PI / 2 : 0;
        if (sideways && !onTiles && !world.movables().isEmpty() && dice.oneIn(3)) {
            direction = robot.bearingTo(dice.among(world.movables()).pose());
        }
        double length = onTiles ? 1 + dice.below(2) : dice.length(0.1, 3);
        return Pose.of(
                robot.x() + length * Math.cos(direction), robot.y() + length * Math.sin(direction), robot.heading());
    }

    /** Adds as much of a move as is valid, with the nearest object in hand if it may be. */
    private static void addLongest(Problem scene, List<Step> steps, Pose from, Pose to, World world, Dice dice) {
        Obstacle nearest = null;
        for (Obstacle object : world.movables()) {
            if (nearest == null || gap(from, object, world) < gap(from, nearest, world)) {
                nearest = object;
            }
        }
        boolean holds = nearest != null
                && gap(from, nearest, world)
                        < scene.robot().radius() + scene.robot().reach()
                && !dice.oneIn(3);
        Step longest = null;
        double share = 1;
        for (double change = 0.5; change > 0.01 && share <= 1; change /= 2) {
            Pose end = from.toward(to, share);
            Step step = holds
                    ? Step.manipulation(
                            List.of(from, end),
                            nearest.id(),
                            List.of(nearest.pose(), end.toWorld(from.toLocal(nearest.pose()))))
                    : Step.walk(List.of(from, end));
            steps.add(step);
            boolean valid = PlanValidator.checkSteps(scene, steps).isEmpty();
            steps.remove(steps.size() - 1);
            longest = valid ? step : longest;
            share += valid ? change : -change;
        }
        if (longest != null) {
            steps.add(longest);
        }
    }

    private static double gap(Pose robot, Obstacle object, World world) {
        return GoalRegion.near(object.id(), 0).distanceFrom(robot.position(), world);
    }
}
