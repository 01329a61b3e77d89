package dev.namo.control.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import java.util.List;
import org.junit.jupiter.api.Test;

class PeopleTest {
    private static Rig someoneInTheNearDoor(double height, double until) {
        Rig rig = new Rig(Rig.doors(height, height - 1.2));
        rig.there = time -> time > 1 && time < until ? List.of(Rig.person(4, 2)) : List.of();
        return rig;
    }

    @Test
    void letsSomeoneCross() {
        for (double meets : new double[] {5, 5.7, 6.4}) {
            Rig rig = new Rig(Rig.hall(8).build());
            rig.there = time -> List.of(Rig.person(4, 2 + meets - time));
            assertThat(rig.until(30)).isEqualTo(Phase.ARRIVED);
            assertThat(rig.leastGap).isGreaterThan(0.1);
            assertThat(rig.metres()).isLessThan(6.1);
        }
    }

    @Test
    void closesInSlowlyOnSomeoneWhoHasStoppedBesideItsPath() {
        Rig rig = new Rig(Rig.hall(8).build());
        rig.there = time -> List.of(Rig.person(5, Math.max(2.9, 4.9 - time)));
        while (rig.pose.x() < 4) {
            assertThat(rig.until(0)).isNotIn(Phase.ARRIVED, Phase.FAILED);
        }
        assertThat(rig.last().twist().speed()).isBetween(0.3, 0.52);
        assertThat(rig.until(30)).isEqualTo(Phase.ARRIVED);
    }

    @Test
    void followsSomeoneWhoseKindTheDetectorHasWrong() {
        Rig rig = new Rig(
                Rig.hall(4, Shape.box(0, 0, 8, 1.4), Shape.box(0, 2.6, 8, 4)).build());
        rig.there = time -> time > 20
                ? List.of()
                : List.of(Rig.person(2.5 + 0.3 * Math.min(time, 10), 2).toBuilder()
                        .stuck(false)
                        .build());
        assertThat(rig.until(40)).isEqualTo(Phase.ARRIVED);
        assertThat(rig.leastGap).isGreaterThan(0.1);
        assertThat(rig.commands).allMatch(command -> command.hold().isEmpty());
    }

    @Test
    void waitsWhereADetourWouldTakeLonger() {
        Rig rig = someoneInTheNearDoor(16, 12);
        assertThat(rig.until(40)).isEqualTo(Phase.ARRIVED);
        assertThat(rig.metres()).isLessThan(6.1);
        assertThat(rig.waited).containsExactly(WaitReason.OBSTACLE);
    }

    @Test
    void goesRoundSomeoneWhoStays() {
        Rig rig = someoneInTheNearDoor(7, Double.POSITIVE_INFINITY);
        assertThat(rig.until(50)).isEqualTo(Phase.ARRIVED);
        assertThat(rig.leastGap).isPositive();
    }

    @Test
    void takesTheShortWayAgainWhenItOpens() {
        Rig rig = someoneInTheNearDoor(24, 36);
        assertThat(rig.until(120)).isEqualTo(Phase.ARRIVED);
        assertThat(rig.poses.stream().mapToDouble(Pose::y).max().orElseThrow()).isBetween(2.5, 8.0);
    }

    @Test
    void looksAtAnotherDoorThatWasBlockedLongAgo() {
        Rig rig = new Rig(Rig.doors(12, 10.8));
        Obstacle far = Obstacle.builder("crate", Shape.box(3.7, 11, 4.3, 11.8))
                .stuck(true)
                .build();
        rig.there = time -> time < 1 ? List.of(Rig.person(4, 2), far) : List.of(Rig.person(4, 2));
        rig.reportsGone = false;
        rig.laser = true;
        assertThat(rig.until(120)).isEqualTo(Phase.ARRIVED);
        assertThat(rig.leastGap).isPositive();
    }
}
