package dev.namo.planners.crowd;

import dev.namo.geometry.collision.Box;
import dev.namo.geometry.search.Frontier;
import java.util.Arrays;

/**
 * A* on a {@link CostGrid} with eight neighbours, from some nodes toward a box, a node at a time. A settled node knows
 * its cost and its next step back. Its memory is used again by the next run.
 *
 * <p>It is not the shared {@code DistanceField}, because every agent reads about a hundred of its nodes in every frame.
 * Its labels lie in the same pages as the grid's costs, so a read needs no lookup by column and row.
 */
final class Flood {
    static final int NO_NODE = -1;

    private static final int[] RIGHT = {1, 0, -1, 0, 1, -1, -1, 1};
    private static final int[] UP = {0, 1, 0, -1, 1, 1, -1, -1};
    private static final int STRAIGHT_STEPS = 4;
    private static final double DIAGONAL = Math.sqrt(2);

    private static final byte STEP_BITS = 15;
    private static final byte SOURCE = 8;
    private static final byte SETTLED = 16;

    private final CostGrid grid;
    private final Frontier open = new Frontier();
    private final Labels none = new Labels();
    private final double[] halfLengths = new double[RIGHT.length];
    private Labels[] pages = new Labels[0];
    private int run;
    private int settled;
    private double weight;
    private int left;
    private int right;
    private int bottom;
    private int top;

    /** What a run knows of the nodes of one page. */
    private static final class Labels {
        private final double[] costs = new double[CostGrid.PAGE_NODES];

        /** The step by which each node was reached, and whether it is settled. */
        private final byte[] steps = new byte[CostGrid.PAGE_NODES];

        private int run = -1;
    }

    Flood(CostGrid grid) {
        this.grid = grid;
        for (int step = 0; step < RIGHT.length; step++) {
            halfLengths[step] = grid.cell / 2 * (step < STRAIGHT_STEPS ? 1 : DIAGONAL);
        }
    }

    /**
     * Forgets the last run. The next settles first the nodes on the cheapest ways into a box.
     *
     * @param weight the weight of the heuristic: above 1 the flood is narrower, and its ways may be that much longer
     */
    void restart(Box toward, double weight) {
        this.weight = weight;
        run++;
        settled = 0;
        open.clear();
        left = grid.column(toward.minX());
        right = grid.column(toward.maxX());
        bottom = grid.row(toward.minY());
        top = grid.row(toward.maxY());
    }

    void addSource(int node, double cost) {
        Labels labels = writable(node / CostGrid.PAGE_NODES);
        int place = node % CostGrid.PAGE_NODES;
        if (labels.steps[place] < SETTLED) {
            labels.costs[place] = cost;
            labels.steps[place] = SOURCE;
            open.push(cost + estimate(grid.columnOf(node), grid.rowOf(node)), node);
        }
    }

    /** The least estimate of a way that is still open, or infinity. */
    double least() {
        return open.least();
    }

    int settledCount() {
        return settled;
    }

    /** Settles one more node and gives it, or {@link #NO_NODE} if there are no more. */
    int settleNext() {
        while (!open.isEmpty()) {
            int node = open.pop();
            Labels labels = pages[node / CostGrid.PAGE_NODES];
            int place = node % CostGrid.PAGE_NODES;
            if (labels.steps[place] < SETTLED) {
                labels.steps[place] |= SETTLED;
                settled++;
                expand(node, labels);
                return node;
            }
        }
        return NO_NODE;
    }

    private void expand(int node, Labels labels) {
        CostGrid.Page page = grid.drawnPageOf(node);
        int place = node % CostGrid.PAGE_NODES;
        int column = grid.columnOf(node);
        int row = grid.rowOf(node);
        double cost = labels.costs[place];
        double here = page.costs[place];
        for (byte step = 0; step < RIGHT.length; step++) {
            int next = grid.neighbour(node, RIGHT[step], UP[step]);
            boolean samePage = (next ^ node) < CostGrid.PAGE_NODES;
            Labels theirs = samePage ? labels : writable(next / CostGrid.PAGE_NODES);
            int at = next % CostGrid.PAGE_NODES;
            if (theirs.steps[at] < SETTLED) {
                double through = cost + halfLengths[step] * (here + (samePage ? page.costs[at] : grid.cost(next)));
                if (through < theirs.costs[at]) {
                    theirs.costs[at] = through;
                    theirs.steps[at] = step;
                    open.push(through + estimate(column + RIGHT[step], row + UP[step]), next);
                }
            }
        }
    }

    private double estimate(int column, int row) {
        int across = Math.max(0, Math.max(left - column, column - right));
        int along = Math.max(0, Math.max(bottom - row, row - top));
        return weight * grid.cell * (Math.max(across, along) + (DIAGONAL - 1) * Math.min(across, along));
    }

    private Labels writable(int page) {
        if (page >= pages.length) {
            int known = pages.length;
            pages = Arrays.copyOf(pages, 2 * page + 1);
            Arrays.fill(pages, known, pages.length, none);
        }
        if (pages[page].run != run) {
            if (pages[page] == none) {
                pages[page] = new Labels();
            }
            pages[page].run = run;
            Arrays.fill(pages[page].costs, CostGrid.BLOCKED);
            Arrays.fill(pages[page].steps, (byte) 0);
        }
        return pages[page];
    }

    /** A settled node's cost, or else infinity. */
    double cost(int node) {
        int page = node / CostGrid.PAGE_NODES;
        int place = node % CostGrid.PAGE_NODES;
        boolean known = page < pages.length && pages[page].run == run && pages[page].steps[place] >= SETTLED;
        return known ? pages[page].costs[place] : Double.POSITIVE_INFINITY;
    }

    /** The node before a settled one, or {@link #NO_NODE} at a source. */
    int back(int node) {
        int step = pages[node / CostGrid.PAGE_NODES].steps[node % CostGrid.PAGE_NODES] & STEP_BITS;
        return step == SOURCE ? NO_NODE : grid.neighbour(node, -RIGHT[step], -UP[step]);
    }

    /** The settled node next to a place from which the way is cheapest, or {@link #NO_NODE}. */
    int entry(Vector place) {
        int best = NO_NODE;
        double least = Double.POSITIVE_INFINITY;
        int column = grid.column(place.x);
        int row = grid.row(place.y);
        for (int i = 0; i < 9; i++) {
            int node = grid.node(column + i % 3 - 1, row + i / 3 - 1);
            double cost = cost(node) + grid.cost(node) * place.distanceTo(grid.x(node), grid.y(node));
            if (cost < least) {
                least = cost;
                best = node;
            }
        }
        return best;
    }
}
