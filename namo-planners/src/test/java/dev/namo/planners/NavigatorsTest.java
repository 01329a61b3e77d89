package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Obstacle;
import dev.namo.api.Planner;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the library's planners that bring a robot to its goal promise beyond the contract. */
class NavigatorsTest {
    private static final Problem PUSH =
            Scenes.door().actions(ActionSpaces.straightPush()).to(7, 4);

    static Stream<Planner> navigators() {
        return Stream.of("auto", "select-connect", "keyhole-graph", "breadth-first", "random-tree")
                .map(Planners::named);
    }

    @ParameterizedTest
    @MethodSource("navigators")
    void movesWhatIsInTheDoorOrOnTheGoalAndNothingElse(Planner planner) {
        World tucked = PUSH.world()
                .with(Obstacle.builder("table", Shape.box(1, 3.6, 2.4, 4.4)).build())
                .with(Obstacle.builder("chair", Shape.box(1.4, 3.3, 1.9, 3.8)).build());
        Problem covered = PUSH.toBuilder()
                .world(PUSH.world().move("crate", Pose.of(6, 2.5)))
                .to(6, 2.5);

        assertThat(Scenes.solve(planner, PUSH.toBuilder().world(tucked).build()).movedObjects())
                .containsExactly("crate");
        assertThat(Scenes.solve(planner, covered).movedObjects()).containsExactly("crate");
        assertThat(Scenes.solve(planner, PUSH.toBuilder().to(1.01, 1)).steps()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("navigators")
    void provesThatWallsCutTheGoalOff(Planner planner) {
        assertThat(planner.plan(Scenes.in(Scenes.rooms(0.55)).to(7, 4), Scenes.BUDGET)
                        .status())
                .isEqualTo(Status.UNREACHABLE);
    }
}
