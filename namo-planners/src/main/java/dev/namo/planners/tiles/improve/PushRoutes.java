package dev.namo.planners.tiles.improve;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.PushList;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.floor.WalkInsertion;
import dev.namo.planners.tiles.search.Incumbent;
import dev.namo.planners.tiles.search.SearchEnd;
import java.util.Objects;
import java.util.Optional;

/** Makes routes of lists of pushes for an incumbent, and betters its route by changing the pushes that it has. */
public record PushRoutes(TileProblem problem, Incumbent incumbent, Meter meter) {
    /** Puts walks between some pushes, if there are any, and says whether that makes a route. */
    public Task<Boolean> addWalks(Optional<PushList> pushes) {
        return pushes.isPresent() ? addWalks(pushes.get()) : Task.done(false);
    }

    public Task<Boolean> addWalks(PushList pushes) {
        return new WalkInsertion(problem, pushes, meter).map(this::keep);
    }

    private boolean keep(Optional<TileRoute> route) {
        route.ifPresent(found -> incumbent.improve(found, found.cost(problem.floor(), problem.costs())));
        return route.isPresent();
    }

    private PushList pushes() {
        return Objects.requireNonNull(incumbent.route()).pushes(problem.floor());
    }

    /** Looks for fewer pushes by {@link Rerouting}, and says whether it has come to its end within some expansions. */
    public Task<Boolean> reroute(TargetDistances distances, long effort) {
        PushList pushes = pushes();
        Rerouting rerouting = new Rerouting(problem, distances, pushes, meter);
        return Scheduler.atMost(effort, meter, rerouting::task, SearchEnd.GAVE_UP)
                .map(end -> end == SearchEnd.EXHAUSTED)
                .then(finished -> rerouting.plan().size() < pushes.size()
                        ? addWalks(rerouting.plan()).map(added -> finished)
                        : Task.done(finished));
    }

    /** Looks for shorter walks by {@link Reordering}. */
    public Task<Boolean> reorder(long effort) {
        return Reordering.of(problem, pushes(), effort, meter).map(this::keep);
    }
}
