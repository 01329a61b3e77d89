package dev.namo.control.routing;

import dev.namo.api.Budget;
import dev.namo.api.Contact;
import dev.namo.api.Meter;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.control.internal.Breakaway;
import dev.namo.control.internal.SafetyMargin;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Draws an object clear of what it stands against before the plan moves it on. A plan asks no more clearance of a load
 * than it starts with, and so may slide it along a wall. The plan that is made afterwards keeps the margin.
 */
public final class Breakaways {
    /** The gaps that are tried for a dragged object, in margins. It will swing, so it gets more where there is room. */
    private static final double[] DRAG_GAPS = {2, 1.4, 1, 0.6};

    /** The shares of the margin that the robot keeps meanwhile. It needs room to turn, and is steered more surely. */
    private static final double[] ROBOT_SHARES = {1, 0.4};

    private static final double[] WHOLE = {1};

    /** An object whose friction is far off centre turns as it is towed, and gains less than was planned. */
    private static final int MOST_TOWS = 2;

    private final SearchSettings settings;
    private final Margins margins;
    private final Map<String, Integer> made = new HashMap<>();

    public Breakaways(SearchSettings settings) {
        this.settings = settings;
        margins = new Margins(settings.margin());
    }

    /** The search for a breakaway to make before a move. Only a grasped or dragged object that lacks room gets one. */
    Task<Optional<PlannedMove>> before(PlannedMove next, Problem now) {
        double margin = Math.min(settings.margin(), SafetyMargin.most(now.robot()));
        boolean drags = now.actions().contact() == Contact.DRAG;
        if (now.actions().contact() == Contact.PUSH
                || margin <= 0
                || next.isBreakaway()
                || next.step().moved().size() > 1
                || made.getOrDefault(next.id(), 0) >= (drags ? MOST_TOWS : 1)) {
            return Task.done(Optional.empty());
        }
        return () -> search(next, now, margin, drags);
    }

    private Task<Optional<PlannedMove>> search(PlannedMove next, Problem now, double margin, boolean drags) {
        Meter meter = Budget.unlimited().start();
        SafetyMargin room = SafetyMargin.of(now, margin, settings.noise(), meter);
        double wanted = drags ? DRAG_GAPS[1] * margin : margin;
        double present = SafetyMargin.of(now, wanted, settings.noise(), meter).pad(next.id());
        List<Supplier<Breakaway>> options = new ArrayList<>();
        for (double share : drags ? ROBOT_SHARES : WHOLE) {
            SafetyMargin padding = new SafetyMargin(share * margin, room.pads());
            for (double times : drags ? DRAG_GAPS : WHOLE) {
                if (present < Math.min(times * margin, wanted)) {
                    options.add(() -> new Breakaway(now, next.id(), padding, times * margin, meter));
                }
            }
        }
        return firstThatWorks(options.iterator(), next, now);
    }

    /** Tries one option in each step. */
    private Task<Optional<PlannedMove>> firstThatWorks(
            Iterator<Supplier<Breakaway>> options, PlannedMove next, Problem now) {
        return () -> {
            if (!options.hasNext()) {
                return Task.done(Optional.empty());
            }
            Optional<Step> step = options.next().get().near(next.step().start()).findFirst();
            if (step.isEmpty()) {
                return firstThatWorks(options, next, now);
            }
            return Task.done(Optional.of(next.breakaway(margins.forPlanning(now, 0), step.get())));
        };
    }

    /** Notes a move that has ended. After one that did not go as planned, its object is met as for the first time. */
    public void made(PlannedMove move, boolean asPlanned) {
        if (move.isBreakaway()) {
            made.merge(move.id(), 1, Integer::sum);
        } else if (!asPlanned) {
            made.remove(move.id());
        }
    }
}
