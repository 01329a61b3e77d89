package dev.namo.planners.keyhole;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.Route;
import dev.namo.geometry.search.Task;
import dev.namo.planners.Planners;
import dev.namo.planners.Scenes;
import dev.namo.planners.keyhole.internal.FirstKeyhole;
import dev.namo.planners.keyhole.internal.OpensKeyhole;
import dev.namo.planners.manipulation.ManipSearch;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.MoveTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KeyholePlannersTest {
    /** A heavy safe in the near door, and a light stool in the far one. */
    static final Problem TWO_DOORS = Scenes.in(World.builder()
                    .bounds(0, 0, 8, 9)
                    .fixed(Shape.box(3.9, 0, 4.1, 0.6))
                    .fixed(Shape.box(3.9, 1.8, 4.1, 7.2))
                    .fixed(Shape.box(3.9, 8.4, 4.1, 9))
                    .movable("safe", Shape.box(3.6, 0.8, 4.4, 1.6), 100)
                    .movable("stool", Shape.box(3.6, 7.4, 4.4, 8.2), 4))
            .to(7, 1);

    static Stream<Planner> planners() {
        return Stream.of(new KeyholeGraphPlanner(), new SelectConnect(), Planners.auto());
    }

    @Test
    void theEffortWeightTradesDistanceAgainstMass() {
        assertThat(Scenes.solve(new SelectConnect(), TWO_DOORS).movedObjects()).containsExactly("stool");
        assertThat(Scenes.solve(new SelectConnect().withEffortWeight(0.01), TWO_DOORS)
                        .movedObjects())
                .containsExactly("safe");
        assertThat(Scenes.solve(new KeyholeGraphPlanner(), TWO_DOORS).movedObjects())
                .containsExactly("stool");
    }

    @Test
    void theLeastWorkIsNotAlwaysWithTheLightestObject() {
        World world = TWO_DOORS
                .world()
                .with(Obstacle.builder("safe", Shape.box(3.6, 1.15, 4.4, 1.75))
                        .mass(8)
                        .build())
                .with(Obstacle.builder("stool", Shape.box(2.5, 7.25, 5.5, 8.35))
                        .mass(7)
                        .build());

        assertThat(Scenes.solve(
                                new KeyholeGraphPlanner(),
                                TWO_DOORS.toBuilder().world(world).build())
                        .movedObjects())
                .containsExactly("safe");
    }

    @ParameterizedTest
    @MethodSource("planners")
    void aDetourIsBetterThanMovingAnything(Planner planner) {
        Problem open =
                TWO_DOORS.toBuilder().world(TWO_DOORS.world().without("stool")).build();

        assertThat(Scenes.solve(planner, open).manipulations()).isZero();
    }

    @Test
    void theGraphHasTheComponentsAndWhatStandsBetweenThem() {
        KeyholeGraph graph = KeyholeGraph.of(TWO_DOORS, Scenes.BUDGET);
        Component left = graph.componentAt(TWO_DOORS.start()).orElseThrow();
        Component right = graph.componentAt(Pose.of(7, 1)).orElseThrow();

        assertThat(graph.components()).containsExactly(left, right);
        assertThat(graph.edgesOf(right))
                .extracting(edge -> edge.obstacle().id())
                .containsExactly("safe", "stool");
        assertThat(graph.componentAt(left.sample())).contains(left);
        assertThat(left.area()).isCloseTo(3.3 * 8.4, within(1.5));
        assertThat(graph.componentAt(Pose.of(4, 1.2))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("planners")
    void aPlacementThatSpoilsALaterKeyholeIsTakenBack(Planner planner) {
        // Pushed just far enough to let the robot by, a stands where b must go.
        Problem problem = Scenes.drawn("""
                Saa.....
                ##.#b###
                ##.#b.G#
                ##...###
                """);

        Plan plan = Scenes.solve(
                planner,
                problem.toBuilder()
                        .robot(Robot.disc(0.4).withReach(0.25))
                        .actions(ActionSpaces.straightPush())
                        .build());

        assertThat(plan.movedObjects()).containsExactly("a", "b");
        assertThat(plan.finalWorld().movable("a").pose().x()).isGreaterThan(5);
    }

    @Test
    void manipSearchOffersDifferentPlacementsInTheOrderOfTheirWork() {
        Problem problem = Scenes.door().to(7, 4);
        List<ManipSearch.Result> offers = new ArrayList<>();
        new Attempt("test", problem, Scenes.BUDGET, attempt -> {
                    MoveTree<FreeFloor> tree = Level.of(problem, 0).tree(attempt, 0);
                    FreeFloor floor = tree.floor();
                    Route route = FirstKeyhole.alone(floor, problem.start(), movable -> 1, List.of(), null)
                            .run()
                            .orElseThrow();
                    ManipSearch search = new ManipSearch(
                            floor,
                            0,
                            problem.start(),
                            OpensKeyhole.of(floor, problem.start(), route, 0, floor.goal()),
                            tree.step());
                    IntStream.range(0, 5)
                            .forEach(i -> offers.add(search.next(Long.MAX_VALUE, Double.POSITIVE_INFINITY)
                                    .run()
                                    .orElseThrow()));

                    double least = Scenes.motions(tree, tree.root(), 0).stream()
                            .map(motion -> tree.root().then(motion.moves()))
                            .filter(branch ->
                                    tree.goTo(branch).reach(branch.robot()).containsGoal())
                            .findFirst()
                            .orElseThrow()
                            .cost();
                    assertThat(offers.get(0).cost()).isLessThan(least + 0.01);
                    return Task.done(true);
                })
                .finish();

        assertThat(offers).hasSize(5).isSortedAccordingTo(Comparator.comparingLong(offer -> Math.round(offer.cost())));
        assertThat(offers).extracting(ManipSearch.Result::placement).doesNotHaveDuplicates();
    }
}
