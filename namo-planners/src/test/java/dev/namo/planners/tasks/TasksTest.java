package dev.namo.planners.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import dev.namo.planners.Scenes;
import dev.namo.planners.team.TeamPlanner;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TasksTest {
    private static final Budget BUDGET = Scenes.BUDGET;
    private static final Shape BOX = Shape.rectangle(0.5, 0.5);
    private static final Shape STORE = Shape.box(5, 1, 7.5, 4);
    private static final Robot ON_TILES = Robot.disc(0.4).withStep(1).withReach(0.2);

    private static World boxes(int count) {
        World.Builder world = World.builder().bounds(0, 0, 8, 5);
        for (int i = 0; i < count; i++) {
            int column = i / 2;
            world.movable("box-" + i, BOX, Pose.of(1.5 + 1.2 * column, 1.5 + 2 * (i % 2), 0.2 * i), 10);
        }
        return world.build();
    }

    private static Problem.Builder in(World world) {
        return Problem.in(world)
                .robot(Scenes.ROBOT)
                .actions(ActionSpaces.grasp())
                .from(0.5, 0.5);
    }

    private static Problem.Builder into(Shape region, World world) {
        Problem.Builder problem = in(world);
        world.movables().forEach(box -> problem.targetRegion(box.id(), region));
        return problem;
    }

    private static void assertAllIn(Shape region, World world) {
        assertThat(world.movables())
                .allMatch(box ->
                        region.toJts().buffer(1e-4).covers(box.footprint().toJts()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "lplan", "elplan"})
    void objectsEndInTheirRegionAndTheRobotAtItsGoal(String planner) {
        Plan plan = Scenes.solve(Planners.named(planner), into(STORE, boxes(3)).to(0.5, 4.5));

        assertAllIn(STORE, plan.finalWorld());
        assertThat(plan.end().distanceTo(Pose.of(0.5, 4.5))).isLessThan(0.051);
    }

    @Test
    void theFirstObjectsLeaveRoomForTheLastInATightCorner() {
        Shape corner = Shape.box(6.8, 3.8, 8, 5);

        assertAllIn(
                corner,
                Scenes.solve(Planners.auto(), into(corner, boxes(4)).build()).finalWorld());
    }

    @Test
    void aVacatedZoneKeepsOnlyWhatIsStuck() {
        Shape zone = Shape.box(1, 1, 3.2, 4);
        World world = boxes(4);
        world = world.with(world.movable("box-3").toBuilder().stuck(true).build());
        Plan plan = Scenes.solve(
                Planners.auto(),
                in(world).actions(ActionSpaces.push()).vacate(zone).build());

        assertThat(plan.finalWorld().movables())
                .filteredOn(box -> box.footprint().toJts().intersects(zone.toJts()))
                .extracting(Obstacle::id)
                .containsExactly("box-3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "tiles"})
    void anAisleOfTilesIsFilledFromTheBack(String planner) {
        World.Builder world =
                World.builder().bounds(0, 0, 9, 5).fixed(Shape.box(6, 0, 9, 2)).fixed(Shape.box(6, 3, 9, 5));
        for (int i = 0; i < 3; i++) {
            world.movable("box-" + i, Shape.rectangle(1, 1), Pose.of(1.5 + i, 1.5 + 2 * (i % 2)), 10);
        }
        Shape aisle = Shape.box(6, 2, 9, 3);
        Problem problem = into(aisle, world.build())
                .robot(ON_TILES)
                .actions(ActionSpaces.push())
                .via(Goal.at(5.5, 4.5))
                .build();

        assertAllIn(aisle, Scenes.solve(Planners.named(planner), problem).finalWorld());
    }

    @Test
    void aTeamSharesTheObjectsOut() {
        TeamProblem team = TeamProblem.of(
                into(STORE, boxes(4)).build(),
                List.of(
                        TeamMember.of("south", Scenes.ROBOT, ActionSpaces.grasp(), Pose.of(0.5, 0.5)),
                        TeamMember.of("north", Scenes.ROBOT, ActionSpaces.grasp(), Pose.of(0.5, 4.5))));
        TeamPlan plan = new TeamPlanner().plan(team, BUDGET).orElseThrow();

        assertAllIn(STORE, plan.worldAt(plan.makespan()));
        assertThat(plan.schedules().values())
                .allMatch(own -> own.steps().stream().anyMatch(step -> !step.isWalk()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "select-connect", "keyhole-graph", "breadth-first"})
    void placesArePassedInOrderInOneWalk(String planner) {
        Problem problem =
                in(boxes(0)).via(Goal.at(7, 1)).via(Goal.at(Pose.of(1, 4, 2))).to(7, 4);
        Plan plan = Scenes.solve(Planners.named(planner), problem);

        assertThat(plan.steps()).hasSize(1);
        Problem reversed = problem.toBuilder()
                .clearVia()
                .via(Goal.at(1, 4))
                .via(Goal.at(7, 1))
                .build();
        assertThat(PlanValidator.check(reversed, plan).orElseThrow().toString()).contains("via[1]");
    }

    @Test
    void whatAnEarlyLegMovesIsKeptOffALaterOne() {
        Problem.Builder trip = Scenes.door().actions(ActionSpaces.push());
        Problem first = trip.to(7, 4);
        Point parked = Scenes.solve(Planners.auto(), first)
                .finalWorld()
                .movables()
                .get(0)
                .pose()
                .position();
        Plan plan = Scenes.solve(
                Planners.auto(), trip.via(Goal.at(7, 4)).via(Goal.at(7, 1.5)).to(parked));

        assertThat(plan.finalWorld().movables().get(0).pose().position().distanceTo(parked))
                .isGreaterThan(0.3);
        assertThat(plan.manipulations()).isEqualTo(1);
    }

    @Test
    void whatCannotBeDoneIsProved() {
        World walled = World.builder()
                .bounds(0, 0, 8, 5)
                .fixed(Shape.box(4, 0, 4.2, 5))
                .build();
        Problem heavy = in(boxes(1))
                .robot(Scenes.ROBOT.withPayload(5))
                .vacate(Shape.box(1, 1, 2, 2))
                .build();
        Problem small = into(Shape.box(6, 2, 6.8, 2.8), boxes(4)).build();

        for (Problem problem : List.of(in(walled).via(Goal.at(7, 1)).to(1, 4), heavy, small)) {
            assertThat(Planners.auto().plan(problem, BUDGET).status()).isEqualTo(Status.UNREACHABLE);
        }
    }

    @Test
    void theValidatorNamesWhatIsLeftUndone() {
        Problem astride =
                in(boxes(1)).targetRegion("box-0", Shape.box(1.3, 1, 3, 3)).build();
        Problem covered = in(boxes(1)).vacate(Shape.box(1.45, 1.45, 1.55, 1.55)).build();

        assertThat(PlanValidator.check(astride, List.of()).orElseThrow().toString())
                .contains("targetRegion");
        assertThat(PlanValidator.check(covered, List.of()).orElseThrow().toString())
                .contains("vacate[0]");
        assertThat(PlanValidator.check(
                        in(boxes(1)).vacate(Shape.box(1.75, 1, 3, 3)).build(), List.of()))
                .isEmpty();
    }

    @Test
    void aPlannerThatCannotServeASettingNamesIt() {
        Problem delivery = into(STORE, boxes(1)).to(1, 4);

        assertThatThrownBy(() -> Planners.named("select-connect").start(delivery))
                .hasMessageContaining("targets");
        assertThatThrownBy(() -> Planners.named("lplan")
                        .start(delivery.toBuilder().via(Goal.at(4, 4)).build()))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining("via");
    }
}
