package dev.namo.planners.rearrange.space;

import dev.namo.api.Bounds;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.Ints;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;

/**
 * How far an object's centre must go round the walls to a target, roughly. Straight distances would lead a search to
 * try every pose before a wall first. Cells are so small that one which touches a wall cannot hold the centre, and are
 * flooded from the target only as far as is asked.
 */
final class Detours {
    private static final int MOST_CELLS = 1 << 18;
    private static final int CHECK_EVERY = 64;

    private final FreeFloor bare;
    private final Point target;
    private final Bounds bounds;
    private final double cell;
    private final int columns;
    private final Body square;
    private final LongDoubleHashMap distances = new LongDoubleHashMap();
    private final Frontier frontier = new Frontier();
    private final Box box = new Box();
    private final Edges walls = new Edges();
    private final Ints stuck = new Ints();

    /** The detours to a target, for an object that covers a disc around its centre. */
    Detours(FreeFloor bare, Point target, double radius) {
        this.bare = bare;
        this.target = target;
        this.bounds = bare.problem().world().bounds();
        double side = Math.max(bounds.width(), bounds.height());
        cell = Math.max(radius / 1.5, side / Math.sqrt(MOST_CELLS));
        columns = (int) (bounds.width() / cell) + 3;
        square = Body.of(Shape.rectangle(cell, cell), 0);
        if (cell <= radius && bounds.contains(target.x(), target.y())) {
            frontier.push(0, cellAt(target));
        }
    }

    private int cellAt(Point point) {
        int row = (int) ((point.y() - bounds.minY()) / cell + 1);
        int column = (int) ((point.x() - bounds.minX()) / cell + 1);
        return row * columns + column;
    }

    /** The distance from a point, or the straight one if the cells show no way. */
    double from(Point point) {
        int wanted = cellAt(point);
        for (int count = 1; !distances.containsKey(wanted) && !frontier.isEmpty(); count++) {
            if (count % CHECK_EVERY == 0) {
                bare.meter().check();
            }
            settle(frontier.least(), frontier.pop());
        }
        return Math.max(target.distanceTo(point), distances.getIfAbsent(wanted, 0) - cell);
    }

    /** The flood cannot get inside anything without touching its outline, which spares most cells the exact test. */
    private boolean isBlocked(Pose centre) {
        box.reset(centre.x(), centre.y()).pad(cell / 2);
        walls.truncate(0);
        bare.collider().walls().gather(box, walls);
        bare.layout().near(box, stuck);
        return walls.size() + stuck.size() > 0 && bare.collider().overlap(square, centre) != Collider.NOTHING;
    }

    private void settle(double distance, int index) {
        if (distances.containsKey(index)) {
            return;
        }
        distances.put(index, distance);
        int row = index / columns;
        Pose centre = Pose.of(bounds.minX() + (index % columns - 0.5) * cell, bounds.minY() + (row - 0.5) * cell);
        if (!bounds.contains(centre.x(), centre.y()) || isBlocked(centre)) {
            return;
        }
        for (int y = -1; y <= 1; y++) {
            for (int x = -1; x <= 1; x++) {
                if (!distances.containsKey(index + (long) y * columns + x)) {
                    frontier.push(distance + cell * Math.sqrt(x * x + y * y), index + y * columns + x);
                }
            }
        }
    }
}
