package dev.namo.io.map;

import dev.namo.api.OccupancyGrid;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.DoublePredicate;

/** The cells of a map being read, top row first as files have them. It grows only with what is really there. */
abstract class Cells {
    int columns;
    int rows;

    /** Comes first, and refuses a size that is past the limits. */
    void size(int width, int height, Place place) {
        Place size = new Place(place.file(), place.line(), width + " by " + height + " cells");
        if (width < 1 || height < 1) {
            throw size.refuse("a map needs at least one cell");
        }
        Limit.MAP_SIDE.check(Math.max(width, height), size);
        Limit.CELLS.check((long) width * height, size);
        columns = width;
        rows = height;
    }

    /** Takes the next cell. A lightness runs from 0 for black to 1 for white, and is NaN if not opaque. */
    abstract void add(double lightness);

    /** A bit for each cell. */
    static final class Blocked extends Cells {
        private final DoublePredicate isFree;
        private final BitSet blocked = new BitSet();
        private int count;

        Blocked(DoublePredicate isFree) {
            this.isFree = isFree;
        }

        @Override
        void add(double lightness) {
            if (!isFree.test(lightness)) {
                blocked.set(count);
            }
            count++;
        }

        OccupancyMap toMap(double cellSize, Pose origin) {
            return OccupancyMap.of(
                    columns, rows, cellSize, origin, (column, row) -> blocked.get((rows - 1 - row) * columns + column));
        }
    }

    /** A byte for each cell. */
    static final class Values extends Cells {
        private final Shading shading;
        private final Deque<byte[]> bottomFirst = new ArrayDeque<>();
        private int count;

        Values(Shading shading) {
            this.shading = shading;
        }

        @Override
        void add(double lightness) {
            if (count % columns == 0) {
                bottomFirst.push(new byte[columns]);
            }
            bottomFirst.element()[count++ % columns] = (byte) shading.occupancy(lightness);
        }

        OccupancyGrid toGrid(double cellSize, Pose origin) {
            ByteBuffer data = ByteBuffer.allocate(count);
            bottomFirst.forEach(data::put);
            return OccupancyGrid.of(columns, rows, cellSize, origin, data.array());
        }
    }
}
