package dev.namo.planners.keyhole.internal;

import dev.namo.api.Contact;
import dev.namo.api.Costs;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.path.Anchor;
import dev.namo.geometry.path.Efforts;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.RelaxedSearch;
import dev.namo.geometry.path.Route;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.ManipSearch;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.manipulation.PlacementRules;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Events;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.Reasons;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * GraphConnect (Stilman and Kuffner 2005, section 6.2) as a lazy shortest path (Dellin and Srinivasa, 2016). The
 * relaxed search finds the cheapest route by what is known of its keyholes. Manip-Search then makes their costs exact,
 * stopping as soon as the route can no longer win. That repeats until no route promises to beat the best plan.
 *
 * <p>It takes each keyhole's cost to be independent of the others, as in LP1. Where an earlier placement is to blame
 * for a failure, it tries a few others and no more.
 */
public final class GraphConnect {
    /** The expansions after which a keyhole is left to the searches that backtrack, and those once there is a plan. */
    private static final int FOR_A_KEYHOLE = 8000;

    private static final int FOR_A_RIVAL_KEYHOLE = 2000;

    /** The most placements that are tried in place of a keyhole's cheapest. */
    private static final int RETRIES = 6;

    /**
     * Where walking has a price, many routes are about as good. They get this many times the effort of the first plan.
     */
    private static final int RIVALS = 3;

    private static final int RIVALS_AT_LEAST = 6000;

    private final MoveTree<FreeFloor> tree;
    private final FreeFloor floor;
    private final Attempt attempt;
    private final Costs costs;
    private final KeyholeCosts keyholes;
    private final LegCorrections legs;
    private final Set<List<KeyholeCosts.Entry>> followed = new HashSet<>();

    /** What a route must promise to cost less than. */
    private double bound;
    /** The least that was promised by a route which was given up although it might still work. */
    private double doubt = Double.POSITIVE_INFINITY;

    private @Nullable ComponentSearch components;

    private boolean solved;
    private final boolean priced;
    private final int chain;
    private final long began;
    private long ends = Long.MAX_VALUE;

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
        this.chain = chain;
        this.tree = tree;
        this.floor = tree.floor();
        this.attempt = tree.attempt();
        this.costs = attempt.problem().costs();

