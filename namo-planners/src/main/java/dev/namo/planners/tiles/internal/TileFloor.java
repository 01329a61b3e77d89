package dev.namo.planners.tiles.internal;

import org.jspecify.annotations.Nullable;

/**
 * A floor of whole tiles: its walls, an agent, and bodies that go from tile to tile without turning. It is exact for
 * outlines of any shape, because it tabulates their sweeps and does not rasterise them. One thread uses it.
 */
final class TileFloor {
    private static final int KNOWN = 1 << 15;

    private final TileLattice lattice;
    private final TileGeometry geometry;
    private final int start;
    private final int[] kinds;
    private final int[] starts;
    private final TileRules rules;
    private final char[] @Nullable [] walls;
    private final @Nullable PairTable[] @Nullable [] pairs;
    private final @Nullable TileWindow[] windows;
    private final boolean[] present;

    /**
     * A floor with the agent on a tile.
     *
     * @param kinds each body's kind
     * @param starts each body's tile
     */
    TileFloor(TileLattice lattice, TileGeometry geometry, int start, int[] kinds, int[] starts, TileRules rules) {
        this.lattice = lattice;
        this.geometry = geometry;
        this.start = start;
        this.kinds = kinds;
        this.starts = starts;
        this.rules = rules;
        walls = new char[geometry.kinds()][];
        pairs = new PairTable[geometry.kinds()][];
        windows = new TileWindow[geometry.kinds()];
        present = new boolean[geometry.kinds()];
        for (int body = 0; body < kinds.length; body++) {
            present[kinds[body]] |= starts[body] != TileState.ABSENT;
        }
    }

    /** This floor under other rules. */
    TileFloor with(TileRules other) {
        return new TileFloor(lattice, geometry, start, kinds, starts, other);
    }

    /** This floor with the agent and the bodies on other tiles, or {@link TileState#ABSENT}. */
    TileFloor with(int agent, int[] tiles) {
        return new TileFloor(lattice, geometry, agent, kinds, tiles, rules);
    }

    /** This floor with another geometry, and the agent on another tile. */
    TileFloor with(TileGeometry other, int agent) {
        return new TileFloor(lattice, other, agent, kinds, starts, rules);
    }

    /** The floor on which every move of this one is made backwards, with the bodies on other tiles. */
    TileFloor reversed(int[] tiles) {
        return new TileFloor(lattice, new ReversedGeometry(geometry), start, kinds, tiles, rules);
    }

    TileLattice lattice() {
        return lattice;
    }

    TileRules rules() {
        return rules;
    }

    /** The agent's first tile. */
    int start() {
        return start;
    }

    /** A body's first tile. */
    int start(int body) {
        return starts[body];
    }

    /** The number of bodies. */
    int bodies() {
        return kinds.length;
    }

    /** The number of kinds, the agent's included. */
    int kinds() {
        return walls.length;
    }

    int kind(int body) {
        return kinds[body];
    }

    /** Whether a body is there, and the agent may move it. */
    boolean isMovable(int body) {
        return starts[body] != TileState.ABSENT && rules.isMovable(body);
    }

    /** The directions in which walls block a body on a tile, as {@link TileGeometry} gives them. */
    int blockedByWalls(int kind, int tile) {
        char[] table = walls[kind];
        if (table == null) {
            table = geometry.wallTable(kind);
            walls[kind] = table;
        }
        // Threads that share the table write equal values, each in one piece.
        int known = table[tile];
        if (known == 0) {
            boolean inner = lattice.isInner(lattice.x(tile), lattice.y(tile));
            known = KNOWN | (inner ? geometry.blockedByWalls(kind, tile) : TileGeometry.ALL_BLOCKED);
            table[tile] = (char) known;
        }
        return known ^ KNOWN;
    }

    PairTable pair(int kind, int other) {
        @Nullable PairTable[] row = pairs[kind];
        if (row == null) {
            row = new PairTable[pairs.length];
            pairs[kind] = row;
        }
        PairTable table = row[other];
        if (table == null) {
            table = new PairTable(geometry, kind, other);
            row[other] = table;
        }
        return table;
    }

    /** The {@linkplain PairTable#stances offsets} from which the agent takes a body in a direction. */
    int[] stances(int body, int direction) {
        return pair(TileGeometry.AGENT, kinds[body]).stances(direction);
    }

    /** The offsets at which any body may matter to one of a kind. */
    TileWindow window(int kind) {
        TileWindow window = windows[kind];
        if (window == null) {
            window = new TileWindow(0, 0, 0, 0);
            for (int other = 0; other < present.length; other++) {
                window = present[other] ? window.union(geometry.window(kind, other)) : window;
            }
            windows[kind] = window;
        }
        return window;
    }
}
