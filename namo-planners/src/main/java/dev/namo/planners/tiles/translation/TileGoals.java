package dev.namo.planners.tiles.translation;

import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.Ints;
import dev.namo.planners.tiles.floor.TargetGroup;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the tiles on which a problem's robot and objects may end. */
public final class TileGoals {
    private final TileTranslation tiles;
    private final Problem problem;
    private final TileLattice lattice;
    private final double tolerance;

    /** The problem's regions without their ranges, and with any object looked up once. */
    private final List<GoalRegion> cores = new ArrayList<>();

    public TileGoals(TileTranslation tiles) {
        this.tiles = tiles;
        problem = tiles.problem();
        lattice = tiles.floor().lattice();
        tolerance = problem.tolerance() + TileOutline.TOUCHING;
        for (GoalRegion region : problem.goalRegions()) {
            if (region.object().isPresent()) {
                cores.add(GoalRegion.inside(
                        problem.world().movable(region.object().get()).footprint()));
            } else {
                cores.add(
                        region.point().isPresent()
                                ? GoalRegion.near(region.point().get(), 0)
                                : region);
            }
        }
    }

    public TileProblem toProblem() {
        return new TileProblem(tiles.floor(), tiles.costs(), ofRobot(), groups());
    }

    /** The robot's last tiles in order, or null if it may end anywhere. */
    int @Nullable [] ofRobot() {
        if (!problem.hasGoal()) {
            return null;
        }
        Ints found = new Ints();
        for (Goal goal : problem.goals()) {
            int before = found.size();
            Point at = goal.position();
            int low = tiles.robotNear(at.x() - tolerance, at.y() - tolerance);
            for (int tile : between(low, tiles.robotNear(at.x() + tolerance, at.y() + tolerance))) {
                if (goal.isMetBy(tiles.robotOn(tile), tolerance)) {
                    found.add(tile);
                }
            }
            // A robot in free motion goes the rest of the way from the nearest tile.
            if (found.size() == before && tiles.isInferred()) {
                found.add(tiles.robotNear(at.x(), at.y()));
            }
        }
        for (int region = 0; region < cores.size(); region++) {
            add(region, found);
        }
        return found.toSortedArray();
    }

    private void add(int region, Ints found) {
        Box box = new Box();
        Point point = cores.get(region).point().orElse(null);
        if (point != null) {
            box.reset(point.x(), point.y());
        } else {
            box.around(Planar.flatten(cores.get(region).area().orElseThrow().outline()));
        }
        box.pad(problem.goalRegions().get(region).range());
        for (int tile : between(tiles.robotNear(box.minX(), box.minY()), tiles.robotNear(box.maxX(), box.maxY()))) {
            if (distance(tiles.robotOn(tile).position(), region) <= TileOutline.TOUCHING) {
                found.add(tile);
            }
        }
    }

    private double distance(Point place, int region) {
        double range = problem.goalRegions().get(region).range();
        return Math.max(0, cores.get(region).distanceFrom(place, problem.world()) - range);
    }

    /** The straight distance, in metres, from the robot on a tile to the nearest goal or region. */
    public double distance(int tile) {
        Point place = tiles.robotOn(tile).position();
        double least = Double.POSITIVE_INFINITY;
        for (Goal goal : problem.goals()) {
            least = Math.min(least, goal.position().distanceTo(place));
        }
        for (int region = 0; region < cores.size(); region++) {
            least = Math.min(least, distance(place, region));
        }
        return least;
    }

    private int[] between(int low, int high) {
        Ints all = new Ints();
        for (int y = lattice.y(low); y <= lattice.y(high); y++) {
            for (int x = lattice.x(low); x <= lattice.x(high); x++) {
                all.add(lattice.tile(x, y));
            }
        }
        return all.toArray();
    }

    private List<TargetGroup> groups() {
        List<TargetGroup> groups = new ArrayList<>();
        Set<String> grouped = new HashSet<>();
        for (List<String> ids : problem.interchangeable()) {
            if (!ids.isEmpty()) {
                groups.add(group(ids));
                grouped.addAll(ids);
            }
        }
        for (String id : problem.targets().keySet()) {
            if (!grouped.contains(id)) {
                groups.add(group(List.of(id)));
            }
        }
        return groups;
    }

    private TargetGroup group(List<String> ids) {
        int[] bodies = new int[ids.size()];
        int[][][] places = new int[bodies.length][][];
        Map<Integer, int[][]> byKind = new HashMap<>();
        for (int member = 0; member < bodies.length; member++) {
            int body = tiles.indexOf(ids.get(member));
            int[][] row = byKind.get(tiles.floor().kind(body));
            if (row == null) {
                row = new int[bodies.length][];
                for (int target = 0; target < bodies.length; target++) {
                    row[target] = ofBody(
                            body, Objects.requireNonNull(problem.targets().get(ids.get(target))));
                }
                byKind.put(tiles.floor().kind(body), row);
            }
            bodies[member] = body;
            places[member] = row;
        }
        return new TargetGroup(bodies, places);
    }

    private int[] ofBody(int body, Goal target) {
        Ints found = new Ints();
        Point at = target.position();
        int low = tiles.bodyNear(body, at.x() - tolerance, at.y() - tolerance);
        for (int tile : between(low, tiles.bodyNear(body, at.x() + tolerance, at.y() + tolerance))) {
            if (target.isMetBy(tiles.bodyOn(body, tile), tolerance)) {
                found.add(tile);
            }
        }
        return found.toArray();
    }
}
