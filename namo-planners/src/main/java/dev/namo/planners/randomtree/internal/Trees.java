package dev.namo.planners.randomtree.internal;

import dev.namo.api.Problem;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.internal.SplitMix;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Events;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.shortening.Shortening;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The stages that grow random trees. A tree that has gone astray seldom comes back, so each is given up for a new one,
 * which may grow a little larger. They go on for as long as they find new moves, since completeness rests on trying.
 */
public final class Trees {
    /** The expansions of a first tree, and how many times as many each later one gets. */
    private static final int FIRST = 30_000;

    private static final double GROWTH = 1.3;

    /** Trees that keep a gap give the safer plans, so only one in this many fits exactly. */
    private static final int EXACT_EVERY = 3;

    private static final int SHORTENING = 20_000;

    private Trees() {}

    /** The trees on the rectangular map. They fail at once unless the problem is one of upright rectangles. */
    public static Task<Boolean> onRectangles(Attempt attempt, Sampling sampling) {
        Problem problem = attempt.problem();
        Level level = Level.of(problem, 0);
        Rectangles exact = Rectangles.of(problem, 0).orElse(null);
        if (exact == null) {
            return Task.done(false);
        }
        // This gap is one that the first grid can see.
        Rectangles apart = Rectangles.of(problem, 0.55 * level.grid().cell()).orElse(exact);
        return restarting(
                attempt,
                sampling,
                exact.cells() / 10,
                index -> new RectangularSpace(
                        index % EXACT_EVERY == EXACT_EVERY - 1 ? exact : apart, attempt, level.step()));
    }

    /** The trees on a grid. */
    public static Task<Boolean> onGrid(MoveTree<FreeFloor> tree, Sampling sampling) {
        return restarting(tree.attempt(), sampling, 0, index -> new GridSpace(tree));
    }

    private static <S> Task<Boolean> restarting(
            Attempt attempt, Sampling sampling, long least, IntFunction<StateSpace<S>> spaces) {
        Events.stage(attempt.meter(), "random tree");
        SplitMix random = new SplitMix(attempt.problem().seed());
        List<Boolean> exhausted = new ArrayList<>();
        // A tree that fits exactly may have moves that the others lack.
        return Task.any(
                IntStream.iterate(0, index -> exhausted.size() < EXACT_EVERY, index -> index + 1)
                        .iterator(),
                index -> {
                    StateSpace<S> space = spaces.apply(index);
                    long expansions = (long) (Math.max(least, FIRST) * PortableMath.pow(GROWTH, Math.min(index, 30)));
                    TreeGrowth<S> growth = new TreeGrowth<>(space, sampling, attempt, random.split(), expansions);
                    return growth.then(solution -> {
                        if (growth.isExhausted() || solution.equals(Optional.of(space.root()))) {
                            exhausted.add(true);
                        }
                        return solution.isEmpty()
                                ? Task.done(false)
                                : Shortening.finish(space.tree(), space.branch(solution.get()), SHORTENING);
                    });
                });
    }
}
