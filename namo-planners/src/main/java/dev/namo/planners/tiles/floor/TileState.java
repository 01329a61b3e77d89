package dev.namo.planners.tiles.floor;

import dev.namo.geometry.search.Ints;

/** Where the bodies stand on a floor at one moment of a search, and which moves that leaves the agent. */
public final class TileState {
    /** The tile of a body that is not on the floor. */
    public static final int ABSENT = 0;

    /** More make it rarer that a look at an empty tile meets a body from elsewhere. */
    private static final int SLOTS_PER_BODY = 8;

    private final TileFloor floor;
    private final TileLattice lattice;
    private final int[] tiles;

    /**
     * A hash table of the bodies by their tiles: one more than the first body in each slot, and than each one's next.
     */
    private final int[] first;

    private final int[] next;
    private final Ints near = new Ints();
    private final Ints load = new Ints();
    private boolean heldBlocked;

    /** The bodies where they start. */
    public TileState(TileFloor floor) {
        this.floor = floor;
        lattice = floor.lattice();
        tiles = new int[floor.bodies()];
        next = new int[tiles.length];
        first = new int[Integer.highestOneBit(SLOTS_PER_BODY * tiles.length + 1)];
        for (int body = 0; body < tiles.length; body++) {
            place(body, floor.start(body));
        }
    }

    public TileFloor floor() {
        return floor;
    }

    public int tile(int body) {
        return tiles[body];
    }

    /** A copy of all the bodies' tiles. */
    public int[] tiles() {
        return tiles.clone();
    }

    public void place(int[] all) {
        for (int body = 0; body < all.length; body++) {
            if (tiles[body] != all[body]) {
                place(body, all[body]);
            }
        }
    }

    public void place(int body, int tile) {
        if (tiles[body] == tile) {
            return;
        }
        if (tiles[body] != ABSENT) {
            unlink(body);
        }
        if (tile != ABSENT) {
            next[body] = first[slot(tile)];
            first[slot(tile)] = body + 1;
        }
        tiles[body] = tile;
    }

    private int slot(int tile) {
        return (lattice.y(tile) * lattice.columns() + lattice.x(tile)) & (first.length - 1);
    }

    private void unlink(int body) {
        int before = first[slot(tiles[body])] - 1;
        if (before == body) {
            first[slot(tiles[body])] = next[body];
            return;
        }
        while (next[before] != body + 1) {
            before = next[before] - 1;
        }
        next[before] = next[body];
    }

    /** Fills a list with the bodies that may matter to one of a kind on a tile. */
    public void near(int kind, int tile, Ints into) {
        into.clear();
        for (int i = 0; i < floor.wide().size(); i++) {
            int body = floor.wide().get(i);
            int dx = lattice.x(tiles[body]) - lattice.x(tile);
            int dy = lattice.y(tiles[body]) - lattice.y(tile);
            if (tiles[body] != ABSENT
                    && floor.pair(kind, floor.kind(body)).window().contains(dx, dy)) {
                into.add(body);
            }
        }
        TileWindow window = floor.window(kind);
        int left = Math.max(0, lattice.x(tile) + window.minX());
        int right = Math.min(lattice.columns() - 1, lattice.x(tile) + window.maxX());
        int bottom = Math.max(0, lattice.y(tile) + window.minY());
        int top = Math.min(lattice.rows() - 1, lattice.y(tile) + window.maxY());
        if (tiles.length <= (right - left + 1) * (top - bottom + 1)) {
            for (int body = 0; body < tiles.length; body++) {
                int x = lattice.x(tiles[body]);
                int y = lattice.y(tiles[body]);
                if (x >= left
                        && x <= right
                        && y >= bottom
                        && y <= top
                        && tiles[body] != ABSENT
                        && !floor.isWide(body)) {
                    into.add(body);
                }
            }
            return;
        }
        for (int y = bottom; y <= top; y++) {
            for (int x = left; x <= right; x++) {
                int slot = y * lattice.columns() + x;
                for (int body = first[slot & (first.length - 1)] - 1; body >= 0; body = next[body] - 1) {
                    if (tiles[body] == lattice.tile(x, y) && !floor.isWide(body)) {
                        into.add(body);
                    }
                }
            }
        }
    }

    /** The directions in which a body blocks one of a kind on a tile. */
    public int blockedBy(int kind, int tile, int body) {
        return floor.pair(kind, floor.kind(body))
                .blocked(lattice.x(tiles[body]) - lattice.x(tile), lattice.y(tiles[body]) - lattice.y(tile));
    }

    /** The directions in which one of a kind on a tile may take a body along. */
    public int holds(int kind, int tile, int body) {
        return floor.pair(kind, floor.kind(body))
                .holds(lattice.x(tiles[body]) - lattice.x(tile), lattice.y(tiles[body]) - lattice.y(tile));
    }

