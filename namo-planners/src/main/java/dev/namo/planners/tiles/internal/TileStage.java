package dev.namo.planners.tiles.internal;

import dev.namo.api.Budget;
import dev.namo.api.Contact;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.geometry.search.Task;
import dev.namo.planners.proof.Immovables;
import dev.namo.planners.proof.Proofs;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Diagnosis;
import dev.namo.planners.search.Events;
import dev.namo.planners.search.ProofStage;
import dev.namo.planners.search.Scheduler;
import java.util.List;
import java.util.Optional;

/** The tile search as a stage of a planner. It offers plans to an attempt, and notes there why there is none. */
public final class TileStage {
    /** The expansions spent on finding out whether a trip that has no plan would have one with a chain. */
    private static final int TRYING_A_CHAIN = 100_000;

    /** The expansions for reordering another planner's pushes. More give shorter walks on large floors, later. */
    private static final int REORDERING = 10_000;

    private final Attempt attempt;
    private final Meter meter;
    private final TileTranslation tiles;
    private final boolean optimal;
    private Task<Boolean> notLinear = Task.done(false);
    private boolean mayTryChains = true;
    private boolean offered;
    private boolean over;

    private TileStage(Attempt attempt, TileTranslation tiles, boolean optimal) {
        this.attempt = attempt;
        this.meter = attempt.meter();
        this.tiles = tiles;
        this.optimal = optimal;
    }

    /**
     * The stage for an attempt, which says whether it has offered a plan. It fails at once if the problem has no tiles,
     * or a setting that they cannot honour. With a step nothing else can serve it then, and {@link #refuse} says why.
     *
     * @param optimal whether it goes on until no plan on the tiles is cheaper
     */
    public static Task<Boolean> of(Attempt attempt, boolean optimal) {
        return of(attempt, optimal, Task.done(false));
    }

    /**
     * The same with a search that joins in if the objects cannot go to their targets one by one. That says whether it
     * has offered a plan on the tiles, which is then improved like any other.
     */
    public static Task<Boolean> of(Attempt attempt, boolean optimal, Task<Boolean> notLinear) {
        TileTranslation tiles =
                TileTranslation.of(attempt.problem(), attempt.meter()).orElse(null);
        if (tiles == null) {
            return Task.done(false);
        }
        TileStage stage = new TileStage(attempt, tiles, optimal);
        stage.notLinear = notLinear;
        return stage.task().map(any -> stage.offered);
    }

    /**
     * The same for targets, where a plan with fewer pushes is the cheaper, and one object moves at a time unless the
     * robot has a chain.
     */
    public static Task<Boolean> byPushes(Attempt attempt, boolean optimal) {
        Problem problem = attempt.problem();
        World world = problem.world();
        boolean alike =
                world.movables().stream().mapToDouble(Obstacle::mass).distinct().count() == 1
                        && world.movables().stream().allMatch(problem.costs()::isUniform);
        // With the same mass for all, and no payload to heed, work counts pushes.
        for (Obstacle movable : optimal && !alike ? world.movables() : List.<Obstacle>of()) {
            boolean stays =
                    movable.isStuck() || movable.mass() > problem.robot().payload();
            world = world.with(movable.toBuilder()
                    .stuck(stays)
                    .mass(
                            problem.robot().chain().orElse(1) > 1
                                    ? movable.mass()
                                    : Math.min(1, problem.robot().payload()))
                    .build());
        }
        Problem counted = problem.toBuilder()
                .world(world)
                .prices(Prices.perMetre(0).withWork(1))
                .build();
        TileStage stage = new TileStage(
                attempt, TileTranslation.of(counted, attempt.meter()).orElseThrow(), optimal);
        stage.mayTryChains = false;
        return stage.task().map(any -> stage.offered);
    }

    /** Offers the pushes of an attempt's latest plan, which keeps to the tiles, in an order with shorter walks. */
    public static Task<Boolean> reorder(Attempt attempt) {
        TileTranslation tiles =
                TileTranslation.of(attempt.problem(), attempt.meter()).orElseThrow();
        TileStage stage = new TileStage(attempt, tiles, false);
        TileProblem problem = new TileGoals(tiles).toProblem();
        PushList pushes = tiles.pushesOf(attempt.latest().orElseThrow());
        return Reordering.of(problem, pushes, REORDERING, attempt.meter())
                .then(route -> route.isPresent() ? stage.offer(tiles.floor(), route.get()) : Task.done(false));
    }

    /** Whether a problem has tiles that honour its settings, that the robot can get onto, and that are not too many. */
    public static boolean serves(Problem problem, Meter meter) {
        return TileTranslation.of(problem, meter)
                .filter(tiles -> tiles.isJoined() && TargetDistances.fit(new TileGoals(tiles).toProblem(), meter))
                .isPresent();
    }

    /** Refuses, by name, a problem for which there is no stage. */
    public static void refuse(String planner, Problem problem) {
        Optional<String> setting = TileTranslation.unserved(problem);
        if (setting.isPresent()) {
            throw new UnsupportedProblemException(planner + " plans on tiles, but this problem has " + setting.get());
        }
        if (problem.robot().step().isEmpty() && TileTranslation.frameOf(problem) == null) {
            throw new UnsupportedProblemException(planner + " plans on tiles, but this problem has no step, and its"
                    + " walls and movables lie on no tiles that suit its robot");
        }
    }

