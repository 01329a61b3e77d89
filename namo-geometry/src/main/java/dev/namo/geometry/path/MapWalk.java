package dev.namo.geometry.path;

import dev.namo.api.Goal;
import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.grid.MapFloor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Plain pathfinding for a disc that fits in a cell of the world's map, as in a tile game. The map's own cells are far
 * fewer than the nodes of any grid that could plan a move. The walk is no longer than the shortest path between them
 * that has eight neighbours and cuts no corner.
 */
public final class MapWalk {
    private MapWalk() {}

    /** The walk to the goal, unless the problem is of another kind, or something is in the way that fills no cell. */
    public static Optional<List<Pose>> find(Problem problem, Meter meter) {
        if (!suits(problem)) {
            return Optional.empty();
        }
        Goal goal = problem.goal().orElseThrow();
        Pose start = problem.start();
        Pose end =
                Pose.of(goal.position().x(), goal.position().y(), goal.heading().orElse(start.heading()));
        Collider collider = new Collider(problem, Workspace.OVERLAP, meter);
        double radius = problem.robot().radius() + problem.robot().clearance();
        List<Pose> turns = MapFloor.of(problem.world().fixed(), meter)
                .without(collider.layout(), radius, meter)
                .turns(start, end, radius, meter);
        if (turns.isEmpty()) {
            return Optional.empty();
        }
        turns.add(end);
        Smoother smoother = new Smoother(new Steering(problem.robot(), collider), meter);
        return cutCorners(start, turns, collider, meter).map(smoother::headed);
    }

    private static boolean suits(Problem problem) {
        Robot robot = problem.robot();
        return problem.world().fixed().map().stream()
                        .anyMatch(map -> 2 * (robot.radius() + robot.clearance()) <= map.cellSize())
                && robot.footprint().isEmpty()
                && problem.targets().isEmpty()
                && problem.actions().walkingMoves().isEmpty();
    }

    /** Goes straight to each turn's successor that is in sight. Every stretch that is left has been swept. */
    private static Optional<List<Pose>> cutCorners(Pose start, List<Pose> turns, Collider collider, Meter meter) {
        List<Pose> walk = new ArrayList<>(turns.size() + 1);
        walk.add(start);
        for (int at = 0; at < turns.size(); at++) {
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
