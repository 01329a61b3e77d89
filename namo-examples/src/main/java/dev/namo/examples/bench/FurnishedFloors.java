package dev.namo.examples.bench;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Geometry;

/**
 * Square floors of 5 m rooms with five pieces of furniture in each and a cart in most doors, crossed corner to corner.
 */
final class FurnishedFloors {
    private static final double ROOM = 5;
    private static final double DOOR = 1.3;
    private static final int PIECES = 5;

    private final SplittableRandom random;
    private final World.Builder world = World.builder();
    private final List<Geometry> taken = new ArrayList<>();
    private int count;

    private FurnishedFloors(long seed) {
        random = new SplittableRandom(seed);
    }

    static Problem of(int rooms, long seed) {
        FurnishedFloors floor = new FurnishedFloors(seed);
        Point start = Point.of(1, 1);
        Point goal = Point.of(rooms * ROOM - 1, rooms * ROOM - 1);
        for (Point end : List.of(start, goal)) {
            floor.taken.add(Shape.circle(0.5).at(Pose.of(end.x(), end.y())).toJts());
        }
        for (int line = 1; line < rooms; line++) {
            for (int along = 0; along < rooms; along++) {
                floor.addWall(Pose.of(line * ROOM, along * ROOM));
                floor.addWall(Pose.of(along * ROOM, line * ROOM, -Math.PI / 2));
            }
        }
        for (int room = 0; room < rooms * rooms; room++) {
            floor.furnish(ROOM * (room % rooms), ROOM * Math.floorDiv(room, rooms));
        }
        return Problem.in(floor.world.bounds(0, 0, rooms * ROOM, rooms * ROOM).build())
                .robot(Robot.disc(0.3).withReach(0.2))
                .actions(ActionSpaces.grasp())
                .resolution(0.05)
                .from(start)
                .to(goal);
    }

    /** A wall along a frame's y axis, with a door. */
    private void addWall(Pose frame) {
        double door = random.nextDouble(1.3, ROOM - 1.3);
        world.fixed(Shape.box(-0.1, 0, 0.1, door - DOOR / 2).at(frame))
                .fixed(Shape.box(-0.1, door + DOOR / 2, 0.1, ROOM).at(frame));
        Pose middle = frame.toWorld(Pose.of(0, door));
        taken.add(Shape.rectangle(3, DOOR).at(middle).toJts());
        if (random.nextInt(4) > 0) {
            world.movable(
                    "cart-" + count++,
                    Shape.rectangle(random.nextDouble(0.5, 0.8), random.nextDouble(0.6, 0.9)),
                    middle,
                    random.nextDouble(10, 30));
        }
    }

    private void furnish(double x, double y) {
        Geometry room =
                Shape.box(x + 0.15, y + 0.15, x + ROOM - 0.15, y + ROOM - 0.15).toJts();
        for (int placed = 0, tries = 0; placed < PIECES && tries < 100 * PIECES; tries++) {
            Shape shape = ClutteredRooms.FURNITURE.get(random.nextInt(ClutteredRooms.FURNITURE.size()));
            Pose pose = Pose.of(
                    x + random.nextDouble(ROOM),
                    y + random.nextDouble(ROOM),
                    random.nextBoolean() ? 0 : random.nextDouble(Math.PI));
            Geometry piece = shape.at(pose).toJts();
            if (room.contains(piece) && taken.stream().noneMatch(other -> other.isWithinDistance(piece, 0.1))) {
                taken.add(piece);
                world.movable("piece-" + count++, shape, pose, 25 * shape.area());
                placed++;
            }
        }
    }
}
