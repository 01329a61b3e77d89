package dev.namo.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class PlanTest {
    private final World world = World.builder()
            .bounds(0, 0, 8, 5)
            .movable("crate", Shape.rectangle(1, 1), Pose.of(3, 1), 10)
            .build();
    private final Plan plan = Plan.of(
            world,
            Pose.of(0, 1),
            List.of(
                    Step.walk(List.of(Pose.of(0, 1), Pose.of(2, 1))),
                    Step.manipulation(
                            List.of(Pose.of(2, 1), Pose.of(4, 1)), "crate", List.of(Pose.of(3, 1), Pose.of(5, 1)))));

    @Test
    void givesTheWorldAfterEachStepAndItsMeasures() {
        assertThat(plan.worldAfter(0)).isEqualTo(world);
        assertThat(plan.finalWorld().movable("crate").pose()).isEqualTo(Pose.of(5, 1));
        assertThat(List.of(plan.work(), plan.walked(), plan.length())).containsExactly(20.0, 2.0, 4.0);
        assertThat(plan).hasToString("1 object moved in 1 manipulation, 2.00 m walked");
    }

    @Test
    void isSampledAtAnyProgress() {
        assertThat(plan.at(0)).isEqualTo(new Plan.Moment(Pose.of(0, 1), world, 0));
        assertThat(plan.at(0.75)).isEqualTo(new Plan.Moment(Pose.of(3, 1), world.move("crate", Pose.of(4, 1)), 1));
        assertThat(plan.at(1)).isEqualTo(new Plan.Moment(Pose.of(4, 1), plan.finalWorld(), 1));
        assertThat(Plan.of(world, Pose.ORIGIN, List.of()).at(0.5).robot()).isEqualTo(Pose.ORIGIN);
        assertThat(plan.at(1.5)).isEqualTo(plan.at(1));
        assertThatThrownBy(() -> plan.at(-0.5)).hasMessageContaining("-0.5");
    }

    @Test
    void isSampledAtAnyDistance() {
        assertThat(plan.atDistance(0)).isEqualTo(new Plan.Moment(Pose.of(0, 1), world, 0));
        assertThat(plan.atDistance(2)).isEqualTo(new Plan.Moment(Pose.of(2, 1), world, 1));
        assertThat(plan.atDistance(3)).isEqualTo(new Plan.Moment(Pose.of(3, 1), world.move("crate", Pose.of(4, 1)), 1));
        assertThat(plan.atDistance(plan.length()))
                .isEqualTo(plan.atDistance(99))
                .isEqualTo(plan.at(1));
        assertThat(Plan.of(world, Pose.ORIGIN, List.of()).atDistance(0).step()).isEqualTo(-1);
        assertThatThrownBy(() -> plan.atDistance(-1)).hasMessageContaining("-1");
        assertThatThrownBy(() -> plan.atDistance(Double.NaN)).hasMessageContaining("NaN");
    }

    @Test
    void aTurnOnTheSpotTakesProgressButNoDistance() {
        Pose corner = Pose.of(1, 0);
        Pose turned = corner.withHeading(2);
        Plan turning = Plan.of(
                world,
                Pose.ORIGIN,
                List.of(
                        Step.walk(List.of(Pose.ORIGIN)),
                        Step.walk(List.of(Pose.ORIGIN, corner, corner, turned)),
                        Step.walk(List.of(turned)),
                        Step.walk(List.of(turned, Pose.of(1, 1, 2)))));

        assertThat(turning.atDistance(0).step()).isEqualTo(1);
        assertThat(turning.atDistance(0.5).robot()).isEqualTo(Pose.of(0.5, 0));
        assertThat(turning.atDistance(1)).isEqualTo(new Plan.Moment(turned, world, 3));
        assertThat(turning.at(0.5)).isEqualTo(new Plan.Moment(corner.withHeading(1), world, 1));
    }

    @Test
    void aHeldObjectSwingsOnAnArcBetweenPoses() {
        Step swing = Step.manipulation(
                List.of(Pose.of(2, 1), Pose.of(2, 1, Math.PI / 2)),
                "crate",
                List.of(Pose.of(3, 1), Pose.of(2, 2, Math.PI / 2)));

        Pose halfway = Plan.of(world, Pose.of(2, 1), List.of(swing))
                .at(0.5)
                .world()
                .movable("crate")
                .pose();

        assertThat(halfway.distanceTo(Pose.of(2 + Math.sqrt(0.5), 1 + Math.sqrt(0.5))))
                .isLessThan(1e-9);
    }

    @Test
    void aStepNeedsOnePoseOfEachObjectForEachOfTheRobot() {
        assertThatThrownBy(() -> Step.manipulation(List.of(Pose.ORIGIN), "crate", List.of()))
                .hasMessageContaining("\"crate\"");
    }
}
