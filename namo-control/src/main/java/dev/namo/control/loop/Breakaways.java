package dev.namo.control.loop;

import dev.namo.api.Budget;
import dev.namo.api.Contact;
import dev.namo.api.Meter;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.control.internal.Breakaway;
import dev.namo.control.internal.SafetyMargin;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Draws an object clear of what it stands against before the plan moves it on. A plan asks no more clearance of a load
 * than it starts with, and so may slide it along a wall. The plan that is made afterwards keeps the margin.
 */
final class Breakaways {
    /** The gaps that are tried for a dragged object, in margins. It will swing, so it gets more where there is room. */
    private static final double[] DRAG_GAPS = {2, 1.4, 1, 0.6};

    /** The shares of the margin that the robot keeps meanwhile. It needs room to turn, and is steered more surely. */
    private static final double[] ROBOT_SHARES = {1, 0.4};

    private static final double[] WHOLE = {1};

    /** An object whose friction is far off centre turns as it is towed, and gains less than was planned. */
    private static final int MOST_TOWS = 2;

    private final Tuning tuning;
    private final Margins margins;
    private final Map<String, Integer> tries = new HashMap<>();

    Breakaways(Tuning tuning, Margins margins) {
        this.tuning = tuning;
        this.margins = margins;
    }

    /** The move to make before another, if its object is in hands and lacks room, unless that has failed. */
    Optional<PlannedMove> before(PlannedMove next, Problem now) {
        double margin = Math.min(tuning.margin(), SafetyMargin.most(now.robot()));
        boolean drags = now.actions().contact() == Contact.DRAG;
        if (now.actions().contact() == Contact.PUSH
                || margin <= 0
                || next.step().moved().size() > 1
                || tries.merge(next.id(), 1, Integer::sum) > (drags ? MOST_TOWS : 1)) {
            return Optional.empty();
        }
        Meter meter = Budget.unlimited().start();
        SafetyMargin room = SafetyMargin.of(now, margin, tuning.noise(), meter);
        double wanted = drags ? DRAG_GAPS[1] * margin : margin;
        double has = SafetyMargin.of(now, wanted, tuning.noise(), meter).pad(next.id());
        Problem planned = margins.forPlanning(now, 0);
        for (double share : drags ? ROBOT_SHARES : WHOLE) {
            SafetyMargin padding = new SafetyMargin(share * margin, room.pads());
            for (double times : drags ? DRAG_GAPS : WHOLE) {
                double gap = times * margin;
                Optional<Step> step = has < Math.min(gap, wanted)
                        ? new Breakaway(now, next.id(), padding, gap, meter)
                                .near(next.step().start())
                                .findFirst()
                        : Optional.empty();
                if (step.isPresent()) {
                    return Optional.of(PlannedMove.breakaway(planned, step.get()));
                }
            }
        }
        return Optional.empty();
    }

    /** Has an object met as if for the first time, after a move that did not go as planned. */
    void allowAgain(String id) {
        tries.remove(id);
    }
}