        this.bound = attempt.bound();
        this.priced = !costs.countsObjectsFirst();
        this.legs = new LegCorrections(floor);
        this.keyholes = new KeyholeCosts(floor, priced, chain, legs);
        this.began = attempt.meter().expansions();
    }

    /** Searches, and says whether it has offered a plan. */
    public Task<Boolean> search() {
        Events.stage(attempt.meter(), "keyhole graph");
        return select();
    }

    /** Whether a route was given up that might still work, and that promised a move less than the best plan has. */
    public boolean hasDoubts() {
        return floor.layout().size() > 0 && doubt + keyholes.enter(0) / 2 < attempt.bound();
    }

    private Task<Boolean> select() {
        if (attempt.meter().expansions() > ends) {
            return Task.done(solved);
        }
        tree.goTo(tree.root());
        double below = Math.min(bound, attempt.bound());
        if (components != null) {
            return components.below(below).then(this::begin);
        }
        List<Anchor> starts = floor.anchors().relaxed(tree.root().robot());
        List<Anchor> goals = floor.goal().anchors();
        if (priced) {
            return new RelaxedSearch(floor, starts, goals, keyholes)
                    .below(below)
                    .then(this::begin);
        }
        components = chain == 1 ? ComponentSearch.between(floor, starts, goals, keyholes) : null;
        return components != null
                ? select()
                : RelaxedSearch.fromTheSmallerSide(floor, starts, goals, keyholes)
                        .below(below)
                        .then(this::begin);
    }

    private Task<Boolean> begin(Optional<Route> route) {
        if (route.isEmpty()) {
            return Task.done(solved);
        }
        List<KeyholeCosts.Entry> entries = new ArrayList<>();
        for (Route.Crossing crossing : route.get().crossings()) {
            entries.add(keyholes.of(crossing));
        }
        return followed.contains(entries)
                ? Task.done(solved)
                : follow(new RouteProgress(route.get(), entries, List.of(tree.root()), List.of(0.0)));
    }

    private Task<Boolean> follow(RouteProgress at) {
        if (at.estimate() >= bound) {
            return select();
        }
        if (at.index() == at.entries().size()) {
            return tree.finish(at.branch()).then(offered -> offered ? learnFromPlan(at) : learnFromWalk(at));
        }
        KeyholeCosts.Entry entry = at.entry();
        Route.Crossing crossing = at.route().crossings().get(at.index());
        Branch known = reuse(entry, at.branch());
        if (known != null) {
            return () -> follow(at.then(known, 0));
        }
        if (crossing.movables().length > 1) {
            return shove(at);
        }
        ManipSearch search = entry.search;
        if (search == null || entry.from != at.branch() || entry.result != null) {
            attempt.meter().count("keyholes");
            OpensKeyhole goal = OpensKeyhole.of(
                            tree.goTo(at.branch()), at.branch().robot(), at.route(), at.index(), floor.goal())
                    .keepingTheRoute();
            if (priced) {
                goal.measuringTo(
                        at.index() + 1 < at.entries().size()
                                ? at.route().crossings().get(at.index() + 1).entry()
                                : at.route().end().node());
            }
            search = new ManipSearch(floor, crossing.movable(), at.branch().robot(), goal, tree.step()).refining();
            entry.search = search;
            entry.from = at.branch();
            entry.result = null;
            entry.cheapest = null;
        }
        return open(at, search);
    }

    /** Goes on with the search of a route's next keyhole, for as long as the route can win. */
    private Task<Boolean> open(RouteProgress at, ManipSearch search) {
        KeyholeCosts.Entry entry = at.entry();
        Route.Crossing crossing = at.route().crossings().get(at.index());
        double counted = counted(crossing);
        double before = entry.effort();
        // A keyhole that turns out dear is put off, in case another route is cheaper by then.
        boolean early = search.effort() < effortForAKeyhole() / 2;
        double limit = before
                + counted
                + Math.min(
                        bound - at.estimate(),
                        early ? before + keyholes.usual(crossing.movable()) : Double.POSITIVE_INFINITY);
        return Events.next(search, tree, at.branch(), crossing.movable(), effortForAKeyhole() / 2, limit)
                .then(result -> {
                    if (result.isPresent()) {
                        return take(at, result.get());
                    }
                    if (!search.isExhausted() && search.lowerBound() >= limit) {
                        // The margin keeps rounding from bringing the same route back.
                        entry.setEffort(Math.max(before, Math.min(search.lowerBound(), 2 * limit) - counted) * 1.02
                                + costs.unit());
                        return select();
                    }
                    Optional<ManipSearch.Result> push = chain > 1 ? ChainOpenings.cheapest(tree, at) : Optional.empty();
                    if (push.isPresent()) {
                        return take(at, push.get());
                    }
                    return early && !search.isExhausted() ? open(at, search) : fail(at, search);
                });
    }

    /** Opens a keyhole that has several movables, which only a chain can do in one move. */
    private Task<Boolean> shove(RouteProgress at) {
        Optional<ManipSearch.Result> push = ChainOpenings.cheapest(tree, at);
        if (push.isPresent()) {
            return take(at, push.get());
        }
        doubt = Math.min(doubt, at.estimate());
        at.entry().setEffort(Double.POSITIVE_INFINITY);
        return select();
    }

    /** Goes on along a route after the motions that open its next keyhole. */
    private Task<Boolean> take(RouteProgress at, ManipSearch.Result result) {
        KeyholeCosts.Entry entry = at.entry();
        double before = entry.effort();
        entry.from = at.branch();
        Branch next = entry.use(result, counted(at.route().crossings().get(at.index())));
        return follow(at.then(next, entry.effort() - before));
    }

    private long effortForAKeyhole() {
        return (long) (solved ? FOR_A_RIVAL_KEYHOLE : FOR_A_KEYHOLE)
                * PlacementRules.effort(attempt.problem())
                * floor.lattice().layers();
    }

    /** What the relaxed search has counted already of all that a Manip-Search of a crossing counts. */
    private double counted(Route.Crossing crossing) {
        Point entry = crossing.entry() == Efforts.NO_NODE
                ? crossing.before()
                : floor.lattice().pose(crossing.entry()).position();
        Point exit = crossing.exit() == Efforts.NO_NODE
                ? crossing.after()
                : floor.lattice().pose(crossing.exit()).position();
        return costs.hold(floor.layout().obstacle(crossing.movable()))
                + costs.unit()
                        * (crossing.before().distanceTo(entry)
                                + entry.distanceTo(exit)
                                + exit.distanceTo(crossing.after()));
    }

    /** The state after the motions that opened a keyhole before, if they can be made from another state too. */
    private @Nullable Branch reuse(KeyholeCosts.Entry entry, Branch from) {
        if (entry.result == null || entry.from == from) {
            return entry.result == null ? null : entry.to;
        }
        Branch branch = from;
        for (Manipulation move : entry.result.moves()) {
            if (!move.isFree(tree.goTo(branch)) || !floor.reach(branch.robot()).contains(move.robotStart())) {
                return null;
            }
            branch = branch.then(move);
        }
        return branch;
    }

    /** A keyhole may have failed only for want of effort, or because of where an earlier one left its object. */
    private Task<Boolean> fail(RouteProgress at, ManipSearch search) {
        attempt.meter().count("localBacktracks");
        Layout layout = floor.layout();
        int failed = at.movable(at.index());
        Reasons.noteFailure(tree, failed, search);
        int blamed = -1;
        for (int i = 0; i < at.index(); i++) {
            int moved = at.movable(i);
            double room = 8 * attempt.problem().robot().radius()
                    + layout.body(failed).extent()
                    + layout.body(moved).extent();
            blamed = search.obstructions().contains(moved) || layout.pose(moved).distanceTo(layout.pose(failed)) < room
                    ? i
                    : blamed;
        }
        doubt = blamed >= 0 || !search.isExhausted() ? Math.min(doubt, at.estimate()) : doubt;
        boolean retries =
                blamed >= 0 && (search.isExhausted() || search.obstructions().contains(at.movable(blamed)));
        return retry(at, retries ? blamed : -1, at.entry());
    }

    /**
     * Takes the next placement at a route's keyhole with an index, if there is one to take, and else gives up on a
     * keyhole.
     */
    private Task<Boolean> retry(RouteProgress at, int index, KeyholeCosts.Entry failed) {
        KeyholeCosts.Entry entry = index < 0 ? failed : at.entries().get(index);
        if (index < 0 || entry.search == null || entry.from == null) {
            failed.setEffort(Double.POSITIVE_INFINITY);
            return select();
        }
        attempt.meter().count("globalBacktracks");
        Route.Crossing crossing = at.route().crossings().get(index);
        ManipSearch.Result cheapest = entry.cheapest == null ? Objects.requireNonNull(entry.result) : entry.cheapest;
        entry.cheapest = cheapest;
        Task<Optional<ManipSearch.Result>> next = entry.retries++ < RETRIES
                ? Events.next(
                        entry.search,
                        tree,
                        entry.from,
                        crossing.movable(),
                        FOR_A_KEYHOLE / RETRIES,
                        Double.POSITIVE_INFINITY)
                : Task.done(Optional.empty());
        return next.then(result -> {
            entry.use(result.orElse(cheapest), counted(crossing));
            if (result.isEmpty()) {
                failed.setEffort(Double.POSITIVE_INFINITY);
            }
            return select();
        });
    }

    private Task<Boolean> learnFromPlan(RouteProgress at) {
        ends = solved || !priced
                ? ends
                : attempt.meter().expansions()
                        + Math.max(RIVALS_AT_LEAST, RIVALS * (attempt.meter().expansions() - began));
        solved = true;
        followed.add(at.entries());
        if (priced) {
            legs.learn(at, attempt.latest().orElseThrow());
            bound = attempt.bound();
        } else {
            bound = Math.min(bound, at.estimate() - costs.unit());
        }
        return !priced && at.entries().isEmpty() ? Task.done(true) : select();
    }

    /** Blames the keyhole before a walk that failed, or the one after it if it is the first. */
    private Task<Boolean> learnFromWalk(RouteProgress at) {
        doubt = Math.min(doubt, at.estimate());
        if (at.entries().isEmpty()) {
            return Task.done(solved);
        }
        int failed = at.branch().firstUndrivable();
        int index = at.entries().size() - 1;
        while (failed >= 0 && index > 0 && at.states().get(index).depth() >= failed) {
            index--;
        }
        return retry(at, index, at.entries().get(index));
    }
}
