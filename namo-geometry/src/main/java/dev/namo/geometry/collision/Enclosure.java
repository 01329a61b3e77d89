package dev.namo.geometry.collision;

import dev.namo.api.FixedLayer;
import dev.namo.api.FixedObstacle;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Proves, in exact geometry, that fixed obstacles, keepOut zones and what is stuck or over its payload keep the robot's
 * inscribed disc from all its goals. The square round each is cut into smaller ones until each is off the goal, is
 * blocked all over, or lies behind a {@link Fence}.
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
    private final ToDoubleFunction<Point> distance;
    private final double radius;
    private final double tolerance;
    private final double fenceRadius;
    private final Edges nearGoal = new Edges();
    private final Edges fenceNearGoal = new Edges();
    private final List<Point> cutOff = new ArrayList<>();
    private int fences;

    /** A proof for the places at no distance from a goal, which all lie within a range of its middle. */
    private Enclosure(
            Walls walls,
            Point start,
            double radius,
            Point goal,
            double range,
            ToDoubleFunction<Point> distance,
            Meter meter) {
        this.meter = meter;
        this.walls = walls;
        this.start = start;
        this.goal = goal;
        this.distance = distance;
        this.radius = radius;
        this.tolerance = range + SLACK;
        walls.gather(aroundGoal().pad(tolerance + radius), nearGoal);
        boolean open = clearance(goal.x(), goal.y()) - Math.sqrt(2) * tolerance >= radius;
        this.fenceRadius = open ? radius : (1 - BLUR) * radius;
    }

    /** Why the goal cannot be reached, if that can be proved. */
    public static Optional<String> prove(Problem problem, Meter meter) {
        Walls walls = Walls.of(solid(problem), meter);
        Point start = problem.start().position();
        double radius = Body.of(problem.robot(), 0).inscribedRadius() - SLACK;
        // A robot that starts a little inside something may stay so while it gets out, on either side.
        Edges near = new Edges();
        walls.gather(new Box().reset(start.x(), start.y()).pad(problem.robot().radius()), near);
        radius -= near.nearestTo(start, null, radius) < 0 ? 0 : problem.overlap();
        List<Enclosure> proofs = new ArrayList<>();
        for (Goal goal : radius > 0 ? problem.goals() : List.<Goal>of()) {
            proofs.add(new Enclosure(
                    walls,
                    start,
                    radius,
                    goal.position(),
                    problem.tolerance(),
                    place -> place.distanceTo(goal.position()) - problem.tolerance(),
                    meter));
        }
        for (GoalRegion region : problem.goalRegions()) {
            Obstacle object = region.object().map(problem.world()::movable).orElse(null);
            if (radius <= 0 || (object != null && !isSolid(object, problem))) {
                return Optional.empty();
            }
            Shape shape = object != null ? object.footprint() : region.area().orElse(null);
            Point middle = shape == null ? region.point().orElseThrow() : shape.centroid();
            double range =
                    region.range() + (shape == null ? 0 : Body.of(shape, 0).extentFrom(middle));
            proofs.add(new Enclosure(
                    walls, start, radius, middle, range, place -> region.distanceFrom(place, problem.world()), meter));
        }
        Optional<String> first = Optional.empty();
        for (Enclosure proof : proofs) {
            Optional<String> reason = proof.prove();
            if (reason.isEmpty()) {
                return reason;
            }
            first = first.isPresent() ? first : reason;
        }
        return first.map(reason -> proofs.size() == 1 ? reason : reason + ", and no other goal can be reached either");
    }

    private static boolean isSolid(Obstacle obstacle, Problem problem) {
        return !problem.costs().canMove(obstacle);
    }

    private static FixedLayer solid(Problem problem) {
        World world = problem.world();
        List<Obstacle> stuck = world.movables().stream()
                .filter(movable -> isSolid(movable, problem))
                .toList();
        if (stuck.isEmpty() && problem.keepOut().isEmpty()) {
            return world.fixed();
        }
        World.Builder solid = World.builder().bounds(world.bounds());
        world.fixed().map().ifPresent(solid::map);
        world.fixed().obstacles().forEach(wall -> solid.fixed(wall.id(), wall.shape()));
        stuck.forEach(obstacle -> solid.fixed(obstacle.id(), obstacle.footprint()));
        for (int i = 0; i < problem.keepOut().size(); i++) {
            String id = "keepOut[" + i + "]";
            while (world.find(id).isPresent()
                    || world.fixed().obstacles().stream().map(FixedObstacle::id).anyMatch(id::equals)) {
                id += "'";
            }
            solid.fixed(id, problem.keepOut().get(i));
        }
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
        if (owner != Collider.NOTHING && distance.applyAsDouble(goal) <= 0) {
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
        if (distance.applyAsDouble(Point.of(x, y)) - corner > SLACK || clear + corner < radius) {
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
