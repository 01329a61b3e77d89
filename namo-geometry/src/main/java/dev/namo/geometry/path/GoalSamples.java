package dev.namo.geometry.path;

import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.World;
import dev.namo.api.internal.PortableMath;
import java.util.ArrayList;
import java.util.List;

/** Places that meet a problem's goals. A robot from outside a region must cross its rim, so only that is sampled. */
public final class GoalSamples {
    private static final int FEWEST = 12;
    private static final int MOST = 256;

    private GoalSamples() {}

    /** Whether a pose meets one of a problem's goals or goal regions. */
    public static boolean isGoal(Problem problem, Pose pose) {
        for (Goal goal : problem.goals()) {
            if (goal.isMetBy(pose, problem.tolerance())) {
                return true;
            }
        }
        for (GoalRegion region : problem.goalRegions()) {
            if (region.distanceFrom(pose.position(), problem.world()) == 0) {
                return true;
            }
        }
        return false;
    }

    /** The straight distance from a place to the nearest of a problem's goals or goal regions. */
    public static double distance(Problem problem, Point place) {
        double least = Double.POSITIVE_INFINITY;
        for (Goal goal : problem.goals()) {
            least = Math.min(least, Math.max(0, goal.position().distanceTo(place) - problem.tolerance()));
        }
        for (GoalRegion region : problem.goalRegions()) {
            least = Math.min(least, region.distanceFrom(place, problem.world()));
        }
        return least;
    }

    /** Adds places on a circle, about some metres apart. */
    static void addCircle(Point centre, double radius, double spacing, List<Point> into) {
        int count = radius == 0 ? 1 : (int) Math.max(FEWEST, Math.min(MOST, 2 * Math.PI * radius / spacing));
        for (int i = 0; i < count; i++) {
            into.add(Point.of(
                    centre.x() + radius * PortableMath.cos(2 * Math.PI * i / count),
                    centre.y() + radius * PortableMath.sin(2 * Math.PI * i / count)));
        }
    }

    /** Places on a region's rim, about some metres apart. */
    static List<Point> of(GoalRegion region, World world, double spacing) {
        List<Point> places = new ArrayList<>();
        region.point().ifPresent(point -> addCircle(point, region.range(), spacing, places));
        region.area()
                .or(() -> region.object().map(id -> world.movable(id).footprint()))
                .ifPresent(shape -> {
                    addRing(shape.outline(), region.range(), spacing, places);
                    shape.holes().forEach(hole -> addRing(hole, 0, spacing, places));
                });
        return places;
    }

    private static void addRing(List<Point> ring, double outwards, double spacing, List<Point> into) {
        double perimeter = 2 * Math.PI * outwards;
        for (int i = 0; i < ring.size(); i++) {
            perimeter += ring.get(i).distanceTo(ring.get((i + 1) % ring.size()));
        }
        double apart = Math.max(spacing, perimeter / MOST);
        for (int i = 0; i < ring.size(); i++) {
            Point corner = ring.get(i);
            Point next = ring.get((i + 1) % ring.size());
            Pose edge = Pose.of(corner.x(), corner.y(), corner.bearingTo(next));
            double length = corner.distanceTo(next);
            for (int k = 0, count = 1 + (int) (length / apart); k < count; k++) {
                into.add(edge.toWorld(Point.of(length * k / count, -outwards)));
            }
            double turn = Pose.wrap(next.bearingTo(ring.get((i + 2) % ring.size())) - edge.heading());
            for (int k = 0, count = (int) Math.ceil(turn * outwards / apart); k < count; k++) {
                into.add(Pose.of(next.x(), next.y(), edge.heading() + turn * k / count)
                        .toWorld(Point.of(0, -outwards)));
            }
        }
    }
}
