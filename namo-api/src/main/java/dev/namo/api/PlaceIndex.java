package dev.namo.api;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** Finds entries by place. It is a hierarchical hash grid: each entry is in the one cell that holds its middle, on the
 * first level whose cells are as large as it is. Nothing is sized by the bounds, and a long wall slows no query. */
final class PlaceIndex {
    /** A cell is this many times as wide as one of the level before, and the first as a typical entry. */
    private static final int SCALE = 4;

    private static final int SAMPLES = 15;

    private final PagedBuckets cells;
    private final double firstSide;

    /** For each level, the largest half size of any entry that it has had, or 0. */
    private final double[] reaches;

    private PlaceIndex(PagedBuckets cells, double firstSide, double[] reaches) {
        this.cells = cells;
        this.firstSide = firstSide;
        this.reaches = reaches;
    }

    static PlaceIndex of(MovableEntry[] entries) {
        double[] sizes = new double[Math.min(SAMPLES, entries.length)];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = 2 * entries[i * (entries.length / sizes.length)].halfSize();
        }
        Arrays.sort(sizes);
        double typical = sizes.length == 0 ? 1 : sizes[(sizes.length - 1) / 2];
        PlaceIndex index = new PlaceIndex(new PagedBuckets(2 * entries.length), SCALE * typical, new double[0]);
        for (MovableEntry entry : entries) {
            index = index.reaching(entry);
            index.cells.fill(index.hashOf(entry), entry);
        }
        return index;
    }

    private PlaceIndex reaching(MovableEntry entry) {
        int level = levelOf(entry);
        if (level < reaches.length && entry.halfSize() <= reaches[level]) {
            return this;
        }
        double[] more = Arrays.copyOf(reaches, Math.max(reaches.length, level + 1));
        more[level] = entry.halfSize();
        return new PlaceIndex(cells, firstSide, more);
    }

    PlaceIndex with(MovableEntry entry) {
        return new PlaceIndex(cells.changed(hashOf(entry), null, entry), firstSide, reaching(entry).reaches);
    }

    PlaceIndex without(MovableEntry entry) {
        return new PlaceIndex(cells.changed(hashOf(entry), entry, null), firstSide, reaches);
    }

    private int levelOf(MovableEntry entry) {
        int level = 0;
        for (double side = firstSide; 2 * entry.halfSize() > side; side *= SCALE) {
            level++;
        }
        return level;
    }

    private double cellsPerMetre(int level) {
        double side = firstSide;
        for (int i = 0; i < level; i++) {
            side *= SCALE;
        }
        return 1 / side;
    }

    private int hashOf(MovableEntry entry) {
        int level = levelOf(entry);
        double perMetre = cellsPerMetre(level);
        return hash(cell(entry.x(), perMetre), cell(entry.y(), perMetre), level);
    }

    private static long cell(double metres, double perMetre) {
        return (long) Math.floor(metres * perMetre);
    }

    /** The cells of a row lie side by side. */
    private static int hash(long column, long row, int level) {
        return (int) (column + (((row + 1021L * level) * 0x9E3779B97F4A7C15L) >>> Integer.SIZE));
    }

    /** Gives the indices of the entries that meet a rectangle, and says whether it has. It does not if looking at all
     * the entries is quicker. */
    boolean forEachNear(double minX, double minY, double maxX, double maxY, MovableSlots slots, IntConsumer indices) {
        if (((maxX - minX) / firstSide + 2) * ((maxY - minY) / firstSide + 2) * SCALE > slots.size()) {
            return false;
        }
        for (int level = 0; level < reaches.length; level++) {
            double reach = reaches[level];
            if (reach <= 0) {
                continue;
            }
            double perMetre = cellsPerMetre(level);
            long left = cell(minX - reach, perMetre);
            long right = cell(maxX + reach, perMetre);
            long top = cell(maxY + reach, perMetre);
            for (long row = cell(minY - reach, perMetre); row <= top; row++) {
                for (long column = left; column <= right; column++) {
                    for (MovableEntry entry : cells.get(hash(column, row, level))) {
                        // Other cells share the bucket.
                        if (entry.meets(minX, minY, maxX, maxY)
                                && cell(entry.x(), perMetre) == column
                                && cell(entry.y(), perMetre) == row
                                && levelOf(entry) == level) {
                            indices.accept(slots.indexOf(entry));
                        }
                    }
                }
            }
        }
        return true;
    }
}
