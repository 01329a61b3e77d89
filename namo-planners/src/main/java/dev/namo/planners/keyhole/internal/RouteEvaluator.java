package dev.namo.planners.keyhole.internal;

import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.Route;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.ManipSearch;
import dev.namo.planners.manipulation.PlacementRules;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Events;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.Reasons;
import java.util.Optional;

/**
 * The evaluation phase of {@link GraphConnect}. It opens a route's keyholes in order with Manip-Search, and writes what
 * each costs into its {@link KnownKeyhole}. An evaluation ends in one of three ways:
 *
 * <ul>
 *   <li>Every keyhole is open. The result is the route's progress.
 *   <li>A keyhole costs more than was thought, so that another route may be cheaper. The result is empty, and the
 *       keyhole's search is resumed if a later route uses it.
 *   <li>A keyhole cannot be opened. The result is empty. If an earlier keyhole's object is to blame, that gets its
 *       next best placement; otherwise the keyhole gets an infinite cost.
 * </ul>
 */
final class RouteEvaluator {
    /** The expansions after which a keyhole is left to the searches that backtrack. */
    private static final int EXPANSIONS_FOR_A_KEYHOLE = 8000;

    /** The same once there is a plan. */
    private static final int EXPANSIONS_FOR_A_RIVAL_KEYHOLE = 2000;

    /** The most placements that are tried in place of a keyhole's cheapest. */
    private static final int MOST_RETRIES = 6;

    /** An object that was left within this many robot radii of a keyhole that failed may be to blame. */
    private static final int BLAME_RANGE = 8;

    private final MoveTree<FreeFloor> tree;
    private final FreeFloor floor;
    private final Problem problem;
    private final KeyholeCosts costs;
    private final int chain;
    private boolean hasPlan;
    private double leastDoubtfulCost = Double.POSITIVE_INFINITY;

    /** What the route that is being evaluated must cost less than. */
    private double bound;

    RouteEvaluator(MoveTree<FreeFloor> tree, KeyholeCosts costs, int chain) {
        this.tree = tree;
        this.floor = tree.floor();
        this.problem = tree.attempt().problem();
        this.costs = costs;
        this.chain = chain;
    }

    /** Notes that there is a plan, after which keyholes get less effort. */
    void notePlan() {
        hasPlan = true;
    }

    /** Notes that a route is given up although it might still work. */
    void doubt(RouteProgress at) {
        leastDoubtfulCost = Math.min(leastDoubtfulCost, at.estimate());
    }

    /** The least that such a route promised to cost. */
    double leastDoubtfulCost() {
        return leastDoubtfulCost;
    }

    /** Opens all of a route's keyholes, unless one fails or the route turns out to cost some amount or more. */
    Task<Optional<RouteProgress>> evaluate(RouteProgress start, double below) {
        bound = below;
        return openNext(start);
    }

    private static Task<Optional<RouteProgress>> stop() {
        return Task.done(Optional.empty());
    }

    private Task<Optional<RouteProgress>> openNext(RouteProgress at) {
        if (at.estimate() >= bound) {
            return stop();
        }
        if (at.isComplete()) {
            return Task.done(Optional.of(at));
        }
        KnownKeyhole keyhole = at.keyhole();
        Branch opened = keyhole.replayIn(tree, at.state());
        if (opened != null) {
            return () -> openNext(at.after(opened, 0));
        }
        if (at.crossing().movables().length > 1) {
            return openByChain(at);
        }
        return keyhole.hasUnfinishedSearchIn(at.state()) ? resumeSearch(at) : beginSearch(at);
    }

    private Task<Optional<RouteProgress>> beginSearch(RouteProgress at) {
        floor.meter().count("keyholes");
        Pose robot = at.state().robot();
        OpensKeyhole goal = OpensKeyhole.of(tree.goTo(at.state()), robot, at.route(), at.index(), floor.goal());
        goal.requireRestOfRoute();
        Task<?> preparation =
                problem.costs().countsObjectsFirst() ? Task.nothing() : goal.measureWalkTo(at.endOfNextLeg());
        return preparation.thenAtOnce(prepared -> {
            ManipSearch search = new ManipSearch(floor, at.crossing().movable(), robot, goal, tree.step());
            at.keyhole().beginSearch(search.refining(), at.state());
            return resumeSearch(at);
        });
    }

    /** Gives the next keyhole's search half of its expansions, for as long as the route can win. */
    private Task<Optional<RouteProgress>> resumeSearch(RouteProgress at) {
        KnownKeyhole keyhole = at.keyhole();
        ManipSearch search = keyhole.search();
        int movable = at.crossing().movable();
        long expansions = expansionsForAKeyhole() / 2;
        boolean isFirstHalf = search.effort() < expansions;
        double allowedRise = bound - at.estimate();
        if (isFirstHalf) {
            // A keyhole that costs far more than usual is put off, since another route may be cheaper by then.
            allowedRise = Math.min(allowedRise, keyhole.cost() + costs.usualCost(movable));
        }
        double limit = keyhole.cost() + costs.countedByRoute(at.crossing()) + allowedRise;
        return Events.next(search, tree, at.state(), movable, expansions, limit)
                .then(result -> result.isPresent() ? accept(at, result.get()) : afterNoResult(at, limit, isFirstHalf));
    }

