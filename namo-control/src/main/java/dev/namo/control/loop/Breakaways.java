package dev.namo.control.loop;

import dev.namo.api.Budget;
import dev.namo.api.Contact;
import dev.namo.api.Meter;
import dev.namo.api.Problem;
import dev.namo.control.internal.Breakaway;
import dev.namo.control.internal.SafetyMargin;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Draws an object clear of what it stands against before the plan moves it on. A plan asks no more clearance of a load
 * than it starts with, and so may slide it along a wall. The plan that is made afterwards keeps the margin.
 */
final class Breakaways {
    private final Tuning tuning;
    private final Margins margins;
    private final Set<String> tried = new HashSet<>();

    Breakaways(Tuning tuning, Margins margins) {
        this.tuning = tuning;
        this.margins = margins;
    }

    /**
     * The move to make before another, if its object is in hands, has less than the margin, and is met for the first
     * time.
     */
    Optional<PlannedMove> before(PlannedMove next, Problem now) {
        double margin = Math.min(tuning.margin(), SafetyMargin.most(now.robot()));
        if (now.actions().contact() == Contact.PUSH
                || margin <= 0
                || next.step().moved().size() > 1
                || !tried.add(next.id())) {
            return Optional.empty();
        }
        Meter meter = Budget.unlimited().start();
        SafetyMargin room = SafetyMargin.of(now, margin, tuning.noise(), meter);
        if (room.pad(next.id()) >= margin) {
            return Optional.empty();
        }
        Problem planned = margins.forPlanning(now, 0);
        return new Breakaway(now, next.id(), room, margin, meter)
                .near(next.step().start()).stream().findFirst().map(step -> PlannedMove.breakaway(planned, step));
    }
}
