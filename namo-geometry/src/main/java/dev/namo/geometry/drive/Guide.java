package dev.namo.geometry.drive;

import dev.namo.api.Costs;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Planar;
import java.util.List;

/**
 * A way through the obstacles that need not suit the drive, and that leads a search to one that does. Each waypoint is
 * in sight of the one before.
 */
public final class Guide {
    private final List<Pose> waypoints;
    private final double[] remaining;
    private final Collider collider;
    private final Costs costs;
    private final Point centre;
    private final double margin;

    /**
     * A guide for the body of a collider.
     *
     * @param centre where that body's origin lies in the robot's frame
     * @param margin the gap that a short cut to a later waypoint must keep
     */
    public Guide(List<Pose> waypoints, Collider collider, Costs costs, Point centre, double margin) {
        this.waypoints = waypoints;
        this.collider = collider;
        this.costs = costs;
        this.centre = centre;
        this.margin = margin;
        remaining = new double[waypoints.size()];
        for (int i = last() - 1; i >= 0; i--) {
            remaining[i] = remaining[i + 1] + cost(waypoints.get(i), waypoints.get(i + 1));
        }
    }

    int last() {
        return waypoints.size() - 1;
    }

    Pose waypoint(int index) {
        return waypoints.get(index);
    }

    /** Whether the waypoints' headings are those of the robot's own footprint. */
    boolean hasHeadings() {
        return !collider.robot().isDisc();
    }

    /** The cost from a waypoint to the end, in metres. */
    double remaining(int index) {
        return remaining[index];
    }

    /** The cost of going straight between two places, in metres. */
    double cost(Pose from, Pose to) {
        if (costs.isUniform()) {
            return from.distanceTo(to);
        }
        double bearing = from.bearingTo(to);
        return Math.max(
                from.distanceTo(to), costs.travel(from.withHeading(bearing), to.withHeading(bearing)) / costs.unit());
    }

    /** Where the guided body is when the robot is at a pose. */
    Pose bodyOf(Pose robot) {
        return centre.x() == 0 && centre.y() == 0 ? robot : robot.toWorld(Pose.of(centre.x(), centre.y()));
    }

    /** Where the robot is when the guided body is at a pose. */
    Pose robotAt(Pose body) {
        return body.toWorld(Pose.of(-centre.x(), -centre.y()));
    }

    /** The waypoint that a robot should make for, from one that it has made for so far. */
    int ahead(Pose robot, int known, double near) {
        Pose here = bodyOf(robot);
        int aim = known;
        while (aim < last()
                && (Math.min(here.distanceTo(waypoint(aim)), robot.distanceTo(waypoint(aim))) <= near
                        || isShortCut(here, aim))) {
            aim++;
        }
        return aim;
    }

    private boolean isShortCut(Pose here, int aim) {
        Pose next = waypoint(aim + 1);
        return (costs.isUniform()
                        || cost(here, next) + remaining[aim + 1] <= cost(here, waypoint(aim)) + remaining[aim])
                && collider.robotHit(here, next.withHeading(here.heading()), margin, null) == Collider.NOTHING;
    }

    /** The pose on the stretch before a waypoint, heading along it, that is some way ahead of a place. */
    Pose along(int aim, Pose place, double ahead) {
        Pose from = waypoint(Math.max(0, aim - 1));
        Pose to = waypoint(aim);
        double done = Planar.nearest(from.x(), from.y(), to.x(), to.y(), place.x(), place.y());
        return from.toward(to, Math.min(1, done + ahead / Math.max(1e-9, from.distanceTo(to))))
                .withHeading(from.bearingTo(to));
    }
}
