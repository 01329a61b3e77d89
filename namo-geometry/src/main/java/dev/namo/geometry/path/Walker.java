package dev.namo.geometry.path;

import dev.namo.api.Drive;
import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.NodeSearch;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.jspecify.annotations.Nullable;

/** Finds the path that is finally walked: straight if it can be, else by the grid, and by any listed moves. */
final class Walker {
    private final Grid grid;
    private final Steering steering;
    private final Anchors anchors;
    private final NodeSearch search;
    private final Smoother smoother;
    private final @Nullable Gait gait;

    Walker(Problem problem, Grid grid, Steering steering, Anchors anchors, Meter meter) {
        this.grid = grid;
        this.steering = steering;
        this.anchors = anchors;
        this.search = new NodeSearch(grid, meter);
        this.smoother = new Smoother(steering, meter);
        List<Pose> moves = problem.actions().walkingMoves();
        this.gait = moves.isEmpty() ? null : new Gait(moves, steering, meter);
    }

    Optional<List<Pose>> walk(Pose from, Pose to) {
        Optional<List<Pose>> free = walkFreely(from, to);
        Gait listed = gait;
        return listed == null ? free : free.flatMap(guide -> listed.follow(guide, smoother));
    }

    private Optional<List<Pose>> walkFreely(Pose from, Pose to) {
        List<Pose> path = new ArrayList<>(List.of(from));
        List<Pose> direct = steering.drive(from, to);
        if (direct != null) {
            smoother.append(path, direct);
            return Optional.of(path);
        }
        List<Anchor> ends = anchors.free(to);
        for (Anchor start : anchors.free(from)) {
            for (Anchor end : ends) {
                if (grid.componentOf(start.region()) == grid.componentOf(end.region())) {
                    return between(start, end);
                }
            }
        }
        direct = steering.holonomic(from, to, null);
        if (direct == null) {
            return Optional.empty();
        }
        path.addAll(direct);
        return smoother.smooth(path);
    }

    private Optional<List<Pose>> between(Anchor start, Anchor end) {
        // Where a polygon must go sideways, the way with the least of that may leave it no room to park.
        Optional<List<Pose>> ahead = steering.isDifferential() && !steering.isDisc()
                ? smoother.smooth(dense(start, end, Drive.DIFFERENTIAL))
                : Optional.empty();
        return ahead.or(() -> smoother.smooth(dense(start, end, Drive.HOLONOMIC)));
    }

    /** A pose for each node on the way. Smoothing looks at few of them, so each is made only when it does. */
    private List<Pose> dense(Anchor start, Anchor end, Drive drive) {
        LongArrayList nodes = search.path(start.node(), end.node(), drive);
        int firstNode = start.way().size() - 1;
        int lastNode = firstNode + nodes.size() - 1;
        return new AbstractList<>() {
            @Override
            public Pose get(int i) {
                if (i <= firstNode) {
                    return start.way().get(i);
                }
                return i <= lastNode
                        ? anchors.poseAt(nodes.get(i - firstNode), start.pose())
                        : end.way().get(size() - 1 - i);
            }

            @Override
            public int size() {
                return lastNode + end.way().size();
            }
        };
    }
}
