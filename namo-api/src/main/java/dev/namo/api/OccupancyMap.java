package dev.namo.api;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Fixed obstacles as square cells, such as a robot's map or a game's tiles. Everything outside it is blocked. */
public final class OccupancyMap {
    /** The most cells that a map may have. */
    public static final long MAX_CELLS = 400_000_000;

    private final int columns;
    private final int rows;
    private final double cellSize;
    private final Pose origin;
    private final BitSet blocked;

    /** Says which cells of a new map are blocked. */
    @FunctionalInterface
    public interface Cells {
        /** Whether the cell is blocked. Row 0 is at the bottom. */
        boolean isBlocked(int column, int row);
    }

    private OccupancyMap(int columns, int rows, double cellSize, Pose origin, BitSet blocked) {
        this.columns = columns;
        this.rows = rows;
        this.cellSize = cellSize;
        this.origin = origin;
        this.blocked = blocked;
    }

    /**
     * A map whose lower left corner is at {@code origin}, with its rows running along the origin's heading. Each cell
     * is asked about once.
     */
    public static OccupancyMap of(int columns, int rows, double cellSize, Pose origin, Cells cells) {
        Require.positive("cell size", cellSize);
        requireSize(columns, rows);
        BitSet blocked = new BitSet(columns * rows);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                if (cells.isBlocked(column, row)) {
                    blocked.set(row * columns + column);
                }
            }
        }
        return new OccupancyMap(columns, rows, cellSize, origin, blocked);
    }

    static void requireSize(int columns, int rows) {
        if (columns < 1 || rows < 1 || (long) columns * rows > MAX_CELLS) {
            throw new IllegalArgumentException(
                    "a map needs from 1 to " + MAX_CELLS + " cells, but has " + columns + " by " + rows);
        }
    }

    /**
     * This map without the groups of at most {@code cells} blocked cells that stand alone, as a sensor's noise does.
     * Cells that meet at a corner are one group, and one at the map's edge stays. A table's leg looks the same as a
     * speck.
     */
    public OccupancyMap withoutSpecks(int cells) {
        if (cells < 0) {
            throw new IllegalArgumentException("a speck's size must not be negative, but is " + cells);
        }
        return without(Specks.of(this, cells));
    }

    /** The blocked cells, merged into few shapes in world coordinates that cover exactly them. */
    public List<Shape> toShapes() {
        return CellShapes.of(columns, rows, cellSize, origin, (column, row) -> isBlocked(column, row) ? 1 : 0)
                .getOrDefault(1, List.of());
    }

    /** This map with some cells free. They are numbered row by row. */
    OccupancyMap without(BitSet cells) {
        BitSet rest = (BitSet) blocked.clone();
        rest.andNot(cells);
        return new OccupancyMap(columns, rows, cellSize, origin, rest);
    }

    /** The number of cells in a row. */
    public int columns() {
        return columns;
    }

    /** The number of rows. */
    public int rows() {
        return rows;
    }

    /** The side of a cell. */
    public double cellSize() {
        return cellSize;
    }

    /** The pose of the lower left corner. */
    public Pose origin() {
        return origin;
    }

    /** Whether a cell is blocked, as every cell outside the map is. Row 0 is at the bottom. */
    public boolean isBlocked(int column, int row) {
        return column < 0 || column >= columns || row < 0 || row >= rows || blocked.get(row * columns + column);
    }

    /** A copy of a row's blocked cells, one bit for each column. */
    public BitSet row(int row) {
        return blocked.get(Objects.checkIndex(row, rows) * columns, (row + 1) * columns);
    }

    /** How many cells are not blocked. */
    public int freeCells() {
        return columns * rows - blocked.cardinality();
    }

    /** Where a cell's lower left corner lies in the world. */
    public Point corner(int column, int row) {
        return origin.toWorld(Point.of(column * cellSize, row * cellSize));
    }

    /** The smallest axis-aligned rectangle around the map. */
    public Bounds bounds() {
        return Bounds.around(List.of(corner(0, 0), corner(columns, 0), corner(columns, rows), corner(0, rows)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OccupancyMap map
                && columns == map.columns
                && rows == map.rows
                && cellSize == map.cellSize
                && origin.equals(map.origin)
                && blocked.equals(map.blocked);
    }

    @Override
    public int hashCode() {
        return Objects.hash(columns, rows, cellSize, origin, blocked);
    }

    @Override
    public String toString() {
        return columns + " x " + rows + " cells of " + cellSize + " m";
    }
}
