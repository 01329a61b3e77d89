package dev.namo.planners.rearrange.solve;

import dev.namo.api.Budget;
import dev.namo.planners.rearrange.space.Configuration;
import dev.namo.planners.rearrange.space.Place;
import dev.namo.planners.rearrange.space.Space;
import dev.namo.planners.search.PoseKey;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.eclipse.collections.impl.map.mutable.primitive.LongBooleanHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Builds precedence graphs (sections VI-B and VII-A) for the objects that are not in a frozen base, and remembers every
 * test. An object is first taken to its target alone. Others that leave that way open cannot interact with it, and are
 * cleared in whole groups; only the rest are searched around.
 */
public final class Precedence {
    private static final long POLL_MILLIS = 1;

    private final Space space;
    private final Configuration base;
    private final Patience patience;
    private final Map<Long, Optional<Witness>> witnesses = new HashMap<>();
    private final LongBooleanHashMap blocks = new LongBooleanHashMap();

    /** The graphs of a configuration. An object that cannot get to its target even alone has an edge to itself. */
    public record Graphs(Digraph initial, Digraph goal) {
        /** The maximal precedence graph. */
        public Digraph maximal() {
            return initial.union(goal);
        }
    }

    /** The objects that stop one object from their initial places and from their goals, and what finding out cost. */
    private record Row(int object, BitSet initial, BitSet goal, long expansions, long searches) {}

    Precedence(Space space, Configuration base) {
        this(space, base, Patience.ENDLESS);
    }

    private Precedence(Space space, Configuration base, Patience patience) {
        this.patience = patience;
        this.space = space;
        this.base = base;
    }

    /** With nothing frozen but the walls, as in the paper. A pair whose search gives up gets an edge. */
    static Precedence amongWalls(Space space, Patience patience) {
        return new Precedence(space, space.start().only(place -> false), patience);
    }

    /** A way to its target for an object that has still to go there, or null at a trap point. */
    @Nullable
    Witness witness(Place from) {
        return witnesses
                .computeIfAbsent(from.id(), id -> {
                    space.meter().count("sideSearches");
                    return Optional.ofNullable(Witness.of(search(from, base)));
                })
                .orElse(null);
    }

    private Transfer search(Place from, Configuration others) {
        Place own = space.place(from.object(), from.pose());
        return Transfer.toTarget(space, others.with(own), own.object()).fromAnyHold();
    }

    /** The graphs of a configuration, built on the executor if there is one. */
    public Graphs graphs(Configuration configuration, @Nullable Executor executor) {
        Graphs graphs = new Graphs(new Digraph(space.size()), new Digraph(space.size()));
        List<Place> starts =
                configuration.only(place -> base.find(place.object()) == null).places();
        List<Place> goals = new ArrayList<>();
        List<Witness> ways = new ArrayList<>();
        for (Place start : starts) {
            Witness way = start.isSettled() ? null : witness(start);
            if (way != null) {
                ways.add(way);
                goals.add(way.end());
            } else if (start.isSettled()) {
                goals.add(start);
            } else {
                graphs.initial().add(start.object(), start.object());
            }
        }
        List<Row> rows = executor == null
                ? ways.stream().map(way -> row(way, starts, goals)).toList()
                : rowsInParallel(ways, starts, goals, executor);
        for (Row row : rows) {
            row.initial().stream().forEach(blocker -> graphs.initial().add(blocker, row.object()));
            // The paper prints this edge the other way round. What blocks from its goal must go later.
            row.goal().stream().forEach(blocker -> graphs.goal().add(row.object(), blocker));
            LongStream.range(0, row.searches()).forEach(search -> space.meter().count("sideSearches"));
        }
        return graphs;
    }

    private Row row(Witness way, List<Place> starts, List<Place> goals) {
        long before = space.meter().expansions();
        long[] searches = {0};
        BitSet initial = blockers(way, starts, searches);
        BitSet goal = blockers(way, goals, searches);
        return new Row(way.start().object(), initial, goal, space.meter().expansions() - before, searches[0]);
    }

    private BitSet blockers(Witness way, List<Place> frozen, long[] searches) {
        List<Place> others = frozen.stream()
                .filter(it -> it.object() != way.start().object())
                .toList();
        searches[0] += test(
                way,
                others.stream().filter(it -> !blocks.containsKey(pair(way, it))).toList());
        BitSet blockers = new BitSet();
        others.forEach(other -> blockers.set(other.object(), blocks.get(pair(way, other))));
        return blockers;
    }

    private static long pair(Witness way, Place frozen) {
        return PoseKey.mix(PoseKey.mix(way.start().id(), 0), frozen.id());
    }

    /** Notes for each of a group whether it stops an object by itself, and gives the number of searches that took. */
    private int test(Witness way, List<Place> group) {
        space.meter().check();
        if (group.isEmpty() || way.holdsAmong(space, base.with(group), null)) {
            group.forEach(frozen -> blocks.put(pair(way, frozen), false));
            return 0;
        }
        if (group.size() > 1) {
            int half = group.size() / 2;
            return test(way, group.subList(0, half)) + test(way, group.subList(half, group.size()));
        }
        space.arrange(base.with(group));
        // With turns, another way may end at another heading, for which there is room.
        boolean covered = !space.fits(way.start()) || (!space.rung().turns() && !space.fits(way.end()));
        blocks.put(
                pair(way, group.get(0)),
                covered || search(way.start(), base.with(group)).with(patience).next() == null);
        return covered ? 0 : 1;
    }

    private List<Row> rowsInParallel(List<Witness> ways, List<Place> starts, List<Place> goals, Executor executor) {
        AtomicBoolean over = new AtomicBoolean();
        Supplier<Space> forks = space.fork(Budget.unlimited().cancelledWhen(over::get));
        try {
            List<FutureTask<Row>> tasks = new ArrayList<>();
            for (Witness way : ways) {
                FutureTask<Row> task =
                        new FutureTask<>(() -> new Precedence(forks.get(), base, patience).row(way, starts, goals));
                tasks.add(task);
                executor.execute(task);
            }
            return tasks.stream().map(this::await).toList();
        } finally {
            over.set(true);
        }
    }

    /** Waits under the budget, and charges a row's expansions as if they had been made here. */
    private Row await(Future<Row> task) {
        while (true) {
            try {
                Row row = task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                LongStream.range(0, row.expansions()).forEach(expansion -> space.expand());
                return row;
            } catch (TimeoutException e) {
                space.meter().check();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                space.meter().check();
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            }
        }
    }
}
