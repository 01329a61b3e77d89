package dev.namo.geometry.grid;

import dev.namo.api.Bounds;
import dev.namo.api.FixedLayer;
import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Walls;
import dev.namo.geometry.collision.Zones;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Where a grid's nodes lie, and which of them the fixed obstacles leave open. It is prepared once for a fixed layer, a
 * robot and a resolution, a page at a time as searches ask, and is shared by threads.
 */
public final class Lattice {
    /** The most nodes along a side, so that a node fits in a {@code long}. */
    public static final int LONGEST_SIDE = 1 << 26;

    private static final int CACHED_PAGES = 1 << 16;

    private final Walls walls;
    private final Bounds bounds;
    private final Resolution resolution;
    private final int pageColumns;
    private final int pageRows;
    private final List<Footprint> layers = new ArrayList<>();

    /** The same without the robot's clearance, which the zones that it keeps out of do not ask. */
    private final List<Footprint> bareLayers = new ArrayList<>();

    private final Zones keepOut;
    private final Map<Long, long[]> open = new ConcurrentHashMap<>();

    /**
     * How fine a grid is.
     *
     * @param cell the distance between neighbouring nodes
     * @param headings how many headings the robot may have; 1 for a disc, or for a robot that does not turn
     * @param firstHeading the heading of layer 0
     */
    public record Resolution(double cell, int headings, double firstHeading) {}

    private Lattice(Walls walls, Bounds bounds, Robot robot, List<Shape> zones, Resolution resolution) {
        this.walls = walls;
        this.keepOut = new Zones(zones);
        Body body = Body.of(robot, 0);
        this.bounds = bounds;
        this.resolution = resolution;
        pageColumns = (int) (bounds.width() / resolution.cell() / Long.SIZE) + 1;
        pageRows = (int) (bounds.height() / resolution.cell() / Long.SIZE) + 1;
        int count = resolution.headings() == 1 ? 1 : 2 * resolution.headings();
        for (int layer = 0; layer < count; layer++) {
            double turn = layer % 2 * Math.PI / resolution.headings();
            layers.add(Footprint.of(robot, body, resolution.cell(), heading(layer) - turn, heading(layer) + turn));
            if (!zones.isEmpty()) {
                bareLayers.add(Footprint.of(
                        robot.withClearance(0), body, resolution.cell(), heading(layer) - turn, heading(layer) + turn));
            }
        }
    }

    /** The lattice of a robot among a problem's fixed obstacles and zones, from their cache if it is there. */
    public static Lattice of(Problem problem, Robot robot, Resolution resolution, Meter meter) {
        FixedLayer fixed = problem.world().fixed();
        List<Shape> zones = List.copyOf(problem.keepOut());
        List<Object> key = List.of(
                Lattice.class,
                robot.footprint(),
                robot.radius(),
                robot.clearance(),
                zones,
                resolution.cell(),
                resolution.headings(),
                resolution.firstHeading());
        return fixed.prepared(
                key,
                Lattice.class,
                () -> new Lattice(Walls.of(fixed, meter), fixed.bounds(), robot, zones, resolution));
    }

    /** The distance between neighbouring nodes. */
    public double cell() {
        return resolution.cell();
    }

    /** The number of layers. The last lies next to the first. */
    public int layers() {
        return layers.size();
    }

    /** The layer whose heading is nearest to a given one. */
    public int layerAt(double heading) {
        double turns = Pose.wrap(heading - resolution.firstHeading()) / (2 * Math.PI);
        return Math.floorMod((int) PortableMath.round(turns * layers()), layers());
    }

    /** A layer's heading, or the middle of its turn. */
    public double heading(int layer) {
        return resolution.firstHeading() + layer * Math.PI / resolution.headings();
    }

    /** The column, with its fraction, at a place in the world. */
    public double column(double x) {
        return (x - bounds.minX()) / cell() - 0.5;
    }

    /** The row, with its fraction, at a place in the world. */
    public double row(double y) {
        return (y - bounds.minY()) / cell() - 0.5;
    }

    /** Where a column lies in the world. */
    public double x(double column) {
        return bounds.minX() + (column + 0.5) * cell();
    }

    /** Where a row lies in the world. */
    public double y(double row) {
        return bounds.minY() + (row + 0.5) * cell();
    }

    /** The robot's pose at a node. */
    public Pose pose(long node) {
        return Pose.of(x(Node.column(node)), y(Node.row(node)), Pose.wrap(heading(Node.layer(node))));
    }

    /** Whether the page with a corner lies within the bounds. */
    boolean hasPage(long corner) {
        int pageColumn = Node.column(corner) / Long.SIZE;
        int pageRow = Node.row(corner) / Long.SIZE;
        return pageColumn >= 0 && pageColumn < pageColumns && pageRow >= 0 && pageRow < pageRows;
    }

    /** The corners of the pages that have a node in a box, in all layers. Some may lie outside the bounds. */
    long[] cornersIn(Box box) {
        int left = Page.startOf((int) column(box.minX()));
        int bottom = Page.startOf((int) row(box.minY()));
        int across = Math.max(0, (Page.startOf((int) Math.floor(column(box.maxX()))) - left) / Long.SIZE + 1);
        int up = Math.max(0, (Page.startOf((int) Math.floor(row(box.maxY()))) - bottom) / Long.SIZE + 1);
        long[] corners = new long[layers() * up * across];
        int count = 0;
        for (int layer = 0; layer < layers(); layer++) {
            for (int y = 0; y < up; y++) {
                for (int x = 0; x < across; x++) {
                    corners[count++] = Node.of(left + x * Long.SIZE, bottom + y * Long.SIZE, layer);
                }
            }
        }
        return corners;
    }

    Footprint footprint(int layer) {
        return layers.get(layer);
    }

    /** The distance, in metres, beyond which an obstacle blocks no node of any layer. */
    double reach() {
        return layers.get(Math.min(1, layers() - 1)).reach() * cell();
    }

    /** The part of the world from which an obstacle can block a node of the page with a corner. */
    Box surroundings(long corner) {
        int column = Node.column(corner);
        int row = Node.row(corner);
        return new Box()
                .reset(x(column), y(row))
                .add(x(column + Long.SIZE - 1), y(row + Long.SIZE - 1))
                .pad(reach());
    }

    /**
     * The nodes of a page that no fixed outline blocks. Those deep inside a wall count as open, which does no harm: the
     * grown outline is solid, so nothing leads to them.
     */
    long[] open(long corner, Raster raster) {
        long number = numberOf(corner);
        long[] rows = open.get(number);
        if (rows == null) {
            rows = new long[Long.SIZE];
            Edges edges = new Edges();
            walls.gather(surroundings(corner), edges);
            raster.onto(rows, 0, Long.SIZE, corner).drawEdges(edges);
            if (!bareLayers.isEmpty()) {
                edges.truncate(0);
                keepOut.gather(surroundings(corner), edges);
                raster.with(bareLayers.get(Node.layer(corner))).drawEdges(edges);
            }
            for (int row = 0; row < Long.SIZE; row++) {
                rows[row] = ~rows[row];
            }
            if (open.size() < CACHED_PAGES) {
                open.put(number, rows);
            }
        }
        return rows;
    }

    /** Counts the pages row by row. Their corners would make poor keys, since most have the same few hash codes. */
    private long numberOf(long corner) {
        long rowInAllLayers = (long) Node.layer(corner) * pageRows + Node.row(corner) / Long.SIZE;
        return rowInAllLayers * pageColumns + Node.column(corner) / Long.SIZE;
    }
}
