package dev.namo.api;

import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** Frees the cells of a map that show its movables. */
final class MapEraser {
    /** A movable overlaps a cell when it comes this far in, as a share of the cell's side. */
    private static final double DEPTH = 1e-4;

    private record Erased(List<Shape> footprints) {}

    private MapEraser() {}

    /** The world without the cells that its movables overlap. It is the same one if there are none. */
    static World erase(World world) {
        FixedLayer fixed = world.fixed();
        Erased key =
                new Erased(world.movables().stream().map(Obstacle::footprint).toList());
        FixedLayer erased = fixed.prepared(key, FixedLayer.class, () -> erase(fixed, key.footprints()));
        return erased.equals(fixed) ? world : new ImmutableWorld(erased, world.movables());
    }

    private static FixedLayer erase(FixedLayer fixed, List<Shape> footprints) {
        OccupancyMap map = fixed.map().orElseThrow(() -> new IllegalArgumentException("mapShowsMovables needs a map"));
        BitSet freed = new BitSet();
        footprints.forEach(footprint -> addCells(map, footprint.at(map.origin().inverse()), freed));
        return freed.isEmpty() ? fixed : new FixedLayer(fixed.bounds(), fixed.obstacles(), map.without(freed));
    }

    private static void addCells(OccupancyMap map, Shape local, BitSet cells) {
        PreparedGeometry outline = PreparedGeometryFactory.prepare(local.toJts());
        double side = map.cellSize();
        Bounds box = local.bounds();
        for (int row = (int) Math.max(0, box.minY() / side); row < map.rows() && row * side < box.maxY(); row++) {
            for (int column = (int) Math.max(0, box.minX() / side);
                    column < map.columns() && column * side < box.maxX();
                    column++) {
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