    /** The directions in which walls and bodies block one of a kind on a tile. Movable bodies count only if asked. */
    public int blocked(int kind, int tile, boolean byMovables) {
        near(kind, tile, near);
        return blocked(kind, tile, near, byMovables);
    }

    private int blocked(int kind, int tile, Ints bodies, boolean byMovables) {
        int blocked = floor.blockedByWalls(kind, tile);
        for (int i = 0; i < bodies.size(); i++) {
            if (byMovables || !floor.isMovable(bodies.get(i))) {
                blocked |= blockedBy(kind, tile, bodies.get(i));
            }
        }
        return blocked;
    }

    /** The directions in which the agent can walk from a tile, as bits. */
    public int walks(int tile) {
        near(TileGeometry.AGENT, tile, near);
        return walks(tile, near);
    }

    /** The same, given the bodies that are {@link #near} it. */
    public int walks(int tile, Ints bodies) {
        int free = ~blocked(TileGeometry.AGENT, tile, bodies, true);
        int walks = free & TileLattice.ALL_AXES;
        if (!floor.rules().diagonal()) {
            return walks;
        }
        for (int one = 0; one < TileLattice.AXES; one++) {
            if (cutsNoCorner(tile, free, one)) {
                walks |= 1 << (TileLattice.AXES + one);
            }
        }
        return walks;
    }

    /** Whether it can take the diagonal after an axis, given the directions that are free where it stands. */
    private boolean cutsNoCorner(int tile, int free, int one) {
        int other = (one + 1) % TileLattice.AXES;
        return (free >> one & free >> other & free >> (TileLattice.AXES + one) & 1) != 0
                && !TileLattice.includes(blocked(TileGeometry.AGENT, lattice.next(tile, one), true), other)
                && !TileLattice.includes(blocked(TileGeometry.AGENT, lattice.next(tile, other), true), one);
    }

    /**
     * Whether the agent can leave a tile along an axis with a body that it {@linkplain #holds holds}. If so, {@link
     * #load} is all that would move.
     */
    public boolean canMove(int tile, int held, int direction) {
        load.clear();
        heldBlocked = false;
        if (!floor.isMovable(held) || TileLattice.includes(floor.blockedByWalls(TileGeometry.AGENT, tile), direction)) {
            return false;
        }
        load.add(held);
        double mass = 0;
        for (int k = 0; k < load.size(); k++) {
            int body = load.get(k);
            mass += floor.rules().masses()[body];
            if (TileLattice.includes(floor.blockedByWalls(floor.kind(body), tiles[body]), direction)
                    || !shove(floor.kind(body), tiles[body], body, direction)) {
                heldBlocked = k == 0;
                return false;
            }
            if (k == 0 && !shove(TileGeometry.AGENT, tile, -1, direction)) {
                return false;
            }
        }
        return mass <= floor.rules().payload() && (load.size() == 1 || orderLoad(tile, direction));
    }

    /** Whether the move that was asked about last is known to fail from any tile. */
    public boolean isHeldBlocked() {
        return heldBlocked;
    }

    /** Adds to the load what is in the way of the agent or of a body. */
    private boolean shove(int kind, int tile, int self, int direction) {
        near(kind, tile, near);
        for (int i = 0; i < near.size(); i++) {
            int body = near.get(i);
            int blocked = body == self ? 0 : blockedBy(kind, tile, body);
            if (blocked == TileGeometry.ALL_BLOCKED) {
                return false;
            }
            if (TileLattice.includes(blocked, direction) && !load.contains(body)) {
                if (!floor.isMovable(body) || load.size() == floor.rules().chain()) {
                    return false;
                }
                load.add(body);
            }
        }
        return true;
    }

    /** Puts each body of the load after one that pushes it, if there is such an order. */
    private boolean orderLoad(int tile, int direction) {
        near.clear();
        near.add(load.get(0));
        int before = 0;
        while (near.size() > before && near.size() < load.size()) {
            before = near.size();
            for (int k = 1; k < load.size(); k++) {
                if (!near.contains(load.get(k)) && isPushed(load.get(k), tile, direction)) {
                    near.add(load.get(k));
                }
            }
        }
        boolean whole = near.size() == load.size();
        load.clear();
        for (int k = 0; k < near.size(); k++) {
            load.add(near.get(k));
        }
        return whole;
    }

    private boolean isPushed(int body, int tile, int direction) {
        for (int k = 0; k < near.size(); k++) {
            if ((holds(floor.kind(near.get(k)), tiles[near.get(k)], body) >> direction & 1) != 0) {
                return true;
            }
        }
        return TileLattice.includes(holds(TileGeometry.AGENT, tile, body), direction);
    }

    /** The bodies that go along in the move that was asked about last, the held one first. */
    public Ints load() {
        return load;
    }

    /** Moves the load by a tile. */
    public void shift(int direction) {
        for (int k = 0; k < load.size(); k++) {
            place(load.get(k), lattice.next(tiles[load.get(k)], direction));
        }
    }
}
