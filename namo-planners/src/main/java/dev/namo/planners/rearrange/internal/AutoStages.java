package dev.namo.planners.rearrange.internal;

import dev.namo.api.Problem;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.search.Shortening;
import dev.namo.planners.tiles.internal.TileStage;
import java.util.List;
import java.util.OptionalDouble;

/** What {@code auto} does with a problem that has targets. */
public final class AutoStages {
    /**
     * With no chain given, one object may push others among up to this many. Among more, the search gains little by it.
     */
    private static final int MOST_FOR_CHAINS = 4;
    /** The effort for single pushes against that for ELPLAN, which mostly succeeds sooner. */
    private static final double SINGLE_PUSHES_SHARE = 0.2;
    /**
     * The expansions for a cheaper plan under prices, on top of as many as the first took. More give cheaper plans,
     * later.
     */
    private static final int UNDER_PRICES = 20_000;

    private static final int SHORTENING = 1_000_000;
    private static final LinearSearch.Options CHEAPEST = new LinearSearch.Options(true, true, null);

    private AutoStages() {}

    /**
     * Runs the tile planner where there are tiles, ELPLAN with no limit on ε, which begins with LPLAN and also moves
     * furniture out of the way, and the search over single pushes.
     *
     * @param improving whether to spend the rest of the budget on better plans
     */
    public static Task<Boolean> of(Attempt attempt, boolean improving) {
        Problem problem = attempt.problem();
        if (problem.robot().step().isPresent()) {
            return onTiles(attempt, improving);
        }
        TargetSearch search = new TargetSearch(attempt, false);
        Runnable offTiles = () -> {
            List<MotionResolution> resolutions = resolutions(attempt);
            search.add(resolutions, Targets.dealt(problem, attempt.meter()), AutoStages::elplan)
                    .add(
                            SINGLE_PUSHES_SHARE,
                            resolutions,
                            withChains(problem),
                            Targets.shared(problem),
                            space -> JointSearch.of(space, false));
        };
        return search.addOnTiles(() -> onTiles(attempt, false))
                .addLater(offTiles)
                .untilTheFirstPlan()
                .run()
                .then(solved -> {
                    if (attempt.best().isEmpty()
                            || !(improving || !problem.costs().countsObjectsFirst())) {
                        return Task.done(solved);
                    }
                    return improving
                            ? improve(attempt)
                            : Scheduler.atMost(
                                    UNDER_PRICES + attempt.meter().expansions(), attempt.meter(), improve(attempt));
                });
    }

    private static Task<Boolean> elplan(Workspace space) {
        return PerturbingSearch.of(space, OptionalDouble.of(Double.POSITIVE_INFINITY), null);
    }

    /** The tile planner. Where a few objects must first move aside, ELPLAN finds that long before its searches do. */
    private static Task<Boolean> onTiles(Attempt attempt, boolean optimal) {
        Problem problem = attempt.problem();
        Task<Boolean> perturbing = () -> Workspace.onTiles(attempt, problem, Targets.dealt(problem, attempt.meter()))
                .then(AutoStages::elplan);
        return TileStage.of(attempt, optimal, perturbing);
    }

    /** Whole tiles are left to the tile planner, if it serves the problem. */
    private static List<MotionResolution> resolutions(Attempt attempt) {
        return MotionResolution.of(attempt.problem()).stream()
                .filter(it -> !it.isOnTiles() || !TileStage.serves(attempt.problem(), attempt.meter()))
                .toList();
    }

    private static Problem withChains(Problem problem) {
        long movables =
                problem.world().movables().stream().filter(it -> !it.isStuck()).count();
        return problem.robot().chain().isPresent() || movables > MOST_FOR_CHAINS
                ? problem
                : problem.toBuilder()
                        .robot(problem.robot().withChain(MOST_FOR_CHAINS))
                        .build();
    }

    /** Shortens the plan, and runs the searches that heed its cost at every resolution, whatever they find. */
    private static Task<Boolean> improve(Attempt attempt) {
        Problem problem = attempt.problem();
        List<MotionResolution> resolutions = resolutions(attempt);
        return new TargetSearch(attempt, false)
                .addOnTiles(() -> TileStage.of(attempt, true).map(any -> false))
                .addOnTiles(() -> Shortening.of(attempt, attempt.best().orElseThrow(), SHORTENING)
                        .map(any -> false))
                .add(resolutions, Targets.dealt(problem, attempt.meter()), space -> LinearSearch.of(space, CHEAPEST)
                        .map(any -> false))
                .add(SINGLE_PUSHES_SHARE, resolutions, problem, Targets.shared(problem), space -> JointSearch.of(
                                space, true)
                        .map(any -> false))
                .run();
    }
}
