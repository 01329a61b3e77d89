package dev.namo.planners.tiles.internal;

import dev.namo.api.Bounds;
import dev.namo.api.FixedObstacle;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.collision.Sweep;
import dev.namo.geometry.collision.Track;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tiles of a world that happens to lie on some: its walls follow their edges, the robot fits in one, and
 * each movable is centred in those that it covers. It gives up at the first thing that does not fit.
 */
final class LatticeInference {
    /** A tile is at most this many times as wide as the robot. Looser ones would leave most of the floor unused. */
    private static final double LOOSEST = 3;

    /** The most sizes of tile that are tried. */
    private static final int MOST_SIZES = 2000;

    private LatticeInference() {}

    /** The smallest tiles that suit a problem whose robot needs some width, or null. */
    static @Nullable TileFrame of(Problem problem, double width) {
        World world = problem.world();
        Bounds bounds = world.bounds();
        OccupancyMap map = world.fixed().map().orElse(null);
        if (map != null) {
            boolean fits = map.origin().heading() == 0
                    && width <= map.cellSize() + TileFrame.SAME
                    && map.cellSize() <= LOOSEST * width;
            return fits ? suiting(world, map.origin().x(), map.origin().y(), map.cellSize()) : null;
        }
        double most = Math.floor(bounds.width() / width + TileFrame.SAME);
        for (int fewer = 0; fewer < MOST_SIZES && (most - fewer) * LOOSEST * width >= bounds.width(); fewer++) {
            TileFrame frame = suiting(world, bounds.minX(), bounds.minY(), bounds.width() / (most - fewer));
            if (frame != null) {
                return frame;
            }
        }
        return null;
    }

    /** The tiles with a corner at a point, if they suit a world. */
    private static @Nullable TileFrame suiting(World world, double x, double y, double side) {
        if (world.fixed().map().isEmpty() && !isWhole(world.bounds().height(), side)) {
            return null;
        }
        for (FixedObstacle wall : world.fixed().obstacles()) {
            for (Point vertex : wall.shape().outline()) {
                if (!isWhole(vertex.x() - x, side) || !isWhole(vertex.y() - y, side)) {
                    return null;
                }
            }
        }
        for (Obstacle movable : world.movables()) {
            if (movable.isStuck()) {
                continue;
            }
            Box box = boxAround(movable.shape(), movable.pose());
            if (!isCentred(box.minX() - x, box.maxX() - x, side) || !isCentred(box.minY() - y, box.maxY() - y, side)) {
                return null;
            }
        }
        return TileFrame.over(world.bounds(), x + side / 2, y + side / 2, side);
    }

    static Box boxAround(Shape shape, Pose pose) {
        return new Box().around(Planar.placed(Planar.flatten(shape.outline()), pose));
    }

    private static boolean isWhole(double length, double side) {
        return Math.abs(length - Math.rint(length / side) * side) < TileOutline.TOUCHING / 2;
    }

    private static boolean isCentred(double low, double high, double side) {
        return Math.abs((low - below(low, side)) - (above(high, side) - high)) < TileOutline.TOUCHING;
    }

    private static double below(double place, double side) {
        return Math.floor((place + TileFrame.SAME) / side) * side;
    }

    private static double above(double place, double side) {
        return -below(-place, side);
    }

    /**
     * The tiles that a shape about a tile's centre covers. That is the box around it, unless its edges follow the axes
     * and keep their order when each is moved out to the edge of a tile.
     */
    static Shape cover(Shape shape, double side) {
        double half = side / 2;
        Bounds box = shape.bounds();
        List<Point> outline = shape.outline();
        List<Point> corners = new ArrayList<>();
        for (int i = 0; i < outline.size() && outline.size() > TileLattice.AXES; i++) {
            Point before = outline.get(i);
            Point at = outline.get((i + 1) % outline.size());
            Point after = outline.get((i + 2) % outline.size());
            if (Math.min(Math.abs(at.x() - before.x()), Math.abs(at.y() - before.y())) > TileFrame.SAME) {
                corners.clear();
                break;
            }
            // The outline winds counter-clockwise, so the outside is on its right.
            corners.add(Point.of(
                    (after.y() > before.y() ? above(at.x() + half, side) : below(at.x() + half, side)) - half,
                    (after.x() < before.x() ? above(at.y() + half, side) : below(at.y() + half, side)) - half));
        }
        Shape whole = Shape.box(
                below(box.minX() + half, side) - half,
                below(box.minY() + half, side) - half,
                above(box.maxX() + half, side) - half,
                above(box.maxY() + half, side) - half);
        try {
            Shape snug = corners.isEmpty() ? whole : Shape.polygon(corners);
            return corners.isEmpty() || encloses(snug, shape) ? snug : whole;
        } catch (IllegalArgumentException closedUp) {
            return whole;
        }
    }

    private static boolean encloses(Shape cover, Shape shape) {
        Edges edges = new Edges();
        edges.addRing(Planar.flatten(cover.outline()), 0);
        Track still = Track.linear(Pose.ORIGIN, Pose.ORIGIN);
        return new Sweep().hit(Body.of(shape, TileOutline.TOUCHING / 2), 0, still, edges) == Collider.NOTHING;
    }
}
