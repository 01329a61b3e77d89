package dev.namo.control.execution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.ActionSpace;
import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Problem;
import dev.namo.control.simulation.Noise;
import dev.namo.control.simulation.SimulatedRobot;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.List;
import org.junit.jupiter.api.Test;

class BreakawayTest {
    private static final PlanExecutor EXECUTOR =
            PlanExecutor.using(Planners.auto()).withBudget(Budget.ofExpansions(200_000));

    @Test
    void objectThatTouchesAWallIsDrawnClearWithoutGrazingIt() {
        for (ActionSpace actions : List.of(ActionSpaces.grasp(), ActionSpaces.push(), ActionSpaces.drag())) {
            for (Drive drive : Drive.values()) {
                Problem problem = Floors.tableAgainstThePost(actions, drive);
                for (int seed = 0; seed < 3; seed++) {
                    SimulatedRobot robot = new SimulatedRobot(problem, Noise.TYPICAL, seed);
                    assertThat(EXECUTOR.execute(problem, robot).hasArrived()).isTrue();
                    assertThat(robot.collisions())
                            .as("%s, %s, seed %d", actions, drive, seed)
                            .isEmpty();
                }
            }
        }
    }

    @Test
    void objectAgainstAWallIsTriedSeveralTimesBeforeItIsCalledStuck() {
        Problem problem = Floors.tableAgainstThePost(ActionSpaces.humanoid(), Drive.DIFFERENTIAL);
        SimulatedRobot robot = new SimulatedRobot(Floors.withStuck(problem, "table"), Noise.NONE, 1);
        Execution execution = EXECUTOR.execute(problem, robot);
        assertThat(execution.replans()).hasSize(6).allMatch(replan -> replan.reason()
                .contains("will not move"));
        assertThat(execution.finalWorld().movable("table").isStuck()).isTrue();
    }
}
