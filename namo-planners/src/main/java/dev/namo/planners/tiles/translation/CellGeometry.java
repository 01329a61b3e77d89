package dev.namo.planners.tiles.translation;

import dev.namo.api.TilePuzzle;
import dev.namo.api.TilePuzzle.Cell;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileWindow;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** The geometry of a puzzle, whose bodies are sets of cells. A body's tile is that of its corner. */
final class CellGeometry implements TileGeometry {
    private final TilePuzzle puzzle;
    private final TileLattice lattice;
    private final List<Figure> figures = new ArrayList<>();

    private final BitSet walls = new BitSet();
    private final BitSet keepOut = new BitSet();

    /** Cells from their corner, row by row. */
    private record Figure(int width, int height, BitSet cells) {
        boolean has(int x, int y) {
            return x >= 0 && x < width && y >= 0 && y < height && cells.get(y * width + x);
        }
    }

    CellGeometry(TilePuzzle puzzle, TileLattice lattice) {
        this.puzzle = puzzle;
        this.lattice = lattice;
        for (Cell cell : puzzle.walls()) {
            walls.set(tile(cell));
        }
        for (Cell cell : puzzle.keepOut()) {
            keepOut.set(tile(cell));
        }
        figures.add(figureOf(puzzle.agent()));
    }

    int tile(Cell cell) {
        return lattice.tile(cell.x() + 1, cell.y() + 1);
    }

    /** The kind of a body, which is a new one unless another body has its figure. */
    int kindOf(Set<Cell> cells) {
        Figure figure = figureOf(cells);
        for (int kind = 1; kind < figures.size(); kind++) {
            if (figures.get(kind).width() == figure.width()
                    && figures.get(kind).cells().equals(figure.cells())) {
                return kind;
            }
        }
        figures.add(figure);
        return figures.size() - 1;
    }

    private static Figure figureOf(Set<Cell> cells) {
        Cell corner = TilePuzzle.corner(cells);
        int width = 0;
        int height = 0;
        for (Cell cell : cells) {
            width = Math.max(width, cell.x() - corner.x() + 1);
            height = Math.max(height, cell.y() - corner.y() + 1);
        }
        BitSet bits = new BitSet();
        for (Cell cell : cells) {
            bits.set((cell.y() - corner.y()) * width + cell.x() - corner.x());
        }
        return new Figure(width, height, bits);
    }

    @Override
    public int kinds() {
        return figures.size();
    }

    @Override
    public TileWindow window(int kind, int other) {
        Figure ours = figures.get(kind);
        Figure theirs = figures.get(other);
        return new TileWindow(-theirs.width(), -theirs.height(), ours.width(), ours.height());
    }

    @Override
    public int blockedByWalls(int kind, int tile) {
        if (!fits(kind, tile)) {
            return ALL_BLOCKED;
        }
        int blocked = 0;
        for (int direction = 0; direction < TileLattice.AXES; direction++) {
            blocked |= fits(kind, lattice.next(tile, direction)) ? 0 : 1 << direction;
        }
        return blocked;
    }

    private boolean fits(int kind, int tile) {
        Figure figure = figures.get(kind);
        int x = lattice.x(tile);
        int y = lattice.y(tile);
        if (x < 1 || y < 1 || x + figure.width() > puzzle.columns() + 1 || y + figure.height() > puzzle.rows() + 1) {
            return false;
        }
        for (int i = figure.cells().nextSetBit(0); i >= 0; i = figure.cells().nextSetBit(i + 1)) {
            int covered = lattice.tile(x + i % figure.width(), y + i / figure.width());
            if (walls.get(covered) || (kind == AGENT && keepOut.get(covered))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int blockedBy(int kind, int other, int dx, int dy) {
        if (overlap(kind, other, dx, dy)) {
            return ALL_BLOCKED;
        }
        int blocked = 0;
        for (int d = 0; d < TileLattice.AXES; d++) {
            blocked |= overlap(kind, other, dx - TileLattice.dx(d), dy - TileLattice.dy(d)) ? 1 << d : 0;
        }
        return blocked;
    }

    private boolean overlap(int kind, int other, int dx, int dy) {
        Figure ours = figures.get(kind);
        Figure theirs = figures.get(other);
        for (int y = Math.max(0, dy); y < Math.min(ours.height(), dy + theirs.height()); y++) {
            for (int x = Math.max(0, dx); x < Math.min(ours.width(), dx + theirs.width()); x++) {
                if (ours.has(x, y) && theirs.has(x - dx, y - dy)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public int holds(int kind, int other, int dx, int dy) {
        return blockedBy(kind, other, dx, dy);
    }
}
