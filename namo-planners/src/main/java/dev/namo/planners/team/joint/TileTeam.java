package dev.namo.planners.team.joint;

import dev.namo.api.Bounds;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.collision.GoalArea;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A team whose robots start on one lattice, can keep to it, and each fit in a tile. Two of them can then meet only on
 * one tile or on one edge. The tiles within the bounds are numbered row by row.
 */
public final class TileTeam {
    /** Just under the least distance, in tiles, between a robot and one that follows it round a corner: √½. */
    private static final double ROUND_A_CORNER = 0.705;

    private static final double SAME = TeamLattice.SAME;
    private static final int MOST_TILES = 1 << 22;

    final TeamProblem problem;
    final double side;
    final int columns;
    final int rows;

    private final boolean inferred;
    private final double left;
    private final double bottom;
    private final List<TeamMember> kinds;
    private final int[] kindOf;

    private TileTeam(TeamProblem given, double side) {
        problem = TeamLattice.withSteps(given, side);
        inferred = !problem.equals(given);
        this.side = side;
        Bounds bounds = problem.world().bounds();
        Pose start = problem.members().get(0).start();
        left = start.x() - Math.floor((start.x() - bounds.minX()) / side) * side;
        bottom = start.y() - Math.floor((start.y() - bounds.minY()) / side) * side;
        columns = 1 + (int) ((bounds.maxX() - left) / side);
        rows = 1 + (int) ((bounds.maxY() - bottom) / side);
        kinds = new ArrayList<>();
        kindOf = new int[size()];
        Map<List<Object>, Integer> known = new LinkedHashMap<>();
        for (int robot = 0; robot < size(); robot++) {
            TeamMember member = member(robot);
            List<Object> key =
                    List.of(member.robot(), member.actions(), member.start().heading());
            kindOf[robot] = known.computeIfAbsent(key, unused -> kinds.size());
            if (kindOf[robot] == kinds.size()) {
                kinds.add(member);
            }
        }
    }

    /** The team on its tiles, if it is such a team. */
    public static Optional<TileTeam> of(TeamProblem team) {
        TeamMember first = team.members().get(0);
        double side = TeamLattice.sideOf(team);
        Bounds bounds = team.world().bounds();
        if (side == 0 || (bounds.width() / side + 1) * (bounds.height() / side + 1) > MOST_TILES) {
            return Optional.empty();
        }
        double widest = 0;
        double clearance = 0;
        for (TeamMember member : team.members()) {
            if (!TeamLattice.suits(member, side) || !TeamLattice.areOnOne(member.start(), first.start(), side)) {

                return Optional.empty();
            }
            widest = Math.max(widest, 2 * halfWidth(member));
            clearance = Math.max(clearance, member.robot().clearance());
        }
        return widest + clearance <= side + SAME ? Optional.of(new TileTeam(team, side)) : Optional.empty();
    }

    /** How far a robot reaches from its origin along the axes. */
    private static double halfWidth(TeamMember member) {
        if (member.robot().footprint().isEmpty()) {
            return member.robot().radius();
        }
        Bounds box = member.robot()
                .footprint()
                .get()
                .at(Pose.of(0, 0, member.start().heading()))
                .bounds();
        return Math.max(Math.max(-box.minX(), box.maxX()), Math.max(-box.minY(), box.maxY()));
    }

    /** Whether some robots keep to the tiles only here, so that a search of those proves nothing. */
    public boolean isInferred() {
        return inferred;
    }

    /** The number of robots. */
    int size() {
        return problem.members().size();
    }

    /** The number of tiles, free or not. */
    int tiles() {
        return columns * rows;
    }

    /** The square of the number of robots over that of the tiles: about how many start on another's goal. */
    public double crowding() {
        return (double) size() * size() / tiles();
    }

    TeamMember member(int robot) {
        return problem.members().get(robot);
    }

    /** One member for each set of robots that can stand in for each other. */
    public List<TeamMember> kinds() {
        return kinds;
    }

    int kindOf(int robot) {
        return kindOf[robot];
    }

    /** Whether a robot may follow another round a corner without falling behind. */
    boolean isSlim() {
        double widest = ROUND_A_CORNER * side - clearance();
        return kinds.stream().allMatch(kind -> 2 * kind.robot().radius() <= widest);
    }

    /** The largest clearance of any robot. */
    double clearance() {
        return kinds.stream()
                .mapToDouble(kind -> kind.robot().clearance())
                .max()
                .orElseThrow();
    }

