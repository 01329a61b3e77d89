package dev.namo.examples.properties;

import dev.namo.api.Bounds;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Handling;
import dev.namo.api.Intrusion;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import java.util.ArrayList;
import java.util.List;

/** A small random floor, in free motion or on tiles, and the random places and settings that go with it. */
final class Room {
    private final Dice dice;
    private final boolean tiled;
    private final double width;
    private final double height;
    private final World.Builder builder;

    /** The boxes round all that stands on the floor, for other things to be put against. */
    private final List<Bounds> boxes = new ArrayList<>();

    private final List<Shape> keepOut = new ArrayList<>();
    private final World world;

    Room(Dice dice, boolean tiled) {
        this.dice = dice;
        this.tiled = tiled;
        width = tiled ? 4 + dice.below(4) : dice.length(4, 7);
        height = tiled ? 2 + dice.below(4) : dice.length(2, 4);
        builder = World.builder().bounds(0, 0, width, height);
        if (tiled) {
            furnishTiles();
        } else {
            furnish();
        }
        if (dice.oneIn(6)) {
            keepOut.add(zone());
            boxes.add(keepOut.get(0).bounds());
        }
        world = builder.build();
    }

    private void furnish() {
        double x = dice.length(1.5, width - 1.5);
        double door = dice.length(0.3, Math.min(1.6, height - 0.4));
        double low = dice.length(0.1, height - door - 0.1);
        double half = dice.oneOf(0.05, 0.1, 0.25);
        fixed(Shape.box(x - half, 0, x + half, low));
        fixed(Shape.box(x - half, low + door, x + half, height));
        if (!dice.oneIn(4)) {
            Shape plug = Shape.rectangle(dice.length(0.2, 0.8), Math.max(0.1, door - 2 * dice.gap()));
            movable(dice.oneIn(2) ? plug : shape(), Pose.of(x, low + door / 2));
        }
        for (int count = dice.below(4); count > 0; count--) {
            Shape shape = shape();
            double heading = dice.heading();
            Point place = freePlaceFor(shape.at(Pose.of(0, 0, heading)).bounds());
            movable(shape, Pose.of(place.x(), place.y(), heading));
        }
    }

    private Shape shape() {
        double a = dice.length(0.2, 0.8);
        double b = dice.length(0.2, 1.4);
        return dice.oneOf(
                Shape.rectangle(a, a),
                Shape.rectangle(a, b),
                Shape.rectangle(a, b),
                Shape.box(0, 0, a, b),
                Shape.circle(a / 2),
                Shape.polygon(0, 0, a, 0, a, 0.1, 0.1, 0.1, 0.1, b, 0, b));
    }

    private void furnishTiles() {
        for (int x = 0; x < width; x++) {
            for (int y = 0; y < height; y++) {
                if (dice.oneIn(8)) {
                    double over = dice.oneIn(4) ? -dice.gap() : 0;
                    fixed(Shape.box(x, y - over, x + 1 + dice.below(2), y + 1 + over));
                } else if (dice.oneIn(6)) {
                    double side = dice.oneOf(1.0, 1.0, 1.0, 0.9);
                    movable(Shape.rectangle(side, side), Pose.of(x + 0.5 + offCentre(), y + 0.5 + offCentre()));
                }
            }
        }
    }

    private double offCentre() {
        return dice.oneIn(8) ? dice.gap() : 0;
    }

    private void fixed(Shape shape) {
        builder.fixed(shape);
        boxes.add(shape.bounds());
    }

    private void movable(Shape shape, Pose pose) {
        builder.movable(Obstacle.builder("m" + boxes.size(), shape)
                .pose(pose)
                .mass(dice.oneOf(10.0, 10.0, 1.0, 20.0, 30.0))
                .stuck(dice.oneIn(12))
                .handling(dice.oneIn(5) ? dice.oneOf(Handling.values()) : Handling.PUSH_OR_PULL)
                .build());
        boxes.add(shape.at(pose).bounds());
    }

    World world() {
        return world;
    }

    /** A {@linkplain #placeFor place} that is seldom deep inside anything, since that settles a problem at once. */
    private Point freePlaceFor(Bounds own) {
        Point place = placeFor(own);
        for (int tries = 0; tries < 5 && isDeepInside(own, place); tries++) {
            place = placeFor(own);
        }
        return place;
    }

    private boolean isDeepInside(Bounds own, Point place) {
        double depth = 0.06;
        return boxes.stream()
                .anyMatch(box -> place.x() + own.maxX() - depth > box.minX()
                        && place.x() + own.minX() + depth < box.maxX()
                        && place.y() + own.maxY() - depth > box.minY()
                        && place.y() + own.minY() + depth < box.maxY());
    }

