package dev.namo.geometry.drive;

import dev.namo.api.Meter;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.PlainGround;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pulls a free path tight, and eases it away from the obstacles by some gap wherever there is room (after Quinlan and
 * Khatib, <i>Elastic Bands: Connecting Path Planning and Control</i>, 1993). In a narrow place it keeps to the middle.
 * The path stays on the same side of every obstacle, or one that costs no more.
 *
 * <p>The result has the same ends, and a holonomic robot can go straight from each of its poses to the next.
 */
public final class ElasticBand implements Task<List<Pose>> {
    /** The share of its gap that a stretch must keep. Chords between eased points cut in a little. */
    static final double KEPT = 0.93;

    private static final int SLIDING_HALVINGS = 5;
    private static final int POINTS_IN_A_STEP = 64;
    private static final int EASING_PASSES = 2;

    private final Collider collider;
    private final Problem problem;
    private final Meter meter;
    private final List<Pose> dense;

    /** For each pose, the gap that it has. Without one, the path is only pulled tight. */
    private final double @Nullable [] gaps;

    private final List<Pose> tight = new ArrayList<>();
    private int at;

    /** The running cost of the dense poses, from the present one at the latest up to one that has been measured. */
    private double[] along = {};

    private int measured;

    private ElasticBand(Collider collider, Problem problem, List<Pose> dense, double @Nullable [] gaps, Meter meter) {
        this.collider = collider;
        this.problem = problem;
        this.dense = dense;
        this.gaps = gaps;
        this.meter = meter;
        tight.add(dense.get(0));
    }

    /**
     * The band of a collider's body along a free path whose poses are close together.
     *
     * @param gap what a disc keeps on top of its clearance, where there is room
     */
    public static Task<List<Pose>> along(
            List<Pose> dense, Collider collider, Problem problem, double gap, Meter meter) {
        Task<List<Pose>> taut = new ElasticBand(collider, problem, dense, null, meter);
        return gap == 0 || !collider.robot().isDisc()
                ? taut
                : taut.then(corners -> new Easing(collider, problem, corners, gap, EASING_PASSES, meter));
    }

    @Override
    public Task<List<Pose>> step() {
        if (at == dense.size() - 1) {
            return Task.done(gaps == null && collider.robot().isDisc() ? withCornersSlidBack() : tight);
        }
        // Doubles and then halves the stride to find a far pose in sight. The next one is taken on trust.
        int good = at + 1;
        int bad = dense.size();
        List<Pose> path = List.of(dense.get(good));
        for (int stride = 16; good + 1 < bad; stride *= 2) {
            int ahead = bad == dense.size() ? (int) Math.min(bad - 1L, (long) good + stride) : (good + bad) >>> 1;
            List<Pose> shorter = shortcut(ahead);
            if (shorter == null) {
                bad = ahead;
            } else {
                good = ahead;
                path = shorter;
            }
        }
        meter.expand(4);
        tight.addAll(path);
        at = good;
        return this;
    }

    private @Nullable List<Pose> shortcut(int to) {
        Pose here = dense.get(at);
        for (List<Pose> path :
                Steering.slides(here, dense.get(to), collider.robot().isDisc())) {
            if ((gaps == null ? collider.isFree(here, path, 0) : keepsGaps(gaps, to)) && costsNoMore(to)) {
                return path;
            }
        }
        return null;
    }

    /** Whether each part of the straight way keeps the gap of the poses that it takes the place of. */
    private boolean keepsGaps(double[] had, int to) {
        Pose from = dense.get(at);
        Pose end = dense.get(to);
        Pose here = from;
        int first = at;
        while (first < to) {
            double gap = Math.min(had[first], had[first + 1]);
            int last = first + 1;
            while (last < to && Math.min(had[last], had[last + 1]) == gap) {
                last++;
            }
            Pose pose = dense.get(last);
            Pose next = last == to
                    ? end
                    : from.toward(end, Planar.nearest(from.x(), from.y(), end.x(), end.y(), pose.x(), pose.y()));
            if (collider.robotHit(here, next, KEPT * gap, null) != Collider.NOTHING) {
                return false;
            }
            here = next;
            first = last;
        }
        return true;
    }

    /** Whether going straight from the first of some poses to the last costs no more than going through them all. */
    private boolean costsNoMore(List<Pose> poses) {
        Pose first = poses.get(0);
        Pose last = poses.get(poses.size() - 1);
        return PlainGround.isUnder(problem, first, last) || cost(List.of(first, last)) <= cost(poses) * (1 + 1e-9);
    }

    /** The same for the dense poses from the present one to another. */
    private boolean costsNoMore(int to) {
        if (PlainGround.isUnder(problem, dense.get(at), dense.get(to))) {
            return true;
        }
        if (along.length == 0) {
            along = new double[dense.size()];
        }
        measured = Math.max(measured, at);
        meter.expand(Math.max(0, to - measured) / 2);
        while (measured < to) {
            along[measured + 1] = along[measured] + cost(dense.get(measured), dense.get(measured + 1));
            measured++;
        }
        return cost(dense.get(at), dense.get(to)) <= (along[to] - along[at]) * (1 + 1e-9);
    }

