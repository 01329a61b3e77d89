package dev.namo.planners.shortening;

import dev.namo.api.ActionSpace;
import dev.namo.api.Contact;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.SweptSpace;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.ManipGoal;
import dev.namo.planners.manipulation.ManipSearch;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.manipulation.PlacementRules;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Events;
import dev.namo.planners.search.KnownWalks;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.PlanCosts;
import dev.namo.planners.search.Scheduler;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Shortens a plan an object at a time. That object's moves are thrown away, and the rest are replayed. Where one of its
 * moves was, it stays for good if it can, or makes one least-cost move that serves for all the rest, or else moves as
 * it did. So moves that were not needed are dropped, and others are merged and shortened.
 *
 * <p>Plans are compared by {@link PlanCosts}. Where walking has a price, a changed plan that might be cheaper has its
 * walks searched first, since a move that is saved may cost a long detour.
 */
public final class Shortening {
    /** One Manip-Search gets a part of the expansions that are left, between the least and the most. */
    private static final int PARTS = 8;

    private static final int LEAST_FOR_A_SEARCH = 1500;
    private static final int MOST_FOR_A_SEARCH = 12_000;

    /** A plan of as many moves must save this share of its cost, or small gains would go on for long. */
    private static final double WORTH_HAVING = 0.02;

    private final MoveTree<?> tree;
    private final Floor floor;
    private final boolean searchesWalks;
    private final KnownWalks walks = new KnownWalks();
    private Branch best;
    private double bestCost;
    private long left;

    private Shortening(MoveTree<?> tree, Branch solution, long expansions, boolean searchesWalks) {
        this.tree = tree;
        this.floor = tree.floor();
        this.best = solution;
        this.left = expansions;
        this.searchesWalks = searchesWalks;
    }

    /** The same or a better branch in which the robot can walk to its goal. Its searches take about some expansions. */
    public static Task<Branch> of(MoveTree<?> tree, Branch solution, long expansions) {
        boolean priced = !tree.attempt().problem().costs().countsObjectsFirst();
        return new Shortening(tree, solution, expansions, priced).run();
    }

    /**
     * Offers a shorter plan than that of a branch, if there is one, and says whether that or the branch's own was
     * offered.
     */
    public static Task<Boolean> finish(MoveTree<?> tree, Branch solution, long expansions) {
        return of(tree, solution, expansions).then(shorter -> offerEither(tree, shorter, solution));
    }

    /** The same for a branch with many idle moves. It only drops those, before any walk is searched for them. */
    public static Task<Boolean> finishPruned(MoveTree<?> tree, Branch solution) {
        return new Shortening(tree, solution, 0, false).run().then(shorter -> offerEither(tree, shorter, solution));
    }

    private static Task<Boolean> offerEither(MoveTree<?> tree, Branch first, Branch second) {
        return tree.finish(first).then(done -> done || first == second ? Task.done(done) : tree.finish(second));
    }

    private Task<Branch> run() {
        Events.stage(floor.meter(), "shortening");
        boolean searching = left > 0;
        // Dropping is cheap and gains the most, so it goes first.
        return cost(best)
                .then(cost -> {
                    bestCost = cost;
                    return improve(false);
                })
                .then(dropped -> searching ? improve(true) : Task.done(dropped))
                .then(shorter -> trim(shorter, shorter.depth() - 1))
                .then(trimmed -> trimmed == best ? Task.done(false) : keepIfCheaper(trimmed, 0))
                .map(any -> best);
    }

    /** Offers an attempt a better plan than one from elsewhere, on the first level that can follow that. */
    public static Task<Boolean> of(Attempt attempt, Plan plan, long expansions) {
        return Task.any(Level.all(attempt.problem()).iterator(), level -> on(level, attempt, plan, expansions));
    }

    /** The same on one level. */
    public static Task<Boolean> on(Level level, Attempt attempt, Plan plan, long expansions) {
        return Scheduler.orFalseIfTooLarge(attempt.meter(), () -> on(level.tree(attempt, 0), plan, expansions));
    }

