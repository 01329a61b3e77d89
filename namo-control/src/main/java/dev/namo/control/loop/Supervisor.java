package dev.namo.control.loop;

import dev.namo.api.Contact;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.control.internal.MissingObjects;
import dev.namo.geometry.PlanValidator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a controller does next. It plans the whole trip, then walks to each object, moves it and backs off, and
 * last walks to the goal. Whatever goes wrong is an {@link Incident}, after which it plans the trip again.
 */
final class Supervisor {
    private static final double[] SHARES = {1, 0.5, 0};

    /** A walk that is this hard to find is tried with a smaller gap. */
    private static final long WALK_EXPANSIONS = 60_000;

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
    private final Margins margins;
    private final Walks walks;
    private final Breakaways breakaways;
    private final Deque<PlannedMove> moves = new ArrayDeque<>();
    private final List<Incident> incidents = new ArrayList<>();
    private final Map<String, Integer> resisted = new HashMap<>();

    private Stage stage = Stage.STOPPING;
    private double now;
    private double since;
    private @Nullable Fallbacks search;

    /** Where the walk that is being planned starts. */
    private Pose from;

    /** The plan's own walk to the goal. */
    private Walks.@Nullable Planned lastWalk;

    /** Whether the rest of the plan still holds when the robot has let go. */
    private boolean onPlan;

    private enum Stage {
        STOPPING,
        PLANNING_TRIP,
        PLANNING_WALK,
        WALKING,
        TAKING,
        MOVING,
        LEAVING,
        ARRIVED,
        FAILED
    }

    Supervisor(Problem problem, Tuning tuning, StateEstimate estimate, Base base) {
        this.problem = problem;
        this.tuning = tuning;
        this.estimate = estimate;
        this.base = base;
        margins = new Margins(tuning.margin());
        walks = new Walks(margins);
        breakaways = new Breakaways(tuning, margins);
        from = problem.start();
    }

    List<Incident> incidents() {
        return List.copyOf(incidents);
    }

    Optional<String> hold() {
        return stage == Stage.TAKING || stage == Stage.MOVING
                ? Optional.of(moves.getFirst().id())
                : Optional.empty();
    }

    Phase phase() {
        return switch (stage) {
            case ARRIVED -> Phase.ARRIVED;
            case FAILED -> Phase.FAILED;
            case MOVING -> Phase.MOVING;
            case TAKING, LEAVING -> Phase.HANDLING;
            default -> base.tracker().isPresent() ? Phase.DRIVING : Phase.PLANNING;
        };
    }

