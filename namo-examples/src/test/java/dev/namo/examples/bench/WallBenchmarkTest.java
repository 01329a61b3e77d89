package dev.namo.examples.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.ActionSpace;
import dev.namo.api.Budget;
import dev.namo.api.Plan;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.List;
import org.junit.jupiter.api.Test;

class WallBenchmarkTest {
    private static final WallBenchmark.WallRun CLEAN = new WallBenchmark.WallRun(true, false);

    @Test
    void cartBesideAWallIsMovedWithoutTouchingIt() {
        for (int seed : new int[] {0, 1, 2, 3, 4, 5}) {
            for (ActionSpace actions : List.of(ActionSpaces.grasp(), ActionSpaces.drag())) {
                assertThat(WallBenchmark.controlled(WallBenchmark.floor(actions, seed), seed))
                        .as("%s, seed %d", actions, seed)
                        .isEqualTo(CLEAN);
            }
        }
    }

    @Test
    void cartIsDrawnClearHoweverLongTheWalkToIt() {
        for (ActionSpace actions : List.of(ActionSpaces.grasp(), ActionSpaces.drag())) {
            assertThat(WallBenchmark.controlled(WallBenchmark.varied(actions, 111), 111))
                    .as("%s", actions)
                    .isEqualTo(CLEAN);
        }
    }

    @Test
    void cartIsDraggedOutOfACorridorWithFewHolds() {
        for (int seed : new int[] {304, 305, 308, 317}) {
            Plan plan = Planners.auto()
                    .plan(WallBenchmark.varied(ActionSpaces.drag(), seed), Budget.ofExpansions(20_000))
                    .orElseThrow();
            assertThat(plan.steps().stream().filter(step -> !step.isWalk()))
                    .as("seed %d", seed)
                    .hasSizeLessThanOrEqualTo(3);
        }
    }

    @Test
    void executorTowsACartClearAndStopsBeforeItDriftsBack() {
        for (int seed : new int[] {2, 3, 1025, 1294}) {
            assertThat(WallBenchmark.executed(WallBenchmark.floor(ActionSpaces.drag(), seed), seed))
                    .as("seed %d", seed)
                    .isEqualTo(CLEAN);
        }
    }

    @Test
    void executorTakesLessMarginWhereAPlanFailsBeforeItsFirstMove() {
        assertThat(WallBenchmark.executed(WallBenchmark.varied(ActionSpaces.grasp(), 2079), 2079))
                .isEqualTo(CLEAN);
    }

    @Test
    void executorTurnsABoxAwayFromTheWallWhereItLetGo() {
        assertThat(WallBenchmark.executed(WallBenchmark.floor(ActionSpaces.grasp(), 59), 59))
                .isEqualTo(CLEAN);
        assertThat(WallBenchmark.executed(WallBenchmark.varied(ActionSpaces.grasp(), 1047), 1047))
                .isEqualTo(CLEAN);
    }
}
