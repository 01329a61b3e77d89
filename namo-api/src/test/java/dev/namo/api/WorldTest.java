package dev.namo.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class WorldTest {
    private final World world = World.builder()
            .bounds(0, 0, 8, 5)
            .fixed("wall", Shape.box(3.9, 0, 4.1, 2))
            .movable("sofa", Shape.box(1, 1, 3, 2), 20)
            .build();

    @Test
    void aShapeInWorldCoordinatesIsPosedAtItsCentroid() {
        assertThat(world.movable("sofa").pose()).isEqualTo(Pose.of(2, 1.5));
        assertThat(world.movable("sofa").footprint()).isEqualTo(Shape.box(1, 1, 3, 2));
    }

    @Test
    void snapshotsShareWhatWasPreparedAndLeaveTheOriginalAlone() {
        world.fixed().prepared("key", String.class, () -> "first");
        Obstacle stool = Obstacle.builder("stool", Shape.circle(0.2)).build();
        World later = world.move("sofa", Pose.of(6, 3)).with(stool);

        assertThat(later.without("sofa").fixed().prepared("key", String.class, () -> "second"))
                .isEqualTo("first");
        assertThat(later.movables()).extracting(Obstacle::id).containsExactly("sofa", "stool");
        assertThat(later.movable("sofa").pose()).isEqualTo(Pose.of(6, 3));
        assertThat(world.movable("sofa").pose()).isEqualTo(Pose.of(2, 1.5));
    }

    @Test
    void inertiaFollowsANewMassUnlessItWasSet() {
        Obstacle sofa = world.movable("sofa");

        assertThat(sofa.toBuilder().mass(40).build().inertia()).isCloseTo(2 * sofa.inertia(), within(1e-9));
        assertThat(sofa.toBuilder().inertia(3).build().toBuilder()
                        .mass(40)
                        .build()
                        .inertia())
                .isEqualTo(3);
    }

    @Test
    void refusesBadValuesByName() {
        Shape box = Shape.rectangle(1, 1);

        assertThatThrownBy(() -> World.builder().fixed("a", box).movable("a", box, 1))
                .hasMessageContaining("\"a\" is used twice");
        assertThatThrownBy(() -> world.with(Obstacle.builder("wall", box).build()))
                .hasMessageContaining("\"wall\"");
        assertThatThrownBy(() -> World.builder().movable("a", box, 0)).hasMessage("mass must be positive, but is 0.0");
        assertThatThrownBy(() -> World.builder().build()).hasMessageContaining("bounds or a map");
        assertThatThrownBy(() -> world.move("desk", Pose.ORIGIN)).hasMessageContaining("\"desk\"");
        assertThatThrownBy(() -> Robot.disc(0.3).withClearance(-0.1))
                .hasMessageContaining("clearance must not be negative");
        assertThatThrownBy(() -> Problem.in(world).from(1, 1).to(2, 2)).hasMessageContaining("needs a robot");
    }
}
