package dev.namo.planners.tiles.internal;

/**
 * Numbers the tiles of a rectangle row by row. Rows start at multiples of 64, so that a tile's number is also its bit
 * in a bitboard. Nothing may enter the outermost tiles, so every tile in use has all its neighbours.
 *
 * <p>Directions 0 to 3 are +x, +y, -x and -y, and {@code 4 + d} is the diagonal between d and the next.
 */
final class TileLattice {
    /** A tile of the border, which nothing reaches or leaves. */
    static final int OUTSIDE = 0;

    /** The directions along the axes. */
    static final int AXES = 4;

    /** All directions. */
    static final int DIRECTIONS = 8;

    /** The most tiles of a floor. It keeps each table of the floor within some megabytes. */
    static final int MOST_TILES = 1 << 22;

    private static final int[] DX = {1, 0, -1, 0, 1, -1, -1, 1};
    private static final int[] DY = {0, 1, 0, -1, 1, 1, -1, -1};

    private final int columns;
    private final int rows;
    private final int shift;
    private final int[] offsets = new int[DIRECTIONS];

    TileLattice(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        shift = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(Long.SIZE, columns) - 1);
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            offsets[direction] = tile(DX[direction], DY[direction]);
        }
    }

    static int dx(int direction) {
        return DX[direction];
    }

    static int dy(int direction) {
        return DY[direction];
    }

    static int opposite(int direction) {
        return direction ^ 2;
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    /** One more than the largest number of a tile. */
    int size() {
        return rows << shift;
    }

    /** The longs of a bitboard. */
    int words() {
        return size() / Long.SIZE;
    }

    int wordsInRow() {
        return (1 << shift) / Long.SIZE;
    }

    int tile(int x, int y) {
        return (y << shift) + x;
    }

    int x(int tile) {
        return tile & ((1 << shift) - 1);
    }

    int y(int tile) {
        return tile >> shift;
    }

    int next(int tile, int direction) {
        return tile + offsets[direction];
    }

    /** The direction along an axis from a tile to another in its row or column. */
    int direction(int from, int to) {
        return (y(from) == y(to) ? 0 : 1) + (to > from ? 0 : 2);
    }

    /** The moves along the axes between two tiles of an empty floor. */
    int distance(int tile, int other) {
        return Math.abs(x(tile) - x(other)) + Math.abs(y(tile) - y(other));
    }

    /** The tile at an offset from another, or {@link #OUTSIDE} if bodies may not use that place. */
    int offset(int tile, int dx, int dy) {
        int x = x(tile) + dx;
        int y = y(tile) + dy;
        return isInner(x, y) ? tile(x, y) : OUTSIDE;
    }

    /** Whether a place is one that bodies may use. */
    boolean isInner(int x, int y) {
        return x > 0 && y > 0 && x < columns - 1 && y < rows - 1;
    }
}
