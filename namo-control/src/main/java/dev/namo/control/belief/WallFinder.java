package dev.namo.control.belief;

import dev.namo.api.Budget;
import dev.namo.api.FixedLayer;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.collision.Walls;
import org.jspecify.annotations.Nullable;

/** Finds the wall of the map that a beam is most likely to have hit. One thread uses it. */
final class WallFinder {
    private final Walls walls;
    private final Edges edges = new Edges();
    private final Box box = new Box();

    /** How far a place is from a wall, along a unit normal. */
    record Offset(double distance, double normalX, double normalY) {}

    WallFinder(FixedLayer layer) {
        walls = Walls.of(layer, Budget.unlimited().start());
    }

    /** Whether a place is inside a wall, or within some metres of one. */
    boolean isNear(Point place, double metres) {
        return distance(place, metres) < metres || walls.ownerAt(place.x(), place.y()) != Collider.NOTHING;
    }

    /** The distance to the nearest face of a wall, up to a limit. */
    double distance(Point place, double limit) {
        gather(place, limit);
        double least = limit * limit;
        for (int i = 0; i < edges.size(); i++) {
            least = Math.min(least, edges.distanceSquared(i, place.x(), place.y()));
        }
        return least < limit * limit ? Math.sqrt(least) : limit;
    }

    /** The offset from the nearest face within some metres that can be seen from a viewpoint. */
    @Nullable
    Offset offset(Point place, Pose viewpoint, double metres) {
        gather(place, metres);
        int nearest = -1;
        double least = metres * metres;
        for (int i = 0; i < edges.size(); i++) {
            double squared = edges.distanceSquared(i, place.x(), place.y());
            if (squared < least && faces(i, viewpoint)) {
                nearest = i;
                least = squared;
            }
        }
        if (nearest < 0) {
            return null;
        }
        double along = edges.nearest(nearest, place.x(), place.y());
        double x = place.x() - edges.x(nearest, along);
        double y = place.y() - edges.y(nearest, along);
        double distance = Math.sqrt(least);
        if (distance < 1e-9) {
            x = edges.by(nearest) - edges.ay(nearest);
            y = edges.ax(nearest) - edges.bx(nearest);
        }
        double length = Planar.length(x, y);
        return new Offset(distance, x / length, y / length);
    }

    /** A wall lies to the left of its edges, and the floor to the left of the bounds. */
    private boolean faces(int i, Pose viewpoint) {
        double side = Planar.side(edges.ax(i), edges.ay(i), edges.bx(i), edges.by(i), viewpoint.x(), viewpoint.y());
        return edges.owner(i) == Walls.BOUNDS ? side > 0 : side < 0;
    }

    private void gather(Point place, double metres) {
        edges.truncate(0);
        walls.gather(box.reset(place.x(), place.y()).pad(metres), edges);
    }
}
