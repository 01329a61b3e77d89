package dev.namo.planners.tiles.internal;

import dev.namo.api.Contact;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Problem;
import dev.namo.geometry.search.Task;
import dev.namo.planners.proof.Immovables;
import dev.namo.planners.proof.Proofs;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Diagnosis;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.TargetGroup;
import dev.namo.planners.tiles.floor.TileCosts;
import dev.namo.planners.tiles.floor.TileField;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.proof.ImmovablesInTheWay;
import dev.namo.planners.tiles.proof.LocalJamProof;
import dev.namo.planners.tiles.search.SearchEnd;
import dev.namo.planners.tiles.translation.Exactness;
import dev.namo.planners.tiles.translation.TileGoals;
import dev.namo.planners.tiles.translation.TileSteps;
import dev.namo.planners.tiles.translation.TileTranslation;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The search on one floor of tiles, which may be a part of the problem's. It offers plans to an attempt, and notes
 * there why there is none. */
final class AreaSearch {
    /** The expansions spent on finding out whether a trip that has no plan would have one with a chain. */
    private static final int TRYING_A_CHAIN = 100_000;

    private final Attempt attempt;
    private final Meter meter;
    private final TileTranslation tiles;
    private final TileProblem single;
    private final boolean optimal;
    private final boolean isCut;
    private Task<Boolean> notLinear = Task.done(false);
    private boolean mayTryChains = true;
    private boolean offered;

    /** The search that was begun last. */
    private @Nullable TileSearch latest;

    /** A search that has done nothing yet.
     *
     * @param optimal whether it goes on until no plan on its tiles is cheaper */
    AreaSearch(Attempt attempt, TileTranslation tiles, boolean optimal) {
        this.attempt = attempt;
        this.meter = attempt.meter();
        this.tiles = tiles;
        this.optimal = optimal;
        single = new TileGoals(tiles).toProblem();
        isCut = tiles.floor().lattice().isCut();
    }

    /** This search, with one of the whole floor that joins in if the objects cannot go to their targets one by one. */
    AreaSearch ifNotLinear(Task<Boolean> search) {
        notLinear = isCut ? notLinear : search;
        return this;
    }

    /** This search, for a robot that moves one object at a time unless it has a chain. */
    AreaSearch withoutOpenChains() {
        mayTryChains = false;
        return this;
    }

    boolean hasOffered() {
        return offered;
    }

    /** The cost on the tiles of the plan that it has offered. */
    double cost() {
        return Objects.requireNonNull(latest).cost();
    }

    /** The task of searching. Where it offers no plan, it says whether a larger area would have none either. */
    Task<Boolean> task() {
        if (!tiles.isJoined()) {
            return noted("no step takes the robot from its start to a tile where it overlaps nothing and keeps its"
                    + " clearance");
        }
        if (!TargetDistances.fit(single, meter)) {
            return noted("there are too many targets for a floor of so many tiles");
        }
        TileSearch search = new TileSearch(single, optimal, meter, route -> offer(tiles.floor(), route));
        latest = search;
        if (!single.targets().isEmpty()) {
            search.ifNotLinear(
                    notLinear.map(found -> attempt.latest().filter(any -> found).map(tiles::pushesOf)));
        } else if (single.floor().rules().chain() > 1) {
            search.provingChainsBy(this::proveWithChains);
        }
        return search.task().then(end -> {
            if (search.hasRoute() || (isCut && !search.impasse().holdsBeyondTheCut())) {
                return Task.done(false);
            }
            return end == SearchEnd.EXHAUSTED && !search.impasse().isCutOff() && mayChain()
                    ? withAChain()
                    : conclude(search, end, single);
        });
    }

    /** Whether a plan that goes some metres from all that the problem names might be cheaper than the one offered. */
    Task<Boolean> mayBeBeatenOutside(double margin) {
        TileField ways = Objects.requireNonNull(latest).ways().orElse(null);
        if (ways != null) {
            return ways.growWithinTheCut(cost(), meter).map(TileField::hasMetTheCut);
        }
        double least = 2
                * Math.floor(margin / tiles.side())
                * single.costs().leastTravel().straight();
        for (TargetGroup group : single.targets()) {
            for (int member = 0; member < group.bodies().length; member++) {
                least += leastToMove(group.bodies()[member], group.tiles()[member]);
            }
        }
        return Task.done(least < cost());
    }

    /** The least that a body costs on its way to any of some targets, the agent's travel aside. */
    private double leastToMove(int body, int[][] targets) {
        TileFloor floor = single.floor();
        int moves = Integer.MAX_VALUE;
        for (int[] target : targets) {
            for (int tile : target) {
                moves = Math.min(moves, floor.lattice().distance(floor.start(body), tile));
            }
        }
        TileCosts costs = single.costs();
        double hold = floor.rules().chain() == 1 ? costs.hold(body) : 0;
        return moves == 0 ? 0 : costs.object(body) + hold + moves * costs.leastMove(body);
    }

