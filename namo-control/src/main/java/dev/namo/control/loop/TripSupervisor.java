package dev.namo.control.loop;

import dev.namo.api.Point;
import dev.namo.api.Step;
import dev.namo.control.belief.TrackedObject;
import dev.namo.control.estimation.StateEstimate;
import dev.namo.control.internal.MissingObjects;
import dev.namo.control.recovery.Recovery;
import dev.namo.control.routing.PlannedMove;
import dev.namo.control.tracking.Load;
import dev.namo.control.tracking.MobileBase;
import dev.namo.control.tracking.StepTracker;
import java.util.Optional;

/**
 * Makes one trip by its own plans: it has the {@link Navigator} walk to each object, moves that and backs off, and last
 * has it walk to the goal. What the {@link TrackingMonitor} reports ends a step, and the {@link Recovery} says what
 * follows.
 */
final class TripSupervisor implements Supervisor {
    /** The guard lets the robot touch the next object within these metres of where it takes hold. */
    private static final double CLOSING_IN = 0.6;

    private final ControllerSettings settings;
    private final StateEstimate estimate;
    private final MobileBase base;
    private final IncidentLog log;
    private final TrackingMonitor monitor;
    private final PathMonitor pathMonitor;
    private final Recovery recovery;
    private final Navigator navigator;
    private GoalChecker goalChecker;

    private Stage stage = Stage.WALKING;
    private double stageStart;

    /** Whether the rest of the plan still holds when the robot has let go. */
    private boolean onPlan;

    private Optional<String> held = Optional.empty();
    private Optional<Point> backAwayFrom = Optional.empty();
    /** What to tell the caller while the robot waits to try again. */
    private WaitReason retryReason = WaitReason.PLAN;

    private enum Stage {
        /** A walk is being planned, or driven, or both. */
        WALKING,
        /** The robot brakes, because it has not followed its walk. */
        STOPPING,
        /** The hands close on the next object. */
        TAKING,
        /** The robot moves that object. */
        MOVING,
        /** The hands open. */
        LEAVING,
        ARRIVED
    }

    TripSupervisor(ControllerSettings settings, StateEstimate estimate, MobileBase base, IncidentLog log) {
        this.settings = settings;
        this.estimate = estimate;
        this.base = base;
        this.log = log;
        monitor = new TrackingMonitor(settings, estimate, log);
        recovery = new Recovery(estimate.belief(), settings.patience());
        pathMonitor = new PathMonitor(estimate, base, log);
        navigator = new Navigator(settings.search(), estimate, base, recovery, pathMonitor);
        goalChecker = new GoalChecker(estimate);
    }

    /** Starts on the estimate's new goal, as soon as the hands are free. */
    void redirect() {
        recovery.startTrip();
        goalChecker = new GoalChecker(estimate);
        onPlan = false;
        switch (stage) {
            case TAKING, MOVING -> {
                base.abort();
                enter(Stage.MOVING);
            }
            case WALKING, ARRIVED -> {
                navigator.replan();
                enter(Stage.WALKING);
            }
            case STOPPING, LEAVING -> {}
        }
    }

    @Override
    public Phase phase() {
        return switch (stage) {
            case ARRIVED -> Phase.ARRIVED;
            case MOVING -> Phase.MOVING;
            case TAKING, LEAVING -> Phase.HANDLING;
            case STOPPING, WALKING -> {
                boolean hasWalk = base.tracker().isPresent() || (navigator.hasRoute() && !navigator.isSearching());
                yield hasWalk ? Phase.DRIVING : Phase.PLANNING;
            }
        };
    }

    @Override
    public Optional<WaitReason> waitReason() {
        if (stage != Stage.WALKING || navigator.hasRoute() || !base.stands()) {
            return Optional.empty();
        }
        if (!recovery.failure().isEmpty()) {
            return Optional.of(WaitReason.PLAN);
        }
        return recovery.isDue() ? Optional.empty() : Optional.of(retryReason);
    }

    @Override
    public StopLine stopLine() {
        return stage == Stage.MOVING ? monitor.stopLine() : navigator.stopLine();
    }

    @Override
    public Optional<String> hold() {
        return stage == Stage.TAKING || stage == Stage.MOVING ? held : Optional.empty();
    }

