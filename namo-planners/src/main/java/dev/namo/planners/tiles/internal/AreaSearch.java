package dev.namo.planners.tiles.internal;

import dev.namo.api.Contact;
import dev.namo.api.Meter;
import dev.namo.api.Plan;
import dev.namo.api.Problem;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Limits;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.TargetGroup;
import dev.namo.planners.tiles.floor.TileCosts;
import dev.namo.planners.tiles.floor.TileField;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.proof.LocalJamProof;
import dev.namo.planners.tiles.search.SearchEnd;
import dev.namo.planners.tiles.translation.Exactness;
import dev.namo.planners.tiles.translation.TileGoals;
import dev.namo.planners.tiles.translation.TileSteps;
import dev.namo.planners.tiles.translation.TileTranslation;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link TileSearch} on one area of a problem's floor, which may be all of it. It turns the routes into plans
 * for an attempt, or notes there why there is none.
 *
 * <p>A robot whose chain is not set may push any number of objects at once. It is first searched one object at a time,
 * and with a chain only if that has no route.
 */
final class AreaSearch {
    /** The expansions spent on finding out whether a trip that has no plan would have one with a chain. */
    private static final int TRYING_A_CHAIN = 100_000;

    /** How the search of an area has ended. */
    enum Result {
        /** It has offered a plan. */
        PLAN,
        /** It has no plan, and a larger area is not worth searching. The attempt has been told why. */
        NO_PLAN,
        /** It has no plan, but a larger area may have one. */
        TOO_SMALL
    }

    private final Attempt attempt;
    private final Meter meter;
    private final TileTranslation tiles;
    private final Effort effort;
    private final boolean isCut;

    /** The problem under the robot's own rules, in which a chain that is not set counts as 1. */
    private final TileProblem given;

    private boolean mayTryChains = true;
    private boolean hasOffered;

    /** The search that was begun last. */
    private @Nullable TileSearch latest;

    /** A search that has done nothing yet. */
    AreaSearch(Attempt attempt, TileTranslation tiles, Effort effort) {
        this.attempt = attempt;
        this.meter = attempt.meter();
        this.tiles = tiles;
        this.effort = effort;
        given = new TileGoals(tiles).toProblem();
        isCut = tiles.floor().lattice().isCut();
    }

    /** This search, for a robot that moves one object at a time unless it has a chain. */
    AreaSearch withoutOpenChains() {
        mayTryChains = false;
        return this;
    }

    boolean hasOffered() {
        return hasOffered;
    }

    /** The cost on the tiles of the plan that it has offered. */
    double cost() {
        return Objects.requireNonNull(latest).cost();
    }

    /** The task of searching. */
    Task<Result> task() {
        if (!tiles.isJoined()) {
            return fail("no step takes the robot from its start to a tile where it overlaps nothing and keeps its"
                    + " clearance");
        }
        if (!TargetDistances.fit(given, meter)) {
            return fail("there are too many targets for a floor of so many tiles");
        }
        TileSearch search = newSearch(given, effort, route -> offer(given.floor(), route));
        return search.task().then(end -> {
            if (end == SearchEnd.FOUND) {
                return Task.done(hasOffered ? Result.PLAN : Result.TOO_SMALL);
            }
            if (mayNeedMoreFloor(search)) {
                return Task.done(Result.TOO_SMALL);
            }
            if (end == SearchEnd.EXHAUSTED && !search.impasse().isCutOff() && isChainOpen()) {
                return searchWithAChain();
            }
            return explain(search, end, given);
        });
    }

    /** The task of improving on the pushes of a plan that keeps to these tiles, and has taken some expansions. */
    Task<SearchEnd> improve(Plan plan, long spent) {
        return newSearch(given, effort, route -> offer(given.floor(), route)).improve(tiles.pushesOf(plan), spent);
    }

    private TileSearch newSearch(TileProblem problem, Effort howLong, Function<TileRoute, Task<?>> receiver) {
        SearchContext context = new SearchContext(problem, howLong, attempt.switches(), meter);
        latest = new TileSearch(context, receiver).provingChainsBy(this::proveWithChains);
        return latest;
    }

    private boolean mayNeedMoreFloor(TileSearch failed) {
        return isCut && !failed.impasse().holdsBeyondTheCut();
    }

    /** Offers a route on a floor of these tiles, and says whether that has made a plan. */
    Task<Boolean> offer(TileFloor floor, TileRoute route) {
        return new TileSteps(tiles, floor, route, true, meter).map(steps -> {
            if (steps.isEmpty()) {
                note("the robot cannot get from the last tile to its goal");
                return false;
            }
            attempt.offer(steps.get());
            hasOffered = true;
            return true;
        });
    }

