package dev.namo.planners.improve;

import dev.namo.api.Meter;
import dev.namo.api.Plan;
import dev.namo.api.Problem;
import dev.namo.api.internal.PortableRandom;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.fallback.BranchSearch;
import dev.namo.planners.keyhole.internal.GraphConnect;
import dev.namo.planners.keyhole.internal.KeyholeStages;
import dev.namo.planners.ordering.Loops;
import dev.namo.planners.portfolio.GoalSearch;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.PlanCosts;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.search.Stage;
import dev.namo.planners.shortening.Shortening;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The one loop that makes a trip's plan cheaper, whichever stage found it. It drops and shortens moves, searches again
 * on a finer grid, plans stretches again with the rest fixed, and at last polishes. Plans are compared as they were
 * before polishing, since a polished one would beat any that is not.
 *
 * <p>By default each step runs once, with a few times the effort that the first plan took, and is left out where it has
 * little to gain. To spend the whole budget, it goes on with other grids, steps and seeds until many have gained
 * nothing.
 */
public final class Improver {
    /** A step gets this many times the expansions of the first plan, between the least and the most. */
    private static final int TIMES_THE_FIRST = 6;

    private static final int LEAST_FOR_A_STEP = 30_000;
    private static final int MOST_FOR_A_STEP = 150_000;

    /** Without prices only a whole object is worth much, and a step gets this part of the effort. */
    private static final int PARTS_WITHOUT_PRICES = 5;

    private static final int SHORTENING = 20_000;

    /** A later round also polishes a plan that is this many times as dear as the cheapest before polishing. */
    private static final double SLACK = 1.08;

    private static final int MOST_ROUNDS_IN_VAIN = 30;

    private final GoalSearch search;
    private final Attempt attempt;
    private final Problem problem;
    private final boolean wholeBudget;
    private @Nullable MoveTree<FreeFloor> keyholes;
    private boolean doubts;
    private boolean beyondKeyholes;
    private double cheapestUnpolished = Double.POSITIVE_INFINITY;
    private long allowance;

    /**
     * The improver of whatever plan a search will find.
     *
     * @param wholeBudget whether it goes on for as long as the budget and its gains last
     */
    public Improver(GoalSearch search, boolean wholeBudget) {
        this.search = search;
        this.attempt = search.attempt();
        this.problem = attempt.problem();
        this.wholeBudget = wholeBudget;
    }

    /**
     * Says that the plan is the best that the keyhole graph has in a tree.
     *
     * @param hasDoubts whether that gave up a route which might have been cheaper
     */
    public void followsKeyholes(MoveTree<FreeFloor> tree, boolean hasDoubts) {
        keyholes = tree;
        doubts = hasDoubts;
    }

    /** Improves the attempt's best plan, which there must be. */
    public Task<Boolean> run() {
        long effort = TIMES_THE_FIRST * attempt.meter().expansions();
        long whole = Math.min(MOST_FOR_A_STEP, Math.max(LEAST_FOR_A_STEP, effort));
        allowance = isPriced() || wholeBudget ? whole : whole / PARTS_WITHOUT_PRICES;
        Task<Boolean> once = shorten()
                .then(any -> finerLevels(whole))
                .then(levels -> Loops.each(levels, this::searchKeyholes))
                .then(any -> replanStretches())
                .then(any -> polishFound(problem.seed()));
        return wholeBudget ? once.then(any -> rounds(new PortableRandom(problem.seed()), 0)) : once;
    }

    /** Whether the last few per cent of work and walking are worth much search. */
    private boolean isPriced() {
        return !PlanCosts.countsObjectsFirst(problem, attempt.best().orElseThrow());
    }

    private Task<Boolean> rounds(Random random, int inVain) {
        if (inVain == MOST_ROUNDS_IN_VAIN || (attempt.best().orElseThrow().manipulations() == 0 && !isPriced())) {
            return Task.done(true);
        }
        double before = attempt.bestCost();
        Level level = Level.flat(problem, 1).varied(random);
        Task<Boolean> another;
        if (beyondKeyholes && random.nextBoolean()) {
            another = searchBranches(level, random.nextLong());
        } else {
            attempt.searchBelow(SLACK * cheapestUnpolished);
            another = searchKeyholes(level);
        }
        return another.then(any -> polishFound(random.nextLong()))
                .then(any -> polish(attempt.best().orElseThrow(), attempt.winner(), random.nextLong()))
                .then(any -> rounds(random, attempt.bestCost() < before ? 0 : inVain + 1));
    }

