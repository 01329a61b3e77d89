package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.path.FreeFloor;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A start that a sensor has put slightly inside something is planned from, and never gone back to. */
class OverlappingStartTest {
    private static final Robot ON_TILES = Robot.disc(0.5).withStep(1);

    private static Plan solve(Problem problem) {
        return Scenes.solve(Planners.auto(), problem);
    }

    @Test
    void aRobotWhoseNoseIsWedgedInADoorSlidesThrough() {
        Plan plan = solve(Scenes.in(Scenes.rooms(0.58))
                .robot(Robot.polygon(Shape.rectangle(1, 0.6)))
                .from(3.5, 2.5)
                .to(7, 4));

        assertThat(plan.steps()).allMatch(step -> step.isWalk());
    }

    @Test
    void aRobotOnTilesGoesAlongAWallThatItOverlaps() {
        World lane = World.builder()
                .bounds(0, 0, 2, 7)
                .fixed(Shape.box(0, 0, 1.03, 7))
                .build();
        Plan plan = solve(Problem.in(lane)
                .robot(ON_TILES)
                .actions(ActionSpaces.push())
                .from(1.5, 0.5)
                .to(1.5, 6.5));

        assertThat(plan.steps().get(0).robot()).allMatch(pose -> pose.x() == 1.5);
    }

    @Test
    void aCrateOnTilesIsPushedOffAWallThatItOverlaps() {
        World lane = World.builder()
                .bounds(0, 0, 6, 2)
                .fixed(Shape.box(0, 0.98, 3, 2))
                .movable("crate", Shape.rectangle(1, 1), Pose.of(2.5, 0.5), 5)
                .build();
        Plan plan = solve(Problem.in(lane)
                .robot(Robot.disc(0.45).withStep(1))
                .actions(ActionSpaces.push())
                .from(0.5, 0.5)
                .to(4.5, 1.5));

        assertThat(plan.movedObjects()).containsExactly("crate");
    }

    @Test
    void aKeepOutZoneForgivesAsMuchAsAWall() {
        Problem.Builder trip = Scenes.in(Scenes.rooms(1)).keepOut(Shape.box(0, 2, 2, 5));

        assertThat(solve(trip.from(1, 1.73).to(7, 4)).movedObjects()).isEmpty();
        assertThatThrownBy(() -> solve(trip.from(1, 1.8).to(7, 4))).hasMessageContainingAll("keepOut", "overlap");
    }

    @Test
    void aRobotThatComesOutOfAWallFarFromItsStartOwesItsClearanceAtOnce() {
        Problem problem = Scenes.in(Scenes.rooms(1))
                .robot(Scenes.ROBOT.withClearance(0.005))
                .from(3.65, 1)
                .to(1, 4);
        // No clearance is asked within 0.06 m of the start. At 45 degrees the robot parts after 0.07 m.
        Step aslant = Step.walk(List.of(problem.start(), Pose.of(3.15, 1.5)));
        Step straight = Step.walk(List.of(problem.start(), Pose.of(3.15, 1)));

        assertThat(PlanValidator.checkSteps(problem, List.of(aslant)))
                .get()
                .asString()
                .contains("clearance");
        assertThat(PlanValidator.checkSteps(problem, List.of(straight))).isEmpty();
        assertThat(solve(problem).movedObjects()).isEmpty();
    }

    @Test
    void aPoseBesideTheStartThatIsDeeperInTheWallCannotBeWalkedTo() {
        Problem problem = Scenes.in(Scenes.rooms(1)).from(3.61, 1).to(7, 4);
        FreeFloor floor = new FreeFloor(problem, new Lattice.Resolution(0.05, 1, 0), Scenes.BUDGET.start());
        Pose deeper = Pose.of(3.63, 1.2);

        assertThat(floor.reach(problem.start()).contains(Pose.of(3.5, 1.2))).isTrue();
        assertThat(floor.reach(problem.start()).contains(deeper)).isFalse();
        assertThat(floor.walk(problem.start(), deeper).run()).isEmpty();
    }
}
