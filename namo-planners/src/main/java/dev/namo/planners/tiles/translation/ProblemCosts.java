package dev.namo.planners.tiles.translation;

import dev.namo.api.Bounds;
import dev.namo.api.Costs;
import dev.namo.api.Obstacle;
import dev.namo.api.PlacementCost;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Zones;
import dev.namo.planners.tiles.floor.LeastTravel;
import dev.namo.planners.tiles.floor.TileCosts;
import dev.namo.planners.tiles.floor.TileLattice;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A problem's costs, asked tile by tile. They are rounded to a power of two, so that their sums are exact and paths
 * that are equally long tie.
 */
final class ProblemCosts extends TileCosts {
    private static final double GRAIN = 0x1p-24;

    /** What a move of the agent costs where the problem gives it away. */
    private static final double TOKEN = 16 * GRAIN;

    private final Problem problem;
    private final Costs costs;

    private final TileTranslation tiles;
    private final LeastTravel least;
    private final Zones keepClear;
    private final boolean placesMatter;

    /** The tiles from which a move may cost more than on plain floor, or null if any may. */
    private final @Nullable BitSet uneven;

    ProblemCosts(Problem problem, TileTranslation tiles) {
        this.problem = problem;
        this.costs = problem.costs();

        this.tiles = tiles;
        double straight = Math.max(TOKEN, costs.metre() * tiles.side());
        least = new LeastTravel(
                rounded(straight),
                problem.robot().diagonal() ? rounded(Math.sqrt(2) * straight) : 2 * rounded(straight));
        keepClear = new Zones(problem.keepClear());
        placesMatter =
                !problem.keepClear().isEmpty() || !problem.placementCost().equals(PlacementCost.NONE);
        uneven = problem.objective().isUniform() ? nearPatches() : null;
    }

    /** The tiles within a move of the box round some terrain or a door. */
    private BitSet nearPatches() {
        BitSet near = new BitSet();
        TileLattice lattice = tiles.floor().lattice();
        List<Shape> patches = new ArrayList<>();
        problem.terrain().forEach(terrain -> patches.add(terrain.shape()));
        problem.doors().forEach(door -> patches.add(door.shape()));
        for (Shape patch : patches) {
            Bounds box = patch.bounds();
            int low = tiles.robotNear(box.minX(), box.minY());
            int high = tiles.robotNear(box.maxX(), box.maxY());
            for (int y = lattice.y(low) - 1; y <= lattice.y(high) + 1; y++) {
                near.set(lattice.tile(lattice.x(low) - 1, y), lattice.tile(lattice.x(high) + 2, y));
            }
        }
        return near;
    }

    @Override
    public boolean isPlain(int tile) {
        return uneven != null && !uneven.get(tile);
    }

    private static double rounded(double cost) {
        return PortableMath.rint(cost / GRAIN) * GRAIN;
    }

    @Override
    public LeastTravel leastTravel() {
        return least;
    }

    @Override
    public boolean countsOnlyBodies() {
        if (costs.metre() > 0 || placesMatter || !problem.objective().isUniform()) {
            return false;
        }
        Pose start = problem.start();
        for (int body = 0; body < tiles.floor().bodies(); body++) {
            Obstacle obstacle = tiles.obstacle(body);
            if (!costs.isUniform(obstacle) || costs.hold(obstacle) > 0 || costs.object(obstacle) > 0) {
                return false;
            }
        }
        return costs.travel(start, start.toWorld(Pose.of(tiles.side(), 0))) == 0;
    }

    @Override
    public double travel(int tile, int direction) {
        double plainFloor = direction < TileLattice.AXES ? least.straight() : least.diagonal();
        if (isPlain(tile)) {
            return plainFloor;
        }
        double cost = costs.travel(tiles.robotOn(tile), tiles.robotOn(next(tile, direction)));
        return Math.max(plainFloor, rounded(cost));
    }

    private int next(int tile, int direction) {
        return tiles.floor().lattice().next(tile, direction);
    }

    @Override
    public double object(int body) {
        return rounded(costs.object(tiles.obstacle(body)));
    }

    @Override
    public double hold(int body) {
        return rounded(costs.hold(tiles.obstacle(body)));
    }

    @Override
    public double move(int body, int tile, int direction) {
        Obstacle obstacle = tiles.obstacle(body);
        Pose to = tiles.bodyOn(body, next(tile, direction));
        return problem.actions().allows(obstacle, to)
                ? rounded(costs.move(obstacle, tiles.bodyOn(body, tile), to))
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public double leastMove(int body) {
        Obstacle obstacle = tiles.obstacle(body);
        if (!costs.isUniform(obstacle)) {
            return 0;
        }
        return rounded(costs.move(
                obstacle, obstacle.pose(), tiles.bodyOn(body, next(tiles.floor().start(body), 0))));
    }

    @Override
    public double placement(int body, int tile) {
        if (!placesMatter) {
            return 0;
        }
        Pose pose = tiles.bodyOn(body, tile);
        Body outline = Body.of(tiles.obstacle(body).shape(), TileOutline.TOUCHING);
        return keepClear.overlappedBy(outline, pose) == Collider.NOTHING
                ? rounded(costs.placement(tiles.obstacle(body), pose))
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean dependsOnPlace() {
        return placesMatter
                || !problem.objective().isUniform()
                || !problem.actions().isContinuous();
    }
}