    /** The same in one tree. */
    public static Task<Boolean> on(MoveTree<?> tree, Plan plan, long expansions) {
        Branch solution = replay(tree, plan);
        return solution == null ? Task.done(false) : finish(tree, solution, expansions);
    }

    /** Goes through the objects, the last moved first, until none gains. */
    private Task<Branch> improve(boolean searching) {
        Branch before = best;
        Iterator<Integer> movables = Arrays.stream(best.moved().toArray())
                .boxed()
                .filter(movable -> !servesATarget(movable))
                .iterator();
        return Task.any(
                        movables,
                        movable -> searching && left <= 0
                                ? Task.done(true)
                                : rederive(tree.root(), best.manipulations(), movable, searching)
                                        .then(this::consider))
                .then(spent -> spent || best == before ? Task.done(best) : improve(searching));
    }

    /** Whether a movable has a target, or shoves one that has. */
    private boolean servesATarget(int movable) {
        return hasTarget(movable)
                || best.manipulations().stream()
                        .filter(move -> move.movable() == movable)
                        .flatMap(move -> move.shoved().stream())
                        .anyMatch(shoved -> hasTarget(shoved.movable()));
    }

    private boolean hasTarget(int movable) {
        return floor.problem()
                .targets()
                .containsKey(floor.layout().obstacle(movable).id());
    }

    /** Lets each move up to an index end as much sooner, by whole steps, as the rest of the plan allows. */
    private Task<Branch> trim(Branch plan, int index) {
        ActionSpace actions = floor.problem().actions();
        // Only of these is it known that any part of a straight motion is a motion too.
        if (index < 0
                || !actions.isContinuous()
                || !actions.walkingMoves().isEmpty()
                || actions.contact() == Contact.DRAG) {
            return Task.done(plan);
        }
        return () -> {
            List<Manipulation> moves = plan.manipulations();
            Manipulation move = moves.get(index);
            Manipulation shorter = hasTarget(move.movable()) ? null : move.endingSooner(tree.step());
            Branch before = tree.root().then(moves.subList(0, index));
            Branch other = shorter == null || !mayBeLeft(before, shorter)
                    ? null
                    : replay(tree, before.then(shorter), moves.subList(index + 1, moves.size()));
            boolean gains = other != null && tree.costWithoutWalks(other) < tree.costWithoutWalks(plan);
            return other != null && gains ? trim(other, index) : trim(plan, index - 1);
        };
    }

    private boolean mayBeLeft(Branch before, Manipulation move) {
        PlacementRules rules = new PlacementRules(tree.goTo(before), move.movable(), before.robot());
        return Double.isFinite(floor.without(new int[] {move.movable()}, () -> rules.cost(move.placement())));
    }

    /** Takes another plan if it is better. The result is always false, so that the loop over the objects goes on. */
    private Task<Boolean> consider(Optional<Branch> other) {
        if (other.isEmpty() || other.get().manipulations().equals(best.manipulations())) {
            return Task.done(false);
        }
        double ofMoves = tree.costWithoutWalks(best) - (tree.cost(best) - best.cost());
        return keepIfCheaper(other.get(), other.get().depth() < best.depth() ? -1e-9 : WORTH_HAVING * ofMoves);
    }

