package dev.namo.planners.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What every {@link Obstacle} promises. */
public abstract class ObstacleContract {
    private static final Pose ELSEWHERE = Pose.of(12, -7, 1);

    /** For subclasses. */
    protected ObstacleContract() {}

    /** The obstacle to test. */
    protected abstract Obstacle obstacle();

    @Test
    public void hasValuesThatTheBuilderWouldAccept() {
        Obstacle obstacle = obstacle();

        assertThat(obstacle.id()).isNotBlank();
        assertThat(obstacle.shape().holes()).isEmpty();
        assertThat(List.of(obstacle.mass(), obstacle.inertia(), obstacle.viscousFriction()))
                .allSatisfy(value -> assertThat(value).isPositive().isFinite());
        assertThat(valuesOf(obstacle.toBuilder().build())).isEqualTo(valuesOf(obstacle));
        assertThat(obstacle.toBuilder().build().pose()).isEqualTo(obstacle.pose());
    }

    @Test
    public void itsFootprintIsItsShapeAtItsPose() {
        for (Obstacle obstacle : List.of(obstacle(), obstacle().at(ELSEWHERE))) {
            assertThat(obstacle.footprint()).isEqualTo(obstacle.shape().at(obstacle.pose()));
        }
    }

    @Test
    public void atAnotherPoseItIsOtherwiseTheSameAndTheOriginalStays() {
        Obstacle obstacle = obstacle();
        Pose before = obstacle.pose();
        Obstacle moved = obstacle.at(ELSEWHERE);

        assertThat(moved.pose()).isEqualTo(ELSEWHERE);
        assertThat(valuesOf(moved)).isEqualTo(valuesOf(obstacle));
        assertThat(obstacle.pose()).isEqualTo(before);
    }

    @Test
    public void movingItTakesWorkThatDoesNotDependOnWhereItStandsNow() {
        Obstacle obstacle = obstacle();

        assertThat(obstacle.work(ELSEWHERE, ELSEWHERE)).isZero();
        for (Pose to : List.of(Pose.of(1, 0), Pose.of(0, 0, 1))) {
            assertThat(obstacle.work(Pose.ORIGIN, to))
                    .isPositive()
                    .isCloseTo(obstacle.at(ELSEWHERE).work(Pose.ORIGIN, to), within(1e-9));
        }
    }

    /** All but the pose. An implementation need not equal the builder's. */
    static List<Object> valuesOf(Obstacle it) {
        return List.of(
                it.id(),
                it.shape(),
                it.mass(),
                it.isStuck(),
                it.inertia(),
                it.viscousFriction(),
                it.handling(),
                it.contactPoints());
    }
}
