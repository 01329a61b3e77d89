package dev.namo.planners.tiles.internal;

import dev.namo.api.FixedLayer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** What is known of where outlines meet a fixed layer's walls, on one lattice. It is kept with the layer. */
final class WallTables implements Supplier<WallTables> {
    /** The most tiles that are kept, over all outlines. More spare work for more kinds of body, at 2 bytes each. */
    private static final int MOST_KEPT = 1 << 24;

    private final List<TileOutline> outlines = new ArrayList<>();
    private final List<char[]> tables = new ArrayList<>();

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

    synchronized char[] tableOf(TileOutline outline, int size) {
        for (int i = 0; i < outlines.size(); i++) {
            if (outlines.get(i).isSameAs(outline)) {
                return tables.get(i);
            }
        }
        if (tables.size() >= Math.min(Long.SIZE, MOST_KEPT / size)) {
            outlines.remove(0);
            tables.remove(0);
        }
        outlines.add(outline);
        tables.add(new char[size]);
        return tables.get(tables.size() - 1);
    }
}
