package dev.namo.control.belief;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.control.perception.LaserScan;
import dev.namo.control.recovery.Recovery;
import dev.namo.geometry.action.ActionSpaces;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class BeliefTest {
    private static final Pose ROBOT = Pose.of(1, 2);

    private Belief belief = believing();
    private double time;

    private static Belief believing(Obstacle... given) {
        World world = World.builder().bounds(0, 0, 8, 4).build().withMovables(List.of(given));
        return new Belief(
                Problem.in(world)
                        .robot(Robot.disc(0.25))
                        .actions(ActionSpaces.push())
                        .from(ROBOT)
                        .to(7, 2),
                0.02);
    }

    private static Obstacle box(String id, double x, double length) {
        return Obstacle.builder(id, Shape.rectangle(length, 0.5))
                .pose(Pose.of(x, 2))
                .build();
    }

    private void see(int frames, Obstacle... seen) {
        for (int frame = 0; frame < frames; frame++) {
            time += 0.05;
            belief.observe(time, ROBOT, List.of(seen), Map.of(), Set.of());
        }
    }

    private Obstacle only() {
        assertThat(belief.world().movables()).hasSize(1);
        return belief.world().movables().get(0);
    }

    @Test
    void theLatestSightingsDecideAndOneOddFrameDoesNot() {
        Obstacle heavy = box("a", 4, 1.2).toBuilder().mass(80).stuck(true).build();
        see(10, box("a", 4, 0.3));
        see(10, heavy);
        see(1, box("a", 4, 0.3));
        assertThat(only()).isEqualTo(heavy);
        see(25, box("a", 4, 0.3));
        assertThat(only()).isEqualTo(box("a", 4, 0.3));
    }

    @Test
    void boxesUnderDifferentIdsAreAveragedUnlessTheyDisagree() {
        see(20, box("a", 4, 0.72));
        see(20, box("b", 4, 0.88));
        assertThat(only().shape().bounds().width()).isCloseTo(0.8, within(0.03));
        see(20, box("c", 4, 1.2));
        assertThat(only().shape().bounds().width()).isEqualTo(1.2);
        see(20, box("c", 4, 1.3));
        assertThat(only().shape().bounds().width()).isEqualTo(1.3);
    }

    @Test
    void anObjectThatStopsTheRobotIsGrownUntilThatLeavesNoRoute() {
        see(10, box("a", 4, 0.8));
        belief.obstructedAt(Point.of(3.58, 2));
        assertThat(only().shape().bounds().width()).isCloseTo(0.86, within(0.01));
        new Recovery(belief, Recovery.DEFAULT_PATIENCE).noRoute("the door is too narrow");
        assertThat(only()).isEqualTo(box("a", 4, 0.8));
    }

    @Test
    void aDetectorThatCannotTellLeavesWhatTheProblemSays() {
        belief = believing(box("safe", 4, 0.5).toBuilder().mass(200).stuck(true).build());
        see(30, box("safe", 4, 0.5));
        assertThat(only().isStuck()).isTrue();
        assertThat(only().mass()).isEqualTo(200);
    }

    @Test
    void oneCartUnderManyIdsAndAnyFrontIsOneCart() {
        see(3, box("a", 4, 0.8));
        see(3, box("b", 4.02, 0.8), box("c", 3.97, 0.8));
        see(3, box("d", 4, 0.8).at(Pose.of(4, 2, Math.PI)));
        belief.observe(time, ROBOT, List.of(), Map.of(), Set.of("a"));
        assertThat(only().id()).isEqualTo("a");
        assertThat(Belief.distance(only(), Pose.of(4, 2))).isLessThan(0.02);
    }

    @Test
    void swappedIdsMoveNothing() {
        see(3, box("a", 4, 0.5), box("b", 4.5, 0.5));
        see(3, box("b", 4, 0.5), box("a", 4.5, 0.5));
        assertThat(belief.world().movable("a").pose().x()).isCloseTo(4, within(1e-6));
    }

    @Test
    void whatWalksIsPredictedAndNeverPushedButAJumpIsNoWalk() {
        see(20, box("a", 4, 0.5));
        for (int frame = 0; frame < 20; frame++) {
            see(1, box("a", 4.15, 0.5));
            assertThat(belief.standing().movables()).hasSize(1);
        }
        for (int frame = 1; frame <= 20; frame++) {
            see(1, box("a", 4.15 + 0.05 * frame, 0.5));
        }
        assertThat(belief.standing().movables()).isEmpty();
        assertThat(belief.find("a").orElseThrow().centreAt(time + 1).x()).isCloseTo(6.15, within(0.02));
        see(40, box("a", 5.15, 0.5));
        assertThat(belief.standing().movable("a").isStuck()).isTrue();
    }

    @Test
    void aGivenVelocityCountsAtOnceAndALostWalkerHasWalkedOn() {
        belief.observe(0, ROBOT, List.of(box("a", 4, 0.5)), Map.of("a", Point.of(0, 1)), Set.of());
        assertThat(belief.find("a").orElseThrow().centreAt(1)).isEqualTo(Point.of(4, 3));
        see(50);
        assertThat(belief.world().movables()).isEmpty();
    }

    @Test
    void whatAScanSeesThroughIsGoneButWhatIsHiddenIsNot() {
        for (double range : new double[] {2, 6}) {
            belief = believing(box("ghost", 4, 0.5));
            double[] ranges = new double[20];
            Arrays.fill(ranges, range);
            for (int scan = 0; scan < 3; scan++) {
                see(2);
                belief.observe(ROBOT, LaserScan.of(-0.2, 0.02, 6, ranges));
            }
            assertThat(belief.find("ghost").isPresent()).isEqualTo(range < 3);
        }
    }
}
