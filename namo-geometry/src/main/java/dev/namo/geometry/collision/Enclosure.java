package dev.namo.geometry.collision;

import dev.namo.api.FixedLayer;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.api.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Proves, in exact geometry, that fixed and stuck obstacles alone keep the robot's inscribed disc from the goal. The
 * disc of the goal's tolerance is cut into squares until each is blocked all over or lies behind a {@link Fence}.
 */
public final class Enclosure {
    /** A plan may overlap things by 0.1 mm, so the disc is made smaller by more than that. */
    private static final double SLACK = 2e-4;

    /** Near obstacles, the fence leaves out gaps within this share of the diameter, so that the cutting ends. */
    private static final double BLUR = 0.005;

    private static final int MOST_FENCES = 32;
    private static final int MOST_WITNESSES = 64;

    private final Meter meter;
    private final Walls walls;
    private final Point start;
    private final Point goal;
    private final double radius;
    private final double tolerance;
    private final double fenceRadius;
    private final Edges nearGoal = new Edges();
    private final Edges fenceNearGoal = new Edges();
    private final List<Point> cutOff = new ArrayList<>();
    private int fences;

    private Enclosure(Problem problem, double radius, Meter meter) {
        this.meter = meter;
        this.walls = Walls.of(withStuck(problem.world()), meter);
        this.start = problem.start().position();
        this.goal = problem.goal().orElseThrow().position();
        this.radius = radius;
        this.tolerance = problem.tolerance() + SLACK;
        walls.gather(aroundGoal().pad(tolerance + radius), nearGoal);
        boolean open = clearance(goal.x(), goal.y()) - Math.sqrt(2) * tolerance >= radius;
        this.fenceRadius = open ? radius : (1 - BLUR) * radius;
    }

    /** Why the goal cannot be reached, if that can be proved. */
    public static Optional<String> prove(Problem problem, Meter meter) {
        double radius = Body.of(problem.robot(), 0).inscribedRadius() - SLACK;
        return radius > 0 ? new Enclosure(problem, radius, meter).prove() : Optional.empty();
    }

    private static FixedLayer withStuck(World world) {
        List<Obstacle> stuck =
                world.movables().stream().filter(Obstacle::isStuck).toList();
        if (stuck.isEmpty()) {
            return world.fixed();
        }
        World.Builder solid = World.builder().bounds(world.bounds());
        world.fixed().map().ifPresent(solid::map);
        world.fixed().obstacles().forEach(wall -> solid.fixed(wall.id(), wall.shape()));
        stuck.forEach(obstacle -> solid.fixed(obstacle.id(), obstacle.footprint()));
        return solid.build().fixed();
    }

    private Box aroundGoal() {
        return new Box().reset(goal.x(), goal.y()).pad(tolerance);
    }

    private Optional<String> prove() {
        if (!isExcluded(goal.x(), goal.y(), tolerance)) {
            return Optional.empty();
        }
        int owner = walls.ownerAt(goal.x(), goal.y());
        if (owner != Collider.NOTHING) {
            String where = owner == Walls.BOUNDS ? " lies outside " : " lies in ";
            return Optional.of("the goal " + goal + where + walls.name(owner));
        }
        return Optional.of(
                cutOff.isEmpty()
                        ? "the robot does not fit among the fixed obstacles at the goal " + goal
                        : "fixed obstacles cut the goal " + goal + " off, with no gap wide enough for the robot");
    }

    /** Whether the robot can end nowhere in the square with a centre and half a side. */
    private boolean isExcluded(double x, double y, double half) {
        meter.check();
        double corner = half * Math.sqrt(2);
        double clear = clearance(x, y);
        if (Planar.length(x - goal.x(), y - goal.y()) - corner > tolerance || clear + corner < radius) {
            return true;
        }
        // No line of the fence comes this far from the obstacles, so all of the square is on one side of it.
        if (clear - corner >= fenceRadius) {
            return isCutOff(Point.of(x, y));
        }
        double quarter = half / 2;
        return isExcluded(x - quarter, y - quarter, quarter)
                && isExcluded(x + quarter, y - quarter, quarter)
                && isExcluded(x - quarter, y + quarter, quarter)
                && isExcluded(x + quarter, y + quarter, quarter);
    }

    private double clearance(double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (int e = 0; e < nearGoal.size(); e++) {
            least = Math.min(least, nearGoal.distanceSquared(e, x, y));
        }
        return Math.sqrt(least);
    }

    /** A point that sees one which is cut off is cut off too, which spares a pass over all the walls. */
    private boolean isCutOff(Point point) {
        boolean proved = cutOff.stream().anyMatch(known -> sees(known, point));
        if (!proved && fences++ < MOST_FENCES) {
            fenceNearGoal.truncate(0);
            proved = new Fence(walls, fenceRadius, start, point).separates(aroundGoal(), fenceNearGoal, meter);
        }
        if (proved && cutOff.size() == MOST_WITNESSES) {
            cutOff.remove(MOST_WITNESSES / 2);
        }
        return proved && cutOff.add(point);
    }

    private boolean sees(Point a, Point b) {
        for (int e = 0; e < fenceNearGoal.size(); e++) {
            if (fenceNearGoal.crosses(e, a.x(), a.y(), b.x(), b.y())) {
                return false;
            }
        }
        return true;
    }
}
