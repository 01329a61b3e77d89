package dev.namo.control.loop;

import dev.namo.api.Contact;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Notices what goes wrong with a step under way, and reports it as an {@link Incident}. */
final class Monitor {
    private final double margin;
    private final StateEstimate estimate;
    private final IncidentLog log;
    private final Map<String, Integer> resisted = new HashMap<>();
    private @Nullable DragForecast forecast;

    Monitor(Tuning tuning, StateEstimate estimate, IncidentLog log) {
        this.margin = tuning.margin();
        this.estimate = estimate;
        this.log = log;
    }

    /** Whether a walking robot does not do as it is told. */
    boolean isOffCourse(StepTracker tracker, Pose robot) {
        boolean off = tracker.isStalled() || Math.abs(tracker.error().y()) > PlannedMove.STRAYED;
        if (off) {
            log.report(
                    Incident.Kind.OFF_COURSE,
                    Optional.empty(),
                    "the robot does not follow its commands at " + robot.position());
        }
        return off;
    }

    /**
     * If some walks in a row are blocked, the time of the first until which it is free. That is infinite if only a
     * later one is blocked.
     *
     * @param touched the objects that the walks are meant to touch
     */
    OptionalDouble blockedAt(List<StepTracker> walks, Problem here, List<String> touched) {
        for (int i = 0; i < walks.size(); i++) {
            Obstructions.Obstruction found =
                    Obstructions.ahead(here, walks.get(i), touched).orElse(null);
            if (found != null) {
                log.report(Incident.Kind.BLOCKED, found.object(), found.name() + " is in the robot's way");
                return OptionalDouble.of(i == 0 ? found.time() : Double.POSITIVE_INFINITY);
            }
        }
        return OptionalDouble.empty();
    }

    /** Starts to watch a move. */
    void begin(PlannedMove move, Load load) {
        boolean swings = move.problem().actions().contact() == Contact.DRAG && margin > 0;
        forecast = swings ? new DragForecast(move.problem(), load, margin) : null;
    }

    /**
     * Whether the move that has begun must be broken off. An object that resists twice is marked as stuck.
     *
     * @param changed whether anything else has changed in the world
     */
    boolean hasFailed(PlannedMove move, StepTracker tracker, StateEstimate.Poses now, boolean changed) {
        Optional<String> id = Optional.of(move.id());
        Obstructions.Obstruction found = changed
                ? Obstructions.ahead(estimate.problem(now.robot()), tracker, List.of())
                        .orElse(null)
                : null;
        if (changed && estimate.world().find(move.id()).isEmpty()) {
            log.report(Incident.Kind.DISPLACED, id, move.name() + " is gone");
        } else if (found != null) {
            log.report(Incident.Kind.BLOCKED, found.object(), found.name() + " is in the way of " + move.name());
        } else if (tracker.isStalled() || move.hasStrayed(now.object(), tracker)) {
            reportStrayed(move);
        } else if (forecast != null && move.hasBudged(now.object()) && forecast.losesRoom(now, tracker)) {
            log.report(Incident.Kind.STRAYED, id, move.name() + " is swinging toward an obstacle");
        } else {
            return false;
        }
        return true;
    }

    private void reportStrayed(PlannedMove move) {
        Optional<String> id = Optional.of(move.id());
        if (move.hasBudged(estimate.seen(move.id()))) {
            log.report(Incident.Kind.STRAYED, id, move.name() + " has left its path");
            return;
        }
        log.report(Incident.Kind.RESISTED, id, move.name() + " will not move");
        if (resisted.merge(move.id(), 1, Integer::sum) > 1) {
            estimate.replace(estimate.world()
                    .with(estimate.world().movable(move.id()).toBuilder()
                            .stuck(true)
                            .build()));
        }
    }
}
