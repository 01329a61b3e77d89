package dev.namo.geometry.drive;

import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Planar;
import java.util.ArrayList;
import java.util.List;

/**
 * The analytic expansions of {@link HybridAStar}: long paths that the {@link Steering} works out directly, to the goal
 * or to a pose along the {@link Guide}. None of them is checked for collisions here.
 */
final class Shots {
    /** A shot to the guide's line aims this many turning radii ahead. */
    private static final double LOOK_AHEAD = 2.5;

    private final Steering steering;
    private final Collider collider;
    private final Guide guide;
    private final MotionPrimitives primitives;

    Shots(Steering steering, Collider collider, Guide guide, MotionPrimitives primitives) {
        this.steering = steering;
        this.collider = collider;
        this.guide = guide;
        this.primitives = primitives;
    }

    /** The shots from a pose to the goal, directly and by way of its run-up. */
    List<List<Pose>> toTheGoal(Pose pose, HybridAStar.Arrival arrival) {
        List<List<Pose>> shots = new ArrayList<>(steering.ways(pose, arrival.pose(), arrival.anyHeading()));
        if (!arrival.runUp().equals(arrival.pose()) && !primitives.isGait()) {
            for (List<Pose> path : steering.ways(pose, arrival.runUp(), false)) {
                path.add(arrival.pose());
                shots.add(path);
            }
        }
        return shots;
    }

    /** The shots from a pose toward the guide's waypoint with an index. */
    List<List<Pose>> alongTheGuide(Pose pose, int aim) {
        List<List<Pose>> shots = new ArrayList<>();
        Pose waypoint = guide.waypoint(aim);
        Pose onLine = guide.along(aim, pose, LOOK_AHEAD * steering.radius());
        boolean isBeforeTheGoal = aim < guide.last();
        if (steering.isHolonomic()) {
            // It slides as it is, or turns its long axis along the guide so as to fit through a gap.
            double turn = PortableMath.remainder(onLine.heading() + longAxis() - pose.heading(), Math.PI);
            double lengthwise = Pose.wrap(pose.heading() + turn);
            shots.addAll(toPose(pose, guide.robotAt(waypoint.withHeading(pose.heading()))));
            shots.addAll(toPose(pose, guide.robotAt(waypoint.withHeading(lengthwise))));
            shots.addAll(toPose(pose, guide.robotAt(onLine.withHeading(lengthwise))));
        } else {
            if (isBeforeTheGoal) {
                shots.addAll(toPlace(pose, waypoint));
            }
            shots.addAll(toPose(pose, onLine));
            // Beside a wall there may be no room for the slightest turn, so it also drives straight on.
            double abreast = pose.toLocal(waypoint).x();
            if (abreast > primitives.stride()) {
                shots.add(List.of(pose.toWorld(Pose.of(abreast, 0))));
            }
        }
        if (guide.hasHeadings() && isBeforeTheGoal) {
            shots.addAll(toPose(pose, waypoint));
        }
        if (!steering.isCar() && !collider.robot().isDisc()) {
            double turn = turnAlongNearestWall(pose);
            if (Math.abs(turn) > 1e-6) {
                shots.add(List.of(pose.withHeading(Pose.wrap(pose.heading() + turn))));
            }
        }
        shots.removeIf(List::isEmpty);
        return shots;
    }

    private List<List<Pose>> toPose(Pose from, Pose to) {
        return steering.ways(from, to, false);
    }

    private List<List<Pose>> toPlace(Pose from, Pose to) {
        return steering.ways(from, to, true);
    }

    /** The turn from the robot's heading to its longer side. */
    private double longAxis() {
        Box box = new Box().around(collider.robot().ring());
        return box.maxX() - box.minX() >= box.maxY() - box.minY() ? 0 : Math.PI / 2;
    }

    /**
     * The least turn that squares the robot up with the nearest long edge, or 0 if there is none. A narrow aisle admits
     * only its own heading, which no sum of motion primitives need hit.
     */
    private double turnAlongNearestWall(Pose pose) {
        double extent = collider.robot().extent();
        Edges near = collider.edgesNear(pose.x(), pose.y(), 2 * extent);
        double least = Double.POSITIVE_INFINITY;
        double turn = 0;
        for (int edge = 0; edge < near.size(); edge++) {
            double dx = near.bx(edge) - near.ax(edge);
            double dy = near.by(edge) - near.ay(edge);
            double squared = near.distanceSquared(edge, pose.x(), pose.y());
            if (Planar.length(dx, dy) > extent && squared < least) {
                least = squared;
                turn = PortableMath.remainder(PortableMath.atan2(dy, dx) - pose.heading(), Math.PI / 2);
            }
        }
        return turn;
    }
}
