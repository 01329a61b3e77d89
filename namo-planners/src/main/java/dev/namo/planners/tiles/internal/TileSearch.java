package dev.namo.planners.tiles.internal;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.tiles.bounds.ClearingBound;
import dev.namo.planners.tiles.bounds.TargetBound;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.bounds.TripBound;
import dev.namo.planners.tiles.floor.PushList;
import dev.namo.planners.tiles.floor.TileField;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.improve.PushRoutes;
import dev.namo.planners.tiles.improve.Reordering;
import dev.namo.planners.tiles.improve.Rerouting;
import dev.namo.planners.tiles.proof.Impasse;
import dev.namo.planners.tiles.proof.JamProof;
import dev.namo.planners.tiles.proof.LocalJamProof;
import dev.namo.planners.tiles.proof.WindowProof;
import dev.namo.planners.tiles.search.BackwardSearch;
import dev.namo.planners.tiles.search.Incumbent;
import dev.namo.planners.tiles.search.LazyTrip;
import dev.namo.planners.tiles.search.ProblemGoal;
import dev.namo.planners.tiles.search.RegionSearch;
import dev.namo.planners.tiles.search.SearchEnd;
import dev.namo.planners.tiles.search.Sight;
import dev.namo.planners.tiles.search.TileAStar;
import dev.namo.planners.tiles.search.TransferOrdering;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The search of a problem on tiles: a quick first route, and then cheaper ones for a bounded count of expansions.
 *
 * <p>A trip starts with a bound on its cost, which is the route itself if it crosses no body. Otherwise {@link
 * TileAStar} follows that bound with ever more sight, on a large floor first as a {@link LazyTrip}. {@link
 * RegionSearch} joins in when that takes long, and goes first where there are targets, or so few bodies that it can
 * find the cheapest pushes. The first route is shortened by {@link Rerouting}, and is then the one for both searches to
 * beat. {@link Reordering} shortens the walks at the end.
 */
final class TileSearch {
    /** The tiles that a trip's bound takes in beyond its own way. More guide the search better round a dead end. */
    private static final int SURROUNDINGS = 256;

    /** The expansions that a trip gets before the search over regions joins in. */
    private static final int HEAD_START = 300;

    /** The same before a {@link WindowProof} does. */
    private static final int BEFORE_WINDOWS = 3000;

    /** How many times as much effort goes into the search that most often ends first. */
    private static final int LIKELY_SHARE = 8;

    /** The expansions for improving on the first route. More give cheaper plans, later. */
    private static final int IMPROVING = 150;

    /** The same for the searches over pushes, which gain far more for each. */
    private static final int OVER_PUSHES = 2500;

    /** What is added to them, as a share of the expansions that the first route took. */
    private static final double IMPROVING_SHARE = 0.2;

    /** How much more than the fewest moves the first search for cheaper pushes allows itself. */
    private static final double WEIGHT = 1.5;

    private final TileProblem problem;
    private final boolean optimal;
    private final Meter meter;
    private final Function<TileRoute, Task<?>> taker;
    private final Incumbent incumbent = new Incumbent();
    private final PushRoutes routes;
    private final Impasse impasse = new Impasse();
    private final long began;
    private @Nullable TripBound trip;
    private @Nullable TileField ways;
    private @Nullable TargetDistances distances;
    private @Nullable TileRoute handedOver;

    /** The search for a trip's cheapest pushes, which goes on where it was when another has found the first route. */
    private Task<Boolean> cheapestTrip = Task.done(false);

    private Task<Optional<PushList>> notLinear = Task.done(Optional.empty());

    private Task<Optional<String>> chainProof = Task.done(Optional.empty());
    private boolean exhausted;

    private boolean weighsWays;
    private boolean hasCheapestPushes;
    private boolean worthImproving = true;

    /**
     * A search that has done nothing yet.
     *
     * @param optimal whether it goes on until its route is known to be the cheapest
     * @param taker is given the first route and the last, and makes the task of dealing with each
     */
    TileSearch(TileProblem problem, boolean optimal, Meter meter, Function<TileRoute, Task<?>> taker) {
        this.problem = problem;
        this.optimal = optimal;
        this.meter = meter;
        this.taker = taker;
        routes = new PushRoutes(problem, incumbent, meter);
        began = meter.expansions();
    }

