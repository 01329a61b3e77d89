package dev.namo.planners.tiles.search;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Task;
import dev.namo.planners.tiles.bounds.TargetBound;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRoute;
import java.util.List;
import java.util.Optional;

/**
 * The search on a floor where the agent starts in an overlap. It cannot return to one that it has left, so it has no
 * regions, and no field can be grown back from its goal. That leaves {@link TileAStar}, with ever more sight.
 */
public final class OneWaySearch {
    private static final List<Sight> SIGHTS = List.of(Sight.LOAD, Sight.NEARBY, Sight.ALL);

    private OneWaySearch() {}

    /** The first route that it finds. */
    public static Task<Optional<TileRoute>> of(TileProblem problem, Meter meter) {
        Incumbent incumbent = new Incumbent();
        return TargetDistances.of(problem, meter)
                .then(distances -> Task.any(SIGHTS.iterator(), sight -> {
                    TargetBound targets = problem.targets().isEmpty() ? null : new TargetBound(problem, distances);
                    return new TileAStar(problem, new ProblemGoal(problem, null, targets), sight, incumbent, meter)
                            .map(end -> incumbent.route() != null);
                }))
                .map(any -> Optional.ofNullable(incumbent.route()));
    }
}