    /** Whether the validator would let some robot move an object. */
    boolean mayMove(Obstacle object) {
        return !object.isStuck()
                && kinds.stream().anyMatch(kind -> object.mass() <= kind.robot().payload());
    }

    /** Whether some robot's goal lies round an object that may be moved. */
    boolean hasMovingGoals() {
        return problem.members().stream()
                .flatMap(member -> member.goalRegions().stream())
                .flatMap(region -> region.object().stream())
                .anyMatch(id -> mayMove(problem.world().movable(id)));
    }

    /** Whether the objects start on their targets. */
    boolean areTargetsMet() {
        Problem shared = problem.shared();
        return shared.targets().isEmpty()
                || PlanValidator.check(shared, List.of()).isEmpty();
    }

    /** Whether robots that fill a ring of tiles can all move on at once. */
    boolean canRotate() {
        double speed = kinds.get(0).robot().speed();
        return isSlim() && kinds.stream().allMatch(kind -> kind.robot().speed() == speed);
    }

    /** Whether a robot's best trip alone is the one with the fewest moves along the axes. */
    public boolean isPlain() {
        for (TeamMember kind : kinds) {
            Robot robot = kind.robot();
            Problem trip = problem.tripOf(kind.id());
            if (robot.diagonal()
                    || !trip.costs().isUniform()
                    || trip.world().movables().stream().anyMatch(trip.costs()::canMove)) {
                return false;
            }
        }
        return !inferred && problem.shared().targets().isEmpty();
    }

    int[] starts() {
        int[] starts = new int[size()];
        for (int robot = 0; robot < size(); robot++) {
            starts[robot] = tileAt(member(robot).start());
        }
        return starts;
    }

    /** The tile nearest to a pose. */
    int tileAt(Pose pose) {
        return row(pose.y()) * columns + column(pose.x());
    }

    private int column(double x) {
        return (int) Math.max(0, Math.min(columns - 1, PortableMath.round((x - left) / side)));
    }

    private int row(double y) {
        return (int) Math.max(0, Math.min(rows - 1, PortableMath.round((y - bottom) / side)));
    }

    /** A robot on a tile, with the heading that it always has. */
    Pose pose(TeamMember member, int tile) {
        int row = tile / columns;
        return Pose.of(
                left + tile % columns * side,
                bottom + row * side,
                member.start().heading());
    }

    /** The middle of a tile, where an object is in the way of any robot on it. */
    Shape middleOf(int tile) {
        return Shape.rectangle(0.9 * side, 0.9 * side).at(pose(member(0), tile).withHeading(0));
    }

    /** The moves between two tiles on an empty floor. */
    int movesBetween(int one, int other) {
        return Math.abs(one % columns - other % columns) + Math.abs(one / columns - other / columns);
    }

    /** All tiles within a distance of a box, and a few more. */
    int[] tilesNear(Bounds box, double distance) {
        return tilesIn(box.minX() - distance, box.minY() - distance, box.maxX() + distance, box.maxY() + distance);
    }

    /** All tiles within a distance of a place, and a few more. */
    int[] tilesNear(Point place, double distance) {
        return tilesIn(place.x() - distance, place.y() - distance, place.x() + distance, place.y() + distance);
    }

    private int[] tilesIn(double minX, double minY, double maxX, double maxY) {
        Ints inside = new Ints();
        for (int row = row(minY); row <= row(maxY); row++) {
            for (int column = column(minX); column <= column(maxX); column++) {
                inside.add(row * columns + column);
            }
        }
        return inside.toArray();
    }

    /** The tiles on which a robot that has a goal may end in a world, whether they are free or not. */
    int[] goalsOf(int robot, World world) {
        TeamMember member = member(robot);
        double tolerance = problem.shared().tolerance() + SAME;
        LongIndex goals = new LongIndex();
        for (Goal goal : member.goals()) {
            for (int tile : tilesNear(goal.position(), tolerance)) {
                if (goal.isMetBy(pose(member, tile), tolerance)) {
                    goals.add(tile);
                }
            }
        }
        for (GoalRegion region : member.goalRegions()) {
            GoalArea area = GoalArea.of(region, world);
            for (int tile : tilesNear(area.middle(), area.range())) {
                if (region.distanceFrom(pose(member, tile).position(), world) <= SAME) {
                    goals.add(tile);
                }
            }
        }
        int[] tiles = new int[goals.size()];
        Arrays.setAll(tiles, index -> (int) goals.key(index));
        return tiles;
    }

    /** What a message calls a robot on a tile. */
    String describe(int robot, int tile) {
        return '"' + member(robot).id() + "\" at " + pose(member(robot), tile).position();
    }
}
