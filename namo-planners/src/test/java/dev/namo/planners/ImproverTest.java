package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.ActionSpace;
import dev.namo.api.Budget;
import dev.namo.api.Contact;
import dev.namo.api.Costs;
import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.auto.AutoSearch;
import dev.namo.planners.search.Stage;
import dev.namo.planners.search.Switches;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImproverTest {
    private static final Prices PRICES = Prices.perMetre(1).withHold(3).withWork(0.1);

    /** A wall across a long room, with a gap of some width at y = 1 and a door at the far end. */
    private static World.Builder gapAndDoor(double gap) {
        return World.builder()
                .bounds(0, 0, 8, 12)
                .fixed(Shape.box(3.9, 0, 4.1, 1.013 - gap / 2))
                .fixed(Shape.box(3.9, 1.013 + gap / 2, 4.1, 10))
                .fixed(Shape.box(3.9, 11.2, 4.1, 12));
    }

    private static Plan without(Stage stage, Problem problem) {
        return Scenes.solve(new AutoSearch(Switches.without(stage), false), problem);
    }

    @Test
    void aGapTooNarrowForTheFirstGridSavesALongWalk() {
        Problem problem = Scenes.in(gapAndDoor(0.615)).from(1, 3).to(7, 3);

        assertThat(without(Stage.IMPROVER, problem).walked()).isGreaterThan(15);
        assertThat(Scenes.solve(Planners.auto(), problem).walked()).isLessThan(8);
    }

    @Test
    void suchAGapSavesMovingAnObject() {
        Problem problem = Scenes.in(gapAndDoor(0.615).movable("crate", Shape.rectangle(0.8, 0.8), Pose.of(4, 10.6), 20))
                .from(1, 3)
                .to(7, 3);

        assertThat(without(Stage.IMPROVER, problem).movedObjects()).containsExactly("crate");
        assertThat(Scenes.solve(Planners.auto(), problem).movedObjects()).isEmpty();
    }

    @Test
    void aGapThatTheRobotDoesNotFitIsNotSearched() {
        Outcome outcome =
                Planners.auto().plan(Scenes.in(gapAndDoor(0.59)).from(1, 3).to(7, 3), Scenes.BUDGET);

        assertThat(outcome.stats().counter("levels")).isEqualTo(1);
        assertThat(outcome.stats().stage()).contains("keyholes");
    }

    @Test
    void polishingFindsWhatLiesBetweenTheSteps() {
        Problem problem = Scenes.door()
                .robot(Scenes.ROBOT.withDrive(Drive.DIFFERENTIAL))
                .actions(ActionSpaces.push())
                .prices(PRICES.withRadian(0.5).withStop(1))
                .to(7, 4);
        Costs costs = problem.costs();

        double rough = costs.of(Scenes.solve(new AutoSearch(Switches.without(Stage.Part.POLISHING), false), problem));
        double usual = costs.of(Scenes.solve(Planners.auto(), problem));
        Outcome improved = Planners.auto().improving().plan(problem, Budget.ofExpansions(60_000));

        assertThat(usual).isLessThan(0.999 * rough);
        assertThat(costs.of(improved.orElseThrow())).isLessThanOrEqualTo(usual);
    }

    @Test
    void shorteningKeepsAMoveThatSavesALongWalk() {
        World.Builder world = gapAndDoor(1.2)
                .movable("crate", Shape.rectangle(0.8, 0.8), Pose.of(4, 1.013), 5)
                .movable("stool", Shape.rectangle(0.3, 0.3), Pose.of(1, 2.5), 5);
        Problem problem = Scenes.in(world).prices(PRICES).to(7, 1);
        Plan direct = Scenes.solve(Planners.auto(), problem);
        Problem withStool = Scenes.in(world).target("stool", Goal.at(1, 3.5)).to(1, 1);
        List<Step> steps =
                new ArrayList<>(Scenes.solve(Planners.auto(), withStool).steps());
        Pose back = steps.get(steps.size() - 1)
                .robot()
                .get(steps.get(steps.size() - 1).robot().size() - 1);
        steps.add(Step.walk(List.of(back, problem.start())));
        steps.addAll(direct.steps());

        Plan shorter = Planners.shorten(problem, Plan.of(problem.world(), problem.start(), steps), Scenes.BUDGET);

        assertThat(shorter.movedObjects()).containsExactly("crate");
    }

    /** Grasping in which any motion that does not go backwards is ten times as hard. */
    private record HardToPush(ActionSpace inner, boolean isContinuous) implements ActionSpace {
        @Override
        public Contact contact() {
            return inner.contact();
        }

        @Override
        public List<Hold> holds(Robot robot, Obstacle obstacle, double step) {
            return inner.holds(robot, obstacle, step);
        }

        @Override
        public List<Motion> motions(Robot robot, Obstacle obstacle, Hold hold, double step) {
            return inner.motions(robot, obstacle, hold, step).stream()
                    .map(it -> new Motion(it.robot(), it.hold(), it.robot().x() < 0 ? it.cost() : 10 * it.cost()))
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMotionsOwnCostCountsUnderPrices(boolean continuous) {
        Problem pushing = Scenes.door()
                .actions(ActionSpaces.slide())
                .prices(PRICES)
                .from(1, 2.5)
                .to(7, 2.5);
        Problem pulling = pushing.toBuilder()
                .actions(new HardToPush(ActionSpaces.slide(), continuous))
                .build();

        assertThat(Scenes.solve(Planners.auto(), pushing)
                        .finalWorld()
                        .movable("crate")
                        .pose()
                        .x())
                .isGreaterThan(4);
        assertThat(Scenes.solve(Planners.auto(), pulling)
                        .finalWorld()
                        .movable("crate")
                        .pose()
                        .x())
                .isLessThan(4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 4})
    void aPusherLeavesTheCrateOnTheSideAwayFromItsGoal(double goalY) {
        World.Builder world = World.builder()
                .bounds(0, 0, 8, 5)
                .fixed(Shape.box(3.9, 0, 4.1, 1.9))
                .fixed(Shape.box(3.9, 3.1, 4.1, 5))
                .movable("crate", Shape.box(3.6, 2.1, 4.4, 2.9), 10);
        Problem problem = Scenes.in(world)
                .robot(Robot.polygon(Shape.rectangle(0.8, 0.6)).withDrive(Drive.DIFFERENTIAL))
                .actions(ActionSpaces.push())
                .from(1, 2.5)
                .to(7, goalY);

        Step push = Scenes.solve(Planners.auto(), problem).steps().get(1);

        List<Pose> path = push.moved().get(0).path();
        assertThat((path.get(path.size() - 1).y() - 2.5) * (goalY - 2.5)).isNegative();
    }
}
