package dev.namo.planners.rearrange.space;

import dev.namo.api.Goal;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.planners.search.Grasp;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the action space lets the robot do with one object at one heading, as far as a rung uses it.
 *
 * <p>Whole strides seldom add up to a target. Where the action space offers motions of any length, a motion may also
 * stop short: where the target comes in line with another straight motion, or where the object has the target's
 * heading.
 */
final class Repertoire {
    private static final double SAME = 1e-6;
    private static final double SHORTEST = 1e-4;

    private final List<List<Primitive>> holds = new ArrayList<>();
    private final List<Point> directions = new ArrayList<>();

    /** The primitives of a movable as it stands in a workspace. */
    Repertoire(FreeFloor workspace, int object, Rung rung) {
        double heading = workspace.layout().pose(object).heading();
        for (Grasp grasp : Grasp.of(workspace, object, workspace.layout().pose(object), rung.stride())) {
            if (!workspace.suits(grasp.robotAt(workspace.layout().pose(object)))) {
                continue;
            }
            workspace.meter().check();
            List<Primitive> primitives = new ArrayList<>();
            for (Grasp.Move move : grasp.moves()) {
                Primitive primitive = new Primitive(
                        grasp.robotAt(Pose.ORIGIN),
                        move.object(),
                        move.next().robotAt(Pose.ORIGIN),
                        move.motion().cost());
                if (rung.uses(primitive, heading, workspace.problem().robot())) {
                    primitives.add(primitive);
                    addDirection(primitive);
                }
            }
            if (!primitives.isEmpty()) {
                holds.add(primitives);
            }
        }
    }

    private void addDirection(Primitive primitive) {
        if (primitive.isStraight()) {
            Point unit = direction(primitive);
            if (directions.stream().noneMatch(known -> known.distanceTo(unit) < SAME)) {
                directions.add(unit);
            }
        }
    }

    private static Point direction(Primitive primitive) {
        return Point.of(
                primitive.shift().x() / primitive.length(), primitive.shift().y() / primitive.length());
    }

    /** The primitives of each hold that has any. */
    List<List<Primitive>> holds() {
        return holds;
    }

    /** A number that tells how exactly an object is lined up for a goal: 0 if in no way. */
    int alignment(Pose pose, Goal goal) {
        if (Math.abs(turnLeft(pose, goal)) > SAME) {
            return 0;
        }
        Point left = pose.toLocal(goal.position());
        for (int i = 0; i < directions.size(); i++) {
            if (Math.abs(cross(directions.get(i), left)) < SAME && dot(directions.get(i), left) > 0) {
                return 2 + i;
            }
        }
        return goal.heading().isPresent() ? 1 : 0;
    }

    /** The part of a primitive that lines an object up for a goal, if there is one. */
    @Nullable
    Primitive stopShort(Primitive primitive, Pose pose, Goal goal) {
        double turn = turnLeft(pose, goal);
        if (!primitive.isStraight()) {
            double fraction = turn / primitive.shift().heading();
            boolean passes = primitive.isRigid() && Math.abs(turn) > SHORTEST && fraction > 0 && fraction < 1 - SAME;
            return passes ? primitive.part(fraction) : null;
        }
        if (Math.abs(turn) > Goal.HEADING_TOLERANCE) {
            return null;
        }
        double way = wayToLine(direction(primitive), primitive.length(), pose.toLocal(goal.position()));
        return isWithin(way, primitive.length()) ? primitive.part(way / primitive.length()) : null;
    }

    /** How far to go so that the rest of the way is the shortest that lies along one direction. */
    private double wayToLine(Point ahead, double length, Point left) {
        if (Math.abs(cross(ahead, left)) < SAME) {
            return dot(ahead, left);
        }
        double way = 0;
        double least = Double.POSITIVE_INFINITY;
        for (Point then : directions) {
            double sine = cross(ahead, then);
            double rest = cross(ahead, left) / sine;
            if (Math.abs(sine) > SAME && rest > 0 && rest < least && isWithin(cross(left, then) / sine, length)) {
                least = rest;
                way = cross(left, then) / sine;
            }
        }
        return way;
    }

    private static boolean isWithin(double way, double length) {
        return way > SHORTEST && way < length - SAME;
    }

    static double turnLeft(Pose pose, Goal goal) {
        return Pose.wrap(goal.heading().orElse(pose.heading()) - pose.heading());
    }

    private static double cross(Point a, Point b) {
        return a.x() * b.y() - a.y() * b.x();
    }

    private static double dot(Point a, Point b) {
        return a.x() * b.x() + a.y() * b.y();
    }
}
