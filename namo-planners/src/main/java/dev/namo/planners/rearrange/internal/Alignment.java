package dev.namo.planners.rearrange.internal;

import dev.namo.api.Goal;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Planar;
import dev.namo.planners.manipulation.Grasp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * How an object comes exactly to a target. Whole steps seldom add up to one. So where the action space has motions of
 * any length, a motion may stop short: where the object has the target's heading, where the target comes in line with
 * one of its straight motions, and on the target. For a car, that makes the arc and the line of a Dubins path.
 */
final class Alignment {
    private static final double SAME = 1e-6;
    /** A motion is not cut to less than this share. */
    private static final double LEAST_SHARE = 1e-4;

    private static final int SECANTS = 8;
    private static final int ON_TARGET = 1;
    private static final int TURNED = 2;
    private static final int IN_LINE = 3;

    private final Goal target;
    /** The unit vectors of the object's straight motions in its own frame, counter-clockwise. */
    private final List<Point> directions = new ArrayList<>();

    private boolean anyLength;
    private double longest = SAME;

    Alignment(List<Grasp> grasps, Goal target) {
        this.target = target;
        for (Grasp grasp : grasps) {
            anyLength =
                    anyLength || (!grasp.moves().isEmpty() && !grasp.halves().isEmpty());
            for (Grasp.Move move : grasp.moves()) {
                double length = Pose.ORIGIN.distanceTo(move.object());
                longest = Math.max(longest, length);
                if (Math.abs(move.sin()) < SAME && length > SAME && move.next() == grasp) {
                    Point unit =
                            Point.of(move.object().x() / length, move.object().y() / length);
                    if (directions.stream().noneMatch(known -> known.distanceTo(unit) < SAME)) {
                        directions.add(unit);
                    }
                }
            }
        }
        directions.sort(Comparator.comparingDouble(unit -> PortableMath.atan2(unit.y(), unit.x())));
    }

    /** The farthest that one motion takes the object. */
    double longest() {
        return longest;
    }

    /** Whether motions can stop short. */
    boolean isPossible() {
        return anyLength;
    }

    /** A number that tells how a pose is lined up for the target: 0 if in no way. */
    int of(double x, double y, double heading) {
        if (!anyLength || Math.abs(turnLeft(heading)) > SAME) {
            return 0;
        }
        Point left = Pose.of(x, y, heading).toLocal(target.position());
        if (Planar.length(left.x(), left.y()) < SAME) {
            return ON_TARGET;
        }
        for (int i = 0; i < directions.size(); i++) {
            if (Math.abs(cross(directions.get(i), left)) < SAME && dot(directions.get(i), left) > 0) {
                return IN_LINE + i;
            }
        }
        return target.heading().isPresent() ? TURNED : 0;
    }

    /** The turn from a heading to the target's, if it has one. */
    double turnLeft(double heading) {
        return Pose.wrap(target.heading().orElse(heading) - heading);
    }

    /** The share of a rigid motion after which the object is first lined up in a new way, or else 1. */
    double stopShort(Pose object, Grasp.Move move) {
        Pose by = move.object();
        double turn = turnLeft(object.heading());
        if (!anyLength) {
            return 1;
        }
        if (target.heading().isPresent() && Math.abs(turn) + Math.abs(by.heading()) > SAME) {
            // The heading comes first, and only a motion that turns can gain it.
            return Math.abs(by.heading()) > SAME ? orWhole(turn / by.heading()) : 1;
        }
        Point before = object.toLocal(target.position());
        Point after = by.toLocal(before);
        double share = 1;
        for (Point direction : directions) {
            double from = cross(direction, before);
            double to = cross(direction, after);
            if (Math.abs(from) < SAME
                    && Math.abs(to) < SAME
                    && dot(direction, before) > 0
                    && dot(direction, after) < 0) {
                share = Math.min(
                        share, orWhole(dot(direction, before) / (dot(direction, before) - dot(direction, after))));
            } else if (from * to < 0 && Math.abs(from) >= SAME) {
                share = Math.min(share, crossing(direction, before, by, from, to));
            }
        }
        return share;
    }

    /** Where the target crosses the line of a direction, by the secant method; or 1 if it is then behind. */
    private static double crossing(Point direction, Point before, Pose by, double from, double to) {
        double earlier = 0;
        double share = 1;
        double earlierOffset = from;
        double offset = to;
        Point left = before;
        for (int i = 0; i < SECANTS && Math.abs(offset) > SAME * SAME; i++) {
            double next = share - offset * (share - earlier) / (offset - earlierOffset);
            if (!(next > 0 && next < 1)) {
                return 1;
            }
            earlier = share;
            earlierOffset = offset;
            share = next;
            left = Grasp.Move.partOf(by, share).toLocal(before);
            offset = cross(direction, left);
        }
        return dot(direction, left) > 0 ? orWhole(share) : 1;
    }

    private static double orWhole(double share) {
        return share > LEAST_SHARE && share < 1 - SAME ? share : 1;
    }

    /**
     * The length of the shortest path to a point in the object's frame by its straight motions, or else the distance.
     */
    double straightLength(Point to) {
        for (int i = 0; i < directions.size(); i++) {
            Point first = directions.get(i);
            Point second = directions.get((i + 1) % directions.size());
            if (cross(first, second) > SAME && cross(to, second) >= 0 && cross(first, to) >= 0) {
                return (cross(to, second) + cross(first, to)) / cross(first, second);
            }
        }
        return Planar.length(to.x(), to.y());
    }

    private static double cross(Point a, Point b) {
        return a.x() * b.y() - a.y() * b.x();
    }

    private static double dot(Point a, Point b) {
        return a.x() * b.x() + a.y() * b.y();
    }
}
