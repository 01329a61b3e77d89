package dev.namo.planners.tiles.floor;

/** A geometry in which time runs backwards, so that what was pushed is pulled. */
record ReversedGeometry(TileGeometry forwards) implements TileGeometry {
    @Override
    public int kinds() {
        return forwards.kinds();
    }

    @Override
    public TileWindow window(int kind, int other) {
        return forwards.window(kind, other);
    }

    @Override
    public int blockedByWalls(int kind, int tile) {
        return bothWays(forwards.blockedByWalls(kind, tile));
    }

    @Override
    public int blockedBy(int kind, int other, int dx, int dy) {
        return bothWays(forwards.blockedBy(kind, other, dx, dy));
    }

    /** Leaving an overlap backwards would be entering it. */
    private static int bothWays(int blocked) {
        return (blocked & OVERLAP) == 0 ? blocked : ALL_BLOCKED;
    }

    @Override
    public int holds(int kind, int other, int dx, int dy) {
        int directions = forwards.holds(kind, other, dx, dy);
        return (directions & 3) << 2 | (directions >> 2 & 3);
    }
}
