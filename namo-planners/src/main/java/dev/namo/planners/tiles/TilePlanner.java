package dev.namo.planners.tiles;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Search;
import dev.namo.api.TileOutcome;
import dev.namo.api.TilePuzzle;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.tasks.TaskSearch;
import dev.namo.planners.tiles.internal.PuzzleSearch;
import dev.namo.planners.tiles.internal.TileStage;

/**
 * {@code tiles}: plans for a robot and objects that move by whole tiles, to goals and to targets. The tiles are those
 * of the robot's {@linkplain Robot#step step}. Without a step, the robot must be holonomic and fit in a tile of a world
 * whose walls and movables lie on some.
 *
 * <p>A trip is searched by A* over single moves, under the bound of a walk that may cross objects. Targets, and trips
 * that this finds hard, are searched over pushes and the regions that they leave the robot, in the order of their
 * novelty and their distance from the targets (Kansky and others, <i>PushWorld</i>, 2023). If every object has a target
 * and moves alone, they are also searched from the targets back. A trip among a dozen objects or fewer is also
 * searched for the fewest objects and the least work.
 *
 * <p><b>Guarantee.</b> Complete on its tiles, up to a fixed number of states, which take about a gigabyte. With a step,
 * a search that runs out proves the problem unreachable. A trip whose cheapest way moves nothing gets that way. Any
 * other plan is improved for a count of expansions that grows with what the first took, which on small levels ends with
 * the cheapest by the problem's {@linkplain Problem#costs costs}.
 *
 * <p><b>Cost.</b> About linear in the tiles for a trip whose objects can each be pushed aside. Exponential in the
 * objects at worst.
 */
public final class TilePlanner implements Planner {
    private final boolean optimal;

    /** The quick planner. */
    public TilePlanner() {
        this(false);
    }

    private TilePlanner(boolean optimal) {
        this.optimal = optimal;
    }

    /**
     * This planner, going on until no plan on its tiles is cheaper. If its budget or its states end first, it gives the
     * best so far. For targets under prices on work alone it looks for the cheapest plan straight away, so that it has
     * no other to give.
     */
    public TilePlanner optimal() {
        return new TilePlanner(true);
    }

    @Override
    public Outcome plan(Problem problem, Budget budget) {
        return attempt(problem, budget).finish();
    }

    @Override
    public Search start(Problem problem, Budget budget) {
        return attempt(problem, budget);
    }

    private Attempt attempt(Problem problem, Budget budget) {
        if (TaskSearch.isNeeded(problem)) {
            return TaskSearch.start(new TilePlanner(), optimal ? this : null, problem, budget);
        }
        TileStage.refuse(name(), problem);
        return new Attempt(name(), problem, budget, attempt -> TileStage.of(attempt, optimal));
    }

    /** Solves a puzzle of cells by the same search. A cheaper plan is one of fewer moves. */
    public TileOutcome solve(TilePuzzle puzzle, Budget budget) {
        return PuzzleSearch.solve(puzzle, optimal, budget);
    }

    @Override
    public String name() {
        return "tiles";
    }

    @Override
    public String toString() {
        return name();
    }
}
