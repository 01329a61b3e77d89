package dev.namo.planners.tiles.search;

import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.TileCosts;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.states.Arrangements;
import dev.namo.planners.tiles.states.StateTable;

/**
 * Hashes the states of a {@link RegionSearch}. A hash is a sum with one term for each body and one for the agent, so a
 * push changes it in constant time. Bodies of one class have the same terms, so swapping them gives the same state.
 */
final class StateHashes {
    private final TileFloor floor;
    private final TileCosts costs;
    private final TileState state;
    private final Arrangements arrangements;
    private final boolean countsCost;
    private final int[] classes;

    /** Hashes for a search that may count costs, in which case it matters whether a body has been paid for. */
    StateHashes(TileProblem problem, Arrangements arrangements, int[] classes, boolean countsCost) {
        this.floor = problem.floor();
        this.costs = problem.costs();
        this.state = arrangements.state();
        this.arrangements = arrangements;
        this.classes = classes;
        this.countsCost = countsCost;
    }

    /** For each body, a number that it shares with those that have its kind, its targets and its mass. */
    static int[] classesOf(TileProblem problem, TargetDistances distances) {
        TileFloor floor = problem.floor();
        int[] classes = new int[floor.bodies()];
        LongIndex known = new LongIndex();
        for (int body = 0; body < classes.length; body++) {
            if (problem.costs().dependsOnPlace()) {
                // A user's costs may tell bodies apart by anything.
                classes[body] = body;
            } else {
                long kindAndTargets = StateTable.mix(floor.kind(body), distances.groupOf(body));
                long mass = Double.doubleToLongBits(floor.rules().masses()[body]);
                classes[body] = known.put(StateTable.mix(kindAndTargets + mass));
            }
        }
        return classes;
    }

    /** The term for an agent that is free to walk from a tile. */
    static long ofFreeAgent(int tile) {
        return StateTable.mix(-1, tile);
    }

    /** The term for an agent on a tile that may not let go of a body. */
    static long ofAgentHolding(int body, int tile) {
        return StateTable.mix(-2 - body, tile);
    }

    /** The bodies' terms in the arrangement that is shown, less those in the first arrangement. */
    long ofShownBodies() {
        Ints moved = arrangements.moved();
        long sum = 0;
        for (int i = 0; i < moved.size(); i++) {
            int body = moved.get(i);
            sum += ofBody(body, state.tile(body), true) - ofBody(body, floor.start(body), false);
        }
        return sum;
    }

    /** What has been added to those by shifting the state's load in a direction. */
    long changeByShift(int direction) {
        Ints load = state.load();
        long sum = 0;
        for (int k = 0; k < load.size(); k++) {
            int body = load.get(k);
            int before = floor.lattice().next(state.tile(body), TileLattice.opposite(direction));
            sum += ofBody(body, state.tile(body), true) - ofBody(body, before, arrangements.isMoved(body));
        }
        return sum;
    }

    private long ofBody(int body, int tile, boolean isMoved) {
        boolean isPaidFor = isMoved && countsCost && costs.object(body) > 0;
        return StateTable.mix(classes[body], isPaidFor ? -tile : tile);
    }
}
