package dev.namo.control.execution;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.control.Side;
import dev.namo.control.Vector3;
import dev.namo.control.internal.Handholds;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Takes hold of an object whose place is known only roughly (8.4.4.3). Each hand goes 5 cm above and 5 cm short of its
 * handhold, feels its way down until the palm meets the top, and then inward until the thumb meets the edge.
 */
final class GuardedGrasp {
    private static final double STAND_OFF = 0.05;
    private static final double INCREMENT = 0.002;
    private static final int MOST_INCREMENTS = 60;
    private static final double CONTACT_NEWTONS = 10;
    private static final Vector3 DOWN = new Vector3(0, 0, -1);

    private GuardedGrasp() {}

    /** Whether the hands of a robot that stands at a pose have found the object, and can close on it. */
    static boolean find(Hands hands, Pose robot, Obstacle object, double height) {
        Pose stance = object.pose().toLocal(robot);
        for (Map.Entry<Side, Point> hand : Handholds.on(object, stance).entrySet()) {
            double heading = Handholds.inward(object, hand.getValue()) - stance.heading();
            Vector3 inward = new Vector3(PortableMath.cos(heading), PortableMath.sin(heading), 0);
            Vector3 preshape = Vector3.above(stance.toLocal(hand.getValue()), height)
                    .minus(inward.plus(DOWN).times(STAND_OFF));
            if (feel(hands, hand.getKey(), preshape, DOWN)
                    .flatMap(onTop -> feel(hands, hand.getKey(), onTop, inward))
                    .isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Where a hand that moves in a direction first presses on something. */
    private static Optional<Vector3> feel(Hands hands, Side hand, Vector3 from, Vector3 direction) {
        for (int i = 0; i <= MOST_INCREMENTS; i++) {
            Vector3 place = from.plus(direction.times(i * INCREMENT));
            // One reading may be noise, so the hand stays for another.
            if (IntStream.range(0, 2)
                    .allMatch(reading -> hands.move(hand, place).dot(direction) >= CONTACT_NEWTONS)) {
                return Optional.of(place);
            }
        }
        return Optional.empty();
    }
}
