package dev.namo.planners.rearrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Intrusion;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Scenes of our own, after the kinds that the paper describes. */
class PaperCasesTest {
    private static final Budget BUDGET = Floors.BUDGET;

    private static Status status(Planner planner, Problem problem) {
        return planner.plan(problem, BUDGET).status();
    }

    @Test
    void whatBlocksAtItsStartGoesFirstAndWhatBlocksAtItsTargetGoesLast() {
        Problem problem = Floors.drawn("....######", ".B..######", "@.A.....ba", "....######")
                .build();
        PrecedenceGraphs graphs = PrecedenceGraphs.of(problem, BUDGET);

        assertThat(graphs.initial().edges()).containsExactly(new PrecedenceGraph.Ordering("A", "B"));
        assertThat(graphs.goal().edges()).containsExactly(new PrecedenceGraph.Ordering("A", "B"));
        assertThat(graphs.maximal().cycle()).isEmpty();
        assertThat(ProblemClass.of(problem, BUDGET)).isEqualTo(ProblemClass.LINEAR);
    }

    @Test
    void objectsThatCannotInteractAreNotSearchedInPairs() {
        Problem problem =
                Floors.drawn(".A.a.", "@....", ".B.b.", ".....", ".C.c.").build();

        assertThat(new LPlan().plan(problem, BUDGET).stats().counter("sideSearches"))
                .isEqualTo(3);
        assertThat(ProblemClass.of(problem, BUDGET)).isEqualTo(ProblemClass.FLAT);
    }

    @Test
    void theLastContactDecidesWhichSideOfTheDoorTheRobotIsOn() {
        Problem problem =
                Floors.drawn("...#....", "@A.a....", "...#....", "...#...!").build();

        Plan plan = Floors.solve(new LPlan().onTiles(), problem);

        // Through the door, round the box, and back into the door from the far side.
        assertThat(Floors.pushes(plan)).isEqualTo(6);
    }

    @Test
    void aSwapNeedsAPerturbation() {
        Problem problem = Floors.drawn(".......", ".......", "@.A.B..", ".......", ".......")
                .target("A", Goal.at(4.5, 2.5))
                .target("B", Goal.at(2.5, 2.5))
                .build();

        assertThat(PrecedenceGraphs.of(problem, BUDGET).maximal().cycle()).containsExactly("A", "B");
        assertThat(new LPlan().plan(problem, BUDGET).toString())
                .startsWith("not-found")
                .contains("\"A\", \"B\"");
        assertThat(ProblemClass.of(problem, BUDGET)).isEqualTo(ProblemClass.EPSILON_LINEAR);
        assertThat(ProblemClass.of(problem, 0.5, BUDGET)).isEqualTo(ProblemClass.NONE);
        assertThat(status(new ElPlan().onTiles().withEpsilon(0.5), problem)).isEqualTo(Status.NOT_FOUND);
        assertThat(Floors.solve(new ElPlan(), problem).movedObjects()).hasSize(2);
        Problem shared = problem.toBuilder().interchangeable(List.of("A", "B")).build();
        assertThat(Floors.solve(new PushSearch(), shared).steps()).isEmpty();
    }

    @Test
    void theSussmanAnomalyIsSolvedByGrasping() {
        // A dead end is a stack. C lies on A, and A must come to lie on B on C, where A is now.
        Problem problem = Floors.drawn(".....", "@..B.", ".....", "##a##", "##C##", "##A##")
                .target("B", Goal.at(2.5, 1.5))
                .target("C", Goal.at(2.5, 0.5))
                .actions(ActionSpaces.grasp())
                .build();

        assertThat(status(new LPlan().onTiles(), problem)).isEqualTo(Status.NOT_FOUND);
        assertThat(Floors.solve(new ElPlan().withEpsilon(5), problem).movedObjects())
                .startsWith("C");
        assertThat(Floors.solve(new PushSearch(), problem).movedObjects()).hasSize(3);
    }

    @Test
    @SuppressWarnings("deprecation") // It also keeps withObjectsAtOnce working.
    void onlyTheBasicPlannerPushesTwoObjectsAtOnce() {
        Problem problem = Floors.drawn("@AB.ab").build();

        assertThat(status(new PushSearch().onTiles(), problem)).isEqualTo(Status.NOT_FOUND);
        assertThat(status(new BasicPlanner().onTiles().withObjectsAtOnce(1), problem))
                .isEqualTo(Status.NOT_FOUND);
        assertThat(ProblemClass.of(problem, BUDGET)).isEqualTo(ProblemClass.NONE);
        assertThat(Floors.solve(new BasicPlanner(), problem).steps())
                .anyMatch(step -> step.moved().size() == 2);
        assertThat(Floors.pushes(Floors.solve(Planners.auto(), problem))).isEqualTo(6);
    }

