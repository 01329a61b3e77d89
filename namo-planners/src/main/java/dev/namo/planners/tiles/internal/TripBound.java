package dev.namo.planners.tiles.internal;

import dev.namo.geometry.search.Ints;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound on the cost of getting to the agent's goal. It lets the agent walk into a body, for the least that
 * moving it can cost, as the relaxed search of Stilman and Kuffner (2005) does.
 */
final class TripBound implements DistanceField.Moves {
    private final TileFloor floor;
    private final TileLattice lattice;
    private final TileCosts costs;
    private final TileState start;
    private final DistanceField field;
    private final Ints near = new Ints();

    /** For each body that a search has moved, the tiles that it covered and the least cost from them. */
    private final @Nullable Gap[] gaps;

    private record Gap(TileWindow tiles, double onward) {}

    TripBound(TileProblem problem, int[] goals) {
        floor = problem.floor();
        lattice = floor.lattice();
        costs = problem.costs();
        start = new TileState(floor);
        gaps = new Gap[floor.bodies()];
        field = new DistanceField(floor, this, costs.leastTravel(), goals, floor.start());
    }

    /** The bound before anything has moved. It is to be advanced before the first {@link #of}, and not after. */
    DistanceField field() {
        return field;
    }

    /** The bodies where they start. */
    TileState start() {
        return start;
    }

    @Override
    public void into(int tile, double[] into) {
        int blocked = floor.blockedByWalls(TileGeometry.AGENT, tile);
        Arrays.fill(into, 0);
        start.near(TileGeometry.AGENT, tile, near);
        for (int i = 0; i < near.size(); i++) {
            int body = near.get(i);
            int meets = start.blockedBy(TileGeometry.AGENT, tile, body);
            if (!floor.isMovable(body)) {
                blocked |= meets;
            } else if ((meets & TileGeometry.OVERLAP) != 0) {
                double clearing = costs.object(body)
                        + costs.leastMove(body)
                        + (floor.rules().chain() == 1 ? costs.hold(body) : 0);
                for (int d = 0; d < into.length; d++) {
                    into[d] += covers(body, lattice.next(tile, d)) ? 0 : clearing;
                }
            }
        }
        for (int d = 0; d < into.length; d++) {
            boolean open = (blocked >> d & 1) == 0
                    && (d < TileLattice.AXES || (blocked >> (d - TileLattice.AXES) & 1) == 0)
                    && (d < TileLattice.AXES || (blocked >> (d + 1) % TileLattice.AXES & 1) == 0);
            into[d] += open ? costs.travel(lattice.next(tile, d), TileLattice.opposite(d)) : Double.POSITIVE_INFINITY;
        }
    }

    private boolean covers(int body, int tile) {
        return (start.blockedBy(TileGeometry.AGENT, tile, body) & TileGeometry.OVERLAP) != 0;
    }

    /**
     * The bound from a tile once some bodies have been moved. Either the way on passes where none of them stood, or it
     * does so for a last time, and from there on it owes them nothing.
     */
    double of(int tile, Ints moved) {
        double least = field.cost(tile);
        for (int i = 0; i < moved.size() && least < Double.POSITIVE_INFINITY; i++) {
            Gap gap = gaps[moved.get(i)];
            if (gap == null) {
                gap = gapOf(moved.get(i));
                gaps[moved.get(i)] = gap;
            }
            least = gap.onward() < least ? Math.min(least, through(gap, tile)) : least;
        }
        return least;
    }

    private double through(Gap gap, int tile) {
        int x = lattice.x(tile);
        int y = lattice.y(tile);
        return gap.onward()
                + costs.leastTravel()
                        .over(
                                Math.max(
                                        0,
                                        Math.max(
                                                gap.tiles().minX() - x,
                                                x - gap.tiles().maxX())),
                                Math.max(
                                        0,
                                        Math.max(
                                                gap.tiles().minY() - y,
                                                y - gap.tiles().maxY())));
    }

    private Gap gapOf(int body) {
        TileWindow window = floor.pair(TileGeometry.AGENT, floor.kind(body)).window();
        TileWindow covered = null;
        double onward = Double.POSITIVE_INFINITY;
        for (int dy = window.minY(); dy <= window.maxY(); dy++) {
            for (int dx = window.minX(); dx <= window.maxX(); dx++) {
                int x = lattice.x(floor.start(body)) - dx;
                int y = lattice.y(floor.start(body)) - dy;
                if (lattice.isInner(x, y) && covers(body, lattice.tile(x, y))) {
                    TileWindow one = new TileWindow(x, y, x, y);
                    covered = covered == null ? one : covered.union(one);
                    onward = Math.min(onward, field.cost(lattice.tile(x, y)));
                }
            }
        }
        return new Gap(covered == null ? window : covered, onward);
    }
}
