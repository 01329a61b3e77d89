package dev.namo.planners.rearrange.internal;

import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.geometry.search.Task;
import dev.namo.planners.portfolio.Portfolio;
import dev.namo.planners.portfolio.ProofStage;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Limits;
import dev.namo.planners.search.PlanCosts;
import dev.namo.planners.search.Stage;
import dev.namo.planners.shortening.Shortening;
import dev.namo.planners.tiles.internal.TileStage;
import java.util.List;

/** The stages of {@code auto} for a problem that has targets. */
public final class TargetStages {
    /** With no chain given, one push may move this many objects. */
    private static final int CHAIN = 4;

    /**
     * The expansions for a cheaper plan under prices, on top of as many as the first took. More give cheaper plans,
     * later.
     */
    private static final int UNDER_PRICES = 20_000;

    private static final int SHORTENING = 1_000_000;
    private static final LinearSearch.Options CHEAPEST = new LinearSearch.Options(true, true, null);

    private TargetStages() {}

    /**
     * Runs the tile planner where there are tiles, ELPLAN with no limit on ε, which begins with LPLAN and also moves
     * furniture out of the way, and the search over single pushes.
     *
     * @param improving whether to spend the rest of the budget on better plans
     */
    public static Task<?> of(Attempt attempt, boolean improving) {
        Problem problem = attempt.problem();
        if (problem.robot().step().isPresent()) {
            return attempt.as(Stage.TILES, () -> new TargetsOnTiles(attempt, improving));
        }
        return new Portfolio(attempt)
                .add(Stage.TILES, () -> new TargetsOnTiles(attempt, false))
                .add(Stage.REARRANGEMENT, Task.later(() -> rearrange(attempt)))
                .add(Stage.SINGLE_PUSHES, Task.later(() -> pushSingly(attempt)))
                .add(Stage.PROOFS, ProofStage.of(attempt))
                .run()
                .thenDo(ignored -> wantsImproving(attempt, improving) ? improve(attempt, improving) : Task.nothing());
    }

    /** Without prices, every plan that moves only the objects with targets is about as good as any other. */
    private static boolean wantsImproving(Attempt attempt, boolean improving) {
        return attempt.best().isPresent()
                && attempt.switches().isOn(Stage.IMPROVER)
                && (improving
                        || !PlanCosts.countsObjectsFirst(
                                attempt.problem(), attempt.best().orElseThrow()));
    }

    private static Task<?> improve(Attempt attempt, boolean improving) {
        long expansions =
                improving ? Long.MAX_VALUE : UNDER_PRICES + attempt.meter().expansions();
        Task<?> searches = attempt.as(Stage.IMPROVER, searchForCheaper(attempt));
        return Limits.atMost(expansions, attempt.meter(), searches);
    }

    private static Task<?> rearrange(Attempt attempt) {
        Targets targets = Targets.dealt(attempt.problem(), attempt.meter());
        return new TargetSearch(attempt, false)
                .add(resolutions(attempt), targets, PerturbingSearch::withoutLimit)
                .runWithoutProofs();
    }

    private static Task<?> pushSingly(Attempt attempt) {
        Problem problem = attempt.problem();
        return new TargetSearch(attempt, false)
                .add(
                        1,
                        resolutions(attempt),
                        withChains(problem),
                        Targets.shared(problem),
                        space -> JointSearch.of(space, false))
                .runWithoutProofs();
    }

    /** Whole tiles are left to the tile planner, if it serves the problem. */
    private static List<MotionResolution> resolutions(Attempt attempt) {
        return MotionResolution.of(attempt.problem()).stream()
                .filter(it -> !it.isOnTiles() || !TileStage.serves(attempt.problem(), attempt.meter()))
                .toList();
    }

    private static Problem withChains(Problem problem) {
        Robot robot = problem.robot();
        return robot.chain().isPresent()
                ? problem
                : problem.toBuilder().robot(robot.withChain(CHAIN)).build();
    }

    /** Shortens the plan, and runs the searches that heed its cost at every resolution, whatever they find. */
    private static Task<?> searchForCheaper(Attempt attempt) {
        Problem problem = attempt.problem();
        List<MotionResolution> resolutions = resolutions(attempt);
        return new TargetSearch(attempt, false)
                .addOnTiles(Task.later(() -> TileStage.of(attempt, true)))
                .addOnTiles(() -> Shortening.of(attempt, attempt.best().orElseThrow(), SHORTENING))
                .add(resolutions, Targets.dealt(problem, attempt.meter()), space -> LinearSearch.of(space, CHEAPEST))
                .add(
                        Stage.SINGLE_PUSHES.share(),
                        resolutions,
                        problem,
                        Targets.shared(problem),
                        space -> JointSearch.of(space, true))
                .runWithoutProofs();
    }
}