    /** The levels on which the keyhole graph might have a much cheaper plan. */
    private Task<List<Level>> finerLevels(long forAGap) {
        Plan plan = attempt.best().orElseThrow();
        if (plan.manipulations() > 0 && (keyholes == null || isPriced())) {
            // Long motions get far, and short ones get into corners. Only a price makes the finest cell pay for both.
            double cell = Level.flat(problem, 2).grid().cell();
            Level shortMotions = Level.flat(problem, 1);
            Level longMotions = Level.flat(problem, 0).withCell(cell);
            return Task.done(List.of(longMotions, isPriced() ? shortMotions.withCell(cell) : shortMotions));
        }
        if (keyholes == null && attempt.winner() != Stage.KEYHOLES) {
            // Another stage's walk may keep to tiles. A route's estimate is too rough to tell whether it can beat that.
            attempt.searchBelow(Double.POSITIVE_INFINITY);
            return Task.done(List.of(Level.flat(problem, 0)));
        }
        if (keyholes == null) {
            return Task.done(List.of());
        }
        return new NarrowGaps(keyholes, plan, attempt.bestCost()).map(levels -> {
            // A gap that has been seen is worth a real search, with prices or without.
            allowance = levels.isEmpty() ? allowance : forAGap;
            return levels;
        });
    }

    private Task<Boolean> searchKeyholes(Level level) {
        attempt.forgetWalks();
        Task<Boolean> graph =
                search.on(level, tree -> GraphConnect.withChains(tree).search());
        return step(Stage.Part.SECOND_SEARCH, Stage.FINER_GRIDS, graph);
    }

    /** The fallback's plans are far dearer before they are shortened, so each is taken whatever it costs. */
    private Task<Boolean> searchBranches(Level level, long seed) {
        attempt.searchBelow(Double.POSITIVE_INFINITY);
        return step(Stage.Part.SECOND_SEARCH, Stage.FALLBACK, search.once(level, tree -> BranchSearch.of(tree, seed)))
                .then(any -> shorten())
                .then(any -> replanStretches());
    }

    private Task<Boolean> shorten() {
        Attempt.Found found = attempt.found().orElse(null);
        if (found == null || found.plan().manipulations() == 0) {
            return Task.done(false);
        }
        MoveTree<FreeFloor> tree = keyholes;
        if (found.stage() == Stage.KEYHOLES && tree != null) {
            return step(Stage.Part.SHORTENING, found.stage(), () -> KeyholeStages.withoutRoomToTurn(tree));
        }
        return step(Stage.Part.SHORTENING, found.stage(), Shortening.of(attempt, found.plan(), SHORTENING));
    }

    /** A plan of the keyhole graph has each of its stretches at the least cost already, unless that had doubts. */
    private Task<Boolean> replanStretches() {
        Attempt.Found found = attempt.found().orElse(null);
        MoveTree<FreeFloor> tree = keyholes;
        if (found == null || found.stage() == Stage.FINER_GRIDS) {
            return Task.done(false);
        }
        if (found.stage() == Stage.KEYHOLES) {
            return tree != null && doubts
                    ? step(Stage.Part.STRETCHES, Stage.FALLBACK, () -> Stretches.whole(tree, found.plan()))
                    : Task.done(false);
        }
        beyondKeyholes = true;
        Level level = Level.flat(problem, 1);
        return step(Stage.Part.STRETCHES, found.stage(), search.once(level, fine -> Stretches.of(fine, found.plan())));
    }

    private Task<Boolean> polishFound(long seed) {
        Attempt.Found found = attempt.found().orElse(null);
        if (found == null || found.cost() > SLACK * cheapestUnpolished) {
            return Task.done(false);
        }
        cheapestUnpolished = Math.min(cheapestUnpolished, found.cost());
        return polish(found.plan(), found.stage(), seed);
    }

    private Task<Boolean> polish(Plan plan, @Nullable Stage foundBy, long seed) {
        return isPriced() || wholeBudget
                ? step(Stage.Part.POLISHING, foundBy, () -> Polisher.of(attempt, plan, seed))
                : Task.done(false);
    }

    /** A part within its allowance, unless it is switched off. Its plans count as those of a stage. */
    private Task<Boolean> step(Stage.Part part, @Nullable Stage stage, Task<Boolean> task) {
        if (!attempt.switches().isOn(part)) {
            return Task.done(false);
        }
        Meter meter = attempt.meter();
        return Scheduler.atMost(allowance, meter, Scheduler.orFalseIfTooLarge(meter, attempt.as(stage, task)));
    }
}
