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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plans all robots of a {@link TileTeam} together. Furniture is moved first ({@link Clearing}), {@link LaCam} then
 * brings the robots to their goals, the {@link Refiner} shortens that, and the {@link Timetable} gives the times.
 *
 * <p>Where nothing can be moved it is complete, within its memory. Among furniture it starts again a few times, with
 * other choices and more effort.
 */
public final class JointSearch {
    private static final int ATTEMPTS = 6;

    /** How often in an attempt an object is moved just to make room. */
    private static final int WIDENINGS = 6;

    /** Among furniture, the first attempt visits this many configurations for each tile before it makes room. */
    private static final int VISITS_TO_A_TILE = 4;

    private static final int LEAST_VISITS = 2000;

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
    private final World bare;
    private final boolean furnished;
    private String reason = "";
    private boolean proved;
    private @Nullable Solution solution;

    private record Solution(TileFleet fleet, Refiner refiner, long ticks) {}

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
        if (!memory.mayKeep((long) team.size() * team.tiles())) {
            return Task.done(Optional.empty());
        }
        return TileGraph.of(team, team.problem.world(), meter)
                .then(graph -> graph.hasClearStarts() ? search(graph) : Task.done(false))
                .then(solved -> solved ? schedules() : Task.done(Optional.empty()));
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
                .then(any -> found.refiner.delay() < before ? schedules() : better());
    }

    private Task<Optional<Map<String, Schedule>>> schedules() {
        Solution found = Objects.requireNonNull(solution);
        return found.fleet.schedulesWith(found.refiner.paths()).map(Optional::of);
    }

    private Task<Boolean> search(TileGraph graph) {
        Task<TileGraph> relaxed = furnished ? TileGraph.of(team, bare, meter) : Task.done(graph);
        return relaxed.then(floor -> TileGoals.of(fleetOn(graph), floor)
                .then(goals -> goals.deal(fleetOn(graph)).then(dealt -> {
                    if (dealt.isEmpty()) {
                        return fail(goals.shortage(), floor);
                    }
                    if (!furnished) {
                        return onBareFloor(floor, goals, dealt.get(), Long.MAX_VALUE);
                    }
                    return attempt(graph, goals, 0)
                            .then(solved -> solved ? Task.done(true) : tryHarder(floor, goals, dealt.get()));
                })));
    }

    private TileFleet fleetOn(TileGraph graph) {
        return new TileFleet(team, graph, random, meter);
    }

    /** Searches the floor without what can be moved. If there is any such thing, this can give only a proof. */
    private Task<Boolean> onBareFloor(TileGraph floor, TileGoals goals, int[] dealt, long visits) {
        if (!furnished && !team.areTargetsMet()) {
            return Task.done(false);
        }
        TileFleet fleet = fleetOn(floor);
        return TileAims.of(floor, goals, dealt)
                .then(aims -> aims.search(fleet).within(visits).then(result -> {
                    if (result.end() == LaCam.End.EXHAUSTED) {
                        return fail(
                                "every way to move the robots from tile to tile was tried, and at best "
                                        + describeHeldUp(result.paths(), aims),
                                floor);
                    }
                    return furnished ? Task.done(false) : keep(fleet, aims, result);
                }));
    }

    private Task<Boolean> fail(String why, TileGraph floor) {
        reason = why;
        proved = !team.isInferred() && floor.isExact() && !team.hasMovingGoals();
        return Task.done(false);
    }

    private Task<Boolean> tryHarder(TileGraph floor, TileGoals goals, int[] dealt) {
        return onBareFloor(floor, goals, dealt, visits(ATTEMPTS / 2))
                .then(any -> Task.any(IntStream.range(1, proved ? 0 : ATTEMPTS).iterator(), number -> TileGraph.of(
                                team, team.problem.world(), meter)
                        .then(graph -> attempt(graph, goals, number))));
    }

    private long visits(int attempt) {
        return (LEAST_VISITS + (long) VISITS_TO_A_TILE * team.tiles()) << attempt;
    }

    private Task<Boolean> attempt(TileGraph graph, TileGoals goals, int number) {
        meter.count("jointAttempts");
        TileFleet fleet = fleetOn(graph);
        Clearing clearing = new Clearing(fleet, goals, new TileQuestions(fleet, planner, number));
        return clearing.deliver().then(delivered -> {
            reason = clearing.fault();
            return delivered ? clearAndWalk(fleet, goals, clearing, number, 0) : Task.done(false);
        });
    }

    private Task<Boolean> clearAndWalk(TileFleet fleet, TileGoals goals, Clearing clearing, int number, int widened) {
        return clearing.connectAll().then(dealt -> {
            if (dealt.isEmpty()) {
                reason = clearing.fault();
                return Task.done(false);
            }
            return TileAims.of(fleet.graph, goals, dealt.get())
                    .then(aims -> aims.search(fleet).within(visits(number)).then(result -> {
                        if (result.end() == LaCam.End.SOLVED || widened == WIDENINGS) {
                            return keep(fleet, aims, result);
                        }
                        List<Integer> heldUp = heldUp(result.paths(), aims);
                        int robot = heldUp.get(random.nextInt(heldUp.size()));
                        return clearing.widen(robot, result.paths().endOf(robot), 1 + widened + number)
                                .then(any -> clearAndWalk(fleet, goals, clearing, number, widened + 1));
                    }));
        });
    }

    /** Keeps the result of a search if it is a solution, and says whether it is. */
    private Task<Boolean> keep(TileFleet fleet, TileAims aims, LaCam.Result result) {
        if (result.end() != LaCam.End.SOLVED) {
            reason = "the robots were moved together, and at best " + describeHeldUp(result.paths(), aims);
            return Task.done(false);
        }
        TilePaths paths = result.paths().withoutLoops(team.tiles());
        return Refiner.of(fleet, aims, paths).then(refiner -> {
            solution = new Solution(fleet, refiner, paths.ticks());
            return refineWhileItPays(refiner, paths.ticks()).map(any -> true);
        });
    }

    private static Task<Boolean> refineWhileItPays(Refiner refiner, long ticks) {
        return Loops.whileTrue(() -> {
            long before = refiner.delay();
            return refiner.refine(Math.max(LEAST_REFINEMENT, ticks / TICKS_TO_AN_EXPANSION))
                    .map(any -> before - refiner.delay() > WORTH_A_ROUND * ticks);
        });
    }

    private List<Integer> heldUp(TilePaths paths, TileAims aims) {
        return IntStream.range(0, team.size())
                .filter(robot -> aims.toAnyGoal()[robot][paths.endOf(robot)] > 0)
                .boxed()
                .toList();
    }

    private String describeHeldUp(TilePaths paths, TileAims aims) {
        List<Integer> robots = heldUp(paths, aims);
        String first = team.describe(robots.get(0), paths.endOf(robots.get(0)));
        if (robots.size() == 1) {
            return first + " finds no room to pass the others";
        }
        String second = team.describe(robots.get(1), paths.endOf(robots.get(1)));
        return first + (robots.size() == 2 ? " and " + second : ", " + second + " and " + (robots.size() - 2) + " more")
                + " find no room to pass";
    }
}
