package dev.namo.control.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.control.simulation.Noise;
import dev.namo.control.simulation.SimulatedRobot;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProblemSettingsTest {
    private static final World ROOM = World.builder()
            .bounds(0, 0, 8, 4)
            .movable("desk", Shape.box(3.5, 1.5, 4.5, 2.5), 10)
            .build();

    private static Problem.Builder trip(Drive drive) {
        return Problem.in(ROOM)
                .robot(Robot.disc(0.3).withDrive(drive))
                .actions(ActionSpaces.grasp())
                .from(1, 1);
    }

    private static Execution execute(Problem problem) {
        return PlanExecutor.using(Planners.auto())
                .withBudget(Budget.ofExpansions(100_000))
                .execute(problem, new SimulatedRobot(problem, Noise.TYPICAL, 1));
    }

    @ParameterizedTest
    @EnumSource(Drive.class)
    void drivesIntoEachKindOfRegion(Drive drive) {
        for (GoalRegion region : List.of(
                GoalRegion.near("desk", 0.6),
                GoalRegion.near(Point.of(3, 3.2), 0.4),
                GoalRegion.inside(Shape.box(2, 2, 3, 3.5)))) {
            Execution execution = execute(trip(drive).to(region));

            assertThat(execution.hasArrived()).as("%s: %s", region, execution).isTrue();
            assertThat(execution.replans()).as("%s", region).isEmpty();
        }
    }

    @Test
    void drivesToTheGoalThatThePlanHasChosen() {
        Problem problem = trip(Drive.HOLONOMIC).toAnyOf(Goal.at(7, 3), Goal.at(1, 3));
        SimulatedRobot robot = new SimulatedRobot(problem, Noise.TYPICAL, 1);

        assertThat(PlanExecutor.using(Planners.auto()).execute(problem, robot).hasArrived())
                .isTrue();
        assertThat(robot.measure().robot().distanceTo(Pose.of(1, 3))).isLessThan(0.2);
    }

    @Test
    void erasesTheFurnitureFromAMapOnlyOnce() {
        OccupancyMap map = OccupancyMap.of(80, 40, 0.1, Pose.ORIGIN, (x, y) -> x >= 35 && x < 46 && y >= 15 && y < 25);
        World world = World.builder().map(map).movable(ROOM.movable("desk")).build();
        Problem problem =
                trip(Drive.HOLONOMIC).world(world).mapShowsMovables(true).to(1, 3);

        OccupancyMap believed = execute(problem).finalWorld().fixed().map().orElseThrow();

        assertThat(believed.isBlocked(40, 20)).as("under the desk").isFalse();
        assertThat(IntStream.range(15, 25)).as("the wall beside it").allMatch(row -> believed.isBlocked(45, row));
    }

    @Test
    void refusesARobotWithAStep() {
        Problem problem =
                trip(Drive.HOLONOMIC).robot(Robot.disc(0.3).withStep(0.5)).to(1, 3);

        assertThatThrownBy(() -> execute(problem))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining("step");
    }
}
