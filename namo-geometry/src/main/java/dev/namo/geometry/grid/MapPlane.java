package dev.namo.geometry.grid;

import dev.namo.api.FixedLayer;
import dev.namo.api.Meter;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** A map's own cells as the nodes of a search. It is prepared once for a fixed layer, and shared by threads. */
public final class MapPlane implements BitPlane {
    private final OccupancyMap map;
    private final int across;
    private final int up;

    /** Tiles of 64 words, row by row. */
    private final long[][] rows;

    private final long[][] columns;

    private MapPlane(OccupancyMap map, Meter meter) {
        this.map = map;
        across = (map.columns() + Long.SIZE - 1) / Long.SIZE;
        up = (map.rows() + Long.SIZE - 1) / Long.SIZE;
        rows = new long[across * up][];
        columns = new long[rows.length][];
        for (int row = 0; row < map.rows(); row++) {
            meter.check();
            long[] blocked = Arrays.copyOf(map.row(row).toLongArray(), across);
            for (int word = 0; word < across; word++) {
                int tile = row / Long.SIZE * across + word;
                rows[tile] = row % Long.SIZE == 0 ? new long[Long.SIZE] : rows[tile];
                rows[tile][row % Long.SIZE] = ~blocked[word] & Bits.span(0, map.columns() - 1 - word * Long.SIZE);
            }
        }
        for (int tile = 0; tile < rows.length; tile++) {
            meter.check();
            columns[tile] = Bits.transposed(rows[tile]);
        }
    }

    private MapPlane(MapPlane original) {
        map = original.map;
        across = original.across;
        up = original.up;
        rows = original.rows.clone();
        columns = original.columns.clone();
    }

    /** The cells of a layer that has a map, from its cache if they are there. */
    public static MapPlane of(FixedLayer fixed, Meter meter) {
        return fixed.prepared(
                MapPlane.class, MapPlane.class, () -> new MapPlane(fixed.map().orElseThrow(), meter));
    }

    /** This floor less the cells that a movable fills, so that no disc with a radius passes between it and a side. */
    public MapPlane withoutFilled(Layout layout, double radius, Meter meter) {
        return without(layout.size(), i -> List.of(layout.ring(i)), CellCover.filling(radius), meter);
    }

    /** The cells of a layer that no fixed polygon and no movable comes into. */
    public static MapPlane withoutEntered(FixedLayer fixed, Layout layout, Meter meter) {
        IntFunction<List<double[]>> walls = i -> {
            Shape shape = fixed.obstacles().get(i).shape();
            return Stream.concat(Stream.of(shape.outline()), shape.holes().stream())
                    .map(Planar::flatten)
                    .toList();
        };
        MapPlane unfurnished = fixed.prepared(CellCover.class, MapPlane.class, () -> of(fixed, meter)
                .without(fixed.obstacles().size(), walls, CellCover.entering(), meter));
        return unfurnished.without(layout.size(), i -> List.of(layout.ring(i)), CellCover.entering(), meter);
    }

    private MapPlane without(int count, IntFunction<List<double[]>> obstacles, CellCover cover, Meter meter) {
        MapPlane floor = count == 0 ? this : new MapPlane(this);
        Pose frame = map.origin().inverse();
        double cell = map.cellSize();
        for (int i = 0; i < count; i++) {
            List<double[]> rings = obstacles.apply(i).stream()
                    .map(ring -> Planar.placed(ring, frame))
                    .toList();
            Box box = new Box().around(rings.get(0));
            for (int row = index(box.minY(), map.rows()); row <= index(box.maxY(), map.rows()); row++) {
                meter.check();
                int last = index(box.maxX(), map.columns());
                for (int column = index(box.minX(), map.columns()); column <= last; column++) {
                    if (floor.isFree(column, row)
                            && cover.takes(rings, (column + 0.5) * cell, (row + 0.5) * cell, cell / 2)) {
                        floor.set(column, row, false, this);
                    }
                }
            }
        }
        return floor;
    }

