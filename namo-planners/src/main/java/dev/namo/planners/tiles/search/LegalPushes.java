package dev.namo.planners.tiles.search;

import dev.namo.geometry.search.Ints;
import dev.namo.planners.tiles.floor.TileCosts;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRegion;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.states.Arrangements;

/** Lists the pushes that the agent can make from its region: the successors of a state of a {@link RegionSearch}. */
final class LegalPushes {
    /** In place of a direction. */
    private static final int NONE = -1;

    /** The work of making a push and taking it back, in the units of {@link RegionSearch}. */
    private static final int WORK_OF_A_PUSH = 2;

    private static final int STANCES_IN_A_UNIT_OF_WORK = 4;

    /** Takes the pushes. */
    interface Receiver {
        /**
         * Takes one push. During the call it has been made in the state, whose load is what has moved.
         *
         * @param stance the agent's tile before the push
         * @param mayLetGo whether the load may be left where it now is
         */
        void accept(int stance, int direction, boolean mayLetGo);
    }

    private final TileFloor floor;
    private final TileLattice lattice;
    private final TileCosts costs;
    private final TileState state;
    private final Arrangements arrangements;
    private final TileRegion region;
    private final Receiver receiver;
    private final Ints previousLoad = new Ints();
    private int work;

    /** Pushes in whichever arrangement is shown, by an agent in whichever region was flooded last. */
    LegalPushes(TileProblem problem, Arrangements arrangements, TileRegion region, Receiver receiver) {
        this.floor = problem.floor();
        this.lattice = floor.lattice();
        this.costs = problem.costs();
        this.state = arrangements.state();
        this.arrangements = arrangements;
        this.region = region;
        this.receiver = receiver;
    }

    /** Whether the state's load may be left where it is. */
    boolean mayLetGo() {
        if (!costs.dependsOnPlace()) {
            return true;
        }
        Ints load = state.load();
        for (int k = 0; k < load.size(); k++) {
            if (Double.isInfinite(costs.placement(load.get(k), state.tile(load.get(k))))) {
                return false;
            }
        }
        return true;
    }

    /** Lists the pushes in which a body is held, and gives the work that this took. */
    int ofBody(int body) {
        if (!floor.isMovable(body)) {
            return 0;
        }
        work = 0;
        int blocked = floor.blockedByWalls(floor.kind(body), state.tile(body));
        for (int direction = 0; direction < TileLattice.AXES; direction++) {
            if (!TileLattice.includes(blocked, direction)) {
                fromEachStance(body, direction);
            }
        }
        return work;
    }

    /** Lists the pushes that go on with the last load in the same hold, and gives the work that this took. */
    int inTheSameHold(int agent, int held) {
        work = 0;
        int holds = state.holds(TileGeometry.AGENT, agent, held);
        for (int direction = 0; direction < TileLattice.AXES; direction++) {
            if (TileLattice.includes(holds, direction)
                    && state.canMove(agent, held, direction)
                    && arrangements.isLastLoad(state.load())) {
                offer(agent, direction, NONE);
            }
        }
        return work;
    }

    private void fromEachStance(int body, int direction) {
        int[] offsets = floor.stances(body, direction);
        int sideways = TileLattice.dx(direction) == 0 ? 0 : 1;
        int previous = TileLattice.OUTSIDE;
        for (int i = 0; i < offsets.length; i += 2) {
            int stance = lattice.offset(state.tile(body), offsets[i], offsets[i + 1]);
            if (!region.contains(stance)) {
                continue;
            }
            if (state.canMove(stance, body, direction)) {
                boolean hasTwin = previous != TileLattice.OUTSIDE
                        && lattice.next(previous, sideways) == stance
                        && isPreviousLoad();
                offer(stance, direction, hasTwin ? TileLattice.opposite(sideways) : NONE);
                previous = stance;
            } else if (state.isHeldBlocked()) {
                break;
            }
        }
        work += offsets.length / 2 / STANCES_IN_A_UNIT_OF_WORK;
    }

    private boolean isPreviousLoad() {
        Ints load = state.load();
        if (load.size() != previousLoad.size()) {
            return false;
        }
        for (int k = 0; k < load.size(); k++) {
            if (load.get(k) != previousLoad.get(k)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Passes on the move of the state's load, unless the costs forbid it or it repeats its twin. A long body can be
     * pushed from several tiles side by side, and those pushes give one state if the agent can then walk between them.
     *
     * @param toTwin the direction of a stance from which the same load has just been offered, or {@link #NONE}
     */
    private void offer(int stance, int direction, int toTwin) {
        previousLoad.clear();
        if (isForbidden(direction)) {
            return;
        }
        for (int k = 0; k < state.load().size(); k++) {
            previousLoad.add(state.load().get(k));
        }
        work += WORK_OF_A_PUSH;
        state.shift(direction);
        boolean mayLetGo = mayLetGo();
        if (toTwin == NONE || !mayLetGo || !canWalk(lattice.next(stance, direction), toTwin)) {
            receiver.accept(stance, direction, mayLetGo);
        }
        state.shift(TileLattice.opposite(direction));
    }

    private boolean canWalk(int tile, int direction) {
        return !TileLattice.includes(state.blocked(TileGeometry.AGENT, tile, true), direction);
    }

    private boolean isForbidden(int direction) {
        if (!costs.dependsOnPlace()) {
            return false;
        }
        Ints load = state.load();
        for (int k = 0; k < load.size(); k++) {
            if (Double.isInfinite(costs.move(load.get(k), state.tile(load.get(k)), direction))) {
                return true;
            }
        }
        return false;
    }
}
