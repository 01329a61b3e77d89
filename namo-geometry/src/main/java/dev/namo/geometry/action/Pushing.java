package dev.namo.geometry.action;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.collision.Touch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The moves of a push, under which nothing but friction keeps the object on the robot.
 *
 * <p>A push is stable (Lynch and Mason, as 8.1.3 uses them) when the pusher can apply the force that the floor asks
 * for: its direction lies in the friction cone, and its line passes through the contact. With an ellipsoidal limit
 * surface that force is parallel to the centroid's velocity v, and its moment about the centroid is ρ²ω / |v| times its
 * size.
 */
final class Pushing {
    /** Moves keep this far inside the cone. */
    private static final double MARGIN = 1e-3;

    /** The radii of the arcs that are tried, in robot radii, tightest first. */
    private static final double[] ARCS = {2, 3, 4, 6, 9, 14, 20};

    /** How far from a point contact the force of a stable push may pass. The validator allows 2 cm. */
    private static final double FORCE_OFFSET = 1e-3;

    /** The share of a flat contact, and of the friction cone, that a stable push relies on. */
    private static final double RELIED_ON = 0.7;

    /** The share of the friction cone that a slanted push uses, unless it must be stable. */
    private static final double SLANT = 0.9;

    /** The contact on which a push must be stable. */
    private enum Support {
        /** A bumper as wide as the robot's radius is assumed, and straight pushes need not be stable at all. */
        ASSUMED_BUMPER,
        /** The contact that the two outlines really have. */
        TRUE_CONTACT
    }

    private Pushing() {}

    /** The push along the contact's normal, or for a differential drive straight ahead, if the cone allows it. */
    static List<Pose> straight(HoldFrame frame) {
        Pose move = frame.stepToward(forward(frame));
        return isInCone(frame, move) ? List.of(move) : List.of();
    }

    /** Straight and slanted pushes, and the arcs that are stable on a contact as wide as the robot's radius. */
    static List<Pose> inCone(HoldFrame frame) {
        return moves(frame, SLANT, Support.ASSUMED_BUMPER);
    }

    /** The pushes that are stable on the contact that the two outlines really have. */
    static List<Pose> stable(HoldFrame frame) {
        List<Pose> moves = moves(frame, RELIED_ON, Support.TRUE_CONTACT);
        moves.removeIf(move -> !isStable(frame, move));
        return moves;
    }

    private static double forward(HoldFrame frame) {
        return frame.isHolonomic() ? frame.normal() : 0;
    }

    /** The straight push, and to each side a slanted one and the tightest arcs. */
    private static List<Pose> moves(HoldFrame frame, double shareOfCone, Support support) {
        List<Pose> moves = new ArrayList<>(straight(frame));
        double slant = Math.min(Math.PI / 4, shareOfCone * cone(frame));
        if (slant <= MARGIN) {
            return moves;
        }
        for (int side = -1; side <= 1; side += 2) {
            if (frame.isHolonomic()) {
                Pose slanted = frame.stepToward(frame.normal() + side * slant);
                if (isInCone(frame, slanted)) {
                    moves.add(slanted);
                }
                // A holonomic robot can turn about a point abreast of the object's centre.
                double abreast =
                        Pose.of(0, 0, frame.normal()).toLocal(frame.centre()).x();
                tightestArc(frame, abreast, side, support).ifPresent(moves::add);
            }
            // A differential one must turn about its axle. Fine searches give the holonomic robot those arcs too, so
            // that the freer drive never loses a plan.
            if (!frame.isHolonomic() || frame.step() < frame.robot().radius() / 2) {
                tightestArc(frame, /* ahead= */ 0, side, support).ifPresent(moves::add);
            }
        }
        return moves;
    }

    /**
     * The tightest arc on which the object stays on the pusher.
     *
     * @param ahead how far in front of the robot the arc's centre lies
     * @param side 1 for an arc to the left, and -1 for one to the right
     */
    private static Optional<Pose> tightestArc(HoldFrame frame, double ahead, int side, Support support) {
        Pose forward = Pose.of(0, 0, forward(frame));
        for (double radii : ARCS) {
            double radius = Math.max(
                    frame.robot().turningRadius(), radii * frame.robot().radius());
            Point centre = forward.toWorld(Point.of(ahead, side * radius));
            Pose move = HoldFrame.turnAbout(centre, side * Math.min(frame.largestTurn(), frame.step() / radius));
            if (!isInCone(frame, move)) {
                continue;
            }
            if (support == Support.TRUE_CONTACT ? isStable(frame, move) : isStableOnABumper(frame, centre, side)) {
                return Optional.of(move);
            }
        }
        return Optional.empty();
    }

    private static boolean isInCone(HoldFrame frame, Pose move) {
        return frame.touch().pushAngle(move) <= Math.max(MARGIN, cone(frame) - MARGIN);
    }

    /** Whether the force passes through the inner part of the contact, and lies in the inner part of the cone. */
    private static boolean isStable(HoldFrame frame, Pose move) {
        Touch inner = frame.touch().narrowed(RELIED_ON);
        Shape shape = frame.obstacle().shape();
        Pose end = move.toWorld(frame.held());
        double slant = Math.max(frame.touch().pushAngle(move), inner.forceAngle(shape, frame.held(), end));
        return inner.forceOffset(shape, frame.held(), end) <= FORCE_OFFSET && slant <= RELIED_ON * cone(frame) + MARGIN;
    }

    /**
     * Whether the force for a turn about a pivot lies in the cone, and meets the object's face on the assumed bumper.
     */
    private static boolean isStableOnABumper(HoldFrame frame, Point pivot, int turn) {
        Point contact = frame.held().toWorld(frame.hold().contacts().get(0));
        Pose face = Pose.of(contact.x(), contact.y(), frame.normal());
        Point centroid = face.toLocal(frame.centre());
        Point about = face.toLocal(pivot);
        double forward = turn * (about.y() - centroid.y());
        double sideways = turn * (centroid.x() - about.x());
        // A centroid that only spins, or goes sideways, needs a force that no push can give.
        if (forward < MARGIN || Math.abs(PortableMath.atan2(sideways, forward)) > cone(frame)) {
            return false;
        }
        double moment = turn * PortableMath.pow(frame.obstacle().shape().radiusOfGyration(), 2);
        double forceOffset = centroid.y() - (centroid.x() * sideways + moment) / forward;
        Point needed = frame.held().toLocal(face.toWorld(Point.of(0, forceOffset)));
        double[] outline = Planar.flatten(frame.obstacle().shape().outline());
        return Math.abs(forceOffset) <= frame.robot().radius() / 2
                && Planar.distance(outline, needed.x(), needed.y()) < MARGIN;
    }

    /** The half angle of the friction cone. */
    private static double cone(HoldFrame frame) {
        return PortableMath.atan(frame.robot().friction());
    }
}