    @Override
    public Optional<String> handled() {
        return navigator
                .next()
                .filter(move -> stage != Stage.WALKING
                        || estimate.robot().distanceTo(move.step().start()) < CLOSING_IN)
                .map(PlannedMove::id);
    }

    @Override
    public void pass(double seconds) {
        recovery.pass(seconds, estimate.robot().position());
        if (recovery.isOverdue()) {
            log.giveUpAfter(settings.patience(), recovery.failure());
        }
    }

    @Override
    public void update(boolean paused, Optional<Point> guarded) {
        boolean changed = estimate.belief().takeChange();
        if (changed || !navigator.hasRoute()) {
            MissingObjects.fault(estimate.given(), estimate.belief().world()).ifPresent(log::giveUp);
        }
        if (log.hasGivenUp()) {
            return;
        }
        boolean handsAreDone = estimate.now() - stageStart >= settings.handTime(estimate.given());
        switch (stage) {
            case WALKING -> walk(changed, paused, guarded);
            case STOPPING -> {
                if (base.stands()) {
                    startAgain();
                }
            }
            case TAKING -> {
                if (handsAreDone && !paused) {
                    move();
                }
            }
            case MOVING -> carry(changed, guarded);
            case LEAVING -> {
                if (handsAreDone) {
                    backOff();
                }
            }
            case ARRIVED -> {}
        }
    }

    private void enter(Stage next) {
        stage = next;
        stageStart = estimate.now();
    }

    private PlannedMove next() {
        return navigator.next().orElseThrow();
    }

    private void walk(boolean changed, boolean paused, Optional<Point> guarded) {
        StepTracker tracker = base.tracker().orElse(null);
        if (tracker != null && monitor.isOffCourse(tracker, guarded)) {
            stop(tracker, guarded);
        } else if (!navigator.isThere()) {
            navigator.update(changed);
        } else if (navigator.next().isPresent()) {
            if (!paused) {
                take();
            }
        } else if (goalChecker.hasSettled()) {
            arrive();
        }
    }

    private void stop(StepTracker tracker, Optional<Point> guarded) {
        backAwayFrom = Optional.empty();
        if (tracker.isStalled()) {
            backAwayFrom = guarded;
            retryReason = guarded.isPresent() ? WaitReason.OBSTACLE : WaitReason.BASE;
            recovery.pause();
        }
        base.abort();
        navigator.replan();
        enter(Stage.STOPPING);
    }

    private void startAgain() {
        backAwayFrom.ifPresent(navigator::backAwayFrom);
        enter(Stage.WALKING);
    }

    private void take() {
        PlannedMove next = next();
        onPlan = pathMonitor.allows(next);
        if (onPlan && next.tryFrom(estimate.robot(), estimate.belief().world())) {
            held = estimate.belief().find(next.id()).map(TrackedObject::label);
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
        if (pathMonitor.isDisplaced(next)) {
            onPlan = false;
            enter(Stage.LEAVING);
            return;
        }
        Load load = next.load();
        estimate.carry(load);
        monitor.begin(next, load);
        base.start(next.problem().world(), next.timed(), load);
        enter(Stage.MOVING);
    }

    private void carry(boolean changed, Optional<Point> guarded) {
        StepTracker tracker = base.tracker().orElse(null);
        if (tracker != null && monitor.hasFailed(next(), tracker, changed, guarded, recovery)) {
            onPlan = false;
            base.abort();
        } else if (base.stands()) {
            if (onPlan) {
                estimate.carried().ifPresent(load -> recovery.moved(load.obstacle()));
            }
            estimate.carry(null);
            next().finish();
            if (next().isBreakaway()) {
                // The rest of the plan starts from where the object stood before.
                onPlan = false;
            }
            enter(Stage.LEAVING);
        }
    }

    private void backOff() {
        navigator.backOff(onPlan);
        enter(Stage.WALKING);
    }

    private void arrive() {
        Optional<Step> turn = goalChecker.turn();
        if (turn.isPresent()) {
            navigator.driveShortWalk(turn.get());
        } else if (goalChecker.isMet()) {
            enter(Stage.ARRIVED);
        } else {
            log.report(Incident.Kind.SHORT, Optional.empty(), "the plan has ended short of the goal or a target");
            navigator.replan();
        }
    }
}
