package dev.namo.geometry.grid;

import dev.namo.api.Drive;
import dev.namo.api.Meter;
import dev.namo.geometry.search.Frontier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;

/**
 * Finds paths over the free nodes of a grid, with eight neighbours in a layer and no corner cut. One layer is left to a
 * {@link JumpSearch}. Several take a plain A*, whose records are kept by tile and reused from one search to the next.
 * One thread uses it.
 */
public final class NodeSearch {
    private static final int[] COLUMN = {1, -1, 0, 0, 1, -1, 1, -1, 0, 0};
    private static final int[] ROW = {0, 0, 1, -1, 1, -1, -1, 1, 0, 0};
    private static final int[] LAYER = {0, 0, 0, 0, 0, 0, 0, 0, 1, -1};
    private static final int[] COST = {70, 70, 70, 70, 99, 99, 99, 99, 140, 140};

    /** For each move, the straight ones that must be free too. */
    private static final int[] NEEDS = {0, 0, 0, 0, 0b0101, 0b1010, 0b1001, 0b0110, 0, 0};

    /** A record is its cost, then whether it is closed, then the move that led to it. Zero means not yet reached. */
    private static final int COST_SHIFT = 5;

    private static final int CLOSED = 16;
    private static final int MOVE = 15;
    private static final int LARGEST_COST = Integer.MAX_VALUE >> COST_SHIFT;
    private static final int PAGE_SHIFT = 12;
    private static final int IN_PAGE = (1 << PAGE_SHIFT) - 1;
    private static final int MOST_PAGES = 1 << 14;

    /** A differential drive goes sideways only by parking, which is about this many times as far. */
    private static final int SIDEWAYS = 16;

    /** For each layer, the cost of each move in the search under way. */
    private final int[][] costs;

    private final Grid grid;
    private final Meter meter;
    private final Frontier frontier = new Frontier();
    private final LongIntHashMap pageOfTile = new LongIntHashMap();
    private final List<Page> pages = new ArrayList<>();

    /** The records of one tile. An index is a page's number, then the row and the column in it. */
    private static final class Page {
        private final int[] records = new int[IN_PAGE + 1];
        private long[] free = new long[0];
        private long corner;
    }

    /** A search on a grid as it will be at each call. */
    public NodeSearch(Grid grid, Meter meter) {
        costs = new int[grid.lattice().layers()][];
        this.grid = grid;
        this.meter = meter;
    }

    private static int[] costsAt(double heading) {
        int[] costs = COST.clone();
        for (int move = 0; LAYER[move] == 0; move++) {
            double askew = Math.abs(Math.IEEEremainder(Math.atan2(ROW[move], COLUMN[move]) - heading, Math.PI));
            costs[move] *= askew > Math.PI / 8 + 1e-9 ? SIDEWAYS : 1;
        }
        return costs;
    }

    /**
     * The nodes of a path between two free nodes that is short for a drive, both included. It is empty if there is
     * none.
     */
    public LongArrayList path(long from, long to, Drive drive) {
        if (grid.lattice().layers() == 1) {
            return filledIn(new JumpSearch(new GridFloor(grid), to, meter).turnsFrom(from));
        }
        Arrays.setAll(
                costs,
                layer ->
                        drive == Drive.HOLONOMIC ? COST : costsAt(grid.lattice().heading(layer)));
        frontier.clear();
        pageOfTile.clear();
        int goal = index(to);
        int start = index(from);
        page(start).records[start & IN_PAGE] = 1 << COST_SHIFT;
        frontier.push(0, start);
        for (int expanded = 0; !frontier.isEmpty(); expanded++) {
            int index = frontier.pop();
            if (index == goal) {
                return trace(from, to);
            }
            if (expanded % 1024 == 0) {
                meter.check();
            }
            expand(index, Node.column(to), Node.row(to));
        }
        return new LongArrayList();
    }

    private static LongArrayList filledIn(LongArrayList turns) {
        LongArrayList nodes = new LongArrayList(256);
        for (int i = 0; i < turns.size(); i++) {
            long turn = turns.get(i);
            for (long node = turns.get(Math.max(0, i - 1)); node != turn; ) {
                nodes.add(node);
                int column = Node.column(node) + Integer.signum(Node.column(turn) - Node.column(node));
                node = Node.of(column, Node.row(node) + Integer.signum(Node.row(turn) - Node.row(node)), 0);
            }
        }
        return turns.isEmpty() ? nodes : nodes.with(turns.getLast());
    }

    private void expand(int index, int goalColumn, int goalRow) {
        Page page = page(index);
        int record = page.records[index & IN_PAGE];
        if ((record & CLOSED) != 0) {
            return;
        }
        page.records[index & IN_PAGE] |= CLOSED;
        int x = index & 63;
        int y = index >> 6 & 63;
        int column = Node.column(page.corner) + x;
        int row = Node.row(page.corner) + y;
        int freeMoves = 0;
        for (int move = 0; move < COST.length; move++) {
            if ((freeMoves & NEEDS[move]) != NEEDS[move]) {
                continue;
            }
            boolean inTile = LAYER[move] == 0 && (((x + COLUMN[move]) | (y + ROW[move])) & ~63) == 0;
            int next = inTile
                    ? index + COLUMN[move] + 64 * ROW[move]
                    : index(step(Node.of(column, row, Node.layer(page.corner)), move));
            Page there = inTile ? page : page(next);
            if ((there.free[next >> 6 & 63] >>> next & 1) == 0) {
                continue;
            }
            freeMoves |= 1 << move;
            int cost = Math.min(LARGEST_COST, (record >> COST_SHIFT) + costs[Node.layer(page.corner)][move]);
            int known = there.records[next & IN_PAGE];
            if (known == 0 || ((known & CLOSED) == 0 && cost < known >> COST_SHIFT)) {
                there.records[next & IN_PAGE] = cost << COST_SHIFT | move;
                frontier.push(cost + estimate(column + COLUMN[move] - goalColumn, row + ROW[move] - goalRow), next);
            }
        }
    }

    /** The octile distance and a hundredth more, which breaks the many ties of an open floor toward the goal. */
    private static double estimate(int columns, int rows) {
        int x = Math.abs(columns);
        int y = Math.abs(rows);
        return 70.7 * Math.max(x, y) + 29.3 * Math.min(x, y);
    }

    private long step(long node, int move) {
        int layer = Math.floorMod(Node.layer(node) + LAYER[move], grid.lattice().layers());
        return Node.of(Node.column(node) + COLUMN[move], Node.row(node) + ROW[move], layer);
    }

    private LongArrayList trace(long from, long to) {
        LongArrayList nodes = LongArrayList.newListWith(to);
        for (long node = to; node != from; nodes.add(node)) {
            int index = index(node);
            node = step(node, (page(index).records[index & IN_PAGE] & MOVE) ^ 1);
        }
        return nodes.reverseThis();
    }

    private Page page(int index) {
        return pages.get(index >> PAGE_SHIFT);
    }

    private int index(long node) {
        long corner = Node.corner(node);
        int number = pageOfTile.getIfAbsent(corner, -1);
        if (number < 0) {
            number = pageOfTile.size();
            if (number == MOST_PAGES) {
                throw new GridTooLargeException();
            } else if (number == pages.size()) {
                pages.add(new Page());
            } else {
                Arrays.fill(pages.get(number).records, 0);
            }
            pages.get(number).corner = corner;
            pages.get(number).free = grid.free(corner);
            pageOfTile.put(corner, number);
        }
        return number << PAGE_SHIFT | (Node.row(node) & 63) << 6 | (Node.column(node) & 63);
    }
}
