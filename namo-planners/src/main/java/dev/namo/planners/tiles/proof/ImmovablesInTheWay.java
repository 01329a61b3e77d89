package dev.namo.planners.tiles.proof;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import dev.namo.planners.tiles.floor.LeastTravel;
import dev.namo.planners.tiles.floor.TileField;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.floor.TileState;

/** Finds the immovable bodies that cut off a goal: those on the way to it that passes through the fewest. */
public final class ImmovablesInTheWay implements TileField.Moves {
    /** What a move into such a body costs, where any other costs 1. */
    private static final double BLOCKED = 1e7;

    private final TileFloor floor;
    private final TileState start;
    private final Ints near = new Ints();

    private ImmovablesInTheWay(TileFloor floor) {
        this.floor = floor;
        start = new TileState(floor);
    }

    /** The bodies, or none if the walls alone cut the goals off. */
    public static Task<Ints> of(TileFloor floor, int[] goals, Meter meter) {
        ImmovablesInTheWay search = new ImmovablesInTheWay(floor);
        return new TileField(floor, search, new LeastTravel(1, 1), goals, floor.start())
                .grow(0, meter)
                .map(search::onThePath);
    }

    @Override
    public void into(int tile, double[] costs) {
        int walls = floor.blockedByWalls(TileGeometry.AGENT, tile);
        int all = start.blocked(TileGeometry.AGENT, tile, false);
        for (int d = 0; d < costs.length; d++) {
            boolean open = d < TileLattice.AXES && !TileLattice.includes(walls, d);
            costs[d] = !open ? Double.POSITIVE_INFINITY : !TileLattice.includes(all, d) ? 1 : BLOCKED;
        }
    }

    private Ints onThePath(TileField field) {
        Ints bodies = new Ints();
        TileRoute route = new TileRoute();
        if (field.isSettled(floor.start())) {
            route.addWalk(floor.lattice(), field, floor.start());
        }
        int tile = floor.start();
        for (int i = 0; i < route.size(); i++) {
            start.near(TileGeometry.AGENT, tile, near);
            for (int body : near.toArray()) {
                if (!floor.isMovable(body)
                        && TileLattice.includes(start.blockedBy(TileGeometry.AGENT, tile, body), route.direction(i))) {
                    bodies.include(body);
                }
            }
            tile = floor.lattice().next(tile, route.direction(i));
        }
        return bodies;
    }
}
