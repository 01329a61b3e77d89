package dev.namo.control.trajectory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Handling;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.geometry.collision.Collider;
import dev.namo.planners.Planners;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a planner returns can be timed, also where it has nothing to spare. */
class PlannedTrajectoryTest {
    private static final Robot CART =
            Robot.polygon(Shape.box(-0.1, -0.2, 0.35, 0.2)).withDrive(Drive.DIFFERENTIAL);

    private static World.Builder rooms(double doorWidth) {
        return World.builder()
                .bounds(0, 0, 7, 4)
                .fixed(Shape.box(3.4, 0, 3.6, 2 - doorWidth / 2))
                .fixed(Shape.box(3.4, 2 + doorWidth / 2, 3.6, 4));
    }

    private static Outcome plan(Problem problem) {
        return Planners.auto().plan(problem, Budget.ofExpansions(200_000));
    }

    private static void assertTimed(Problem problem, Outcome outcome) {
        Trajectory trajectory = Trajectory.of(problem, outcome.orElseThrow());
        assertThat(PlanValidator.check(problem, trajectory.plan())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.6, 2.0, 2.4, 2.8})
    void aPanelThatMayOnlyBePushedIsPushedAllAlongEachTurn(double length) {
        Obstacle panel = Obstacle.builder("panel", Shape.rectangle(0.2, length))
                .pose(Pose.of(3.5, 2))
                .handling(Handling.PUSH_ONLY)
                .build();
        Problem problem = Problem.in(rooms(length).movable(panel).build())
                .robot(Robot.disc(0.2).withMargin(0.2))
                .actions(ActionSpaces.grasp())
                .from(3.2, 2)
                .to(6, 0.8);

        assertTimed(problem, plan(problem));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.2, 0.3})
    void aDifferentialDriveHasRoomForItsArcsAmongFurniture(double heading) {
        World world = rooms(1.3)
                .movable("desk", Shape.rectangle(0.7, 1.1), Pose.of(3.5, 2, heading), 10)
                .movable("cabinet", Shape.rectangle(0.6, 1), Pose.of(4.5, 2.3), 20)
                .build();
        Problem problem = Problem.in(world)
                .robot(CART.withReach(0.3))
                .actions(ActionSpaces.slide())
                .from(Pose.of(1, 1, 1.5))
                .to(4.6, 3.5);

        assertTimed(problem, plan(problem));
    }

    @Test
    void aSearchRefusesAValidChordWhoseArcBulgesIntoAWall() {
        Problem problem = Problem.in(World.builder().bounds(0, 0, 5, 3).build())
                .robot(Robot.disc(0.3).withDrive(Drive.DIFFERENTIAL))
                .actions(ActionSpaces.grasp())
                .from(Pose.of(1, 0.32, -0.2))
                .to(2, 0.32);
        Collider search = new Collider(problem, Budget.unlimited().start());
        // The arc lies 0.05 m below the middle of its chord.
        Pose end = Pose.of(2, 0.32, 0.2);

        assertThat(PlanValidator.check(problem, List.of(Step.walk(List.of(problem.start(), end)))))
                .isEmpty();
        assertThat(search.isFree(problem.start(), end)).isFalse();
        assertThat(search.isFree(Pose.of(1, 0.351, -0.2), Pose.of(2, 0.351, 0.2)))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.03, 0.05})
    void aTailDoesNotSwingDeeperIntoAWallThanIsForgiven(double depth) {
        World world = World.builder()
                .bounds(0, 0, 5, 3)
                .fixed(Shape.box(0, 0, 1.3, 1))
                .build();
        Problem problem = Problem.in(world)
                .robot(CART)
                .actions(ActionSpaces.grasp())
                .from(Pose.of(1.2, 1.2 - depth))
                .to(4, 2.5);

        assertTimed(problem, plan(problem));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.25})
    void aRobotOwesItsClearanceFromTheMomentThatItLeavesAWall(double goalY) {
        Problem problem = Problem.in(World.builder().bounds(0, 0, 5, 3).build())
                .robot(Robot.disc(0.2).withClearance(0.02))
                .actions(ActionSpaces.grasp())
                .from(1, 0.19)
                .to(Goal.at(3, goalY));

        assertTimed(problem, plan(problem));
    }
}
