package dev.namo.geometry.collision;

import dev.namo.api.Meter;
import dev.namo.api.Point;
import dev.namo.api.internal.Tolerances;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Proves, in exact geometry, that walls keep a disc's centre out of an area. The square round the area is cut into
 * smaller ones until each is off the area, is blocked all over, or lies behind a {@link Fence}.
 */
public final class Enclosure implements Task<Optional<Enclosure.Cause>> {
    /** A body may miss its goal by 0.1 mm, so the area is made larger by more than that. */
    private static final double SLACK = 2 * Tolerances.OVERLAP;

    /** Near obstacles, the fence leaves out gaps within this share of the diameter, so that the cutting ends. */
    private static final double BLUR = 0.005;

    /** A free square at the area's edge is cut down to half a side of this before it counts as part of the area. */
    private static final double FINEST = 1e-3;

    private static final int MOST_FENCES = 32;
    private static final int MOST_WITNESSES = 64;
    private static final int EDGES_IN_AN_EXPANSION = 128;

    /**
     * What keeps the disc out.
     *
     * @param owners those of the edges that the proof rests on
     * @param cutOff whether the disc would fit somewhere in the area
     */
    public record Cause(Ints owners, boolean cutOff) {}

    private record Square(double x, double y, double half) {}

    private final Meter meter;
    private final Walls walls;
    private final MovingDisc disc;
    private final GoalArea area;
    private final Box around;
    private final double fenceScale;
    private final Edges nearArea = new Edges();
    private final Edges fenceNearArea = new Edges();
    private final Deque<Square> open = new ArrayDeque<>();
    private final List<Point> cutOff = new ArrayList<>();
    private final Ints owners = new Ints();
    private int fences;

    /** A proof that has done nothing yet. */
    public Enclosure(Walls walls, MovingDisc disc, GoalArea goal, Meter meter) {
        this.meter = meter;
        this.walls = walls;
        area = goal.grown(SLACK);
        boolean nearStart = area.distanceFrom(disc.start().x(), disc.start().y()) <= disc.leeway();
        this.disc = nearStart ? disc.withoutClearance() : disc;
        Point middle = area.middle();
        around = new Box().reset(middle.x(), middle.y()).pad(area.range());
        walls.gather(new Box().reset(middle.x(), middle.y()).pad(area.range() + disc.widest()), nearArea);
        Square all = new Square(middle.x(), middle.y(), area.range());
        fenceScale = isClear(all, 1) ? 1 : 1 - BLUR;
        open.push(all);
    }

    @Override
    public Task<Optional<Cause>> step() {
        if (open.isEmpty()) {
            return Task.done(Optional.of(new Cause(owners, !cutOff.isEmpty())));
        }
        meter.expand(1 + nearArea.size() / EDGES_IN_AN_EXPANSION);
        Square square = open.pop();
        double distance = area.distanceFrom(square.x(), square.y());
        if (distance > square.half() * Math.sqrt(2) || isBlocked(square)) {
            return this;
        }
        // No line of the fence crosses a clear square, so all of it is on one side.
        if (isClear(square, fenceScale)) {
            Point centre = Point.of(square.x(), square.y());
            if (cutOff.stream().anyMatch(known -> sees(known, centre))) {
                return noteCutOff(centre);
            }
            if (distance <= 0 || square.half() < FINEST) {
                return behindAFence(centre);
            }
        }
        double quarter = square.half() / 2;
        for (int i = 0; i < 4; i++) {
            open.push(new Square(
                    square.x() + (i % 2 == 0 ? quarter : -quarter),
                    square.y() + (i < 2 ? quarter : -quarter),
                    quarter));
        }
        return this;
    }

    private boolean isBlocked(Square square) {
        double corner = square.half() * Math.sqrt(2);
        // Walls come first, so an object beside them is named only where it is needed.
        int blocker = Integer.MIN_VALUE;
        for (int e = 0; e < nearArea.size(); e++) {
            if (distance(e, square) + corner < disc.keeps(nearArea.owner(e))) {
                blocker = Math.max(blocker, nearArea.owner(e));
            }
        }
        if (blocker != Integer.MIN_VALUE) {
            owners.include(blocker);
        }
        return blocker != Integer.MIN_VALUE;
    }

    private boolean isClear(Square square, double scale) {
        double corner = square.half() * Math.sqrt(2);
        for (int e = 0; e < nearArea.size(); e++) {
            if (distance(e, square) - corner < scale * disc.keeps(nearArea.owner(e))) {
                return false;
            }
        }
        return true;
    }

    private double distance(int edge, Square square) {
        return Math.sqrt(nearArea.distanceSquared(edge, square.x(), square.y()));
    }

    private Task<Optional<Cause>> behindAFence(Point point) {
        if (fences++ == MOST_FENCES) {
            return Task.done(Optional.empty());
        }
        fenceNearArea.truncate(0);
        return new Fence(walls, disc, fenceScale, point, around, fenceNearArea, meter).then(loop -> {
            owners.include(loop.toArray());
            return loop.isEmpty() ? Task.done(Optional.empty()) : noteCutOff(point);
        });
    }

    /** A point that sees this one is cut off too, which spares a pass over all the walls. */
    private Task<Optional<Cause>> noteCutOff(Point point) {
        if (cutOff.size() == MOST_WITNESSES) {
            cutOff.remove(MOST_WITNESSES / 2);
        }
        cutOff.add(point);
        return this;
    }

    private boolean sees(Point a, Point b) {
        for (int e = 0; e < fenceNearArea.size(); e++) {
            if (fenceNearArea.crosses(e, a.x(), a.y(), b.x(), b.y())) {
                return false;
            }
        }
        return true;
    }
}