    @Test
    void aCostMapAnswersManyStartsAndKnowsTrapPoints() {
        Problem problem =
                Floors.drawn("......", "@A....", "......", "....a.", "......").build();
        CostMap map = new BasicPlanner().onTiles().costMap(problem);
        World nearer = problem.world().move("A", Pose.of(3.5, 2.5));

        assertThat(map.cost(problem.world(), problem.start(), BUDGET)).isCloseTo(50, within(1e-6));
        Outcome second = map.plan(nearer, Pose.of(5.5, 4.5), BUDGET);
        assertThat(Floors.pushes(second.orElseThrow())).isEqualTo(2);
        assertThat(second.stats().counter("statesMapped")).isZero();
        assertThat(map.cost(problem.world().move("A", Pose.of(2.5, 0.5)), problem.start(), BUDGET))
                .isInfinite();
        assertThatThrownBy(() -> map.plan(
                        nearer.with(Obstacle.builder("B", Shape.box(0, 0, 1, 1)).build()), problem.start(), BUDGET))
                .hasMessageContaining("the world that it was made for");
    }

    @Test
    void aUsersCostLeadsRoundRoughFloor() {
        Problem problem = Floors.drawn(".......", ".......", "@A...a.", ".......", ".......")
                .build();
        Pose rough = Pose.of(3.5, 2.5);
        BasicPlanner planner = new BasicPlanner();

        assertThat(Floors.pushes(Floors.solve(planner, problem))).isEqualTo(4);
        assertThat(Floors.pushes(Floors.solve(
                        planner.withCost((box, to, usual) -> to.equals(rough) ? 9 * usual : usual), problem)))
                .isEqualTo(6);
        assertThatThrownBy(() -> planner.withCost((box, to, usual) -> -1).plan(problem, BUDGET))
                .hasMessageContaining("must be positive");
    }

    @Test
    void aTableOfPushesTurnsAnObjectWithoutARigidHold() {
        Shape box = Shape.rectangle(0.8, 0.8);
        PushTable table = new PushTable()
                .with(box, Pose.of(-0.8, 0), Pose.of(-0.3, 0), Pose.of(0.5, 0))
                .with(box, Pose.of(-0.8, -0.2), Pose.of(-0.6, -0.2), Pose.of(0.25, 0, Math.PI / 6));
        Pose target = Pose.of(1.5, 1.5)
                .toWorld(Pose.of(0.75, 0, Math.PI / 6))
                .toWorld(Pose.of(0.25, 0, Math.PI / 6))
                .toWorld(Pose.of(1, 0));
        Problem problem = Floors.drawn(".....", ".....", ".....", "@A...", ".....")
                .robot(Robot.disc(0.25).withReach(0.3))
                .actions(table)
                .target("A", Goal.at(target))
                .build();

        assertThat(Floors.solve(new BasicPlanner(), problem)
                        .finalWorld()
                        .movable("A")
                        .pose()
                        .heading())
                .isCloseTo(Math.PI / 3, within(1e-6));
        Plan plan = Floors.solve(new LPlan(), problem);
        assertThat(PlanValidator.check(
                        problem.toBuilder().actions(ActionSpaces.grasp()).build(), plan))
                .isPresent();
        Problem shortArms = problem.toBuilder().robot(Robot.disc(0.25)).build();
        assertThatThrownBy(() -> new LPlan().plan(shortArms, BUDGET)).hasMessageContaining("leaves the robot's reach");
    }

    @Test
    void problemsThatCannotBeServedAreToldWhy() {
        Problem plain = Floors.drawn("@.!").build();
        Problem corner = Floors.drawn("A..", ".a.", "@..").build();
        World stuck = corner.world()
                .with(corner.world().movable("A").toBuilder().stuck(true).build());

        assertThatThrownBy(() -> new LPlan().plan(plain, BUDGET))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining("auto");
        assertThat(PrecedenceGraphs.of(corner, BUDGET).maximal().cycle()).containsExactly("A");
        assertThat(Planners.auto().plan(corner, BUDGET).toString())
                .startsWith("not-found")
                .contains("no way to its target");
        assertThat(Planners.auto()
                        .plan(corner.toBuilder().world(stuck).build(), BUDGET)
                        .toString())
                .startsWith("unreachable")
                .contains("\"A\" must go to a target, but it is stuck");
        Problem bounded = corner.toBuilder().intrusion(Intrusion.BOUNDED).build();
        for (Planner planner : Floors.planners()) {
            assertThatThrownBy(() -> planner.plan(bounded, BUDGET))
                    .isInstanceOf(UnsupportedProblemException.class)
                    .hasMessageContaining("intrusion");
        }
    }
}
