package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Planner;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every planner of the library promises. */
class PlannerContractTest {
    private static final Problem PUSH =
            Scenes.door().actions(ActionSpaces.straightPush()).to(7, 4);

    private static final List<String> REARRANGERS = List.of("lplan", "elplan", "push-search");

    static Stream<Planner> planners() {
        return Planners.names().stream().map(Planners::named);
    }

    static Stream<Planner> navigators() {
        return planners().filter(planner -> !REARRANGERS.contains(planner.toString()));
    }

    /** A problem of the kind that a planner serves. */
    private static Problem servedBy(Planner planner) {
        return REARRANGERS.contains(planner.toString())
                ? PUSH.toBuilder().target("crate", Goal.at(6, 2.5)).build()
                : PUSH;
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

    @ParameterizedTest
    @MethodSource("planners")
    void stopsWithItsBudget(Planner planner) {
        assertThat(planner.plan(servedBy(planner), Budget.ofExpansions(2)).status())
                .isEqualTo(Status.TIMEOUT);
        assertThat(planner.plan(servedBy(planner), Budget.of(Duration.ZERO)).status())
                .isEqualTo(Status.TIMEOUT);
        for (int checks = 0; checks < 4; checks++) {
            AtomicInteger left = new AtomicInteger(checks);
            Budget cancelled = Budget.unlimited().cancelledWhen(() -> left.getAndDecrement() <= 0);
            assertThat(planner.plan(servedBy(planner), cancelled).status()).isEqualTo(Status.CANCELLED);
        }
    }

    @ParameterizedTest
    @MethodSource("planners")
    void refusesAStartInsideSomething(Planner planner) {
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        planner.plan(servedBy(planner).toBuilder().from(4, 1).build(), Scenes.BUDGET))
                .withMessageContaining("\"south wall\"");
    }

    @Test
    void anUnknownNameIsRefusedWithTheKnownOnes() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Planners.named("fast"))
                .withMessageContaining("auto, select-connect");
    }
}
