package dev.namo.planners;

import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Goal;
import dev.namo.api.Meter;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.GridTooLargeException;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.path.Anchor;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.GoalSamples;
import dev.namo.geometry.search.Frontier;
import dev.namo.planners.search.Delegation;
import dev.namo.planners.search.Level;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Finds a partial plan for free motion. The grid's regions are searched, nearest to the goal first, for the places that
 * the robot could get to by moving no object, at most one, at most two, and so on. Each that is nearer than those
 * before is then planned for as a goal of its own, the plain walk first and then the nearest. Places that the grid
 * cannot tell apart by their distance are one set of goals, so that the planner takes the cheapest to get to.
 */
final class NearestApproach {
    /** The regions that are looked at. More find a way round that leads farther off first. */
    private static final int MOST_REGIONS = 20_000;

    /** The expansions for the plan to one place. */
    private static final int FOR_A_PLACE = 60_000;

    private final Problem problem;
    private final Meter meter;
    private final FreeFloor floor;

    /** By the number of movables entered on the way. */
    private final NavigableMap<Integer, NearestPlaces> nearest = new TreeMap<>();

    private record Reached(Region region, int entered) {}

    private NearestApproach(Problem problem, Meter meter) {
        this.problem = problem;
        this.meter = meter;
        Level level = Level.flat(problem, 0);
        floor = new FreeFloor(problem, level.grid(), level.standIn(), 0, meter);
    }

    /** The steps to the nearest place that a planner gets to before the budget ends. */
    static List<Step> steps(Planner planner, Problem problem, Meter meter) {
        List<Step> best = List.of();
        try {
            List<List<Point>> choices = new NearestApproach(problem, meter).places();
            double least = GoalSamples.distance(problem, problem.start().position());
            for (List<Point> places : choices) {
                if (GoalSamples.distance(problem, places.get(0)) < least
                        && Delegation.plan(planner, to(places, problem), FOR_A_PLACE, meter)
                                instanceof Outcome.Solved solved) {
                    double left =
                            GoalSamples.distance(problem, solved.plan().end().position());
                    if (left < least) {
                        best = solved.plan().steps();
                        // Moving more furniture is not worth a gain of less than this.
                        least = left - problem.robot().radius();
                    }
                }
            }
            return best;
        } catch (BudgetExhaustedException | GridTooLargeException e) {
            return best;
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
        flood();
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

    private void flood() {
        Grid grid = floor.grid();
        List<Reached> reached = new ArrayList<>();
        Frontier frontier = new Frontier();
        for (Anchor anchor : floor.anchors().relaxed(problem.start())) {
            frontier.push(0, reached.size());
            reached.add(new Reached(anchor.region(), anchor.blockers().length));
        }
        Map<Region, Integer> fewest = new HashMap<>();
        for (int count = 0; count < MOST_REGIONS && !frontier.isEmpty(); ) {
            Reached at = reached.get(frontier.pop());
            if (at.entered() < fewest.getOrDefault(at.region(), Integer.MAX_VALUE)) {
                fewest.put(at.region(), at.entered());
                meter.expand();
                count++;
                note(at);
                for (Region[] around : List.of(grid.freeNeighbours(at.region()), grid.coveredNeighbours(at.region()))) {
                    for (Region next : around) {
                        int entered = at.entered();
                        for (int movable : next.cover()) {
                            entered += at.region().isCoveredBy(movable) ? 0 : 1;
                        }
                        frontier.push(distance(next.middle()) + entered * span(), reached.size());
                        reached.add(new Reached(next, entered));
                    }
                }
            }
        }
    }

    private void note(Reached at) {
        NearestPlaces places = nearest.computeIfAbsent(
                at.entered(), entered -> new NearestPlaces(floor.lattice().cell()));
        if (places.takes(distance(at.region().middle()) - span())) {
            // Each node of the rim is measured once, and so offered.
            at.region().leastOnRim(node -> {
                double distance = distance(node);
                places.offer(floor.lattice().pose(node).position(), distance);
                return distance;
            });
        }
    }

    /** The most that two nodes of a region lie apart. */
    private double span() {
        return Math.sqrt(2) * Long.SIZE * floor.lattice().cell();
    }

    private double distance(long node) {
        return GoalSamples.distance(problem, floor.lattice().pose(node).position());
    }
}
