package dev.namo.planners.tiles.translation;

import dev.namo.api.FixedLayer;
import dev.namo.geometry.search.LongIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is known of where outlines meet a fixed layer's walls, on the tiles of the whole floor. It is kept with the
 * layer, in pages that every part of the floor and every thread shares.
 */
final class WallTables implements Supplier<WallTables> {
    private static final int SHIFT = 5;
    private static final int SIDE = 1 << SHIFT;

    /** The most outlines and pages that are kept. More spare work for more kinds of body, at 2 kB a page. */
    private static final int MOST_OUTLINES = 64;

    private static final int MOST_PAGES = 1 << 14;

    private final List<Table> tables = new ArrayList<>();
    private int pageCount;

    private record Table(TileOutline outline, LongIndex corners, List<char[]> pages) {}

    /**
     * The tables of a layer.
     *
     * @param directions how many directions the tables are to answer for
     * @param forgiven the deepest overlap that they let an outline leave
     */
    static WallTables of(FixedLayer layer, TileFrame frame, int directions, double forgiven) {
        Object key = List.of(WallTables.class, frame.originX(), frame.originY(), frame.side(), directions, forgiven);
        return layer.prepared(key, WallTables.class, new WallTables());
    }

    @Override
    public WallTables get() {
        return this;
    }

    /** An outline's table, by the tiles of a frame. */
    synchronized View viewOf(TileOutline outline, TileFrame frame) {
        for (Table table : tables) {
            if (table.outline().isSameAs(outline)) {
                return new View(table, frame);
            }
        }
        if (tables.size() == MOST_OUTLINES) {
            // The first is the agent's, which every query needs.
            tables.remove(1);
        }
        tables.add(new Table(outline, new LongIndex(), new ArrayList<>()));
        return new View(tables.get(tables.size() - 1), frame);
    }

    private synchronized char[] page(Table table, long column, long row) {
        int number = table.corners().put((row << Integer.SIZE) + column);
        if (number == table.pages().size()) {
            table.pages().add(new char[SIDE * SIDE]);
            if (++pageCount > MOST_PAGES) {
                tables.clear();
                pageCount = 0;
            }
        }
        return table.pages().get(number);
    }

    /** One thread's look at a table. Threads that share its pages write equal values, each in one piece. */
    final class View {
        private final Table table;
        private final TileFrame frame;
        private final int across;
        private final char[] @Nullable [] pages;

        private View(Table table, TileFrame frame) {
            this.table = table;
            this.frame = frame;
            across = frame.lattice().columns() / SIDE + 2;
            pages = new char[across * (frame.lattice().rows() / SIDE + 2)][];
        }

        /** The page that has a tile's answer, which is 0 until there is one. */
        char[] pageOf(int tile) {
            long column = (frame.firstColumn() + frame.lattice().x(tile)) >> SHIFT;
            long row = (frame.firstRow() + frame.lattice().y(tile)) >> SHIFT;
            int at = (int) ((row - (frame.firstRow() >> SHIFT)) * across + column - (frame.firstColumn() >> SHIFT));
            char[] page = pages[at];
            if (page == null) {
                page = page(table, column, row);
                pages[at] = page;
            }
            return page;
        }

        /** Where in its page. */
        int placeOf(int tile) {
            long column = frame.firstColumn() + frame.lattice().x(tile);
            long row = frame.firstRow() + frame.lattice().y(tile);
            return (int) ((row & (SIDE - 1)) * SIDE + (column & (SIDE - 1)));
        }
    }
}
