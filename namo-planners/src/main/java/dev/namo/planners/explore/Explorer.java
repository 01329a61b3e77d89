package dev.namo.planners.explore;

import dev.namo.api.ActionSpace;
import dev.namo.api.Bounds;
import dev.namo.api.Goal;
import dev.namo.api.Objective;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Status;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.planners.explore.internal.InternalMap;
import dev.namo.planners.explore.internal.Optimizations;
import dev.namo.planners.explore.internal.TripSettings;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The planner of Wu, Levihn and Stilman, <i>Navigation Among Movable Obstacles in Unknown Environments</i> (2010). It
 * is an immutable set of settings, which starts a {@link Navigator} for each trip.
 *
 * <p><b>Guarantee.</b> Each plan is the cheapest, on a grid of a quarter of the robot's width, that moves at most one
 * object in one straight line, if all is free but the {@linkplain Navigator#belief belief}. When there is no such plan
 * the belief goes to {@code auto}. Every trip ends, but a robot that can only push may have shut itself in by then.
 *
 * <p><b>Cost.</b> A plan floods the part of the grid that a cheaper way could cross, a little more for each object that
 * is evaluated, and takes an A* search for each push that is not pruned.
 */
public final class Explorer {
    private static final Prices DEFAULT_PRICES = prices(1, 2);
    private static final double DEFAULT_CAUTION = 10;

    private final Set<Optimization> optimizations;
    private final @Nullable Prices costs;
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

    private Explorer(Set<Optimization> optimizations, @Nullable Prices costs, double caution, double sensorError) {
        this.optimizations = optimizations;
        this.costs = costs;
        this.caution = caution;
        this.sensorError = sensorError;
    }

    /** Algorithms 1 and 2: at each discovery, try every push of every object. */
    public static Explorer baseline() {
        return new Explorer(Set.of(), null, DEFAULT_CAUTION, 0);
    }

    /** Algorithms 3 and 4. From the same belief its plan costs what the baseline's does. */
    public static Explorer optimized() {
        return new Explorer(Set.of(Optimization.values()), null, DEFAULT_CAUTION, 0);
    }

    /** This explorer with an optimization switched off. */
    public Explorer without(Optimization optimization) {
        Objects.requireNonNull(optimization, "optimization");
        Set<Optimization> rest =
                optimizations.stream().filter(it -> it != optimization).collect(Collectors.toUnmodifiableSet());
        return new Explorer(rest, costs, caution, sensorError);
    }

    /**
     * This explorer with costs for a metre walked and a metre pushed or carried, for a problem that has no objective of
     * its own. A metre pushed never costs less than a metre walked. By default 1 and 2.
     *
     * @deprecated Give the problem {@link Prices}, which every planner honours. The explorer takes each object to weigh
     *     10 kg, so the same costs are {@code Prices.perMetre(walk).withWork((push - walk) / 10)}.
     */
    @Deprecated
    public Explorer withCosts(double walk, double push) {
        if (!(walk > 0 && push > 0 && Double.isFinite(walk + push))) {
            throw new IllegalArgumentException(
                    "the costs of walking and pushing must be positive and finite, but are " + walk + " and " + push);
        }
        return new Explorer(optimizations, prices(walk, push), caution, sensorError);
    }

    private static Prices prices(double walk, double push) {
        return Prices.perMetre(walk).withWork(Math.max(0, push - walk) / TripSettings.ASSUMED_MASS);
    }

    /**
     * This explorer with another cost for a push that shuts off some of the floor and cannot be undone. Any other push
     * that cannot be undone costs half of it. By default 10. At 0, as in the paper, the robot does not look before
     * such a push either, nor take a half-seen object for a rectangle. A robot that can pull never pays it.
     */
    public Explorer withCaution(double cost) {
        return new Explorer(optimizations, costs, notNegative("caution", cost), sensorError);
    }

    /**
     * This explorer for a sensor whose sightings may be off by some metres. By default 0, which suits the {@link
     * Simulator}. A real sensor needs it, or each sighting of one face is taken for a new face. With an error, no trip
     * ends as {@link Status#UNREACHABLE}, since nothing can be proved.
     */
    public Explorer withSensorError(double metres) {
        return new Explorer(optimizations, costs, caution, notNegative("the sensor's error", metres));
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
        return start(Problem.in(World.builder().bounds(bounds).build())
                .robot(robot)
                .actions(actions)
                .tolerance(tolerance)
                .from((bounds.minX() + bounds.maxX()) / 2, (bounds.minY() + bounds.maxY()) / 2)
                .to(goal));
    }

    /**
     * Starts a problem's trip. Of its world the navigator is given the bounds alone; it knows the terrain, the doors
     * and the zones to keep out of. It minimises the problem's objective, if that has one of its own, and takes every
     * object to weigh 10 kg.
     *
     * @throws UnsupportedProblemException for a setting that it cannot honour, which the message names, or if the
     * problem has an objective and this explorer {@linkplain #withCosts costs}
     */
    public Navigator start(Problem problem) {
        TripSettings trip = settingsFor(problem);
        return new Navigator(optimizations(), trip, new InternalMap(trip));
    }

    TripSettings settingsFor(Problem problem) {
        boolean hasOwnObjective = !problem.costs().countsObjectsFirst();
        if (hasOwnObjective && costs != null) {
            throw new UnsupportedProblemException("exploring minimises one objective, but this problem has its own"
                    + " and the explorer was given withCosts; leave one out");
        }
        Objective objective = hasOwnObjective ? problem.objective() : Objects.requireNonNullElse(costs, DEFAULT_PRICES);
        return TripSettings.of(problem, objective, sensorError, caution);
    }

    Optimizations optimizations() {
        return new Optimizations(
                optimizations.contains(Optimization.TRIGGER),
                optimizations.contains(Optimization.SEARCH_LIMIT),
                optimizations.contains(Optimization.CANDIDATE_LIST));
    }

    /** {@code baseline} with no optimization, and {@code optimized} with any. */
    @Override
    public String toString() {
        return optimizations.isEmpty() ? "baseline" : "optimized";
    }
}
