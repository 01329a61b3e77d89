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
import dev.namo.geometry.drive.Steering;
import dev.namo.geometry.grid.MapPlane;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Plain pathfinding for a disc that fits in a cell of the world's map, as in a tile game. The map's own cells are far
 * fewer than the nodes of any grid that could plan a move. A walk is no longer than the shortest path between empty
 * cells that has eight neighbours and cuts no corner.
 *
 * @param poses the walk
 * @param detour whether it goes far round something that a grid might squeeze past
 */
public record MapWalk(List<Pose> poses, boolean detour) {
    /** A way round is far if it is this much longer, and two cells more. */
    private static final double FAR = 1.1;

    /** Whether a problem is of this kind, and the shortest walk is also its cheapest. */
    public static boolean suits(Problem problem) {
        Robot robot = problem.robot();
        OccupancyMap map = problem.world().fixed().map().orElse(null);
        return map != null
                && 2 * (robot.radius() + robot.clearance()) <= map.cellSize() + 1e-9
                && robot.footprint().isEmpty()
                && robot.turningRadius() == 0
                && robot.margin() == 0
                && problem.targets().isEmpty()
                && problem.goals().size() == 1
                && problem.goalRegions().isEmpty()
                && problem.tolerance() <= map.cellSize() / 2
                && problem.actions().walkingMoves().isEmpty()
                && problem.costs().isUniform()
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
        return MapPlane.of(fixed, meter)
                .withoutFilled(collider.layout(), radius, meter)
                .turns(start, end, radius, meter)
                .then(hoped -> {
                    Optional<MapWalk> walk = cutCorners(hoped, Double.POSITIVE_INFINITY, problem, collider, meter);
                    if (hoped.isEmpty() || walk.isPresent()) {
                        return Task.done(walk);
                    }
                    double far = FAR * Step.walk(hoped).length()
                            + 2 * fixed.map().orElseThrow().cellSize();
                    return MapPlane.withoutEntered(fixed, collider.layout(), meter)
                            .turns(start, end, radius, meter)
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
        for (int at = 1; at < turns.size(); at++) {
            Pose here = walk.get(walk.size() - 1);
            int first = at;
            while (at + 1 < turns.size() && collider.isFree(here, turns.get(at + 1))) {
                at++;
            }
            if (at == first && !collider.isFree(here, turns.get(at))) {
                return Optional.empty();
            }
            walk.add(turns.get(at));
            meter.expand();
        }
        if (problem.robot().drive() == Drive.DIFFERENTIAL) {
            walk = new Steering(problem)
                    .withTurnsAtCorners(
                            problem.start(),
                            walk,
                            problem.goal().orElseThrow().heading().isEmpty());
            walk.add(0, problem.start());
        }
        return Optional.of(
                new MapWalk(walk, Double.isFinite(far) && Step.walk(walk).length() > far));
    }
}
