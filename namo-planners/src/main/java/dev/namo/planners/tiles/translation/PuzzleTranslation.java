package dev.namo.planners.tiles.translation;

import dev.namo.api.TileMove;
import dev.namo.api.TilePuzzle;
import dev.namo.api.TilePuzzle.Cell;
import dev.namo.planners.tiles.floor.TargetGroup;
import dev.namo.planners.tiles.floor.TileCosts;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.floor.TileRules;
import dev.namo.planners.tiles.floor.TileState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A puzzle of cells as a floor of tiles, with a body for each of its own in their order. */
public final class PuzzleTranslation {
    private final TilePuzzle puzzle;
    private final List<String> ids;
    private final TileProblem problem;

    public PuzzleTranslation(TilePuzzle puzzle) {
        this.puzzle = puzzle;
        ids = List.copyOf(puzzle.bodies().keySet());
        TileLattice lattice = new TileLattice(puzzle.columns() + 2, puzzle.rows() + 2);
        CellGeometry geometry = new CellGeometry(puzzle, lattice);
        int[] kinds = new int[ids.size()];
        int[] starts = new int[ids.size()];
        List<TargetGroup> targets = new ArrayList<>();
        for (int body = 0; body < kinds.length; body++) {
            Set<Cell> cells = Objects.requireNonNull(puzzle.bodies().get(ids.get(body)));
            kinds[body] = geometry.kindOf(cells);
            starts[body] = geometry.tile(TilePuzzle.corner(cells));
            Cell target = puzzle.targets().get(ids.get(body));
            if (target != null) {
                targets.add(new TargetGroup(new int[] {body}, new int[][][] {{{geometry.tile(target)}}}));
            }
        }
        TileRules rules = new TileRules(false, Integer.MAX_VALUE, 0, new double[kinds.length]);
        int start = geometry.tile(TilePuzzle.corner(puzzle.agent()));
        problem = new TileProblem(
                new TileFloor(lattice, geometry, start, kinds, starts, rules),
                new TileCosts(),
                puzzle.goal().isPresent()
                        ? new int[] {geometry.tile(puzzle.goal().get())}
                        : null,
                targets);
    }

    public TileProblem problem() {
        return problem;
    }

    /** The moves of a route, which the puzzle's own rules have passed. */
    public List<TileMove> moves(TileRoute route) {
        List<TileMove> moves = new ArrayList<>();
        TileState state = new TileState(problem.floor());
        TilePuzzle now = puzzle;
        int tile = problem.floor().start();
        for (int i = 0; i < route.size(); i++) {
            route.play(i, state, tile);
            tile = problem.floor().lattice().next(tile, route.direction(i));
            List<String> moved = new ArrayList<>();
            for (int body : state.load().toArray()) {
                moved.add(ids.get(body));
            }
            TileMove move = new TileMove(TileLattice.dx(route.direction(i)), TileLattice.dy(route.direction(i)), moved);
            now = now.after(move.dx(), move.dy()).orElse(null);
            if (now == null) {
                throw new IllegalStateException("move " + i + " is blocked, which is a bug in the planner");
            }
            moves.add(move);
        }
        if (!now.isSolved()) {
            throw new IllegalStateException("the moves do not solve the puzzle, which is a bug in the planner");
        }
        return moves;
    }
}
