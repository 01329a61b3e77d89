package dev.namo.geometry.action;

import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Pair;
import dev.namo.geometry.collision.Touch;
import java.util.ArrayList;
import java.util.List;

/** The motions of a point contact: the robot takes a step, and the object follows as {@link SpringContact} says. */
final class Dragging {
    /** A step that hardly moves the object still costs this part of dragging it, or the search would dance round it. */
    private static final double LEAST_COST = 0.5;

    /** The poses of a motion at which the hold's angle is looked at. */
    private static final int SAMPLES = 16;

    private Dragging() {}

    static List<Motion> motions(HoldFrame frame) {
        List<Pose> moves = new ArrayList<>();
        Robot robot = frame.robot();
        if (frame.isHolonomic()) {
            for (int eighth = 0; eighth < 8; eighth++) {
                moves.add(frame.stepToward(eighth * Math.PI / 4));
            }
        } else {
            moves.addAll(frame.translations());
            moves.addAll(frame.turnsAboutTheAxle(frame.turnThatMoves(2 * robot.radius())));
        }
        Body robotBody = Body.of(robot, 0);
        Body objectBody = Body.of(frame.obstacle().shape(), 0);
        Pair pair = new Pair();
        double leastCost = LEAST_COST * frame.obstacle().viscousFriction() * SpringContact.SPEED * frame.step();
        List<Motion> motions = new ArrayList<>();
        for (Pose move : moves) {
            SpringContact contact = new SpringContact(frame);
            Pose held = move.toLocal(contact.follow(move));
            Touch touch = Touch.between(robotBody, Pose.ORIGIN, objectBody, held);
            if (touch.gap() < robot.reach()
                    && keepsHoldAngle(frame, robotBody, objectBody, held)
                    && !pair.meet(robotBody, objectBody, frame.held(), held, Stances.leastGap(robot))) {
                Hold after = new Hold(held.inverse(), frame.hold().contacts());
                motions.add(new Motion(move, after, Math.max(leastCost, contact.work())));
            }
        }
        return motions;
    }

    /** The nearest points wander as the object swings, and a timed plan has poses all along the motion. */
    private static boolean keepsHoldAngle(HoldFrame frame, Body robot, Body object, Pose after) {
        double most = frame.robot().holdAngle();
        if (most >= Math.PI) {
            return true;
        }
        for (int i = SAMPLES; i > 0; i--) {
            Pose held = frame.held().toward(after, (double) i / SAMPLES);
            if (Touch.between(robot, Pose.ORIGIN, object, held).holdAngle() > most) {
                return false;
            }
        }
        return true;
    }
}
