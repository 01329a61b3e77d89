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
import dev.namo.planners.search.Limits;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.PlanCosts;
import dev.namo.planners.search.Stage;
import dev.namo.planners.shortening.Shortening;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The one loop that makes a trip's plan cheaper, whichever stage found it. It works in rounds, each a list of {@link
 * Phase phases}. Plans are compared as they were before polishing, since a polished one would beat any that is not.
 *
 * <p>By default there is one round. Each phase gets a few times the effort that the first plan took, and is left out
 * where it has little to gain. To spend the whole budget, further rounds search with other grids, steps and seeds,
 * until many in a row have gained nothing.
 */
public final class Improver implements Task<Object> {
    /** A phase gets this many times the expansions of the first plan, between the least and the most. */
    private static final int TIMES_THE_FIRST_PLAN = 6;

    private static final int LEAST_FOR_A_PHASE = 30_000;
    private static final int MOST_FOR_A_PHASE = 150_000;

    /** Without prices only a whole object is worth much, so the effort of a phase is divided by this. */
    private static final int SAVING_WITHOUT_PRICES = 5;

    /** The expansions for the Manip-Searches of one shortening. */
    private static final int SHORTENING = 20_000;

    /** Keyhole edges mostly find a plan within this many expansions, or not at all. */
    private static final int REPLANNING_ALL_MOVES = 15_000;

    /** A later round also polishes a plan that is this many times as costly as the cheapest was before polishing. */
    private static final double SLACK = 1.08;

    private static final int MOST_ROUNDS_WITHOUT_GAIN = 30;

    private enum Phase {
        /** Drops and merges the moves of the plan that was found last. */
        SHORTEN,
        /** Gives the fallback's keyhole edges, which heed the cost, another chance to beat its random ones. */
        REPLAN_ALL_MOVES,
        /** Searches the keyhole graph on those finer grids that might have a much cheaper plan. */
        SEARCH_FINER_GRIDS,
        /** Searches the keyhole graph on a level that is drawn at random. */
        SEARCH_RANDOM_GRID,
        /** Runs the fallback on such a level, with another seed. */
        SEARCH_FALLBACK,
        /** Plans a few moves at a time again, with the rest fixed. */
        REPLAN_STRETCHES,
        /** Polishes the plan that was found last, if it is nearly the cheapest. */
        POLISH_FOUND,
        /** Polishes the best plan further. */
        POLISH_BEST
    }

    private static final List<Phase> FIRST_ROUND = List.of(
            Phase.SHORTEN,
            Phase.REPLAN_ALL_MOVES,
            Phase.SEARCH_FINER_GRIDS,
            Phase.REPLAN_STRETCHES,
            Phase.POLISH_FOUND);
    private static final List<Phase> KEYHOLE_ROUND =
            List.of(Phase.SEARCH_RANDOM_GRID, Phase.POLISH_FOUND, Phase.POLISH_BEST);
    private static final List<Phase> FALLBACK_ROUND = List.of(
            Phase.SEARCH_FALLBACK, Phase.SHORTEN, Phase.REPLAN_STRETCHES, Phase.POLISH_FOUND, Phase.POLISH_BEST);

    private final GoalSearch search;
    private final Attempt attempt;
    private final Problem problem;
    private final @Nullable KeyholePlan keyholePlan;
    private final boolean wholeBudget;
    private final Random random;
    private final long fullEffort;

    private Iterator<Phase> phasesLeft = FIRST_ROUND.iterator();
    private Task<?> running = Task.nothing();
    private boolean isFirstRound = true;
    private int roundsWithoutGain;
    private double costBeforeRound;
    private long effortForAPhase;
    private double cheapestUnpolished = Double.POSITIVE_INFINITY;

    /** Whether the keyhole graph has left a plan to another stage, so that the fallback is worth running again. */
    private boolean needsFallback;

    /**
     * Says that the first plan is the best that the keyhole graph has on the first grid.
     *
     * @param tree the tree that was searched
     * @param hasDoubts whether the search gave up a route which might have been cheaper
     */
    public record KeyholePlan(MoveTree<FreeFloor> tree, boolean hasDoubts) {}

