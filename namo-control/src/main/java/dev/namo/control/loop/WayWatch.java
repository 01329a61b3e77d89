package dev.namo.control.loop;

import dev.namo.api.Pose;
import dev.namo.api.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps an eye on the walk under way and the move that it leads to, and reports what gets into their way. */
final class WayWatch {
    /** An object that has been let go is no obstruction until the robot is these metres from where it did so. */
    private static final double LEFT_BEHIND = 0.3;

    private final StateEstimate estimate;
    private final Base base;
    private final IncidentLog log;
    private final Set<String> reported = new HashSet<>();
    private @Nullable StepTracker watched;
    private Obstructions.@Nullable Obstruction obstruction;
    private String left = "";
    private Pose leftAt = Pose.ORIGIN;

    WayWatch(StateEstimate estimate, Base base, IncidentLog log) {
        this.estimate = estimate;
        this.base = base;
        this.log = log;
    }

    /** What is in the way, and the time of the walk until which it is not. */
    Optional<Obstructions.Obstruction> obstruction() {
        return base.tracker().filter(tracker -> tracker.equals(watched)).map(tracker -> obstruction);
    }

    /** Notes that the robot is about to back off from an object. */
    void leave(String id) {
        left = id;
        leftAt = estimate.robot();
    }

    /** Whether a move's object is no longer as the plan has it. If so, that is reported. */
    boolean isDisplaced(PlannedMove move) {
        return move.isDisplaced(estimate.problem(), log);
    }

    /** Looks again, if the world has changed or another walk has begun. */
    void update(boolean changed, Optional<PlannedMove> next) {
        StepTracker tracker = base.tracker().orElse(null);
        if (tracker == null || (!changed && tracker.equals(watched))) {
            return;
        }
        if (!tracker.equals(watched)) {
            reported.clear();
        }
        watched = tracker;
        Problem here = estimate.problem();
        List<String> touched =
                new ArrayList<>(next.map(PlannedMove::id).stream().toList());
        if (here.start().distanceTo(leftAt) < LEFT_BEHIND) {
            touched.add(left);
        }
        obstruction = Obstructions.ahead(here, tracker, touched).orElse(null);
        if (obstruction != null) {
            reportOnce(obstruction, " is in the robot's way");
        } else if (next.isPresent()
                && base.next().isEmpty()
                && tracker.end() == tracker.step().duration()) {
            next.get().obstruction(here).ifPresent(found -> {
                obstruction = new Obstructions.Obstruction(tracker.end(), found.object(), found.name());
                reportOnce(found, " is in the way of " + next.get().name());
            });
        }
    }

    private void reportOnce(Obstructions.Obstruction found, String what) {
        if (reported.add(found.name())) {
            report(found.object(), found.name() + what);
        }
    }

    void report(Optional<String> object, String message) {
        log.report(Incident.Kind.BLOCKED, object, message);
    }
}
