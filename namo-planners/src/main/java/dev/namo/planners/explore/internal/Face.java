package dev.namo.planners.explore.internal;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.geometry.collision.Planar;
import java.util.List;
import java.util.Optional;

/**
 * A straight piece of an outline that has been seen. The solid lies to its left. A {@code slack} is how far apart two
 * sightings of one point may be.
 */
record Face(Point from, Point to) {
    /** The depth that is given to what has been seen from one side only. Less than this is no discovery. */
    static final double THICKNESS = 1e-3;

    /** A smaller distance from a line is rounding. */
    static final double IN_LINE = 1e-5;

    /** The face between two points, as seen from a third. */
    static Face seenFrom(Point eye, Point a, Point b) {
        Face face = new Face(a, b);
        return face.depth(eye) <= 0 ? face : new Face(b, a);
    }

    double length() {
        return from.distanceTo(to);
    }

    /** How far behind the face's line a point lies. */
    double depth(Point point) {
        return Planar.side(from.x(), from.y(), to.x(), to.y(), point.x(), point.y()) / length();
    }

    /** How far along the face's line a point lies. */
    double along(Point point) {
        return ((point.x() - from.x()) * (to.x() - from.x()) + (point.y() - from.y()) * (to.y() - from.y())) / length();
    }

    /** The point some way along the face and behind it. */
    Point at(double along, double depth) {
        return Pose.of(from.x(), from.y(), from.bearingTo(to)).toWorld(Point.of(along, depth));
    }

    /** The thin solid behind it. */
    Shape strip(double depth) {
        return Shape.polygon(List.of(from, to, at(length(), depth), at(0, depth)));
    }

    /** Whether another face adds nothing to this one. */
    boolean covers(Face other, double slack) {
        return isNear(other.from, THICKNESS + slack)
                && isNear(other.to, THICKNESS + slack)
                && along(other.from) < along(other.to);
    }

    private boolean isNear(Point point, double gap) {
        return Planar.distanceSquared(from.x(), from.y(), to.x(), to.y(), point.x(), point.y()) <= gap * gap;
    }

    /** The one face that this and another make, if they lie in line and meet. */
    Optional<Face> joined(Face other, double slack) {
        if (other.length() > length()) {
            return other.joined(this, slack);
        }
        if (Math.max(Math.abs(depth(other.from)), Math.abs(depth(other.to))) > IN_LINE + slack) {
            return Optional.empty();
        }
        double start = along(other.from);
        double end = along(other.to);
        return start < end && start <= length() + THICKNESS + slack && end >= -THICKNESS - slack
                ? Optional.of(new Face(start < 0 ? other.from : from, end > length() ? other.to : to))
                : Optional.empty();
    }

    /** Adds this to faces, joined with those that it continues, and says whether it added anything. */
    boolean addTo(List<Face> faces, double slack) {
        for (Face known : faces) {
            if (known.covers(this, slack)) {
                return false;
            }
        }
        Face whole = this;
        for (int i = faces.size() - 1; i >= 0; i--) {
            Optional<Face> joined = whole.joined(faces.get(i), slack);
            if (joined.isPresent()) {
                whole = joined.get();
                faces.remove(i);
            }
        }
        return faces.add(whole);
    }
}
