package dev.namo.planners.tiles.improve;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Limits;
import dev.namo.planners.tiles.floor.PushList;
import dev.namo.planners.tiles.floor.TileField;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.floor.WalkInsertion;
import dev.namo.planners.tiles.search.SearchEnd;
import dev.namo.planners.tiles.states.StateTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Shortens the walks of a plan by making its pushes in another order. It is the or-exchange of a travelling salesman
 * with precedence constraints: two neighbouring blocks of runs change places, where a run is one body's pushes in a
 * row. Walks are estimated without the bodies that move, and searched among them before an exchange is kept.
 */
public final class Reordering {
    /** The exchanges or pairs of pushes that are looked at in about the time of an expansion. */
    private static final int LOOKS_IN_AN_EXPANSION = 64;

    private final TileProblem problem;
    private final TileFloor floor;
    private final Meter meter;
    private final MemoryAllowance memory;
    private final TileState state;
    private final int[] starts;
    private final List<Run> order = new ArrayList<>();
    private final LongIndex tried = new LongIndex();
    private final @Nullable TileField toGoal;
    private long measuredTiles;
    private boolean changed;

    /**
     * A run, with its place in the first plan.
     *
     * @param alone whether no other body goes along; one that shoves others keeps its place
     * @param from the body's tile before it
     * @param to the body's tile after it
     * @param approach the walks to its first push
     * @param follows the places of the runs that must come before it
     */
    private record Run(int id, PushList pushes, boolean alone, int from, int to, TileField approach, BitSet follows) {
        int body() {
            return pushes.held(0);
        }
    }

    /** The runs from {@code first} up to {@code second} go after those from there up to {@code end}. */
    private record Exchange(int first, int second, int end) {}

    private Reordering(TileProblem problem, PushList plan, Meter meter) {
        this.problem = problem;
        this.floor = problem.floor();
        this.meter = meter;
        memory = meter.allowance(TileField.BYTES_TO_A_TILE);
        state = new TileState(floor);
        starts = state.tiles();
        TileState cleared = new TileState(floor);
        for (PushList pushes : plan.runs()) {
            int body = pushes.held(0);
            int from = state.tile(body);
            boolean alone = pushes.play(state);
            cleared.place(body, TileState.ABSENT);
            TileField approach = walksTo(cleared, new int[] {pushes.tile(0)});
            order.add(new Run(order.size(), pushes, alone, from, state.tile(body), approach, new BitSet()));
        }
        int[] goals = problem.goals();
        toGoal = goals == null ? null : walksTo(cleared, goals);
    }

    private TileField walksTo(TileState cleared, int[] ends) {
        return TileField.ofWalks(cleared, problem.costs(), floor.start(), ends);
    }

    /** The route of a plan's pushes in a better order, if one is found within about some expansions. */
    public static Task<Optional<TileRoute>> of(TileProblem problem, PushList plan, long expansions, Meter meter) {
        Reordering search = new Reordering(problem, plan, meter);
        return Limits.atMost(expansions, meter, () -> search.measureFrom(0), SearchEnd.GAVE_UP)
                .then(end -> search.changed
                        ? new WalkInsertion(problem, pushesOf(search.order), meter)
                        : Task.done(Optional.empty()));
    }

    /** Measures the walks to each run from a place in the order on, then those to the goal, and begins to exchange. */
    private Task<SearchEnd> measureFrom(int place) {
        if (order.size() < 2) {
            return Task.done(SearchEnd.EXHAUSTED);
        }
        if (!memory.mayKeep(measuredTiles)) {
            return Task.done(SearchEnd.GAVE_UP);
        }
        int wholeFloor = floor.lattice().size();
        if (place == order.size()) {
            return toGoal == null
                    ? exchangeFrom(0, 0)
                    : toGoal.grow(wholeFloor, meter).then(grown -> exchangeFrom(0, 0));
        }
        Run run = order.get(place);
        return run.approach().grow(wholeFloor, meter).then(grown -> {
            measuredTiles += grown.settled();
            findPredecessors(run);
            return measureFrom(place + 1);
        });
    }

    /** Notes the earlier runs that must stay before one. */
    private void findPredecessors(Run run) {
        for (Run earlier : order.subList(0, run.id())) {
            if (earlier.body() == run.body()
                    || !earlier.alone()
                    || !run.alone()
                    || meets(run, earlier.body(), earlier.from())
                    || meets(earlier, run.body(), run.to())) {
                run.follows().set(earlier.id());
            }
        }
        meter.expand(1 + 4 * run.id() * run.pushes().size() / LOOKS_IN_AN_EXPANSION);
    }

