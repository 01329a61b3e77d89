package dev.namo.geometry.grid;

import dev.namo.geometry.search.LongIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** A set of nodes that outlasts the labelling that it was taken from. */
public final class Area {
    private static final long[] EMPTY = new long[Long.SIZE];

    private final LongIndex corners = new LongIndex();
    private final List<long[]> pages = new ArrayList<>();

    /** The nodes of some regions. */
    public static Area of(List<Region> regions) {
        Area area = new Area();
        for (Region region : regions) {
            if (area.corners.add(region.page().corner())) {
                area.pages.add(new long[Long.SIZE]);
            }
            long[] rows = area.rows(region.page().corner());
            for (int y = region.bottom(); y < region.top(); y++) {
                rows[y] |= region.row(y);
            }
        }
        return area;
    }

    /** Adds a region, and gives one of its nodes for each square of 8 by 8 in which some are new. */
    public void add(Region region, LongConsumer news) {
        // A move replaces only the regions round it, so after one most regions are known already.
        if (!region.markAddedTo(this)) {
            return;
        }
        long corner = region.page().corner();
        if (corners.add(corner)) {
            pages.add(new long[Long.SIZE]);
        }
        long[] rows = rows(corner);
        long told = 0;
        for (int y = region.bottom(); y < region.top(); y++) {
            if (y % Byte.SIZE == 0) {
                told = 0;
            }
            for (long fresh = region.row(y) & ~rows[y] & ~told; fresh != 0; fresh &= ~told) {
                int x = Long.numberOfTrailingZeros(fresh);
                told |= 0xFFL << (x & -Byte.SIZE);
                news.accept(Node.of(Node.column(corner) + x, Node.row(corner) + y, Node.layer(corner)));
            }
            rows[y] |= region.row(y);
        }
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
    public boolean contains(FreeComponent component) {
        List<Region> regions = component.regions();
        for (int i = 0; i < regions.size(); i++) {
            if (hasAny(regions.get(i), -1L)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasAny(Region region, long flip) {
        long[] rows = rows(region.page().corner());
        for (int y = region.bottom(); y < region.top(); y++) {
            if (((rows[y] ^ flip) & region.row(y)) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Its nodes in the page with a corner. */
    long[] rows(long corner) {
        int index = corners.indexOf(corner);
        return index < 0 ? EMPTY : pages.get(index);
    }
}
