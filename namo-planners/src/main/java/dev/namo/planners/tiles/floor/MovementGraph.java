package dev.namo.planners.tiles.floor;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;

/**
 * The moves that each kind of body could ever make, were no movable body in the way: walls leave it room, and leave
 * room for something that can get to where it takes the body along (Kansky and others, 2023). As a task it grows from
 * where the bodies start until nothing is added.
 */
public final class MovementGraph implements Task<MovementGraph> {
    private static final int WORK_IN_A_STEP = 4096;
    private static final int WORK_IN_AN_EXPANSION = 128;

    // A tile's entry has three sets of directions: those in which walls leave room, those in which something can take
    // the body along, and the moves, which are in both. One more bit says that the kind can get to the tile.
    private static final int MOVES = 0;
    private static final int ROOM = 4;
    private static final int TAKEN = 8;
    private static final int REACHED = 1 << 12;

    private final TileFloor floor;
    private final TileLattice lattice;
    private final TileState start;
    private final Meter meter;
    private final char[][] entries;
    private final int[] counts;
    private final Ints kinds = new Ints();

    /** The moves whose effects are still to be followed: kind, tile and direction. */
    private final Ints waiting = new Ints();

    /** A graph for the agent, the bodies with targets, and any others that might push these. */
    public MovementGraph(TileProblem problem, Meter meter) {
        floor = problem.floor();
        lattice = floor.lattice();
        start = new TileState(floor);
        this.meter = meter;
        counts = new int[floor.kinds()];
        entries = new char[counts.length][0];
        for (TargetGroup group : problem.targets()) {
            for (int body : group.bodies()) {
                kinds.include(floor.kind(body));
            }
        }
        boolean othersMayPush = floor.rules().chain() > 1 && !kinds.isEmpty();
        for (int body = 0; body < floor.bodies(); body++) {
            if (floor.isMovable(body)) {
                counts[floor.kind(body)]++;
                if (othersMayPush && counts[floor.kind(body)] == 1) {
                    kinds.include(floor.kind(body));
                }
            }
        }
        entries[TileGeometry.AGENT] = new char[lattice.size()];
        for (int kind : kinds.toArray()) {
            entries[kind] = new char[lattice.size()];
        }
        reach(TileGeometry.AGENT, floor.start());
        for (int body = 0; body < floor.bodies(); body++) {
            if (floor.isMovable(body) && kinds.contains(floor.kind(body))) {
                reach(floor.kind(body), floor.start(body));
            }
        }
    }

    @Override
    public Task<MovementGraph> step() {
        int work = 0;
        while (work < WORK_IN_A_STEP && !waiting.isEmpty()) {
            int direction = waiting.removeLast();
            int tile = waiting.removeLast();
            int kind = waiting.removeLast();
            reach(kind, lattice.next(tile, direction));
            work += Byte.SIZE;
            if (kind == TileGeometry.AGENT || floor.rules().chain() > 1) {
                for (int k = 0; k < kinds.size(); k++) {
                    int other = kinds.get(k);
                    // The only body of its kind cannot push another of that kind.
                    if (other != kind || counts[kind] > 1) {
                        work += take(kind, tile, direction, other);
                    }
                }
            }
        }
        meter.expand(1 + work / WORK_IN_AN_EXPANSION);
        return waiting.isEmpty() ? Task.done(this) : this;
    }

    /** Notes all the places from which a move takes a body of another kind along, and says how many there are. */
    private int take(int kind, int tile, int direction, int other) {
        int[] stances = floor.pair(kind, other).stances(direction);
        for (int i = 0; i < stances.length; i += 2) {
            int place = lattice.offset(tile, -stances[i], -stances[i + 1]);
            if (place != TileLattice.OUTSIDE) {
                note(other, place, 1 << (TAKEN + direction));
            }
        }
        return stances.length / 2;
    }

    private void reach(int kind, int tile) {
        if ((entries[kind][tile] & REACHED) == 0) {
            int room = ~start.blocked(kind, tile, false) & TileLattice.ALL_AXES;
            note(kind, tile, REACHED | room << ROOM | (kind == TileGeometry.AGENT ? TileLattice.ALL_AXES << TAKEN : 0));
        }
    }

    private void note(int kind, int tile, int bits) {
        int entry = entries[kind][tile] | bits;
        int fresh = entry >> ROOM & entry >> TAKEN & ~entry >> MOVES & TileLattice.ALL_AXES;
        entries[kind][tile] = (char) (entry | fresh << MOVES);
        for (; fresh != 0; fresh &= fresh - 1) {
            waiting.add(kind);
            waiting.add(tile);
            waiting.add(Integer.numberOfTrailingZeros(fresh));
        }
    }

    /** The directions, as bits, in which a body of a kind can leave a tile. */
    public int moves(int kind, int tile) {
        return entries[kind][tile] & TileLattice.ALL_AXES;
    }

    /** Whether it was made for a kind. */
    public boolean has(int kind) {
        return entries[kind].length > 0;
    }
}
