package dev.namo.planners.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.namo.api.FixedObstacle;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.api.World;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every {@link World} promises. */
public abstract class WorldContract {
    private static final Pose ELSEWHERE = Pose.of(0.25, 0.5, 1);
    private static final Obstacle NEWCOMER =
            Obstacle.builder("a newcomer", Shape.rectangle(1, 1)).build();

    /** For subclasses. */
    protected WorldContract() {}

    /** The world to test, which has at least one movable. */
    protected abstract World world();

    @Test
    public void idsAreUniqueAndFindTheirMovables() {
        World world = world();

        assertThat(Stream.concat(
                        world.fixed().obstacles().stream().map(FixedObstacle::id),
                        world.movables().stream().map(Obstacle::id)))
                .doesNotHaveDuplicates();
        assertThat(world.movables()).isNotEmpty().allSatisfy(movable -> {
            assertThat(world.find(movable.id()).map(WorldContract::state)).contains(state(movable));
            assertThat(state(world.movable(movable.id()))).isEqualTo(state(movable));
        });
        assertThat(world.find(NEWCOMER.id())).isEmpty();
    }

    @Test
    public void movingAddingAndRemovingChangeOneMovableAndKeepTheOrder() {
        World world = world();
        Obstacle first = world.movables().get(0);
        List<Obstacle> expected = new ArrayList<>(world.movables());

        expected.set(0, first.at(ELSEWHERE));
        assertThat(states(world.move(first.id(), ELSEWHERE).movables())).isEqualTo(states(expected));
        assertThat(states(world.with(first.at(ELSEWHERE)).movables())).isEqualTo(states(expected));
        expected.remove(0);
        assertThat(states(world.without(first.id()).movables())).isEqualTo(states(expected));
        assertThat(states(world.with(NEWCOMER).without(NEWCOMER.id()).movables()))
                .isEqualTo(states(world.movables()));
    }

    @Test
    public void aSnapshotNeverChangesAndSharesItsFixedLayer() {
        World world = world();
        List<List<Object>> before = states(world.movables());
        String id = world.movables().get(0).id();

        assertThat(List.of(world, world.move(id, ELSEWHERE), world.with(NEWCOMER), world.without(id)))
                .allSatisfy(snapshot -> assertThat(snapshot.fixed()).isSameAs(world.fixed()));
        assertThat(states(world.movables())).isEqualTo(before);
        assertThat(world.bounds()).isEqualTo(world.fixed().bounds());
    }

    @Test
    public void refusesAnUnknownIdAndThatOfAFixedObstacle() {
        World world = world();

        assertThatIllegalArgumentException().isThrownBy(() -> world.movable(NEWCOMER.id()));
        assertThatIllegalArgumentException().isThrownBy(() -> world.move(NEWCOMER.id(), ELSEWHERE));
        assertThatIllegalArgumentException().isThrownBy(() -> world.without(NEWCOMER.id()));
        world.fixed().obstacles().stream().findFirst().ifPresent(fixed -> assertThatIllegalArgumentException()
                .isThrownBy(() -> world.with(
                        Obstacle.builder(fixed.id(), NEWCOMER.shape()).build())));
    }

    private static List<List<Object>> states(List<Obstacle> movables) {
        return movables.stream().map(WorldContract::state).toList();
    }

    private static List<Object> state(Obstacle movable) {
        return List.of(movable.pose(), ObstacleContract.valuesOf(movable));
    }
}
