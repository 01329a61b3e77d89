package dev.namo.examples.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import org.junit.jupiter.api.Test;

class PlainPathfinderTest {
    private static int cellsOnPath(World.Builder world) {
        return new PlainPathfinder(Problem.in(world.bounds(0, 0, 6, 6).build())
                        .robot(Robot.disc(0.3))
                        .actions(ActionSpaces.grasp())
                        .resolution(0.1)
                        .from(1.06, 1.06)
                        .to(5.06, 1.06))
                .findPath();
    }

    @Test
    void goesThroughFurnitureAndRoundWalls() {
        Shape barrier = Shape.box(2.9, 0, 3.1, 4);

        assertThat(cellsOnPath(World.builder().movable("screen", barrier, 5))).isEqualTo(41);
        assertThat(cellsOnPath(World.builder().fixed(barrier))).isGreaterThan(66);
    }
}
