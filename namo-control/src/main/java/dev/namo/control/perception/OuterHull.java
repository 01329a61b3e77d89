package dev.namo.control.perception;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Simplifies a convex polygon outward, by dropping edges and extending their neighbours until they meet. The chapter's
 * Bentley-Faust-Preparata hull errs inward, and would let a plan graze the real object.
 */
final class OuterHull {
    private OuterHull() {}

    static Shape simplify(Shape hull, double error) {
        // The first edge is always kept, so it should be one that is worth keeping.
        List<Point> ring = new ArrayList<>(hull.outline());
        int longest = IntStream.range(0, ring.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> edge(ring, i).getLength()))
                .orElseThrow();
        Collections.rotate(ring, -longest);
        List<Point> corners = new ArrayList<>();
        int kept = 0;
        while (kept < ring.size()) {
            int next = kept + 1;
            Point corner = ring.get(next % ring.size());
            for (; next < ring.size(); next++) {
                Point farther = meeting(ring, kept, next + 1, error);
                if (farther == null) {
                    break;
                }
                corner = farther;
            }
            corners.add(corner);
            kept = next;
        }
        return Shape.polygon(corners);
    }

    /** Where the lines of two edges meet, if that is ahead of the first and near enough to the edges between them. */
    private static @Nullable Point meeting(List<Point> ring, int first, int last, double error) {
        LineSegment a = edge(ring, first);
        LineSegment b = edge(ring, last);
        Coordinate meeting = Pose.wrap(b.angle() - a.angle()) > 0 ? a.lineIntersection(b) : null;
        if (meeting == null) {
            return null;
        }
        for (int i = first + 1; i < last; i++) {
            if (edge(ring, i).distance(meeting) <= error) {
                return Point.of(meeting.x, meeting.y);
            }
        }
        return null;
    }

    private static LineSegment edge(List<Point> ring, int index) {
        Point from = ring.get(index % ring.size());
        Point to = ring.get((index + 1) % ring.size());
        return new LineSegment(from.x(), from.y(), to.x(), to.y());
    }
}
