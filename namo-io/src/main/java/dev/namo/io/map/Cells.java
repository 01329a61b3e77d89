package dev.namo.io.map;

import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import java.util.BitSet;

/** The blocked cells of a map being read, top row first as files have them. It grows only with what is really there. */
final class Cells {
    private final int columns;
    private final int rows;
    private final BitSet blocked = new BitSet();

    Cells(int columns, int rows, Place place) {
        Place size = new Place(place.file(), place.line(), columns + " by " + rows + " cells");
        if (columns < 1 || rows < 1) {
            throw size.refuse("a map needs at least one cell");
        }
        Limit.MAP_SIDE.check(Math.max(columns, rows), size);
        Limit.CELLS.check((long) columns * rows, size);
        this.columns = columns;
        this.rows = rows;
    }

    void block(int column, int rowFromTop) {
        blocked.set(rowFromTop * columns + column);
    }

    OccupancyMap toMap(double cellSize, Pose origin) {
        return OccupancyMap.of(
                columns, rows, cellSize, origin, (column, row) -> blocked.get((rows - 1 - row) * columns + column));
    }
}
