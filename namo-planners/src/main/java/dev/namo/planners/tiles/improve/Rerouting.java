package dev.namo.planners.tiles.improve;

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
import dev.namo.planners.tiles.search.TileTransfer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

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
        state = new TileState(floor);
        region = new TileRegion(floor);
        Ints alone = new Ints();
        Ints together = new Ints();
        for (int i = 0; i < plan.size(); i++) {
            plan.play(i, state);
            (state.load().size() == 1 ? alone : together).include(state.load().toArray());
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

    /** The task of searching until nothing gains, which may be left off at any step. */
    Task<Boolean> task() {
        if (!region.prepare()) {
            return this::task;
        }
        int before = plan.size();
        List<Integer> astray = new ArrayList<>(bodies);
        astray.removeIf(body -> excess(body) == 0);
        astray.sort(Comparator.comparingInt(body -> -excess(body)));
        return Loops.each(astray, body -> reroute(body, List.of()).map(this::keep))
                .then(any -> Loops.each(plan.size() < before ? List.of() : astray, this::withAnother))
                .then(any -> plan.size() < before ? task() : Task.done(true));
    }

    /** The pushes of a body beyond those that it would need on an empty floor. */
    private int excess(int body) {
        return plan.count(body) - distances.nearest(body, floor.start(body));
    }

    private boolean keep(Optional<PushList> shorter) {
        plan = shorter.orElse(plan);
        return true;
    }

    /** Finds by bisection each other body without which one needs fewer pushes, and tries to fit that in again. */
    private Task<Boolean> withAnother(int body) {
        List<Integer> others = new ArrayList<>(bodies);
        others.remove(Integer.valueOf(body));
        return Loops.bisect(
                others, group -> reroute(body, group).map(Optional::isEmpty), other -> reroute(body, List.of(other))
                        .then(rest -> insert(
                                other,
                                rest.orElseThrow(),
                                List.of(),
                                plan.size() - rest.orElseThrow().size()))
                        .map(this::keep));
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
        boolean shares = group >= 0 && distances.groups().get(group).bodies().length > 1;
        return new TileTransfer(state, region, distances, body, floor.start(), meter)
                .among(others, bound, (tile, agent) -> (!shares || tile == ends[body]) && problem.isGoalIn(agent));
    }
}
