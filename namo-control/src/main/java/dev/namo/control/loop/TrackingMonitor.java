package dev.namo.control.loop;

import dev.namo.api.Contact;
import dev.namo.api.Point;
import dev.namo.control.belief.TrackedObject;
import dev.namo.control.estimation.StateEstimate;
import dev.namo.control.recovery.Recovery;
import dev.namo.control.routing.Obstruction;
import dev.namo.control.routing.Obstructions;
import dev.namo.control.routing.PlannedMove;
import dev.namo.control.tracking.DragForecast;
import dev.namo.control.tracking.Load;
import dev.namo.control.tracking.Poses;
import dev.namo.control.tracking.StepTracker;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Notices when the base or its load does not follow a step, and reports it as an {@link Incident}. */
final class TrackingMonitor {
    /** An object is taken for stuck when it has resisted this many times. */
    private static final int RESISTANCES = 2;

    /** A load waits for something in its way while that is expected to stay for less than these seconds. */
    private static final double LONGEST_WAIT = 12;

    /** It waits this many seconds of its way short. */
    private static final double STOP_SHORT = 0.8;

    private final double margin;
    private final StateEstimate estimate;
    private final IncidentLog log;
    private @Nullable DragForecast forecast;
    private @Nullable Obstruction obstruction;
    private boolean checked;

    TrackingMonitor(ControllerSettings settings, StateEstimate estimate, IncidentLog log) {
        this.margin = settings.search().margin();
        this.estimate = estimate;
        this.log = log;
    }

    /** Whether a walking robot does not do as it is told, or is held by the guard at a place. */
    boolean isOffCourse(StepTracker tracker, Optional<Point> guarded) {
        if (tracker.isStalled() && guarded.isPresent()) {
            reportGuarded(guarded.get());
        } else if (tracker.isStalled() || Math.abs(tracker.error().y()) > PlannedMove.STRAYED) {
            log.report(
                    Incident.Kind.OFF_COURSE,
                    Optional.empty(),
                    "the robot does not follow its commands at "
                            + estimate.robot().position());
        } else {
            return false;
        }
        return true;
    }

    private void reportGuarded(Point place) {
        log.report(Incident.Kind.BLOCKED, Optional.empty(), "the laser sees something in the way at " + place);
        estimate.belief().obstructedAt(place);
    }

    /** Starts to watch a move. */
    void begin(PlannedMove move, Load load) {
        boolean swings = move.problem().actions().contact() == Contact.DRAG && margin > 0;
        forecast = swings ? new DragForecast(move.problem(), load, margin) : null;
        obstruction = null;
        checked = false;
    }

    /** Where the move must wait for something to leave. */
    StopLine stopLine() {
        return obstruction == null ? StopLine.NONE : new StopLine(obstruction.time() - STOP_SHORT, WaitReason.OBSTACLE);
    }

    /**
     * Whether the move that has begun must be broken off.
     *
     * @param changed whether anything else has changed in the world
     */
    boolean hasFailed(
            PlannedMove move, StepTracker tracker, boolean changed, Optional<Point> guarded, Recovery recovery) {
        Optional<String> id = Optional.of(move.id());
        TrackedObject load = estimate.carried().orElse(null);
        if (load == null || load.obstacle().isStuck()) {
            log.report(Incident.Kind.DISPLACED, id, move.name() + (load == null ? " is gone" : " is seen to be stuck"));
            return true;
        }
        if (changed || !checked) {
            checked = true;
            obstruction =
                    Obstructions.ahead(estimate.problem(), tracker, List.of()).orElse(null);
        }
        Poses now = estimate.poses();
        if (obstruction != null && recovery.expectedWait(obstruction.object()) > LONGEST_WAIT) {
            log.report(
                    Incident.Kind.BLOCKED,
                    obstruction.object(),
                    obstruction.name() + " is in the way of " + move.name());
        } else if (tracker.isStalled() && guarded.isPresent()) {
            reportGuarded(guarded.get());
        } else if (tracker.isStalled() || move.hasStrayed(now.object(), tracker)) {
            reportStrayed(move, load, recovery);
        } else if (forecast != null && move.hasBudged(now.object()) && forecast.losesRoom(now, tracker)) {
            log.report(Incident.Kind.STRAYED, id, move.name() + " is swinging toward an obstacle");
        } else {
            return false;
        }
        return true;
    }

    private void reportStrayed(PlannedMove move, TrackedObject load, Recovery recovery) {
        Optional<String> id = Optional.of(move.id());
        if (move.hasBudged(load.filter().latest())) {
            log.report(Incident.Kind.STRAYED, id, move.name() + " has left its path");
        } else {
            log.report(Incident.Kind.RESISTED, id, move.name() + " will not move");
            recovery.resisted(move.id(), RESISTANCES);
        }
    }
}