    private Task<Optional<RouteProgress>> afterNoResult(RouteProgress at, double limit, boolean wasFirstHalf) {
        KnownKeyhole keyhole = at.keyhole();
        ManipSearch search = keyhole.search();
        if (!search.isExhausted() && search.lowerBound() >= limit) {
            double atLeast = Math.min(search.lowerBound(), 2 * limit) - costs.countedByRoute(at.crossing());
            // The little more keeps rounding errors from bringing the same route back.
            keyhole.setCost(
                    Math.max(keyhole.cost(), atLeast) * 1.02 + problem.costs().unit());
            return stop();
        }
        if (chain > 1) {
            Optional<ManipSearch.Result> push = ChainOpenings.cheapest(tree, at);
            if (push.isPresent()) {
                return accept(at, push.get());
            }
        }
        if (wasFirstHalf && !search.isExhausted()) {
            return resumeSearch(at);
        }
        return afterFailure(at, search);
    }

    private long expansionsForAKeyhole() {
        long usual = hasPlan ? EXPANSIONS_FOR_A_RIVAL_KEYHOLE : EXPANSIONS_FOR_A_KEYHOLE;
        return usual * PlacementRules.effort(problem) * floor.lattice().layers();
    }

    /** Opens a keyhole that has several movables, which only a chain can do in one move. */
    private Task<Optional<RouteProgress>> openByChain(RouteProgress at) {
        Optional<ManipSearch.Result> push = ChainOpenings.cheapest(tree, at);
        if (push.isPresent()) {
            return accept(at, push.get());
        }
        doubt(at);
        return giveUp(at.keyhole());
    }

    /** Goes on along a route after the motions that open its next keyhole. */
    private Task<Optional<RouteProgress>> accept(RouteProgress at, ManipSearch.Result result) {
        KnownKeyhole keyhole = at.keyhole();
        double expected = keyhole.cost();
        Branch opened = keyhole.open(at.state(), result, costs.countedByRoute(at.crossing()));
        return openNext(at.after(opened, keyhole.cost() - expected));
    }

    /** A keyhole may have failed only for lack of effort, or because of where an earlier one left its object. */
    private Task<Optional<RouteProgress>> afterFailure(RouteProgress at, ManipSearch search) {
        floor.meter().count("localBacktracks");
        Reasons.noteFailure(tree, at.crossing().movable(), search);
        int suspect = lastSuspect(at, search.obstructions());
        if (suspect >= 0 || !search.isExhausted()) {
            doubt(at);
        }
        if (suspect >= 0 && (search.isExhausted() || search.obstructions().contains(at.movable(suspect)))) {
            return tryNextPlacement(at, suspect, at.keyhole());
        }
        return giveUp(at.keyhole());
    }

    /** The index of the last opened keyhole whose object has blocked the next one's search or stands near it, or -1. */
    private int lastSuspect(RouteProgress at, Ints obstructions) {
        Layout layout = floor.layout();
        int failed = at.crossing().movable();
        for (int index = at.index() - 1; index >= 0; index--) {
            int moved = at.movable(index);
            double range = BLAME_RANGE * problem.robot().radius()
                    + layout.body(failed).extent()
                    + layout.body(moved).extent();
            if (obstructions.contains(moved) || layout.pose(moved).distanceTo(layout.pose(failed)) < range) {
                return index;
            }
        }
        return -1;
    }

    /** Blames the keyhole before the walk that failed, or the first keyhole if that was the first walk. */
    Task<?> backtrackFromFailedWalk(RouteProgress opened) {
        int failedWalk = opened.state().firstUndrivable();
        int index = opened.keyholes().size() - 1;
        while (failedWalk >= 0 && index > 0 && opened.stateBefore(index).depth() >= failedWalk) {
            index--;
        }
        return tryNextPlacement(opened, index, opened.keyholes().get(index));
    }

    /**
     * Gives the keyhole with an index its next best placement. If there is none, it gets its cheapest one back, and the
     * keyhole that failed is given up.
     */
    private Task<Optional<RouteProgress>> tryNextPlacement(RouteProgress at, int index, KnownKeyhole failed) {
        KnownKeyhole blamed = at.keyholes().get(index);
        if (!blamed.hasSearch()) {
            return giveUp(failed);
        }
        floor.meter().count("globalBacktracks");
        Route.Crossing crossing = at.route().crossings().get(index);
        ManipSearch.Result cheapest = blamed.cheapestResult();
        Branch before = blamed.stateBefore();
        Task<Optional<ManipSearch.Result>> next = Task.done(Optional.empty());
        if (blamed.countRetry() <= MOST_RETRIES) {
            long expansions = EXPANSIONS_FOR_A_KEYHOLE / MOST_RETRIES;
            next = Events.next(blamed.search(), tree, before, crossing.movable(), expansions, Double.POSITIVE_INFINITY);
        }
        return next.then(result -> {
            blamed.open(before, result.orElse(cheapest), costs.countedByRoute(crossing));
            return result.isPresent() ? stop() : giveUp(failed);
        });
    }

    private static Task<Optional<RouteProgress>> giveUp(KnownKeyhole keyhole) {
        keyhole.setCost(Double.POSITIVE_INFINITY);
        return stop();
    }
}