    /**
     * The improver of the plan that a search has just found.
     *
     * @param keyholePlan null unless the keyhole graph has finished on the first grid
     * @param wholeBudget whether it goes on for as long as the budget and its gains last
     */
    public Improver(GoalSearch search, @Nullable KeyholePlan keyholePlan, boolean wholeBudget) {
        this.search = search;
        this.attempt = search.attempt();
        this.problem = attempt.problem();
        this.keyholePlan = keyholePlan;
        this.wholeBudget = wholeBudget;
        this.random = new PortableRandom(problem.seed());
        long effort = TIMES_THE_FIRST_PLAN * attempt.meter().expansions();
        this.fullEffort = Math.min(MOST_FOR_A_PHASE, Math.max(LEAST_FOR_A_PHASE, effort));
        this.effortForAPhase = isPriced() || wholeBudget ? fullEffort : fullEffort / SAVING_WITHOUT_PRICES;
    }

    @Override
    public Task<Object> step() {
        if (!running.isDone()) {
            running = running.step();
        } else if (phasesLeft.hasNext()) {
            running = begin(phasesLeft.next());
        } else if (!beginAnotherRound()) {
            return Task.done(this);
        }
        return this;
    }

    /** Begins another round if one is wanted, and says whether it has. */
    private boolean beginAnotherRound() {
        boolean hasGained = isFirstRound || attempt.bestCost() < costBeforeRound;
        roundsWithoutGain = hasGained ? 0 : roundsWithoutGain + 1;
        boolean isUnbeatable = !isPriced() && attempt.best().orElseThrow().manipulations() == 0;
        if (!wholeBudget || isUnbeatable || roundsWithoutGain == MOST_ROUNDS_WITHOUT_GAIN) {
            return false;
        }
        isFirstRound = false;
        costBeforeRound = attempt.bestCost();
        phasesLeft = (needsFallback && random.nextBoolean() ? FALLBACK_ROUND : KEYHOLE_ROUND).iterator();
        return true;
    }

    private Task<?> begin(Phase phase) {
        return switch (phase) {
            case SHORTEN -> shorten();
            case REPLAN_ALL_MOVES -> replanAllMoves();
            case SEARCH_FINER_GRIDS -> finerLevels().thenDo(levels -> Loops.each(levels, this::searchKeyholes));
            case SEARCH_RANDOM_GRID -> searchRandomGrid();
            case SEARCH_FALLBACK -> searchFallback();
            case REPLAN_STRETCHES -> replanStretches();
            case POLISH_FOUND -> polishFound();
            case POLISH_BEST -> polish(attempt.best().orElseThrow(), attempt.winner());
        };
    }

    /** Whether the last few per cent of work and walking are worth much search. */
    private boolean isPriced() {
        return !PlanCosts.countsObjectsFirst(problem, attempt.best().orElseThrow());
    }

    private Task<?> shorten() {
        Attempt.Found found = attempt.found().orElse(null);
        if (found == null || found.plan().manipulations() == 0) {
            return Task.nothing();
        }
        Task<?> shortening;
        if (found.stage() == Stage.KEYHOLES && keyholePlan != null) {
            MoveTree<FreeFloor> tree = keyholePlan.tree();
            shortening = Task.later(() -> KeyholeStages.withoutRoomToTurn(tree));
        } else {
            shortening = Shortening.of(attempt, found.plan(), SHORTENING);
        }
        return limited(Stage.Part.SHORTENING, found.stage(), shortening);
    }

    private Task<?> replanAllMoves() {
        Attempt.Found found = attempt.found().orElse(null);
        if (found == null || found.stage() != Stage.FALLBACK) {
            return Task.nothing();
        }
        Task<?> all = search.withoutRestarts(Level.flat(problem, 1), tree -> Stretches.whole(tree, found.plan()));
        return Limits.atMost(REPLANNING_ALL_MOVES, attempt.meter(), limited(Stage.Part.STRETCHES, Stage.FALLBACK, all))
                .thenDo(ignored -> attempt.bound() < found.cost() ? shorten() : Task.nothing());
    }

