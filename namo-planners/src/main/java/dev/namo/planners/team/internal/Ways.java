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
final class Ways {
    /** A zone is this many times as wide as its robot, since a grid does not find a gap that only just fits. */
    private static final double ROOMY = 1.4;

    private Ways() {}

    /** The straight parts of some steps, and the goal if there is only one. */
    static List<Track> of(TeamMember member, List<Step> steps) {
        List<Track> way = new ArrayList<>();
        for (Step step : steps) {
            for (int i = 1; i < step.robot().size(); i++) {
                way.add(Track.linear(step.robot().get(i - 1), step.robot().get(i)));
            }
        }
        if (member.goals().size() == 1 && member.goalRegions().isEmpty()) {
            Point goal = member.goals().get(0).position();
            way.add(Track.linear(Pose.of(goal.x(), goal.y()), Pose.of(goal.x(), goal.y())));
        }
        return way;
    }

    static boolean isBlockedBy(TeamMember member, List<Track> way, Obstacle object) {
        return isWithin(halfWidth(member), way, object);
    }

    static boolean isNarrowedBy(TeamMember member, List<Track> way, Obstacle object) {
        return isWithin(roomy(member), way, object);
    }

    private static boolean isWithin(double distance, List<Track> way, Obstacle object) {
        SweptOutline outline = new SweptOutline(
                Body.of(object.shape(), Collider.SEARCH_OVERLAP), Track.linear(object.pose(), object.pose()));
        // A zone's round ends are polygons inside the circle, which an object may touch.
        Body disc = Body.disc(0.98 * distance);
        return way.stream().anyMatch(track -> outline.meets(new SweptOutline(disc, track), 0));
    }

    /** The parts of a way that come within a distance of a place. */
    static List<Track> within(double distance, List<Track> way, Pose place) {
        return way.stream()
                .filter(part -> Planar.distanceSquared(
                                part.from().x(),
                                part.from().y(),
                                part.to().x(),
                                part.to().y(),
                                place.x(),
                                place.y())
                        <= distance * distance)
                .toList();
    }

    static void keepClear(TeamMember member, List<Track> way, Problem.Builder question) {
        for (Track track : way) {
            Coordinate[] ends = {
                new Coordinate(track.from().x(), track.from().y()),
                new Coordinate(track.to().x(), track.to().y())
            };
            question.keepClear(Shape.fromJts(
                    (Polygon) new GeometryFactory().createLineString(ends).buffer(roomy(member), 4)));
        }
    }

    private static double halfWidth(TeamMember member) {
        return member.robot().radius() + member.robot().clearance();
    }

    private static double roomy(TeamMember member) {
        return halfWidth(member) * (member.robot().step().isPresent() ? 1 : ROOMY);
    }
}
