package dev.namo.api;

import java.util.List;

/** An axis-aligned rectangle with some area. */
public record Bounds(double minX, double minY, double maxX, double maxY) {
    /** Refuses a rectangle that is empty or inside out. */
    public Bounds {
        minX = Require.coordinate("xmin", minX);
        minY = Require.coordinate("ymin", minY);
        maxX = Require.coordinate("xmax", maxX);
        maxY = Require.coordinate("ymax", maxY);
        if (maxX <= minX || maxY <= minY) {
            throw new IllegalArgumentException(
                    "a box needs xmin < xmax and ymin < ymax, but is " + List.of(minX, minY, maxX, maxY));
        }
    }

    static Bounds around(List<Point> points) {
        double minX = Double.POSITIVE_INFINITY;
        double minY = Double.POSITIVE_INFINITY;
        double maxX = Double.NEGATIVE_INFINITY;
        double maxY = Double.NEGATIVE_INFINITY;
        for (Point point : points) {
            minX = Math.min(minX, point.x());
            minY = Math.min(minY, point.y());
            maxX = Math.max(maxX, point.x());
            maxY = Math.max(maxY, point.y());
        }
        return new Bounds(minX, minY, maxX, maxY);
    }

    /** The extent along x. */
    public double width() {
        return maxX - minX;
    }

    /** The extent along y. */
    public double height() {
        return maxY - minY;
    }

    /** Whether a point lies inside or on the border. */
    public boolean contains(double x, double y) {
        return x >= minX && x <= maxX && y >= minY && y <= maxY;
    }
}
