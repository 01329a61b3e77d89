package dev.namo.geometry.collision;

import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.internal.Tolerances;

/**
 * The path of a body between two poses of a plan: the robot moves linearly and turns the short way, and the body's pose
 * in the robot's frame changes linearly. For the robot itself that pose is the origin.
 *
 * @param from the body's first pose in the world, which follows from the others
 * @param to its last
 */
public record Track(Pose robotFrom, Pose robotTo, Pose heldFrom, Pose heldTo, Pose from, Pose to) {
    /** A chord that is more askew than this to the mean of its headings is no arc's. */
    public static final double ASKEW = Tolerances.ANGLE / 2;

    /** The most that a valid plan turns along one chord. */
    private static final double LONGEST_ARC = Tolerances.CHORD_TURN + Tolerances.ANGLE;

    /** The path of a body whose poses are known only in the robot's frame. */
    public Track(Pose robotFrom, Pose robotTo, Pose heldFrom, Pose heldTo) {
        this(robotFrom, robotTo, heldFrom, heldTo, robotFrom.toWorld(heldFrom), robotTo.toWorld(heldTo));
    }

    /** The path of a body whose poses are known only in the world. */
    public static Track carried(Pose robotFrom, Pose robotTo, Pose from, Pose to) {
        return new Track(robotFrom, robotTo, robotFrom.toLocal(from), robotTo.toLocal(to), from, to);
    }

    /** The path of a body that moves linearly itself. */
    public static Track linear(Pose from, Pose to) {
        return new Track(from, to, Pose.ORIGIN, Pose.ORIGIN, from, to);
    }

    /** The body's pose a fraction of the way along. */
    public Pose at(double fraction) {
        return robotFrom.toward(robotTo, fraction).toWorld(heldFrom.toward(heldTo, fraction));
    }

    /** The part of this between two fractions of it. */
    public Track part(double first, double last) {
        return new Track(
                robotFrom.toward(robotTo, first),
                robotFrom.toward(robotTo, last),
                heldFrom.toward(heldTo, first),
                heldFrom.toward(heldTo, last));
    }

    /**
     * How far from this track a body strays if the robot drives the arc through its two poses. It is 0 if the robot's
     * move is no chord of an arc along its heading.
     */
    double bulge() {
        double turn = Math.abs(robotFrom.turnTo(robotTo));
        double length = turn == 0 ? 0 : robotFrom.distanceTo(robotTo);
        if (length == 0 || turn > LONGEST_ARC) {
            return 0;
        }
        double askew = PortableMath.remainder(
                robotFrom.bearingTo(robotTo) - robotFrom.heading() - robotFrom.turnTo(robotTo) / 2, Math.PI);
        // A little more than the sagitta, since the two paths also differ in pace.
        return Math.abs(askew) > ASKEW ? 0 : length * turn / 7.5;
    }

    /** The chord between two fractions of the arc on which the robot turns and advances evenly. */
    public Track partOfArc(double first, double last) {
        return new Track(
                onArc(robotFrom, robotTo, first),
                onArc(robotFrom, robotTo, last),
                heldFrom.toward(heldTo, first),
                heldFrom.toward(heldTo, last));
    }

    /** The pose a fraction of the way along that arc between two poses. */
    public static Pose onArc(Pose from, Pose to, double fraction) {
        double turn = from.turnTo(to);
        if (Math.abs(turn) < 1e-6) {
            return from.toward(to, fraction);
        }
        double reach = from.distanceTo(to) * PortableMath.sin(fraction * turn / 2) / PortableMath.sin(turn / 2);
        double direction = from.bearingTo(to) + (fraction - 1) * turn / 2;
        return Pose.of(
                from.x() + reach * PortableMath.cos(direction),
                from.y() + reach * PortableMath.sin(direction),
                Pose.wrap(from.heading() + fraction * turn));
    }

    /**
     * A bound on how far, over the whole track, a point's path strays from its chord: that of a point of the body in
     * the world, and that of a point of the world in the body's frame. Over a part f of the track it strays f² times
     * this.
     *
     * @param range the largest distance of the points that matter from the body's origin
     */
    double bend(double range) {
        double robotTurn = Math.abs(robotFrom.turnTo(robotTo));
        double turn = Math.abs(robotFrom.turnTo(robotTo) + heldFrom.turnTo(heldTo));
        if (robotTurn == 0 && turn == 0) {
            return 0;
        }
        double arm = Math.max(Pose.ORIGIN.distanceTo(heldFrom), Pose.ORIGIN.distanceTo(heldTo));
        double slide = heldFrom.distanceTo(heldTo);
        double speed = robotFrom.distanceTo(robotTo) + robotTurn * arm + slide;
        double acceleration = robotTurn * (robotTurn * arm + 2 * slide);
        // A curve is within an eighth of its largest second derivative of its chord.
        return (acceleration + turn * (2 * speed + turn * (range + speed))) / 8;
    }
}
