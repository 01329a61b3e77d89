package dev.namo.geometry;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded shapes, robots and cluttered worlds for property tests. */
public final class RandomShapes {
    private RandomShapes() {}

    /** A star-shaped polygon around the origin, often concave. */
    public static Shape star(SplittableRandom random, double size) {
        int corners = random.nextInt(4, 9);
        return Shape.polygon(IntStream.range(0, corners)
                .mapToObj(i -> Pose.of(0, 0, 2 * Math.PI * (i + random.nextDouble(0.6)) / corners)
                        .toWorld(Point.of(size * random.nextDouble(0.4, 1), 0)))
                .toList());
    }

    /** A pose in a square with a corner at the origin. */
    public static Pose pose(SplittableRandom random, double side) {
        return Pose.of(random.nextDouble(side), random.nextDouble(side), random.nextDouble(-Math.PI, Math.PI));
    }

    /** A disc, a box or a star, with or without clearance. */
    public static Robot robot(SplittableRandom random) {
        Robot robot =
                switch (random.nextInt(3)) {
                    case 0 -> Robot.disc(random.nextDouble(0.15, 0.35));
                    case 1 -> Robot.polygon(Shape.rectangle(random.nextDouble(0.3, 0.8), 0.4));
                    default -> Robot.polygon(star(random, 0.4));
                };
        return robot.withReach(0.2).withClearance(random.nextBoolean() ? 0 : 0.05);
    }

    /** A problem on six metres square, strewn with things that may overlap. Its start is far outside. */
    public static Problem clutter(SplittableRandom random) {
        World.Builder world = World.builder().bounds(0, 0, 6, 6);
        for (int i = 0; i < 4; i++) {
            world.fixed(star(random, 0.7).at(pose(random, 6)));
            world.movable("star" + i, star(random, 0.7), pose(random, 6), 10);
            world.movable("box" + i, Shape.rectangle(0.9, 0.5), pose(random, 6), 10);
        }
        return Problem.in(world.build())
                .robot(robot(random))
                .actions(ActionSpaces.grasp())
                .from(-9, -9)
                .to(0, 0);
    }
}
