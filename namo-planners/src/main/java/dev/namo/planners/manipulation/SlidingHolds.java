package dev.namo.planners.manipulation;

import dev.namo.api.ActionSpace;
import dev.namo.api.Contact;
import dev.namo.api.Hold;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Pair;
import dev.namo.geometry.collision.Touch;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds between those that a {@linkplain ActionSpace#isContinuous continuous} action space lists. */
final class SlidingHolds {
    private static final double ON_THE_EDGE = 1e-6;

    private SlidingHolds() {}

    /** The face of an outline that a hold touches: its start, with the heading along it, and its length. */
    private record Face(Pose start, double length) {
        boolean isInside(double along) {
            return along > ON_THE_EDGE && along < length - ON_THE_EDGE;
        }
    }

    /** The hold some metres further round an obstacle on the same face, if the robot fits there. */
    static Optional<Hold> slid(Problem problem, Obstacle obstacle, Hold hold, double metres) {
        boolean slides = problem.actions().isContinuous()
                && problem.actions().contact() != Contact.DRAG
                && obstacle.contactPoints().isEmpty();
        Face face = slides ? faceOf(obstacle, hold) : null;
        if (face == null) {
            return Optional.empty();
        }
        Point contact = hold.contacts().get(0);
        Point shift = Pose.of(0, 0, face.start().heading()).toWorld(Point.of(metres, 0));
        Pose before = hold.robot();
        Pose after = Pose.of(before.x() + shift.x(), before.y() + shift.y(), before.heading());
        if (!face.isInside(face.start().toLocal(contact).x() + metres)
                || !keepsItsGap(problem.robot(), obstacle, before, after)) {
            return Optional.empty();
        }
        return Optional.of(Hold.of(after, Point.of(contact.x() + shift.x(), contact.y() + shift.y())));
    }

    /** How far along a hold's face a pose of the robot lies from that hold, or 0 if it is on no face. */
    static double offsetOf(Obstacle obstacle, Hold hold, Pose stance) {
        Face face = faceOf(obstacle, hold);
        return face == null
                ? 0
                : face.start().toLocal(stance).x()
                        - face.start().toLocal(hold.robot()).x();
    }

    private static @Nullable Face faceOf(Obstacle obstacle, Hold hold) {
        if (hold.contacts().size() != 1) {
            return null;
        }
        List<Point> outline = obstacle.shape().outline();
        for (int i = 0; i < outline.size(); i++) {
            Point from = outline.get(i);
            Point to = outline.get((i + 1) % outline.size());
            Face face = new Face(Pose.of(from.x(), from.y(), from.bearingTo(to)), from.distanceTo(to));
            Point contact = face.start().toLocal(hold.contacts().get(0));
            if (Math.abs(contact.y()) < ON_THE_EDGE && face.isInside(contact.x())) {
                return face;
            }
        }
        return null;
    }

    /**
     * Unless a disc holds a convex object, another part of an outline may come nearer, or the nearest may fall away.
     */
    private static boolean keepsItsGap(Robot robot, Obstacle obstacle, Pose before, Pose after) {
        Body holder = Body.of(robot, 0);
        Body held = Body.of(obstacle.shape(), 0);
        if (holder.isDisc() && held.isConvex()) {
            return true;
        }
        double gap = Touch.between(holder, before, held, Pose.ORIGIN).gap();
        if (Math.abs(Touch.between(holder, after, held, Pose.ORIGIN).gap() - gap) >= ON_THE_EDGE) {
            return false;
        }
        return (holder.isConvex() && held.isConvex())
                || !new Pair().meet(holder, held, after.inverse(), after.inverse(), gap / 2);
    }
}
