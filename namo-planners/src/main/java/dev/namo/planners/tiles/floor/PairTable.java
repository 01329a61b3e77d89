package dev.namo.planners.tiles.floor;

import dev.namo.geometry.search.Ints;
import org.jspecify.annotations.Nullable;

/** How a body of one kind meets one of another, by the offset of the other's tile. It is filled as it is asked. */
public final class PairTable {
    private static final int KNOWN = 1 << 15;
    private static final int KNOWN_BESIDE = 1 << 14;
    private static final char[] NONE = {};

    private final TileGeometry geometry;
    private final int kind;
    private final int other;
    private final TileWindow window;
    private final int minX;
    private final int minY;
    private final int width;
    private final int height;

    /** Made when first asked, since a wide body has a large window that few tiles lie in. */
    private char[] blocked = NONE;

    private char[] holds = NONE;
    private char[] overlapping = NONE;

    /** The offsets at which they overlap, counted up to 2, or -1 before they are. */
    private int covered = -1;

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
    }

    public TileWindow window() {
        return window;
    }

    /** See {@link TileGeometry#blockedBy}. */
    public int blocked(int dx, int dy) {
        int at = index(dx, dy);
        if (at < 0) {
            return 0;
        }
        if (blocked.length == 0) {
            blocked = new char[window.area()];
        }
        if (blocked[at] == 0) {
            blocked[at] = (char) (KNOWN | geometry.blockedBy(kind, other, dx, dy));
        }
        return blocked[at] ^ KNOWN;
    }

    /** Whether the two overlap at an offset. */
    public boolean overlaps(int dx, int dy) {
        int at = index(dx, dy);
        if (at < 0) {
            return false;
        }
        if (overlapping.length == 0) {
            overlapping = new char[window.area()];
        }
        if ((overlapping[at] & KNOWN) == 0) {
            overlapping[at] |= (char) (KNOWN | (geometry.overlaps(kind, other, dx, dy) ? TileGeometry.OVERLAP : 0));
        }
        return (overlapping[at] & TileGeometry.OVERLAP) != 0;
    }

    /** The directions, as bits, in which one move from an offset would end in an overlap. */
    public int overlapsBeside(int dx, int dy) {
        int at = index(dx, dy);
        if (at < 0) {
            return 0;
        }
        if (overlapping.length == 0 || (overlapping[at] & KNOWN_BESIDE) == 0) {
            overlaps(dx, dy);
            int beside = KNOWN_BESIDE;
            for (int d = 0; d < TileLattice.DIRECTIONS; d++) {
                beside |= overlaps(dx - TileLattice.dx(d), dy - TileLattice.dy(d)) ? 1 << d : 0;
            }
            overlapping[at] |= (char) beside;
        }
        return overlapping[at] & (TileGeometry.OVERLAP - 1);
    }

    /** Whether they overlap at just one offset. */
    public boolean coversOneTile() {
        if (covered < 0) {
            covered = 0;
            for (int i = 0; i < width * height && covered < 2; i++) {
                covered += overlaps(minX + i % width, minY + i / width) ? 1 : 0;
            }
        }
        return covered == 1;
    }

    /** See {@link TileGeometry#holds}. */
    public int holds(int dx, int dy) {
        int at = index(dx, dy);
        if (at < 0) {
            return 0;
        }
        if (holds.length == 0) {
            holds = new char[window.area()];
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
    public int[] stances(int direction) {
        int[] known = stances[direction];
        if (known == null) {
            Ints found = new Ints();
            boolean alongX = TileLattice.dx(direction) != 0;
            for (int i = width * height - 1; i >= 0; i--) {
                int dx = minX + (alongX ? i / height : i % width);
                int dy = minY + (alongX ? i % height : i / width);
                if (TileLattice.includes(holds(dx, dy), direction)) {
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
