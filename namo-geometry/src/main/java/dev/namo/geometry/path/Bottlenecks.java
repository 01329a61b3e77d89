package dev.namo.geometry.path;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.grid.Padding;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.PoseKey;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What failed walks have shown of the places where a stand-in disc fits and the robot's drive does not. A floor that is
 * made with them has those gaps shut, so that a search goes round or widens them. It is lazy constraint generation, and
 * may shut too much, so the grids of the true footprint go without it.
 *
 * @param padding what shuts the gaps
 * @param holds the poses that the robot could not line up for
 */
public record Bottlenecks(Padding padding, List<FailedHold> holds) {
    /** Before any walk has failed. */
    public static final Bottlenecks NONE = new Bottlenecks(Padding.NONE, List.of());

    /** A walk that ends within this many robot radii of a hold has failed at the hold, and not on the way. */
    private static final double AT_THE_HOLD = 2;

    /** A hold that is within this angle, and half a robot radius, of one that failed is expected to fail too. */
    private static final double ALIKE = Math.PI / 6;

    /**
     * A pose that the robot could not line up for.
     *
     * @param surroundings a hash of where the movables round it stood, for it may do once one has moved
     */
    public record FailedHold(Pose pose, long surroundings) {}

    /** The narrowest place on a path: its middle, its width, and what stands on either side. */
    private record Gap(Point middle, double width, int one, int other) {}

    /**
     * Whether a pose is like one that the robot could not get into or out of, with all around it as it was then, or
     * lies in an overlap from the start, which has only ways out.
     */
    boolean rulesOut(FreeFloor floor, Pose pose) {
        for (FailedHold hold : holds) {
            if (isLike(floor, hold, pose) && hold.surroundings() == surroundings(floor, hold.pose())) {
                return true;
            }
        }
        return floor.collider().robotStillOverlaps(pose);
    }

    /** Whether a pose is like such a one, whatever has moved since. */
    boolean warnsOf(FreeFloor floor, Pose pose) {
        for (FailedHold hold : holds) {
            if (isLike(floor, hold, pose)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isLike(FreeFloor floor, FailedHold hold, Pose pose) {
        return hold.pose().distanceTo(pose) < floor.problem().robot().radius() / 2
                && Math.abs(hold.pose().turnTo(pose)) < ALIKE;
    }

    private Bottlenecks withFailedHold(FreeFloor floor, Pose hold) {
        List<FailedHold> more = new ArrayList<>(holds);
        more.add(new FailedHold(hold, surroundings(floor, hold)));
        return new Bottlenecks(padding, more);
    }

    private static long surroundings(FreeFloor floor, Pose pose) {
        Ints near = new Ints();
        floor.layout()
                .near(
                        new Box()
                                .reset(pose.x(), pose.y())
                                .pad(2 * floor.problem().robot().radius()),
                        near);
        long hash = 0;
        for (int i = 0; i < near.size(); i++) {
            hash += PoseKey.of(
                    near.get(i),
                    floor.layout().pose(near.get(i)),
                    floor.lattice().cell(),
                    ALIKE / 4);
        }
        return hash;
    }

    /**
     * These and the cause of one more failure, or the same if it has none that a grid could know.
     *
     * @param guide the stand-in's path
     * @param from where the robot set out
     * @param stuck the farthest that the robot got
     * @param hold where it was going, unless that was its goal
     */
    Bottlenecks after(FreeFloor floor, List<Pose> guide, Pose from, Pose stuck, @Nullable Pose hold) {
        double radius = floor.problem().robot().radius();
        if (hold != null && stuck.distanceTo(hold) < AT_THE_HOLD * radius) {
            return withFailedHold(floor, hold);
        }
        if (stuck.distanceTo(from) < AT_THE_HOLD * radius
                && !from.equals(floor.problem().start())
                && !warnsOf(floor, from)) {
            return withFailedHold(floor, from);
        }
        Gap gap = narrowest(floor, guide, floor.onGrid(stuck), 2 * radius);
        if (gap == null) {
            return this;
        }
        if (!isMovable(floor, gap.one()) && !isMovable(floor, gap.other())) {
            return padding.plugs().contains(gap.middle())
                    ? this
                    : new Bottlenecks(padding.plugging(gap.middle()), holds);
        }
        // The movables beside the gap are grown until the stand-in no longer fits.
        double radiusOnGrid = floor.gridCollider().robot().halfWidth()
                + floor.problem().robot().clearance();
        double toShut = gap.width() - 2 * radiusOnGrid + floor.lattice().cell() / 2;
        double each = isMovable(floor, gap.one()) && isMovable(floor, gap.other()) ? toShut / 2 : toShut;
        Padding more = padding;
        for (int side : new int[] {gap.one(), gap.other()}) {
            if (isMovable(floor, side)) {
                more = more.growing(side, each);
            }
        }
        return more.equals(padding) ? this : new Bottlenecks(more, holds);
    }

    private static boolean isMovable(FreeFloor floor, int owner) {
        return owner >= 0 && !floor.layout().isImmovable(owner);
    }

    /**
     * The narrowest gap that a path passes within a range of a place, if it is too narrow to turn in. One beside a
     * movable goes first, since a plug between walls may shut the only path.
     */
    private static @Nullable Gap narrowest(FreeFloor floor, List<Pose> path, Pose place, double range) {
        Robot robot = floor.problem().robot();
        double turning = 2 * (robot.radius() + robot.clearance()) + robot.turningRadius() / 2;
        Gap narrowest = null;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < path.size(); i++) {
            int samples = 1
                    + (int) (path.get(i - 1).distanceTo(path.get(i))
                            / floor.lattice().cell());
            for (int sample = 0; sample < samples; sample++) {
                Pose at = path.get(i - 1).toward(path.get(i), (double) sample / samples);
                Gap gap = at.distanceTo(place) < range ? gapAt(floor.collider(), at.position(), turning) : null;
                if (gap == null || gap.width() >= turning) {
                    continue;
                }
                boolean isBesideAMovable = isMovable(floor, gap.one()) || isMovable(floor, gap.other());
                double rank = isBesideAMovable ? gap.width() : gap.width() + turning;
                if (rank < least) {
                    least = rank;
                    narrowest = gap;
                }
            }
        }
        return narrowest;
    }

    private static @Nullable Gap gapAt(Collider collider, Point place, double range) {
        Edges edges = collider.edgesNear(place.x(), place.y(), range);
        int one = edges.nearestTo(place, null, range);
        if (one < 0) {
            return null;
        }
        Point a = edges.nearestPoint(one, place);
        int other = edges.nearestTo(place, a, range);
        if (other < 0) {
            return null;
        }
        Point b = edges.nearestPoint(other, place);
        return new Gap(
                Point.of((a.x() + b.x()) / 2, (a.y() + b.y()) / 2),
                a.distanceTo(place) + b.distanceTo(place),
                edges.owner(one),
                edges.owner(other));
    }
}
