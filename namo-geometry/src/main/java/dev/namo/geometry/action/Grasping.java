package dev.namo.geometry.action;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import java.util.ArrayList;
import java.util.List;

/** The moves of a rigid grasp. */
final class Grasping {
    private Grasping() {}

    /** The drive's straight steps, and a turn each way that moves the object about as far as a step does. */
    static List<Pose> moves(HoldFrame frame) {
        List<Pose> moves = new ArrayList<>(frame.translations());
        double gyration = frame.obstacle().shape().radiusOfGyration();
        if (frame.isHolonomic()) {
            double turn = frame.turnThatMoves(1.5 * gyration);
            moves.add(HoldFrame.turnAbout(frame.centre(), turn));
            moves.add(HoldFrame.turnAbout(frame.centre(), -turn));
        } else {
            double arm = gyration + frame.centre().distanceTo(Point.of(0, 0));
            moves.addAll(frame.turnsAboutTheAxle(frame.turnThatMoves(0.75 * arm)));
        }
        return moves;
    }
}
