package dev.namo.geometry.path;

import dev.namo.api.Goal;
import dev.namo.api.Meter;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.grid.MapFloor;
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

    /**
     * The walk to the goal, if the problem is of this kind and the cells have one. Things that do not fill their cells
     * are first hoped to be out of the way.
     */
    public static Optional<MapWalk> find(Problem problem, Meter meter) {
        OccupancyMap map = problem.world().fixed().map().orElse(null);
        Robot robot = problem.robot();
        double radius = robot.radius() + robot.clearance();
        if (map == null
                || 2 * radius > map.cellSize() + 1e-9
                || robot.footprint().isPresent()
                || !problem.targets().isEmpty()
                || !problem.actions().walkingMoves().isEmpty()) {
            return Optional.empty();
        }
        Goal goal = problem.goal().orElseThrow();
        Pose start = problem.start();
        Pose end =
                Pose.of(goal.position().x(), goal.position().y(), goal.heading().orElse(start.heading()));
        Collider collider = new Collider(problem, Workspace.OVERLAP, meter);
        Smoother smoother = new Smoother(new Steering(robot, collider), meter);
        MapFloor floor = MapFloor.of(problem.world().fixed(), meter);
        List<Pose> hoped = floor.withoutFilled(collider.layout(), radius, meter).turns(start, end, radius, meter);
        if (hoped.isEmpty()) {
            return Optional.empty();
        }
        return cutCorners(hoped, collider, meter)
                .map(walk -> new MapWalk(smoother.headed(walk), false))
                .or(() -> {
                    MapFloor empty = MapFloor.withoutEntered(problem.world().fixed(), collider.layout(), meter);
                    double far = FAR * Step.walk(hoped).length() + 2 * map.cellSize();
                    return cutCorners(empty.turns(start, end, radius, meter), collider, meter)
                            .map(walk -> new MapWalk(
                                    smoother.headed(walk), Step.walk(walk).length() > far));
                });
    }

    /** Goes straight to each turn's successor that is in sight. Every stretch that is left has been swept. */
    private static Optional<List<Pose>> cutCorners(List<Pose> turns, Collider collider, Meter meter) {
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
        return Optional.of(walk);
    }
}
