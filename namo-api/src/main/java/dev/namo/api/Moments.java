package dev.namo.api;

import java.util.List;

/** The signed area, the centroid and the radius of gyration about it of a polygon whose holes wind against it. */
record Moments(double area, double x, double y, double gyration) {
    static Moments of(List<Point> outline, List<List<Point>> holes) {
        // Summing about a vertex keeps the digits of a shape that lies far from the origin.
        Point origin = outline.get(0);
        double area = 0;
        double sumX = 0;
        double sumY = 0;
        double second = 0;
        for (int r = 0; r <= holes.size(); r++) {
            List<Point> ring = r == 0 ? outline : holes.get(r - 1);
            for (int i = 0; i < ring.size(); i++) {
                double ax = ring.get(i).x() - origin.x();
                double ay = ring.get(i).y() - origin.y();
                double bx = ring.get((i + 1) % ring.size()).x() - origin.x();
                double by = ring.get((i + 1) % ring.size()).y() - origin.y();
                double cross = ax * by - bx * ay;
                area += cross / 2;
                sumX += cross * (ax + bx) / 6;
                sumY += cross * (ay + by) / 6;
                second += cross * (ax * ax + ax * bx + bx * bx + ay * ay + ay * by + by * by) / 12;
            }
        }
        double x = sumX / area;
        double y = sumY / area;
        return new Moments(area, origin.x() + x, origin.y() + y, Math.sqrt(second / area - x * x - y * y));
    }
}
