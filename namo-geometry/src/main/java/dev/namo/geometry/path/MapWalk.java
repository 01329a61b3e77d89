package dev.namo.geometry.path;

import dev.namo.api.Drive;
import dev.namo.api.FixedLayer;
import dev.namo.api.Gear;
import dev.namo.api.Goal;
import dev.namo.api.Meter;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.PlainGround;
import dev.namo.geometry.drive.Steering;
import dev.namo.geometry.grid.MapPlane;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Plain pathfinding for a disc that fits in a cell of the world's map, as in a tile game, or in a few. The map's own
 * cells are far fewer than the nodes of any grid that could plan a move. For a disc that fits in one, a walk is no
 * longer than the shortest path between empty cells that has eight neighbours and cuts no corner.
 *
 * @param poses the walk
 * @param detour whether it goes far round something that a grid might squeeze past, or over terrain that a grid might
 *     go round
 */
public record MapWalk(List<Pose> poses, boolean detour) {
    /** A detour is far if it is this much longer, and two cells more. */
    private static final double FAR = 1.1;

    /** The widest disc, in cells. A wider one's grid is about as coarse as the map. */
    private static final int WIDEST = 3;

    /** A wide disc's turns are moved inwards by half a cell, then a quarter, and so on, this many times. */
    private static final int TIGHTENINGS = 3;

    /**
     * Whether a problem is of this kind, and the shortest walk is also its cheapest unless it meets terrain or a door.
     */
    public static boolean suits(Problem problem) {
        Robot robot = problem.robot();
        OccupancyMap map = problem.world().fixed().map().orElse(null);
        return map != null
                && 2 * (robot.radius() + robot.clearance()) <= WIDEST * map.cellSize() + 1e-9
                && robot.footprint().isEmpty()
                && robot.turningRadius() == 0
                && robot.margin() == 0
                && problem.targets().isEmpty()
                && problem.goals().size() == 1
                && problem.goalRegions().isEmpty()
                && problem.tolerance() <= map.cellSize() / 2
                && problem.actions().walkingMoves().isEmpty()
                && problem.objective().isUniform()
                && problem.costs().change(Gear.FORWARD, Gear.NEUTRAL) == 0;
    }

    /**
     * The walk to the goal, if the cells have one. Things that do not fill their cells are first hoped to be out of the
     * way.
     */
    public static Task<Optional<MapWalk>> find(Problem problem, Meter meter) {
        FixedLayer fixed = problem.world().fixed();
        double radius = problem.robot().radius() + problem.robot().clearance();
        Goal goal = problem.goal().orElseThrow();
        Pose start = problem.start();
        Pose end =
                Pose.of(goal.position().x(), goal.position().y(), goal.heading().orElse(start.heading()));
        Collider collider = new Collider(problem, meter);
        return MapPlane.hopeful(fixed, collider.layout(), radius)
                .turns(start, end, meter)
                .then(hoped -> {
                    Optional<MapWalk> walk = cutCorners(hoped, Double.POSITIVE_INFINITY, problem, collider, meter);
                    if (hoped.isEmpty() || walk.isPresent()) {
                        return Task.done(walk);
                    }
                    double far = FAR * Step.walk(hoped).length()
                            + 2 * fixed.map().orElseThrow().cellSize();
                    return MapPlane.safe(fixed, collider.layout(), radius)
                            .turns(start, end, meter)
                            .map(turns -> cutCorners(turns, far, problem, collider, meter));
                });
    }

    /** Goes straight to each turn's successor that is in sight. Every stretch that is left has been swept. */
    private static Optional<MapWalk> cutCorners(
            List<Pose> turns, double far, Problem problem, Collider collider, Meter meter) {
        if (turns.isEmpty()) {
            return Optional.empty();
        }
        List<Pose> walk = new ArrayList<>(turns.size());
        walk.add(turns.get(0));
        int reached = 0;
        while (reached < turns.size() - 1) {
            Pose here = turns.get(reached);
            int next = reached + 1;
            while (next + 1 < turns.size() && collider.isFree(here, turns.get(next + 1))) {
                next++;
            }
            if (next == reached + 1 && !collider.isFree(here, turns.get(next))) {
                return Optional.empty();
            }
            walk.add(turns.get(next));
            reached = next;
            meter.expand();
        }
        double cell = problem.world().fixed().map().orElseThrow().cellSize();
        if (2 * (problem.robot().radius() + problem.robot().clearance()) > cell + 1e-9) {
            tighten(walk, cell / 2, collider, meter);
        }
        if (problem.robot().drive() == Drive.DIFFERENTIAL) {
            walk = new Steering(problem)
                    .withTurnsAtCorners(
                            problem.start(),
                            walk,
                            problem.goal().orElseThrow().heading().isEmpty());
            walk.add(0, problem.start());
        }
        boolean isFar = Double.isFinite(far) && Step.walk(walk).length() > far;
        return Optional.of(new MapWalk(walk, isFar || !PlainGround.isUnder(problem, problem.start(), walk)));
    }

    /**
     * Moves each turn toward the inside of its bend for as long as the walk stays free, by less than twice a distance.
     */
    private static void tighten(List<Pose> walk, double distance, Collider collider, Meter meter) {
        for (int i = 1; i < walk.size() - 1; i++) {
            Pose before = walk.get(i - 1);
            Pose after = walk.get(i + 1);
            for (int halving = 0; halving < TIGHTENINGS; halving++) {
                Pose turn = walk.get(i);
                double in = turn.distanceTo(before);
                Pose inside = before.toward(after, in / Math.max(1e-9, in + turn.distanceTo(after)));
                double share = distance / (1 << halving) / Math.max(distance, turn.distanceTo(inside));
                Pose moved = turn.toward(inside, share).withHeading(turn.heading());
                if (collider.isFree(before, moved) && collider.isFree(moved, after)) {
                    walk.set(i, moved);
                }
            }
            meter.expand(TIGHTENINGS);
        }
    }
}
