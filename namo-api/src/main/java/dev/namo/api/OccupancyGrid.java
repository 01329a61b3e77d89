package dev.namo.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * The contents of a ROS {@code nav_msgs/OccupancyGrid}: square cells, each from 0 for free to 100 for occupied, or
 * {@link #UNKNOWN}. Nav2's keep-out, cost and speed masks are such grids too. It is immutable.
 *
 * <pre>{@code
 * OccupancyGrid grid = OccupancyGrid.of(width, height, resolution, origin, data);
 * Problem.Builder trip = Problem.in(World.builder().map(grid.toMap().withoutSpecks(3)).build());
 * keepOutMask.toKeepOut().forEach(trip::keepOut);
 * speedMask.toSpeedTerrain(100, -1, 100).forEach(patch -> trip.terrain(patch.shape(), patch.factor()));
 * }</pre>
 */
public final class OccupancyGrid {
    /** The value of a cell of which nothing is known. */
    public static final int UNKNOWN = -1;

    private static final int OCCUPIED = 100;

    /** The highest value that {@link #toMap()} takes for free, as ROS's map saver does by default. */
    private static final int FREE = 25;

    /** A limit that rounding has left this near to 0 m/s is none. */
    private static final double NO_SPEED = 1e-9;

    private final int columns;
    private final int rows;
    private final double cellSize;
    private final Pose origin;
    private final byte[] data;

    private OccupancyGrid(int columns, int rows, double cellSize, Pose origin, byte[] data) {
        this.columns = columns;
        this.rows = rows;
        this.cellSize = cellSize;
        this.origin = origin;
        this.data = data;
    }

    /**
     * The grid of a message's fields. The data run row by row from the origin, the lower left corner, and are copied.
     */
    public static OccupancyGrid of(int width, int height, double resolution, Pose origin, byte[] data) {
        OccupancyMap.requireSize(width, height);
        if (data.length != width * height) {
            throw new IllegalArgumentException(
                    "a grid of " + width + " by " + height + " cells needs as many bytes, but has " + data.length);
        }
        byte[] copy = data.clone();
        for (int i = 0; i < copy.length; i++) {
            if (copy[i] < UNKNOWN || copy[i] > OCCUPIED) {
                throw new IllegalArgumentException("a cell must be from -1 to 100, but the one in column " + i % width
                        + " and row " + i / width + " is " + copy[i]);
            }
        }
        return new OccupancyGrid(
                width,
                height,
                Require.positive("resolution", resolution),
                Objects.requireNonNull(origin, "origin"),
                copy);
    }

    /** The map in which unknown cells and those over 25 are blocked. */
    public OccupancyMap toMap() {
        return toMap(value -> value == UNKNOWN || value > FREE);
    }

    /** The map in which the cells with some values are blocked. */
    public OccupancyMap toMap(IntPredicate blocks) {
        return OccupancyMap.of(columns, rows, cellSize, origin, (column, row) -> blocks.test(value(column, row)));
    }

    /** The zones of a keep-out mask: its cells of 100, merged. Lower values are costs, for {@link #toCostTerrain}. */
    public List<Shape> toKeepOut() {
        return toMap(value -> value == OCCUPIED).toShapes();
    }

    /** The terrain of a cost mask, whose factor rises evenly from 1 at a value of 0 to {@code factor} at 100. */
    public List<Terrain> toCostTerrain(double factor) {
        if (Require.finite("factor", factor) < 1) {
            throw new IllegalArgumentException("factor must be 1 or more, but is " + factor);
        }
        return toTerrain(value -> 1 + (factor - 1) * (Math.max(0, value) / (double) OCCUPIED));
    }

    /**
     * The terrain of a speed mask, on which a metre counts for the time that it takes. A cell's limit is {@code base +
     * multiplier * value}. As in Nav2, there is none where the value is 0 or unknown, or the limit is not positive.
     *
     * @param topSpeed the robot's speed where there is no limit: 100 for limits in per cent, or else in m/s
     */
    public List<Terrain> toSpeedTerrain(double base, double multiplier, double topSpeed) {
        Require.finite("base", base);
        Require.finite("multiplier", multiplier);
        Require.positive("topSpeed", topSpeed);
        return toTerrain(value -> {
            double limit = base + multiplier * value;
            return value <= 0 || limit <= 0 ? 1 : Math.max(1, topSpeed / limit);
        });
    }

    /**
     * The limits of a speed mask, each {@code base + multiplier * value} in m/s. For a mask in per cent, give both
     * times a hundredth of the robot's speed. As in Nav2, there is none where the value is 0 or unknown, or the limit
     * is not positive.
     */
    public List<SpeedLimit> toSpeedLimits(double base, double multiplier) {
        Require.finite("base", base);
        Require.finite("multiplier", multiplier);
        List<SpeedLimit> limits = new ArrayList<>();
        CellShapes.of(columns, rows, cellSize, origin, (column, row) -> Math.max(0, value(column, row)))
                .forEach((value, shapes) -> {
                    double speed = base + multiplier * value;
                    if (speed > NO_SPEED) {
                        shapes.forEach(shape -> limits.add(new SpeedLimit(shape, speed)));
                    }
                });
        return List.copyOf(limits);
    }

    /**
     * The terrain with a factor of 1 or more for each value from -1 to 100. Cells with the same factor are merged, so
     * fewer factors give fewer shapes; those with a factor of 1 are left out.
     */
    public List<Terrain> toTerrain(IntToDoubleFunction factorOfValue) {
        List<Double> factors = new ArrayList<>(List.of(1.0));
        int[] kinds = new int[OCCUPIED - UNKNOWN + 1];
        for (int value = UNKNOWN; value <= OCCUPIED; value++) {
            double factor = factorOfValue.applyAsDouble(value);
            if (!factors.contains(factor)) {
                factors.add(factor);
            }
            kinds[value - UNKNOWN] = factors.indexOf(factor);
        }
        List<Terrain> terrain = new ArrayList<>();
        CellShapes.of(columns, rows, cellSize, origin, (column, row) -> kinds[value(column, row) - UNKNOWN])
                .forEach((kind, shapes) -> shapes.forEach(shape -> terrain.add(new Terrain(shape, factors.get(kind)))));
        return List.copyOf(terrain);
    }

    /** A cell's value, which is unknown outside the grid. Row 0 is at the bottom. */
    public int value(int column, int row) {
        return column < 0 || column >= columns || row < 0 || row >= rows ? UNKNOWN : data[row * columns + column];
    }

    @Override
    public String toString() {
        return columns + " x " + rows + " cells of " + cellSize + " m";
    }
}
