package dev.namo.planners.team.internal;

import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.traffic.Encounter;
import dev.namo.geometry.traffic.TimedTrack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Says when one robot may start a motion, among the walls, the furniture and the traffic. */
final class Conflicts {
    /** Two bodies use one place at least this many seconds apart, so that rounding cannot change their order. */
    static final double HEADWAY = 1e-3;

    private final Traffic traffic;
    private final int robot;
    private final Robot limits;
    private final Collider collider;
    private final RobotTimeline.Stop from;
    private final List<Step.Move> next;
    private final double margin;
    private final IntPredicate ignored;

    /**
     * The conflicts of a robot from a stop on.
     *
     * @param next the objects that it is on its way to move
     * @param margin a gap to keep from other robots on top of what is asked
     * @param ignored the robots whose last rests are no obstacle
     */
    Conflicts(
            Traffic traffic,
            int robot,
            RobotTimeline.Stop from,
            List<Step.Move> next,
            double margin,
            IntPredicate ignored) {
        this.ignored = ignored;
        this.traffic = traffic;
        this.robot = robot;
        this.from = from;
        this.next = next;
        this.margin = margin;
        limits = traffic.team.members().get(robot).robot();
        collider = traffic.bodies.collider(robot);
        next.forEach(move -> traffic.atHandFrom(move.id()));
    }

    /** The seconds that a robot takes at full speed from a motion's start to each of its poses. */
    static double[] offsets(Robot robot, Step motion) {
        List<Pose> poses = motion.robot();
        double[] offsets = new double[poses.size()];
        for (int i = 1; i < offsets.length; i++) {
            offsets[i] = offsets[i - 1]
                    + Math.max(
                            poses.get(i - 1).distanceTo(poses.get(i)) / robot.speed(),
                            Math.abs(poses.get(i - 1).turnTo(poses.get(i))) / robot.turnRate());
        }
        return offsets;
    }

    /**
     * The times from one on at which a motion may start at full speed, or one of a single pose be held: the ends of
     * intervals, in order.
     */
    double[] safeTimes(Step motion, double[] offsets, double since) {
        List<double[]> taken = new ArrayList<>();
        motion.moved().forEach(move -> add(taken, 0, traffic.atHandFrom(move.id())));
        waiveClearanceOfBareBumper(motion);
        for (int i = Math.min(1, offsets.length - 1); i < offsets.length; i++) {
            int before = Math.max(0, i - 1);
            for (TimedTrack leg : traffic.bodies.legs(robot, motion, before, i, offsets[before], offsets[i])) {
                if (hits(leg)) {
                    return new double[0];
                }
                for (TimedTrack piece : leg.pieces()) {
                    for (TimedTrack other : traffic.table.meeting(piece, margin, since)) {
                        if (isInTheWay(other, piece, motion)) {
                            add(taken, other.start() - piece.end() - HEADWAY, other.end() - piece.start() + HEADWAY);
                        }
                    }
                }
            }
        }
        return freeIntervals(taken, since);
    }

    /** Adds an interval to some that are apart and in order. */
    private static void add(List<double[]> taken, double start, double end) {
        int at = taken.size();
        while (at > 0 && taken.get(at - 1)[1] >= start) {
            at--;
        }
        if (at == taken.size() || taken.get(at)[0] > end) {
            taken.add(at, new double[] {start, end});
            return;
        }
        double[] merged = taken.get(at);
        merged[0] = Math.min(merged[0], start);
        merged[1] = Math.max(merged[1], end);
        while (at + 1 < taken.size() && taken.get(at + 1)[0] <= merged[1]) {
            merged[1] = Math.max(merged[1], taken.remove(at + 1)[1]);
        }
    }

    /** A bare bumper needs no clearance from what it moves, nor on the walks before and after. */
    private void waiveClearanceOfBareBumper(Step motion) {
        collider.inHand().clear();
        if (limits.reach() <= limits.clearance()) {
            Stream.concat(next.stream(), motion.isWalk() ? from.released().stream() : Stream.empty())
                    .forEach(move -> collider.inHand().add(traffic.bodies.indexOf(move.id())));
        }
    }

    private boolean hits(TimedTrack leg) {
        Track track = leg.track();
        if (leg.isRobot()) {
            return !collider.isFree(track.from(), track.to());
        }
        return collider.objectHit(leg.actor().movable(), track, null) != Collider.NOTHING;
    }

    /**
     * The table errs on the safe side, so an object at rest is put to the collider, which knows what the problem
     * excuses.
     */
    private boolean isInTheWay(TimedTrack other, TimedTrack piece, Step motion) {
        if (other.actor().robot() >= 0) {
            boolean isIgnoredRest =
                    Double.isInfinite(other.end()) && ignored.test(other.actor().robot());
            return !isIgnoredRest && !isLeaving(other, piece);
        }
        int movable = other.actor().movable();
        for (Step.Move move : motion.moved()) {
            if (traffic.bodies.indexOf(move.id()) == movable) {
                return false;
            }
        }
        collider.layout().place(movable, other.track().from());
        boolean hits = hits(piece);
        collider.layout().lift(movable);
        return hits;
    }

    /** Whether a piece leads out of an overlap with a robot that has not moved yet, and makes it no deeper. */
    private boolean isLeaving(TimedTrack other, TimedTrack piece) {
        if (other.start() > 0 || from.time() > 0 || !other.isRobot() || !piece.isRobot() || other.travel() > 0) {
            return false;
        }
        Pose theirs = other.track().from();
        TimedTrack still = other.part(0, 0);
        Encounter encounter = new Encounter();
        return encounter.overlapAt(still, traffic.bodies.robotAtRest(robot, from.pose(), 0, 0), 0)
                && piece.track().from().distanceTo(from.pose()) <= limits.radius() / 2
                && piece.track().from().toward(piece.track().to(), 1e-3).distanceTo(theirs)
                        >= piece.track().from().distanceTo(theirs)
                && Double.isNaN(encounter.firstBeyond(
                        new TimedTrack(other.actor(), other.track(), piece.start(), piece.end()),
                        piece,
                        traffic.team.shared().overlap()));
    }

    private static double[] freeIntervals(List<double[]> taken, double since) {
        double[] safe = new double[2 * taken.size() + 2];
        int count = 0;
        double free = since;
        for (double[] interval : taken) {
            if (interval[0] > free) {
                safe[count++] = free;
                safe[count++] = interval[0];
            }
            free = Math.max(free, interval[1]);
        }
        if (Double.isFinite(free)) {
            safe[count++] = free;
            safe[count++] = Double.POSITIVE_INFINITY;
        }
        return Arrays.copyOf(safe, count);
    }
}
