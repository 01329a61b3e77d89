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

    static List<Motion> motions(Holding holding) {
        List<Pose> moves = new ArrayList<>();
        Robot robot = holding.robot();
        if (holding.isHolonomic()) {
            for (int eighth = 0; eighth < 8; eighth++) {
                moves.add(holding.stepToward(eighth * Math.PI / 4));
            }
        } else {
            moves.addAll(holding.translations());
            moves.addAll(holding.axleTurns(holding.turnFor(2 * robot.radius())));
        }
        Body robotBody = Body.of(robot, 0);
        Body objectBody = Body.of(holding.obstacle().shape(), 0);
        Pair pair = new Pair();
        double floor = LEAST_COST * holding.obstacle().viscousFriction() * SpringContact.SPEED * holding.step();
        List<Motion> motions = new ArrayList<>();
        for (Pose move : moves) {
            SpringContact contact = new SpringContact(holding);
            Pose held = move.toLocal(contact.follow(move));
            Touch touch = Touch.between(robotBody, Pose.ORIGIN, objectBody, held);
            if (touch.gap() < robot.reach()
                    && keepsHoldAngle(holding, robotBody, objectBody, held)
                    && !pair.meet(robotBody, objectBody, holding.held(), held, Stances.leastGap(robot))) {
                Hold after = new Hold(held.inverse(), holding.hold().contacts());
                motions.add(new Motion(move, after, Math.max(floor, contact.work())));
            }
        }
        return motions;
    }

    /** The nearest points wander as the object swings, and a timed plan has poses all along the motion. */
    private static boolean keepsHoldAngle(Holding holding, Body robot, Body object, Pose after) {
        double most = holding.robot().holdAngle();
        for (int i = SAMPLES; i > 0 && most < Math.PI; i--) {
            Pose held = holding.held().toward(after, (double) i / SAMPLES);
            if (Touch.between(robot, Pose.ORIGIN, object, held).holdAngle() > most) {
                return false;
            }
        }
        return true;
    }
}
