package dev.namo.control.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.control.execution.Measurement;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

class PersistenceTest {
    private static final Problem HALL = Rig.hall(4).build();

    @Test
    void waitsOutABaseThatIsStoppedOrSlowed() {
        Rig rig = new Rig(HALL);
        rig.share = time -> time > 3 && time < 63 ? 0 : 0.3;
        assertThat(rig.until(110)).isEqualTo(Phase.ARRIVED);
        assertThat(rig.waited).containsExactly(WaitReason.BASE);
    }

    @Test
    void givesUpAfterItsPatienceOrItsMostIncidents() {
        Rig patient = new Rig(HALL, builder -> builder.patience(Duration.ofSeconds(20)));
        patient.share = time -> 0;
        assertThat(patient.until(60)).isEqualTo(Phase.FAILED);
        assertThat(patient.time()).isBetween(20.0, 22.0);
        patient.share = time -> 1;
        patient.controller.setGoal(Goal.at(7, 2));
        assertThat(patient.until(60)).isEqualTo(Phase.ARRIVED);

        Rig strict = new Rig(HALL, builder -> builder.mostIncidents(2));
        strict.share = time -> 0;
        assertThat(strict.until(20)).isEqualTo(Phase.FAILED);
    }

    @Test
    void drivesOnLatePosesAndAClockThatSteps() {
        Rig rig = new Rig(HALL);
        Deque<Measurement> wire = new ArrayDeque<>();
        rig.sensor = fresh -> {
            wire.add(fresh);
            return wire.size() > 14 ? wire.removeFirst() : wire.getFirst();
        };
        rig.clock = time -> time - (time > 4 ? 3600 : 0);
        assertThat(rig.until(20)).isEqualTo(Phase.ARRIVED);
        assertThat(rig.pose.distanceTo(Pose.of(7, 2))).isLessThan(0.1);
    }

    @Test
    void waitsOutAPoseInsideAWall() {
        Rig rig = new Rig(Rig.hall(4, Shape.box(0, 2.4, 8, 4)).build());
        rig.sensor = exact -> exact.time() > 3 && exact.time() < 8
                ? Measurement.of(exact.time(), Pose.of(exact.robot().x(), 3), List.of())
                : exact;
        assertThat(rig.until(40)).isEqualTo(Phase.ARRIVED);
    }

    @Test
    void meetsAWideTolerance() {
        Rig rig = new Rig(Rig.hall(4).tolerance(0.25).prices(Prices.perMetre(1)).build());
        assertThat(rig.until(15)).isEqualTo(Phase.ARRIVED);
        assertThat(rig.controller.incidents()).isEmpty();
    }

    @Test
    void takesATightDoorWhereTheMarginWouldCostALongWayRound() {
        Rig rig = new Rig(Rig.hall(20, Shape.box(3.9, 0, 4.1, 1.68), Shape.box(3.9, 2.32, 4.1, 18))
                .build());
        assertThat(rig.until(30)).isEqualTo(Phase.ARRIVED);
        assertThat(rig.metres()).isLessThan(7);
    }

    @Test
    void pushesAnObjectThatIsSeenInsideAWall() {
        for (double depth : new double[] {0.03, 0.07, 0.12}) {
            Rig rig = new Rig(Rig.doors(4, 4));
            Obstacle cart = Obstacle.builder("cart", Shape.box(3.7, 1.45 - depth, 4.3, 2.3))
                    .build();
            rig.seen = time -> List.of(cart);
            while (rig.time() < 15 && rig.until(0) != Phase.MOVING) {
                assertThat(rig.last().isFinal()).isFalse();
            }
            assertThat(rig.last().hold()).as("%s m deep", depth).contains("cart");
        }
    }

    @Test
    void setsOffFromJustBehindAnObject() {
        Problem door = Rig.doors(4, 4);
        World world = door.world()
                .with(Obstacle.builder("cart", Shape.box(3.7, 1.7, 4.3, 2.3)).build());
        for (Robot robot : List.of(Rig.ROUND, Rig.ROUND.withReverse(false), Rig.ROUND.withDrive(Drive.HOLONOMIC))) {
            for (double gap : new double[] {0.01, 0.03, 0.06, 0.09}) {
                for (double heading : new double[] {0, 0.3}) {
                    Rig rig = new Rig(door.toBuilder()
                            .world(world)
                            .robot(robot)
                            .from(Pose.of(3.45 - gap, 2.03, heading))
                            .build());
                    while (rig.time() < 15 && rig.until(0) != Phase.MOVING) {
                        assertThat(rig.last().isFinal()).isFalse();
                    }
                    assertThat(rig.last().hold())
                            .as("%s %s %s", robot, gap, heading)
                            .contains("cart");
                }
            }
        }
    }
}
