package dev.namo.planners.team;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.TeamValidator;
import dev.namo.geometry.action.ActionSpaces;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A humanoid's own moves include steps back and turns on the spot, which its drive may forbid. */
class GaitTest {
    static List<Robot> limitedDrives() {
        Robot plain = Robot.disc(0.25).withDrive(Drive.DIFFERENTIAL);
        return List.of(plain.withReverse(false), plain.withTurningRadius(0.8));
    }

    @ParameterizedTest
    @MethodSource("limitedDrives")
    void aMemberKeepsToItsDrive(Robot robot) {
        World hall = World.builder().bounds(0, 0, 8, 6).build();
        TeamMember walker =
                TeamMember.of("walker", robot, ActionSpaces.humanoid(), Pose.of(5, 3, robot.reverse() ? -3 : 0));
        TeamProblem team = TeamProblem.of(hall, List.of(walker.to(3.5, 3.3)));

        TeamPlan plan =
                new TeamPlanner().plan(team, Budget.ofExpansions(1_000_000)).orElseThrow();

        assertThat(TeamValidator.check(team, plan)).isEmpty();
    }
}
