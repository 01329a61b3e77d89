package dev.namo.planners.keyhole.internal;

import dev.namo.api.Contact;
import dev.namo.api.Problem;
import dev.namo.geometry.path.Anchor;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.RelaxedSearch;
import dev.namo.geometry.path.Route;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Events;
import dev.namo.planners.search.MoveTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * GraphConnect (Stilman and Kuffner 2005, section 6.2) as a lazy shortest path (Dellin and Srinivasa, 2016). It repeats
 * three phases until no route promises to beat the best plan:
 *
 * <ol>
 *   <li><b>Select</b> the cheapest route by what {@link KeyholeCosts} knows or estimates of each keyhole.
 *   <li><b>Evaluate</b> it. {@link RouteEvaluator} opens its keyholes with Manip-Search, which makes their costs exact,
 *       and stops as soon as the route can no longer win.
 *   <li><b>Walk</b> it, if all its keyholes are open, and offer the plan.
 * </ol>
 *
 * <p>It takes each keyhole's cost to be independent of the others, so it is complete for LP1 problems up to the
 * resolution. It costs one route search for each round, and one Manip-Search for each keyhole of a selected route.
 */
public final class GraphConnect {
    /**
     * Where walking has a price, many routes are about equally good. Those after the first plan get this many times
     * the expansions that the plan took.
     */
    private static final int EFFORT_FOR_RIVALS = 3;

    private static final int LEAST_EXPANSIONS_FOR_RIVALS = 6000;

    private final MoveTree<FreeFloor> tree;
    private final FreeFloor floor;
    private final Attempt attempt;
    private final boolean isPriced;
    private final int chain;
    private final KeyholeCosts keyholes;
    private final LegCorrections corrections;
    private final RouteEvaluator evaluator;

    /** The keyholes of each route that has led to a plan. */
    private final Set<List<KnownKeyhole>> planned = new HashSet<>();

    private final long expansionsAtStart;
    private long expansionLimit = Long.MAX_VALUE;

    /** What a route must promise to cost less than. */
    private double bound;

    private @Nullable ComponentSearch componentSearch;

    /** A search of a tree for a better plan than its attempt has. */
    public GraphConnect(MoveTree<FreeFloor> tree) {
        this(tree, 1);
    }

    /** The same, in which a push may also shove others through a keyhole, as far as the robot's chain allows. */
    public static GraphConnect withChains(MoveTree<FreeFloor> tree) {
        Problem problem = tree.attempt().problem();
        boolean pushes = problem.actions().contact() == Contact.PUSH;
        return new GraphConnect(tree, pushes ? problem.robot().chain().orElse(1) : 1);
    }

    private GraphConnect(MoveTree<FreeFloor> tree, int chain) {
        this.tree = tree;
        this.chain = chain;
        floor = tree.floor();
        attempt = tree.attempt();
        isPriced = !attempt.problem().costs().countsObjectsFirst();
        bound = attempt.bound();
        corrections = new LegCorrections(floor);
        keyholes = new KeyholeCosts(floor, chain, corrections);
        evaluator = new RouteEvaluator(tree, keyholes, chain);
        expansionsAtStart = attempt.meter().expansions();
    }

    /** Searches, and says whether it has offered a plan. */
    public Task<Boolean> search() {
        Events.stage(attempt.meter(), "keyhole graph");
        return select();
    }

    /** Whether a route was given up that might still work, and that promised a move fewer than the best plan has. */
    public boolean hasDoubts() {
        return floor.layout().size() > 0 && evaluator.leastDoubtfulCost() + keyholes.enter(0) / 2 < attempt.bound();
    }

    private boolean hasOfferedAPlan() {
        return !planned.isEmpty();
    }

    private Task<Boolean> select() {
        if (attempt.meter().expansions() > expansionLimit) {
            return Task.done(hasOfferedAPlan());
        }
        tree.goTo(tree.root());
        return cheapestRoute(Math.min(bound, attempt.bound()))
                .then(route -> route.isPresent() ? evaluate(route.get()) : Task.done(hasOfferedAPlan()));
    }

    /** Where walking is all but free, the small graph of components serves. Otherwise the regions are searched. */
    private Task<Optional<Route>> cheapestRoute(double below) {
        if (componentSearch != null) {
            return componentSearch.below(below);
        }
        List<Anchor> starts = floor.anchors().relaxed(tree.root().robot());
        List<Anchor> goals = floor.goal().anchors();
        if (isPriced) {
            return new RelaxedSearch(floor, starts, goals, keyholes).below(below);
        }
        if (chain == 1) {
            componentSearch = ComponentSearch.between(floor, starts, goals, keyholes);
        }
        if (componentSearch != null) {
            return componentSearch.below(below);
        }
        return RelaxedSearch.fromTheSmallerSide(floor, starts, goals, keyholes).below(below);
    }

    private Task<Boolean> evaluate(Route route) {
        List<KnownKeyhole> onRoute = new ArrayList<>();
        for (Route.Crossing crossing : route.crossings()) {
            onRoute.add(keyholes.toBeSearched(crossing));
        }
        if (planned.contains(onRoute)) {
            // The cheapest route is one whose plan is known, so no other can win.
            return Task.done(true);
        }
        return evaluator
                .evaluate(RouteProgress.atStart(route, onRoute, tree.root()), bound)
                .thenAtOnce(opened -> opened.isPresent() ? walk(opened.get()) : select());
    }

    private Task<Boolean> walk(RouteProgress opened) {
        return tree.finish(opened.state()).then(offered -> offered ? afterPlan(opened) : afterFailedWalk(opened));
    }

    private Task<Boolean> afterPlan(RouteProgress opened) {
        if (isPriced && !hasOfferedAPlan()) {
            long now = attempt.meter().expansions();
            expansionLimit = now + Math.max(LEAST_EXPANSIONS_FOR_RIVALS, EFFORT_FOR_RIVALS * (now - expansionsAtStart));
        }
        planned.add(opened.keyholes());
        evaluator.notePlan();
        if (isPriced) {
            corrections.learn(opened, attempt.latest().orElseThrow());
            bound = attempt.bound();
            return select();
        }
        if (opened.keyholes().isEmpty()) {
            // Without prices nothing beats a plan that moves no object.
            return Task.done(true);
        }
        bound = Math.min(bound, opened.estimate() - attempt.problem().costs().unit());
        return select();
    }

    private Task<Boolean> afterFailedWalk(RouteProgress opened) {
        evaluator.doubt(opened);
        if (opened.keyholes().isEmpty()) {
            return Task.done(hasOfferedAPlan());
        }
        return evaluator.backtrackFromFailedWalk(opened).thenAtOnce(none -> select());
    }
}