    /** The levels on which the keyhole graph might have a much cheaper plan. */
    private Task<List<Level>> finerLevels() {
        Plan plan = attempt.best().orElseThrow();
        if (plan.manipulations() > 0 && (keyholePlan == null || isPriced())) {
            // Long motions get far, and short ones get into corners. Only a price makes the finest cell pay for both.
            double cell = Level.flat(problem, 2).grid().cell();
            Level shortMotions = Level.flat(problem, 1);
            Level longMotions = Level.flat(problem, 0).withCell(cell);
            return Task.done(List.of(longMotions, isPriced() ? shortMotions.withCell(cell) : shortMotions));
        }
        if (keyholePlan == null && attempt.winner() != Stage.KEYHOLES) {
            // Another stage's walk may keep to tiles. A route's estimate is too rough to tell whether it can beat that.
            attempt.searchBelow(Double.POSITIVE_INFINITY);
            return Task.done(List.of(Level.flat(problem, 0)));
        }
        if (keyholePlan == null) {
            return Task.done(List.of());
        }
        return new NarrowGaps(keyholePlan.tree(), plan, attempt.bestCost()).map(levels -> {
            if (!levels.isEmpty()) {
                // A gap that has been seen is worth a real search, with prices or without.
                effortForAPhase = fullEffort;
            }
            return levels;
        });
    }

    private Task<?> searchRandomGrid() {
        attempt.searchBelow(SLACK * cheapestUnpolished);
        return searchKeyholes(Level.flat(problem, 1).varied(random));
    }

    private Task<?> searchKeyholes(Level level) {
        attempt.forgetWalks();
        Task<?> graph = search.on(level, tree -> GraphConnect.withChains(tree).search());
        return limited(Stage.Part.SECOND_SEARCH, Stage.FINER_GRIDS, graph);
    }

    /** The fallback's plans cost far more before they are shortened, so each is taken whatever it costs. */
    private Task<?> searchFallback() {
        attempt.searchBelow(Double.POSITIVE_INFINITY);
        Level level = Level.flat(problem, 1).varied(random);
        long seed = random.nextLong();
        Task<?> fallback = search.withoutRestarts(level, tree -> BranchSearch.of(tree, seed));
        return limited(Stage.Part.SECOND_SEARCH, Stage.FALLBACK, fallback);
    }

    /** A plan of the keyhole graph has each of its stretches at the least cost already, unless that had doubts. */
    private Task<?> replanStretches() {
        Attempt.Found found = attempt.found().orElse(null);
        if (found == null || found.stage() == Stage.FINER_GRIDS) {
            return Task.nothing();
        }
        if (found.stage() == Stage.KEYHOLES) {
            if (keyholePlan == null || !keyholePlan.hasDoubts()) {
                return Task.nothing();
            }
            MoveTree<FreeFloor> tree = keyholePlan.tree();
            return limited(Stage.Part.STRETCHES, Stage.FALLBACK, Task.later(() -> Stretches.whole(tree, found.plan())));
        }
        needsFallback = true;
        Task<?> stretches = search.withoutRestarts(Level.flat(problem, 1), tree -> Stretches.of(tree, found.plan()));
        return limited(Stage.Part.STRETCHES, found.stage(), stretches);
    }

    private Task<?> polishFound() {
        Attempt.Found found = attempt.found().orElse(null);
        if (found == null || found.cost() > SLACK * cheapestUnpolished) {
            return Task.nothing();
        }
        cheapestUnpolished = Math.min(cheapestUnpolished, found.cost());
        return polish(found.plan(), found.stage());
    }

    private Task<?> polish(Plan plan, @Nullable Stage foundBy) {
        if (!isPriced() && !wholeBudget) {
            return Task.nothing();
        }
        long seed = isFirstRound ? problem.seed() : random.nextLong();
        return limited(Stage.Part.POLISHING, foundBy, Task.later(() -> Polisher.of(attempt, plan, seed)));
    }

    /** A part's task within the effort for a phase, unless it is switched off. Its plans count as those of a stage. */
    private Task<?> limited(Stage.Part part, @Nullable Stage stage, Task<?> task) {
        if (!attempt.switches().isOn(part)) {
            return Task.nothing();
        }
        Meter meter = attempt.meter();
        return Limits.atMost(effortForAPhase, meter, Limits.untilGridTooLarge(meter, attempt.as(stage, task)));
    }
}
