package dev.namo.geometry.action;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import java.util.ArrayList;
import java.util.List;

/** The moves of a rigid grasp. */
final class Grasping {
    private Grasping() {}

    static List<Pose> moves(Holding holding) {
        List<Pose> moves = new ArrayList<>(holding.translations());
        double gyration = holding.obstacle().shape().radiusOfGyration();
        Point origin = Point.of(0, 0);
        Point centre = holding.isHolonomic() ? holding.centre() : origin;
        // Either way a turn costs about as much as a step.
        double turn = holding.turnFor(
                holding.isHolonomic()
                        ? 1.5 * gyration
                        : 0.75 * (gyration + holding.centre().distanceTo(origin)));
        moves.addAll(
                holding.isHolonomic()
                        ? List.of(Holding.turnAbout(centre, turn), Holding.turnAbout(centre, -turn))
                        : holding.axleTurns(turn));
        return moves;
    }
}
