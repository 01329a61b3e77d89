package dev.namo.geometry.grid;

import dev.namo.api.Meter;
import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;

/** A set of nodes that outlasts the labelling that it was taken from. */
public final class Area {
    private static final int REGIONS_BETWEEN_CHECKS = 256;
    private static final long[] EMPTY = new long[Long.SIZE];

    private final LongObjectHashMap<long[]> tiles = new LongObjectHashMap<>();

    /** The nodes of some regions. */
    public static Area of(List<Region> regions, Meter meter) {
        Area area = new Area();
        for (int i = 0; i < regions.size(); i++) {
            if (i % REGIONS_BETWEEN_CHECKS == 0) {
                meter.check();
            }
            area.add(regions.get(i));
        }
        return area;
    }

    /** Adds a region's nodes. */
    private void add(Region region) {
        long[] rows = tiles.getIfAbsentPut(region.tile().corner(), () -> new long[Long.SIZE]);
        for (int y = region.bottom(); y < region.top(); y++) {
            rows[y] |= region.row(y);
        }
    }

    /** Adds a node. */
    public void add(long node) {
        tiles.getIfAbsentPut(Node.corner(node), () -> new long[Long.SIZE])[Node.row(node) & (Long.SIZE - 1)] |=
                1L << Node.column(node);
    }

    /** Whether it has a node. */
    public boolean contains(long node) {
        return (rows(Node.corner(node))[Node.row(node) & (Long.SIZE - 1)] >>> Node.column(node) & 1) != 0;
    }

    /** Whether it has some node of a region. */
    public boolean meets(Region region) {
        return hasAny(region, 0);
    }

    /** Whether it has every node of a component. */
    public boolean contains(Component component) {
        List<Region> regions = component.regions();
        for (int i = 0; i < regions.size(); i++) {
            if (hasAny(regions.get(i), -1L)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasAny(Region region, long flip) {
        long[] rows = rows(region.tile().corner());
        for (int y = region.bottom(); y < region.top(); y++) {
            if (((rows[y] ^ flip) & region.row(y)) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Its nodes in the tile with a corner. */
    long[] rows(long corner) {
        long[] rows = tiles.get(corner);
        return rows == null ? EMPTY : rows;
    }
}
