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

    private Pushing() {}

    static List<Pose> straight(Holding holding) {
        Pose move = holding.stepToward(holding.isHolonomic() ? holding.normal() : 0);
        return isInCone(holding, move) ? List.of(move) : List.of();
    }

    /** Straight and slanted pushes, and the arcs that are stable on a contact as wide as the robot's radius. */
    static List<Pose> inCone(Holding holding) {
        return moves(holding, false);
    }

    /** The pushes that are stable on the contact that the two outlines really have. */
    static List<Pose> stable(Holding holding) {
        return moves(holding, true);
    }

    private static List<Pose> moves(Holding holding, boolean stably) {
        List<Pose> moves = new ArrayList<>(straight(holding));
        double slant = Math.min(Math.PI / 4, (stably ? RELIED_ON : 0.9) * cone(holding));
        for (int side = -1; side <= 1 && slant > MARGIN; side += 2) {
            Pose aslant = holding.stepToward(holding.normal() + side * slant);
            if (holding.isHolonomic() && isInCone(holding, aslant)) {
                moves.add(aslant);
            }
            // A holonomic robot can turn about a point abreast of the object. A differential one must use its axle.
            if (holding.isHolonomic()) {
                double abreast = Pose.of(0, 0, holding.normal())
                        .toLocal(holding.centre())
                        .x();
                tightestArc(holding, abreast, side, stably).ifPresent(moves::add);
            }
            // Fine searches give the holonomic robot those arcs too, so that the freer drive never loses a plan.
            if (!holding.isHolonomic() || holding.step() < holding.robot().radius() / 2) {
                tightestArc(holding, 0, side, stably).ifPresent(moves::add);
            }
        }
        if (stably) {
            moves.removeIf(move -> !isStable(holding, move));
        }
        return moves;
    }

    private static Optional<Pose> tightestArc(Holding holding, double abreast, int side, boolean stably) {
        Pose ahead = Pose.of(0, 0, holding.isHolonomic() ? holding.normal() : 0);
        for (double radii : ARCS) {
            double radius = Math.max(
                    holding.robot().turningRadius(), radii * holding.robot().radius());
            Point centre = ahead.toWorld(Point.of(abreast, side * radius));
            Pose move = Holding.turnAbout(centre, side * Math.min(holding.largestTurn(), holding.step() / radius));
            if (isInCone(holding, move)
                    && (stably ? isStable(holding, move) : isStableOnABumper(holding, centre, side))) {
                return Optional.of(move);
            }
        }
        return Optional.empty();
    }

    private static boolean isInCone(Holding holding, Pose move) {
        return holding.touch().pushAngle(move) <= Math.max(MARGIN, cone(holding) - MARGIN);
    }

    private static boolean isStable(Holding holding, Pose move) {
        Touch inner = holding.touch().narrowed(RELIED_ON);
        Shape shape = holding.obstacle().shape();
        Pose end = move.toWorld(holding.held());
        double slant = Math.max(holding.touch().pushAngle(move), inner.forceAngle(shape, holding.held(), end));
        return inner.forceOffset(shape, holding.held(), end) <= FORCE_OFFSET
                && slant <= RELIED_ON * cone(holding) + MARGIN;
    }

    private static boolean isStableOnABumper(Holding holding, Point pivot, int turn) {
        Point contact = holding.held().toWorld(holding.hold().contacts().get(0));
        Pose face = Pose.of(contact.x(), contact.y(), holding.normal());
        Point centroid = face.toLocal(holding.centre());
        Point about = face.toLocal(pivot);
        double forward = turn * (about.y() - centroid.y());
        double sideways = turn * (centroid.x() - about.x());
        // A centroid that only spins, or goes sideways, needs a force that no push can give.
        if (forward < MARGIN || Math.abs(PortableMath.atan2(sideways, forward)) > cone(holding)) {
            return false;
        }
        double moment = turn * PortableMath.pow(holding.obstacle().shape().radiusOfGyration(), 2);
        double through = centroid.y() - (centroid.x() * sideways + moment) / forward;
        Point needed = holding.held().toLocal(face.toWorld(Point.of(0, through)));
        double[] outline = Planar.flatten(holding.obstacle().shape().outline());
        return Math.abs(through) <= holding.robot().radius() / 2
                && Planar.distance(outline, needed.x(), needed.y()) < MARGIN;
    }

    private static double cone(Holding holding) {
        return PortableMath.atan(holding.robot().friction());
    }
}
