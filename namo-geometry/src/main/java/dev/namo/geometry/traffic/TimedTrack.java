package dev.namo.geometry.traffic;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.SweptOutline;
import dev.namo.geometry.collision.Track;
import java.util.ArrayList;
import java.util.List;

/**
 * A <i>leg</i>: one body's even motion along a track between two times, or its rest.
 *
 * @param end infinity for a rest that never ends
 */
public record TimedTrack(Actor actor, Track track, double start, double end) {
    /** A piece turns by at most this many radians, which keeps its outline within a few hundredths of its size. */
    private static final double PIECE_TURN = 0.25;

    /** A piece is at most this many of its robot's radii long. Longer ones are fewer, but keep robots further apart. */
    private static final double PIECE_IN_RADII = 1.6;

    /**
     * A body in its role: a robot, an object that a robot moves, or an object at rest.
     *
     * @param robot the index of the robot or of the one that moves the object, or -1
     * @param movable the object's index, or -1
     * @param rules the collider of that robot, or of any
     * @param gap the clearance or the load clearance
     */
    public record Actor(int robot, int movable, Body body, Collider rules, double gap, double radius) {}

    /** Whether the body is a robot. */
    public boolean isRobot() {
        return actor.movable < 0;
    }

    /** The gap that the body is asked to keep on this leg. */
    public double gap() {
        return actor.gap > 0 && isRobot() && actor.rules.isLeavingStart(track.from(), track.to()) ? 0 : actor.gap;
    }

    /** A bound on how far any point of the body goes. */
    public double travel() {
        return shift() + actor.body.extent() * turn();
    }

    /** Whether the body's origin goes evenly along a line, as that of one which nobody carries does. */
    boolean isStraight() {
        return isRobot() || actor.robot < 0;
    }

    /** Where the origin is at a time, on a straight leg. */
    double x(double time) {
        return track.from().x() + share(time) * (track.to().x() - track.from().x());
    }

    double y(double time) {
        return track.from().y() + share(time) * (track.to().y() - track.from().y());
    }

    private double share(double time) {
        return end > start && Double.isFinite(end) ? (time - start) / (end - start) : 0;
    }

    /** A bound on how far the body's origin goes. */
    double shift() {
        if (isStraight()) {
            return track.from().distanceTo(track.to());
        }
        return track.robotFrom().distanceTo(track.robotTo())
                + robotTurn() * arm()
                + track.heldFrom().distanceTo(track.heldTo());
    }

    /** A bound on the second derivative of the origin's way, over the whole leg. */
    double swerve() {
        return robotTurn() * (robotTurn() * arm() + 2 * track.heldFrom().distanceTo(track.heldTo()));
    }

    /** How far the body turns, which for a disc is not at all. */
    double turn() {
        return actor.body.isDisc() ? 0 : robotTurn() + Math.abs(track.heldFrom().turnTo(track.heldTo()));
    }

    private double robotTurn() {
        return Math.abs(track.robotFrom().turnTo(track.robotTo()));
    }

    private double arm() {
        return Math.max(Pose.ORIGIN.distanceTo(track.heldFrom()), Pose.ORIGIN.distanceTo(track.heldTo()));
    }

    /** The part between two times within it. */
    public TimedTrack part(double from, double until) {
        boolean same = Double.isInfinite(end) || end == start || (from == start && until == end);
        return new TimedTrack(
                actor,
                same ? track : track.part((from - start) / (end - start), (until - start) / (end - start)),
                from,
                until);
    }

    /** The leg in pieces so short that the floor which each covers can stand for it. */
    public List<TimedTrack> pieces() {
        double longest = PIECE_IN_RADII * actor.radius;
        if (isRobot() && gap() > 0 && actor.rules.isLeavingStart(track.from(), track.from())) {
            // The clearance is asked only from part of the way on.
            longest = Math.min(longest, Math.max(gap() / 2, travel() / 64));
        }
        int count = (int) Math.ceil(Math.max(travel() / longest, turn() / PIECE_TURN));
        if (count <= 1) {
            return List.of(this);
        }
        List<TimedTrack> pieces = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            pieces.add(part(
                    start + (end - start) * i / count, i + 1 == count ? end : start + (end - start) * (i + 1) / count));
        }
        return pieces;
    }

    /** The floor that it covers, if it is short. */
    public SweptOutline outline() {
        return new SweptOutline(actor.body, track);
    }
}
