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
import java.util.Optional;

/** Which searches a team gets, and in which order. */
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

    private TeamStages(TeamAttempt attempt, Planner planner) {
        this.attempt = attempt;
        this.planner = planner;
    }

    /** Plans all robots, and then perhaps improves the plan. */
    public static Task<Boolean> plan(TeamAttempt attempt, Planner planner, boolean improving) {
        TeamStages stages = new TeamStages(attempt, planner);
        Optional<TileTeam> tiles = TileTeam.of(attempt.team);
        if (tiles.isEmpty()) {
            return new PrioritySearch(attempt, planner).run().then(any -> stages.retime(improving));
        }
        // The joint search may never ask the planner anything, but must refuse what that does.
        tiles.get().kinds().forEach(kind -> planner.start(attempt.team.tripOf(kind.id())));
        JointSearch joint = new JointSearch(tiles.get(), planner, attempt.meter);
        boolean plain = tiles.get().isPlain();
        Task<Boolean> first = tiles.get().crowding() >= (plain ? CROWDED_IF_PLAIN : CROWDED)
                ? stages.jointlyFirst(joint)
                : stages.byPriorityFirst(joint);
        return first.then(any -> improving ? stages.refine(joint) : Task.done(false))
                .then(any -> stages.retime(improving));
    }

    private Task<Boolean> jointlyFirst(JointSearch joint) {
        return jointly(joint).then(settled -> settled ? Task.done(true) : new PrioritySearch(attempt, planner).run());
    }

    /** Plans by priority, and breaks off for the joint search as soon as a round fails or is slow. */
    private Task<Boolean> byPriorityFirst(JointSearch joint) {
        PrioritySearch priority = new PrioritySearch(attempt, planner);
        long slow = SLOW + (long) SLOW_FOR_EACH * attempt.team.members().size();
        return new Task<>() {
            private Task<Boolean> rest = priority.run();

            @Override
            public Task<Boolean> step() {
                rest = rest.step();
                if (attempt.isSettled()) {
                    return rest;
                }
                if (rest.isDone() || priority.hasFailed() || attempt.meter.expansions() > slow) {
                    return jointly(joint).then(settled -> settled ? Task.done(true) : rest);
                }
                return this;
            }
        };
    }

    /** Runs the joint search, and says whether that settles the call. */
    private Task<Boolean> jointly(JointSearch joint) {
        return joint.first().then(schedules -> {
            if (schedules.isPresent()) {
                return attempt.offer(schedules.get());
            }
            if (!joint.reason().isEmpty()) {
                attempt.noteFailure(joint.reason());
            }
            return Task.done(attempt.noteProof(Optional.of(joint.reason()).filter(any -> joint.hasProof())));
        });
    }

    private Task<Boolean> refine(JointSearch joint) {
        return Loops.whileTrue(() -> joint.better()
                .then(schedules -> schedules.isEmpty()
                        ? Task.done(false)
                        : attempt.offer(schedules.get()).map(any -> true)));
    }

    private Task<Boolean> retime(boolean improving) {
        return improving && attempt.best().isPresent() ? new Retiming(attempt, planner).run() : Task.done(false);
    }

    /**
     * Plans one robot from a time on, while the others keep to a plan. If that is still valid, it is the one to beat.
     */
    public static Task<Boolean> replan(TeamAttempt attempt, Planner planner, TeamPlan plan, String id, double seconds) {
        TeamStages stages = new TeamStages(attempt, planner);
        return attempt.keepIfValid(TeamPlan.of(attempt.team, plan.schedules()))
                .then(any -> KeptSteps.of(attempt.team, plan.schedules(), id, seconds, attempt.meter))
                .then(kept -> new PrioritySearch(attempt, planner)
                        .only(id, kept, found -> stages.keepIfBetterFor(id, found))
                        .run());
    }

    private Task<Boolean> keepIfBetterFor(String id, TeamPlan plan) {
        Optional<Schedule> old = attempt.best().map(best -> best.scheduleOf(id));
        if (old.isPresent() && !isBetter(attempt.team.tripOf(id), plan.scheduleOf(id), old.get())) {
            return Task.done(false);
        }
        return attempt.keepIfValid(plan).map(violation -> {
            if (violation.isPresent() && old.isEmpty()) {
                throw new IllegalArgumentException(
                        "what is kept of the plan does not suit the team: " + violation.get());
            }
            return violation.isEmpty();
        });
    }

    /** Whether a schedule is cheaper than another by the trip's prices, or without any, ends sooner. */
    private static boolean isBetter(Problem trip, Schedule one, Schedule other) {
        Costs costs = trip.costs();
        return (costs.countsObjectsFirst() && costs.isUniform())
                ? one.end() < other.end() - Conflicts.HEADWAY
                : costs.of(one.steps()) < costs.of(other.steps()) - Conflicts.HEADWAY * costs.unit();
    }
}
