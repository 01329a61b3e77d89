package dev.namo.geometry.grid;

import dev.namo.api.MemoryAllowance;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.DistanceField;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Finds the corridor that a cheap path over terrain keeps to, as hierarchical pathfinding does (Botea, Müller and
 * Schaeffer, 2004). It is A* over pieces: the connected free nodes of a {@link Block} that have the same ground. They
 * are connected just as the nodes are, and are mostly a 64th as many.
 *
 * <p>The result gives each page's nodes in the corridor, by its corner. */
final class CorridorSearch implements Task<LongFunction<long[]>> {
    private static final int PIECES_IN_A_STEP = 256;
    private static final int PIECES_TO_AN_EXPANSION = 4;
    private static final int BYTES_TO_A_PIECE = 100;
    private static final int AXES = 4;

    /** A hundredth more breaks the many ties of an open floor toward the goal. */
    private static final double TIE_BREAK = 1.01;

    private static final long[] NO_NODES = new long[Long.SIZE];

    private final Grid grid;
    private final GroundPages ground;
    private final MemoryAllowance memory;
    private final LongIndex corners = new LongIndex();

    /** By page and block. */
    private final List<Piece[] @Nullable []> blocks = new ArrayList<>();

    private final List<Piece> queued = new ArrayList<>();
    private final Frontier frontier = new Frontier();
    private final Piece goal;

    /** The page that was asked for last, which mostly is the next one too. No corner is odd. */
    private long lastCorner = 1;

    private Piece[] @Nullable [] lastBlocks = new Piece[0][];

    private static final class Piece {
        /** The lower left node of its block. */
        private final int column;

        private final int row;
        private final long nodes;
        private final GroundPages.Stratum stratum;
        private final double x;
        private final double y;
        private double cost = Double.POSITIVE_INFINITY;
        private @Nullable Piece parent;
        private boolean closed;

        Piece(int column, int row, long nodes, GroundPages.Stratum stratum) {
            this.column = column;
            this.row = row;
            this.nodes = nodes;
            this.stratum = stratum;
            x = column + Block.meanColumn(nodes);
            y = row + Block.meanRow(nodes);
        }
    }

    /** A search between two free nodes of a grid with one layer. */
    CorridorSearch(Grid grid, GroundPages ground, long from, long to) {
        this.grid = grid;
        this.ground = ground;
        memory = grid.meter().allowance(BYTES_TO_A_PIECE);
        goal = pieceAt(to);
        Piece start = pieceAt(from);
        start.cost = 0;
        frontier.push(0, 0);
        queued.add(start);
    }

    private Piece pieceAt(long node) {
        int column = Node.column(node);
        int row = Node.row(node);
        long bit = 1L << (Block.SIDE * (row & (Block.SIDE - 1)) + (column & (Block.SIDE - 1)));
        return Arrays.stream(piecesAt(column & -Block.SIDE, row & -Block.SIDE))
                .filter(piece -> (piece.nodes & bit) != 0)
                .findFirst()
                .orElseThrow();
    }

    private Piece[] piecesAt(int column, int row) {
        long corner = Node.corner(Node.of(column, row, 0));
        if (corner != lastCorner) {
            int number = corners.put(corner);
            if (number == blocks.size()) {
                blocks.add(new Piece[Long.SIZE][]);
            }
            lastCorner = corner;
            lastBlocks = blocks.get(number);
        }
        int block = (row & (Long.SIZE - 1)) + (column & (Long.SIZE - 1)) / Block.SIDE;
        Piece[] pieces = lastBlocks[block];
        if (pieces == null) {
            List<Piece> found = new ArrayList<>(2);
            long free = Block.of(grid.free(corner), column, row);
            for (GroundPages.Stratum stratum : ground.at(corner).strata()) {
                long left = free & Block.of(stratum.rows(), column, row);
                while (left != 0) {
                    long nodes = Block.firstComponent(left);
                    found.add(new Piece(column, row, nodes, stratum));
                    left &= ~nodes;
                }
            }
            pieces = found.toArray(new Piece[0]);
            lastBlocks[block] = pieces;
        }
        return pieces;
    }

