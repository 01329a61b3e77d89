package dev.namo.planners.tiles.search;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.PushList;
import dev.namo.planners.tiles.floor.TargetGroup;
import dev.namo.planners.tiles.floor.TileCosts;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRoute;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Searches from the targets back to the start, as Sokoban solvers do by pulling. Where the targets are packed tightly,
 * the order of filling them then comes first, and cannot be spoilt by a push made long before.
 */
public final class BackwardSearch {
    private final TileProblem forwards;
    private final TileFloor floor;

    private BackwardSearch(TileProblem forwards) {
        this.forwards = forwards;
        int[] ends = new int[forwards.floor().bodies()];
        Arrays.setAll(ends, forwards.floor()::start);
        for (TargetGroup group : forwards.targets()) {
            for (int member = 0; member < group.bodies().length; member++) {
                ends[group.bodies()[member]] = group.tiles()[member][member][0];
            }
        }
        floor = forwards.floor().reversed(ends);
    }

    /**
     * The pushes of a plan for a problem whose targets can each be reached. Finding none proves nothing.
     *
     * @param fewest whether they must be the fewest; it then finds none unless that makes them the cheapest
     */
    public static Task<Optional<PushList>> of(TileProblem problem, boolean fewest, Meter meter) {
        return hasOneEnd(problem) && (!fewest || isCheapestByCount(problem))
                ? new BackwardSearch(problem).task(fewest, meter)
                : Task.done(Optional.empty());
    }

    /** Whether every push costs the same, and each target has one tile. */
    private static boolean isCheapestByCount(TileProblem problem) {
        double each = problem.costs().leastMove(problem.targets().get(0).bodies()[0]);
        for (TargetGroup group : problem.targets()) {
            for (int member = 0; member < group.bodies().length; member++) {
                if (problem.costs().leastMove(group.bodies()[member]) != each
                        || group.tiles()[member][member].length > 1) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether it is known where everything ends, and each move can be told from the state that it leads to. */
    private static boolean hasOneEnd(TileProblem problem) {
        TileFloor floor = problem.floor();
        int withoutTarget = 0;
        for (int body = 0; body < floor.bodies(); body++) {
            withoutTarget += floor.isMovable(body) ? 1 : 0;
        }
        for (TargetGroup group : problem.targets()) {
            for (int body : group.bodies()) {
                if (!floor.isMovable(body) || floor.kind(body) != floor.kind(group.bodies()[0])) {
                    return false;
                }
                withoutTarget--;
            }
        }
        return withoutTarget == 0
                && floor.rules().chain() == 1
                && !problem.costs().dependsOnPlace();
    }

    private Task<Optional<PushList>> task(boolean fewest, Meter meter) {
        List<TargetGroup> starts = new ArrayList<>();
        for (TargetGroup group : forwards.targets()) {
            int[][] tiles = new int[group.bodies().length][];
            Arrays.setAll(tiles, member -> new int[] {forwards.floor().start(group.bodies()[member])});
            starts.add(new TargetGroup(
                    group.bodies(), Collections.nCopies(tiles.length, tiles).toArray(new int[0][][])));
        }
        TileProblem backwards = new TileProblem(floor, new TileCosts(), new int[] {floor.start()}, starts);
        int[] goals = forwards.goals();
        return TargetDistances.of(backwards, meter).then(distances -> {
            RegionSearch search = fewest
                    ? RegionSearch.forCheapestPlan(backwards, distances, 1, new Incumbent(), meter)
                    : RegionSearch.forAnyPlan(backwards, distances, meter);
            return search.fromAnyOf(goals == null ? stances() : goals)
                    .map(result -> result.pushes().map(this::reversed));
        });
    }

    /** The tiles on which the last push may have left the agent. */
    private int[] stances() {
        Ints tiles = new Ints();
        for (int body = 0; body < floor.bodies(); body++) {
            if (!floor.isMovable(body)) {
                continue;
            }
            for (int d = 0; d < TileLattice.AXES; d++) {
                int[] stances = floor.stances(body, d);
                for (int i = 0; i < stances.length; i += 2) {
                    int tile = floor.lattice().offset(floor.start(body), stances[i], stances[i + 1]);
                    if (tile != TileLattice.OUTSIDE) {
                        tiles.add(tile);
                    }
                }
            }
        }
        return tiles.toArray();
    }

    private PushList reversed(PushList pulls) {
        TileLattice lattice = floor.lattice();
        int[] tiles = new int[floor.bodies()];
        Arrays.setAll(tiles, floor::start);
        for (int i = 0; i < pulls.size(); i++) {
            tiles[pulls.held(i)] = lattice.next(tiles[pulls.held(i)], pulls.direction(i));
        }
        // Bodies that share their targets may have gone back to each other's starts.
        int[] forwardBody = new int[tiles.length];
        for (TargetGroup group : forwards.targets()) {
            for (int body : group.bodies()) {
                for (int other : group.bodies()) {
                    if (tiles[body] == forwards.floor().start(other)) {
                        forwardBody[body] = other;
                    }
                }
            }
        }
        PushList pushes = new PushList();
        for (int i = pulls.size() - 1; i >= 0; i--) {
            int direction = pulls.direction(i);
            pushes.add(
                    lattice.next(pulls.tile(i), direction),
                    TileRoute.move(forwardBody[pulls.held(i)], TileLattice.opposite(direction)));
        }
        return pushes;
    }
}