    /**
     * This search, with one more way of looking for the pushes of targets for which no order of whole transfers works.
     */
    TileSearch ifNotLinear(Task<Optional<PushList>> search) {
        notLinear = search;
        return this;
    }

    /** This search, with the proof of a jam in one place for rules that have chains. */
    TileSearch provingChainsBy(Task<Optional<String>> proof) {
        chainProof = proof;
        return this;
    }

    /** Whether it has found a route. */
    boolean hasRoute() {
        return incumbent.route() != null;
    }

    /** Why there is no route, if the search has ended without one and left nothing out. */
    Impasse impasse() {
        return impasse;
    }

    /** The cost of its route, or infinity. */
    double cost() {
        return incumbent.cost();
    }

    /** For a trip, the field of the ways that it has weighed against its route. */
    Optional<TileField> ways() {
        return Optional.ofNullable(ways);
    }

    /** The task of searching. It gives up at once on a trip whose cheapest way may lead over the lattice's cut. */
    Task<SearchEnd> task() {
        int[] goals = problem.goals();
        if (goals == null) {
            return withTargets();
        }
        TripBound bound = new TripBound(problem, goals);
        trip = bound;
        return bound.field().growWithinTheCut(meter).then(field -> {
            if (field.hasMetTheCut()) {
                return bound.isShutIn(goals, meter).then(shut -> shut ? cutOff(goals) : Task.done(SearchEnd.GAVE_UP));
            }
            if (!field.isSettled(problem.floor().start())) {
                return cutOff(goals);
            }
            if (!problem.targets().isEmpty()) {
                return withTargets();
            }
            ways = field;
            bound.freeWalk()
                    .ifPresent(walk ->
                            incumbent.improve(walk, field.cost(problem.floor().start())));
            return hasRoute() ? handOver(SearchEnd.EXHAUSTED) : withPushes(bound, goals);
        });
    }

    private Task<SearchEnd> cutOff(int[] goals) {
        impasse.noteCutOff(goals);
        return Task.done(SearchEnd.EXHAUSTED);
    }

    private Task<SearchEnd> withPushes(TripBound bound, int[] goals) {
        Scheduler stages = new Scheduler(meter, () -> (hasRoute() && !weighsWays) || exhausted);
        ProblemGoal aim = new ProblemGoal(problem, trip, null);
        boolean isSmall = ClearingBound.suits(problem);
        if (isSmall) {
            cheapestTrip =
                    () -> distances().then(tables -> cheapestPushes(tables, 1)).map(this::noteCheapest);
        }
        Task<SearchEnd> quick = bound.field()
                .grow(SURROUNDINGS, meter)
                .then(grown -> lazily(bound, goals))
                .then(found -> found
                        ? Task.done(SearchEnd.GAVE_UP)
                        : new TileAStar(problem, aim, Sight.LOAD, incumbent, meter))
                .then(end -> {
                    if (hasRoute()) {
                        // With more sight it takes more still, so a search that is given less could not get to the
                        // goal.
                        worthImproving = optimal || meter.expansions() - began < effort(IMPROVING);
                        return Task.done(end);
                    }
                    if (problem.floor().rules().chain() == 1) {
                        stages.add(
                                1,
                                HEAD_START,
                                JamProof.of(problem, goals, aim.visited(), meter)
                                        .map(this::noteProof));
                    }
                    Task<SearchEnd> withSight = () -> overSteps(Sight.TOUCHING)
                            .then(shortSighted -> hasRoute() ? Task.done(shortSighted) : overSteps(Sight.NEARBY));
                    if (!isSmall) {
                        return withSight;
                    }
                    stages.add(LIKELY_SHARE, 0, resumeCheapestTrip()).add(1, HEAD_START, withSight);
                    return Task.done(end);
                });
        Task<SearchEnd> complete = () -> distances().then(this::overRegions);
        // The searches that look at the whole floor wait for as long as they will take to set up.
        int setUp =
                problem.floor().lattice().isLarge() ? problem.floor().lattice().words() : 0;
        Task<Boolean> local = () -> locally(goals);
        return stages.add(1, 0, quick)
                .add(1, HEAD_START, local)
                .add(1, HEAD_START + setUp, complete)
                .add(1, BEFORE_WINDOWS + setUp, inWindows())
                .then(over -> improve());
    }

