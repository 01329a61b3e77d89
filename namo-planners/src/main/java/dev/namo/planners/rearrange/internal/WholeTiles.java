package dev.namo.planners.rearrange.internal;

import dev.namo.api.Bounds;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Finds square tiles that fill a world's bounds, such that the robot fits in one and each movable and target is centred
 * in one.
 */
final class WholeTiles {
    static final double SAME = 1e-6;
    private static final int MOST_TILES = 1 << 18;
    /**
     * A tile is less than this many times as wide as the widest body. Looser ones would leave most of the floor unused.
     */
    private static final double LOOSEST = 2;

    private WholeTiles() {}

    /** The side of the smallest tiles that suit a problem, if any do. */
    static OptionalDouble side(Problem problem) {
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
            double side = bounds.width() / across;
            if (Math.abs(Math.IEEEremainder(bounds.height(), side)) < SAME
                    && across * (bounds.height() / side) <= MOST_TILES
                    && movables.stream().allMatch(it -> offCentre(it.pose().position(), bounds, side) <= SAME)
                    && problem.targets().values().stream()
                            .allMatch(it -> offCentre(it.position(), bounds, side) <= problem.tolerance() + SAME)) {
                return OptionalDouble.of(side);
            }
        }
        return OptionalDouble.empty();
    }

    private static double offCentre(Point point, Bounds bounds, double side) {
        return Math.hypot(
                Math.IEEEremainder(point.x() - bounds.minX() - side / 2, side),
                Math.IEEEremainder(point.y() - bounds.minY() - side / 2, side));
    }
}
