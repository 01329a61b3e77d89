package dev.namo.planners.tiles.internal;

import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.search.Task;
import dev.namo.planners.portfolio.Portfolio;
import dev.namo.planners.portfolio.ProofStage;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Events;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.PushList;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.improve.Reordering;
import dev.namo.planners.tiles.search.OneWaySearch;
import dev.namo.planners.tiles.translation.SearchArea;
import dev.namo.planners.tiles.translation.TileGoals;
import dev.namo.planners.tiles.translation.TileOutline;
import dev.namo.planners.tiles.translation.TileTranslation;
import java.util.Optional;
import java.util.function.Function;

/** The tile search as a stage of a planner. It offers plans to an attempt, and notes there why there is none. */
public final class TileStage {

    /** The expansions for reordering another planner's pushes. More give shorter walks on large floors, later. */
    private static final int REORDERING = 10_000;

    private TileStage() {}

    /**
     * The stage for an attempt. It ends at once if the problem has no tiles,
     * or a setting that they cannot honour. With a step nothing else can serve it then, and {@link #refuse} says why.
     *
     * @param optimal whether it goes on until no plan on the tiles is cheaper
     */
    public static Task<?> of(Attempt attempt, boolean optimal) {
        Effort effort = Effort.of(optimal);
        return search(attempt, attempt.problem(), effort, tiles -> new AreaSearch(attempt, tiles, effort));
    }

    /**
     * The same for targets, where a plan with fewer pushes is the cheaper, and one object moves at a time unless the
     * robot has a chain.
     */
    public static Task<?> byPushes(Attempt attempt, boolean optimal) {
        Problem problem = attempt.problem();
        Problem counted = problem.toBuilder()
                .world(optimal ? withEqualMasses(problem) : problem.world())
                .prices(Prices.perMetre(0).withWork(1))
                .build();
        Effort effort = Effort.of(optimal);
        return search(attempt, counted, effort, tiles -> new AreaSearch(attempt, tiles, effort).withoutOpenChains());
    }

    /** The world in which work counts pushes. In a chain the masses add up against the payload, so there they stay. */
    private static World withEqualMasses(Problem problem) {
        World world = problem.world();
        if (world.movables().stream().mapToDouble(Obstacle::mass).distinct().count() == 1
                && world.movables().stream().allMatch(problem.costs()::isUniform)) {
            return world;
        }
        Robot robot = problem.robot();
        for (Obstacle movable : problem.world().movables()) {
            boolean stays = movable.isStuck() || movable.mass() > robot.payload();
            double mass = robot.chain().orElse(1) > 1 ? movable.mass() : Math.min(1, robot.payload());
            world = world.with(movable.toBuilder().stuck(stays).mass(mass).build());
        }
        return world;
    }

    /** Improves on an attempt's latest plan, which keeps to the tiles, as the tile planner would on its own. */
    public static Task<?> improve(Attempt attempt, boolean optimal) {
        TileTranslation tiles =
                TileTranslation.of(attempt.problem(), attempt.meter()).orElseThrow();
        return new AreaSearch(attempt, tiles, Effort.of(optimal))
                .improve(attempt.latest().orElseThrow(), attempt.meter().expansions());
    }

    /** Only shortens that plan's walks, so that it keeps its pushes. */
    public static Task<?> reorder(Attempt attempt) {
        TileTranslation tiles =
                TileTranslation.of(attempt.problem(), attempt.meter()).orElseThrow();
        AreaSearch stage = new AreaSearch(attempt, tiles, Effort.BRIEF);
        TileProblem problem = new TileGoals(tiles).toProblem();
        PushList pushes = tiles.pushesOf(attempt.latest().orElseThrow());
        return Reordering.of(problem, pushes, REORDERING, attempt.meter())
                .thenDo(route -> route.isPresent() ? stage.offer(tiles.floor(), route.get()) : Task.nothing());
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

    private static Task<?> search(
            Attempt attempt, Problem problem, Effort effort, Function<TileTranslation, AreaSearch> searches) {
        Meter meter = attempt.meter();
        if (problem.robot().step().isEmpty()) {
            AreaSearch search = TileTranslation.of(problem, meter).map(searches).orElse(null);
            if (search == null) {
                return Task.nothing();
            }
            Events.stage(meter, "tiles");
            return search.task();
        }
        if (TileTranslation.unserved(problem).isPresent()) {
            return Task.nothing();
        }
        Events.stage(meter, "tiles");
        // With a step there is no other stage, so the ones that join in do so here.
        return new Portfolio(attempt)
                .add(1, 0, new GrowingAreas(attempt, problem, effort, searches).task())
                .add(1, ProofStage.DELAY, ProofStage.of(attempt))
                .add(1, ProofStage.DELAY, Task.later(() -> fromOverlap(attempt, problem)))
                .run();
    }

    /** The usual search steps out of an overlap at once, which may lose the only plan. */
    private static Task<?> fromOverlap(Attempt attempt, Problem problem) {
        Meter meter = attempt.meter();
        if (attempt.best().isPresent() || !new Collider(problem, TileOutline.TOUCHING, meter).robotStartsInAnything()) {
            return Task.nothing();
        }
        TileTranslation tiles = TileTranslation.of(problem, meter)
                .or(() -> TileTranslation.of(problem, SearchArea.around(problem), meter))
                .orElseThrow();
        TileFloor floor = tiles.fromOverlap().orElse(null);
        if (floor == null) {
            return Task.nothing();
        }
        TileProblem leaving = new TileGoals(tiles).toProblem().on(floor);
        if (!TargetDistances.fit(leaving, meter)) {
            return Task.nothing();
        }
        AreaSearch search = new AreaSearch(attempt, tiles, Effort.BRIEF);
        return OneWaySearch.of(leaving, meter)
                .thenDo(route -> route.isEmpty() ? Task.nothing() : search.offer(floor, route.get()));
    }
}
