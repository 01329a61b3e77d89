package dev.namo.control.walk;

import dev.namo.api.Point;
import dev.namo.api.Shape;
import dev.namo.control.Frame;
import dev.namo.control.Side;
import dev.namo.control.body.Humanoid;
import dev.namo.control.body.Posture;
import dev.namo.control.internal.Hulls;
import dev.namo.geometry.collision.Planar;
import java.util.List;
import java.util.stream.Stream;

/** The convex hull of the soles that are on the floor. It is worked out anew only when they change. */
final class Support {
    private final Shape sole;
    private List<Frame> down = List.of();
    private List<Point> hull = List.of();

    Support(Humanoid robot) {
        sole = robot.sole();
    }

    /** How far a point lies inside the support of a posture. It is negative outside. */
    double margin(Posture posture, Point point) {
        List<Frame> soles = Stream.of(posture.sole(Side.LEFT), posture.sole(Side.RIGHT))
                .filter(frame -> frame.origin().z() == 0)
                .toList();
        if (!soles.equals(down)) {
            down = soles;
            hull = Hulls.around(soles.stream()
                            .flatMap(frame -> sole.at(frame.onFloor()).outline().stream())
                            .toList())
                    .outline();
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < hull.size(); i++) {
            Point a = hull.get(i);
            Point b = hull.get((i + 1) % hull.size());
            least = Math.min(least, Planar.side(a.x(), a.y(), b.x(), b.y(), point.x(), point.y()) / a.distanceTo(b));
        }
        return least;
    }
}