    /** Changes a cell of a copy. A tile is copied when it first changes. */
    private void set(int column, int row, boolean free, MapPlane original) {
        int tile = row / Long.SIZE * across + column / Long.SIZE;
        if (rows[tile] == original.rows[tile]) {
            rows[tile] = rows[tile].clone();
            columns[tile] = columns[tile].clone();
        }
        if (isFree(column, row) != free) {
            rows[tile][row % Long.SIZE] ^= 1L << column;
            columns[tile][column % Long.SIZE] ^= 1L << row;
        }
    }

    /** This floor with a cell that the map leaves free, whatever else is in it: the robot may still fit there. */
    private MapPlane with(long cell) {
        if (isFree(Node.column(cell), Node.row(cell)) || map.isBlocked(Node.column(cell), Node.row(cell))) {
            return this;
        }
        MapPlane floor = new MapPlane(this);
        floor.set(Node.column(cell), Node.row(cell), true, this);
        return floor;
    }

    /**
     * Two poses, and between them the places at which a shortest path of cells starts, turns and ends, with the heading
     * of the first. It is empty if there is no path.
     *
     * @param radius that of a disc, which is free on the way between any places that keep it inside those cells
     */
    public Task<List<Pose>> turns(Pose from, Pose to, double radius, Meter meter) {
        long first = cellAt(map.origin().toLocal(from));
        long last = cellAt(map.origin().toLocal(to));
        return new JumpSearch(with(first).with(last), first, last, meter)
                .map(cells -> cells.length == 0 ? List.of() : poses(cells, from, to, radius));
    }

    private List<Pose> poses(long[] cells, Pose from, Pose to, double radius) {
        Pose start = map.origin().toLocal(from);
        Pose end = map.origin().toLocal(to);
        List<Pose> turns = new ArrayList<>(cells.length + 2);
        turns.add(from);
        Pose before = start;
        for (int i = 0; i < cells.length; i++) {
            Pose after = i + 1 < cells.length ? centre(cells[i + 1], start) : end;
            before = inward(before, centre(cells[i], start), after, map.cellSize() / 2 - radius);
            turns.add(map.origin().toWorld(before));
        }
        turns.add(to);
        return turns;
    }

    /** A turn moved along each axis to the inside of its bend, if that is shorter. */
    private static Pose inward(Pose before, Pose turn, Pose after, double slack) {
        double in = turn.distanceTo(before);
        double out = turn.distanceTo(after);
        double x = Math.signum((before.x() - turn.x()) * out + (after.x() - turn.x()) * in);
        double y = Math.signum((before.y() - turn.y()) * out + (after.y() - turn.y()) * in);
        Pose moved = Pose.of(turn.x() + slack * x, turn.y() + slack * y, turn.heading());
        return moved.distanceTo(before) + moved.distanceTo(after) < in + out ? moved : turn;
    }

    private Pose centre(long cell, Pose like) {
        return Pose.of(
                (Node.column(cell) + 0.5) * map.cellSize(), (Node.row(cell) + 0.5) * map.cellSize(), like.heading());
    }

    private long cellAt(Pose local) {
        return Node.of(index(local.x(), map.columns()), index(local.y(), map.rows()), 0);
    }

    private int index(double metres, int count) {
        return Math.max(-1, Math.min(count, (int) Math.floor(metres / map.cellSize())));
    }

    @Override
    public long row(int row, int firstColumn) {
        return word(rows, firstColumn >> 6, row >> 6, row);
    }

    @Override
    public long column(int column, int firstRow) {
        return word(columns, column >> 6, firstRow >> 6, column);
    }

    private long word(long[][] tiles, int x, int y, int line) {
        return x < 0 || x >= across || y < 0 || y >= up ? 0 : tiles[y * across + x][line & (Long.SIZE - 1)];
    }
}
