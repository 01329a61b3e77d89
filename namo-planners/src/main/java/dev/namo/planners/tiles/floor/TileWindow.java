package dev.namo.planners.tiles.floor;

/** A rectangle of places or of offsets between tiles, with its edges. */
public record TileWindow(int minX, int minY, int maxX, int maxY) {
    int area() {
        return Math.max(0, maxX - minX + 1) * Math.max(0, maxY - minY + 1);
    }

    TileWindow union(TileWindow other) {
        return new TileWindow(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY));
    }

    public boolean contains(int x, int y) {
        return x >= minX && x <= maxX && y >= minY && y <= maxY;
    }

    /** This with some more tiles on every side. */
    public TileWindow grown(int tiles) {
        return new TileWindow(minX - tiles, minY - tiles, maxX + tiles, maxY + tiles);
    }

    /** The greatest offset along either axis. */
    public int reach() {
        return Math.max(Math.max(-minX, maxX), Math.max(-minY, maxY));
    }

    /** The places of some tiles, of which there must be one. */
    public static TileWindow around(TileLattice lattice, int... tiles) {
        TileWindow all = ofTile(lattice, tiles[0]);
        for (int i = 1; i < tiles.length; i++) {
            all = all.union(ofTile(lattice, tiles[i]));
        }
        return all;
    }

    private static TileWindow ofTile(TileLattice lattice, int tile) {
        return new TileWindow(lattice.x(tile), lattice.y(tile), lattice.x(tile), lattice.y(tile));
    }
}