    /** Says whether it has a route. */
    private Task<Boolean> lazily(TripBound bound, int[] goals) {
        if (optimal || !problem.floor().lattice().isLarge()) {
            return Task.done(false);
        }
        weighsWays = true;
        return new LazyTrip(problem, goals, bound, incumbent, meter).task().map(field -> {
            ways = field;
            weighsWays = false;
            return hasRoute();
        });
    }

    private Task<Boolean> locally(int[] goals) {
        if (!problem.floor().lattice().isLarge()) {
            return Task.done(false);
        }
        return (problem.floor().rules().chain() > 1 ? chainProof : LocalJamProof.of(problem, goals, meter))
                .map(reason -> noteProof(reason, true));
    }

    private Task<Boolean> inWindows() {
        if (problem.floor().rules().chain() > 1) {
            return Task.done(false);
        }
        return () -> distances()
                .then(tables -> WindowProof.of(problem, tables, meter))
                .map(this::noteProof);
    }

    private boolean noteProof(Optional<String> reason) {
        return noteProof(reason, false);
    }

    private boolean noteProof(Optional<String> reason, boolean isLocal) {
        exhausted |= reason.isPresent();
        reason.ifPresent(why -> impasse.noteJam(why, isLocal));
        return reason.isPresent();
    }

    private Task<TargetDistances> distances() {
        return distances != null
                ? Task.done(distances)
                : TargetDistances.of(problem, meter).map(tables -> distances = tables);
    }

    private Task<Boolean> resumeCheapestTrip() {
        return () -> {
            cheapestTrip = cheapestTrip.step();
            return cheapestTrip.isDone() ? cheapestTrip : resumeCheapestTrip();
        };
    }

    private boolean noteCheapest(SearchEnd end) {
        hasCheapestPushes = end == SearchEnd.EXHAUSTED;
        exhausted |= hasCheapestPushes && !hasRoute();
        return hasCheapestPushes;
    }

    private Task<SearchEnd> withTargets() {
        return distances().then(tables -> {
            if (new TargetBound(problem, tables).moves(new TileState(problem.floor())) == TargetBound.DEAD) {
                impasse.noteStranded(problem.floor(), tables);
                return Task.done(SearchEnd.EXHAUSTED);
            }
            return optimal && problem.costs().countsOnlyBodies()
                    ? fewestPushes(tables)
                            .then(over -> handOver(hasRoute() || exhausted ? SearchEnd.EXHAUSTED : SearchEnd.GAVE_UP))
                    : anyPushes(tables).then(over -> improve());
        });
    }

    private boolean sharesTargets() {
        return problem.targets().stream().anyMatch(group -> group.bodies().length > 1);
    }

    private Task<Boolean> fewestPushes(TargetDistances tables) {
        Task<Boolean> backwards = () -> BackwardSearch.of(problem, true, meter).then(routes::addWalks);
        return new Scheduler(meter, () -> hasRoute() || exhausted)
                .add(1, 0, cheapestPushes(tables, 1).map(this::note))
                .add(1, HEAD_START, backwards)
                .add(1, BEFORE_WINDOWS, inWindows());
    }

    private Task<Boolean> anyPushes(TargetDistances tables) {
        Scheduler stages = new Scheduler(meter, () -> hasRoute() || exhausted);
        Task<Optional<PushList>> ordered = problem.costs().dependsOnPlace()
                ? Task.done(Optional.empty())
                : new TransferOrdering(problem, tables, meter).task();
        stages.add(LIKELY_SHARE, 0, ordered.then(pushes -> {
            if (pushes.isEmpty()) {
                stages.add(sharesTargets() ? 1 : LIKELY_SHARE, 0, notLinear.then(routes::addWalks));
            }
            return routes.addWalks(pushes);
        }));
        Task<SearchEnd> complete = () -> overRegions(tables);
        Task<Boolean> backwards = () -> BackwardSearch.of(problem, false, meter).then(routes::addWalks);
        return stages.add(1, HEAD_START, complete).add(1, HEAD_START, backwards).add(1, BEFORE_WINDOWS, inWindows());
    }

