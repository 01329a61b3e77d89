package dev.namo.planners.team.joint;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Planner;
import dev.namo.api.World;
import dev.namo.api.internal.PortableRandom;
import dev.namo.api.team.Schedule;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import dev.namo.planners.search.Events;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Plans all robots of a {@link TileTeam} together. {@link LaCam} brings the robots to their goals, the {@link Refiner}
 * shortens their paths, and the {@link Timetable} gives the times.
 *
 * <p>Where nothing can be moved that is all, and it is complete within its memory. Among furniture it makes several
 * {@linkplain FurnishedAttempt attempts}, each with other choices and more effort. After the first, it searches the
 * floor without the furniture, which can only give a proof.
 */
public final class JointSearch {
    private static final int ATTEMPTS = 6;

    /** The first plan is refined in rounds of an expansion for this many ticks of its paths, but at least the next. */
    private static final int TICKS_TO_AN_EXPANSION = 32;

    private static final int LEAST_REFINEMENT = 2000;

    /** Another round follows one that has saved this share of the ticks. */
    private static final double WORTH_A_ROUND = 0.004;

    /** Between two better plans, refinement gets these expansions for each tick, so that validating them is cheap. */
    private static final int LATER_REFINEMENT = 16;

    private final TileTeam team;
    private final Planner planner;
    private final Meter meter;
    private final Random random;
    private final MemoryAllowance memory;

    /** The world without all that may be moved. */
    private final World bare;

    private final boolean furnished;
    private String reason = "";
    private boolean proved;
    private @Nullable Solution solution;

    private record Solution(TeamState state, Refiner refiner, long ticks) {}

    /** A search that has done nothing yet. */
    public JointSearch(TileTeam team, Planner planner, Meter meter) {
        this.team = team;
        this.planner = planner;
        this.meter = meter;
        random = new PortableRandom(team.problem.shared().seed());
        memory = meter.allowance(Character.BYTES);
        World world = team.problem.world();
        for (Obstacle object : team.problem.world().movables()) {
            if (team.mayMove(object)) {
                world = world.without(object.id());
            }
        }
        bare = world;
        furnished = bare.movables().size() < team.problem.world().movables().size();
    }

    /** Why there is no plan, or the empty string if the search does not suit the team. */
    public String reason() {
        return team.isInferred() ? "" : reason;
    }

    /** Whether that is a proof. */
    public boolean hasProof() {
        return proved;
    }

    /** The schedules of a first plan. */
    public Task<Optional<Map<String, Schedule>>> first() {
        Events.stage(meter, "joint search");
        // Each robot has a table of distances, with an entry for each tile.
        if (!memory.mayKeep((long) team.size() * team.tiles())) {
            return Task.done(Optional.empty());
        }
        return TileGraph.of(team, team.problem.world(), meter)
                .then(this::search)
                .then(searched -> schedules());
    }

    /** The schedules after some more refinement, or nothing if there is no more to gain. */
    public Task<Optional<Map<String, Schedule>>> better() {
        Solution found = solution;
        if (found == null || found.refiner.isFinished()) {
            return Task.done(Optional.empty());
        }
        long before = found.refiner.delay();
        return found.refiner
                .refine(LEAST_REFINEMENT + LATER_REFINEMENT * found.ticks)
                .then(refined -> found.refiner.delay() < before ? schedules() : better());
    }

    private Task<Optional<Map<String, Schedule>>> schedules() {
        if (solution == null) {
            return Task.done(Optional.empty());
        }
        return solution.state.schedulesWith(solution.refiner.paths()).map(Optional::of);
    }

    /** Searches until there is a {@link #solution}, or a {@link #reason} for none. */
    private Task<?> search(TileGraph graph) {
        if (!graph.hasClearStarts()) {
            return Task.nothing();
        }
        Task<TileGraph> bareGraph = furnished ? TileGraph.of(team, bare, meter) : Task.done(graph);
        return bareGraph.then(floor -> TileGoals.of(startOn(graph), floor)).then(goals -> assignGoals(graph, goals));
    }

