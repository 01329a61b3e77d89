package dev.namo.planners.team.internal;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.team.TeamMember;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.collision.SweptOutline;
import dev.namo.geometry.collision.Track;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** The floor that a robot means to use, as zones in which no object should be left. */
final class Corridors {
    /** A zone is this many times as wide as its robot, since a grid does not find a gap that only just fits. */
    private static final double WIDENING = 1.4;

    private Corridors() {}

    /** The straight parts of some steps, and the goal if there is only one. */
    static List<Track> of(TeamMember member, List<Step> steps) {
        List<Track> path = new ArrayList<>();
        for (Step step : steps) {
            for (int i = 1; i < step.robot().size(); i++) {
                path.add(Track.linear(step.robot().get(i - 1), step.robot().get(i)));
            }
        }
        if (member.goals().size() == 1 && member.goalRegions().isEmpty()) {
            Point goal = member.goals().get(0).position();
            path.add(Track.linear(Pose.of(goal.x(), goal.y()), Pose.of(goal.x(), goal.y())));
        }
        return path;
    }

    static boolean isBlockedBy(TeamMember member, List<Track> path, Obstacle object) {
        return isWithin(halfWidth(member), path, object);
    }

    static boolean isNarrowedBy(TeamMember member, List<Track> path, Obstacle object) {
        return isWithin(zoneHalfWidth(member), path, object);
    }

    private static boolean isWithin(double distance, List<Track> path, Obstacle object) {
        SweptOutline outline = new SweptOutline(
                Body.of(object.shape(), Collider.SEARCH_OVERLAP), Track.linear(object.pose(), object.pose()));
        // A zone's round ends are polygons inside the circle, which an object may touch.
        Body disc = Body.disc(0.98 * distance);
        return path.stream().anyMatch(track -> outline.meets(new SweptOutline(disc, track), 0));
    }

    /** The parts of a path that come within a distance of a place. */
    static List<Track> within(double distance, List<Track> path, Pose place) {
        return path.stream()
                .filter(part -> distanceSquared(part.from(), part.to(), place) <= distance * distance)
                .toList();
    }

    private static double distanceSquared(Pose from, Pose to, Pose place) {
        return Planar.distanceSquared(from.x(), from.y(), to.x(), to.y(), place.x(), place.y());
    }

    static void keepClear(TeamMember member, List<Track> path, Problem.Builder question) {
        for (Track track : path) {
            Coordinate[] ends = {
                new Coordinate(track.from().x(), track.from().y()),
                new Coordinate(track.to().x(), track.to().y())
            };
            question.keepClear(Shape.fromJts(
                    (Polygon) new GeometryFactory().createLineString(ends).buffer(zoneHalfWidth(member), 4)));
        }
    }

    private static double halfWidth(TeamMember member) {
        return member.robot().radius() + member.robot().clearance();
    }

    private static double zoneHalfWidth(TeamMember member) {
        return halfWidth(member) * (member.robot().step().isPresent() ? 1 : WIDENING);
    }
}