    void update(double time) {
        now = time;
        if (stage == Stage.ARRIVED || stage == Stage.FAILED) {
            return;
        }
        watch();
        boolean stands = base.still() > tuning.delay();
        boolean handled = now - since >= (problem.actions().contact() == Contact.PUSH ? 0 : tuning.handTime());
        switch (stage) {
            case STOPPING -> when(stands, () -> planTrip(robot()));
            case PLANNING_TRIP -> when(Objects.requireNonNull(search).advance(), this::tripPlanned);
            case PLANNING_WALK -> when(Objects.requireNonNull(search).advance(), this::walkPlanned);
            case WALKING -> when(stands, moves.isEmpty() ? this::arrive : this::take);
            case TAKING ->
                when(handled, estimate.world().find(moves.getFirst().id()).isPresent() ? this::move : this::take);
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
        stage = stage == Stage.FAILED ? stage : next;
        since = now;
    }

    private Pose robot() {
        return estimate.at(now + tuning.delay()).robot();
    }

    private Problem from(Pose start) {
        return MissingObjects.restated(problem, estimate.world(), start);
    }

    private void planTrip(Pose start) {
        Problem trip = from(start);
        from = start;
        moves.clear();
        search = new Fallbacks(
                tuning,
                Arrays.stream(SHARES)
                        .mapToObj(share -> margins.forPlanning(trip, share))
                        .limit(tuning.margin() > 0 || trip.robot().turningRadius() > 0 ? SHARES.length : 1),
                tuning.budget());
        enter(Stage.PLANNING_TRIP);
    }

    private void tripPlanned() {
        Fallbacks done = Objects.requireNonNull(search);
        Fallbacks.Found trip = done.found().orElse(null);
        if (trip == null) {
            giveUp("there is no plan: " + done.failure());
            return;
        }
        moves.addAll(PlannedMove.all(trip.problem(), trip.plan()));
        lastWalk = Walks.Planned.before(
                trip.problem(), trip.plan(), trip.plan().steps().size());
        planWalk(from);
    }

    private void planWalk(Pose start) {
        Problem walk = from(start);
        from = start;
        if (isNextMoveSpoilt(walk)) {
            planTrip(start);
        } else if (moves.isEmpty() && !problem.hasGoal()) {
            enter(Stage.WALKING);
        } else {
            Optional.ofNullable(moves.peekFirst())
                    .flatMap(move -> breakaways.before(move, walk))
                    .ifPresent(moves::addFirst);
            PlannedMove next = moves.peekFirst();
            Stream<Problem> ways =
                    next == null ? walks.toGoal(walk) : walks.toStance(walk, next.step(), next.stance(walk.world()));
            search = new Fallbacks(tuning, ways, tuning.budget().withExpansions(WALK_EXPANSIONS));
            enter(Stage.PLANNING_WALK);
        }
    }

    private void walkPlanned() {
        Fallbacks.Found walk = Objects.requireNonNull(search).found().orElse(null);
        Walks.Planned own = moves.isEmpty()
                ? Objects.requireNonNull(lastWalk)
                : moves.getFirst().walk();
        Optional<Step> tight = own.from(from);
        enter(Stage.WALKING);
        if (walk != null) {
            List<Pose> poses = new ArrayList<>(List.of(from));
            walk.plan().steps().forEach(step -> poses.addAll(step.robot()));
            if (!moves.isEmpty()) {
                poses.add(moves.getFirst().stance(walk.problem().world()));
            }
            base.follow(walk.problem(), Step.walk(poses), null);
        } else if (moves.removeIf(PlannedMove::isBreakaway)) {
            planWalk(from);
        } else if (tight.isPresent()) {
            base.follow(own.in(estimate.world()), tight.get(), null);
        } else {
            report(Incident.Kind.BLOCKED, Optional.empty(), "the next walk has no room");
            planTrip(from);
        }
        estimate.recheck();
    }

    private void take() {
        PlannedMove next = moves.getFirst();
        onPlan = !isNextMoveSpoilt(from(robot()));
        if (onPlan && next.tryFrom(robot(), estimate.world())) {
            enter(Stage.TAKING);
            return;
        }
        if (onPlan) {
            report(Incident.Kind.MISALIGNED, Optional.of(next.id()), "the robot is not lined up with " + next.name());
        }
        backOff();
    }

    private void move() {
        PlannedMove next = moves.getFirst();
        Load load = next.load();
        estimate.carry(load);
        estimate.recheck();
        base.follow(next.problem(), next.step(), load);
        enter(Stage.MOVING);
    }

    private void letGo() {
        estimate.carry(null);
        moves.getFirst().finish();
        onPlan &= !moves.getFirst().isBreakaway();
        enter(Stage.LEAVING);
    }

    private void backOff() {
        Problem here = from(robot());
        Step retreat = walks.retreat(here, moves.getFirst().step());
        moves.removeIf(PlannedMove::isFinished);
        base.follow(margins.forWalking(here, 0), retreat, null);
        if (onPlan) {
            planWalk(retreat.end());
        } else {
            planTrip(retreat.end());
        }
    }

    private void arrive() {
        Problem end = from(robot());
        // A plan ends on the very edge of a region, where the tolerance has to do for the error.
        boolean inRegion = end.goalRegions().stream()
                .anyMatch(region ->
                        region.distanceFrom(end.start().position(), end.world()) <= ARRIVED * end.tolerance());
        Problem.Builder nearer = end.toBuilder().tolerance(ARRIVED * end.tolerance());
        if (PlanValidator.check(inRegion ? nearer.to(end.start()) : nearer.build(), List.of())
                .isEmpty()) {
            enter(Stage.ARRIVED);
        } else {
            report(Incident.Kind.SHORT, Optional.empty(), "the plan has ended short of the goal or a target");
            planTrip(end.start());
        }
    }

    private void watch() {
        boolean changed = estimate.takeChange();
        Optional<String> lost = changed ? MissingObjects.fault(problem, estimate.world()) : Optional.empty();
        StepTracker tracker = base.tracker().orElse(null);
        if (lost.isPresent()) {
            giveUp(lost.get());
        } else if (tracker != null && stage == Stage.MOVING) {
            watchLoad(tracker, changed);
        } else if (tracker != null) {
            watchWalk(tracker, changed);
        }
    }

    private void watchWalk(StepTracker tracker, boolean changed) {
        if (tracker.isStalled() || Math.abs(tracker.error().y()) > PlannedMove.STRAYED) {
            report(
                    Incident.Kind.OFF_COURSE,
                    Optional.empty(),
                    "the robot does not follow its commands at " + robot().position());
            base.abort();
            enter(Stage.STOPPING);
        } else if (changed) {
            Problem here = from(robot());
            List<String> touched = moves.stream().limit(1).map(PlannedMove::id).toList();
            for (StepTracker ahead : base.trackers()) {
                Optional<Obstructions.Obstruction> obstruction = Obstructions.ahead(here, ahead, touched);
                if (obstruction.isPresent()) {
                    report(
                            Incident.Kind.BLOCKED,
                            obstruction.get().object(),
                            obstruction.get().name() + " is in the robot's way");
                    planOnTheWay(
                            tracker, ahead.equals(tracker) ? obstruction.get().time() : Double.POSITIVE_INFINITY);
                    return;
                }
            }
            when(stage == Stage.WALKING && isNextMoveSpoilt(here), () -> planOnTheWay(tracker, tracker.end()));
        }
    }

    /** Plans from a pose on the part of the walk that is still free, and drives on to there meanwhile. */
    private void planOnTheWay(StepTracker tracker, double blocked) {
        double safe = Math.min(tracker.clock() + DRIVE_ON, blocked - STOP_SHORT);
        Pose handover = base.stopBy(safe).orElseThrow();
        if (tracker.end() < blocked) {
            planTrip(handover);
        } else {
            base.abort();
            enter(Stage.STOPPING);
        }
    }

    private void watchLoad(StepTracker tracker, boolean changed) {
        PlannedMove move = moves.getFirst();
        Pose object = estimate.at(now + tuning.delay()).object();
        Optional<String> id = Optional.of(move.id());
        Optional<Obstructions.Obstruction> obstruction =
                changed ? Obstructions.ahead(from(robot()), tracker, List.of()) : Optional.empty();
        if (changed && estimate.world().find(move.id()).isEmpty()) {
            report(Incident.Kind.DISPLACED, id, move.name() + " is gone");
        } else if (obstruction.isPresent()) {
            report(
                    Incident.Kind.BLOCKED,
                    obstruction.get().object(),
                    obstruction.get().name() + " is in the way of " + move.name());
        } else if (!tracker.isStalled() && !move.hasStrayed(object, tracker)) {
            return;
        } else if (!move.hasBudged(estimate.seen(move.id()))) {
            report(Incident.Kind.RESISTED, id, move.name() + " will not move");
            if (resisted.merge(move.id(), 1, Integer::sum) > 1) {
                estimate.replace(estimate.world()
                        .with(estimate.world().movable(move.id()).toBuilder()
                                .stuck(true)
                                .build()));
            }
        } else {
            report(Incident.Kind.STRAYED, id, move.name() + " has left its path");
        }
        onPlan = false;
        base.abort();
    }

    private boolean isNextMoveSpoilt(Problem here) {
        Optional<Incident> incident = Optional.ofNullable(moves.peekFirst()).flatMap(next -> next.spoilt(here, now));
        incident.ifPresent(found -> report(found.kind(), found.object(), found.message()));
        return incident.isPresent();
    }

    private void report(Incident.Kind kind, Optional<String> object, String message) {
        incidents.add(new Incident(now, kind, object, message));
        if (incidents.size() > tuning.mostIncidents()) {
            giveUp("gave up after " + incidents.size() + " incidents");
        }
    }

    private void giveUp(String message) {
        incidents.add(new Incident(now, Incident.Kind.GAVE_UP, Optional.empty(), message));
        enter(Stage.FAILED);
    }
}
