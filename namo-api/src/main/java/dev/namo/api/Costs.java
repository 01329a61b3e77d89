package dev.namo.api;

import dev.namo.api.internal.PortableMath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A problem's {@link Objective} together with its robot, terrain, doors and placement cost. Every search and every
 * comparison of plans asks this, and a planner of your own should too. {@link Problem#costs} gives it.
 */
public final class Costs {
    private final Objective objective;
    private final Robot robot;
    private final World world;
    private final PlacementCost placementCost;
    private final @Nullable Ground ground;

    Costs(Problem problem) {
        objective = problem.objective();
        robot = problem.robot();
        world = problem.world();
        placementCost = problem.placementCost();
        ground = problem.terrain().isEmpty() && problem.doors().isEmpty()
                ? null
                : new Ground(problem.terrain(), problem.doors());
    }

    /** The least that a metre of the robot's way can cost. */
    public double metre() {
        return checked("a metre", objective.metre());
    }

    /** The same, but never quite 0, so that a search can measure in metres and prefers the shorter of two free ways. */
    public double unit() {
        return Math.max(metre(), 1e-6);
    }

    /** Whether moving the robot costs the same in every place, so that a search may work each motion out once. */
    public boolean isUniform() {
        return ground == null && objective.isUniform();
    }

    /** Whether an obstacle's own {@link #move}, without the robot's, is known to cost the same in every place. */
    public boolean isUniform(Obstacle obstacle) {
        return objective.isUniform() && obstacle.hasUniformWork();
    }

    /** Whether plans are ranked by their objects, then their work, then their walking, with no trade between those. */
    public boolean countsObjectsFirst() {
        return objective.countsObjectsFirst();
    }

    /** The robot's move between two poses, loaded or not, without any stop. */
    public double travel(Pose from, Pose to) {
        double metres = ground == null ? from.distanceTo(to) : ground.metres(from, to);
        return checked("a move of the robot", objective.metre() * metres + drive(from, to));
    }

    private double drive(Pose from, Pose to) {
        int pieces = objective.isUniform() ? 1 : pieces(from, to);
        double cost = 0;
        Pose last = from;
        for (int piece = 1; piece <= pieces; piece++) {
            Pose next = piece == pieces ? to : from.toward(to, (double) piece / pieces);
            cost += objective.drive(robot, last, next);
            last = next;
        }
        return cost;
    }

    /**
     * The number of short moves that a long one is cut into. An objective is promised short moves, so that one which
     * looks at their ends alone misses no part of the way.
     */
    private int pieces(Pose from, Pose to) {
        if (robot.step().isPresent()) {
            double longerSide = Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y()));
            return (int) Math.max(1, PortableMath.rint(longerSide / robot.step().getAsDouble()));
        }
        return (int) Math.max(1, Math.ceil(from.distanceTo(to) / robot.radius()));
    }

    /** A change of gear. It is free unless it stops a differential drive. */
    public double change(Gear from, Gear to) {
        return robot.drive() == Drive.DIFFERENTIAL && from.stopsFor(to) ? checked("a stop", objective.stop()) : 0;
    }

    /** The robot's way through some poses from rest, with its stops. */
    public double travel(List<Pose> poses) {
        double cost = 0;
        Gear gear = Gear.NEUTRAL;
        for (int i = 1; i < poses.size(); i++) {
            Gear next = robot.drive() == Drive.DIFFERENTIAL ? gear.then(poses.get(i - 1), poses.get(i)) : gear;
            cost += travel(poses.get(i - 1), poses.get(i)) + change(gear, next);
            gear = next;
        }
        return cost;
    }

    /**
     * Whether a plan may move an obstacle: it is not stuck, not over the payload, and not forbidden by the objective.
     */
    public boolean canMove(Obstacle obstacle) {
        return !obstacle.isStuck() && obstacle.mass() <= robot.payload() && Double.isFinite(object(obstacle));
    }

    /** Moving an obstacle at all, once in a plan. */
    public double object(Obstacle obstacle) {
        return checked("an object", objective.object(obstacle));
    }

    /** A step in which the robot holds an obstacle. */
    public double hold(Obstacle obstacle) {
        return checked("a hold", objective.hold(obstacle));
    }

    /** An obstacle's straight move between two poses, however long, at its own {@linkplain Obstacle#work work}. */
    public double move(Obstacle obstacle, Pose from, Pose to) {
        int pieces = isUniform(obstacle) ? 1 : pieces(from, to);
        double cost = 0;
        Pose last = from;
        for (int piece = 1; piece <= pieces; piece++) {
            Pose next = piece == pieces ? to : from.toward(to, (double) piece / pieces);
            cost += move(obstacle, last, next, obstacle.work(last, next));
            last = next;
        }
        return cost;
    }

    /** A short move at some other measure of its work, such as a {@link Motion}'s cost. */
    public double move(Obstacle obstacle, Pose from, Pose to, double work) {
        return checked("a move of an object", objective.move(obstacle, from, to, work));
    }

    /** Leaving an obstacle at a pose, which is infinite where the placement cost forbids it. */
    public double placement(Obstacle obstacle, Pose pose) {
        if (placementCost.equals(PlacementCost.NONE)) {
            return 0;
        }
        Obstacle placed = obstacle.at(pose);
        double cost = placementCost.of(world, placed);
        if (!(cost >= 0)) {
            throw new IllegalArgumentException(
                    "a placement cost must be zero or more, but is " + cost + " for " + placed);
        }
        return Double.isInfinite(cost) ? cost : checked("work", objective.work()) * cost;
    }

    /** The cost of a plan. Under {@link Objective#fewestObjects} it serves only to compare plans. */
    public double of(Plan plan) {
        return of(plan.steps());
    }

    /** The cost of some steps from the problem's start. */
    public double of(List<Step> steps) {
        double cost = 0;
        List<Pose> robotPath = new ArrayList<>();
        Map<String, Obstacle> moved = new HashMap<>();
        for (Step step : steps) {
            robotPath.addAll(step.robot());
            for (int k = 0; k < step.moved().size(); k++) {
                Step.Move move = step.moved().get(k);
                Obstacle obstacle = moved.get(move.id());
                if (obstacle == null) {
                    obstacle = world.movable(move.id());
                    moved.put(move.id(), obstacle);
                    cost += object(obstacle);
                }
                cost += (k == 0 ? hold(obstacle) : 0) + placement(obstacle, move.end());
                for (int i = 1; i < move.path().size(); i++) {
                    cost += move(obstacle, move.path().get(i - 1), move.path().get(i));
                }
            }
        }
        return cost + travel(robotPath);
    }

    private double checked(String what, double cost) {
        if (!(cost >= 0)) {
            throw new IllegalArgumentException(
                    "the cost of " + what + " must be zero or more, but is " + cost + " under " + objective);
        }
        return cost;
    }
}
