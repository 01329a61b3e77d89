package dev.namo.planners.tiles.internal;

import dev.namo.api.Costs;
import dev.namo.api.Objective;
import dev.namo.api.Obstacle;
import dev.namo.api.PlacementCost;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.geometry.action.OutlineActionSpace;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Zones;
import java.util.List;

/**
 * A problem's costs, asked tile by tile. They are rounded to a power of two, so that their sums are exact and ways that
 * are equally long tie.
 */
final class ProblemCosts extends TileCosts {
    private static final double GRAIN = 0x1p-24;

    /** What a move of the agent costs where the problem gives it away. */
    private static final double TOKEN = 16 * GRAIN;

    private final Problem problem;
    private final Costs costs;
    private final List<Obstacle> obstacles;
    private final TileTranslation tiles;
    private final LeastTravel least;
    private final Zones keepClear;
    private final boolean placesMatter;

    /** Whether the objective is one of the library's, under which a move costs the same anywhere. */
    private final boolean plain;

    ProblemCosts(Problem problem, TileTranslation tiles) {
        this.problem = problem;
        this.costs = problem.costs();
        this.obstacles = problem.world().movables();
        this.tiles = tiles;
        double straight = Math.max(TOKEN, costs.metre() * tiles.side());
        least = new LeastTravel(
                rounded(straight),
                problem.robot().diagonal() ? rounded(Math.sqrt(2) * straight) : 2 * rounded(straight));
        keepClear = new Zones(problem.keepClear());
        placesMatter =
                !problem.keepClear().isEmpty() || !problem.placementCost().equals(PlacementCost.NONE);
        plain = problem.prices().isPresent() || problem.objective().equals(Objective.fewestObjects());
    }

    private static double rounded(double cost) {
        return Math.rint(cost / GRAIN) * GRAIN;
    }

    @Override
    LeastTravel leastTravel() {
        return least;
    }

    @Override
    boolean countsOnlyBodies() {
        Prices prices = problem.prices().orElse(null);
        return prices != null && prices.metre() == 0 && prices.hold() == 0 && !placesMatter && movesAreUniform();
    }

    private boolean movesAreUniform() {
        return obstacles.stream().allMatch(costs::isUniform);
    }

    @Override
    double travel(int tile, int direction) {
        double plainFloor = direction < TileLattice.AXES ? least.straight() : least.diagonal();
        if (costs.isUniform()) {
            return plainFloor;
        }
        double cost = costs.travel(tiles.robotOn(tile), tiles.robotOn(next(tile, direction)));
        return Math.max(plainFloor, rounded(cost));
    }

    private int next(int tile, int direction) {
        return tiles.floor().lattice().next(tile, direction);
    }

    @Override
    double object(int body) {
        return rounded(costs.object(obstacles.get(body)));
    }

    @Override
    double hold(int body) {
        return rounded(costs.hold(obstacles.get(body)));
    }

    @Override
    double move(int body, int tile, int direction) {
        Obstacle obstacle = obstacles.get(body);
        Pose to = tiles.bodyOn(body, next(tile, direction));
        return problem.actions().allows(obstacle, to)
                ? rounded(costs.move(obstacle, tiles.bodyOn(body, tile), to))
                : Double.POSITIVE_INFINITY;
    }

    @Override
    double leastMove(int body) {
        Obstacle obstacle = obstacles.get(body);
        if (!costs.isUniform(obstacle)) {
            return 0;
        }
        return rounded(costs.move(
                obstacle, obstacle.pose(), tiles.bodyOn(body, next(tiles.floor().start(body), 0))));
    }

    @Override
    double placement(int body, int tile) {
        if (!placesMatter) {
            return 0;
        }
        Pose pose = tiles.bodyOn(body, tile);
        Body outline = Body.of(obstacles.get(body).shape(), TileOutline.TOUCHING);
        return keepClear.overlappedBy(outline, pose) == Collider.NOTHING
                ? rounded(costs.placement(obstacles.get(body), pose))
                : Double.POSITIVE_INFINITY;
    }

    @Override
    boolean dependsOnPlace() {
        return placesMatter || !plain || !(problem.actions() instanceof OutlineActionSpace);
    }
}
