package dev.namo.planners.rearrange.space;

import dev.namo.api.Bounds;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Square tiles that fill a world's bounds, such that the robot fits in one and each movable and target is centred in
 * one. Objects that move by whole tiles then meet only by sharing one, so no geometry is needed to search. Tiles are
 * numbered row by row, with a closed border round them.
 */
public final class Tiles {
    private static final double SAME = 1e-6;
    private static final int MOST_TILES = 1 << 18;

    /** A tile is less than this many times as wide as the widest body. */
    private static final double LOOSEST = 2;

    private final Bounds bounds;
    private final double size;
    private final int columns;
    private final int rows;

    private Tiles(Bounds bounds, int across) {
        this.bounds = bounds;
        this.size = bounds.width() / across;
        this.columns = across + 2;
        this.rows = (int) Math.round(bounds.height() / size) + 2;
    }

    /** The smallest tiles that suit a problem, if any do. */
    static Optional<Tiles> of(Problem problem) {
        double widest = 2 * (problem.robot().radius() + problem.robot().clearance());
        List<Obstacle> movables =
                problem.world().movables().stream().filter(it -> !it.isStuck()).toList();
        for (Obstacle movable : movables) {
            Bounds own =
                    movable.shape().at(Pose.of(0, 0, movable.pose().heading())).bounds();
            widest = Math.max(
                    widest, 2 * Math.max(Math.max(-own.minX(), own.maxX()), Math.max(-own.minY(), own.maxY())));
        }
        Bounds bounds = problem.world().bounds();
        int most = (int) Math.min(MOST_TILES, bounds.width() / widest + SAME);
        for (int across = most; across > 0 && bounds.width() / across < LOOSEST * widest; across--) {
            Tiles tiles = new Tiles(bounds, across);
            if (tiles.suit(problem, movables)) {
                return Optional.of(tiles);
            }
        }
        return Optional.empty();
    }

    private boolean suit(Problem problem, List<Obstacle> movables) {
        return Math.abs(Math.IEEEremainder(bounds.height(), size)) < SAME
                && bounds.width() / size * (bounds.height() / size) <= MOST_TILES
                && movables.stream().allMatch(movable -> isCentre(movable.pose().position(), 0))
                && problem.targets().values().stream().allMatch(it -> isCentre(it.position(), problem.tolerance()));
    }

    private boolean isCentre(Point point, double tolerance) {
        return bounds.contains(point.x(), point.y())
                && centre(at(point.x(), point.y())).position().distanceTo(point) <= tolerance + SAME;
    }

    /** Whether a primitive goes one tile along an axis, with the robot in the next tile or reaching in from there. */
    boolean allow(Primitive primitive, double heading, Robot robot) {
        Pose stance = Pose.of(0, 0, heading).toWorld(primitive.stance());
        double along = Math.max(Math.abs(stance.x()), Math.abs(stance.y()));
        double across = Math.min(Math.abs(stance.x()), Math.abs(stance.y()));
        double play = size / 2 - robot.radius() - robot.clearance() + SAME;
        return primitive.isStraight()
                && primitive.isSquareTo(-heading)
                && Math.abs(primitive.length() - size) < SAME
                && across <= play
                && along > size / 2 + SAME
                && along <= size + play;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tiles tiles && bounds.equals(tiles.bounds) && columns == tiles.columns;
    }

    @Override
    public int hashCode() {
        return Objects.hash(bounds, columns);
    }

    double size() {
        return size;
    }

    int columns() {
        return columns;
    }

    int count() {
        return columns * rows;
    }

    /** The tile of a point. One outside the bounds is on the border. */
    int at(double x, double y) {
        int column = (int) ((x - bounds.minX()) / size + 1);
        int row = (int) ((y - bounds.minY()) / size + 1);
        return Math.max(0, Math.min(rows - 1, row)) * columns + Math.max(0, Math.min(columns - 1, column));
    }

    Pose centre(int tile) {
        int row = tile / columns;
        return Pose.of(bounds.minX() + (tile % columns - 0.5) * size, bounds.minY() + (row - 0.5) * size);
    }

    boolean isBorder(int tile) {
        return tile < columns || tile >= count() - columns || (tile + 1) % columns < 2;
    }
}
