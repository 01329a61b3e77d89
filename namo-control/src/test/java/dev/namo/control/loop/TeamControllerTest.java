package dev.namo.control.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Budget;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.control.execution.Measurement;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.team.TeamPlanner;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TeamControllerTest {
    private static final double TICK = 0.05;
    private static final Robot DISC = Robot.disc(0.3).withAcceleration(0.5);

    /** Two robots in one lane, of which the one behind starts at a place. */
    private static TeamController.Builder inLine(double behind) {
        TeamProblem team = TeamProblem.of(
                World.builder().bounds(0, 0, 10, 1).build(),
                List.of(
                        TeamMember.of("ahead", DISC, ActionSpaces.push(), Pose.of(5, 0.5))
                                .to(9.4, 0.5),
                        TeamMember.of("behind", DISC, ActionSpaces.push(), Pose.of(behind, 0.5))
                                .to(8, 0.5)));
        return TeamController.builder(team)
                .each((id, controller) -> controller.delay(0).noise(0).slice(Budget.ofExpansions(3000)));
    }

    private static TeamPlan plan(TeamController.Builder builder) {
        return new TeamPlanner()
                .plan(builder.withMargins(), Budget.ofExpansions(100_000))
                .orElseThrow();
    }

    private static Pose drive(TeamController fleet, Pose from, int firstTick, int ticks) {
        Pose pose = from;
        for (int tick = firstTick; tick < firstTick + ticks; tick++) {
            MotionCommand command = fleet.update("behind", tick * TICK, Measurement.of(tick * TICK, pose, List.of()));
            pose = command.twist().after(pose, TICK);
        }
        return pose;
    }

    /** From the nearer starts it has to brake while its trajectory still gathers speed. */
    @ParameterizedTest
    @ValueSource(doubles = {0.6, 2.8, 3.2, 3.6})
    void aRobotBrakesInTimeForOneThatHasNotSetOffAndGoesOnWhenItHears(double start) {
        TeamController.Builder builder = inLine(start);
        TeamController fleet = builder.follow(plan(builder));

        Pose waiting = drive(fleet, Pose.of(start, 0.5), 0, 300);
        assertThat(5 - waiting.x()).isBetween(0.69, 1.3);
        assertThat(fleet.controllerOf("behind").waitReason()).contains(WaitReason.LIMIT);

        fleet.report("ahead", Double.POSITIVE_INFINITY);
        fleet.report("ahead", 0);
        assertThat(drive(fleet, waiting, 300, 300).x()).isBetween(7.9, 8.1);
        assertThat(fleet.progress("behind")).isInfinite();
    }

    @Test
    void badInputIsRefusedByName() {
        TeamController.Builder builder = inLine(1);
        assertThatThrownBy(() -> builder.follow(TeamPlan.of(builder.withMargins(), Map.of())))
                .hasMessageStartingWith("the plan is not valid for the team withMargins()");
        TeamController fleet = builder.follow(plan(builder));
        assertThatThrownBy(() -> fleet.report("nobody", 1)).hasMessageContaining("\"nobody\"");
        assertThatThrownBy(() -> fleet.report("ahead", Double.NaN)).hasMessageContaining("NaN");
    }
}
