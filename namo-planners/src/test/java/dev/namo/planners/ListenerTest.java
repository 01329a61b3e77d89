package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.SearchEvent;
import dev.namo.api.SearchEvent.KeyholeChosen;
import dev.namo.api.SearchEvent.KeyholeFailed;
import dev.namo.api.SearchEvent.KeyholeOpened;
import dev.namo.api.SearchEvent.LevelStarted;
import dev.namo.api.SearchEvent.PlanFound;
import dev.namo.api.SearchEvent.StageStarted;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.geometry.action.ActionSpaces;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListenerTest {
    private static final Problem DOOR =
            Scenes.door().actions(ActionSpaces.straightPush()).to(7, 4);

    private final List<SearchEvent> events = new ArrayList<>();
    private final Budget heard = Scenes.BUDGET.withListener(events::add);

    @ParameterizedTest
    @MethodSource("dev.namo.planners.MatrixTest#planners")
    void everyPlannerReportsItsLevelsAndItsPlan(Planner planner) {
        Problem problem = List.of("lplan", "elplan", "push-search").contains(planner.name())
                ? DOOR.toBuilder().target("crate", Goal.at(6, 2.5)).build()
                : DOOR;
        Plan plan = planner.plan(problem, heard).orElseThrow();

        assertThat(events).contains(new PlanFound(plan)).first().isInstanceOf(LevelStarted.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "keyhole-graph", "select-connect"})
    void aKeyholeIsChosenAndThenOpenedWithItsPlacement(String planner) {
        Plan plan = Planners.named(planner).plan(DOOR, heard).orElseThrow();

        assertThat(events)
                .containsSequence(
                        new KeyholeChosen(0, DOOR.world().movable("crate")),
                        new KeyholeOpened(0, plan.finalWorld().movable("crate")),
                        new PlanFound(plan));
    }

    @Test
    void autoReportsTheKeyholeThatFailsAndTheStagesThatFollow() {
        Problem locked = Scenes.in(Scenes.rooms(1.2)
                        .movable("bar", Shape.box(3.7, 0, 3.9, 5), 10)
                        .movable("stool", Shape.rectangle(0.3, 0.3), Pose.of(7, 1), 1))
                .actions(ActionSpaces.straightPush())
                .to(7, 4);
        Planners.auto().plan(locked, heard.withExpansions(20_000));

        assertThat(events)
                .containsSubsequence(
                        new StageStarted("keyhole graph"),
                        new KeyholeFailed(0, locked.world().movable("bar")),
                        new StageStarted("fallback"),
                        new KeyholeChosen(0, locked.world().movable("bar")));
    }

    @Test
    void listenersAddUpAndOutlastOtherSettings() {
        List<SearchEvent> more = new ArrayList<>();
        Budget budget = heard.withListener(more::add)
                .withTime(Duration.ofHours(1))
                .withExpansions(1_000_000)
                .cancelledWhen(() -> events.size() > 1);

        assertThat(Planners.auto().plan(DOOR, budget).status()).isEqualTo(Status.CANCELLED);
        assertThat(more).isNotEmpty().isEqualTo(events);
        assertThat(Scenes.BUDGET.start().hasListener()).isFalse();
    }

    @Test
    void whatAListenerThrowsReachesTheCaller() {
        Budget budget = Scenes.BUDGET.withListener(event -> {
            throw new IllegalStateException("the disk is full");
        });

        assertThatIllegalStateException()
                .isThrownBy(() -> Planners.auto().plan(DOOR, budget))
                .withMessage("the disk is full");
    }
}
