package dev.namo.planners.tiles.floor;

import dev.namo.geometry.search.Ints;
import org.jspecify.annotations.Nullable;

/**
 * A floor of whole tiles: its walls, an agent, and bodies that go from tile to tile without turning. It is exact for
 * outlines of any shape, because it tabulates their sweeps and does not rasterise them. One thread uses it.
 */
public final class TileFloor {
    private static final int KNOWN = 1 << 15;
    private static final int PAGE_SHIFT = 7;

    /** A body that stays is wide if it matters to the agent on more tiles than this. */
    private static final int NARROW = 25;

    private final TileLattice lattice;
    private final TileGeometry geometry;
    private final int start;
    private final int[] kinds;
    private final int[] starts;
    private final TileRules rules;

    /** By kind, page and tile. */
    private final char[] @Nullable [] @Nullable [] walls;

    private final @Nullable PairTable[] @Nullable [] pairs;
    private final @Nullable TileWindow[] windows;

    /** The kinds of the bodies that are there and not wide. */
    private final boolean[] present;

    private final boolean[] movableKinds;
    private final Ints wide = new Ints();
    private final boolean[] isWide;

    /**
     * A floor with the agent on a tile.
     *
     * @param kinds each body's kind
     * @param starts each body's tile
     */
    public TileFloor(
            TileLattice lattice, TileGeometry geometry, int start, int[] kinds, int[] starts, TileRules rules) {
        this.lattice = lattice;
        this.geometry = geometry;
        this.start = start;
        this.kinds = kinds;
        this.starts = starts;
        this.rules = rules;
        walls = new char[geometry.kinds()][][];
        pairs = new PairTable[geometry.kinds()][];
        windows = new TileWindow[geometry.kinds()];
        present = new boolean[geometry.kinds()];
        movableKinds = new boolean[geometry.kinds()];
        isWide = new boolean[kinds.length];
        for (int body = 0; body < kinds.length; body++) {
            if (starts[body] != TileState.ABSENT) {
                movableKinds[kinds[body]] |= rules.isMovable(body);
                isWide[body] = !rules.isMovable(body)
                        && geometry.window(TileGeometry.AGENT, kinds[body]).area() > NARROW;
                if (isWide[body]) {
                    wide.add(body);
                } else {
                    present[kinds[body]] = true;
                }
            }
        }
    }

    /** This floor under other rules. */
    public TileFloor with(TileRules other) {
        return new TileFloor(lattice, geometry, start, kinds, starts, other);
    }

    /** This floor with the agent and the bodies on other tiles, or {@link TileState#ABSENT}. */
    public TileFloor with(int agent, int[] tiles) {
        return new TileFloor(lattice, geometry, agent, kinds, tiles, rules);
    }

    /** This floor with another geometry, and the agent on another tile. */
    public TileFloor with(TileGeometry other, int agent) {
        return new TileFloor(lattice, other, agent, kinds, starts, rules);
    }

    /** The floor on which every move of this one is made backwards, with the bodies on other tiles. */
    public TileFloor reversed(int[] tiles) {
        return new TileFloor(lattice, new ReversedGeometry(geometry), start, kinds, tiles, rules);
    }

    public TileLattice lattice() {
        return lattice;
    }

    public TileRules rules() {
        return rules;
    }

    /** The agent's first tile. */
    public int start() {
        return start;
    }

    /** A body's first tile. */
    public int start(int body) {
        return starts[body];
    }

    /** The number of bodies. */
    public int bodies() {
        return kinds.length;
    }

    /** The number of kinds, the agent's included. */
    public int kinds() {
        return walls.length;
    }

    public int kind(int body) {
        return kinds[body];
    }

    /** Whether a body is there, and the agent may move it. */
    public boolean isMovable(int body) {
        return starts[body] != TileState.ABSENT && rules.isMovable(body);
    }

    /** Whether some body of a kind is there, and may be moved. */
    public boolean hasMovable(int kind) {
        return movableKinds[kind];
    }

    /** The directions in which walls block a body on a tile, as {@link TileGeometry} gives them. */
    public int blockedByWalls(int kind, int tile) {
        char[] @Nullable [] table = walls[kind];
        if (table == null) {
            table = new char[(lattice.size() >> PAGE_SHIFT) + 1][];
            walls[kind] = table;
        }
        char[] page = table[tile >> PAGE_SHIFT];
        if (page == null) {
            page = new char[1 << PAGE_SHIFT];
            table[tile >> PAGE_SHIFT] = page;
        }
        int at = tile & ((1 << PAGE_SHIFT) - 1);
        if (page[at] == 0) {
            page[at] = (char) (KNOWN | askForWalls(kind, tile));
        }
        return page[at] ^ KNOWN;
    }

    private int askForWalls(int kind, int tile) {
        int x = lattice.x(tile);
        int y = lattice.y(tile);
        return lattice.isUsable(x, y)
                ? geometry.blockedByWalls(kind, tile) | lattice.overTheCut(x, y)
                : TileGeometry.ALL_BLOCKED;
    }

    public TileGeometry geometry() {
        return geometry;
    }

    /**
     * The large bodies that stay where they are, such as a wall that a player has built. They are no part of a {@link
     * #window}, which would slow down every look round a tile. Do not change the list.
     */
    Ints wide() {
        return wide;
    }

    public boolean isWide(int body) {
        return isWide[body];
    }

    public PairTable pair(int kind, int other) {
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
    public int[] stances(int body, int direction) {
        return pair(TileGeometry.AGENT, kinds[body]).stances(direction);
    }

    /** The offsets at which any body but a {@linkplain #wide wide} one may matter to one of a kind. */
    public TileWindow window(int kind) {
        TileWindow window = windows[kind];
        if (window == null) {
            window = new TileWindow(0, 0, 0, 0);
            for (int other = 0; other < present.length; other++) {
                if (present[other]) {
                    window = window.union(geometry.window(kind, other));
                }
            }
            windows[kind] = window;
        }
        return window;
    }
}
