package dev.namo.planners.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.Step;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamOutcome;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.keyhole.SelectConnect;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TeamPlannerTest {
    private static final Budget BUDGET = Budget.ofExpansions(3_000_000);
    private static final Robot DISC = Robot.disc(0.3).withReach(0.2);
    private static final TeamPlanner PLANNER = new TeamPlanner();

    private static TeamMember robot(String id, Robot robot, double x, double y) {
        return TeamMember.of(id, robot, ActionSpaces.grasp(), Pose.of(x, y));
    }

    private static World.Builder twoRooms() {
        return World.builder()
                .bounds(0, 0, 10, 6)
                .fixed(Shape.box(4.9, 0, 5.1, 2.5))
                .fixed(Shape.box(4.9, 3.5, 5.1, 6));
    }

    private static World crateInTheDoor() {
        return twoRooms()
                .movable("crate", Shape.box(4.65, 2.65, 5.35, 3.35), 50)
                .build();
    }

    static TeamProblem corridor(boolean niche) {
        World world = World.builder()
                .bounds(0, 0, 9, 2)
                .fixed(Shape.box(0, 0.8, niche ? 5.5 : 6.5, 2))
                .fixed(Shape.box(6.5, 0.8, 9, 2))
                .build();
        return TeamProblem.of(
                world,
                List.of(
                        robot("a", DISC, 0.5, 0.4).to(8.5, 0.4),
                        robot("b", DISC, 8.5, 0.4).to(0.5, 0.4)));
    }

    private static TeamPlan plan(World world, TeamMember... members) {
        return PLANNER.plan(TeamProblem.of(world, List.of(members)), BUDGET).orElseThrow();
    }

    private static List<String> movedBy(TeamPlan plan, String id) {
        return plan.scheduleOf(id).steps().stream()
                .flatMap(step -> step.moved().stream())
                .map(Step.Move::id)
                .distinct()
                .toList();
    }

    @Test
    void oneStepsIntoANicheAndWaits() {
        TeamPlan plan = PLANNER.plan(corridor(true), BUDGET).orElseThrow();
        assertThat(plan.schedules().values().stream().flatMap(schedule -> schedule.steps().get(0).robot().stream()))
                .anyMatch(pose -> pose.y() > 0.9);
        assertThat(plan.makespan()).isLessThan(13);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noRobotGivesWayIntoACornerThatTheOtherShuts(boolean three) {
        TeamProblem team = corridor(true)
                .with(robot("a", DISC, 0.5, 0.4).to(7.4, 0.4))
                .with(robot("b", DISC, three ? 8.5 : 7.4, 0.4).to(0.5, 0.4));
        assertThat(PLANNER.plan(three ? team.with(robot("c", DISC, 1.5, 0.4).to(8.5, 0.4)) : team, BUDGET)
                        .orElseThrow()
                        .makespan())
                .isLessThan(15);
    }

    @Test
    void robotsLeaveADeadEndToChangeTheirOrder() {
        World world = World.builder()
                .bounds(0, 0, 9, 3)
                .fixed(Shape.box(3, 0.8, 9, 3))
                .build();
        TeamPlan plan = plan(
                world,
                robot("a", DISC, 8, 0.4).to(6, 0.4),
                robot("b", DISC, 7, 0.4).to(7, 0.4),
                robot("c", DISC, 6, 0.4).to(8, 0.4));
        assertThat(plan.makespan()).isLessThan(40);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 1.6})
    void longRobotsPassInAnAisleThatIsNarrowerThanTheirTurningCircles(double width) {
        Robot cart = Robot.polygon(Shape.rectangle(1, 0.5)).withDrive(Drive.DIFFERENTIAL);
        TeamPlan plan = plan(
                World.builder().bounds(0, 0, 10, width).build(),
                robot("a", cart, 1, width / 2).to(9, width / 2),
                TeamMember.of("b", cart, ActionSpaces.grasp(), Pose.of(9, width / 2, Math.PI))
                        .to(1, width / 2));
        assertThat(plan.makespan()).isLessThan(14);
    }

    private static TeamMember[] sentTo(int count, List<Goal> goals, List<GoalRegion> regions) {
        return IntStream.range(0, count)
                .mapToObj(i -> new TeamMember("r" + i, DISC, ActionSpaces.grasp(), Pose.of(1, 1 + i), goals, regions))
                .toArray(TeamMember[]::new);
    }

    @Test
    void sharedGoalsAreDealtOutButForOneThatIsWalledIn() {
        World world = World.builder()
                .bounds(0, 0, 10, 6)
                .fixed(Shape.box(2, 2, 4, 4).withHoles(List.of(Shape.box(2.2, 2.2, 3.8, 3.8))))
                .build();
        List<Goal> goals = List.of(Goal.at(3, 3), Goal.at(7, 1), Goal.at(8, 3), Goal.at(9, 5));
        assertThat(plan(world, sentTo(3, goals, List.of())).makespan()).isLessThan(10);
    }

    @Test
    void aRobotWithOneGoalKeepsItFromThoseWithAChoice() {
        TeamMember choosy = sentTo(1, List.of(Goal.at(3, 1), Goal.at(9, 1)), List.of())[0];
        TeamPlan plan = plan(
                World.builder().bounds(0, 0, 10, 6).build(),
                choosy,
                robot("late", DISC, 9, 5).to(3, 1));
        assertThat(plan.scheduleOf("r0").end()).isCloseTo(8, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.8, 1.2, 3})
    void robotsThatAreSentToOneRegionEachGetAPlace(double range) {
        List<GoalRegion> region = List.of(GoalRegion.near(Point.of(8, 3), range));
        assertThat(plan(World.builder().bounds(0, 0, 10, 6).build(), sentTo(5, List.of(), region))
                        .makespan())
                .isLessThan(12);
    }

    @Test
    void aFailureNamesTheRobotsAndThePlace() {
        TeamOutcome outcome = PLANNER.plan(corridor(false), BUDGET);
        assertThat(outcome.status()).isEqualTo(Status.NOT_FOUND);
        assertThat(outcome.reason()).contains("\"a\"", "\"b\"", "no room to pass", "0.400)");
    }

    @Test
    void aRobotLeavesItsGoalAndComesBack() {
        TeamPlan plan = plan(
                twoRooms().build(),
                robot("guard", DISC, 5, 3).to(5, 3),
                robot("guest", DISC, 1, 3).to(9, 3));
        assertThat(plan.scheduleOf("guest").end()).isCloseTo(8, within(0.01));
        assertThat(plan.scheduleOf("guard").steps().get(0).length()).isBetween(1.5, 4.0);
    }

    @Test
    void whoeverComesFirstMovesTheCrateForAll() {
        TeamPlan plan = plan(
                crateInTheDoor(),
                robot("far", DISC, 0.5, 0.5).to(9, 5),
                robot("near", DISC, 6.5, 3).to(1, 5));
        assertThat(movedBy(plan, "near")).containsExactly("crate");
        assertThat(movedBy(plan, "far")).isEmpty();
    }

    @Test
    void aBareBumperIsMendedRoundAnothersMove() {
        Robot bumper = Robot.disc(0.3).withReach(0.05).withClearance(0.05);
        World world = twoRooms()
                .fixed(Shape.box(7.4, 0, 7.6, 0.5))
                .fixed(Shape.box(7.4, 1.5, 7.6, 6))
                .movable("first", Shape.box(4.65, 2.65, 5.35, 3.35), 5)
                .movable("second", Shape.box(7.15, 0.65, 7.85, 1.35), 5)
                .build();
        TeamPlan plan = plan(
                world,
                TeamMember.of("far", bumper, ActionSpaces.push(), Pose.of(0.5, 1))
                        .to(9, 5),
                TeamMember.of("near", bumper, ActionSpaces.push(), Pose.of(4, 3))
                        .to(6.5, 5.5));
        assertThat(movedBy(plan, "near")).contains("first");
        assertThat(movedBy(plan, "far")).contains("second");
    }

    @Test
    void noObjectIsLeftOnAnothersGoalOrWay() {
        TeamMember mover = robot("mover", DISC, 1, 3).to(9, 3);
        Pose usual = plan(crateInTheDoor(), mover).worldAt(99).movable("crate").pose();
        double x = usual.x() + Math.signum(usual.x() - 5) * 0.1;
        TeamPlan plan = plan(
                crateInTheDoor(),
                mover,
                robot("other", DISC.withSpeed(0.2), x > 5 ? 9 : 1, 0.5).to(x, usual.y()));
        assertThat(movedBy(plan, "other")).isEmpty();
        assertThat(plan.scheduleOf("mover").steps().stream()
                        .filter(step -> !step.isWalk())
                        .map(step -> step.moved().get(0).end()))
                .doesNotContain(usual);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.3", "9, 0.3", "9, 0.1", "1, 0.55"})
    void theStrongClearsTheWayForTheWeak(double x, double radius) {
        TeamPlan plan = plan(
                crateInTheDoor(),
                robot("weak", DISC.withPayload(1), 2, 5).to(8, 5),
                robot("strong", Robot.disc(radius).withReach(0.2), x, 1));
        assertThat(movedBy(plan, "strong")).containsExactly("crate");
    }

    @Test
    void targetsAreSharedAmongThoseThatCanMoveThem() {
        World world = World.builder()
                .bounds(0, 0, 12, 8)
                .movable("light", Shape.box(2, 1, 2.6, 1.6), 2)
                .movable("heavy", Shape.box(2, 3, 2.6, 3.6), 80)
                .movable("far", Shape.box(9, 6, 9.6, 6.6), 2)
                .build();
        TeamProblem team = TeamProblem.of(
                world,
                List.of(
                        robot("weak", DISC.withPayload(5), 1, 2.3),
                        robot("strong", DISC, 11, 7).to(11, 7)),
                shared -> shared.target("light", Goal.at(5.3, 1.3))
                        .target("heavy", Goal.at(5.3, 3.3))
                        .target("far", Goal.at(7.3, 6.3)));
        TeamPlan plan = PLANNER.plan(team, BUDGET).orElseThrow();
        assertThat(movedBy(plan, "weak")).contains("light");
        assertThat(movedBy(plan, "strong")).contains("heavy");
    }

    @Test
    void robotsOnTilesStayOnThem() {
        Robot walker = Robot.disc(0.5).withStep(1);
        World world = World.builder()
                .bounds(0, 0, 7, 2)
                .fixed(Shape.box(0, 1, 3, 2))
                .fixed(Shape.box(4, 1, 7, 2))
                .build();
        TeamPlan plan = plan(
                world,
                robot("a", walker, 0.5, 0.5).to(6.5, 0.5),
                robot("b", walker, 6.5, 0.5).to(0.5, 0.5));
        assertThat(plan.schedules().values().stream()
                        .flatMap(schedule -> schedule.steps().stream())
                        .mapToDouble(Step::length)
                        .sum())
                .isCloseTo(14, within(1e-6));
    }

    @Test
    void robotsThatStartInASlightOverlapPart() {
        TeamPlan plan = plan(
                twoRooms().build(),
                robot("a", DISC, 2, 3).to(9, 3),
                robot("b", DISC, 2.57, 3).to(1, 1));
        assertThat(plan.makespan()).isLessThan(11);
    }

    @Test
    void unreachableIsAProof() {
        assertThat(PLANNER.plan(corridor(true).with(robot("b", DISC, 8.5, 0.4).to(8.3, 0.4)), BUDGET)
                        .toString())
                .startsWith("unreachable: \"a\" at the goal (8.500, 0.400) and \"b\" at the goal (8.300, 0.400)");
        TeamProblem weak = TeamProblem.of(
                crateInTheDoor(),
                List.of(robot("a", DISC.withPayload(1), 1, 1).to(9, 1), robot("b", DISC.withPayload(40), 1, 5)));
        assertThat(PLANNER.plan(weak, BUDGET).toString()).startsWith("unreachable: \"a\": ");
    }

    @Test
    void theBudgetBindsTheWholeTeam() {
        TeamOutcome outcome = PLANNER.plan(corridor(true), Budget.ofExpansions(100));
        assertThat(outcome.status()).isEqualTo(Status.TIMEOUT);
        assertThat(outcome.stats().expansions()).isLessThanOrEqualTo(100);
        assertThat(PLANNER.plan(corridor(true), Budget.unlimited().cancelledWhen(() -> true))
                        .status())
                .isEqualTo(Status.CANCELLED);
    }

    @Test
    void anyPlannerForOneRobotServes() {
        TeamProblem team = TeamProblem.of(
                crateInTheDoor(),
                List.of(robot("a", DISC, 1, 1).to(9, 1), robot("b", DISC, 9, 5).to(1, 5)));
        assertThat(new TeamPlanner(new SelectConnect()).plan(team, BUDGET).isSolved())
                .isTrue();
        assertThatThrownBy(() -> new TeamPlanner(new SelectConnect())
                        .plan(team.with(robot("b", DISC.withStep(1), 9, 5).to(1, 5)), BUDGET))
                .isInstanceOf(UnsupportedProblemException.class);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.7, 3, 40})
    void oneRobotIsPlannedAgainOrAddedWhileTheOthersKeepTheirPlans(double seconds) {
        TeamProblem team = TeamProblem.of(
                crateInTheDoor(),
                List.of(
                        robot("a", DISC, 3, 3).to(9, 1),
                        robot("b", DISC, 0.5, 5).to(9, 5)));
        TeamPlan plan = PLANNER.plan(team, BUDGET).orElseThrow();

        TeamPlan back = PLANNER.replan(team.with(robot("a", DISC, 3, 3).to(1, 1)), plan, "a", seconds, BUDGET)
                .orElseThrow();
        assertThat(back.scheduleOf("b")).isEqualTo(plan.scheduleOf("b"));
        assertThat(back.robotAt("a", seconds).distanceTo(plan.robotAt("a", seconds)))
                .isLessThan(1e-6);
        assertThat(movedBy(back, "a")).as("the move that b counts on").contains("crate");

        TeamPlan more = PLANNER.replan(team.with(robot("c", DISC, 9.5, 3).to(1, 1)), plan, "c", seconds, BUDGET)
                .orElseThrow();
        assertThat(more.schedules()).containsAllEntriesOf(plan.schedules());
        assertThat(more.scheduleOf("c").entries().get(0).start()).isGreaterThanOrEqualTo(seconds);
    }
}
