package dev.namo.planners.questions;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.grid.GridTooLargeException;
import dev.namo.geometry.search.Task;
import dev.namo.planners.field.Link;
import dev.namo.planners.tiles.questions.TileConnections;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Says how places are connected for one robot in one world, and remembers what it has flooded. */
public final class Connections {
    private final Problem problem;
    private final Meter meter = Budget.unlimited().start();
    private @Nullable BiFunction<Pose, Point, Task<Link>> known;

    /** Connections of which nothing has been asked yet. */
    public Connections(Problem problem) {
        this.problem = problem;
    }

    /** What counts the work of all its tasks. */
    public Meter meter() {
        return meter;
    }

    /** The task of finding out about the way from a pose to a place. */
    public Task<Link> between(Pose from, Point to) {
        return forgettingOnFailure(() -> {
            if (known == null) {
                known = problem.robot().step().isPresent()
                        ? new TileConnections(problem, meter)::between
                        : new GridConnections(problem, meter)::between;
            }
            return known.apply(from, to);
        });
    }

    /** A flood that is interrupted, or runs out of memory, is left half done. */
    private Task<Link> forgettingOnFailure(Task<Link> task) {
        return () -> {
            try {
                Task<Link> left = task.step();
                return left.isDone() ? left : forgettingOnFailure(left);
            } catch (BudgetExhaustedException | GridTooLargeException e) {
                known = null;
                throw e;
            }
        };
    }
}
