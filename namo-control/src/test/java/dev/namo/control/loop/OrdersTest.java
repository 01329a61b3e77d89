package dev.namo.control.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Door;
import dev.namo.api.Goal;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrdersTest {
    @Test
    void warmingUpChangesNoCommand() {
        Rig cold = new Rig(Rig.hall(4).build());
        Rig warm = new Rig(Rig.hall(4).build(), builder -> builder.warmUp(Duration.ofMillis(50)));
        cold.until(3);
        warm.until(3);
        assertThat(warm.commands).isEqualTo(cold.commands);
        assertThat(warm.metres()).isGreaterThan(1);
    }

    @Test
    void takesANewGoalOnTheWayAndAfterArriving() {
        Rig rig = new Rig(Rig.hall(6).build());
        rig.until(3);
        for (Goal goal : List.of(Goal.at(5, 5), Goal.at(Pose.of(2, 4, 1)))) {
            rig.controller.setGoal(goal);
            assertThat(rig.until(60)).isEqualTo(Phase.ARRIVED);
            assertThat(goal.isMetBy(rig.pose, 0.1)).isTrue();
            rig.controller.setGoal(goal);
            assertThat(rig.until(0)).isEqualTo(Phase.ARRIVED);
        }
        assertThat(rig.controller.incidents()).isEmpty();
    }

    @Test
    void aPauseOutlastsThePatience() {
        Rig rig = new Rig(Rig.hall(4).build(), builder -> builder.patience(Duration.ofSeconds(5)));
        rig.until(3);
        rig.controller.setPaused(true);
        assertThat(rig.until(20)).isEqualTo(Phase.WAITING);
        assertThat(rig.controller.waitReason()).contains(WaitReason.PAUSE);
        assertThat(rig.pose.x()).isLessThan(3);
        rig.controller.setPaused(false);
        assertThat(rig.until(40)).isEqualTo(Phase.ARRIVED);
    }

    @Test
    void keepsASpeedLimit() {
        Rig rig = new Rig(Rig.hall(4).speedLimit(Shape.box(3, 0, 4, 4), 0.2).build());
        assertThat(rig.until(40)).isEqualTo(Phase.ARRIVED);
        assertThat(IntStream.range(0, rig.poses.size())
                        .filter(i -> Math.abs(rig.poses.get(i).x() - 3.5) < 0.48)
                        .mapToDouble(i -> rig.commands.get(i).twist().speed())
                        .max()
                        .orElseThrow())
                .isBetween(0.19, 0.2 + 1e-9);
    }

    @Test
    void announcesADoorAndWaitsWhileItIsClosed() {
        Rig rig = new Rig(Rig.doors(4, 4).toBuilder()
                .door("lift", Shape.box(3.98, 1.45, 4.02, 2.55), 1)
                .build());
        rig.until(2);
        assertThat(rig.controller.door().map(Door::id)).contains("lift");
        rig.controller.setDoorOpen("lift", false);
        assertThat(rig.until(15)).isEqualTo(Phase.WAITING);
        assertThat(rig.controller.waitReason()).contains(WaitReason.DOOR);
        assertThat(rig.pose.x()).isBetween(3.4, 3.65);
        rig.controller.setDoorOpen("lift", true);
        while (rig.pose.x() < 4.2 && rig.time() < 30) {
            rig.until(0);
            assertThat(rig.controller.door()).isPresent();
        }
        assertThat(rig.until(40)).isEqualTo(Phase.ARRIVED);
        assertThat(rig.controller.door()).isEmpty();
        assertThatThrownBy(() -> rig.controller.setDoorOpen("gate", true)).hasMessageContaining("\"gate\"");
    }

    @Test
    void followsAGivenPlanUpToItsLimit() {
        List<Step> steps = List.of(
                Step.walk(List.of(Pose.of(1, 2), Pose.of(3, 2), Pose.of(3, 2), Pose.of(5, 2))),
                Step.walk(List.of(Pose.of(5, 2), Pose.of(7, 2))));
        List<List<Double>> times = List.of(List.of(0.0, 2.0, 4.0, 6.0), List.of(8.0, 10.0));
        Rig rig = new Rig(Rig.hall(4).build(), builder -> builder.follow(steps, times));
        double[][] limitsAndPlaces = {{0, 1}, {1, 2}, {3, 3}, {5.5, 4.5}, {7, 5}, {9, 6}};
        for (double[] stop : limitsAndPlaces) {
            rig.controller.setLimit(stop[0]);
            assertThat(rig.until(rig.time() + 8)).isEqualTo(Phase.WAITING);
            assertThat(rig.controller.waitReason()).contains(WaitReason.LIMIT);
            assertThat(rig.controller.progress()).isEqualTo(stop[0]);
            assertThat(rig.pose.x()).isCloseTo(stop[1], within(0.02));
        }
        rig.controller.setLimit(Double.POSITIVE_INFINITY);
        assertThat(rig.until(100)).isEqualTo(Phase.ARRIVED);
        assertThat(rig.controller.progress()).isInfinite();
    }
}
