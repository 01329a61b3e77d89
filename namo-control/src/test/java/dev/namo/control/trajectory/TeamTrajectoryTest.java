package dev.namo.control.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.TeamValidator;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.team.TeamPlanner;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TeamTrajectoryTest {
    private static final Robot DISC = Robot.disc(0.3).withReach(0.2).withAcceleration(0.5);
    private static final double TICK = 0.1;

    private static TeamMember robot(String id, Robot robot, double x, double y) {
        return TeamMember.of(id, robot, ActionSpaces.grasp(), Pose.of(x, y));
    }

    private static TeamPlan timed(TeamProblem team) {
        TeamPlan plan =
                new TeamPlanner().plan(team, Budget.ofExpansions(1_000_000)).orElseThrow();
        TeamPlan timed = TeamTrajectory.timed(team, plan);
        assertThat(TeamValidator.check(team, timed)).isEmpty();
        assertThat(timed.movedObjects()).containsExactlyInAnyOrderElementsOf(plan.movedObjects());
        team.members().forEach(member -> assertWithinLimits(member, timed));
        return timed;
    }

    private static void assertWithinLimits(TeamMember member, TeamPlan plan) {
        for (Schedule.Entry entry : plan.scheduleOf(member.id()).entries()) {
            for (int i = 1; i < entry.times().size(); i++) {
                assertThat(entry.times().get(i) - entry.times().get(i - 1)).isLessThan(TICK + 1e-9);
            }
        }
        // Between its own poses a plan is linear, so sampling it at another rate would add accelerations of its own.
        double period = plan.scheduleOf(member.id()).entries().stream()
                .findFirst()
                .map(entry -> entry.times().get(1) - entry.times().get(0))
                .orElse(TICK);
        for (int tick = 0; tick * period < plan.makespan() + period; tick++) {
            Pose a = plan.robotAt(member.id(), Math.max(0, tick - 1) * period);
            Pose b = plan.robotAt(member.id(), tick * period);
            Pose c = plan.robotAt(member.id(), (tick + 1) * period);
            assertThat(Math.hypot(a.x() + c.x() - 2 * b.x(), a.y() + c.y() - 2 * b.y()) / (period * period))
                    .as("the acceleration of %s at tick %d", member.id(), tick)
                    .isLessThan(1.1 * member.robot().acceleration());
            assertThat(Math.abs(b.turnTo(c) - a.turnTo(b)) / (period * period))
                    .isLessThan(1.1 * member.robot().turnAcceleration());
        }
    }

    @Test
    void mixedDrivesKeepTheirLimitsThroughADoorThatOneClears() {
        World world = World.builder()
                .bounds(0, 0, 10, 6)
                .fixed(Shape.box(4.9, 0, 5.1, 2.4))
                .fixed(Shape.box(4.9, 3.6, 5.1, 6))
                .movable("crate", Shape.box(4.65, 2.65, 5.35, 3.35), 20)
                .build();
        Robot cart = Robot.polygon(Shape.rectangle(0.6, 0.4)).withDrive(Drive.DIFFERENTIAL);
        TeamPlan plan = timed(TeamProblem.of(
                world,
                List.of(
                        robot("round", DISC, 3, 3).to(9, 1),
                        robot("wheeled", DISC.withDrive(Drive.DIFFERENTIAL), 9, 5)
                                .to(1, 5),
                        robot("car", cart.withTurningRadius(0.6).withPayload(0), 1, 1)
                                .to(8, 4))));
        assertThat(plan.makespan()).isLessThan(35);
    }

    @Test
    void aRingOfRobotsMovesOnTogether() {
        Robot walker = DISC.withStep(1);
        timed(TeamProblem.of(
                World.builder().bounds(0, 0, 2, 2).build(),
                List.of(
                        robot("a", walker, 0.5, 0.5).to(1.5, 0.5),
                        robot("b", walker, 1.5, 0.5).to(1.5, 1.5),
                        robot("c", walker, 1.5, 1.5).to(0.5, 1.5),
                        robot("d", walker, 0.5, 1.5).to(0.5, 0.5))));
    }

    @Test
    void aRobotThatMeetsNobodyLosesOnlyTheTimeToStartAndStop() {
        TeamPlan plan = timed(TeamProblem.of(
                World.builder().bounds(0, 0, 10, 4).build(),
                List.of(robot("a", DISC, 1, 1).to(9, 1), robot("idle", DISC, 1, 3))));
        assertThat(plan.makespan()).isBetween(10.0, 10.2);
    }

    @Test
    void aQuickRobotStaysBehindOneThatASpeedLimitHoldsBack() {
        TeamPlan plan = timed(TeamProblem.of(
                World.builder().bounds(0, 0, 10, 0.8).build(),
                List.of(
                        robot("ahead", DISC, 2, 0.4).to(9.5, 0.4),
                        robot("behind", DISC, 0.5, 0.4).to(4.5, 0.4)),
                shared -> shared.speedLimit(Shape.box(4.6, 0, 5.6, 0.8), 0.1)));
        assertThat(plan.scheduleOf("ahead").end()).isGreaterThan(16);
        assertThat(plan.scheduleOf("behind").end()).isGreaterThan(9);
    }

    @Test
    void aPlanThatIsNotValidIsRefused() {
        TeamProblem team = TeamProblem.of(
                World.builder().bounds(0, 0, 4, 4).build(),
                List.of(robot("a", DISC, 1, 1).to(3, 3)));
        assertThatThrownBy(() -> TeamTrajectory.timed(team, TeamPlan.of(team, Map.of())))
                .hasMessageStartingWith("the plan is not valid");
    }
}