    /** Any object of the world might be used in a chain, so this looks at the kinds of them all. */
    private Task<Optional<String>> proveWithChains() {
        TileTranslation whole =
                isCut ? TileTranslation.of(tiles.problem(), meter).orElse(null) : tiles;
        if (whole == null || !Exactness.pushOnlyInLine(whole)) {
            return Task.done(Optional.empty());
        }
        TileFloor floor = whole.floor().with(whole.floor().rules().withChain(Integer.MAX_VALUE));
        TileProblem trip = new TileGoals(whole).toProblem().on(floor);
        return LocalJamProof.of(trip, Objects.requireNonNull(trip.goals()), meter);
    }

    private Task<Boolean> noted(String fact) {
        // Other stages have more to say of a robot that need not keep to the tiles.
        if (!tiles.isInferred() || attempt.diagnosis().isEmpty()) {
            attempt.diagnosis().note(fact);
        }
        return Task.done(true);
    }

    /** Offers a route on a floor of these tiles. */
    Task<Boolean> offer(TileFloor floor, TileRoute route) {
        return new TileSteps(tiles, floor, route, true, meter).then(steps -> {
            if (steps.isEmpty()) {
                return noted("the robot cannot get from the last tile to its goal");
            }
            attempt.offer(steps.get());
            offered = true;
            return Task.done(true);
        });
    }

    /** Whether the problem leaves the chain open, and it matters to a plan or to a proof. */
    private boolean mayChain() {
        Problem problem = tiles.problem();
        return problem.robot().chain().isEmpty()
                && problem.actions().contact() == Contact.PUSH
                && problem.world().movables().size() > 1
                && (!tiles.isInferred() || !problem.targets().isEmpty());
    }

    /**
     * A robot with no chain may push any number at once. As ever, that is done for targets but not for a trip, where it
     * still stands in the way of a proof.
     */
    private Task<Boolean> withAChain() {
        if (!mayTryChains) {
            return noted("no plan on the tiles moves one object at a time");
        }
        TileProblem problem =
                single.on(single.floor().with(single.floor().rules().withChain(Integer.MAX_VALUE)));
        boolean isTrip = problem.targets().isEmpty();
        if (!TargetDistances.fit(problem, meter)) {
            return noted("pushing several objects at once was not tried");
        }
        TileSearch search = new TileSearch(
                problem, optimal && !isTrip, meter, route -> isTrip ? Task.done(true) : offer(problem.floor(), route));
        latest = search.provingChainsBy(this::proveWithChains);
        return Scheduler.atMost(isTrip ? TRYING_A_CHAIN : Long.MAX_VALUE, meter, search.task(), SearchEnd.GAVE_UP)
                .then(end -> {
                    if (isCut
                            && end == SearchEnd.EXHAUSTED
                            && !search.hasRoute()
                            && !search.impasse().holdsBeyondTheCut()) {
                        return Task.done(false);
                    }
                    if (isTrip && (search.hasRoute() || end != SearchEnd.EXHAUSTED)) {
                        return noted("no plan moves one object at a time, but pushing several at once "
                                + (search.hasRoute() ? "would" : "might") + " do; set the robot's chain");
                    }
                    return search.hasRoute() ? Task.done(true) : conclude(search, end, problem);
                });
    }

    private Task<Boolean> conclude(TileSearch search, SearchEnd end, TileProblem problem) {
        if (end != SearchEnd.EXHAUSTED) {
            return noted("the search on tiles gave up");
        }
        Optional<String> doubt = Exactness.doubt(tiles, problem.floor());
        if (doubt.isPresent()) {
            return noted("on tiles, " + search.impasse().reason(this::nameOf) + ", but " + doubt.get());
        }
        return reason(search, problem).map(why -> {
            attempt.noteUnreachable(why);
            return true;
        });
    }

    private Task<String> reason(TileSearch search, TileProblem problem) {
        int[] goals = problem.goals();
        if (!search.impasse().isCutOff() || goals == null) {
            return Proofs.of(tiles.problem(), meter)
                    .atSight()
                    .map(plain ->
                            plain.orElseGet(() -> search.impasse().reason(this::nameOf) + holdless(problem.floor())));
        }
        return ImmovablesInTheWay.of(problem.floor(), goals, meter).map(bodies -> {
            Diagnosis causes = new Diagnosis();
            causes.note(search.impasse().reason(this::nameOf));
            for (int body : bodies.toArray()) {
                Obstacle object = tiles.obstacle(body);
                causes.note(
                        nameOf(body),
                        Immovables.whyNotBy(tiles.problem(), object).orElse("the goal is to be near it"));
            }
            return causes.toString();
        });
    }

    private String nameOf(int body) {
        return '"' + tiles.obstacle(body).id() + '"';
    }

    /** The commonest cause in a game: a character and crates that are smaller than their tiles never come in reach. */
    private String holdless(TileFloor floor) {
        for (int body = 0; body < floor.bodies(); body++) {
            int stances = 0;
            for (int d = 0; d < TileLattice.AXES && stances == 0 && floor.isMovable(body); d++) {
                stances = floor.stances(body, d).length;
            }
            if (floor.isMovable(body) && stances == 0) {
                return "; from no tile can the robot move " + nameOf(body) + ", with its reach of "
                        + tiles.problem().robot().reach();
            }
        }
        return "";
    }
}
