package dev.namo.control.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.control.execution.Execution;
import dev.namo.control.execution.Measurement;
import dev.namo.control.execution.PlanExecutor;
import dev.namo.control.loop.Controller;
import dev.namo.control.loop.Incident;
import dev.namo.control.loop.MotionCommand;
import dev.namo.control.loop.Phase;
import dev.namo.control.simulation.Noise;
import dev.namo.control.simulation.SimulatedRobot;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MissingObjectsTest {
    private static final GoalRegion BY_THE_DESK = GoalRegion.near("desk", 0.6);
    private static final Budget BUDGET = Budget.ofExpansions(100_000);
    private static final String REASON = "the goal is near \"desk\", but that is gone";

    private static Problem room(Goal... others) {
        World world = World.builder()
                .bounds(0, 0, 8, 4)
                .movable("desk", Shape.box(3.5, 1.5, 4.5, 2.5), 10)
                .build();
        return Problem.in(world)
                .robot(Robot.disc(0.3))
                .actions(ActionSpaces.grasp())
                .from(1, 2)
                .toAnyOf(List.of(others), List.of(BY_THE_DESK));
    }

    /** Drives a base that does as it is told, while the desk is taken away after a second. */
    private static Controller drive(Problem problem, Phase end) {
        Controller controller = Controller.builder(problem, Planners.auto())
                .delay(0)
                .slice(BUDGET)
                .budget(BUDGET)
                .build();
        Pose pose = problem.start();
        MotionCommand command = controller.update(0, Measurement.of(0, pose, List.of()));
        for (double now = 0.05; !command.isFinal() && now < 60; now += 0.05) {
            pose = command.twist().after(pose, 0.05);
            Measurement seen = Measurement.of(now, pose, List.of());
            command = controller.update(now, now < 1 ? seen : seen.withGone(Set.of("desk")));
        }
        assertThat(command.phase()).isEqualTo(end);
        return controller;
    }

    private static Execution execute(Problem problem) {
        SimulatedRobot robot = new SimulatedRobot(problem, Noise.TYPICAL, 1);
        robot.schedule(2, () -> robot.remove("desk"));
        return PlanExecutor.using(Planners.auto()).withBudget(BUDGET).execute(problem, robot);
    }

    @Test
    void aRunEndsWithAReasonWhenTheObjectAtItsOnlyGoalIsGone() {
        assertThat(drive(room(), Phase.FAILED).incidents())
                .extracting(Incident::message)
                .containsExactly(REASON);
        assertThat(execute(room()).reason()).isEqualTo(REASON);
    }

    @Test
    void aRunGoesOnToAnotherGoal() {
        Problem problem = room(Goal.at(7, 2));

        assertThat(drive(problem, Phase.ARRIVED).robot().distanceTo(Pose.of(7, 2)))
                .isLessThan(0.1);
        assertThat(execute(problem).hasArrived()).isTrue();
    }
}
