package dev.namo.planners.explore;

import dev.namo.api.ActionSpace;
import dev.namo.api.Bounds;
import dev.namo.api.Goal;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Status;
import dev.namo.api.UnsupportedProblemException;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The planner of Wu, Levihn and Stilman, <i>Navigation Among Movable Obstacles in Unknown Environments</i> (2010). It
 * is an immutable set of settings, which starts a {@link Navigator} for each trip.
 *
 * <p><b>Guarantee.</b> Each plan is the cheapest, on a grid of a quarter of the robot's width, that moves at most one
 * object in one straight line, if all that is unseen is free. When there is no such plan the belief goes to {@code
 * auto}. Every trip ends, but a robot that can only push may have shut itself in by then.
 *
 * <p><b>Cost.</b> A plan takes two passes over the grid, part of one for each object that is evaluated, and an A*
 * search for each push that is not pruned.
 */
public final class Explorer {
    private static final double DEFAULT_PUSH_COST = 2;
    private static final double DEFAULT_CAUTION = 10;

    private final Set<Optimization> optimizations;
    private final double walkCost;
    private final double pushCost;
    private final double caution;
    private final double sensorError;

    /** The paper's three savings. Each has a counter in {@link Navigator#stats}. */
    public enum Optimization {
        /** Plan again only when the plan is blocked, not at each discovery: {@code replans}, of {@code decisions}. */
        TRIGGER,
        /** Search for the way on only after a push that opens it and could be the cheapest: {@code searches}. */
        SEARCH_LIMIT,
        /** Skip actions whose stored lower bound is too high: {@code evaluations}, of {@code candidates}. */
        CANDIDATE_LIST
    }

    private Explorer(
            Set<Optimization> optimizations, double walkCost, double pushCost, double caution, double sensorError) {
        this.optimizations = optimizations;
        this.walkCost = walkCost;
        this.pushCost = pushCost;
        this.caution = caution;
        this.sensorError = sensorError;
    }

    /** Algorithms 1 and 2: at each discovery, try every push of every object. */
    public static Explorer baseline() {
        return new Explorer(Set.of(), 1, DEFAULT_PUSH_COST, DEFAULT_CAUTION, 0);
    }

    /** Algorithms 3 and 4. From the same belief its plan costs what the baseline's does. */
    public static Explorer optimized() {
        return new Explorer(Set.of(Optimization.values()), 1, DEFAULT_PUSH_COST, DEFAULT_CAUTION, 0);
    }

    /** This explorer with an optimization switched off. */
    public Explorer without(Optimization optimization) {
        Objects.requireNonNull(optimization, "optimization");
        Set<Optimization> rest =
                optimizations.stream().filter(it -> it != optimization).collect(Collectors.toUnmodifiableSet());
        return new Explorer(rest, walkCost, pushCost, caution, sensorError);
    }

    /** This explorer with other costs for a metre walked and a metre pushed or carried. By default 1 and 2. */
    public Explorer withCosts(double walk, double push) {
        if (!(walk > 0 && push > 0 && Double.isFinite(walk + push))) {
            throw new IllegalArgumentException(
                    "the costs of walking and pushing must be positive and finite, but are " + walk + " and " + push);
        }
        return new Explorer(optimizations, walk, push, caution, sensorError);
    }

    /**
     * This explorer with another cost for a push that shuts off some of the floor and cannot be undone. By default 10.
     * At 0 the robot does not look before such a push either, as in the paper. A robot that can pull never pays it.
     */
    public Explorer withCaution(double cost) {
        return new Explorer(optimizations, walkCost, pushCost, notNegative("caution", cost), sensorError);
    }

    /**
     * This explorer for a sensor whose sightings may be off by some metres. By default 0, which suits the {@link
     * Simulator}. A real sensor needs it, or each sighting of one face is taken for a new face. With an error, no trip
     * ends as {@link Status#UNREACHABLE}, since nothing can be proved.
     */
    public Explorer withSensorError(double metres) {
        return new Explorer(optimizations, walkCost, pushCost, caution, notNegative("the sensor's error", metres));
    }

    private static double notNegative(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " must be finite and not negative, but is " + value);
        }
        return value;
    }

    /**
     * Starts a trip, knowing nothing of the world but its bounds.
     *
     * @param tolerance how far from the goal the robot may end, in metres
     * @throws UnsupportedProblemException if the action space is one of your own whose holds are not rigid
     */
    public Navigator start(Bounds bounds, Robot robot, ActionSpace actions, Goal goal, double tolerance) {
        Objects.requireNonNull(goal, "goal");
        return start(Mission.of(bounds, robot, actions, goal, notNegative("tolerance", tolerance), sensorError));
    }

    /**
     * Starts a problem's trip. Of its world the navigator is given the bounds alone, and it chooses its own resolution.
     *
     * @throws UnsupportedProblemException if objects have targets, if the problem has a say in where they are left
     *     (zones to keep clear, a placement cost or a limit on intrusion), or as the other {@code start} does
     */
    public Navigator start(Problem problem) {
        Goal goal = Mission.goalOf(problem);
        Bounds bounds = problem.world().bounds();
        return start(Mission.of(bounds, problem.robot(), problem.actions(), goal, problem.tolerance(), sensorError)
                .withSeed(problem.seed()));
    }

    private Navigator start(Mission mission) {
        return new Navigator(this, mission, new Belief(mission));
    }

    boolean uses(Optimization optimization) {
        return optimizations.contains(optimization);
    }

    double walkCost() {
        return walkCost;
    }

    double pushCost() {
        return pushCost;
    }

    /** What a metre costs at least, however it is covered. */
    double leastCost() {
        return Math.min(walkCost, pushCost);
    }

    double caution() {
        return caution;
    }

    /** {@code baseline} with no optimization, and {@code optimized} with any. */
    @Override
    public String toString() {
        return optimizations.isEmpty() ? "baseline" : "optimized";
    }
}
