package dev.namo.api;

import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * Frees the cells of a map that show its movables. It keeps where they stood when the map was made, because one that is
 * later seen inside a wall must not erase that wall.
 */
final class MapEraser {
    /** A movable overlaps a cell when it comes this far in, as a share of the cell's side. */
    private static final double DEPTH = 1e-4;

    private final OccupancyMap shown;
    private final OccupancyMap erased;
    private final List<Shape> footprints;

    /** The key under which a fixed layer keeps its erased copy. */
    private record Erased(List<Shape> footprints) {}

    /** For a world whose movables stand where its map shows them. */
    MapEraser(World world) {
        shown = mapOf(world.fixed());
        footprints = world.movables().stream().map(Obstacle::footprint).toList();
        erased = mapOf(erasedCopy(world.fixed(), footprints));
    }

    /** Whether a world has this one's map, erased or not. */
    boolean isFor(World world) {
        OccupancyMap map = mapOf(world.fixed());
        return map.equals(erased) || map.equals(shown);
    }

    /** A world that this {@link #isFor}, with the map erased. It is the same one if no cell is left to free. */
    World erase(World world) {
        if (mapOf(world.fixed()).equals(erased)) {
            return world;
        }
        return new ImmutableWorld(erasedCopy(world.fixed(), footprints), world.movables());
    }

    private static OccupancyMap mapOf(FixedLayer fixed) {
        return fixed.map().orElseThrow(() -> new IllegalArgumentException("mapShowsMovables needs a map"));
    }

    private static FixedLayer erasedCopy(FixedLayer fixed, List<Shape> footprints) {
        return fixed.prepared(new Erased(footprints), FixedLayer.class, () -> freeCells(fixed, footprints));
    }

    private static FixedLayer freeCells(FixedLayer fixed, List<Shape> footprints) {
        OccupancyMap map = mapOf(fixed);
        BitSet freed = new BitSet();
        footprints.forEach(footprint -> addCells(map, footprint.at(map.origin().inverse()), freed));
        return freed.isEmpty() ? fixed : new FixedLayer(fixed.bounds(), fixed.obstacles(), map.without(freed));
    }

    private static void addCells(OccupancyMap map, Shape local, BitSet cells) {
        PreparedGeometry outline = PreparedGeometryFactory.prepare(local.toJts());
        double side = map.cellSize();
        Bounds box = local.bounds();
        int firstRow = (int) Math.max(0, box.minY() / side);
        int firstColumn = (int) Math.max(0, box.minX() / side);
        for (int row = firstRow; row < map.rows() && row * side < box.maxY(); row++) {
            for (int column = firstColumn; column < map.columns() && column * side < box.maxX(); column++) {

                if (map.isBlocked(column, row) && outline.intersects(core(column, row, side))) {
                    cells.set(row * map.columns() + column);
                }
            }
        }
    }

    private static Geometry core(int column, int row, double side) {
        return Shape.box(
                        (column + DEPTH) * side,
                        (row + DEPTH) * side,
                        (column + 1 - DEPTH) * side,
                        (row + 1 - DEPTH) * side)
                .toJts();
    }
}
