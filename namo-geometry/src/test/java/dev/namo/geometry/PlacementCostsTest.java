package dev.namo.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlacementCostsTest {
    private final World world = World.builder()
            .bounds(0, 0, 20, 8)
            .fixed(Shape.box(6, 0, 6.01, 3.4))
            .fixed(Shape.box(6, 4.6, 6.01, 8))
            .fixed(Shape.box(12, 1.5, 20, 8))
            .build();

    private double costAt(double x, double y) {
        Obstacle crate = Obstacle.builder("crate", Shape.rectangle(0.6, 0.6))
                .pose(Pose.of(x, y))
                .build();
        return PlacementCosts.clearOfPassages(Robot.disc(0.3)).of(world, crate);
    }

    @Test
    void doorwaysCorridorsAndTheirApproachesCostMostAndTheirMarginsLess() {
        assertThat(costAt(6, 4)).isCloseTo(60, within(1e-9));
        assertThat(costAt(16, 0.4)).isCloseTo(60, within(1e-9));
        assertThat(costAt(6.96, 4)).isCloseTo(60, within(1e-6));
        assertThat(costAt(4.5, 4)).isCloseTo(60, within(1e-6));
        assertThat(costAt(3.6, 4)).isBetween(20.0, 40.0);
    }

    @Test
    void openFloorWallsAndCornersAreFree() {
        assertThat(List.of(costAt(3, 4), costAt(0.3, 4), costAt(0.3, 0.3))).containsOnly(0.0);
    }
}
