package dev.namo.planners.team.internal;

import dev.namo.api.Costs;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamPlan;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import dev.namo.planners.team.joint.JointSearch;
import dev.namo.planners.team.joint.TileTeam;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Which searches a team gets, and in which order. Each leaves what it finds in the {@link TeamAttempt}. */
public final class TeamStages {
    /**
     * From this {@linkplain TileTeam#crowding crowding} on the joint search comes first. Below it, planning by priority
     * has room, and gives each robot its cheapest trip.
     */
    private static final double CROWDED = 12;

    /** The same where only the number of moves counts, so that priorities save nothing but a map of the whole floor. */
    private static final double CROWDED_IF_PLAIN = 1.0 / 64;

    /** Planning by priority is slow if it has no plan after these expansions, and those that follow for each robot. */
    private static final int SLOW = 60_000;

    private static final int SLOW_FOR_EACH = 2000;

    private final TeamAttempt attempt;
    private final Planner planner;

    /** The stages of one call, on top of a planner for one robot. */
    public TeamStages(TeamAttempt attempt, Planner planner) {
        this.attempt = attempt;
        this.planner = planner;
    }

    /** Plans all robots, and then perhaps improves the plan. */
    public Task<?> plan(boolean improving) {
        Optional<TileTeam> onTiles = TileTeam.of(attempt.team);
        if (onTiles.isEmpty()) {
            Task<?> first = new PrioritySearch(attempt, planner).run();
            return improving ? first.then(searched -> retime()) : first;
        }
        TileTeam tiles = onTiles.get();
        // The joint search may never ask the planner anything, but must refuse what that does.
        tiles.kinds().forEach(kind -> planner.start(attempt.team.tripOf(kind.id())));
        JointSearch joint = new JointSearch(tiles, planner, attempt.meter);
        boolean isCrowded = tiles.crowding() >= (tiles.isPlain() ? CROWDED_IF_PLAIN : CROWDED);
        Task<?> first = isCrowded ? jointlyFirst(joint) : new PriorityFirst(joint);
        return improving ? first.then(searched -> refine(joint)).then(refined -> retime()) : first;
    }

    private Task<?> jointlyFirst(JointSearch joint) {
        return jointly(joint).then(searched -> unlessSettled(() -> new PrioritySearch(attempt, planner).run()));
    }

    private Task<?> unlessSettled(Supplier<Task<?>> search) {
        return attempt.isSettled() ? Task.nothing() : search.get();
    }

    /** Plans by priority, but breaks off for the joint search as soon as a round fails or is slow. */
    private final class PriorityFirst implements Task<Object> {
        private final JointSearch joint;
        private final PrioritySearch priority = new PrioritySearch(attempt, planner);
        private final long slow =
                SLOW + (long) SLOW_FOR_EACH * attempt.team.members().size();
        private Task<?> rest = priority.run();

        PriorityFirst(JointSearch joint) {
            this.joint = joint;
        }

        @Override
        public Task<Object> step() {
            rest = rest.step();
            if (attempt.isSettled()) {
                return rest.map(result -> result);
            }
            if (rest.isDone() || priority.hasFailed() || attempt.meter.expansions() > slow) {
                return jointly(joint)
                        .then(searched -> unlessSettled(() -> rest))
                        .map(result -> result);
            }
            return this;
        }
    }

    private Task<?> jointly(JointSearch joint) {
        return joint.first().then(schedules -> takeOutcome(joint, schedules));
    }

    private Task<?> takeOutcome(JointSearch joint, Optional<Map<String, Schedule>> schedules) {
        if (schedules.isPresent()) {
            return attempt.offer(schedules.get());
        }
        if (joint.hasProof()) {
            attempt.noteProof(joint.reason());
        } else if (!joint.reason().isEmpty()) {
            attempt.noteFailure(joint.reason());
        }
        return Task.nothing();
    }

    private Task<?> refine(JointSearch joint) {
        return Loops.whileTrue(() -> joint.better().then(schedules -> {
            if (schedules.isEmpty()) {
                return Task.done(false);
            }
            return attempt.offer(schedules.get()).map(offered -> true);
        }));
    }

    private Task<?> retime() {
        return attempt.best().isPresent() ? new Retiming(attempt, planner).run() : Task.nothing();
    }

    /**
     * Plans one robot from a time on, while the others keep to a plan. If that is still valid, it is the one to beat.
     */
    public Task<?> replan(TeamPlan plan, String id, double seconds) {
        return attempt.keepIfValid(TeamPlan.of(attempt.team, plan.schedules()))
                .then(fault -> KeptSteps.of(attempt.team, plan.schedules(), id, seconds, attempt.meter))
                .then(kept -> new PrioritySearch(attempt, planner)
                        .only(id, kept, found -> keepIfBetterFor(id, found))
                        .run());
    }

    private Task<?> keepIfBetterFor(String id, TeamPlan plan) {
        Optional<Schedule> old = attempt.best().map(best -> best.scheduleOf(id));
        if (old.isPresent() && !isBetter(attempt.team.tripOf(id), plan.scheduleOf(id), old.get())) {
            return Task.nothing();
        }
        return attempt.keepIfValid(plan).then(fault -> {
            if (fault.isPresent() && old.isEmpty()) {
                throw new IllegalArgumentException("what is kept of the plan does not suit the team: " + fault.get());
            }
            return Task.nothing();
        });
    }

    /** Whether a schedule is cheaper than another by the trip's prices, or without any, ends sooner. */
    private static boolean isBetter(Problem trip, Schedule one, Schedule other) {
        Costs costs = trip.costs();
        if (costs.countsObjectsFirst() && costs.isUniform()) {
            return one.end() < other.end() - Conflicts.HEADWAY;
        }
        return costs.of(one.steps()) < costs.of(other.steps()) - Conflicts.HEADWAY * costs.unit();
    }
}
