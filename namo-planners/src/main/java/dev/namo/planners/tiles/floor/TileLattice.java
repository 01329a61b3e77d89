package dev.namo.planners.tiles.floor;

import dev.namo.geometry.search.DistanceField;

/**
 * Numbers the tiles of a rectangle row by row. Rows start at multiples of 64, so that a tile's number is also its bit
 * in a bitboard. Nothing may enter the outermost tiles, so every tile in use has all its neighbours.
 *
 * <p>A lattice may be <i>cut</i> out of a larger floor, so that a small question in a large world is cheap. The cut is
 * the edge of its usable tiles, beyond which the floor goes on.
 *
 * <p>Directions are those of a {@link DistanceField}: the axes, and then the diagonals.
 */
public final class TileLattice {
    /** A tile of the border, which nothing reaches or leaves. */
    public static final int OUTSIDE = 0;

    /** The directions along the axes. */
    public static final int AXES = 4;

    /** The set of those, with a bit for each. */
    public static final int ALL_AXES = (1 << AXES) - 1;

    /** All directions. */
    public static final int DIRECTIONS = 8;

    /** The most tiles of a floor. A search that looks at them all takes some tens of megabytes. */
    public static final int MOST_TILES = 1 << 24;

    /** The most tiles of a floor that is always searched as a whole. */
    public static final int SMALL_FLOOR = 2048;

    private final int columns;
    private final int rows;
    private final int shift;
    private final int[] offsets = new int[DIRECTIONS];

    /** The tiles that may be used. Where this lies within the lattice, the floor goes on beyond it. */
    private final TileWindow usable;

    /** A lattice over a whole floor. */
    public TileLattice(int columns, int rows) {
        this(columns, rows, new TileWindow(0, 0, columns - 1, rows - 1));
    }

    /**
     * A lattice that is cut out of a larger floor. Bodies may stand outside the usable tiles, but nothing moves there.
     */
    public TileLattice(int columns, int rows, TileWindow usable) {
        this.usable = usable;
        this.columns = columns;
        this.rows = rows;
        shift = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(Long.SIZE, columns) - 1);
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            offsets[direction] = tile(dx(direction), dy(direction));
        }
    }

    public static int dx(int direction) {
        return DistanceField.dx(direction);
    }

    public static int dy(int direction) {
        return DistanceField.dy(direction);
    }

    public static int opposite(int direction) {
        return direction ^ 2;
    }

    /** Whether a set of directions, which has bit d for direction d, includes one. */
    public static boolean includes(int directions, int direction) {
        return (directions >> direction & 1) != 0;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    /** One more than the largest number of a tile. */
    public int size() {
        return rows << shift;
    }

    /** The longs of a bitboard. */
    public int words() {
        return size() / Long.SIZE;
    }

    int wordsInRow() {
        return (1 << shift) / Long.SIZE;
    }

    public int tile(int x, int y) {
        return (y << shift) + x;
    }

    public int x(int tile) {
        return tile & ((1 << shift) - 1);
    }

    public int y(int tile) {
        return tile >> shift;
    }

    public int next(int tile, int direction) {
        return tile + offsets[direction];
    }

    /** The direction along an axis from a tile to another in its row or column. */
    public int direction(int from, int to) {
        return (y(from) == y(to) ? 0 : 1) + (to > from ? 0 : 2);
    }

    /** The moves along the axes between two tiles of an empty floor. */
    public int distance(int tile, int other) {
        return Math.abs(x(tile) - x(other)) + Math.abs(y(tile) - y(other));
    }

    /** The tile at an offset from another, or {@link #OUTSIDE} if bodies may not use that place. */
    public int offset(int tile, int dx, int dy) {
        int x = x(tile) + dx;
        int y = y(tile) + dy;
        return isInner(x, y) ? tile(x, y) : OUTSIDE;
    }

    /** Whether a place is one that bodies may use. */
    public boolean isInner(int x, int y) {
        return x > 0 && y > 0 && x < columns - 1 && y < rows - 1;
    }

    /** Whether the floor goes on beyond it. */
    public boolean isCut() {
        return usable.area() < columns * rows;
    }

    /** Whether a place is on the edge of the usable tiles, where the floor goes on. */
    public boolean isAtTheCut(int x, int y) {
        return x == usable.minX() || x == usable.maxX() || y == usable.minY() || y == usable.maxY();
    }

    /** Whether a place is an inner one within the cut. */
    public boolean isUsable(int x, int y) {
        return isInner(x, y) && usable.contains(x, y);
    }

    /** The directions, as bits, that lead from a usable place over the cut. */
    int overTheCut(int x, int y) {
        int directions = 0;
        if (!isAtTheCut(x, y)) {
            return 0;
        }
        for (int d = 0; d < DIRECTIONS; d++) {
            directions |= usable.contains(x + dx(d), y + dy(d)) ? 0 : 1 << d;
        }
        return directions;
    }

    /** Whether the cut leaves out none of the floor in a rectangle of places. */
    public boolean covers(TileWindow places) {
        return (usable.minX() == 0 || places.minX() > usable.minX())
                && (usable.minY() == 0 || places.minY() > usable.minY())
                && (usable.maxX() == columns - 1 || places.maxX() < usable.maxX())
                && (usable.maxY() == rows - 1 || places.maxY() < usable.maxY());
    }

    /** Whether looking at all the floor takes much longer than looking round one place. */
    public boolean isLarge() {
        return isCut() || columns * rows > SMALL_FLOOR;
    }
}
