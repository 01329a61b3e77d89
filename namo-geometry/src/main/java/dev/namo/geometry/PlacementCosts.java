package dev.namo.geometry;

import dev.namo.api.PlacementCost;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Narrows;
import dev.namo.geometry.collision.Planar;

/** Placement costs for {@link Problem.Builder#placementCost}. */
public final class PlacementCosts {
    private static final double WIDEST_IN_DIAMETERS = 4;
    private static final double CARRY_IN_DIAMETERS = 10;

    private PlacementCosts() {}

    /**
     * Keeps objects out of doorways and corridors, and a robot's diameter away from them. These are the places between
     * fixed obstacles that are from one to four diameters wide. Leaving an object in one costs as much as carrying it
     * ten diameters, and less toward the edge of the margin; it is never forbidden.
     */
    public static PlacementCost clearOfPassages(Robot robot) {
        double diameter = 2 * robot.radius();
        return (world, placed) -> {
            double[] ring = Planar.placed(Planar.flatten(placed.shape().outline()), placed.pose());
            double distance = Narrows.of(world.fixed(), diameter, WIDEST_IN_DIAMETERS * diameter)
                    .distance(ring, diameter);
            return placed.mass() * CARRY_IN_DIAMETERS * (diameter - distance);
        };
    }
}
