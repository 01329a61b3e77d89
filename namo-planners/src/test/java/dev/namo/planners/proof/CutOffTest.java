package dev.namo.planners.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CutOffTest {
    private static Problem.Builder behindADoor(double width) {
        World world = World.builder()
                .bounds(0, 0, 8, 5)
                .fixed("south", Shape.box(3.5, 0, 4.5, 2))
                .fixed("north", Shape.box(3.5, 2 + width, 4.5, 5))
                .build();
        return Problem.in(world)
                .robot(Robot.disc(0.3))
                .actions(ActionSpaces.grasp())
                .from(1, 1);
    }

    private static Optional<String> proof(Problem problem) {
        return Proofs.of(problem, Budget.unlimited().start()).all().run();
    }

    @Test
    void provesADoorOneMillimetreTooNarrowButNotOneThatJustFits() {
        assertThat(proof(behindADoor(0.599).to(7, 4))).get().asString().contains("is cut off by fixed obstacles");
        assertThat(proof(behindADoor(0.6).to(7, 4))).isEmpty();
    }

    @Test
    void provesAGoalThatIsCoveredAllOverItsTolerance() {
        assertThat(proof(behindADoor(1).to(4, 1))).get().asString().contains("lies in \"south\"");
        assertThat(proof(behindADoor(1).to(9, 1))).get().asString().contains("outside the bounds");
        assertThat(proof(behindADoor(1).to(0.24, 3))).get().asString().contains("does not fit");
        assertThat(proof(behindADoor(1).to(0.26, 3))).isEmpty();
    }

    @Test
    void aToleranceThatReachesOverTheWallLeavesNoProof() {
        assertThat(proof(behindADoor(0.1).tolerance(1.7).to(5, 4))).isPresent();
        assertThat(proof(behindADoor(0.1).tolerance(1.9).to(5, 4))).isEmpty();
    }

    @Test
    void stuckObjectsCountAndOthersDoNot() {
        Problem open = behindADoor(1).to(7, 4);
        Obstacle.Builder plug = Obstacle.builder("plug", Shape.box(3.8, 2.2, 4.2, 2.8));

        assertThat(proof(open.toBuilder().world(open.world().with(plug.build())).build()))
                .isEmpty();
        assertThat(proof(open.toBuilder()
                        .world(open.world().with(plug.stuck(true).build()))
                        .build()))
                .isPresent();
    }

    @Test
    void aLongRobotIsJudgedByItsInscribedDisc() {
        Robot plank = Robot.polygon(Shape.rectangle(1.5, 0.4));

        assertThat(proof(behindADoor(0.45).robot(plank).to(7, 4))).isEmpty();
        assertThat(proof(behindADoor(0.35).robot(plank).to(7, 4))).isPresent();
    }

    @Test
    void everyGoalAndRegionMustBeCutOff() {
        Problem.Builder shut = behindADoor(0.1);

        assertThat(proof(shut.toAnyOf(Goal.at(7, 4), Goal.at(7, 1)))).isPresent();
        assertThat(proof(shut.toAnyOf(Goal.at(7, 4), Goal.at(2, 4)))).isEmpty();
        assertThat(proof(shut.to(GoalRegion.inside(Shape.box(5, 1, 7, 4))))).isPresent();
        assertThat(proof(shut.to(GoalRegion.inside(Shape.box(3, 1, 7, 4))))).isEmpty();
        assertThat(proof(shut.to(GoalRegion.near(Point.of(5, 4), 1.9)))).isEmpty();
    }

    @Test
    void aKeepOutZoneAndAnObjectOverThePayloadCount() {
        Problem open = behindADoor(1).to(7, 4);
        World blocked = open.world()
                .with(Obstacle.builder("safe", Shape.box(3.6, 2.1, 4.4, 2.9))
                        .mass(90)
                        .build());

        assertThat(proof(behindADoor(1).keepOut(Shape.box(3.9, 1.5, 4.1, 3.5)).to(7, 4)))
                .isPresent();
        assertThat(proof(behindADoor(1).world(blocked).to(7, 4))).isEmpty();
        assertThat(proof(behindADoor(1)
                        .world(blocked)
                        .robot(Robot.disc(0.3).withPayload(50))
                        .to(7, 4)))
                .isPresent();
    }

    @Test
    void aRobotThatStartsWedgedInAGapMayLeaveItEitherWay() {
        assertThat(proof(behindADoor(0.58).from(3.6, 2.29).to(7, 4))).isEmpty();
    }
}
