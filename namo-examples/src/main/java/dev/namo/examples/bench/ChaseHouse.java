package dev.namo.examples.bench;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.api.World;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Houses of three rooms in a row, with the chasers in the first and the player walking round the last. A seed chooses
 * the doors, the furniture and the angle at which the house is drawn.
 */
enum ChaseHouse {
    /** A crate stands in each door, and a shove clears it. */
    CRATES("Crates in the doors"),
    /** A sofa stands lengthwise in each door, with a chair behind it. */
    SOFA("A sofa with a chair behind"),
    /** A wardrobe that is wider than the door stands before it, and must be slid along the wall. */
    SIDEWAYS("Furniture that must go sideways");

    private static final double RADIUS = 0.25;
    private static final double ROOM = 6;
    private static final double DEPTH = 8;
    private static final double WALL = 0.2;
    private static final int CHAIRS_IN_A_ROOM = 4;

    final String title;

    ChaseHouse(String title) {
        this.title = title;
    }

    ChaseLevel generate(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        World.Builder world = World.builder().bounds(0, 0, 3 * ROOM, DEPTH);
        Point start = Point.of(random.nextDouble(1.5, 2.5), random.nextDouble(2, DEPTH - 2));
        List<Point> taken = new ArrayList<>();
        for (int room = 1; room < 3; room++) {
            Pose door = Pose.of(room * ROOM, random.nextDouble(2.7, DEPTH - 2.7));
            double width = random.nextDouble(1, 1.2);
            world.fixed(Shape.box(door.x() - WALL / 2, 0, door.x() + WALL / 2, door.y() - width / 2));
            world.fixed(Shape.box(door.x() - WALL / 2, door.y() + width / 2, door.x() + WALL / 2, DEPTH));
            block(world, room, door, width, random);
            taken.add(door.position());
        }
        addChairs(world, taken, random);
        List<Point> round = new ArrayList<>(List.of(
                Point.of(2 * ROOM + 3, 1),
                Point.of(3 * ROOM - 1, 1),
                Point.of(3 * ROOM - 1, DEPTH - 1),
                Point.of(2 * ROOM + 3, DEPTH - 1)));
        Collections.rotate(round, random.nextInt(round.size()));
        Pose frame = Pose.of(random.nextDouble(-9, 9), random.nextDouble(-9, 9), random.nextDouble(-Math.PI, Math.PI));
        ChaseLevel upright = new ChaseLevel(world.build(), RADIUS, start, round);
        return seed % 2 == 0 ? upright : upright.at(frame);
    }

    private void block(World.Builder world, int room, Pose door, double width, SplittableRandom random) {
        Pose askew =
                Pose.of(random.nextDouble(-0.1, 0.1), random.nextDouble(-0.03, 0.03), random.nextDouble(-0.04, 0.04));
        switch (this) {
            case CRATES -> {
                double side = width - random.nextDouble(0.15, 0.35);
                world.movable("crate " + room, Shape.rectangle(side, side), door.toWorld(askew), 20);
            }
            case SOFA -> {
                Pose chair = Pose.of(1.45, random.nextDouble(-0.3, 0.3), random.nextDouble(-Math.PI, Math.PI));
                world.movable("sofa " + room, Shape.rectangle(1.9, width - 0.2), door.toWorld(askew), 45);
                world.movable("chair behind " + room, Shape.rectangle(0.5, 0.5), door.toWorld(chair), 6);
            }
            case SIDEWAYS -> {
                Pose before = Pose.of(-random.nextDouble(0.45, 0.55), random.nextDouble(-0.15, 0.15), askew.heading());
                Shape wardrobe = Shape.rectangle(0.6, width + random.nextDouble(0.5, 0.9));
                world.movable("wardrobe " + room, wardrobe, door.toWorld(before), 55);
            }
        }
    }

    /** Scatters chairs over the last two rooms, apart from each other and from what is in the doors. */
    private static void addChairs(World.Builder world, List<Point> doors, SplittableRandom random) {
        List<Point> chairs = new ArrayList<>();
        while (chairs.size() < 2 * CHAIRS_IN_A_ROOM) {
            double left = ROOM * (1 + chairs.size() % 2);
            Point place = Point.of(left + random.nextDouble(0.6, ROOM - 0.6), random.nextDouble(0.5, DEPTH - 0.5));
            if (doors.stream().allMatch(door -> door.distanceTo(place) > 2.3)
                    && chairs.stream().allMatch(chair -> chair.distanceTo(place) > 0.8)) {
                chairs.add(place);
                Pose pose = Pose.of(place.x(), place.y(), random.nextDouble(-Math.PI, Math.PI));
                world.movable("chair " + chairs.size(), Shape.rectangle(0.5, 0.5), pose, 6);
            }
        }
    }
}
