package dev.namo.planners.tiles.improve;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Limits;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.PushList;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.floor.WalkInsertion;
import dev.namo.planners.tiles.search.Incumbent;
import dev.namo.planners.tiles.search.SearchEnd;
import java.util.Objects;
import java.util.Optional;

/** Makes routes of lists of pushes for an incumbent, and improves its route by changing the pushes that it has. */
public record PushRoutes(TileProblem problem, Incumbent incumbent, Meter meter) {
    /** Puts walks between some pushes, if there are any. It has {@link SearchEnd#FOUND} a route if that works. */
    public Task<SearchEnd> addWalks(Optional<PushList> pushes) {
        if (pushes.isEmpty()) {
            return Task.done(SearchEnd.GAVE_UP);
        }
        return new WalkInsertion(problem, pushes.get(), meter).map(this::keep);
    }

    /** Looks for fewer pushes. It is {@link SearchEnd#EXHAUSTED} if that came to its end within some expansions. */
    public Task<SearchEnd> reroute(TargetDistances distances, long effort) {
        PushList pushes = pushes();
        Rerouting rerouting = new Rerouting(problem, distances, pushes, meter);
        return Limits.atMost(effort, meter, rerouting::task, SearchEnd.GAVE_UP).then(end -> {
            if (rerouting.plan().size() < pushes.size()) {
                return addWalks(Optional.of(rerouting.plan())).map(any -> end);
            }
            return Task.done(end);
        });
    }

    /** Looks for an order of the pushes with shorter walks, for some expansions. */
    public Task<SearchEnd> reorder(long effort) {
        return Reordering.of(problem, pushes(), effort, meter).map(this::keep);
    }

    private SearchEnd keep(Optional<TileRoute> route) {
        if (route.isEmpty()) {
            return SearchEnd.GAVE_UP;
        }
        incumbent.improve(route.get(), route.get().cost(problem.floor(), problem.costs()));
        return SearchEnd.FOUND;
    }

    private PushList pushes() {
        return Objects.requireNonNull(incumbent.route()).pushes(problem.floor());
    }
}
