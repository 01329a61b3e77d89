package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.ActionSpace;
import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.auto.AutoSearch;
import dev.namo.planners.search.Stage;
import dev.namo.planners.search.Switches;
import java.util.List;
import org.junit.jupiter.api.Test;

class StagesTest {
    /** A passage with a sofa in it, and a chair right behind that. */
    private static Problem.Builder sofaAndChair(int chain) {
        World.Builder world = World.builder()
                .bounds(0, 0, 9, 5)
                .fixed(Shape.box(2, 0, 5, 2.07))
                .fixed(Shape.box(2, 2.93, 5, 5))
                .movable("sofa", Shape.rectangle(1.2, 0.7), Pose.of(3.1, 2.5), 30)
                .movable("chair", Shape.rectangle(0.5, 0.5), Pose.of(4.1, 2.5), 5);
        return Scenes.in(world).robot(Scenes.ROBOT.withChain(chain)).actions(ActionSpaces.push());
    }

    @Test
    void aChainIsAnEdgeOfTheKeyholeGraph() {
        Outcome outcome = Planners.auto().plan(sofaAndChair(2).to(8, 4), Budget.ofExpansions(5000));

        assertThat(outcome.orElseThrow().movedObjects()).containsExactly("sofa", "chair");
        assertThat(outcome.stats().stage()).contains("keyholes");
    }

    @Test
    void aFailureNamesTheChainThatWouldHelp() {
        Outcome outcome = Planners.auto().plan(sofaAndChair(1).to(8, 4), Budget.ofExpansions(20_000));

        assertThat(outcome.toString()).contains("chain is 2 or more");
        assertThat(outcome.stats().stage()).isEmpty();
    }

    @Test
    void objectsInASealedRoomDoNotKeepATargetFromUsingAChain() {
        World.Builder world = World.builder()
                .bounds(0, 0, 8, 4)
                .fixed(Shape.box(0, 0.83, 8, 1.1))
                .movable("first", Shape.rectangle(0.6, 0.6), Pose.of(1.5, 0.41), 10)
                .movable("second", Shape.rectangle(0.55, 0.6), Pose.of(2.3, 0.41), 10);
        for (int i = 0; i < 4; i++) {
            world.movable("sealed-" + i, Shape.rectangle(0.5, 0.5), Pose.of(1 + 1.3 * i, 2.7), 10);
        }
        Problem problem = Scenes.in(world)
                .actions(ActionSpaces.straightPush())
                .from(0.5, 0.41)
                .target("first", Goal.at(3.6, 0.41))
                .build();

        assertThat(Planners.auto().plan(problem, Budget.ofExpansions(50_000)).isSolved())
                .isTrue();
    }

    @Test
    void aHolonomicPusherHasEveryArcOfADifferentialOneInAFineSearch() {
        Obstacle crate = Obstacle.builder("crate", Shape.rectangle(0.4, 1.2)).build();
        ActionSpace push = ActionSpaces.push();
        Robot differential = Scenes.ROBOT.withDrive(Drive.DIFFERENTIAL);

        for (Hold hold : push.holds(differential, crate, 0.1)) {
            List<Motion> holonomic = push.motions(Scenes.ROBOT, crate, hold, 0.1);
            assertThat(push.motions(differential, crate, hold, 0.1))
                    .isNotEmpty()
                    .allMatch(
                            arc -> holonomic.stream().anyMatch(it -> it.robot().distanceTo(arc.robot()) < 1e-6));
        }
    }

    @Test
    void aStageThatIsSwitchedOffFindsNothing() {
        Problem door = Scenes.door().to(7, 4);

        Outcome outcome = new AutoSearch(Switches.without(Stage.KEYHOLES), false).plan(door, Scenes.BUDGET);

        assertThat(outcome.stats().stage()).isPresent().get().isNotEqualTo("keyholes");
    }

    @Test
    void aFreeDiagonalBetweenTwoSmallObstaclesIsNeverProvedAway() {
        World.Builder world = World.builder()
                .bounds(0, 0, 2, 2)
                .fixed(Shape.box(1.4, 0.4, 1.6, 0.6))
                .fixed(Shape.box(0.4, 1.4, 0.6, 1.6));
        Problem problem = Scenes.in(world)
                .robot(Robot.disc(0.2).withStep(1).withDiagonal(true))
                .from(0.5, 0.5)
                .to(1.5, 1.5);

        assertThat(PlanValidator.check(problem, List.of(Step.walk(List.of(Pose.of(0.5, 0.5), Pose.of(1.5, 1.5))))))
                .isEmpty();
        assertThat(Planners.auto().plan(problem, Scenes.BUDGET).status()).isNotEqualTo(Status.UNREACHABLE);
    }

    @Test
    void shorteningKeepsAPushThatShovesAnObjectOntoItsTarget() {
        Problem problem = sofaAndChair(2)
                .target("chair", Goal.at(4.6, 2.5))
                .from(2.15, 2.5)
                .build();
        Plan plan = Scenes.solve(Planners.auto(), problem);

        assertThat(Planners.shorten(problem, plan, Scenes.BUDGET).movedObjects())
                .containsExactly("sofa", "chair");
    }
}
