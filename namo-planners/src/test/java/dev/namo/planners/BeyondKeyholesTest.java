package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.ActionSpace;
import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.planners.auto.AutoSearch;
import dev.namo.planners.fallback.BranchSearch;
import dev.namo.planners.keyhole.BreadthFirst;
import dev.namo.planners.proof.Proofs;
import dev.namo.planners.randomtree.RandomTree;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.Stage;
import dev.namo.planners.search.Switches;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class BeyondKeyholesTest {
    private static final Robot DISC = Robot.disc(0.4).withReach(0.25);

    static Stream<Planner> planners() {
        return Stream.of(Planners.auto(), new RandomTree());
    }

    private static Problem sliding(Problem problem) {
        return problem.toBuilder().actions(ActionSpaces.slide()).build();
    }

    /** The same problem turned by 30°, so that nothing is upright, for a disc. */
    private static Problem turned(Problem problem) {
        Pose frame = Pose.of(0, 0, Math.PI / 6);
        World world = problem.world();
        Shape outside = Shape.box(
                        -1, -1, world.bounds().maxX() + 1, world.bounds().maxY() + 1)
                .withHoles(List.of(Shape.box(world.bounds())))
                .at(frame);
        World.Builder turned = World.builder().bounds(outside.bounds()).fixed("outside", outside);
        world.fixed()
                .obstacles()
                .forEach(wall -> turned.fixed(wall.id(), wall.shape().at(frame)));
        world.movables().forEach(movable -> turned.movable(movable.at(frame.toWorld(movable.pose()))));
        Point goal = frame.toWorld(problem.goal().orElseThrow().position());
        return problem.toBuilder()
                .world(turned.build())
                .robot(DISC)
                .from(frame.toWorld(problem.start()))
                .to(goal.x(), goal.y());
    }

    @ParameterizedTest
    @MethodSource("planners")
    void theLockIsMovedTwice(Planner planner) {
        Plan plan = Scenes.solve(planner, Puzzles.LOCK);

        assertThat(plan.movedObjects()).containsExactly("a");
        assertThat(plan.manipulations()).isBetween(2, 4);
    }

    @ParameterizedTest
    @MethodSource("planners")
    void furnitureThatBlocksFurnitureGoesFirst(Planner planner) {
        assertThat(Scenes.solve(planner, sliding(Puzzles.LP2)).movedObjects()).containsExactly("b", "a");
        assertThat(Scenes.solve(planner, sliding(Puzzles.LP4)).movedObjects())
                .hasSize(4)
                .endsWith("a");
        assertThat(Scenes.solve(planner, sliding(Puzzles.HEMMED_IN)).movedObjects())
                .hasSizeBetween(2, 4)
                .contains("a")
                .first()
                .isNotEqualTo("a");
    }

    @ParameterizedTest
    @MethodSource("planners")
    void chensPuzzleIsSolvedWithoutTheCouch(Planner planner) {
        assertThat(Scenes.solve(planner, Puzzles.CHEN).movedObjects()).containsExactly("t");
    }

    @Test
    void theFallbackAloneSolveLp2AndLp4AtAnyAngle() {
        Planner fallback = (problem, budget) -> new Attempt(
                        "fallback",
                        problem,
                        budget,
                        attempt -> BranchSearch.of(Level.flat(problem, 1).tree(attempt, 0), 1))
                .finish();

        for (Problem problem : List.of(Puzzles.LP2, Puzzles.LP4, turned(Puzzles.LP2), turned(Puzzles.LP4))) {
            assertThat(Scenes.solve(fallback, sliding(problem)).movedObjects())
                    .hasSize(problem.world().movables().size());
        }
    }

    @ParameterizedTest
    @MethodSource("planners")
    void theGridServesWhatIsNotUpright(Planner planner) {
        assertThat(Scenes.solve(planner, turned(Puzzles.LOCK)).manipulations()).isGreaterThan(1);
        assertThat(Scenes.solve(planner, turned(Puzzles.LP2)).movedObjects()).contains("a", "b");
    }

    @Test
    void slidesStopInTheRowsOfATurnedRoom() {
        // Box g must go up a whole row before the robot can get at c.
        Problem problem = turned(Scenes.drawn("""
                ....e..G
                ggc.bb..
                a.#.....
                .######.
                .d#.fff.
                S.....#.
                """));
        Switches onlySlides =
                new Switches(Set.of(Stage.IMPROVER), Set.of(Stage.Part.KEYHOLE_EDGES, Stage.Part.RANDOM_EDGES));

        Outcome outcome = new AutoSearch(onlySlides, false).plan(problem, Budget.ofExpansions(40_000));

        assertThat(outcome.orElseThrow().movedObjects()).contains("g");
    }

    @ParameterizedTest
    @EnumSource
    void theTreeHeedsTheActionSpaceAndTheDrive(Drive drive) {
        for (ActionSpace actions :
                List.of(ActionSpaces.grasp(), ActionSpaces.push(), ActionSpaces.drag(), ActionSpaces.humanoid())) {
            Problem problem = Scenes.door()
                    .robot(Scenes.ROBOT.withDrive(drive))
                    .actions(actions)
                    .to(7, 4);
            assertThat(Scenes.solve(
                                    new RandomTree(),
                                    turned(problem).toBuilder()
                                            .robot(problem.robot())
                                            .build())
                            .movedObjects())
                    .containsExactly("crate");
        }
    }

    @ParameterizedTest
    @MethodSource("planners")
    void aBoxGoesIntoASlotThatFitsItExactly(Planner planner) {
        // The corridor and the slot are as wide as the box, which leaves the robot just its own width.
        World world = World.builder()
                .bounds(0, 0, 6, 3)
                .fixed(Shape.box(0, 0, 6, 1))
                .fixed(Shape.box(0, 2, 3.37, 3))
                .fixed(Shape.box(4.37, 2, 6, 3))
                .movable("box", Shape.box(2, 1, 3, 2), 10)
                .build();
        Problem problem = Problem.in(world)
                .robot(Robot.polygon(Shape.rectangle(1.2, 0.5)))
                .actions(ActionSpaces.slide())
                .from(0.7, 1.5)
                .to(5.3, 1.5);

        Pose left = Scenes.solve(planner, problem).finalWorld().movable("box").pose();

        assertThat(left.x()).isCloseTo(3.87, within(1e-6));
        assertThat(left.y()).isGreaterThan(2 - 1e-6);
    }

    @Test
    void uniformSamplingSolvesTheLockAndTheSeedDecidesHow() {
        Planner uniform = new RandomTree().withUniformSampling().withMovesPerExpansion(5);
        Function<Long, Outcome> seeded =
                seed -> uniform.plan(Puzzles.LP2.toBuilder().seed(seed).build(), Scenes.BUDGET);

        assertThat(Scenes.solve(uniform, Puzzles.LOCK).movedObjects()).containsExactly("a");
        assertThat(seeded.apply(1L).orElseThrow()).isEqualTo(seeded.apply(1L).orElseThrow());
        assertThat(seeded.apply(1L).stats().expansions())
                .isNotEqualTo(seeded.apply(2L).stats().expansions());
    }

    @Test
    void theLeastWorkIsFoundAtOnceAndImprovingNeverLosesIt() {
        // The lightest piece must be carried much farther than the one in the other door.
        Problem problem = Scenes.drawn("""
                ........#......
                S.....aaaaa....
                ........#......
                ........#......
                ........b.....G
                ........#......
                """);
        World world = problem.world();
        Problem weighed = problem.toBuilder()
                .robot(DISC)
                .world(world.with(world.movable("a").toBuilder().mass(9).build()))
                .build();

        Plan better = Planners.auto()
                .improving()
                .plan(weighed, Budget.ofExpansions(150_000))
                .orElseThrow();

        Plan first = Scenes.solve(Planners.auto(), weighed);

        assertThat(first.movedObjects()).containsExactly("b");
        assertThat(better.work()).isLessThanOrEqualTo(first.work());
        assertThat(better.movedObjects()).containsExactly("b");
    }

    @Test
    void aFailureSaysWhatWasInTheWayAndWhatStoppedIt() {
        Problem pushing = Puzzles.LP2.toBuilder()
                .world(Puzzles.LP2.world().without("b"))
                .actions(ActionSpaces.straightPush())
                .build();
        World tucked = Puzzles.LP2.world().move("b", Pose.of(3, 2));

        assertThat(Planners.auto().plan(pushing, Budget.ofExpansions(100_000)))
                .asString()
                .contains("\"a\" is in the way, but", "(blocked by \"fixed[");
        assertThat(Planners.auto().plan(Puzzles.LP2.toBuilder().world(tucked).build(), Budget.ofExpansions(100_000)))
                .asString()
                .contains("since it overlaps");
    }

    @Property(tries = 120, seed = "31")
    void whateverTheOracleSolvesIsSolvedAndNeverCalledUnreachable(@ForAll long seed) {
        Problem problem = Puzzles.random(seed);
        Outcome oracle = new BreadthFirst().plan(problem, Budget.ofExpansions(60_000));
        Statistics.collect(oracle.isSolved() ? Math.min(2, oracle.orElseThrow().manipulations()) : -1);
        Statistics.coverage(cases -> cases.check(2).count(count -> count >= 3));

        if (oracle.isSolved()) {
            planners().forEach(planner -> assertThat(
                            planner.plan(problem, Budget.ofExpansions(400_000)).status())
                    .isEqualTo(Status.SOLVED));
            assertThat(Proofs.of(problem, Budget.unlimited().start()).all().run())
                    .isEmpty();
        }
    }

    @Property(tries = 300, seed = "32")
    void aWalkThatTheGridFindsIsNeverProvedImpossible(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        World.Builder posts = World.builder().bounds(0, 0, 5, 3);
        for (int i = 0; i < 9; i++) {
            posts.fixed(Shape.rectangle(random.nextDouble(0.01, 0.8), 0.1)
                    .at(Pose.of(random.nextDouble(1.4, 5), random.nextDouble(3), random.nextDouble(Math.PI))));
        }
        Problem problem = Scenes.in(posts)
                .from(0.5, 1.5)
                .tolerance(random.nextDouble(0.3))
                .to(4.5, 1.5);

        boolean proved =
                Proofs.of(problem, Budget.unlimited().start()).all().run().isPresent();
        boolean walked = IntStream.range(0, 3)
                .anyMatch(level -> new Attempt("walk", problem, Scenes.BUDGET, attempt -> {
                            MoveTree<FreeFloor> tree = Level.of(problem, level).tree(attempt, 0);
                            return tree.finish(tree.root());
                        })
                        .finish()
                        .isSolved());

        assertThat(proved && walked).isFalse();
        Statistics.collect(proved ? "proved" : walked ? "walked" : "neither");
        Statistics.coverage(cases -> {
            cases.check("proved").percentage(share -> share > 15);
            cases.check("walked").percentage(share -> share > 15);
            cases.check("neither").percentage(share -> share < 3);
        });
    }
}
