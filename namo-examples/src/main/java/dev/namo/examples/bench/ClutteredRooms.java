package dev.namo.examples.bench;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/** Rooms of 9 by 5 m with furniture dropped at random, which the robot must cross. Not all can be crossed. */
final class ClutteredRooms {
    /** The robot's outline, its drive, and how it moves things. */
    static final List<String> NAMES = List.of(
            "disc-differential-push",
            "disc-holonomic-push",
            "disc-differential-grasp",
            "box-holonomic-grasp",
            "box-differential-push",
            "box-differential-grasp");

    private static final int ROOMS = 20;
    private static final int PIECES = 25;
    private static final Budget BUDGET = Budget.ofExpansions(500_000);
    private static final Point START = Point.of(0.7, 2.5);
    private static final Point GOAL = Point.of(8.3, 2.5);
    static final List<Shape> FURNITURE = List.of(
            Shape.circle(0.25),
            Shape.rectangle(0.5, 0.5),
            Shape.rectangle(0.5, 0.5),
            Shape.rectangle(0.8, 0.6),
            Shape.rectangle(1.4, 0.8),
            Shape.rectangle(2, 0.9),
            Shape.polygon(-0.7, -0.6, 0.7, -0.6, 0.7, 0.6, 0.1, 0.6, 0.1, 0, -0.7, 0));

    private ClutteredRooms() {}

    /**
     * The rooms, how many are solved, and the median and the slowest of those in milliseconds, each when planned a
     * second time.
     */
    static double[] measure(String name) {
        List<Problem> solved = IntStream.range(0, ROOMS)
                .mapToObj(seed -> room(name, seed))
                .filter(room -> Planners.auto().plan(room, BUDGET).isSolved())
                .toList();
        double[] millis = solved.stream()
                .mapToDouble(room ->
                        Planners.auto().plan(room, BUDGET).stats().time().toNanos() / 1e6)
                .sorted()
                .toArray();
        return new double[] {ROOMS, millis.length, millis[millis.length / 2], millis[millis.length - 1]};
    }

    static Problem room(String name, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        World.Builder world = World.builder().bounds(0, 0, 9, 5);
        Geometry inside = Shape.box(0.03, 0.03, 8.97, 4.97).toJts();
        List<Geometry> taken = new ArrayList<>(Stream.of(START, GOAL)
                .map(end -> Shape.circle(0.47).at(Pose.of(end.x(), end.y())).toJts())
                .toList());
        for (int placed = 0; placed < PIECES; ) {
            Shape shape = FURNITURE.get(random.nextInt(FURNITURE.size()));
            Pose pose = Pose.of(
                    random.nextDouble(9),
                    random.nextDouble(5),
                    random.nextBoolean() ? random.nextInt(4) * Math.PI / 2 : random.nextDouble(2 * Math.PI));
            Geometry piece = shape.at(pose).toJts();
            if (inside.contains(piece) && taken.stream().noneMatch(other -> other.isWithinDistance(piece, 0.03))) {
                taken.add(piece);
                world.movable("piece-" + placed++, shape, pose, 25 * shape.area());
            }
        }
        Robot robot = name.startsWith("disc") ? Robot.disc(0.3) : Robot.polygon(Shape.rectangle(0.7, 0.5));
        return Problem.in(world.build())
                .robot(robot.withReach(0.15)
                        .withDrive(name.contains("holonomic") ? Drive.HOLONOMIC : Drive.DIFFERENTIAL))
                .actions(name.endsWith("push") ? ActionSpaces.push() : ActionSpaces.grasp())
                .from(START)
                .to(GOAL);
    }
}
