package dev.namo.examples.physics;

import dev.namo.api.Bounds;
import dev.namo.api.Budget;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/**
 * Someone who walks from place to place near the robot and stands about, in doorways too. They never make way. One who
 * is attentive stops short of where the robot is or will be within a second. One who is careless walks as if there were
 * no robot, into its path too, and stops only on the point of bumping into it. Both then go round it or somewhere else.
 */
final class Pedestrian {
    private static final double RADIUS = 0.22;
    private static final Shape BODY = Shape.circle(RADIUS);
    private static final Robot WALKER = Robot.disc(RADIUS).withClearance(0.03);

    /** They choose places within this many metres of the robot. */
    private static final double NEAR = 7;

    /** The gaps at which they stop, in metres. */
    private static final double FROM_THE_ROBOT = 0.15;

    private static final double CARELESS_FROM_THE_ROBOT = 0.03;
    private static final double FROM_FURNITURE = 0.01;

    /** The seconds for which they stand at most, and the mean seconds of walking between two stops on the way. */
    private static final double LONGEST_STAND = 8;

    private static final double BETWEEN_STOPS = 25;
    private static final Budget BUDGET = Budget.ofExpansions(20_000);

    private final Obstacle body;
    private final World walls;
    private final Random random;
    private final double pace;
    private final boolean careless;
    private final Deque<Point> way = new ArrayDeque<>();
    private Point place;
    private @Nullable Point aim;
    private double standsUntil;
    private boolean hasNoticedRobot;

    Pedestrian(String id, Point place, boolean careless, World walls, Random random) {
        this.careless = careless;
        body = Obstacle.builder(id, BODY).pose(Pose.ORIGIN).stuck(true).build();
        this.place = place;
        this.walls = walls;
        this.random = random;
        pace = random.nextDouble(0.7, 1.3);
    }

    Obstacle body() {
        return body.at(Pose.of(place.x(), place.y()));
    }

    /** The distance from their body to a shape. */
    double gapTo(Shape shape) {
        return gap(place, shape);
    }

    private static double gap(Point place, Shape shape) {
        Bounds box = shape.bounds();
        double rough = Math.max(
                Math.max(box.minX() - place.x(), place.x() - box.maxX()),
                Math.max(box.minY() - place.y(), place.y() - box.maxY()));
        if (rough > 1) {
            return rough - RADIUS;
        }
        Polygon polygon = shape.toJts();
        return polygon.distance(polygon.getFactory().createPoint(new Coordinate(place.x(), place.y()))) - RADIUS;
    }

    /**
     * Lets one tick pass.
     *
     * @param robot the outlines of the robot and its load, the robot's own first
     * @param robotSoon the same outlines now and over the next second
     */
    void step(double time, List<Shape> robot, List<Shape> robotSoon, List<Obstacle> others) {
        if (time < standsUntil) {
            return;
        }
        if (way.isEmpty()) {
            plan(time, robot.get(0), others);
            return;
        }
        double stride = pace * PhysicalBase.TICK;
        Point next = way.getFirst();
        double share = Math.min(1, stride / place.distanceTo(next));
        Point stepped =
                Point.of(place.x() + share * (next.x() - place.x()), place.y() + share * (next.y() - place.y()));
        boolean stopsForRobot = careless
                ? robot.stream().anyMatch(shape -> closesIn(stepped, shape, CARELESS_FROM_THE_ROBOT))
                : robotSoon.stream().anyMatch(shape -> closesIn(stepped, shape, FROM_THE_ROBOT));
        hasNoticedRobot = stopsForRobot;
        if (stopsForRobot
                || others.stream()
                        .anyMatch(other -> other.pose().position().distanceTo(place) < 2
                                && closesIn(stepped, other.footprint(), FROM_FURNITURE))) {
            way.clear();
            standsUntil = time + random.nextDouble(0.3, 2);
            return;
        }
        place = stepped;
        if (share == 1) {
            way.removeFirst();
            aim = way.isEmpty() ? null : aim;
        }
        if (way.isEmpty() || random.nextDouble() < PhysicalBase.TICK / BETWEEN_STOPS) {
            standsUntil = time + random.nextDouble(1, LONGEST_STAND);
        }
    }

    private boolean closesIn(Point stepped, Shape shape, double least) {
        double after = gap(stepped, shape);
        return after < least && after < gap(place, shape);
    }

    private void plan(double time, Shape robot, List<Obstacle> others) {
        Point centre = robot.centroid();
        if (gapTo(robot) < FROM_THE_ROBOT / 2 && random.nextBoolean()) {
            // No walk can be planned from so near the robot, so they try a step back.
            Point back = Pose.of(place.x(), place.y(), centre.bearingTo(place) + random.nextDouble(-1, 1))
                    .toWorld(Point.of(FROM_THE_ROBOT, 0));
            if (Site.isFree(WALKER, back, walls)) {
                way.add(back);
            }
            return;
        }
        Point goal = aim != null
                ? aim
                : Point.of(centre.x() + random.nextDouble(-NEAR, NEAR), centre.y() + random.nextDouble(-NEAR, NEAR));
        aim = null;
        if (!walls.bounds().contains(goal.x(), goal.y())) {
            return;
        }
        World world = walls.withMovables(others.stream()
                .map(other -> other.toBuilder().stuck(true).build())
                .toList());
        if (!careless || hasNoticedRobot) {
            world = world.withWall(
                    "robot", Shape.fromJts((Polygon) robot.toJts().buffer(FROM_THE_ROBOT, 2)));
        }
        Problem walk = Problem.in(world)
                .robot(WALKER)
                .actions(ActionSpaces.push())
                .overlap(0.8 * RADIUS)
                .from(place)
                .to(goal);
        Optional<Plan> plan = Site.plan(walk, BUDGET);
        plan.ifPresent(found -> found.steps().forEach(step -> step.robot().forEach(pose -> way.add(pose.position()))));
        aim = plan.isPresent() && random.nextBoolean() ? goal : null;
        standsUntil = plan.isPresent() ? time : time + 0.2;
    }
}
