package dev.namo.geometry.grid;

import dev.namo.api.FixedLayer;
import dev.namo.api.OccupancyMap;
import dev.namo.geometry.collision.Planar;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The places on a map at which a disc stands in a search, and which of them the map leaves free. For a disc that fits
 * in a cell they are the cells' centres. For a wider one they are half a cell apart, so that they lie along the middle
 * of every aisle. They are prepared a page at a time, once for a fixed layer, and shared by threads. */
final class MapNodes {
    /** The most pages that are kept. */
    private static final int CACHED_PAGES = 1 << 14;

    /** The nodes round the middle of a slanted gap, and how much nearer they may then be to its sides, in nodes. */
    private static final double ROUND_A_GAP = 2;

    private static final double SQUEEZE = 1;

    private final OccupancyMap map;

    /** The radius of a wide disc in nodes, or 0 for one that fits in a cell. */
    private final double radius;

    private final boolean hopeful;
    private final Map<Long, Words> pages = new ConcurrentHashMap<>();

    /** The free nodes of a page, a row to each word and a column to each word. Nothing changes them. */
    @SuppressWarnings("ArrayRecordComponent") // Pages are never compared.
    record Words(long[] rows, long[] columns) {
        static Words of(long[] rows) {
            return new Words(rows, Bits.transposed(rows));
        }
    }

    private MapNodes(OccupancyMap map, double radius, boolean hopeful) {
        this.map = map;
        this.radius = radius;
        this.hopeful = hopeful;
    }

    /** The nodes of a layer that has a map, from its cache if they are there. A move between free neighbours that cuts
     * no corner is free.
     *
     * @param hopeful whether a slanted gap that the disc fits through is open too, though no such moves lead through */
    static MapNodes of(FixedLayer fixed, double metres, boolean hopeful) {
        OccupancyMap map = fixed.map().orElseThrow();
        double radius = 2 * metres <= map.cellSize() + 1e-9 ? 0 : 2 * metres / map.cellSize() - CellCover.ROUNDING;
        Object key = radius == 0 ? MapNodes.class : List.of(MapNodes.class, radius, hopeful);
        return fixed.prepared(key, MapNodes.class, () -> new MapNodes(map, radius, hopeful));
    }

    OccupancyMap map() {
        return map;
    }

    /** Whether they are the cells' centres. */
    boolean areCells() {
        return radius == 0;
    }

    /** The metres between neighbours. */
    double spacing() {
        return areCells() ? map.cellSize() : map.cellSize() / 2;
    }

    /** Where a column or a row lies in the map's frame. */
    double metres(int index) {
        return (index + (areCells() ? 0.5 : 0)) * spacing();
    }

    /** The column or row, with its fraction, at a place in the map's frame. */
    double index(double metres) {
        return metres / spacing() - (areCells() ? 0.5 : 0);
    }

    /** The pages that some cells of the map take. */
    int pagesOver(int cells) {
        return ((areCells() ? cells : 2 * cells) + Long.SIZE - 1) / Long.SIZE;
    }

    /** The page with a lower left node. */
    Words page(int left, int bottom) {
        // Corners alone have too few hash codes. An odd factor spreads them, and keeps them distinct.
        long key = Node.of(left, bottom, 0) * 0x9E3779B97F4A7C15L;
        Words page = pages.get(key);
        if (page == null) {
            page = Words.of(areCells() ? freeCells(left, bottom) : freeNodes(left, bottom));
            if (pages.size() < CACHED_PAGES) {
                pages.put(key, page);
            }
        }
        return page;
    }

    private long[] freeCells(int left, int bottom) {
        long[] rows = new long[Long.SIZE];
        for (int y = 0; y < Long.SIZE; y++) {
            for (int x = 0; x < Long.SIZE; x++) {
                rows[y] |= map.isBlocked(left + x, bottom + y) ? 0 : 1L << x;
            }
        }
        return rows;
    }

    private long[] freeNodes(int left, int bottom) {
        long[] rows = clearBy(radius, left, bottom);
        long[] gaps = hopeful ? nearSlantedGaps(left, bottom) : null;
        if (gaps != null) {
            long[] squeezed = clearBy(radius - SQUEEZE, left, bottom);
            Arrays.setAll(rows, y -> rows[y] | (squeezed[y] & gaps[y]));
        }
        return rows;
    }

    /** The nodes that are some nodes or more from every blocked cell. */
    private long[] clearBy(double gap, int left, int bottom) {
        long[] rows = new long[Long.SIZE];
        Arrays.fill(rows, -1);
        int around = (int) gap / 2 + 2;
        for (int row = bottom / 2 - around; row < (bottom + Long.SIZE) / 2 + around; row++) {
            for (int column = left / 2 - around; column < (left + Long.SIZE) / 2 + around; column++) {
                if (map.isBlocked(column, row)) {
                    clear(rows, 2 * column - left, 2 * row - bottom, 2, gap);
                }
            }
        }
        return rows;
    }

    /** Clears the nodes that are less than a gap from the square with a lower left node and a side. */
    private static void clear(long[] rows, int x, int y, int side, double gap) {
        int most = (int) gap;
        for (int row = Math.max(0, y - most); row <= Math.min(Long.SIZE - 1, y + side + most); row++) {
            int up = Math.max(0, Math.max(y - row, row - y - side));
            int across = (int) Math.sqrt(gap * gap - up * up);
            rows[row] &= ~Bits.span(x - across, x + side + across);
        }
    }

    /** The nodes round the middles between corners that face each other, and leave the disc little room; or null. */
    private long @Nullable [] nearSlantedGaps(int left, int bottom) {
        long[] far = new long[Long.SIZE];
        Arrays.fill(far, -1);
        boolean any = false;
        int around = (int) radius + 3;
        for (int row = bottom / 2 - around; row < (bottom + Long.SIZE) / 2 + around; row++) {
            for (int column = left / 2 - around; column < (left + Long.SIZE) / 2 + around; column++) {
                for (int way = -1; way <= 1; way += 2) {
                    any |= isCorner(column, row, way, 1) && markGaps(far, column, row, way, left, bottom);
                }
            }
        }
        Arrays.setAll(far, y -> ~far[y]);
        return any ? far : null;
    }

    /** Whether a cell has a corner that points diagonally into free cells. */
    private boolean isCorner(int column, int row, int dx, int dy) {
        return map.isBlocked(column, row)
                && !map.isBlocked(column + dx, row)
                && !map.isBlocked(column, row + dy)
                && !map.isBlocked(column + dx, row + dy);
    }

    /** Clears the nodes round the gaps between a cell's upper corner on one side and the corners that face it. */
    private boolean markGaps(long[] far, int column, int row, int way, int left, int bottom) {
        boolean any = false;
        for (int up = 1; up <= radius + 1; up++) {
            for (int across = 1; across <= radius + 1; across++) {
                // Half the gap in nodes is the whole gap in cells.
                double half = Planar.length(across, up);
                if (half >= radius
                        && half < radius + SQUEEZE
                        && isCorner(column + way * (across + 1), row + up + 1, -way, -1)) {
                    clear(far, 2 * column + 1 + way * (1 + across) - left, 2 * row + 2 + up - bottom, 0, ROUND_A_GAP);
                    any = true;
                }
            }
        }
        return any;
    }
}
