package dev.namo.geometry.drive;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import java.util.ArrayList;
import java.util.List;

/**
 * The ways forward between two poses that turn no more tightly than a radius. The shortest is among them (Dubins, <i>On
 * Curves of Minimal Length with a Constraint on Average Curvature</i>, 1957).
 */
public final class Dubins {
    private Dubins() {}

    /**
     * The ways to a pose in the frame of the start: up to four that turn, go straight and turn, and four that only
     * turn.
     */
    public static List<List<Arc>> paths(Pose to, double radius) {
        List<List<Arc>> paths = new ArrayList<>();
        double sin = PortableMath.sin(to.heading());
        double cos = PortableMath.cos(to.heading());
        for (int first = -1; first <= 1; first += 2) {
            for (int last = -1; last <= 1; last += 2) {
                // From the centre of the first turn to that of the last, in radii.
                double x = to.x() / radius - last * sin;
                double y = to.y() / radius + last * cos - first;
                double squared = x * x + y * y - (first == last ? 0 : 4);
                double bearing = squared >= -1e-12 ? PortableMath.atan2(y, x) : 0;
                if (squared >= -1e-12) {
                    double straight = Math.sqrt(Math.max(0, squared));
                    double heading = first == last && straight < 1e-9
                            ? 0
                            : bearing + (first == last ? 0 : first * PortableMath.atan2(2, straight));
                    paths.add(List.of(
                            turn(first, heading, radius),
                            new Arc(straight * radius, 0),
                            turn(last, to.heading() - heading, radius)));
                }
                boolean mayTurnThreeTimes = first == last && squared <= 16;
                if (!mayTurnThreeTimes) {
                    continue;
                }
                double off = PortableMath.acos(Math.sqrt(squared) / 4);
                for (int side = -1; side <= 1; side += 2) {
                    double in = bearing + side * off + first * Math.PI / 2;
                    double out = bearing - side * off - first * Math.PI / 2;
                    paths.add(List.of(
                            turn(first, in, radius),
                            turn(-first, out - in, radius),
                            turn(last, to.heading() - out, radius)));
                }
            }
        }
        return paths;
    }

    /** The ways to a place in the frame of the start, with any heading: a turn to either side, and then straight on. */
    public static List<List<Arc>> paths(Point to, double radius) {
        List<List<Arc>> paths = new ArrayList<>(2);
        for (int side = -1; side <= 1; side += 2) {
            double x = to.x() / radius;
            double y = to.y() / radius - side;
            if (x * x + y * y >= 1) {
                double straight = Math.sqrt(x * x + y * y - 1);
                paths.add(List.of(
                        turn(side, PortableMath.atan2(y, x) + side * PortableMath.atan2(1, straight), radius),
                        new Arc(straight * radius, 0)));
            }
        }
        return paths;
    }

    /** The turn to the left (1) or the right (-1) that changes the heading by an angle, however far round that is. */
    private static Arc turn(int side, double angle, double radius) {
        double size = Pose.wrap(side * angle);
        size = size < -1e-9 ? size + 2 * Math.PI : Math.max(0, size);
        return new Arc(size * radius, side * size);
    }
}
