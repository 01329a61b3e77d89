package dev.namo.planners.tiles.translation;

import dev.namo.api.Bounds;
import dev.namo.api.FixedObstacle;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.collision.Sweep;
import dev.namo.geometry.collision.Track;
import dev.namo.planners.tiles.floor.TileLattice;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tiles of a world that happens to lie on some. The robot fits in one, and each movable is centred in those
 * that it covers. It gives up at the first thing that does not fit.
 */
final class LatticeInference {
    /** Inferred tiles are searched as a whole, and other searches can serve the problem, so there may be fewer. */
    private static final int MOST_TILES = TileLattice.MOST_TILES / 4;

    /** A tile is at most this many times as wide as the robot. Looser ones would leave most of the floor unused. */
    private static final double LOOSEST_FOR_THE_ROBOT = 3;

    /** The same for the widest body, where each has a tile of its own. */
    private static final double LOOSEST_FOR_A_BODY = 2;

    /** The most sizes of tile that are tried. */
    private static final int MOST_SIZES = 2000;

    private final Problem problem;
    private final World world;
    private final List<Obstacle> loose = new ArrayList<>();

    private LatticeInference(Problem problem) {
        this.problem = problem;
        world = problem.world();
        for (Obstacle movable : world.movables()) {
            if (!movable.isStuck()) {
                loose.add(movable);
            }
        }
    }

    /** The smallest tiles that suit a problem whose robot needs some width, or null. */
    static @Nullable TileFrame of(Problem problem, double width) {
        LatticeInference inference = new LatticeInference(problem);
        TileFrame frame = problem.targets().isEmpty() ? null : inference.oneForEachBody();
        return frame != null ? frame : inference.alongTheWalls(width);
    }

    /** Tiles with each movable and target in the middle of one. Those tell of the tiles, wherever the walls are. */
    private @Nullable TileFrame oneForEachBody() {
        double widest = 2 * (problem.robot().radius() + problem.robot().clearance());
        for (Obstacle movable : loose) {
            Box own = boxAround(movable.shape(), Pose.of(0, 0, movable.pose().heading()));
            widest = Math.max(
                    widest, 2 * Math.max(Math.max(-own.minX(), own.maxX()), Math.max(-own.minY(), own.maxY())));
        }
        return smallest(widest, LOOSEST_FOR_A_BODY * widest - TileFrame.SAME, true);
    }

    /** Tiles whose edges the walls follow. */
    private @Nullable TileFrame alongTheWalls(double width) {
        OccupancyMap map = world.fixed().map().orElse(null);
        if (map == null) {
            return smallest(width, LOOSEST_FOR_THE_ROBOT * width, false);
        }
        double side = map.cellSize();
        Pose corner = map.origin();
        boolean suits = corner.heading() == 0
                && width <= side + TileFrame.SAME
                && side <= LOOSEST_FOR_THE_ROBOT * width
                && followsTheWalls(corner.x(), corner.y(), side);
        return suits ? frame(corner.x(), corner.y(), side) : null;
    }

    /** The smallest tiles between two sizes that fill the bounds and suit the problem. */
    private @Nullable TileFrame smallest(double least, double most, boolean oneForEach) {
        Bounds bounds = world.bounds();
        double across = Math.floor(bounds.width() / least + TileFrame.SAME);
        for (int fewer = 0; fewer < MOST_SIZES; fewer++) {
            if ((across - fewer) * most < bounds.width()) {
                break;
            }
            double side = bounds.width() / (across - fewer);
            if (isWhole(bounds.height(), side)
                    && (oneForEach ? hasAllInTheMiddle(side) : followsTheWalls(bounds.minX(), bounds.minY(), side))) {
                return frame(bounds.minX(), bounds.minY(), side);
            }
        }
        return null;
    }

    private @Nullable TileFrame frame(double cornerX, double cornerY, double side) {
        TileFrame frame = TileFrame.over(world.bounds(), cornerX + side / 2, cornerY + side / 2, side);
        return frame != null && frame.lattice().size() <= MOST_TILES ? frame : null;
    }

    private boolean hasAllInTheMiddle(double side) {
        Pose middle = Pose.of(world.bounds().minX() + side / 2, world.bounds().minY() + side / 2);
        for (Obstacle movable : loose) {
            if (offTheTiles(middle, movable.pose().position(), side) > TileFrame.SAME) {
                return false;
            }
        }
        return reachesTheTargets(side);
    }

    /** Whether the tiles with a corner at a point have the walls on their edges, and the movables centred. */
    private boolean followsTheWalls(double x, double y, double side) {
        for (FixedObstacle wall : world.fixed().obstacles()) {
            for (Point vertex : wall.shape().outline()) {
                if (!isWhole(vertex.x() - x, side) || !isWhole(vertex.y() - y, side)) {
                    return false;
                }
            }
        }
        for (Obstacle movable : loose) {
            Box box = boxAround(movable.shape(), movable.pose());
            if (!isCentred(box.minX() - x, box.maxX() - x, side) || !isCentred(box.minY() - y, box.maxY() - y, side)) {
                return false;
            }
        }
        return reachesTheTargets(side);
    }

    /** Whether each target lies whole tiles away from some movable. */
    private boolean reachesTheTargets(double side) {
        for (Goal target : problem.targets().values()) {
            if (world.movables().stream()
                    .allMatch(it ->
                            offTheTiles(it.pose(), target.position(), side) > problem.tolerance() + TileFrame.SAME)) {
                return false;
            }
        }
        return true;
    }

    /** How far a point is from the nearest place that lies whole tiles from another. */
    private static double offTheTiles(Pose from, Point to, double side) {
        return Planar.length(
                PortableMath.remainder(to.x() - from.x(), side), PortableMath.remainder(to.y() - from.y(), side));
    }

    static Box boxAround(Shape shape, Pose pose) {
        return new Box().around(Planar.placed(Planar.flatten(shape.outline()), pose));
    }

    private static boolean isWhole(double length, double side) {
        return Math.abs(length - PortableMath.rint(length / side) * side) < TileOutline.TOUCHING / 2;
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
        // A shape with four corners or fewer is covered by its box.
        int count = outline.size() > 4 ? outline.size() : 0;
        for (int i = 0; i < count; i++) {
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
