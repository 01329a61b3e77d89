package dev.namo.planners.tiles.internal;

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
        return forwards.blockedByWalls(kind, tile);
    }

    @Override
    public int blockedBy(int kind, int other, int dx, int dy) {
        return forwards.blockedBy(kind, other, dx, dy);
    }

    @Override
    public int holds(int kind, int other, int dx, int dy) {
        int directions = forwards.holds(kind, other, dx, dy);
        return (directions & 3) << 2 | (directions >> 2 & 3);
    }

    @Override
    public char[] wallTable(int kind) {
        return forwards.wallTable(kind);
    }
}
