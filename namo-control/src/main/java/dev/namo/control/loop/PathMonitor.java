package dev.namo.control.loop;

import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.control.estimation.StateEstimate;
import dev.namo.control.routing.Obstruction;
import dev.namo.control.routing.Obstructions;
import dev.namo.control.routing.PlannedMove;
import dev.namo.control.tracking.MobileBase;
import dev.namo.control.tracking.StepTracker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the walk under way and the move that it leads to, and reports what has come into their path. */
final class PathMonitor {
    /** An object that has been let go is no obstruction until the robot is these metres from where it did so. */
    private static final double LEFT_BEHIND = 0.3;

    private final StateEstimate estimate;
    private final MobileBase base;
    private final IncidentLog log;
    private final Set<String> reported = new HashSet<>();
    private @Nullable StepTracker watched;
    private @Nullable Obstruction obstruction;
    private String left = "";
    private Pose leftAt = Pose.ORIGIN;

    PathMonitor(StateEstimate estimate, MobileBase base, IncidentLog log) {
        this.estimate = estimate;
        this.base = base;
        this.log = log;
    }

    /** What is in the way, and the time of the walk until which it is not. */
    Optional<Obstruction> obstruction() {
        return base.tracker().filter(tracker -> tracker.equals(watched)).map(tracker -> obstruction);
    }

    /** Notes that the robot is about to back off from an object. */
    void leave(String id) {
        left = id;
        leftAt = estimate.robot();
    }

    /** Whether a move's object is no longer as the plan has it. If so, that is reported. */
    boolean isDisplaced(PlannedMove move) {
        Optional<PlannedMove.Displacement> displacement = move.displacement(estimate.problem());
        displacement.ifPresent(found -> log.report(Incident.Kind.DISPLACED, Optional.of(found.id()), found.message()));
        return displacement.isPresent();
    }

    /** Whether a move can still be made as things now stand. If not, the reason is reported. */
    boolean allows(PlannedMove move) {
        if (isDisplaced(move)) {
            return false;
        }
        Optional<Obstruction> blocker = move.obstruction(estimate.problem());
        blocker.ifPresent(found -> report(found.object(), found.name() + " is in the way of " + move.name()));
        return blocker.isEmpty();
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
        } else if (next.isPresent() && leadsToNextMove(tracker)) {
            next.get().obstruction(here).ifPresent(found -> {
                obstruction = new Obstruction(tracker.end(), found.object(), found.name());
                reportOnce(found, " is in the way of " + next.get().name());
            });
        }
    }

    /** A walk that has been cut short, or that another follows, does not. */
    private boolean leadsToNextMove(StepTracker tracker) {
        return base.next().isEmpty() && tracker.end() == tracker.step().duration();
    }

    private void reportOnce(Obstruction found, String what) {
        if (reported.add(found.name())) {
            report(found.object(), found.name() + what);
        }
    }

    void report(Optional<String> object, String message) {
        log.report(Incident.Kind.BLOCKED, object, message);
    }
}
