package dev.namo.geometry.collision;

import dev.namo.api.Bounds;

/** Squares over a world's bounds, for finding what is near. Places outside fall into the squares on the border. */
record Buckets(double minX, double minY, double perMetre, int columns, int rows) {
    /** About {@code count} squares. */
    static Buckets over(Bounds bounds, int count) {
        double side = Math.max(
                Math.sqrt(bounds.width() * bounds.height() / count), Math.max(bounds.width(), bounds.height()) / count);
        return new Buckets(
                bounds.minX(),
                bounds.minY(),
                1 / side,
                (int) (bounds.width() / side) + 1,
                (int) (bounds.height() / side) + 1);
    }

    int size() {
        return columns * rows;
    }

    int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - minX) * perMetre)));
    }

    int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - minY) * perMetre)));
    }

    int at(double x, double y) {
        return row(y) * columns + column(x);
    }
}