    /** A place for a body that has a box round its origin: anywhere, or against something. */
    private Point placeFor(Bounds own) {
        if (tiled) {
            return Point.of(dice.below((int) width) + 0.5, dice.below((int) height) + 0.5);
        }
        double x = dice.length(-own.minX(), Math.max(0.1 - own.minX(), width - own.maxX()));
        double y = dice.length(-own.minY(), Math.max(0.1 - own.minY(), height - own.maxY()));
        Bounds other = dice.among(boxes);
        double middle = (other.minY() + other.maxY()) / 2;
        return switch (dice.below(10)) {
            case 0 -> Point.of(other.minX() - own.maxX() - dice.gap(), middle);
            case 1 -> Point.of(other.maxX() - own.minX() + dice.gap(), middle);
            case 2 -> Point.of(x, dice.gap() - own.minY());
            default -> Point.of(x, y);
        };
    }

    Pose poseFor(Robot robot) {
        double heading = tiled ? 0 : dice.heading();
        Shape outline = robot.footprint().orElseGet(() -> Shape.rectangle(2 * robot.radius(), 2 * robot.radius()));
        Point place = freePlaceFor(outline.at(Pose.of(0, 0, robot.footprint().isPresent() ? heading : 0))
                .bounds());
        return Pose.of(place.x(), place.y(), heading);
    }

    Pose startFor(Robot robot) {
        Pose pose = poseFor(robot);
        return tiled ? Pose.of(pose.x(), pose.y() + offCentre()) : pose;
    }

    Goal goalFor(Robot robot) {
        Pose pose = poseFor(robot);
        return dice.oneIn(4) ? Goal.at(pose) : Goal.at(pose.x(), pose.y());
    }

    GoalRegion region() {
        return switch (dice.below(world.movables().isEmpty() ? 2 : 3)) {
            case 0 -> GoalRegion.inside(zone());
            case 1 -> GoalRegion.near(zone().centroid(), dice.oneOf(0.0, 0.5, 1.0));
            default -> GoalRegion.near(dice.among(world.movables()).id(), dice.oneOf(0.3, 0.5, 1.0));
        };
    }

    private Shape zone() {
        Point corner = placeFor(new Bounds(0, 0, 1, 1));
        double shift = tiled ? 0.5 + offCentre() : 0;
        return Shape.box(0, 0, tiled ? 1 : dice.length(0.2, 1.5), tiled ? 1 : dice.length(0.2, 1.5))
                .at(Pose.of(corner.x() - shift, corner.y() - shift));
    }

    /** Gives up to two objects a target. */
    void addTargets(Problem.Builder problem) {
        List<String> ids = new ArrayList<>();
        for (Obstacle object : world.movables()) {
            if (ids.isEmpty() || (ids.size() == 1 && dice.oneIn(3))) {
                Pose from = object.pose();
                double far = tiled ? 1 : dice.length(0.2, 1);
                Point place = dice.oneIn(3)
                        ? freePlaceFor(object.shape().bounds())
                        : Point.of(from.x() + far * (dice.below(3) - 1), from.y() + far * (dice.below(3) - 1));
                Pose end = Pose.of(place.x(), place.y(), dice.oneIn(2) ? from.heading() : dice.heading());
                problem.target(object.id(), dice.oneIn(4) ? Goal.at(end) : Goal.at(end.x(), end.y()));
                ids.add(object.id());
            }
        }
        if (ids.size() > 1 && dice.oneIn(2)) {
            problem.interchangeable(ids);
        }
    }

    /** Sets what a team shares. */
    void addSettings(Problem.Builder problem) {
        keepOut.forEach(problem::keepOut);
        problem.seed(dice.below(5));
        if (dice.oneIn(8)) {
            problem.keepClear(zone());
        }
        if (dice.oneIn(10)) {
            problem.terrain(zone(), dice.oneOf(1.0, 2.0, 10.0));
        }
        if (dice.oneIn(20)) {
            problem.door("door", zone(), dice.oneOf(0.0, 3.0));
        }
        if (dice.oneIn(6)) {
            problem.tolerance(dice.oneOf(0.0, 0.01, 0.2, 0.5));
        }
        if (dice.oneIn(8)) {
            problem.overlap(dice.oneOf(0.0, 0.01, 0.1));
        }
        if (dice.oneIn(20)) {
            problem.resolution(dice.oneOf(0.05, 0.1, 0.5));
        }
        if (dice.oneIn(20)) {
            problem.intrusion(dice.oneOf(Intrusion.values()));
        }
        if (dice.oneIn(4)) {
            problem.prices(Prices.perMetre(dice.oneOf(1.0, 1.0, 0.0, 1e6))
                    .withHold(dice.oneOf(0.0, 2.0))
                    .withWork(dice.oneOf(0.0, 0.1))
                    .withReverse(dice.oneOf(0.0, 1.0))
                    .withRadian(dice.oneOf(0.0, 0.5))
                    .withStop(dice.oneOf(0.0, 1.0)));
        }
    }
}
