package dev.namo.planners.crowd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.World;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PushSteeringTest {
    @ParameterizedTest
    @CsvSource({"0.2, 0", "-0.2, 0", "0, 0.3", "0.15, 0.2", "-0.15, 0.2"})
    void steersAPieceBackToItsLine(double aside, double turned) {
        World world = World.builder()
                .bounds(-2, -3, 8, 3)
                .movable("crate", Shape.rectangle(0.8, 0.8), Pose.of(0, aside, turned), 20)
                .build();
        Scenery scenery = new Scenery(world, Robot.disc(0.25));
        Piece crate = scenery.piece("crate");
        Step planned = Step.manipulation(
                List.of(Pose.of(-0.7, 0), Pose.of(3.3, 0)), "crate", List.of(Pose.ORIGIN, Pose.of(4, 0)));
        PushSteering push = new PushSteering(planned, crate, 0.25);
        CrowdAgent agent = new CrowdAgent(-0.75, 0, 3);
        Kinematics kinematics = new Kinematics(scenery);

        for (int frame = 0; frame < 600 && !push.advance(); frame++) {
            push.steer(agent);
            agent.velocity.set(agent.preferred);
            kinematics.move(List.of(agent), 1.0 / 60);
        }

        assertThat(crate.centre.distanceTo(4, 0)).isLessThan(0.05);
        assertThat(crate.heading()).isCloseTo(0, within(0.05));
    }
}
