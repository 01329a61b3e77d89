package dev.namo.planners.tiles.improve;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.PushList;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRegion;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.search.OtherPushes;
import dev.namo.planners.tiles.search.SearchEnd;
import dev.namo.planners.tiles.search.TileTransfer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * Shortens a plan by large neighbourhood search. One body's pushes are thrown away, and a {@link TileTransfer} looks
 * for fewer, at any times between those of the others. So a needless move is dropped, and a body that went round
 * another goes before that comes or after it has left. When that gains no more, the body that was in the way is taken
 * out too, and fitted in afterwards.
 */
public final class Rerouting {
    private final TileProblem problem;
    private final TileFloor floor;
    private final TargetDistances distances;
    private final Meter meter;
    private final MemoryAllowance memory;
    private final TileState state;
    private final TileRegion region;

    /** Where the first plan leaves each body. */
    private final int[] ends;

    /** The bodies that are moved, and never together with another. */
    private final List<Integer> bodies = new ArrayList<>();

    private PushList plan;

    Rerouting(TileProblem problem, TargetDistances distances, PushList plan, Meter meter) {
        this.problem = problem;
        this.floor = problem.floor();
        this.distances = distances;
        this.plan = plan;
        this.meter = meter;
        memory = meter.allowance(Integer.BYTES);
        state = new TileState(floor);
        region = new TileRegion(floor);
        Ints alone = new Ints();
        Ints together = new Ints();
        for (int i = 0; i < plan.size(); i++) {
            plan.play(i, state);
            if (state.load().size() == 1) {
                alone.include(state.load().get(0));
            } else {
                together.include(state.load().toArray());
            }
        }
        ends = state.tiles();
        for (int body : alone.toArray()) {
            if (!together.contains(body)) {
                bodies.add(body);
            }
        }
    }

    /** The best plan so far. */
    PushList plan() {
        return plan;
    }

    /** The task of searching in rounds until one gains nothing. It may be left off at any step. */
    Task<SearchEnd> task() {
        if (!region.prepare()) {
            return this::task;
        }
        // The other bodies' tiles are kept for each run of their pushes.
        if (!memory.mayKeep((long) plan.runs().size() * floor.bodies())) {
            return Task.done(SearchEnd.GAVE_UP);
        }
        int before = plan.size();
        List<Integer> detouring = new ArrayList<>(bodies);
        detouring.removeIf(body -> excess(body) == 0);
        detouring.sort(Comparator.comparingInt(body -> -excess(body)));
        return Loops.each(detouring, this::rerouteAlone)
                .then(any -> plan.size() < before ? Task.done(true) : Loops.each(detouring, this::rerouteWithAnother))
                .then(any -> plan.size() < before ? task() : Task.done(SearchEnd.EXHAUSTED));
    }

    /** The pushes of a body beyond those that it would need on an empty floor. */
    private int excess(int body) {
        return plan.count(body) - distances.nearest(body, floor.start(body));
    }

    private Task<PushList> rerouteAlone(int body) {
        return reroute(body, List.of()).map(this::keep);
    }

    private PushList keep(Optional<PushList> shorter) {
        shorter.ifPresent(pushes -> plan = pushes);
        return plan;
    }

    /** Finds by bisection each other body without which one needs fewer pushes, and plans the two again. */
    private Task<Boolean> rerouteWithAnother(int body) {
        List<Integer> others = new ArrayList<>(bodies);
        others.remove(Integer.valueOf(body));
        Function<List<Integer>, Task<Boolean>> noneIsInTheWay =
                group -> reroute(body, group).map(Optional::isEmpty);
        return Loops.bisect(others, noneIsInTheWay, blocker -> reroutePair(body, blocker));
    }

    /** Reroutes a body with its blocker off the floor, and then fits the blocker in with the pushes that were saved. */
    private Task<PushList> reroutePair(int body, int blocker) {
        return reroute(body, List.of(blocker)).then(found -> {
            if (found.isEmpty()) {
                return Task.done(plan);
            }
            int saved = plan.size() - found.get().size();
            return insert(blocker, found.get(), List.of(), saved).map(this::keep);
        });
    }

    private Task<Optional<PushList>> reroute(int body, List<Integer> absent) {
        return insert(body, plan, absent, plan.count(body));
    }

    /** Some pushes without those of the absent bodies, and with fewer than a bound in place of a body's own. */
    private Task<Optional<PushList>> insert(int body, PushList pushes, List<Integer> absent, int bound) {
        OtherPushes others = new OtherPushes(floor, pushes, body, absent);
        meter.expand(1 + pushes.size() / Short.SIZE);
        others.arrange(state, 0, floor.start(body));
        int group = distances.groupOf(body);
        // A body that shares its targets must end on the one that the others have left for it.
        boolean sharesTargets = group >= 0 && distances.groups().get(group).bodies().length > 1;
        BiPredicate<Integer, TileRegion> isEnd =
                (tile, agent) -> (!sharesTargets || tile == ends[body]) && problem.isGoalIn(agent);
        return new TileTransfer(state, region, distances, body, floor.start(), meter).among(others, bound, isEnd);
    }
}
