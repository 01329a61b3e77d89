package dev.namo.examples.physics;

import dev.namo.api.Bounds;
import dev.namo.api.Budget;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.geometry.collision.Collider;
import dev.namo.planners.Planners;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The places of a shift on a map.
 *
 * @param stations where deliveries go. The robot starts at the first
 * @param furniture pieces that stand on the ways between them, some in doors
 */
record Site(List<Point> stations, List<Obstacle> furniture) {
    private static final int STATIONS = 12;
    private static final int MOST_SITES = 6;
    private static final int MOST_DRAWS = 5000;
    private static final int MOST_MISSES = 20;

    /**
     * A station has this many metres of free floor all round, is this far from furniture, and twice as far from others.
     */
    private static final double ROOM = 0.7;

    private static final double APART = 1.5;

    /** The way to a station from the first is at most this many metres long, and wide enough for this disc. */
    private static final double FARTHEST = 25;

    private static final Robot PROBE = Robot.disc(0.4);

    /** There is a piece of furniture for each of these metres of the mean way between two stations. */
    private static final double METRES_PER_PIECE = 1.2;

    /**
     * Up to half of the pieces stand in doors: with walls about these metres to each side, and at most this angle
     * askew.
     */
    private static final double NARROW = 0.5;

    private static final double ASKEW = 0.3;

    private static final Budget BUDGET = Budget.ofExpansions(15_000);

    /** A plan, if the robot stands clear and one is found within a budget. */
    static Optional<Plan> plan(Problem problem, Budget budget) {
        if (!standsClear(problem)) {
            return Optional.empty();
        }
        return Optional.of(Planners.auto().plan(problem, budget))
                .filter(Outcome::isSolved)
                .map(Outcome::orElseThrow);
    }

    private static boolean standsClear(Problem problem) {
        return new Collider(problem, Budget.unlimited().start()).robotJammedIn() == Collider.NOTHING;
    }

    /** Draws a site among some walls. */
    static Site of(World walls, Random random) {
        List<Point> stations = List.of();
        // The first station may be in a closet.
        for (int site = 0; site < MOST_SITES && stations.size() < STATIONS; site++) {
            List<Point> more = stations(walls, random);
            stations = more.size() > stations.size() ? more : stations;
        }
        if (stations.size() < 2) {
            throw new IllegalArgumentException("found no room on the map for two stations");
        }
        return new Site(stations, furnish(walls, stations, random));
    }

    private static List<Point> stations(World walls, Random random) {
        List<Point> stations = new ArrayList<>();
        Bounds box = walls.bounds();
        int misses = 0;
        for (int draw = 0; draw < MOST_DRAWS && misses < MOST_MISSES && stations.size() < STATIONS; draw++) {
            Point place =
                    Point.of(random.nextDouble(box.minX(), box.maxX()), random.nextDouble(box.minY(), box.maxY()));
            if (stations.stream().anyMatch(other -> other.distanceTo(place) < 2 * APART)
                    || (!stations.isEmpty() && stations.get(0).distanceTo(place) > FARTHEST / 2)
                    || !isFree(Robot.disc(ROOM), place, walls)) {
                continue;
            }
            if (stations.isEmpty() || isNear(stations.get(0), place, walls)) {
                stations.add(place);
            } else {
                misses++;
            }
        }
        return stations;
    }

    private static boolean isNear(Point from, Point to, World walls) {
        return way(from, to, walls).filter(way -> way.length() < FARTHEST).isPresent();
    }

    private static Optional<Plan> way(Point from, Point to, World walls) {
        return plan(
                Problem.in(walls)
                        .robot(PROBE)
                        .actions(ActionSpaces.push())
                        .from(from)
                        .to(to),
                BUDGET);
    }

    /** Whether a disc has room at a place. */
    static boolean isFree(Robot disc, Point place, World world) {
        return fits(disc, Pose.of(place.x(), place.y()), world);
    }

    private static boolean fits(Robot body, Pose pose, World world) {
        return standsClear(Problem.in(world)
                .robot(body)
                .actions(ActionSpaces.push())
                .overlap(0)
                .from(pose)
                .to(pose));
    }

    private static boolean isBetweenWalls(Pose pose, World walls) {
        return DoubleStream.of(-NARROW, NARROW)
                .noneMatch(side -> fits(Robot.disc(NARROW / 2), pose.toWorld(Pose.of(0, side)), walls));
    }

    private static List<Obstacle> furnish(World walls, List<Point> stations, Random random) {
        List<Plan> ways = IntStream.range(1, stations.size())
                .mapToObj(i -> way(stations.get(i - 1), stations.get(i), walls))
                .flatMap(Optional::stream)
                .toList();
        double pieces = ways.stream().mapToDouble(Plan::length).average().orElse(0) / METRES_PER_PIECE;
        World world = walls;
        for (int draw = 0; draw < MOST_DRAWS && world.movables().size() < pieces; draw++) {
            Plan way = ways.get(random.nextInt(ways.size()));
            double along = random.nextDouble(way.length());
            Pose place = way.atDistance(along).robot();
            double ahead = place.bearingTo(way.atDistance(along + 0.1).robot());
            boolean narrow = world.movables().size() < pieces / 2 && draw < MOST_DRAWS / 2;
            Pose pose = place.withHeading(ahead + (narrow ? ASKEW : Math.PI) * random.nextDouble(-1, 1));
            boolean cart = random.nextBoolean();
            Shape shape = cart ? Shape.rectangle(0.8, 0.5) : Shape.rectangle(0.5, 0.5);
            if (stations.stream().allMatch(station -> station.distanceTo(pose.position()) > APART)
                    && world.movables().stream().allMatch(other -> other.pose().distanceTo(pose) > APART)
                    && (!narrow || isBetweenWalls(place.withHeading(ahead), walls))
                    && fits(Robot.polygon(shape), pose, world)) {
                world = world.with(Obstacle.builder(
                                (cart ? "cart-" : "chair-") + world.movables().size(), shape)
                        .pose(pose)
                        .mass(cart ? 25 : 7)
                        .build());
            }
        }
        return world.movables();
    }
}
