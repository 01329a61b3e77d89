package dev.namo.planners.keyhole;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.ActionSpace;
import dev.namo.api.Contact;
import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.geometry.path.Access;
import dev.namo.planners.Planners;
import dev.namo.planners.Scenes;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Keyhole;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.ManipSearch;
import dev.namo.planners.search.Manipulation;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.OpensKeyhole;
import dev.namo.planners.search.RelaxedSearch;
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
    private static final Problem TWO_DOORS = Scenes.in(World.builder()
                    .bounds(0, 0, 8, 9)
                    .fixed(Shape.box(3.9, 0, 4.1, 0.6))
                    .fixed(Shape.box(3.9, 1.8, 4.1, 7.2))
                    .fixed(Shape.box(3.9, 8.4, 4.1, 9))
                    .movable("safe", Shape.box(3.6, 0.8, 4.4, 1.6), 100)
                    .movable("stool", Shape.box(3.6, 7.4, 4.4, 8.2), 4))
            .to(7, 1);

    static Stream<Planner> planners() {
        return Stream.of(Planners.keyholeGraph(), Planners.selectConnect(), Planners.auto());
    }

    @Test
    void theEffortWeightTradesDistanceAgainstMass() {
        assertThat(Scenes.solve(Planners.selectConnect(), TWO_DOORS).movedObjects())
                .containsExactly("stool");
        assertThat(Scenes.solve(Planners.selectConnect().withEffortWeight(0.01), TWO_DOORS)
                        .movedObjects())
                .containsExactly("safe");
        assertThat(Scenes.solve(Planners.keyholeGraph(), TWO_DOORS).movedObjects())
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
                                Planners.keyholeGraph(),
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
        KeyholeGraph graph = KeyholeGraph.of(TWO_DOORS);
        KeyholeGraph.Space left = graph.componentAt(TWO_DOORS.start()).orElseThrow();
        KeyholeGraph.Space right = graph.componentAt(Pose.of(7, 1)).orElseThrow();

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
        List<Manipulation> offers = new ArrayList<>();
        Attempt.run("test", Scenes.door().to(7, 4), Scenes.BUDGET, attempt -> {
            MoveTree tree = new MoveTree(attempt, Level.of(attempt.problem(), 0));
            Access access = tree.visit(tree.root());
            Keyhole keyhole = new RelaxedSearch(tree.workspace(), access, tree.goal(), movable -> 1)
                    .anyRoute()
                    .flatMap(RelaxedSearch.Route::keyhole)
                    .orElseThrow();
            ManipSearch search =
                    new ManipSearch(tree, tree.root(), 0, new OpensKeyhole(tree.workspace(), keyhole, access));
            IntStream.range(0, 5)
                    .forEach(i -> offers.add(search.next().orElseThrow().manipulation()));
            Manipulation least = ManipSearch.all(tree, tree.root(), 0).stream()
                    .filter(move -> tree.goal()
                            .reachedBy(tree.visit(tree.root().then(move)))
                            .isPresent())
                    .findFirst()
                    .orElseThrow();
            assertThat(offers.get(0).cost()).isCloseTo(least.cost(), within(1e-3));
        });

        assertThat(offers).hasSize(5).isSortedAccordingTo(Comparator.comparingDouble(move -> (float) move.cost()));
        assertThat(offers).extracting(Manipulation::placement).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("planners")
    void anActionSpaceFromOutsideTheLibraryWorks(Planner planner) {
        World.Builder world =
                Scenes.rooms(1.2).movable("door", Shape.box(-0.02, 0.03, 0.02, 1.15), Pose.of(4, 1.92), 15);

        Pose opened = Scenes.solve(
                        planner, Scenes.in(world).actions(new Hinge()).to(7, 4))
                .finalWorld()
                .movable("door")
                .pose();

        assertThat(opened.distanceTo(Pose.of(4, 1.92))).isLessThan(1e-9);
        assertThat(opened.heading()).isBetween(-Math.PI / 2, -0.5);
    }

    /** A door that turns about its origin, one way only. */
    private static final class Hinge implements ActionSpace {
        @Override
        public Contact contact() {
            return Contact.GRASP;
        }

        @Override
        public List<Hold> holds(Robot robot, Obstacle obstacle, double step) {
            return List.of(Hold.of(Pose.of(-0.37, 0.6), Point.of(-0.02, 0.6)));
        }

        @Override
        public List<Motion> motions(Robot robot, Obstacle obstacle, Hold hold, double step) {
            return Stream.of(-0.1, 0.1)
                    .map(turn -> Motion.rigid(
                            obstacle,
                            hold,
                            hold.robot().toLocal(Pose.of(0, 0, turn).toWorld(hold.robot()))))
                    .toList();
        }

        @Override
        public boolean allows(Obstacle obstacle, Pose pose) {
            return pose.heading() <= 0;
        }
    }
}
