package dev.namo.geometry.grid;

import dev.namo.api.Costs;
import dev.namo.api.Drive;
import dev.namo.api.MemoryAllowance;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.PlainGround;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A* over the free nodes of a grid, with eight neighbours in a layer and no corner cut. On one layer {@link #path}
 * first asks a {@link JumpSearch}, whose shortest path is the cheapest unless it meets terrain or a door. If it does,
 * only the nodes in the corridor of a {@link CorridorSearch} are searched.
 *
 * <p>The result is every node of the path, or none if there is no path.
 */
public final class NodeSearch implements Task<long[]> {
    private static final int MOVES_IN_A_LAYER = 8;

    // The moves: four straight, four diagonal, and two between layers. Opposite moves differ in their lowest bit.
    private static final int[] COLUMN = {1, -1, 0, 0, 1, -1, 1, -1, 0, 0};
    private static final int[] ROW = {0, 0, 1, -1, 1, -1, -1, 1, 0, 0};
    private static final int[] LAYER = {0, 0, 0, 0, 0, 0, 0, 0, 1, -1};
    private static final double[] LENGTH = {1, 1, 1, 1, 1.4142, 1.4142, 1.4142, 1.4142, 2, 2};

    /** For each move, the straight ones that must be free too. */
    private static final int[] NEEDS = {0, 0, 0, 0, 0b0101, 0b1010, 0b1001, 0b0110, 0, 0};

    private static final byte CLOSED = 16;
    private static final int PAGE_SHIFT = 12;
    private static final int IN_PAGE = (1 << PAGE_SHIFT) - 1;
    private static final int MOST_PAGES = 1 << (Integer.SIZE - 1 - PAGE_SHIFT);
    private static final int BYTES_TO_A_PAGE = 6 << PAGE_SHIFT;
    private static final int NODES_IN_A_STEP = 512;
    private static final int NODES_TO_AN_EXPANSION = 8;

    /** Asking for the cost of a move takes as long as this many nodes. */
    private static final int NODES_TO_A_PRICE = 2;

    /** A differential drive goes sideways only by manoeuvring, which is about this many times as far. */
    private static final int SIDEWAYS = 6;

    /** The weight of the estimate among layers, whose path is only a guide. More is quicker, and less direct. */
    private static final double HEURISTIC_WEIGHT = 1.5;

    private final Grid grid;
    private final MemoryAllowance memory;
    private final Costs costs;

    /** The ground, if it alone makes costs differ from place to place. */
    private final @Nullable GroundPages ground;

    /** The nodes that may be used, by their page's corner. */
    private final LongFunction<long[]> usable;

    private final long from;
    private final long to;
    private final int goal;

    /** For each layer, the cost of each move, in cells. */
    private final double[][] lengths;

    private final Frontier frontier = new Frontier();
    private final LongIndex corners = new LongIndex();
    private final List<Records> pages = new ArrayList<>();

    /** What the step has done, in nodes. */
    private int work;

    /** The records of one page. An index is a page's number, then the row and the column in it. */
    private static final class Records {
        /** Zero until a node is reached. */
        private final float[] costs = new float[IN_PAGE + 1];

        /** The move that led to each node, and whether the node is closed. */
        private final byte[] moves = new byte[IN_PAGE + 1];

        private final long[] free;
        private final long corner;
        private final GroundPages.@Nullable Ground ground;

        Records(long corner, long[] free, GroundPages.@Nullable Ground ground) {
            this.ground = ground;
            this.corner = corner;
            this.free = free;
        }
    }

    private NodeSearch(Grid grid, Problem problem, long from, long to, LongFunction<long[]> usable) {
        this.usable = usable;
        ground = problem.objective().isUniform() && !problem.costs().isUniform() ? grid.ground(problem) : null;
        this.grid = grid;
        this.memory = grid.meter().allowance(BYTES_TO_A_PAGE);
        this.costs = problem.costs();
        this.from = from;
        this.to = to;
        lengths = new double[grid.lattice().layers()][];
        for (int layer = 0; layer < lengths.length; layer++) {
            lengths[layer] = lengths.length == 1 || problem.robot().drive() == Drive.HOLONOMIC
                    ? LENGTH
                    : lengthsAt(grid.lattice().heading(layer));
        }
        goal = index(to);
        int start = index(from);
        page(start).costs[start & IN_PAGE] = 1;
        frontier.push(0, start);
    }

    /** The nodes of a cheap path for a problem's robot between two free nodes, both included. */
    public static Task<long[]> path(Grid grid, Problem problem, long from, long to) {
        if (grid.lattice().layers() > 1) {
            return new NodeSearch(grid, problem, from, to, grid::free);
        }
        return new JumpSearch(new GridPlane(grid), from, to, grid.meter()).then(turns -> {
            if (isPlain(turns, grid.lattice(), problem)) {
                return Task.done(filledIn(turns));
            }
            if (!problem.objective().isUniform()) {
                return new NodeSearch(grid, problem, from, to, grid::free);
            }
            return new CorridorSearch(grid, grid.ground(problem), from, to)
                    .then(corridor -> new NodeSearch(grid, problem, from, to, corner -> {
                        long[] free = grid.free(corner);
                        long[] rows = corridor.apply(corner).clone();
                        Arrays.setAll(rows, y -> rows[y] & free[y]);
                        return rows;
                    }));
        });
    }

    private static boolean isPlain(long[] turns, Lattice lattice, Problem problem) {
        if (problem.costs().isUniform()) {
            return true;
        }
        for (int i = 1; i < turns.length; i++) {
            Pose from = lattice.pose(turns[i - 1]);
            Pose to = lattice.pose(turns[i]);
            double bearing = from.bearingTo(to);
            if (!PlainGround.isUnder(problem, from.withHeading(bearing), to.withHeading(bearing))) {
                return false;
            }
        }
        return true;
    }

    private static double[] lengthsAt(double heading) {
        double[] lengths = LENGTH.clone();
        for (int move = 0; move < MOVES_IN_A_LAYER; move++) {
            double askew =
                    Math.abs(PortableMath.remainder(PortableMath.atan2(ROW[move], COLUMN[move]) - heading, Math.PI));
            lengths[move] *= askew > Math.PI / 8 + 1e-9 ? SIDEWAYS : 1;
        }
        return lengths;
    }

    private static long[] filledIn(long[] turns) {
        int count = Math.min(1, turns.length);
        for (int i = 1; i < turns.length; i++) {
            count += Math.max(
                    Math.abs(Node.column(turns[i]) - Node.column(turns[i - 1])),
                    Math.abs(Node.row(turns[i]) - Node.row(turns[i - 1])));
        }
        long[] nodes = Arrays.copyOf(turns, count);
        for (int i = 1, turn = 0; i < count; i++) {
            long node = nodes[i - 1];
            while (turns[turn] == node) {
                turn++;
            }
            nodes[i] = Node.of(
                    Node.column(node) + Integer.signum(Node.column(turns[turn]) - Node.column(node)),
                    Node.row(node) + Integer.signum(Node.row(turns[turn]) - Node.row(node)),
                    0);
        }
        return nodes;
    }

    @Override
    public Task<long[]> step() {
        grid.meter().expand(NODES_IN_A_STEP / NODES_TO_AN_EXPANSION);
        for (work = 0; work < NODES_IN_A_STEP && !frontier.isEmpty(); work++) {
            int index = frontier.pop();
            if (index == goal) {
                return Task.done(trace());
            }
            if ((page(index).moves[index & IN_PAGE] & CLOSED) == 0) {
                expand(index);
            }
        }
        return frontier.isEmpty() ? Task.done(new long[0]) : this;
    }

    private void expand(int index) {
        Records page = page(index);
        page.moves[index & IN_PAGE] |= CLOSED;
        int x = index & 63;
        int y = index >> 6 & 63;
        long node = Node.of(Node.column(page.corner) + x, Node.row(page.corner) + y, Node.layer(page.corner));
        int freeMoves = 0;
        int moves = lengths.length == 1 ? MOVES_IN_A_LAYER : LENGTH.length;
        for (int move = 0; move < moves; move++) {
            if ((freeMoves & NEEDS[move]) != NEEDS[move]) {
                continue;
            }
            boolean inPage = LAYER[move] == 0 && (((x + COLUMN[move]) | (y + ROW[move])) & ~63) == 0;
            int next = inPage ? index + COLUMN[move] + 64 * ROW[move] : index(after(node, move));
            Records there = inPage ? page : page(next);
            if ((there.free[next >> 6 & 63] >>> next & 1) != 0) {
                freeMoves |= 1 << move;
                if ((there.moves[next & IN_PAGE] & CLOSED) == 0) {
                    relax(index, node, move, there, next);
                }
            }
        }
    }

    private void relax(int index, long node, int move, Records there, int next) {
        float known = there.costs[next & IN_PAGE];
        double cost = page(index).costs[index & IN_PAGE] + lengths[Node.layer(node)][move];
        if (known != 0 && cost >= known) {
            return;
        }
        if (!costs.isUniform() && LAYER[move] == 0) {
            cost += surcharge(index, node, move);
        }
        if ((known == 0 || cost < known) && cost < Double.POSITIVE_INFINITY) {
            there.costs[next & IN_PAGE] = (float) cost;
            there.moves[next & IN_PAGE] = (byte) move;
            int x = Math.abs(Node.column(node) + COLUMN[move] - Node.column(to));
            int y = Math.abs(Node.row(node) + ROW[move] - Node.row(to));
            // A hundredth more breaks the many ties of an open floor toward the goal.
            frontier.push(
                    cost + (lengths.length == 1 ? 1.01 : HEURISTIC_WEIGHT) * (Math.max(x, y) + 0.4142 * Math.min(x, y)),
                    next);
        }
    }

    /** What a move costs beyond its length, in cells, for a robot that faces along it. */
    private double surcharge(int index, long node, int move) {
        GroundPages.Ground here = page(index).ground;
        int x = index & 63;
        int y = index >> 6 & 63;
        if (here != null && (here.nearOutlines()[y] >>> x & 1) == 0) {
            return (here.factor(x, y) - 1) * LENGTH[move] * costs.metre() / costs.unit();
        }
        work += NODES_TO_A_PRICE;
        return askedSurcharge(node, move);
    }

    private double askedSurcharge(long node, int move) {
        Lattice lattice = grid.lattice();
        double heading = PortableMath.atan2(ROW[move], COLUMN[move]);
        Pose here = lattice.pose(node).withHeading(heading);
        Pose there = lattice.pose(after(node, move)).withHeading(heading);
        return Math.max(0, costs.travel(here, there) - costs.metre() * here.distanceTo(there))
                / costs.unit()
                / lattice.cell();
    }

    private long after(long node, int move) {
        return Node.of(
                Node.column(node) + COLUMN[move],
                Node.row(node) + ROW[move],
                Math.floorMod(Node.layer(node) + LAYER[move], lengths.length));
    }

    private long[] trace() {
        int count = 1;
        for (long node = to; node != from; node = before(node)) {
            count++;
        }
        long[] nodes = new long[count];
        nodes[count - 1] = to;
        for (int i = count - 2; i >= 0; i--) {
            nodes[i] = before(nodes[i + 1]);
        }
        return nodes;
    }

    private long before(long node) {
        int index = index(node);
        return after(node, (page(index).moves[index & IN_PAGE] & ~CLOSED) ^ 1);
    }

    private Records page(int index) {
        return pages.get(index >> PAGE_SHIFT);
    }

    private int index(long node) {
        long corner = Node.corner(node);
        int number = corners.put(corner);
        if (number == pages.size()) {
            if (number == MOST_PAGES || !memory.mayKeep(number + 1L)) {
                throw new GridTooLargeException();
            }
            pages.add(new Records(corner, usable.apply(corner), ground == null ? null : ground.at(corner)));
        }
        return number << PAGE_SHIFT | (Node.row(node) & 63) << 6 | (Node.column(node) & 63);
    }
}
