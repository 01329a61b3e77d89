package dev.namo.planners.crowd;

import dev.namo.api.Point;
import dev.namo.geometry.collision.Planar;
import java.util.List;

/** A planned path, and how far along it a body has got. */
final class Polyline {
    private final List<Point> points;

    /** The distance from the start to each point. */
    private final double[] distances;

    private int segment;
    private double fraction;

    Polyline(List<Point> path) {
        points = path.size() > 1 ? path : List.of(path.get(0), path.get(0));
        distances = new double[points.size()];
        for (int i = 1; i < distances.length; i++) {
            distances[i] = distances[i - 1] + points.get(i - 1).distanceTo(points.get(i));
        }
    }

    int segment() {
        return segment;
    }

    double fraction() {
        return fraction;
    }

    /** The distance that is still to go. */
    double left() {
        return distances[distances.length - 1] - covered();
    }

    private double covered() {
        return fraction >= 1
                ? distances[segment + 1]
                : distances[segment] + fraction * (distances[segment + 1] - distances[segment]);
    }

    /** Moves on to the point that is nearest to a body, as long as the path keeps getting nearer to it. */
    void follow(Vector place) {
        while (segment + 2 < points.size() && distance(segment + 1, place) <= distance(segment, place)) {
            segment++;
        }
        Point a = points.get(segment);
        Point b = points.get(segment + 1);
        fraction = Planar.nearest(a.x(), a.y(), b.x(), b.y(), place.x, place.y);
    }

    /** Moves on by a distance. */
    void skip(double distance) {
        double goal = covered() + distance;
        while (segment + 2 < points.size() && distances[segment + 1] <= goal) {
            segment++;
        }
        fraction = fractionOf(segment, goal);
    }

    /** The distance from the present segment to a place. */
    double distanceTo(Vector place) {
        return distance(segment, place);
    }

    /** How far a place is to the left of the present segment. */
    double leftOf(Vector place) {
        Point a = points.get(segment);
        Point b = points.get(segment + 1);
        double length = a.distanceTo(b);
        return length > 0 ? Planar.side(a.x(), a.y(), b.x(), b.y(), place.x, place.y) / length : 0;
    }

    /** Writes the place that lies some distance ahead, or the end. */
    void ahead(double distance, Vector into) {
        double goal = covered() + distance;
        int at = segment;
        while (at + 2 < points.size() && distances[at + 1] <= goal) {
            at++;
        }
        double t = fractionOf(at, goal);
        Point a = points.get(at);
        Point b = points.get(at + 1);
        into.set(a.x() + t * (b.x() - a.x()), a.y() + t * (b.y() - a.y()));
    }

    private double fractionOf(int at, double distance) {
        double length = distances[at + 1] - distances[at];
        return length > 0 ? Math.min(1, (distance - distances[at]) / length) : 1;
    }

    private double distance(int at, Vector place) {
        Point a = points.get(at);
        Point b = points.get(at + 1);
        return Math.sqrt(Planar.distanceSquared(a.x(), a.y(), b.x(), b.y(), place.x, place.y));
    }
}
