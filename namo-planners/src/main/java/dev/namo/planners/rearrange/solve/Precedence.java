package dev.namo.planners.rearrange.solve;

import dev.namo.planners.rearrange.space.Configuration;
import dev.namo.planners.rearrange.space.Place;
import dev.namo.planners.rearrange.space.Space;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.LongStream;
import org.eclipse.collections.impl.map.mutable.primitive.LongBooleanHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Builds precedence graphs (sections VI-B and VII-A) for the objects that are not in a frozen base, and remembers every
 * test. An object is first taken to its target alone. Others that leave that way open cannot interact with it, and are
 * cleared in whole groups; only the rest are searched around.
 */
public final class Precedence {

    private final Space space;
    private final Configuration base;
    private final Patience patience;
    private final Map<Long, Optional<Witness>> witnesses = new HashMap<>();
    /** By the ids of two places: whether an object at the second stops one at the first. */
    private final LongObjectHashMap<LongBooleanHashMap> blocks = new LongObjectHashMap<>();

    /** The graphs of a configuration. An object that cannot get to its target even alone has an edge to itself. */
    public record Graphs(Digraph initial, Digraph goal) {
        /** The maximal precedence graph. */
        public Digraph maximal() {
            return initial.union(goal);
        }
    }

    /** The objects that stop one object from their initial places and from their goals, and the searches it took. */
    private record Row(int object, BitSet initial, BitSet goal, long searches) {}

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
                : Forks.map(space, executor, ways, (fork, way) -> new Precedence(fork, base, patience)
                        .row(way, starts, goals));
        for (Row row : rows) {
            row.initial().stream().forEach(blocker -> graphs.initial().add(blocker, row.object()));
            // The paper prints this edge the other way round. What blocks from its goal must go later.
            row.goal().stream().forEach(blocker -> graphs.goal().add(row.object(), blocker));
            LongStream.range(0, row.searches()).forEach(search -> space.meter().count("sideSearches"));
        }
        return graphs;
    }

    private Row row(Witness way, List<Place> starts, List<Place> goals) {

        long[] searches = {0};
        BitSet initial = blockers(way, starts, searches);
        BitSet goal = blockers(way, goals, searches);
        return new Row(way.start().object(), initial, goal, searches[0]);
    }

    private BitSet blockers(Witness way, List<Place> frozen, long[] searches) {
        List<Place> others = frozen.stream()
                .filter(it -> it.object() != way.start().object())
                .toList();
        searches[0] += test(
                way,
                others.stream().filter(it -> !tested(way).containsKey(it.id())).toList());
        BitSet blockers = new BitSet();
        others.forEach(other -> blockers.set(other.object(), tested(way).get(other.id())));
        return blockers;
    }

    private LongBooleanHashMap tested(Witness way) {
        return blocks.getIfAbsentPut(way.start().id(), LongBooleanHashMap::new);
    }

    /** Notes for each of a group whether it stops an object by itself, and gives the number of searches that took. */
    private int test(Witness way, List<Place> group) {
        space.meter().check();
        if (group.isEmpty() || way.holdsAmong(space, base.with(group), null)) {
            group.forEach(frozen -> tested(way).put(frozen.id(), false));
            return 0;
        }
        if (group.size() > 1) {
            int half = group.size() / 2;
            return test(way, group.subList(0, half)) + test(way, group.subList(half, group.size()));
        }
        space.arrange(base.with(group));
        // With turns, another way may end at another heading, for which there is room.
        boolean covered = !space.fits(way.start()) || (!space.rung().turns() && !space.fits(way.end()));
        tested(way)
                .put(
                        group.get(0).id(),
                        covered
                                || search(way.start(), base.with(group))
                                                .with(patience)
                                                .next()
                                        == null);
        return covered ? 0 : 1;
    }
}