    /**
     * The steps to the tile nearest to the goal that can be reached, or that is found before the budget ends. There are
     * none if that is the robot's own, or the problem has targets alone. It is empty if there is no stage for the
     * problem. The caller validates the steps.
     */
    public static Optional<List<Step>> nearest(Problem problem, Meter meter) {
        // What has been found must be written out even when the budget has ended.
        Meter unlimited = Budget.unlimited().start();
        TileTranslation tiles = TileTranslation.of(problem, unlimited).orElse(null);
        if (tiles == null || !tiles.isJoined()) {
            return Optional.empty();
        }
        TileRoute route = problem.hasGoal() ? NearestTile.route(tiles, meter) : new TileRoute();
        if (route.size() == 0 || Thread.currentThread().isInterrupted()) {
            return Optional.of(List.of());
        }
        return new TileSteps(tiles, tiles.floor(), route, false, unlimited).run();
    }

    private Task<?> task() {
        Events.stage(meter, "tiles");
        if (tiles.isInferred()) {
            return search();
        }
        // With a step there is no other stage, so the ones that join in do so here.
        Task<Boolean> proofs = () -> ProofStage.of(attempt);
        Task<Boolean> fromOverlap = this::fromOverlap;
        return new Scheduler(meter, () -> over || attempt.isUnreachable())
                .add(1, 0, search().map(any -> over = offered))
                .add(1, ProofStage.DELAY, proofs)
                .add(1, ProofStage.DELAY, fromOverlap);
    }

    /** The usual search steps out of an overlap at once, which may lose the only plan. */
    private Task<Boolean> fromOverlap() {
        TileFloor floor = offered ? null : tiles.fromOverlap().orElse(null);
        if (floor == null) {
            return Task.done(false);
        }
        TileProblem problem = new TileGoals(tiles).toProblem().on(floor);
        if (!TargetDistances.fit(problem, meter)) {
            return Task.done(false);
        }
        return OneWaySearch.of(problem, meter)
                .then(route -> route.isEmpty()
                        ? Task.done(false)
                        : offer(floor, route.get()).map(any -> over = offered));
    }

    private Task<?> search() {
        if (!tiles.isJoined()) {
            return noted(
                    "no step takes the robot from its start to a tile where it overlaps nothing and keeps its clearance");
        }
        TileProblem problem = new TileGoals(tiles).toProblem();
        if (!TargetDistances.fit(problem, meter)) {
            return noted("there are too many targets for a floor of so many tiles");
        }
        TileSearch search = new TileSearch(problem, optimal, meter, route -> offer(tiles.floor(), route));
        if (!problem.targets().isEmpty()) {
            search.ifNotLinear(
                    notLinear.map(found -> attempt.latest().filter(any -> found).map(tiles::pushesOf)));
        }
        return search.task().then(end -> {
            if (search.hasRoute()) {
                return Task.done(true);
            }
            return end == SearchEnd.EXHAUSTED && !search.isCutOff() && mayChain()
                    ? withAChain(problem)
                    : conclude(search, end, problem);
        });
    }

    private Task<Boolean> noted(String fact) {
        // Other stages have more to say of a robot that need not keep to the tiles.
        if (!tiles.isInferred() || attempt.diagnosis().isEmpty()) {
            attempt.diagnosis().note(fact);
        }
        return Task.done(true);
    }

    private Task<Boolean> offer(TileFloor floor, TileRoute route) {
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
    private Task<Boolean> withAChain(TileProblem single) {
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
        return Scheduler.atMost(isTrip ? TRYING_A_CHAIN : Long.MAX_VALUE, meter, search.task(), SearchEnd.GAVE_UP)
                .then(end -> {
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
            return noted("on tiles, " + search.obstacle(this::nameOf) + ", but " + doubt.get());
        }
        return reason(search, problem).map(why -> {
            attempt.noteUnreachable(why);
            return true;
        });
    }

    private Task<String> reason(TileSearch search, TileProblem problem) {
        int[] goals = problem.goals();
        if (!search.isCutOff() || goals == null) {
            return Proofs.of(tiles.problem(), meter)
                    .atSight()
                    .map(plain -> plain.orElseGet(() -> search.obstacle(this::nameOf) + holdless(problem.floor())));
        }
        return ImmovablesInTheWay.of(problem.floor(), goals, meter).map(bodies -> {
            Diagnosis causes = new Diagnosis();
            causes.note(search.obstacle());
            for (int body : bodies.toArray()) {
                Obstacle object = tiles.problem().world().movables().get(body);
                causes.note(
                        nameOf(body),
                        Immovables.whyNotBy(tiles.problem(), object).orElse("the goal is to be near it"));
            }
            return causes.toString();
        });
    }

    private String nameOf(int body) {
        return '"' + tiles.problem().world().movables().get(body).id() + '"';
    }

    /** The commonest cause in a game: a character and crates that are smaller than their tiles never come in reach. */
    private String holdless(TileFloor floor) {
        for (int body = 0; body < floor.bodies(); body++) {
            int stances = 0;
            for (int d = 0; d < TileLattice.AXES && stances == 0; d++) {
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
