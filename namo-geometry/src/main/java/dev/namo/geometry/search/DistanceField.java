package dev.namo.geometry.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cost of getting from some seeds to the cells of a square grid, found only as far as it is asked for. With an
 * estimate it is resumable A* (Silver, 2005), and without one Dijkstra's algorithm. It has no bounds: memory is taken a
 * page at a time as the search gets there. One thread advances it, and any may read it after that.
 *
 * <p>Directions 0 to 3 are +x, +y, -x and -y, and {@code 4 + d} is the diagonal between d and the next. */
public final class DistanceField {
    /** The number of directions. */
    public static final int DIRECTIONS = 8;

    private static final int[] DX = {1, 0, -1, 0, 1, -1, -1, 1};
    private static final int[] DY = {0, 1, 0, -1, 1, 1, -1, -1};
    private static final int SHIFT = 3;
    private static final int SIDE = 1 << SHIFT;
    private static final int CELLS = SIDE * SIDE;

    // A cell's note has the direction of the move that reached it, or that it is a seed, and whether it is marked.
    private static final int SEED = DIRECTIONS;
    private static final int MARKED = 2 * DIRECTIONS;

    /** The grid that a field spreads over. */
    public interface Moves {
        /**
         * Sets what it costs to go on from a cell in each direction, or infinity. It is asked once for each cell, as
         * that is settled at some cost.
         */
        void from(int x, int y, double cost, double[] costs);

        /** A consistent lower bound on the cost from a cell to where the field is heading. */
        default double estimate(int x, int y) {
            return 0;
        }

        /**
         * For a field without an estimate, the least that any move costs, if that is known. Cells whose costs differ by
         * less cannot lower each other's, so they need not be sorted, as in Dial's algorithm. */
        default double leastStep() {
            return 0;
        }
    }

    private static final class Page {
        /** A cell's cost is negated once it is settled, so that no other cost seems less. */
        private final double[] costs = new double[CELLS];

        private final byte[] notes = new byte[CELLS];

        /** The pages round it, row by row, once the search has gone there. */
        private final @Nullable Page[] around = new Page[9];

        private final int number;
        private final int left;
        private final int bottom;

        Page(int number, int left, int bottom) {
            this.number = number;
            this.left = left;
            this.bottom = bottom;
            Arrays.fill(costs, Double.POSITIVE_INFINITY);
        }
    }

    private final Moves moves;
    private final double[] steps;
    private final LongIndex corners = new LongIndex();
    private final List<Page> pages = new ArrayList<>();

    /** The open cells, by their places in {@link #added}. Ties go to the one that was added last. */
    private final Frontier frontier = new Frontier();

    private final Ints added = new Ints();

    /**
     * The open cells that are due now, which skip the heap: those that tie with the one that was settled last, or with
     * a least step those that lie less than one step beyond {@link #priority}. */
    private Ints due = new Ints();

    /** With a least step, those that are one step later, and two. */
    private Ints dueNext = new Ints();

    private Ints dueAfterThat = new Ints();

    private final double leastStep;
    private double priority = Double.NEGATIVE_INFINITY;

    /** A field without seeds, which asks for the least step at once. It moves in the first 4 directions or in all 8. */
    public DistanceField(int directions, Moves moves) {
        this.moves = moves;
        leastStep = moves.leastStep();
        steps = new double[directions];
    }

    /** How many columns a move in a direction goes. */
    public static int dx(int direction) {
        return DX[direction];
    }

    /** How many rows. */
    public static int dy(int direction) {
        return DY[direction];
    }

    /** Lets the field start in a cell, at a cost. */
    public void seed(int x, int y, double cost) {
        improve(page(x, y), x, y, cost, SEED);
    }

    /** Whether every cell that can be reached is settled. */
    public boolean isExhausted() {
        return least() == Double.POSITIVE_INFINITY;
    }

    /** No cell that is still to be settled has a smaller sum of its cost and its estimate. */
    public double least() {
        if (!due.isEmpty()) {
            return priority;
        }
        if (dueNext.isEmpty() && dueAfterThat.isEmpty()) {
            return frontier.least();
        }
        return priority + leastStep;
    }

    private void takeUpTheNextCells() {
        while (due.isEmpty()) {
            boolean skips = dueNext.isEmpty() && dueAfterThat.isEmpty();
            priority = least();
            Ints emptied = due;
            due = dueNext;
            dueNext = dueAfterThat;
            dueAfterThat = emptied;
            if (skips) {
                due.add(added.get(-frontier.pop()));
            }
            while (frontier.least() < priority + leastStep) {
                due.add(added.get(-frontier.pop()));
            }
        }
    }

