package dev.namo.control.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.control.Twist;
import dev.namo.control.estimation.Odometry;
import dev.namo.control.execution.Measurement;
import dev.namo.control.internal.Outline;
import dev.namo.control.perception.LaserScan;
import dev.namo.control.safety.Guard;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class LaserTest {
    @Test
    void goesRoundWhatOnlyTheLaserSees() {
        Rig rig = new Rig(Rig.hall(4).build());
        rig.there = time -> List.of(Rig.person(4, 2.1));
        rig.seen = time -> List.of();
        rig.laser = true;
        assertThat(rig.until(30)).isEqualTo(Phase.ARRIVED);
        assertThat(rig.leastGap).isGreaterThan(0.02);
    }

    @Test
    void stopsWhileTheLaserIsSilentAndGoesOnWhenItIsBack() {
        Rig rig = new Rig(Rig.hall(4).build());
        rig.laser = true;
        rig.until(2);
        rig.laser = false;
        assertThat(rig.until(6)).isEqualTo(Phase.WAITING);
        assertThat(rig.controller.waitReason()).contains(WaitReason.SCAN);
        Pose stopped = rig.pose;
        rig.until(20);
        assertThat(rig.pose).isEqualTo(stopped);
        rig.laser = true;
        assertThat(rig.until(40)).isEqualTo(Phase.ARRIVED);
    }

    @Test
    void blamesASilentLaserWhenItGivesUp() {
        Rig rig = new Rig(Rig.hall(4).build(), builder -> builder.patience(Duration.ofSeconds(5)));
        rig.laser = true;
        rig.until(1);
        rig.laser = false;
        assertThat(rig.until(20)).isEqualTo(Phase.FAILED);
        assertThat(rig.controller.incidents())
                .singleElement()
                .extracting(Incident::message)
                .isEqualTo("no progress for 5 s; the laser has stopped sending scans");
    }

    @Test
    void passesADoorWithAPoseThatIsOff() {
        Rig rig = new Rig(Rig.doors(4, 4));
        rig.laser = true;
        rig.sensor = exact -> {
            Pose off = Pose.of(
                    exact.robot().x(),
                    exact.robot().y() + Math.min(0.4, exact.time() / 10),
                    exact.robot().heading());
            Measurement sensed = Measurement.of(exact.time(), off, List.of());
            return exact.scan().map(sensed::withScan).orElse(sensed);
        };
        assertThat(rig.until(30)).isEqualTo(Phase.ARRIVED);
        assertThat(rig.leastGap).isGreaterThan(0.2);
    }

    @Test
    void theGuardAloneStopsAGivenPlanShortOfAWall() {
        List<Step> through = List.of(Step.walk(List.of(Pose.of(1, 2), Pose.of(7, 2))));
        Rig rig = new Rig(Rig.hall(4).build(), builder -> builder.follow(through, List.of(List.of(0.0, 1.0))));
        rig.there = time -> time < 15 ? List.of(Rig.person(4, 2.3)) : List.of();
        rig.seen = time -> List.of();
        rig.laser = true;
        rig.until(15);
        assertThat(Outline.of(Rig.person(4, 2.3).footprint()).gap(rig.pose.position()))
                .isBetween(0.26, 0.3);
        assertThat(rig.until(40)).isEqualTo(Phase.ARRIVED);
    }

    @Test
    void theGuardKnowsCornersAndLetsTheRobotLeave() {
        Robot box = Robot.polygon(Shape.rectangle(0.9, 0.6));
        Guard guard = new Guard(box, new Odometry(0));
        guard.see(LaserScan.of(0, 1, 6, 0.01).at(Pose.of(0.4, 0.3, Math.PI / 2)), 0);
        assertThat(guard.hitAhead(new Twist(0, 0, 0.5), 0, hit -> false)).isPresent();
        assertThat(guard.hitAhead(new Twist(0, 0, 0.5), 0, hit -> true)).isEmpty();
        assertThat(guard.hitAhead(new Twist(0, 0, -0.5), 0, hit -> false)).isEmpty();
        assertThat(guard.hitAhead(new Twist(-0.5, 0, 0), 0, hit -> false)).isEmpty();
    }
}
