package dev.namo.geometry.grid;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Connected nodes of one tile that the same movables cover, or none. Regions and their neighbours form the small graph
 * on which keyholes are chosen. A region's nodes never change; it is replaced when something moves in its tile.
 */
public final class Region {
    static final Region[] NONE = {};

    private final Tile tile;
    private final int bottom;
    private final long[] rows;
    private final int[] cover;

    /** The columns that have a node. */
    private final long columns;

    /** The rows that have a node on the tile's left side, and on its right. */
    private final long onLeft;

    private final long onRight;

    private Region @Nullable [] freeNeighbours;
    private Region @Nullable [] coveredNeighbours;
    private @Nullable Component component;
    private long visit;

    Region(Tile tile, int bottom, long[] rows, int[] cover) {
        this.tile = tile;
        this.bottom = bottom;
        this.rows = rows;
        this.cover = cover;
        long any = 0;
        long left = 0;
        long right = 0;
        for (int i = 0; i < rows.length; i++) {
            any |= rows[i];
            left |= (rows[i] & 1) << i;
            right |= (rows[i] >>> (Long.SIZE - 1)) << i;
        }
        columns = any;
        onLeft = left << bottom;
        onRight = right << bottom;
    }

    /** Whether no movable covers it. */
    public boolean isFree() {
        return cover.length == 0;
    }

    /** The movables that cover it, in rising order. Do not change the array. */
    public int[] cover() {
        return cover;
    }

    /** Whether a movable is among those that cover it. */
    public boolean isCoveredBy(int movable) {
        return Arrays.binarySearch(cover, movable) >= 0;
    }

    /** Its first node, which no other region of the grid has. */
    public long first() {
        return node(Long.numberOfTrailingZeros(rows[0]), bottom);
    }

    /** Its last node. */
    public long last() {
        return node(Long.SIZE - 1 - Long.numberOfLeadingZeros(rows[rows.length - 1]), top() - 1);
    }

    /** One of its nodes near the middle. */
    public long middle() {
        long row = rows[rows.length / 2];
        int middle = (Long.numberOfTrailingZeros(row) + Long.SIZE - 1 - Long.numberOfLeadingZeros(row)) / 2;
        return node(middle + Long.numberOfTrailingZeros(row >>> middle), bottom + rows.length / 2);
    }

    /** The number of its nodes. */
    public int size() {
        int size = 0;
        for (long row : rows) {
            size += Long.bitCount(row);
        }
        return size;
    }

    /** Whether it belongs to one of some components that were labelled since the last move. */
    public boolean isIn(List<Component> components) {
        return component != null && components.contains(component);
    }

    /** Marks it as seen by the search with a {@linkplain Grid#newVisit number}, and says whether that is news. */
    public boolean visit(long number) {
        boolean news = visit != number;
        visit = number;
        return news;
    }

    private long node(int x, int y) {
        return Node.of(Node.column(tile.corner()) + x, Node.row(tile.corner()) + y, Node.layer(tile.corner()));
    }

    Tile tile() {
        return tile;
    }

    int bottom() {
        return bottom;
    }

    /** The row above its highest. */
    int top() {
        return bottom + rows.length;
    }

    /** Its nodes in a row of the tile. */
    long row(int y) {
        return y >= bottom && y < top() ? rows[y - bottom] : 0;
    }

    /** Whether it has a node in some columns of the tile, from one row to just below another. */
    boolean meets(long inColumns, int from, int to) {
        for (int y = Math.max(bottom, from), end = Math.min(top(), to); y < end; y++) {
            if ((rows[y - bottom] & inColumns) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether it lies beside another region of the same tile. */
    boolean touches(Region other) {
        if ((Bits.widen(columns) & other.columns) == 0) {
            return false;
        }
        for (int y = Math.max(bottom, other.bottom - 1), end = Math.min(top(), other.top() + 1); y < end; y++) {
            long row = rows[y - bottom];
            if (((Bits.widen(row) & other.row(y)) | (row & (other.row(y - 1) | other.row(y + 1)))) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Its nodes on one of the tile's sides. Toward another layer, anything but zero. */
    long border(int side) {
        return switch (side) {
            case 0 -> onRight;
            case 1 -> onLeft;
            case 2 -> row(Long.SIZE - 1);
            case 3 -> row(0);
            default -> columns;
        };
    }

    /** Whether it lies beside a region of the tile on one side. */
    boolean touches(Region other, int side) {
        boolean touches = (border(side) & other.border(side ^ 1)) != 0;
        if (!touches || side < 4) {
            return touches;
        }
        for (int y = Math.max(bottom, other.bottom), end = Math.min(top(), other.top()); y < end; y++) {
            if ((row(y) & other.row(y)) != 0) {
                return true;
            }
        }
        return false;
    }

    Region @Nullable [] knownNeighbours(boolean covered) {
        return covered ? coveredNeighbours : freeNeighbours;
    }

    void rememberNeighbours(boolean covered, Region[] neighbours) {
        if (covered) {
            coveredNeighbours = neighbours;
        } else {
            freeNeighbours = neighbours;
        }
    }

    void forgetNeighbours() {
        freeNeighbours = null;
        coveredNeighbours = null;
    }

    @Nullable
    Component lastComponent() {
        return component;
    }

    void joinComponent(Component value) {
        component = value;
    }
}
