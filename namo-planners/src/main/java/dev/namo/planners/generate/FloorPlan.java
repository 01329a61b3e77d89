package dev.namo.planners.generate;

import dev.namo.api.Bounds;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.internal.SplitMix;

/** Builds the walls and the furniture of a grid of rooms, with sizes that keep every keyhole independent. */
final class FloorPlan {
    private static final double HALF_WALL = 0.1;
    private static final double MOST_ASKEW = PortableMath.toRadians(6);

    /** How far from its two walls the piece in a corner stands. Doors are at least 2.4 m from a corner. */
    private static final double CORNER = 0.75;

    private final SplitMix random;
    private final double[] xs;
    private final double[] ys;
    private final World.Builder world = World.builder();
    private int pieces;

    FloorPlan(int columns, int rows, SplitMix random) {
        this.random = random;
        xs = lines(columns);
        ys = lines(rows);
        world.bounds(0, 0, xs[columns], ys[rows]);
    }

    private double[] lines(int rooms) {
        double[] lines = new double[rooms + 1];
        for (int i = 1; i <= rooms; i++) {
            lines[i] = lines[i - 1] + random.nextDouble(5.6, 6.6);
        }
        return lines;
    }

    private Bounds bounds(int room) {
        int column = room % (xs.length - 1);
        int row = room / (xs.length - 1);
        return new Bounds(xs[column], ys[row], xs[column + 1], ys[row + 1]);
    }

    Point centre(int room) {
        Bounds bounds = bounds(room);
        return Point.of(bounds.minX() + bounds.width() / 2, bounds.minY() + bounds.height() / 2);
    }

    void addWall(RoomGraph.Door door) {
        Bounds room = bounds(door.room());
        double from = door.toTheRight() ? room.minY() : room.minX();
        double to = door.toTheRight() ? room.maxY() : room.maxX();
        double line = door.toTheRight() ? room.maxX() : room.maxY();
        double middle = (from + to) / 2 + random.nextDouble(-0.4, 0.4);
        double width = door.kind() == RoomGraph.Kind.SOLID ? 0 : random.nextDouble(1.2, 1.5);
        for (double[] span : new double[][] {{from, middle - width / 2}, {middle + width / 2, to}}) {
            world.fixed(
                    door.toTheRight()
                            ? Shape.box(line - HALF_WALL, span[0], line + HALF_WALL, span[1])
                            : Shape.box(span[0], line - HALF_WALL, span[1], line + HALF_WALL));
        }
        // In a door's frame x leads through it.
        Pose frame = door.toTheRight() ? Pose.of(line, middle) : Pose.of(middle, line, Math.PI / 2);
        if (door.kind() == RoomGraph.Kind.DECOY) {
            world.movable(name("decoy"), Furniture.lockedIn(width, HALF_WALL), frame, random.nextDouble(1, 3));
        } else if (door.kind() == RoomGraph.Kind.BLOCKED || door.kind() == RoomGraph.Kind.STUCK) {
            double turn = random.nextInt(2) * Math.PI + random.nextDouble(-MOST_ASKEW, MOST_ASKEW);
            Shape shape = Furniture.any(random.nextDouble(0.5, 0.8), width - random.nextDouble(0.4, 0.6), random);
            world.movable(piece(shape, frame.withHeading(frame.heading() + turn))
                    .stuck(door.kind() == RoomGraph.Kind.STUCK)
                    .build());
        }
    }

    void addClutter(int room) {
        Bounds bounds = bounds(room);
        for (double x : new double[] {bounds.minX() + CORNER, bounds.maxX() - CORNER}) {
            for (double y : new double[] {bounds.minY() + CORNER, bounds.maxY() - CORNER}) {
                if (random.nextInt(3) > 0) {
                    Shape shape = Furniture.any(random.nextDouble(0.4, 0.8), random.nextDouble(0.4, 0.95), random);
                    world.movable(piece(shape, Pose.of(x, y, random.nextDouble(-Math.PI, Math.PI)))
                            .build());
                }
            }
        }
    }

    void addCrate(Point at) {
        Pose pose = Pose.of(at.x(), at.y(), random.nextDouble(-Math.PI, Math.PI));
        world.movable(piece(Shape.rectangle(0.5, 0.5), pose).build());
    }

    private Obstacle.Builder piece(Shape shape, Pose pose) {
        return Obstacle.builder(name("piece"), shape).pose(pose).mass(random.nextDouble(5, 40));
    }

    private String name(String kind) {
        return kind + "-" + pieces++;
    }

    World build() {
        return world.build();
    }
}
