package dev.namo.planners.team.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.List;
import org.junit.jupiter.api.Test;

class SoloPlansTest {
    @Test
    void theReasonIsThatOfTheLastQuestion() {
        World world = World.builder()
                .bounds(0, 0, 8, 3)
                .fixed(Shape.box(5, 0, 6, 3))
                .movable("crate", Shape.rectangle(1, 1), Pose.of(3, 1), 10)
                .build();
        TeamMember robot = TeamMember.of("a", Robot.disc(0.3), ActionSpaces.grasp(), Pose.of(1, 1))
                .to(7, 1);
        TeamProblem team = TeamProblem.of(world, List.of(robot));
        SoloPlans solo = new SoloPlans(
                Planners.auto(), new Traffic(team, Budget.unlimited().start()), 0, 0);
        Problem cutOff = team.tripOf("a");
        Problem covered =
                cutOff.toBuilder().world(world.move("crate", robot.start())).build();

        assertThat(solo.answer(cutOff).run()).isEmpty();
        assertThat(solo.answer(covered).run()).isEmpty();
        assertThat(solo.reason()).contains("an object where it stands");
    }
}
