package dev.namo.planners.shortening;

import dev.namo.api.Plan;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Events;
import dev.namo.planners.search.KnownWalks;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.Limits;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.PlanCosts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Shortens a plan an object at a time, with {@link FewerMoves}. So moves that were not needed are dropped, and others
 * are merged. At last {@link Trimming} lets the moves that are left end sooner.
 *
 * <p>Plans are compared by {@link PlanCosts}. Where walking has a price, a changed plan that might be cheaper has its
 * walks searched first, since a move that is saved may cost a long detour.
 */
public final class Shortening implements Task<Branch> {
    /** A plan of as many moves must save this share of their cost, or small gains would go on for long. */
    private static final double LEAST_SHARE_SAVED = 0.02;

    /** A plan of fewer moves is taken if it costs no more, but for rounding. */
    private static final double ROUNDING = 1e-9;

    private enum Phase {
        /** Prices the plan as it was given. */
        PRICE,
        /** Drops moves. That is cheap and gains the most, so it goes first. */
        DROP,
        /** Searches for one move in place of several. */
        MERGE,
        /** Lets moves end sooner. */
        TRIM,
        /** Gives the result. */
        DONE
    }

    private final MoveTree<?> tree;
    private final Floor floor;
    private final SearchAllowance allowance;
    private final boolean maySearch;
    private final boolean searchesWalks;
    private final KnownWalks walks = new KnownWalks();

    private Phase phase = Phase.PRICE;
    private Branch best;
    private double bestCost;

    /** The plan at the start of this pass over the objects, and the objects that the pass has still to try. */
    private @Nullable Branch beforePass;

    private final Deque<Integer> movablesLeft = new ArrayDeque<>();

    private Shortening(MoveTree<?> tree, Branch solution, long expansions, boolean searchesWalks) {
        this.tree = tree;
        this.floor = tree.floor();
        this.best = solution;
        this.allowance = new SearchAllowance(expansions);
        this.maySearch = expansions > 0;
        this.searchesWalks = searchesWalks;
        Events.stage(floor.meter(), "shortening");
    }

    /** The same or a better branch in which the robot can walk to its goal. Its searches take about some expansions. */
    public static Task<Branch> of(MoveTree<?> tree, Branch solution, long expansions) {
        boolean priced = !tree.attempt().problem().costs().countsObjectsFirst();
        return new Shortening(tree, solution, expansions, priced);
    }

    /** Offers an attempt a better plan than one from elsewhere, on the first level whose floor can follow that. */
    public static Task<Boolean> of(Attempt attempt, Plan plan, long expansions) {
        return Task.any(Level.all(attempt.problem()).iterator(), level -> {
            Task<Boolean> onLevel = () -> on(level.tree(attempt, 0), plan, expansions);
            return Limits.untilGridTooLarge(attempt.meter(), onLevel, false);
        });
    }

    /** The same in one tree. The result says whether the tree has offered a plan. */
    public static Task<Boolean> on(MoveTree<?> tree, Plan plan, long expansions) {
        Branch solution = Replay.of(tree, plan);
        return solution == null ? Task.done(false) : finish(tree, solution, expansions);
    }

    /** Offers a shorter plan than that of a branch, or else the branch's own. The result says whether it could. */
    public static Task<Boolean> finish(MoveTree<?> tree, Branch solution, long expansions) {
        return of(tree, solution, expansions).then(shorter -> offerEither(tree, shorter, solution));
    }

    /** The same for a branch with many idle moves. It only drops those, before any walk is searched for them. */
    public static Task<Boolean> finishPruned(MoveTree<?> tree, Branch solution) {
        return new Shortening(tree, solution, 0, false).then(shorter -> offerEither(tree, shorter, solution));
    }

    private static Task<Boolean> offerEither(MoveTree<?> tree, Branch first, Branch second) {
        return tree.finish(first)
                .then(offered -> offered || first == second ? Task.done(offered) : tree.finish(second));
    }

    @Override
    public Task<Branch> step() {
        Task<?> work =
                switch (phase) {
                    case PRICE -> price();
                    case DROP, MERGE -> tryNextObject();
                    case TRIM -> trim();
                    case DONE -> Task.nothing();
                };
        return work.then(ignored -> phase == Phase.DONE ? Task.done(best) : this);
    }

    private Task<?> price() {
        phase = Phase.DROP;
        return cost(best).consume(cost -> bestCost = cost);
    }

    /** Passes over the objects, the last moved first, until a whole pass has gained nothing. */
    private Task<?> tryNextObject() {
        if (phase == Phase.MERGE && allowance.isSpent()) {
            phase = Phase.TRIM;
        } else if (!movablesLeft.isEmpty()) {
            return new FewerMoves(tree, best, movablesLeft.remove(), allowance, phase == Phase.MERGE)
                    .thenDo(this::consider);
        } else if (best != beforePass) {
            beginPass();
        } else {
            phase = phase == Phase.DROP && maySearch ? Phase.MERGE : Phase.TRIM;
            beforePass = null;
        }
        return Task.nothing();
    }

    private void beginPass() {
        beforePass = best;
        for (int movable : best.moved().toArray()) {
            if (!servesATarget(movable)) {
                movablesLeft.add(movable);
            }
        }
    }

    private Task<?> trim() {
        phase = Phase.DONE;
        return Trimming.of(tree, best).thenDo(trimmed -> trimmed == best ? Task.nothing() : keepIfCheaper(trimmed, 0));
    }

    /** Whether a movable has a target, or shoves one that has. */
    private boolean servesATarget(int movable) {
        return hasTarget(floor, movable)
                || best.manipulations().stream()
                        .filter(move -> move.movable() == movable)
                        .flatMap(move -> move.shoved().stream())
                        .anyMatch(shoved -> hasTarget(floor, shoved.movable()));
    }

    static boolean hasTarget(Floor floor, int movable) {
        String id = floor.layout().obstacle(movable).id();
        return floor.problem().targets().containsKey(id);
    }

    private Task<?> consider(Optional<Branch> changed) {
        if (changed.isEmpty() || changed.get().manipulations().equals(best.manipulations())) {
            return Task.nothing();
        }
        if (changed.get().depth() < best.depth()) {
            return keepIfCheaper(changed.get(), -ROUNDING);
        }
        double costOfTouchingObjects = tree.cost(best) - best.cost();
        double costOfMoves = tree.costWithoutWalks(best) - costOfTouchingObjects;
        return keepIfCheaper(changed.get(), LEAST_SHARE_SAVED * costOfMoves);
    }

    private Task<?> keepIfCheaper(Branch other, double leastGain) {
        if (tree.costWithStraightWalks(other) >= bestCost - leastGain) {
            return Task.nothing();
        }
        long before = floor.meter().expansions();
        return cost(other).consume(cost -> {
            allowance.spend(floor.meter().expansions() - before);
            if (cost < bestCost - leastGain) {
                best = other;
                bestCost = cost;
            }
        });
    }

    private Task<Double> cost(Branch branch) {
        if (!searchesWalks) {
            return Task.done(tree.costWithStraightWalks(branch));
        }
        return tree.steps(branch, walks)
                .map(steps ->
                        steps.isPresent() ? PlanCosts.of(floor.problem(), steps.get()) : Double.POSITIVE_INFINITY);
    }
}
