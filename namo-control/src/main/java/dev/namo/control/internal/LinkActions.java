package dev.namo.control.internal;

import dev.namo.api.ActionSpace;
import dev.namo.api.Contact;
import dev.namo.api.Hold;
import dev.namo.api.Obstacle;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.geometry.forwarding.ForwardingActionSpace;
import java.util.List;

/**
 * A dragging action space for a robot that is told only which object to hold. Its link takes the point nearest to its
 * centre, which is not the hold's own contact if it stands with a corner first.
 */
public final class LinkActions extends ForwardingActionSpace {
    private LinkActions(ActionSpace actions) {
        super(actions);
    }
    /** A problem with such holds, if its robot drags. */
    public static Problem in(Problem problem) {
        return problem.actions().contact() == Contact.DRAG
                ? problem.toBuilder()
                        .actions(new LinkActions(problem.actions()))
                        .build()
                : problem;
    }

    @Override
    public List<Hold> holds(Robot robot, Obstacle obstacle, double step) {
        return super.holds(robot, obstacle, step).stream()
                .map(hold -> Hold.of(
                        hold.robot(),
                        Handholds.onOutline(obstacle.shape(), hold.robot().position())))
                .toList();
    }
}
