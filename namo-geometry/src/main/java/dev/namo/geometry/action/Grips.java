package dev.namo.geometry.action;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.internal.Tolerances;
import dev.namo.geometry.collision.Planar;
import java.util.ArrayList;
import java.util.List;

/** Spreads grips along an obstacle's outline (8.4.3.2), or finds those that the obstacle limits them to. */
final class Grips {
    private static final double SHARP_CORNER = PortableMath.toRadians(60);
    private static final int MOST_ON_AN_EDGE = 1001;

    private Grips() {}

    /** Grips about {@code spacing} apart on the faces, and on the sharp corners too if {@code corners}. */
    static List<Grip> along(Obstacle obstacle, double spacing, boolean corners) {
        List<Point> outline = obstacle.shape().outline();
        if (!obstacle.contactPoints().isEmpty()) {
            return obstacle.contactPoints().stream()
                    .map(point -> nearest(outline, point))
                    .toList();
        }
        double perimeter = 0;
        for (int i = 0; i < outline.size(); i++) {
            perimeter += outline.get(i).distanceTo(outline.get((i + 1) % outline.size()));
        }
        // However small the object is, it can be held from every side.
        double apart = Math.min(spacing, perimeter / 4);
        List<Grip> grips = new ArrayList<>();
        double sinceLastGrip = apart;
        for (int i = 0; i < outline.size(); i++) {
            Point a = outline.get(i);
            Point b = outline.get((i + 1) % outline.size());
            double turn = Pose.wrap(b.bearingTo(outline.get((i + 2) % outline.size())) - a.bearingTo(b));
            sinceLastGrip += a.distanceTo(b);
            // The many short edges of a curve share their grips.
            if (sinceLastGrip >= 0.75 * apart || Math.abs(turn) > SHARP_CORNER) {
                addFace(a, b, apart, grips);
                sinceLastGrip = 0;
            }
            if (corners && turn > SHARP_CORNER) {
                grips.add(Grip.at(b.x(), b.y(), normal(a, b) + turn / 2));
            }
        }
        return grips;
    }

    /** The grips along the faces, and those whose normal passes through the centroid, as a straight push must. */
    static List<Grip> aroundCentroid(Obstacle obstacle, double spacing) {
        List<Grip> grips = new ArrayList<>(along(obstacle, spacing, false));
        List<Point> outline = obstacle.shape().outline();
        Point centroid = obstacle.shape().centroid();
        if (!obstacle.contactPoints().isEmpty()) {
            return grips;
        }
        for (int i = 0; i < outline.size(); i++) {
            Point a = outline.get(i);
            Point b = outline.get((i + 1) % outline.size());
            double t = Planar.nearest(a.x(), a.y(), b.x(), b.y(), centroid.x(), centroid.y());
            Grip grip = Grip.at(a.x() + t * (b.x() - a.x()), a.y() + t * (b.y() - a.y()), normal(a, b));
            double same = Math.min(Tolerances.POSE, a.distanceTo(b) / 4);
            boolean isNew = grips.stream().noneMatch(known -> known.face().distanceTo(grip.face()) < same);
            if (t > 0 && t < 1 && isNew) {
                grips.add(grip);
            }
        }
        return grips;
    }

    /** Spreads an odd number of grips along an edge, so that one is in the middle. */
    private static void addFace(Point a, Point b, double apart, List<Grip> grips) {
        int count = (int) Math.min(MOST_ON_AN_EDGE, Math.ceil(a.distanceTo(b) / apart - 0.25)) | 1;
        double normal = normal(a, b);
        for (int k = 0; k < count; k++) {
            double t = (k + 0.5) / count;
            grips.add(Grip.at(a.x() + t * (b.x() - a.x()), a.y() + t * (b.y() - a.y()), normal));
        }
    }

    private static Grip nearest(List<Point> outline, Point point) {
        Grip best = Grip.at(point.x(), point.y(), 0);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < outline.size(); i++) {
            Point a = outline.get(i);
            Point b = outline.get((i + 1) % outline.size());
            double t = Planar.nearest(a.x(), a.y(), b.x(), b.y(), point.x(), point.y());
            Grip grip = Grip.at(a.x() + t * (b.x() - a.x()), a.y() + t * (b.y() - a.y()), normal(a, b));
            double distance = grip.face().position().distanceTo(point);
            if (distance < least) {
                least = distance;
                best = grip;
            }
        }
        return best;
    }

    private static double normal(Point a, Point b) {
        return PortableMath.atan2(b.x() - a.x(), a.y() - b.y());
    }
}
