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
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The stages that grow random trees. A tree that has gone astray seldom comes back, so each is given up for a new one,
 * which may grow a little larger. They go on for as long as they find new moves, since completeness rests on trying.
 */
public final class Trees {
    /** The expansions of a first tree, and how many times as many each later one gets. */
    private static final int FIRST = 30_000;

    private static final double GROWTH = 1.3;
    private static final int MOST_GROWTHS = 30;

    /** Trees that keep a gap give the safer plans, so only one in this many fits exactly. */
    private static final int EXACT_EVERY = 3;

    private static final int SHORTENING = 20_000;

    private Trees() {}

    /** The trees on the rectangular map. They fail at once unless the problem is one of upright rectangles. */
    public static Task<?> onRectangles(Attempt attempt, Sampling sampling) {
        Problem problem = attempt.problem();
        Level level = Level.of(problem, 0);
        Rectangles exact = Rectangles.of(problem, 0).orElse(null);
        if (exact == null) {
            return Task.nothing();
        }
        // This gap is one that the first grid can see.
        Rectangles apart = Rectangles.of(problem, 0.55 * level.grid().cell()).orElse(exact);
        return new Restarts<>(
                attempt,
                sampling,
                Math.max(FIRST, exact.cells() / 10),
                index -> new RectangularSpace(
                        index % EXACT_EVERY == EXACT_EVERY - 1 ? exact : apart, attempt, level.step()));
    }

    /** The trees on a grid. */
    public static Task<?> onGrid(MoveTree<FreeFloor> tree, Sampling sampling) {
        return new Restarts<>(tree.attempt(), sampling, FIRST, index -> new GridSpace(tree));
    }

    /** Grows one tree after another, until one has a plan or enough have run out of moves. */
    private static final class Restarts<S> implements Task<Object> {
        private final Attempt attempt;
        private final Sampling sampling;
        private final long firstExpansions;
        private final IntFunction<StateSpace<S>> spaces;
        private final SplitMix random;
        private int trees;
        private int exhaustedTrees;

        Restarts(Attempt attempt, Sampling sampling, long firstExpansions, IntFunction<StateSpace<S>> spaces) {
            this.attempt = attempt;
            this.sampling = sampling;
            this.firstExpansions = firstExpansions;
            this.spaces = spaces;
            this.random = new SplitMix(attempt.problem().seed());
            Events.stage(attempt.meter(), "random tree");
        }

        @Override
        public Task<Object> step() {
            // A tree that fits exactly may have moves that the others lack, so one of those must have run out too.
            if (exhaustedTrees == EXACT_EVERY) {
                return Task.done(this);
            }
            StateSpace<S> space = spaces.apply(trees);
            long expansions = (long) (firstExpansions * PortableMath.pow(GROWTH, Math.min(trees, MOST_GROWTHS)));
            trees++;
            TreeGrowth<S> growth = new TreeGrowth<>(space, sampling, attempt, random.split(), expansions);
            return growth.then(solution -> {
                if (growth.isExhausted() || solution.equals(Optional.of(space.root()))) {
                    exhaustedTrees++;
                }
                if (solution.isEmpty()) {
                    return this;
                }
                return Shortening.finish(space.tree(), space.branch(solution.get()), SHORTENING)
                        .then(offered -> offered ? Task.done(this) : this);
            });
        }
    }
}
