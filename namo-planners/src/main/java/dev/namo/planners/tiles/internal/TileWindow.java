package dev.namo.planners.tiles.internal;

/** A rectangle of offsets between tiles, with its edges. */
record TileWindow(int minX, int minY, int maxX, int maxY) {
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
}
