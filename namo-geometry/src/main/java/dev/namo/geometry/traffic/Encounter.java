package dev.namo.geometry.traffic;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Pair;
import dev.namo.geometry.collision.Planar;

/**
 * Finds, in continuous time, when two bodies first come too near. It follows one in the other's frame. That way is
 * straight unless one turns, and else within a known distance of its chord; the time is halved for as long as the chord
 * leaves a doubt. One thread uses it.
 */
public final class Encounter {
    /** Halving stops when the bodies go less far than this, in metres, which is well within a touch. */
    private static final double SHORTEST = Collider.SEARCH_OVERLAP;

    /** Bodies that start in an overlap are looked at this often, in metres, to see whether they have parted. */
    private static final double OVERLAP_PIECE = 0.02;

    private final Pair pair = new Pair();

    /**
     * The first time at which the bodies on two legs of the same times overlap, or with {@code gaps} do not keep
     * theirs; else NaN.
     */
    public double first(TimedTrack a, TimedTrack b, boolean gaps) {
        return first(a, b, gaps, 0);
    }

    private double first(TimedTrack a, TimedTrack b, boolean gaps, double depth) {
        Body still = depth == 0 ? a.actor().body() : a.actor().body().thinner(depth);
        return first(still, a, b, gaps);
    }

    private double first(Body still, TimedTrack a, TimedTrack b, boolean gaps) {
        if (!mayMeet(a, b)) {
            return Double.NaN;
        }
        double shift = a.shift() + b.shift();
        double apart = a.track().from().distanceTo(b.track().from());
        double gap = gaps ? Math.max(a.gap(), b.gap()) : 0;
        // A curve is within an eighth of its largest second derivative of its chord.
        double bend = (a.swerve() + b.swerve() + a.turn() * (2 * shift + a.turn() * (apart + shift))) / 8;
        Pose from = seenFrom(a, a.track().from(), b.track().from());
        Pose to = seenFrom(a, a.track().to(), b.track().to());
        boolean clearTurn = a.turn() + b.turn() < Math.PI / 2;
        if (clearTurn && !pair.meet(still, b.actor().body(), from, to, gap + bend)) {
            return Double.NaN;
        }
        double half = (a.start() + a.end()) / 2;
        if (a.travel() + b.travel() < SHORTEST || half == a.start() || half == a.end()) {
            return a.start();
        }
        double early = first(still, a.part(a.start(), half), b.part(a.start(), half), gaps);
        return Double.isNaN(early) ? first(still, a.part(half, a.end()), b.part(half, a.end()), gaps) : early;
    }

    /** The same for bodies that overlap at first, and may go on doing so by some depth until they part. */
    public double firstBeyond(TimedTrack a, TimedTrack b, double depth) {
        int pieces = 1 + (int) ((a.travel() + b.travel()) / OVERLAP_PIECE);
        for (int i = 0; i < pieces; i++) {
            double start = a.start() + (a.end() - a.start()) * i / pieces;
            double end = a.start() + (a.end() - a.start()) * (i + 1) / pieces;
            if (!overlapAt(a, b, start)) {
                return first(a.part(start, a.end()), b.part(start, a.end()), true);
            }
            double time = first(a.part(start, end), b.part(start, end), false, depth);
            if (!Double.isNaN(time)) {
                return time;
            }
        }
        return Double.NaN;
    }

    /** Whether the bodies on two legs overlap at a time within both. */
    public boolean overlapAt(TimedTrack a, TimedTrack b, double time) {
        return overlapAt(a, b, time, 0);
    }

    /** Whether they then overlap by more than a depth. */
    public boolean overlapAt(TimedTrack a, TimedTrack b, double time, double depth) {
        return !Double.isNaN(first(a.part(time, time), b.part(time, time), false, depth));
    }

    /** Whether the bodies on two legs are near enough to be worth a closer look. */
    public static boolean mayMeet(TimedTrack a, TimedTrack b) {
        return a.track().from().distanceTo(b.track().from())
                <= a.shift()
                        + b.shift()
                        + reach(a)
                        + reach(b)
                        + Math.max(a.actor().gap(), b.actor().gap());
    }

    /** The same between two times within both legs. It is much tighter for bodies that nobody carries. */
    public static boolean mayMeet(TimedTrack a, TimedTrack b, double start, double end) {
        if (!a.isStraight() || !b.isStraight()) {
            return mayMeet(a, b);
        }
        double apart = reach(a) + reach(b) + Math.max(a.actor().gap(), b.actor().gap());
        double nearest = Planar.distanceSquared(
                a.x(start) - b.x(start), a.y(start) - b.y(start), a.x(end) - b.x(end), a.y(end) - b.y(end), 0, 0);
        return nearest <= apart * apart;
    }

    static double reach(TimedTrack leg) {
        return leg.actor().body().outerRadius();
    }

    private static Pose seenFrom(TimedTrack leg, Pose own, Pose other) {
        return (leg.actor().body().isDisc() ? own.withHeading(0) : own).toLocal(other);
    }
}
