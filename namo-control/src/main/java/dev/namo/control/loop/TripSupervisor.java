package dev.namo.control.loop;

import dev.namo.api.Point;
import dev.namo.api.Step;
import dev.namo.control.belief.TrackedObject;
import dev.namo.control.internal.MissingObjects;
import dev.namo.control.recovery.Recovery;
import java.util.Optional;

/**
 * Makes one trip by its own plans: it has the {@link Navigator} walk to each object, moves that and backs off, and last
 * has it walk to the goal. What the {@link Monitor} reports ends a step, and the {@link Recovery} says what follows.
 */
final class TripSupervisor implements Supervisor {
    /** The guard lets the robot touch the next object within these metres of where it takes hold. */
    private static final double CLOSING_IN = 0.6;

    private final Tuning tuning;
    private final StateEstimate estimate;
    private final Base base;
    private final IncidentLog log;
    private final Monitor monitor;
    private final Recovery recovery;
    private final Navigator navigator;
    private Arrival arrival;

    private Stage stage = Stage.WALKING;
    private double since;

    /** Whether the rest of the plan still holds when the robot has let go. */
    private boolean onPlan;

    private Optional<String> held = Optional.empty();
    private Optional<Point> backAwayFrom = Optional.empty();
    private WaitReason setback = WaitReason.PLAN;

    private enum Stage {
        /** A walk is being planned, or driven, or both. */
        WALKING,
        STOPPING,
        TAKING,
        MOVING,
        LEAVING,
        ARRIVED
    }

    TripSupervisor(Tuning tuning, StateEstimate estimate, Base base, IncidentLog log) {
        this.tuning = tuning;
        this.estimate = estimate;
        this.base = base;
        this.log = log;
        monitor = new Monitor(tuning, estimate, log);
        recovery = new Recovery(estimate.belief(), tuning.patience());
        navigator = new Navigator(tuning, estimate, base, recovery, log);
        arrival = new Arrival(estimate);
    }

    /** Starts on the estimate's new goal, as soon as the hands are free. */
    void redirect() {
        recovery.startTrip();
        arrival = new Arrival(estimate);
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
        if (!recovery.trouble().isEmpty()) {
            return Optional.of(WaitReason.PLAN);
        }
        return recovery.isDue() ? Optional.empty() : Optional.of(setback);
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
            log.giveUpAfter(tuning.patience(), recovery.trouble());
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
        boolean handled = estimate.now() - since >= tuning.handTime(estimate.given());
        switch (stage) {
            case WALKING -> walk(changed, paused, guarded);
            case STOPPING -> when(base.stands(), this::startAgain);
            case TAKING -> when(handled && !paused, this::move);
            case MOVING -> carry(changed, guarded);
            case LEAVING -> when(handled, this::backOff);
            case ARRIVED -> {}
        }
    }

    private static void when(boolean condition, Runnable action) {
        if (condition) {
            action.run();
        }
    }

    private void enter(Stage next) {
        stage = next;
        since = estimate.now();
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
            when(!paused, this::take);
        } else {
            when(arrival.hasSettled(), this::arrive);
        }
    }

    private void stop(StepTracker tracker, Optional<Point> guarded) {
        backAwayFrom = guarded.filter(place -> tracker.isStalled());
        if (tracker.isStalled()) {
            setback = guarded.isPresent() ? WaitReason.OBSTACLE : WaitReason.BASE;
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
        onPlan = !next.isSpoilt(estimate.problem(), log);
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
        if (next.isDisplaced(estimate.problem(), log)) {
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
            estimate.carried().filter(load -> onPlan).ifPresent(load -> recovery.moved(load.obstacle()));
            estimate.carry(null);
            next().finish();
            onPlan &= !next().isBreakaway();
            enter(Stage.LEAVING);
        }
    }

    private void backOff() {
        navigator.backOff(onPlan);
        enter(Stage.WALKING);
    }

    private void arrive() {
        Optional<Step> turn = arrival.turn();
        if (turn.isPresent()) {
            navigator.makeShort(turn.get());
        } else if (arrival.isMet()) {
            enter(Stage.ARRIVED);
        } else {
            log.report(Incident.Kind.SHORT, Optional.empty(), "the plan has ended short of the goal or a target");
            navigator.replan();
        }
    }
}
