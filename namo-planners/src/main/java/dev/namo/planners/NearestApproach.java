package dev.namo.planners;

import dev.namo.api.Goal;
import dev.namo.api.Meter;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.path.Anchor;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.GoalSamples;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Delegation;
import dev.namo.planners.search.Level;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Finds a partial plan for free motion, in two phases.
 *
 * <ol>
 *   <li>It floods the grid's regions, nearest to the goal first. That gives the places nearest to the goal that the
 *       robot could get to by moving no object, at most one, at most two, and so on.
 *   <li>It plans to each set of places that is nearer than those with fewer objects: to the plain walk's first, and
 *       then from the nearest outwards. The planner takes the cheapest place of a set.
 * </ol>
 *
 * <p>The flood is no route search like the keyhole planners' own. It has no end to reach and measures no lengths, and
 * it needs an answer for every number of objects.
 */
final class NearestApproach {
    /** The regions that are looked at. More find a way round that leads farther off first. */
    private static final int MOST_REGIONS = 20_000;

    /** The expansions for the plan to one place. */
    private static final int FOR_A_PLACE = 60_000;

    private static final int REGIONS_IN_A_STEP = 8;

    private final Planner planner;
    private final Problem problem;
    private final Meter meter;

    /** By the number of movables entered on the way. */
    private final NavigableMap<Integer, NearestPlaces> nearest = new TreeMap<>();

    private final List<Reached> reached = new ArrayList<>();
    private final Frontier frontier = new Frontier();
    private final Map<Region, Integer> fewest = new HashMap<>();
    private int regions;
    private List<Step> best = List.of();

    /** The distance that other steps must beat. */
    private double toBeat;

    private record Reached(Region region, int entered) {}

    NearestApproach(Planner planner, Problem problem, Meter meter) {
        this.planner = planner;
        this.problem = problem;
        this.meter = meter;
        toBeat = GoalSamples.distance(problem, problem.start().position());
    }

    /** The steps to the nearest place that the planner has got to so far. */
    List<Step> steps() {
        return best;
    }

    /** The task of searching. */
    Task<?> task() {
        Level level = Level.flat(problem, 0);
        FreeFloor floor = new FreeFloor(problem, level.grid(), level.standIn(), 0, meter);
        for (Anchor anchor : floor.anchors().relaxed(problem.start())) {
            frontier.push(0, reached.size());
            reached.add(new Reached(anchor.region(), anchor.blockers().length));
        }
        return flood(floor.grid()).thenDo(flooded -> planForEach(places().iterator()));
    }

    private Task<?> planForEach(Iterator<List<Point>> sets) {
        while (sets.hasNext()) {
            List<Point> places = sets.next();
            if (GoalSamples.distance(problem, places.get(0)) < toBeat) {
                return Delegation.start(planner, to(places, problem), FOR_A_PLACE, meter)
                        .thenDo(outcome -> {
                            keepIfNearer(outcome);
                            return planForEach(sets);
                        });
            }
        }
        return Task.nothing();
    }

    private void keepIfNearer(Outcome outcome) {
        if (outcome instanceof Outcome.Solved solved) {
            double left = GoalSamples.distance(problem, solved.plan().end().position());
            if (left < toBeat) {
                best = solved.plan().steps();
                // Moving more furniture is not worth a gain of less than this.
                toBeat = left - problem.robot().radius();
            }
        }
    }

    /** A disc that stands in for a polygon fits where that does not. */
    private static Problem to(List<Point> places, Problem problem) {
        List<Goal> goals =
                places.stream().map(place -> Goal.at(place.x(), place.y())).toList();
        Robot robot = problem.robot();
        return problem.toBuilder()
                .clearTargets()
                .tolerance(
                        robot.footprint().isEmpty() && robot.turningRadius() == 0
                                ? Problem.DEFAULT_TOLERANCE
                                : robot.radius())
                .toAnyOf(goals, List.of());
    }

    private List<List<Point>> places() {
        List<List<Point>> choices = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (NearestPlaces places : nearest.values()) {
            if (places.least() < least) {
                least = places.least();
                choices.add(Math.min(1, choices.size()), places.localMinima());
            }
        }
        return choices;
    }

    private Task<?> flood(Grid grid) {
        return Task.later(() -> {
            for (int i = 0; i < REGIONS_IN_A_STEP && !frontier.isEmpty(); i++) {
                expand(reached.get(frontier.pop()), grid);
            }
            return frontier.isEmpty() || regions >= MOST_REGIONS ? Task.nothing() : flood(grid);
        });
    }

    private void expand(Reached at, Grid grid) {
        if (at.entered() >= fewest.getOrDefault(at.region(), Integer.MAX_VALUE)) {
            return;
        }
        fewest.put(at.region(), at.entered());
        meter.expand();
        regions++;
        note(at, grid.lattice());
        spread(at, grid.freeNeighbours(at.region()), grid.lattice());
        spread(at, grid.coveredNeighbours(at.region()), grid.lattice());
    }

    private void spread(Reached from, Region[] neighbours, Lattice lattice) {
        for (Region next : neighbours) {
            int entered = from.entered();
            for (int movable : next.cover()) {
                if (!from.region().isCoveredBy(movable)) {
                    entered++;
                }
            }
            frontier.push(distance(next.middle(), lattice) + entered * span(lattice), reached.size());
            reached.add(new Reached(next, entered));
        }
    }

    private void note(Reached at, Lattice lattice) {
        NearestPlaces places = nearest.computeIfAbsent(at.entered(), entered -> new NearestPlaces(lattice.cell()));
        if (places.takes(distance(at.region().middle(), lattice) - span(lattice))) {
            // Each node of the rim is measured once, and so offered.
            at.region().leastOnRim(node -> {
                double distance = distance(node, lattice);
                places.offer(lattice.pose(node).position(), distance);
                return distance;
            });
        }
    }

    /** The most that two nodes of a region lie apart. */
    private static double span(Lattice lattice) {
        return Math.sqrt(2) * Long.SIZE * lattice.cell();
    }

    private double distance(long node, Lattice lattice) {
        return GoalSamples.distance(problem, lattice.pose(node).position());
    }
}