    private TeamState startOn(TileGraph graph) {
        return new TeamState(team, graph, random, meter);
    }

    private Task<?> assignGoals(TileGraph graph, TileGoals goals) {
        return goals.assign(startOn(graph)).then(assigned -> searchFor(graph, goals, assigned));
    }

    private Task<?> searchFor(TileGraph graph, TileGoals goals, Optional<int[]> assigned) {
        if (assigned.isEmpty()) {
            noteExhausted(goals.shortage(), goals.bareFloor());
            return Task.nothing();
        }
        if (furnished) {
            return attempt(graph, goals, 0).then(tried -> afterFirstAttempt(goals, assigned.get()));
        }
        if (!team.areTargetsMet()) {
            return Task.nothing();
        }
        return walkOnBareFloor(goals, assigned.get(), Long.MAX_VALUE).then(this::keepOrExplain);
    }

    private Task<TeamWalk> walkOnBareFloor(TileGoals goals, int[] assigned, long mostVisits) {
        return TeamWalk.search(startOn(goals.bareFloor()), goals, assigned, mostVisits)
                .map(walk -> {
                    if (walk.isExhausted()) {
                        String why = "every way to move the robots from tile to tile was tried, and at best ";
                        noteExhausted(why + walk.describeHeldUp(), goals.bareFloor());
                    }
                    return walk;
                });
    }

    private Task<?> keepOrExplain(TeamWalk walk) {
        if (walk.isSolved()) {
            return keep(walk);
        }
        if (!walk.isExhausted()) {
            reason = walk.whyUnsolved();
        }
        return Task.nothing();
    }

    /** Notes that nothing is left to try on the bare floor. That is a proof if its graph has every valid move. */
    private void noteExhausted(String why, TileGraph floor) {
        reason = why;
        proved = !team.isInferred() && floor.isExact() && !team.hasMovingGoals();
    }

    private Task<?> afterFirstAttempt(TileGoals goals, int[] assigned) {
        if (solution != null) {
            return Task.nothing();
        }
        long visits = FurnishedAttempt.mostVisits(team, ATTEMPTS / 2);
        return walkOnBareFloor(goals, assigned, visits).then(walk -> attemptsFrom(1, goals));
    }

    private Task<?> attemptsFrom(int number, TileGoals goals) {
        if (solution != null || proved || number == ATTEMPTS) {
            return Task.nothing();
        }
        return TileGraph.of(team, team.problem.world(), meter)
                .then(graph -> attempt(graph, goals, number))
                .then(tried -> attemptsFrom(number + 1, goals));
    }

    private Task<?> attempt(TileGraph graph, TileGoals goals, int number) {
        meter.count("jointAttempts");
        FurnishedAttempt attempt = new FurnishedAttempt(startOn(graph), goals, planner, number);
        return attempt.run().then(walk -> conclude(attempt, walk));
    }

    private Task<?> conclude(FurnishedAttempt attempt, Optional<TeamWalk> walk) {
        if (walk.isPresent()) {
            return keep(walk.get());
        }
        reason = attempt.reason();
        return Task.nothing();
    }

    /** Makes a solved walk the solution, and refines it for as long as that pays. */
    private Task<?> keep(TeamWalk walk) {
        TilePaths paths = walk.paths().withoutLoops(team.tiles());
        return Refiner.of(walk.state(), walk.distances(), paths).then(refiner -> {
            solution = new Solution(walk.state(), refiner, paths.ticks());
            return Loops.whileTrue(() -> refinesEnough(refiner, paths.ticks()));
        });
    }

    /** Refines for one round, and says whether that saved enough to be worth another. */
    private static Task<Boolean> refinesEnough(Refiner refiner, long ticks) {
        long before = refiner.delay();
        return refiner.refine(Math.max(LEAST_REFINEMENT, ticks / TICKS_TO_AN_EXPANSION))
                .map(refined -> before - refiner.delay() > WORTH_A_ROUND * ticks);
    }
}