    private Piece[] piecesBeside(Piece piece, int direction) {
        return piecesAt(
                piece.column + Block.SIDE * DistanceField.dx(direction),
                piece.row + Block.SIDE * DistanceField.dy(direction));
    }

    @Override
    public Task<LongFunction<long[]>> step() {
        int count = 0;
        while (count < PIECES_IN_A_STEP && !frontier.isEmpty() && !goal.closed) {
            Piece piece = queued.get(frontier.pop());
            if (!piece.closed) {
                piece.closed = true;
                count++;
                expand(piece);
            }
        }
        grid.meter().expand(1 + count / PIECES_TO_AN_EXPANSION);
        if (!memory.mayKeep(queued.size())) {
            throw new GridTooLargeException();
        }
        return count < PIECES_IN_A_STEP ? Task.done(corridor()) : this;
    }

    private void expand(Piece from) {
        for (Piece next : piecesAt(from.column, from.row)) {
            if ((Block.widened(from.nodes) & next.nodes) != 0) {
                relax(from, next);
            }
        }
        for (int direction = 0; direction < AXES; direction++) {
            long beside = Block.beside(from.nodes, direction);
            for (Piece next : piecesBeside(from, direction)) {
                if ((beside & next.nodes) != 0) {
                    relax(from, next);
                    turn(from, next, (direction + 1) % AXES);
                    turn(from, next, (direction + AXES - 1) % AXES);
                }
            }
        }
    }

    /** Goes diagonally, past a piece that is no costlier than the two ends. */
    private void turn(Piece from, Piece past, int direction) {
        long beside = Block.beside(past.nodes, direction);
        for (Piece next : piecesBeside(past, direction)) {
            if ((beside & next.nodes) != 0
                    && past.stratum.factor() <= Math.max(from.stratum.factor(), next.stratum.factor())
                    && past.stratum.price() <= Math.max(from.stratum.price(), next.stratum.price())) {
                relax(from, next);
            }
        }
    }

    private void relax(Piece from, Piece next) {
        if (next.closed) {
            return;
        }
        double factor = (from.stratum.factor() + next.stratum.factor()) / 2;
        double cost = from.cost
                + factor * Planar.length(next.x - from.x, next.y - from.y)
                + Math.max(0, next.stratum.price() - from.stratum.price());
        if (cost < next.cost) {
            next.cost = cost;
            next.parent = from;
            double across = Math.abs(goal.x - next.x);
            double up = Math.abs(goal.y - next.y);
            double ocpage = Math.max(across, up) + (Math.sqrt(2) - 1) * Math.min(across, up);
            frontier.push(cost + TIE_BREAK * ocpage, queued.size());
            queued.add(next);
        }
    }

    /** The blocks of the path to the goal, and those round them. */
    private LongFunction<long[]> corridor() {
        LongIndex pages = new LongIndex();
        List<long[]> masks = new ArrayList<>();
        for (Piece piece = goal; piece != null; piece = piece.parent) {
            for (int around = 0; around < 9; around++) {
                int column = piece.column + Block.SIDE * (around % 3 - 1);
                int row = piece.row + Block.SIDE * (around / 3 - 1);
                int number = pages.put(Node.corner(Node.of(column, row, 0)));
                if (number == masks.size()) {
                    masks.add(new long[Long.SIZE]);
                }
                for (int y = 0; y < Block.SIDE; y++) {
                    masks.get(number)[(row & (Long.SIZE - 1)) + y] |= 0xFFL << column;
                }
            }
        }
        return corner -> pages.contains(corner) ? masks.get(pages.indexOf(corner)) : NO_NODES;
    }
}
