package dev.namo.examples.bench;

import dev.namo.api.OccupancyMap;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.geometry.collision.Body;
import java.util.List;

/**
 * A floor for a chase.
 *
 * @param radius each chaser's
 * @param start the place round which the chasers appear
 * @param round the corners of the loop that the player walks, or the one place where the player stands
 */
record ChaseLevel(World world, double radius, Point start, List<Point> round) {
    private static final double PLAYER_SPEED = 1.5;

    /** Box2D computes in floats, so a scene that lies farther out than this is brought to the origin. */
    private static final double FARTHEST = 1000;

    /** The chase of a scene's goal, by discs that are as wide as its robot. */
    static ChaseLevel of(Problem scene) {
        Point goal = scene.goal()
                .orElseThrow(() -> new IllegalArgumentException("a chase needs a scene whose robot has a goal"))
                .position();
        Pose shift = goal.distanceTo(Point.of(0, 0)) > FARTHEST ? Pose.of(-goal.x(), -goal.y()) : Pose.ORIGIN;
        return new ChaseLevel(
                shifted(scene.world(), shift),
                Body.of(scene.robot(), 0).halfWidth(),
                shift.toWorld(scene.start().position()),
                List.of(shift.toWorld(goal)));
    }

    private static World shifted(World world, Pose by) {
        World.Builder shifted =
                World.builder().bounds(Shape.box(world.bounds()).at(by).bounds());
        world.fixed()
                .map()
                .map(map -> OccupancyMap.of(
                        map.columns(), map.rows(), map.cellSize(), by.toWorld(map.origin()), map::isBlocked))
                .ifPresent(shifted::map);
        world.fixed()
                .obstacles()
                .forEach(wall -> shifted.fixed(wall.id(), wall.shape().at(by)));
        world.movables().forEach(movable -> shifted.movable(movable.at(by.toWorld(movable.pose()))));
        return shifted.build();
    }

    /** This level, drawn with its origin at a pose. */
    ChaseLevel at(Pose frame) {
        World moved = TurnedProblems.of(asProblem(), frame).world();
        return new ChaseLevel(
                moved,
                radius,
                frame.toWorld(start),
                round.stream().map(frame::toWorld).toList());
    }

    /** One chaser's trip to where the player starts. */
    Problem asProblem() {
        return Problem.in(world)
                .robot(Robot.disc(radius))
                .actions(ActionSpaces.push())
                .from(start)
                .to(round.get(0));
    }

    /** How near to the player a chaser must get. */
    double range() {
        return 2 * radius;
    }

    /** Where the player is at a time. */
    Point player(double seconds) {
        double way = PLAYER_SPEED * seconds;
        for (int i = 0; round.size() > 1; i++) {
            Point from = round.get(i % round.size());
            Point to = round.get((i + 1) % round.size());
            double share = way / from.distanceTo(to);
            if (share <= 1) {
                return Point.of(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
            }
            way -= from.distanceTo(to);
        }
        return round.get(0);
    }
}