    /** Takes the next open cell, of which there must be one, and says whether that was still to be settled. */
    public boolean advance() {
        takeUpTheNextCells();
        int cell = due.removeLast();
        Page page = pages.get(cell / CELLS);
        double cost = page.costs[cell % CELLS];
        if (isSettled(cost)) {
            return false;
        }
        page.costs[cell % CELLS] = -cost;
        int x = page.left + cell % SIDE;
        int y = page.bottom + cell % CELLS / SIDE;
        moves.from(x, y, cost, steps);
        for (int direction = 0; direction < steps.length; direction++) {
            if (steps[direction] < Double.POSITIVE_INFINITY) {
                int nextX = x + DX[direction];
                int nextY = y + DY[direction];
                improve(pageBeside(page, nextX, nextY), nextX, nextY, cost + steps[direction], direction);
            }
        }
        return true;
    }

    private void improve(Page page, int x, int y, double cost, int arrival) {
        int at = inPage(x, y);
        if (cost < page.costs[at]) {
            page.costs[at] = cost;
            page.notes[at] = (byte) arrival;
            double sum = cost + moves.estimate(x, y);
            int cell = page.number * CELLS + at;
            if (sum <= priority || sum < priority + leastStep) {
                due.add(cell);
            } else if (sum < priority + 2 * leastStep) {
                dueNext.add(cell);
            } else if (sum < priority + 3 * leastStep) {
                dueAfterThat.add(cell);
            } else if (sum < Double.POSITIVE_INFINITY) {
                frontier.push(sum, -added.size());
                added.add(cell);
            }
        }
    }

    private Page pageBeside(Page page, int x, int y) {
        int across = (x - page.left) >> SHIFT;
        int up = (y - page.bottom) >> SHIFT;
        if ((across | up) == 0) {
            return page;
        }
        int side = 3 * (up + 1) + across + 1;
        Page other = page.around[side];
        if (other == null) {
            other = page(x, y);
            page.around[side] = other;
        }
        return other;
    }

    private Page page(int x, int y) {
        int number = corners.put(corner(x, y));
        if (number == pages.size()) {
            pages.add(new Page(number, x & -SIDE, y & -SIDE));
        }
        return pages.get(number);
    }

    private static long corner(int x, int y) {
        return ((long) (y >> SHIFT) << Integer.SIZE) + (x >> SHIFT);
    }

    private static int inPage(int x, int y) {
        return (y & (SIDE - 1)) * SIDE + (x & (SIDE - 1));
    }

    private static boolean isSettled(double stored) {
        return Double.doubleToRawLongBits(stored) < 0;
    }

    /** The cost of a cell that is settled, and infinity for any other. */
    public double cost(int x, int y) {
        int number = corners.indexOf(corner(x, y));
        double stored = number < 0 ? Double.POSITIVE_INFINITY : pages.get(number).costs[inPage(x, y)];
        return isSettled(stored) ? -stored : Double.POSITIVE_INFINITY;
    }

    /** The direction of the last move of the cheapest way to a settled cell, or -1 if that way starts there. */
    public int arrival(int x, int y) {
        int arrival = pageOfSettled(x, y).notes[inPage(x, y)] & (MARKED - 1);
        return arrival == SEED ? -1 : arrival;
    }

    /** Gives a settled cell a mark, which means what the caller likes. */
    public void mark(int x, int y) {
        pageOfSettled(x, y).notes[inPage(x, y)] |= (byte) MARKED;
    }

    /** Whether a settled cell has been marked. */
    public boolean isMarked(int x, int y) {
        return (pageOfSettled(x, y).notes[inPage(x, y)] & MARKED) != 0;
    }

    private Page pageOfSettled(int x, int y) {
        return pages.get(corners.indexOf(corner(x, y)));
    }

    /** Gives the column and the row of each settled cell. */
    public void forEachSettled(CellVisitor visitor) {
        for (Page page : pages) {
            for (int at = 0; at < CELLS; at++) {
                if (isSettled(page.costs[at])) {
                    visitor.visit(page.left + at % SIDE, page.bottom + at / SIDE);
                }
            }
        }
    }

    /** Something to do for a cell. */
    public interface CellVisitor {
        /** Does it for the cell in a column and a row. */
        void visit(int x, int y);
    }

    /** The memory that it takes. */
    public long bytes() {
        return (long) pages.size() * CELLS * (Double.BYTES + 1)
                + (long) added.size() * Integer.BYTES
                + frontier.bytes();
    }
}
