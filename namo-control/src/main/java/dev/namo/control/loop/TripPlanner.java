package dev.namo.control.loop;

import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plans a controller's trip a slice at a time: first the moves of the whole, then each walk when its turn comes, which
 * it hands to the base.
 */
final class TripPlanner {
    private static final double[] SHARES = {1, 0.5, 0};

    /** A walk that is this hard to find is tried with a smaller gap. */
    private static final long WALK_EXPANSIONS = 60_000;

    private final Tuning tuning;
    private final StateEstimate estimate;
    private final Base base;
    private final IncidentLog log;
    private final Margins margins;
    private final Walks walks;
    private final Breakaways breakaways;
    private final Deque<PlannedMove> moves = new ArrayDeque<>();

    private @Nullable Fallbacks search;
    private boolean wholeTrip;

    /** Where the walk that is being planned starts. */
    private Pose from = Pose.ORIGIN;

    /** The plan's own walk to the goal. */
    private Walks.@Nullable Planned lastWalk;

    TripPlanner(Tuning tuning, StateEstimate estimate, Base base, IncidentLog log) {
        this.tuning = tuning;
        this.estimate = estimate;
        this.base = base;
        this.log = log;
        margins = new Margins(tuning.margin());
        walks = new Walks(margins);
        breakaways = new Breakaways(tuning, margins);
    }

    /** The move under way, or the one that the walk leads to. */
    Optional<PlannedMove> next() {
        return Optional.ofNullable(moves.peekFirst());
    }

    boolean isSearching() {
        return search != null;
    }

    /** Searches for one slice. */
    void advance() {
        Fallbacks running = Objects.requireNonNull(search);
        if (running.advance()) {
            search = null;
            if (wholeTrip) {
                tripPlanned(running);
            } else {
                walkPlanned(running);
            }
        }
    }

    /** Drops the plan, and starts on a new one. */
    void planTrip(Pose start) {
        Problem trip = estimate.problem(start);
        from = start;
        moves.clear();
        wholeTrip = true;
        search = new Fallbacks(
                tuning,
                Arrays.stream(SHARES)
                        .mapToObj(share -> margins.forPlanning(trip, share))
                        .limit(tuning.margin() > 0 || trip.robot().turningRadius() > 0 ? SHARES.length : 1),
                tuning.budget());
    }

    /** Backs off from the next move's object, and meanwhile plans the walk on, or the whole trip if it is off plan. */
    void backOff(Pose robot, boolean onPlan) {
        Problem here = estimate.problem(robot);
        PlannedMove move = moves.getFirst();
        Step retreat = walks.retreat(here, move.step());
        moves.removeIf(PlannedMove::isFinished);
        base.follow(margins.forWalking(here, 0), retreat);
        if (onPlan) {
            planWalk(retreat.end());
        } else {
            if (move.isFinished() && !move.isBreakaway()) {
                breakaways.allowAgain(move.id());
            }
            planTrip(retreat.end());
        }
    }

    private void tripPlanned(Fallbacks done) {
        Fallbacks.Found trip = done.found().orElse(null);
        if (trip == null) {
            log.giveUp("there is no plan: " + done.failure());
            return;
        }
        moves.addAll(PlannedMove.all(trip.problem(), trip.plan()));
        lastWalk = Walks.Planned.before(
                trip.problem(), trip.plan(), trip.plan().steps().size());
        planWalk(from);
    }

    private void planWalk(Pose start) {
        Problem walk = estimate.problem(start);
        from = start;
        if (next().filter(move -> move.isSpoilt(walk, log)).isPresent()) {
            planTrip(start);
        } else if (!moves.isEmpty() || walk.hasGoal()) {
            next().flatMap(move -> breakaways.before(move, walk)).ifPresent(moves::addFirst);
            Stream<Problem> ways = next().map(move -> walks.toStance(walk, move.step(), move.stance(walk.world())))
                    .orElseGet(() -> walks.toGoal(walk));
            wholeTrip = false;
            search = new Fallbacks(tuning, ways, tuning.budget().withExpansions(WALK_EXPANSIONS));
        }
    }

    private void walkPlanned(Fallbacks done) {
        Fallbacks.Found walk = done.found().orElse(null);
        Walks.Planned own = next().map(PlannedMove::walk).orElseGet(() -> Objects.requireNonNull(lastWalk));
        Optional<Step> tight = own.from(from);
        if (walk != null) {
            List<Pose> poses = new ArrayList<>(List.of(from));
            walk.plan().steps().forEach(step -> poses.addAll(step.robot()));
            next().ifPresent(move -> poses.add(move.stance(walk.problem().world())));
            base.follow(walk.problem(), Step.walk(poses));
        } else if (moves.removeIf(PlannedMove::isBreakaway)) {
            planWalk(from);
        } else if (tight.isPresent()) {
            base.follow(own.in(estimate.world()), tight.get());
        } else {
            log.report(Incident.Kind.BLOCKED, Optional.empty(), "the next walk has no room");
            planTrip(from);
        }
        estimate.recheck();
    }
}