    /** Searches over regions for any route. If costs forbid the one that it finds, only single steps can tell more. */
    private Task<SearchEnd> overRegions(TargetDistances tables) {
        return RegionSearch.forAnyPlan(problem, tables, meter).then(result -> {
            PushList pushes = result.pushes().orElse(null);
            if (pushes == null) {
                return Task.done(note(result.end()));
            }
            return routes.addWalks(pushes)
                    .then(added -> hasRoute() ? Task.done(SearchEnd.GAVE_UP) : overSteps(Sight.ALL));
        });
    }

    private Task<SearchEnd> overSteps(Sight sight) {
        ProblemGoal aim = new ProblemGoal(
                problem,
                trip,
                distances == null || problem.targets().isEmpty() ? null : new TargetBound(problem, distances));
        return new TileAStar(problem, aim, sight, incumbent, meter).map(this::note);
    }

    private Task<SearchEnd> cheapestPushes(TargetDistances tables, double weight) {
        return RegionSearch.forCheapestPlan(problem, tables, weight, incumbent, meter)
                .then(result -> {
                    PushList pushes = result.pushes().orElse(null);
                    return pushes == null
                            ? Task.done(result.end())
                            : routes.addWalks(pushes).map(added -> SearchEnd.EXHAUSTED);
                });
    }

    private SearchEnd note(SearchEnd end) {
        exhausted |= end == SearchEnd.EXHAUSTED;
        return end;
    }

    private long effort(int least) {
        return least + (long) (IMPROVING_SHARE * (meter.expansions() - began));
    }

    private Task<SearchEnd> improve() {
        if (!hasRoute() || exhausted || !worthImproving || isCheapest()) {
            return handOver(hasRoute() || exhausted ? SearchEnd.EXHAUSTED : SearchEnd.GAVE_UP);
        }
        long effort = optimal ? Long.MAX_VALUE : effort(IMPROVING);
        long overPushes = effort(OVER_PUSHES);
        long rerouting = problem.targets().isEmpty() ? effort(IMPROVING) : overPushes;
        TargetDistances tables = problem.targets().isEmpty() ? null : distances;
        Task<SearchEnd> cheaper = () -> (tables == null ? overSteps(Sight.TOUCHING) : cheapestPushes(tables, WEIGHT))
                .then(end -> overSteps(Sight.ALL));
        return handOver(SearchEnd.GAVE_UP)
                .then(end -> reroute(rerouting))
                .then(finished -> finished || optimal
                        ? Scheduler.atMost(effort, meter, cheaper, SearchEnd.GAVE_UP)
                        : Task.done(SearchEnd.GAVE_UP))
                .then(end -> end == SearchEnd.EXHAUSTED
                        ? Task.done(end)
                        : finishPushes(overPushes).map(any -> end))
                .then(this::handOver);
    }

    /** Says whether it has come to its end. A trip that needed no search over regions is left as it is. */
    private Task<Boolean> reroute(long effort) {
        return hasCheapestPushes || distances == null
                ? Task.done(!hasCheapestPushes)
                : routes.reroute(distances, effort);
    }

    private Task<Boolean> finishPushes(long effort) {
        return Scheduler.atMost(effort, meter, resumeCheapestTrip())
                .then(any -> distances == null ? Task.done(false) : routes.reorder(effort));
    }

    private boolean isCheapest() {
        return trip != null
                && incumbent.cost() <= trip.field().cost(problem.floor().start());
    }

    /** Gives the taker the best route, if it is new. */
    @SuppressWarnings("ReferenceEquality") // A better route is another object.
    private Task<SearchEnd> handOver(SearchEnd end) {
        TileRoute route = incumbent.route();
        if (route == null || route == handedOver) {
            return Task.done(end);
        }
        handedOver = route;
        return taker.apply(route).then(taken -> Task.done(end));
    }
}
