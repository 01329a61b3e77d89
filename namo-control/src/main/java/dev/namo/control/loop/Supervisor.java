package dev.namo.control.loop;

import dev.namo.api.Contact;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.control.internal.MissingObjects;
import dev.namo.geometry.PlanValidator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Decides what a controller does next: it walks to each object, moves it and backs off, and last walks to the goal.
 * After whatever the {@link Monitor} reports, it has the {@link TripPlanner} start again.
 */
final class Supervisor {
    /** For how many seconds the robot drives on while it plans. More gives the search time, and delays its result. */
    private static final double DRIVE_ON = 3;

    /** It stops this many seconds of its way short of an obstruction, to have room for the way round. */
    private static final double STOP_SHORT = 1.5;

    /** The share of the tolerance in which the estimate must end, for the truth to be within all of it. */
    private static final double ARRIVED = 0.7;

    private final Tuning tuning;
    private final Problem problem;
    private final StateEstimate estimate;
    private final Base base;
    private final IncidentLog log;
    private final TripPlanner planner;
    private final Monitor monitor;

    private Stage stage = Stage.STOPPING;
    private double now;
    private double since;

    /** Whether the rest of the plan still holds when the robot has let go. */
    private boolean onPlan;

    private enum Stage {
        STOPPING,
        /** A walk is being planned, or driven, or both. */
        WALKING,
        TAKING,
        MOVING,
        LEAVING,
        ARRIVED
    }

    Supervisor(Problem problem, Tuning tuning, StateEstimate estimate, Base base) {
        this.problem = problem;
        this.tuning = tuning;
        this.estimate = estimate;
        this.base = base;
        log = new IncidentLog(tuning.mostIncidents());
        planner = new TripPlanner(tuning, estimate, base, log);
        monitor = new Monitor(tuning, estimate, log);
    }

    List<Incident> incidents() {
        return log.all();
    }

    Optional<String> hold() {
        return planner.next()
                .filter(move -> !log.hasGivenUp() && (stage == Stage.TAKING || stage == Stage.MOVING))
                .map(PlannedMove::id);
    }

    Phase phase() {
        if (log.hasGivenUp()) {
            return Phase.FAILED;
        }
        return switch (stage) {
            case ARRIVED -> Phase.ARRIVED;
            case MOVING -> Phase.MOVING;
            case TAKING, LEAVING -> Phase.HANDLING;
            case STOPPING, WALKING -> base.tracker().isPresent() ? Phase.DRIVING : Phase.PLANNING;
        };
    }

    void update(double time) {
        now = time;
        log.setTime(time);
        if (stage != Stage.ARRIVED && !log.hasGivenUp()) {
            watch();
            when(!log.hasGivenUp(), this::proceed);
        }
    }

    private void proceed() {
        boolean stands = base.still() > tuning.delay();
        boolean handled = now - since >= (problem.actions().contact() == Contact.PUSH ? 0 : tuning.handTime());
        if (stage == Stage.WALKING && planner.isSearching()) {
            planner.advance();
            return;
        }
        switch (stage) {
            case STOPPING -> when(stands, () -> planTrip(robot()));
            case WALKING -> when(stands, planner.next().isEmpty() ? this::arrive : this::take);
            case TAKING -> when(handled, estimate.world().find(next().id()).isPresent() ? this::move : this::take);
            case MOVING -> when(stands, this::letGo);
            case LEAVING -> when(handled, this::backOff);
            default -> {}
        }
    }

    private static void when(boolean condition, Runnable action) {
        if (condition) {
            action.run();
        }
    }

    private void enter(Stage next) {
        stage = next;
        since = now;
    }

    private Pose robot() {
        return estimate.at(now + tuning.delay()).robot();
    }

    private PlannedMove next() {
        return planner.next().orElseThrow();
    }

    private void planTrip(Pose start) {
        planner.planTrip(start);
        enter(Stage.WALKING);
    }

    private void stop() {
        base.abort();
        enter(Stage.STOPPING);
    }

    private void take() {
        PlannedMove next = next();
        onPlan = !next.isSpoilt(estimate.problem(robot()), log);
        if (onPlan && next.tryFrom(robot(), estimate.world())) {
            enter(Stage.TAKING);
            return;
        }
        if (onPlan) {
            log.report(
                    Incident.Kind.MISALIGNED, Optional.of(next.id()), "the robot is not lined up with " + next.name());
        }
        backOff();
    }

    private void move() {
        PlannedMove next = next();
        Load load = next.load();
        estimate.carry(load);
        estimate.recheck();
        monitor.begin(next, load);
        base.carry(next.problem().world(), next.timed(), load);
        enter(Stage.MOVING);
    }

    private void letGo() {
        estimate.carry(null);
        next().finish();
        onPlan &= !next().isBreakaway();
        enter(Stage.LEAVING);
    }

    private void backOff() {
        planner.backOff(robot(), onPlan);
        enter(Stage.WALKING);
    }

    private void arrive() {
        Problem end = estimate.problem(robot());
        // A plan ends on the very edge of a region, where the tolerance has to do for the error.
        boolean inRegion = end.goalRegions().stream()
                .anyMatch(region ->
                        region.distanceFrom(end.start().position(), end.world()) <= ARRIVED * end.tolerance());
        Problem.Builder nearer = end.toBuilder().tolerance(ARRIVED * end.tolerance());
        if (PlanValidator.check(inRegion ? nearer.to(end.start()) : nearer.build(), List.of())
                .isEmpty()) {
            enter(Stage.ARRIVED);
        } else {
            log.report(Incident.Kind.SHORT, Optional.empty(), "the plan has ended short of the goal or a target");
            planTrip(end.start());
        }
    }

    private void watch() {
        boolean changed = estimate.takeChange();
        Optional<String> lost = changed ? MissingObjects.fault(problem, estimate.world()) : Optional.empty();
        StepTracker tracker = base.tracker().orElse(null);
        if (lost.isPresent()) {
            log.giveUp(lost.get());
        } else if (tracker != null && stage == Stage.MOVING) {
            if (monitor.hasFailed(next(), tracker, estimate.at(now + tuning.delay()), changed)) {
                onPlan = false;
                base.abort();
            }
        } else if (tracker != null && monitor.isOffCourse(tracker, robot())) {
            stop();
        } else if (tracker != null && changed) {
            checkWayAhead(tracker, estimate.problem(robot()));
        }
    }

    private void checkWayAhead(StepTracker tracker, Problem here) {
        List<String> touched = planner.next().map(PlannedMove::id).stream().toList();
        OptionalDouble blocked = monitor.blockedAt(base.trackers(), here, touched);
        if (blocked.isPresent()) {
            planOnTheWay(tracker, blocked.getAsDouble());
        } else if (!planner.isSearching() && !touched.isEmpty() && next().isSpoilt(here, log)) {
            planOnTheWay(tracker, tracker.end());
        }
    }

    /** Plans from a pose on the part of the walk that is still free, and drives on to there meanwhile. */
    private void planOnTheWay(StepTracker tracker, double blocked) {
        double safe = Math.min(tracker.clock() + DRIVE_ON, blocked - STOP_SHORT);
        Pose handover = base.stopBy(safe).orElseThrow();
        if (tracker.end() < blocked) {
            planTrip(handover);
        } else {
            stop();
        }
    }
}