    private Task<Boolean> keepIfCheaper(Branch other, double leastGain) {
        if (tree.costWithStraightWalks(other) >= bestCost - leastGain) {
            return Task.done(false);
        }
        long before = floor.meter().expansions();
        return cost(other).map(cost -> {
            left -= floor.meter().expansions() - before;
            if (cost < bestCost - leastGain) {
                best = other;
                bestCost = cost;
            }
            return false;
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

    /** A plan as a branch of a tree, if that tree's floor can follow it. */
    public static @Nullable Branch replay(MoveTree<?> tree, Plan plan) {
        List<Manipulation> moves = plan.steps().stream()
                .filter(step -> !step.isWalk())
                .map(step -> Manipulation.of(step, tree.floor()))
                .toList();
        return replay(tree, tree.root(), moves);
    }

    /** The state after some moves, if they can all be made and the robot can then get to the goal. */
    public static @Nullable Branch replay(MoveTree<?> tree, Branch from, List<Manipulation> moves) {
        Branch branch = from;
        for (Manipulation move : moves) {
            if (!canMake(tree, branch, move)) {
                return null;
            }
            branch = branch.then(move);
        }
        return tree.goTo(branch).reach(branch.robot()).containsGoal() ? branch : null;
    }

    private static boolean canMake(MoveTree<?> tree, Branch branch, Manipulation move) {
        Floor floor = tree.goTo(branch);
        return move.isFree(floor) && floor.reach(branch.robot()).contains(move.robotStart());
    }

    /** The end of a plan that makes some moves from a state on, with as few of one object's as will do. */
    private Task<Optional<Branch>> rederive(Branch branch, List<Manipulation> moves, int movable, boolean searching) {
        if (moves.isEmpty()) {
            return Task.done(Optional.ofNullable(replay(tree, branch, moves)));
        }
        Manipulation move = moves.get(0);
        Task<Optional<Branch>> asItWas = () -> canMake(tree, branch, move)
                ? rederive(branch.then(move), moves.subList(1, moves.size()), movable, searching)
                : Task.done(Optional.empty());
        if (move.movable() != movable) {
            return asItWas;
        }
        List<Manipulation> rest =
                moves.stream().filter(other -> other.movable() != movable).toList();
        return () -> {
            long before = floor.meter().expansions();
            Branch done = replay(tree, branch, rest);
            left -= floor.meter().expansions() - before;
            if (done != null || !searching) {
                return done != null ? Task.done(Optional.of(done)) : asItWas;
            }
            return moveOnce(branch, movable, rest).then(found -> found.isPresent() ? Task.done(found) : asItWas);
        };
    }

    /** The end of the plan, if one least-cost move of an object lets all the rest be done. */
    private Task<Optional<Branch>> moveOnce(Branch branch, int movable, List<Manipulation> rest) {
        SweptSpace needed = new SweptSpace();
        for (Manipulation move : rest) {
            needed = move.reserve(needed, floor);
        }
        ManipGoal goal = new Serves(rest).keepingOff(needed, floor.layout().body(movable));
        long expansions = Math.min(left, Math.max(LEAST_FOR_A_SEARCH, Math.min(left / PARTS, MOST_FOR_A_SEARCH)));
        left -= expansions;
        return new ManipSearch(tree.goTo(branch), movable, branch.robot(), goal, tree.step())
                .next(expansions, Double.POSITIVE_INFINITY)
                .map(result -> result.map(found -> replay(tree, branch.then(found.moves()), rest)));
    }

    /** A placement after which the robot can get to the holds of some moves in turn, and then to the goal. */
    private final class Serves implements ManipGoal {
        private final List<Manipulation> moves;
        private final LongIndex tested = new LongIndex();

        Serves(List<Manipulation> moves) {
            this.moves = moves;
        }

        /** Fewer holds are much of what shortening is for. */
        @Override
        public double regrasp(double step) {
            return 4 * ManipGoal.super.regrasp(step);
        }

        /** The full test is dear, so each placement has it once for each side that the robot is on. */
        @Override
        public double surcharge(Pose object, Pose robot) {
            return tested.add(PoseKey.mix(
                            PoseKey.of(0, object, tree.step(), Math.PI / 4),
                            PortableMath.round(object.bearingTo(robot) / 2)))
                    ? 0
                    : Double.POSITIVE_INFINITY;
        }

        @Override
        public double confirm(Pose robot, double metre) {
            return serves(robot, 0) ? 0 : Double.POSITIVE_INFINITY;
        }

        private boolean serves(Pose robot, int next) {
            if (next == moves.size()) {
                return floor.reach(robot).containsGoal();
            }
            Manipulation held = moves.get(next);
            if (!floor.reach(robot).contains(held.robotStart())) {
                return false;
            }
            List<Pose> stood = held.all().stream()
                    .map(move -> floor.layout().pose(move.movable()))
                    .toList();
            held.all().forEach(move -> floor.place(move.movable(), move.placement()));
            boolean serves = serves(held.robotEnd(), next + 1);
            for (int i = 0; i < stood.size(); i++) {
                floor.place(held.all().get(i).movable(), stood.get(i));
            }
            return serves;
        }
    }
}