    /** Whether the agent or its load would run into a body on a tile. */
    private boolean meets(Run run, int body, int tile) {
        state.place(body, tile);
        PushList pushes = run.pushes();
        int load = run.from();
        for (int i = 0; i < pushes.size(); i++) {
            int blocked = state.blockedBy(TileGeometry.AGENT, pushes.tile(i), body)
                    | state.blockedBy(floor.kind(run.body()), load, body);
            if (TileLattice.includes(blocked, pushes.direction(i))) {
                return true;
            }
            load = floor.lattice().next(load, pushes.direction(i));
        }
        return false;
    }

    /** Goes round the places in the order, until none of them has had a gain. */
    private Task<SearchEnd> exchangeFrom(int first, int withoutGain) {
        if (withoutGain == order.size()) {
            return Task.done(SearchEnd.EXHAUSTED);
        }
        return () -> {
            Exchange best = bestFrom(first);
            if (best == null) {
                return exchangeFrom((first + 1) % order.size(), withoutGain + 1);
            }
            return tryOut(best).then(gained -> exchangeFrom(first, gained ? 0 : withoutGain));
        };
    }

    /** The untried exchange that begins at a place and seems to save the most walking, if any saves half a move. */
    private @Nullable Exchange bestFrom(int first) {
        Exchange best = null;
        double bestGain = problem.costs().leastTravel().straight() / 2;
        BitSet block = new BitSet();
        int looks = 0;
        for (int second = first + 1; second < order.size(); second++) {
            block.set(order.get(second - 1).id());
            double gainAtTheFront = walk(first - 1, first) + walk(second - 1, second) - walk(first - 1, second);
            for (int last = second; last < order.size(); last++) {
                if (order.get(last).follows().intersects(block)) {
                    break;
                }
                looks++;
                double gain = gainAtTheFront + walk(last, last + 1) - walk(last, first) - walk(second - 1, last + 1);
                if (gain > bestGain && !tried.contains(key(new Exchange(first, second, last + 1)))) {
                    bestGain = gain;
                    best = new Exchange(first, second, last + 1);
                }
            }
        }
        meter.expand(1 + 3 * looks / LOOKS_IN_AN_EXPANSION);
        return best;
    }

    /** The walk between two places in the order. The start is before the first, and the goal after the last. */
    private double walk(int from, int to) {
        TileField field = to == order.size() ? toGoal : order.get(to).approach();
        return field == null ? 0 : field.cost(agentAfter(from));
    }

    private int agentAfter(int place) {
        return place < 0 ? floor.start() : order.get(place).pushes().end(floor.lattice());
    }

    private long key(Exchange exchange) {
        return StateTable.mix(StateTable.mix(
                        order.get(exchange.first()).id(),
                        order.get(exchange.second()).id())
                + order.get(exchange.end() - 1).id());
    }

    /** Makes an exchange if the agent then really has less far to go, and says whether it did. */
    private Task<Boolean> tryOut(Exchange exchange) {
        tried.add(key(exchange));
        List<Run> both = order.subList(exchange.first(), exchange.end());
        List<Run> exchanged = new ArrayList<>(both);
        Collections.rotate(exchanged, exchange.end() - exchange.second());
        return travel(exchange, exchanged)
                .then(after -> Double.isInfinite(after)
                        ? Task.done(false)
                        : travel(exchange, both).map(before -> after < before))
                .map(gains -> {
                    if (gains) {
                        Collections.copy(both, exchanged);
                        changed = true;
                    }
                    return gains;
                });
    }

    /** The cost of making some runs in the place of an exchange's, and of going on to the next or to the goal. */
    private Task<Double> travel(Exchange exchange, List<Run> runs) {
        state.place(starts);
        order.subList(0, exchange.first()).forEach(run -> run.pushes().play(state));
        int agent = agentAfter(exchange.first() - 1);
        TileProblem part = exchange.end() == order.size()
                ? problem
                : problem.endingOn(order.get(exchange.end()).pushes().tile(0));
        return new WalkInsertion(part, state, agent, pushesOf(runs), meter)
                .map(route -> route.isEmpty()
                        ? Double.POSITIVE_INFINITY
                        : route.get().travel(floor.lattice(), problem.costs(), agent));
    }

    private static PushList pushesOf(List<Run> runs) {
        PushList pushes = new PushList();
        runs.forEach(run -> pushes.addAll(run.pushes()));
        return pushes;
    }
}
