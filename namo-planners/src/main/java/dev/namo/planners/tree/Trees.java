package dev.namo.planners.tree;

import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Events;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.MoveTree;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Grows the random trees of one attempt. Each starts afresh: one that has gone astray seldom comes back. */
public final class Trees {
    /** Trees that keep a gap give the safer plans, so there are more of them. */
    private static final int TREES_WITH_A_GAP = 6;

    private final Attempt attempt;
    private final Sampling sampling;
    private final SplittableRandom random;

    /** Trees for an attempt, seeded by its problem. */
    public Trees(Attempt attempt, Sampling sampling) {
        this.attempt = attempt;
        this.sampling = sampling;
        this.random = new SplittableRandom(attempt.problem().seed());
    }

    /** Grows the trees on the rectangular map, and if they offer no plan, a new one on a grid. */
    public void grow(MoveTree tree, long expansions) {
        if (IntStream.range(0, TREES_WITH_A_GAP).noneMatch(restart -> onRectangles(expansions))
                && !onRectangles(0, expansions)
                && !tree.isWalledOff()) {
            grow(new GridSpace(tree), expansions);
        }
    }

    /**
     * Grows the tree on the rectangular map in which the robot keeps a gap that the first grid can see, and says
     * whether it has offered a plan. It does nothing unless the problem is one of upright rectangles.
     */
    public boolean onRectangles(long expansions) {
        return onRectangles(0.55 * Level.of(attempt.problem(), 0).grid().cell(), expansions);
    }

    private boolean onRectangles(double margin, long expansions) {
        return Rectangles.of(attempt.problem(), margin)
                .filter(found -> found.cells() / Floor.CELLS_TO_AN_EXPANSION < expansions / 10)
                .map(found -> grow(new RectangularSpace(found, attempt), expansions))
                .orElse(false);
    }

    private <S> boolean grow(StateSpace<S> space, long expansions) {
        Events.stage(attempt.meter(), "random tree");
        return new Growth<>(space, sampling, attempt, random.split()).grow(expansions);
    }
}
