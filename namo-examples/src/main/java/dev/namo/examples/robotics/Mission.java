package dev.namo.examples.robotics;

import dev.namo.api.Budget;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Stands in for the rest of a robot's software, so that {@link Delivery} runs on any map. */
record Mission(Pose start, Pose goal, List<Detection> detections) {
    private static final int PLACES = 20;
    private static final int MOST_DRAWS = 100_000;
    private static final double SHORTEST_TRIP = 4;
    /** The start and the goal have this much free floor to each side. */
    private static final double ROOM = 0.8;

    /** Furniture that fits into this disc fits anywhere along the disc's route. */
    private static final Robot PROBE = Robot.disc(0.35);

    /** A box that a detector has found. */
    record Detection(String id, Pose pose, double length, double width) {}

    /** A long trip, with a piece of furniture at the narrowest place of each half. */
    static Mission madeUpFor(OccupancyMap map) {
        Plan trip = longTrip(map);
        return new Mission(
                trip.start(),
                trip.end(),
                List.of(
                        new Detection("chair", narrowest(map, trip, 0.2, 0.45), 0.4, 0.4),
                        new Detection("cart", narrowest(map, trip, 0.55, 0.8), 0.35, 0.5)));
    }

    private static Plan longTrip(OccupancyMap map) {
        Random random = new Random(1);
        List<Point> places = Stream.generate(
                        () -> map.corner(random.nextInt(map.columns()), random.nextInt(map.rows())))
                .limit(MOST_DRAWS)
                .filter(place -> blockedAround(map, place, ROOM).findAny().isEmpty())
                .limit(PLACES)
                .toList();
        Problem.Builder trips =
                Problem.in(World.builder().map(map).build()).robot(PROBE).actions(ActionSpaces.grasp());
        return IntStream.range(1, places.size())
                .mapToObj(
                        i -> trips.from(places.get(i - 1).x(), places.get(i - 1).y())
                                .to(places.get(i).x(), places.get(i).y()))
                .map(trip -> Planners.auto().plan(trip, Budget.ofExpansions(1_000_000)))
                .filter(Outcome::isSolved)
                .map(Outcome::orElseThrow)
                .filter(trip -> trip.length() >= SHORTEST_TRIP)
                .max(Comparator.comparingDouble(Plan::length))
                .orElseThrow(() -> new IllegalArgumentException("found no room on the map for a trip of 4 m"));
    }

    private static Pose narrowest(OccupancyMap map, Plan trip, double from, double to) {
        return DoubleStream.iterate(from, progress -> progress < to, progress -> progress + 0.1 / trip.length())
                .mapToObj(progress -> {
                    Pose here = trip.at(progress).robot();
                    return here.withHeading(
                            here.bearingTo(trip.at(progress + 0.001).robot()));
                })
                .max(Comparator.comparingLong(pose -> Math.min(
                        blockedAround(map, pose.toWorld(Point.of(0, 0.6)), 0.3).count(),
                        blockedAround(map, pose.toWorld(Point.of(0, -0.6)), 0.3).count())))
                .orElseThrow();
    }

    /** The blocked cells in the square that reaches some distance to each side of a place. */
    private static IntStream blockedAround(OccupancyMap map, Point place, double distance) {
        Point local = map.origin().toLocal(place);
        int column = (int) Math.round(local.x() / map.cellSize());
        int row = (int) Math.round(local.y() / map.cellSize());
        int cells = (int) Math.ceil(distance / map.cellSize());
        int side = 2 * cells;
        return IntStream.range(0, side * side)
                .filter(i -> map.isBlocked(column - cells + i % side, row - cells + i / side));
    }
}
