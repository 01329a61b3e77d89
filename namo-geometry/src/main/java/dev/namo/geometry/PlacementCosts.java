package dev.namo.geometry;

import dev.namo.api.Obstacle;
import dev.namo.api.PlacementCost;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.World;
import dev.namo.geometry.collision.Narrows;
import dev.namo.geometry.collision.Planar;

/** Placement costs for {@link Problem.Builder#placementCost}. */
public final class PlacementCosts {
    private static final double WIDEST_IN_DIAMETERS = 4;
    private static final double CARRY_IN_DIAMETERS = 10;

    private PlacementCosts() {}

    /**
     * Keeps objects out of doorways and corridors, out of the way that leads straight into them for three of the
     * robot's diameters, and one diameter away from both. Doorways and corridors are the places between fixed obstacles
     * that are from one to four diameters wide. Leaving an object in the way costs as much as carrying it ten
     * diameters, and less toward the edge of the margin; it is never forbidden. A scene names it {@code
     * clear-of-passages}.
     */
    public static PlacementCost clearOfPassages(Robot robot) {
        return new ClearOfPassages(2 * robot.radius());
    }

    private record ClearOfPassages(double diameter) implements PlacementCost {
        @Override
        public double of(World world, Obstacle placed) {
            double[] ring = Planar.placed(Planar.flatten(placed.shape().outline()), placed.pose());
            double distance = Narrows.of(world.fixed(), diameter, WIDEST_IN_DIAMETERS * diameter)
                    .distance(ring, diameter);
            return placed.mass() * CARRY_IN_DIAMETERS * (diameter - distance);
        }
    }
}