    /** Whether a plan that goes some metres from all that the problem names might be cheaper than the one offered. */
    Task<Boolean> mayBeBeatenOutside(double margin) {
        Optional<TileField> paths = Objects.requireNonNull(latest).relaxedPaths();
        if (paths.isPresent()) {
            return paths.get().growWithinTheCut(cost(), meter).map(TileField::hasMetTheCut);
        }
        // The agent would have to go out and come back, and each body would still have to get to a target.
        double least = 2
                * Math.floor(margin / tiles.side())
                * given.costs().leastTravel().straight();
        for (TargetGroup group : given.targets()) {
            for (int member = 0; member < group.bodies().length; member++) {
                least += leastToMove(group.bodies()[member], group.tiles()[member]);
            }
        }
        return Task.done(least < cost());
    }

    /** The least that it costs to move a body to any of some targets, the agent's travel aside. */
    private double leastToMove(int body, int[][] targets) {
        TileFloor floor = given.floor();
        int moves = Integer.MAX_VALUE;
        for (int[] target : targets) {
            for (int tile : target) {
                moves = Math.min(moves, floor.lattice().distance(floor.start(body), tile));
            }
        }
        TileCosts costs = given.costs();
        double hold = floor.rules().chain() == 1 ? costs.hold(body) : 0;
        return moves == 0 ? 0 : costs.object(body) + hold + moves * costs.leastMove(body);
    }

    /** Whether the problem leaves the chain open, and it matters to a plan or to a proof. */
    private boolean isChainOpen() {
        Problem problem = tiles.problem();
        return problem.robot().chain().isEmpty()
                && problem.actions().contact() == Contact.PUSH
                && problem.world().movables().size() > 1
                && (!tiles.isInferred() || !problem.targets().isEmpty());
    }

    private Task<Result> searchWithAChain() {
        if (!mayTryChains) {
            return fail("no plan on the tiles moves one object at a time");
        }
        TileProblem chained = given.on(withAnyChain(given.floor()));
        if (!TargetDistances.fit(chained, meter)) {
            return fail("pushing several objects at once was not tried");
        }
        return chained.targets().isEmpty() ? ruleOutAChain(chained) : rearrangeWithAChain(chained);
    }

    private static TileFloor withAnyChain(TileFloor floor) {
        return floor.with(floor.rules().withChain(Integer.MAX_VALUE));
    }

    private Task<Result> rearrangeWithAChain(TileProblem chained) {
        TileSearch search = newSearch(chained, effort, route -> offer(chained.floor(), route));
        return search.task().then(end -> {
            if (end == SearchEnd.FOUND) {
                return Task.done(hasOffered ? Result.PLAN : Result.NO_PLAN);
            }
            if (end == SearchEnd.EXHAUSTED && mayNeedMoreFloor(search)) {
                return Task.done(Result.TOO_SMALL);
            }
            return explain(search, end, chained);
        });
    }

    /** A trip gets no chain unless one is set. But a plan with one would be valid, so a proof must rule it out. */
    private Task<Result> ruleOutAChain(TileProblem chained) {
        TileSearch search = newSearch(chained, Effort.BRIEF, route -> Task.nothing());
        return Limits.atMost(TRYING_A_CHAIN, meter, search.task(), SearchEnd.GAVE_UP)
                .then(end -> {
                    if (end != SearchEnd.EXHAUSTED) {
                        return fail("no plan moves one object at a time, but pushing several at once "
                                + (search.hasRoute() ? "would" : "might") + " do; set the robot's chain");
                    }
                    return mayNeedMoreFloor(search) ? Task.done(Result.TOO_SMALL) : explain(search, end, chained);
                });
    }

    /** Any object of the world might be used in a chain, so this looks at the kinds of them all. */
    private Task<Optional<String>> proveWithChains() {
        TileTranslation whole =
                isCut ? TileTranslation.of(tiles.problem(), meter).orElse(null) : tiles;
        if (whole == null || !Exactness.pushOnlyInLine(whole)) {
            return Task.done(Optional.empty());
        }
        TileProblem trip = new TileGoals(whole).toProblem().on(withAnyChain(whole.floor()));
        return LocalJamProof.of(trip, Objects.requireNonNull(trip.goals()), meter);
    }

    /** Tells the attempt why a search has no route. That is a proof if it ran out, and the tiles had every move. */
    private Task<Result> explain(TileSearch search, SearchEnd end, TileProblem problem) {
        if (end != SearchEnd.EXHAUSTED) {
            return fail("the search on tiles gave up");
        }
        NoRouteReasons reasons = new NoRouteReasons(tiles, problem, search.impasse(), meter);
        Optional<String> doubt = Exactness.doubt(tiles, problem.floor());
        if (doubt.isPresent()) {
            return fail("on tiles, " + reasons.briefly() + ", but " + doubt.get());
        }
        return reasons.inFull().map(why -> {
            attempt.noteUnreachable(why);
            return Result.NO_PLAN;
        });
    }

    private Task<Result> fail(String why) {
        note(why);
        return Task.done(Result.NO_PLAN);
    }

    private void note(String fact) {
        // Other stages have more to say of a robot that need not keep to the tiles.
        if (!tiles.isInferred() || attempt.diagnosis().isEmpty()) {
            attempt.diagnosis().note(fact);
        }
    }
}
