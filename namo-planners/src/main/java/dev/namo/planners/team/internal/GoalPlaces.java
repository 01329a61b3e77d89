package dev.namo.planners.team.internal;

import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Meter;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.World;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.GoalArea;
import dev.namo.geometry.search.Ints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Places at which robots that have a choice could end, so far apart that all could be taken at once. */
final class GoalPlaces {
    /** A region is searched at most this many spacings each way from its middle. */
    private static final int REACH = 32;

    private final TeamProblem team;
    private final World world;
    private final Meter meter;
    private final double spacingInWidths;
    private final List<Place> taken = new ArrayList<>();
    private final List<Place> open = new ArrayList<>();

    private record Place(Point point, double halfWidth) {}

    /** No places yet. Those in regions will lie some multiple of a robot's width apart. */
    GoalPlaces(TeamProblem team, double spacingInWidths, Meter meter) {
        this.team = team;
        this.spacingInWidths = spacingInWidths;
        this.meter = meter;
        world = team.world();
    }

    int size() {
        return open.size();
    }

    /** Notes where a robot that has no choice ends. */
    void exclude(TeamMember member, Point point) {
        taken.add(new Place(point, narrowestHalf(member.robot())));
    }

    /** Adds a robot's goals, but for those that others have added or taken. */
    void addGoalsOf(TeamMember member) {
        member.goals().forEach(goal -> add(new Place(goal.position(), narrowestHalf(member.robot()))));
    }

    /** A polygon's goals were chosen with its heading in mind, so they may lie nearer than its circle would allow. */
    private static double narrowestHalf(Robot robot) {
        return Body.of(robot, Collider.SEARCH_OVERLAP).inscribedRadius();
    }

    private boolean add(Place place) {
        meter.expand(1 + (taken.size() + open.size()) / 256);
        for (List<Place> others : List.of(taken, open)) {
            for (Place other : others) {
                if (other.point.distanceTo(place.point) < other.halfWidth + place.halfWidth) {
                    return false;
                }
            }
        }
        return open.add(place);
    }

    /** Adds the places in a robot's regions that are nearest to it, until it has a choice of some number. */
    void addRegionsOf(TeamMember member, int wanted) {
        Robot robot = member.robot();
        double halfWidth =
                robot.radius() + robot.clearance() / 2 + team.shared().tolerance() / 2;
        Collider collider = new Collider(team.tripOf(member.id()), meter);
        for (GoalRegion region : member.goalRegions()) {
            List<Point> points = pattern(member, GoalArea.of(region, world), 2 * halfWidth * spacingInWidths, wanted);
            int found = 0;
            for (int i = 0; i < points.size() && found < wanted; i++) {
                Point point = points.get(i);
                if (isInside(member, region, point) && isClear(collider, member, point)) {
                    add(new Place(point, halfWidth - 1e-9));
                    found++;
                }
            }
        }
    }

    /** A hexagonal pattern round an area's middle, or a square one on a robot's tiles, the nearest to it first. */
    private static List<Point> pattern(TeamMember member, GoalArea area, double apart, int wanted) {
        double step = member.robot().step().orElse(0);
        Point start = member.start().position();
        Point origin = area.middle();
        double across = apart;
        double up = apart * Math.sqrt(3) / 2;
        if (step > 0) {
            origin = Point.of(
                    start.x() + step * PortableMath.rint((origin.x() - start.x()) / step),
                    start.y() + step * PortableMath.rint((origin.y() - start.y()) / step));
            across = step * Math.max(1, Math.floor(apart / step));
            up = across;
        }
        int most = (int) Math.min(1 + area.range() / up, REACH + Math.sqrt(wanted));
        List<Point> points = new ArrayList<>();
        for (int row = -most; row <= most; row++) {
            double shift = step == 0 && row % 2 != 0 ? 0.5 : 0;
            for (int column = -most; column <= most; column++) {
                points.add(Point.of(origin.x() + (column + shift) * across, origin.y() + row * up));
            }
        }
        points.sort(Comparator.comparingDouble(start::distanceTo));
        return points;
    }

    private boolean isInside(TeamMember member, GoalRegion region, Point point) {
        double step = member.robot().step().orElse(0);
        if (step > 0
                && Math.abs(PortableMath.remainder(point.x() - member.start().x(), step))
                                + Math.abs(PortableMath.remainder(
                                        point.y() - member.start().y(), step))
                        > 1e-6) {
            return false;
        }
        // The robot may end anywhere within the tolerance of the place.
        double tolerance = team.shared().tolerance() < step ? 0 : team.shared().tolerance();
        for (int corner = 0; corner < 4; corner++) {
            double x = point.x() + (corner % 2 == 0 ? tolerance : -tolerance);
            double y = point.y() + (corner / 2 == 0 ? tolerance : -tolerance);
            if (region.distanceFrom(Point.of(x, y), world) > 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether a robot could stand at a place, once the furniture that it may move is gone. */
    private boolean isClear(Collider collider, TeamMember member, Point point) {
        meter.expand();
        Pose pose = Pose.of(point.x(), point.y(), member.start().heading());
        int inside = collider.overlap(collider.robot(), pose);
        return world.bounds().contains(point.x(), point.y())
                && (inside == Collider.NOTHING
                        || (inside >= 0 && !collider.layout().isImmovable(inside)))
                && collider.robotHit(pose, pose, new Ints()) == Collider.NOTHING;
    }

    Point point(int place) {
        return open.get(place).point;
    }

    /** A robot with one of the places as its only goal, if it may end there. */
    Optional<TeamMember> send(TeamMember member, int index) {
        Place place = open.get(index);
        for (Goal goal : member.goals()) {
            if (goal.position().distanceTo(place.point) <= place.halfWidth / 2) {
                return Optional.of(member.to(goal));
            }
        }
        for (GoalRegion region : member.goalRegions()) {
            if (isInside(member, region, place.point)) {
                return Optional.of(member.to(place.point.x(), place.point.y()));
            }
        }
        return Optional.empty();
    }
}
