package dev.namo.planners.tiles.bounds;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import dev.namo.planners.tiles.floor.MovementGraph;
import dev.namo.planners.tiles.floor.TargetGroup;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** For each body with a target, the fewest moves that take it there from each tile, in a {@link MovementGraph}. */
public final class TargetDistances {
    private static final int TILES_IN_AN_EXPANSION = 64;

    private final TileFloor floor;
    private final MovementGraph graph;
    private final List<TargetGroup> groups;

    /** By group, member, target and tile. */
    private final char[][][][] tables;

    /** For each body, the distance to the nearest of its targets, or null if it has none. */
    private final char[] @Nullable [] nearest;

    private final int[] groupOf;

    private final Ints queue = new Ints();

    private TargetDistances(TileProblem problem, MovementGraph graph) {
        floor = problem.floor();
        this.graph = graph;
        groups = problem.targets();
        tables = new char[groups.size()][][][];
        nearest = new char[floor.bodies()][];
        groupOf = new int[floor.bodies()];

        Arrays.fill(groupOf, -1);
    }

    public static Task<TargetDistances> of(TileProblem problem, Meter meter) {
        return new MovementGraph(problem, meter).then(graph -> new TargetDistances(problem, graph).new Filling(meter));
    }

    /** Whether a problem's tables would fit in memory. */
    public static boolean fit(TileProblem problem, Meter meter) {
        TileFloor floor = problem.floor();
        long tables = floor.rules().chain() > 1 && !problem.targets().isEmpty() ? floor.kinds() : 0;
        for (TargetGroup group : problem.targets()) {
            Ints kinds = new Ints();
            for (int body : group.bodies()) {
                kinds.include(floor.kind(body));
            }
            tables += (long) kinds.size() * group.bodies().length;
        }
        // The searches need as much again.
        MemoryAllowance memory = meter.allowance(2 * Character.BYTES);
        boolean fit = memory.mayKeep(tables * floor.lattice().size());
        memory.mayKeep(0);
        return fit;
    }

    /** Makes one table in each step. */
    private final class Filling implements Task<TargetDistances> {
        private final Meter meter;
        private int group;
        private int member;
        private int target;

        Filling(Meter meter) {
            this.meter = meter;
        }

        @Override
        public Task<TargetDistances> step() {
            if (group == groups.size()) {
                return Task.done(TargetDistances.this);
            }
            int[] bodies = groups.get(group).bodies();
            int body = bodies[member];
            if (member == 0 && target == 0) {
                tables[group] = new char[bodies.length][bodies.length][];
            }
            int like = firstLike(bodies, body);
            if (like < member) {
                tables[group][member] = tables[group][like];
                nearest[body] = nearest[bodies[like]];
                target = bodies.length;
            } else {
                fill(body, groups.get(group).tiles()[member][target]);
                meter.expand(1 + queue.size() / TILES_IN_AN_EXPANSION);
            }
            if (target == bodies.length) {
                groupOf[body] = group;

                target = 0;
                member++;
                if (member == bodies.length) {
                    member = 0;
                    group++;
                }
            }
            return this;
        }

        /** The first member of a group that moves as a body does, and so has the same tables. It may be that body. */
        private int firstLike(int[] bodies, int body) {
            int like = 0;
            while (floor.kind(bodies[like]) != floor.kind(body)
                    || floor.isMovable(bodies[like]) != floor.isMovable(body)) {
                like++;
            }
            return like;
        }

        private void fill(int body, int[] tiles) {
            char[] table = distancesTo(body, tiles);
            char[] least = nearest[body];
            if (least == null) {
                nearest[body] = tables[group].length == 1 ? table : table.clone();
            } else {
                for (int i = 0; i < queue.size(); i++) {
                    int tile = queue.get(i);
                    least[tile] = (char) Math.min(least[tile], table[tile]);
                }
            }
            tables[group][member][target++] = table;
        }
    }

    private char[] distancesTo(int body, int[] targets) {
        TileLattice lattice = floor.lattice();
        char[] table = new char[lattice.size()];
        Arrays.fill(table, (char) Matching.NEVER);
        queue.clear();
        for (int tile : targets) {
            table[tile] = 0;
            queue.add(tile);
        }
        if (!floor.isMovable(body)) {
            return table;
        }
        for (int i = 0; i < queue.size(); i++) {
            for (int d = 0; d < TileLattice.AXES; d++) {
                int from = lattice.next(queue.get(i), TileLattice.opposite(d));
                if (table[from] == Matching.NEVER && TileLattice.includes(graph.moves(floor.kind(body), from), d)) {
                    table[from] = (char) Math.min(Matching.NEVER - 1, table[queue.get(i)] + 1);
                    queue.add(from);
                }
            }
        }
        return table;
    }

    public MovementGraph graph() {
        return graph;
    }

    public List<TargetGroup> groups() {
        return groups;
    }

    /** A group's distances, by member, target and tile. */
    char[][][] tables(int group) {
        return tables[group];
    }

    /** A body's group, or -1 if it has no target. */
    public int groupOf(int body) {
        return groupOf[body];
    }

    /** The moves from a tile to a body's nearest target: 0 if it has none, and {@link Matching#NEVER} if it is dead. */
    public int nearest(int body, int tile) {
        char[] table = nearest[body];
        return table == null ? 0 : table[tile];
    }
}
