package dev.namo.planners.tiles.internal;

import dev.namo.geometry.search.Ints;
import org.jspecify.annotations.Nullable;

/** How a body of one kind meets one of another, by the offset of the other's tile. It is filled as it is asked. */
final class PairTable {
    private static final int KNOWN = 1 << 15;

    private final TileGeometry geometry;
    private final int kind;
    private final int other;
    private final TileWindow window;
    private final int minX;
    private final int minY;
    private final int width;
    private final int height;
    private final char[] blocked;
    private final char[] holds;
    private final int[] @Nullable [] stances = new int[TileLattice.AXES][];

    PairTable(TileGeometry geometry, int kind, int other) {
        this.geometry = geometry;
        this.kind = kind;
        this.other = other;
        window = geometry.window(kind, other);
        minX = window.minX();
        minY = window.minY();
        width = window.maxX() - minX + 1;
        height = window.maxY() - minY + 1;
        blocked = new char[window.area()];
        holds = new char[window.area()];
    }

    TileWindow window() {
        return window;
    }

    /** See {@link TileGeometry#blockedBy}. */
    int blocked(int dx, int dy) {
        int at = index(dx, dy);
        if (at < 0) {
            return 0;
        }
        if (blocked[at] == 0) {
            blocked[at] = (char) (KNOWN | geometry.blockedBy(kind, other, dx, dy));
        }
        return blocked[at] ^ KNOWN;
    }

    /** See {@link TileGeometry#holds}. */
    int holds(int dx, int dy) {
        int at = index(dx, dy);
        if (at < 0) {
            return 0;
        }
        if (holds[at] == 0) {
            boolean possible = blocked(dx, dy) != TileGeometry.ALL_BLOCKED;
            holds[at] = (char) (KNOWN | (possible ? geometry.holds(kind, other, dx, dy) : 0));
        }
        return holds[at] ^ KNOWN;
    }

    private int index(int dx, int dy) {
        int x = dx - minX;
        int y = dy - minY;
        return x < 0 || x >= width || y < 0 || y >= height ? -1 : y * width + x;
    }

    /**
     * Where a body can stand to take the other in a direction: x, y, x, y and so on, from the other's tile. Places side
     * by side across that direction follow each other.
     */
    int[] stances(int direction) {
        int[] known = stances[direction];
        if (known == null) {
            Ints found = new Ints();
            boolean alongX = TileLattice.dx(direction) != 0;
            for (int i = width * height - 1; i >= 0; i--) {
                int dx = minX + (alongX ? i / height : i % width);
                int dy = minY + (alongX ? i % height : i / width);
                if ((holds(dx, dy) >> direction & 1) != 0) {
                    found.add(-dx);
                    found.add(-dy);
                }
            }
            known = found.toArray();
            stances[direction] = known;
        }
        return known;
    }
}
