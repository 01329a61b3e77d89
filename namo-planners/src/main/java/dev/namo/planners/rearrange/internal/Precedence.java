package dev.namo.planners.rearrange.internal;

import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Builds precedence graphs (sections VI-B and VII-A) among some frozen objects, and remembers every test. An object is
 * first taken to its target alone. Others that leave that way open cannot interact with it, and are cleared in whole
 * groups; only the rest are searched around.
 */
final class Precedence {
    // A verdict is the last round in which a failed search counts as failed, or one of these two.
    private static final int FREE = -1;
    private static final int FOR_GOOD = Integer.MAX_VALUE;
    private final Workspace space;
    private final PushPaths paths;
    private final Configuration frozen;
    private final Map<PushPaths.Place, Row> rows = new HashMap<>();
    private long entries;

    /**
     * The graphs of a configuration. An object that cannot get to its target even alone has an edge to itself.
     *
     * @param ends the configuration in which each object is where its path alone ends
     */
    record Graphs(Digraph initial, Digraph goal, Configuration ends) {
        /** Graphs without edges. */
        Graphs(int objects, Configuration ends) {
            this(new Digraph(objects), new Digraph(objects), ends);
        }

        Digraph maximal() {
            return initial.union(goal);
        }
    }

    /** What is known of one object's path from one place. A search that gave up counts as failed for its round only. */
    private static final class Row {
        private final PushPaths.Place start;
        /** For each other object's place, the last round in which it counts as blocking. */
        private final Map<PushPaths.Place, Integer> blocked = new HashMap<>();

        private @Nullable PushPath path;
        private int trapped = FREE;

        Row(PushPaths.Place start) {
            this.start = start;
        }
    }

    Precedence(Workspace space, PushPaths paths, Configuration frozen) {
        this.space = space;
        this.paths = paths;
        this.frozen = frozen;
    }

    /** The graphs of a state's pending objects. */
    Task<Graphs> graphs(JointState state, @Nullable Forks forks) {
        Configuration all = state.configuration();
        return graphs(all.only(object -> space.isPending(all, object)), forks);
    }

    /** With nothing frozen but the walls, as in the paper. */
    static Precedence amongWalls(Workspace space, PushPaths paths) {
        return new Precedence(space, paths, space.start().configuration().only(object -> false));
    }

    /** The path alone of a pending object of a configuration. There is none at a trap point. */
    Task<Optional<PushPath>> path(Configuration configuration, int object) {
        Row row = row(configuration, object);
        if (row.path != null || row.trapped >= space.widening().round()) {
            return Task.done(Optional.ofNullable(row.path));
        }
        long omissions = space.widening().omissions();
        return paths.find(frozen.with(object, row.start.pose()), object, null).map(path -> {
            row.path = path.orElse(null);
            row.trapped = verdict(space, path, omissions);
            return path;
        });
    }

    /** The pairs of places that it has a verdict on. */
    long entries() {
        return entries;
    }

    private Row row(Configuration configuration, int object) {
        return rows.computeIfAbsent(PushPaths.Place.of(configuration, object), Row::new);
    }

    /** The verdict of a search that began when there had been some omissions. */
    private static int verdict(Workspace space, Optional<PushPath> path, long omissions) {
        if (path.isPresent()) {
            return FREE;
        }
        boolean leftNothingOut = space.widening().omissions() == omissions;
        return leftNothingOut ? FOR_GOOD : space.widening().round();
    }

    /**
     * The graphs of the objects in a configuration that are not frozen.
     *
     * @param forks runs the rows, or null to run them in this workspace
     */
    Task<Graphs> graphs(Configuration configuration, @Nullable Forks forks) {
        Configuration starts = configuration.only(object -> !frozen.has(object));
        List<Integer> pending = space.pending(starts);
        return Loops.each(pending, object -> path(starts, object)).then(any -> {
            List<Row> all = pending.stream().map(object -> row(starts, object)).toList();
            Configuration ends = starts;
            for (Row row : all) {
                ends = ends.with(
                        row.start.object(),
                        row.path == null ? null : row.path.last().placement());
            }
            Configuration goals = ends;
            Task<?> tests = forks == null
                    ? Loops.each(all, row -> fill(row, space, paths, starts, goals))
                    : forks.each(all, (row, fork) -> fill(row, fork, new PushPaths(fork), starts, goals));
            return tests.map(done -> graphs(all, starts, goals));
        });
    }

    private Graphs graphs(List<Row> all, Configuration starts, Configuration ends) {
        Graphs graphs = new Graphs(space.size(), ends);
        for (Row row : all) {
            int object = row.start.object();
            if (row.path == null) {
                graphs.initial().add(object, object);
            }
            starts.objects().filter(other -> blocks(row, starts, other)).forEach(other -> graphs.initial()
                    .add(other, object));
            // The paper prints this edge the other way round. What blocks from its goal must go later.
            ends.objects().filter(other -> blocks(row, ends, other)).forEach(other -> graphs.goal()
                    .add(object, other));
        }
        return graphs;
    }

    private static boolean blocks(Row row, Configuration configuration, int other) {
        return row.blocked.getOrDefault(PushPaths.Place.of(configuration, other), FREE) != FREE;
    }

    private Task<Boolean> fill(Row row, Workspace own, PushPaths known, Configuration starts, Configuration ends) {
        return Loops.each(List.of(starts, ends), others -> test(row, own, known, others));
    }

    /** Notes for each other object whether it stops a row's object by itself. */
    private Task<Boolean> test(Row row, Workspace own, PushPaths known, Configuration others) {
        PushPath path = row.path;
        if (path == null) {
            return Task.done(true);
        }
        int object = row.start.object();
        List<Integer> untested = others.objects()
                .filter(other -> other != object
                        && !isKnown(
                                row,
                                PushPaths.Place.of(others, other),
                                own.widening().round()))
                .boxed()
                .toList();
        entries += untested.size();
        untested.forEach(other -> row.blocked.put(PushPaths.Place.of(others, other), FREE));
        return Loops.bisect(untested, group -> Task.done(path.isOpen(own, frozen.with(group, others), null)), other -> {
            long omissions = own.widening().omissions();
            Configuration pair = frozen.with(other, others.pose(other)).with(object, row.start.pose());
            return known.find(pair, object, null).map(found -> {
                row.blocked.put(PushPaths.Place.of(others, other), verdict(own, found, omissions));
                return true;
            });
        });
    }

    private static boolean isKnown(Row row, PushPaths.Place other, int round) {
        Integer last = row.blocked.get(other);
        return last != null && (last == FREE || last >= round);
    }
}
