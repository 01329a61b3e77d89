package dev.namo.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A row of six cells, with a crate that the map shows in cell 1, and a wall in cell 3. */
class MapEraserTest {
    private static final World WORLD = worldWith(List.of(1, 3), 1.5);
    private static final Pose IN_THE_WALL = Pose.of(2.601, 0.5);

    private static World worldWith(List<Integer> blocked, double crateX) {
        return World.builder()
                .map(OccupancyMap.of(6, 1, 1, Pose.ORIGIN, (column, row) -> blocked.contains(column)))
                .movable("crate", Shape.rectangle(0.8, 0.8), Pose.of(crateX, 0.5), 10)
                .build();
    }

    private static Problem.Builder trip(World world) {
        return CostsTest.trip().world(world).mapShowsMovables(true).from(0.5, 0.5);
    }

    private static List<Integer> blocked(Problem problem) {
        return problem.world().fixed().map().orElseThrow().row(0).stream()
                .boxed()
                .toList();
    }

    @Test
    void aLaterWorldErasesNoMoreWhetherItsMapIsErasedOrNot() {
        Problem first = trip(WORLD).to(5.5, 0.5);
        assertThat(blocked(first)).containsExactly(3);

        for (World known : List.of(first.world(), WORLD)) {
            Problem later =
                    first.toBuilder().world(known.move("crate", IN_THE_WALL)).build();
            assertThat(later.world().fixed()).isSameAs(first.world().fixed());
            assertThat(later.world().movable("crate").pose()).isEqualTo(IN_THE_WALL);
            assertThat(later.mapShowsMovables()).isTrue();
        }
    }

    @Test
    void aBuilderThatIsUsedAgainErasesNoMoreEvenIfItErasedNothing() {
        World clean = worldWith(List.of(3), 1.5);
        Problem.Builder builder = trip(clean);
        builder.to(5.5, 0.5);

        assertThat(blocked(builder.world(clean.move("crate", IN_THE_WALL)).build()))
                .containsExactly(3);
    }

    @Test
    void aNewMapIsErasedWhereItsOwnMovablesStand() {
        Problem later = trip(WORLD).to(5.5, 0.5).toBuilder()
                .world(worldWith(List.of(1, 3, 4), 4.5))
                .build();

        assertThat(blocked(later)).containsExactly(1, 3);
    }
}