    private double cost(List<Pose> poses) {
        meter.expand(poses.size() / 2);
        double cost = 0;
        for (int i = 1; i < poses.size(); i++) {
            cost += cost(poses.get(i - 1), poses.get(i));
        }
        return cost;
    }

    private double cost(Pose from, Pose to) {
        double bearing = from.bearingTo(to);
        return problem.costs().travel(from.withHeading(bearing), to.withHeading(bearing));
    }

    /** Looking far ahead overshoots a corner, so each is slid back for as long as it still sees the next. */
    private List<Pose> withCornersSlidBack() {
        for (int i = tight.size() - 2; i > 0; i--) {
            meter.expand(2);
            Pose before = tight.get(i - 1);
            Pose corner = tight.get(i);
            Pose after = tight.get(i + 1);
            if (collider.isFree(before, after) && costsNoMore(List.of(before, corner, after))) {
                tight.remove(i);
                continue;
            }
            double back = 0;
            for (int halving = 1; halving <= SLIDING_HALVINGS; halving++) {
                Pose slid = corner.toward(before, back + 1.0 / (1 << halving));
                if (collider.isFree(slid, after) && costsNoMore(List.of(slid, corner, after))) {
                    back += 1.0 / (1 << halving);
                }
            }
            tight.set(i, corner.toward(before, back));
        }
        return tight;
    }

    /** Cuts a taut path into short stretches, and moves each point between them away from what is nearest. */
    private static final class Easing implements Task<List<Pose>> {
        private final Collider collider;
        private final Problem problem;
        private final Meter meter;
        private final double wanted;
        private final double radius;
        private final List<Pose> points = new ArrayList<>();
        private final double[] gaps;
        /** How many passes move the points, this one included. A last one only measures. */
        private final int passes;

        private int done;

        Easing(Collider collider, Problem problem, List<Pose> corners, double wanted, int passes, Meter meter) {
            this.passes = passes;
            this.collider = collider;
            this.problem = problem;
            this.meter = meter;
            this.wanted = wanted;
            this.radius = collider.robot().halfWidth() + problem.robot().clearance();
            points.add(corners.get(0));
            for (int i = 1; i < corners.size(); i++) {
                int pieces = 1 + (int) (corners.get(i - 1).distanceTo(corners.get(i)) / (radius + wanted) * 2.5 - 1e-6);
                for (int piece = 1; piece <= pieces; piece++) {
                    points.add(
                            piece == pieces
                                    ? corners.get(i)
                                    : corners.get(i - 1).toward(corners.get(i), (double) piece / pieces));
                }
            }
            gaps = new double[points.size()];
        }

        @Override
        public Task<List<Pose>> step() {
            meter.expand(POINTS_IN_A_STEP / 2);
            for (int end = Math.min(gaps.length, done + POINTS_IN_A_STEP); done < end; done++) {
                ease(done, passes > 0 && done > 0 && done < gaps.length - 1);
            }
            if (done < gaps.length) {
                return this;
            }
            // Round a corner the points have moved apart, so the next pass cuts the stretches anew.
            return passes > 0
                    ? new Easing(collider, problem, points, wanted, passes - 1, meter)
                    : new ElasticBand(collider, problem, points, gaps, meter);
        }

        private void ease(int i, boolean moves) {
            Pose point = points.get(i);
            Point nearest = nearest(point, null, radius + wanted);
            double distance = nearest == null ? radius + wanted : nearest.distanceTo(point.position());
            gaps[i] = nearest == null || distance > radius + wanted - 1e-6 ? wanted : Math.max(0, distance - radius);
            if (nearest == null || !moves || gaps[i] == wanted) {
                return;
            }
            Point opposite = nearest(point, nearest, radius + 2 * wanted);
            double push = Math.min(
                            radius + wanted - distance,
                            opposite == null ? wanted : (opposite.distanceTo(point.position()) - distance) / 2)
                    / distance;
            Pose moved = Pose.of(
                    point.x() + push * (point.x() - nearest.x()),
                    point.y() + push * (point.y() - nearest.y()),
                    point.heading());
            if (collider.isFree(points.get(i - 1), moved) && collider.isFree(moved, points.get(i + 1))) {
                points.set(i, moved);
            }
        }

        /** The nearest point of any obstacle within a range, or of those on the far side from another point. */
        private @Nullable Point nearest(Pose to, @Nullable Point awayFrom, double range) {
            Edges edges = collider.edgesNear(to.x(), to.y(), range);
            int nearest = edges.nearestTo(to.position(), awayFrom, range);
            return nearest < 0 ? null : edges.nearestPoint(nearest, to.position());
        }
    }
}
