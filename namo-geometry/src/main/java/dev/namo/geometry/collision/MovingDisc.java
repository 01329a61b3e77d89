package dev.namo.geometry.collision;

import dev.namo.api.Point;
import java.util.function.IntToDoubleFunction;

/**
 * A disc inside a moving body, by how far its centre stays from each owner's edges in any valid plan.
 *
 * @param radius that distance everywhere, by owner; it is positive
 * @param clearance what is added to it, by owner, beyond the leeway
 * @param leeway how near to its start the centre may be while the body is asked for no clearance
 * @param widest the largest sum of the two
 */
public record MovingDisc(
        Point start, IntToDoubleFunction radius, IntToDoubleFunction clearance, double leeway, double widest) {
    /** This disc, asked for no clearance. */
    public MovingDisc withoutClearance() {
        return new MovingDisc(start, radius, owner -> 0, 0, widest);
    }

    /** The distance that the centre keeps from an owner beyond the leeway. */
    double keeps(int owner) {
        return radius.applyAsDouble(owner) + clearance.applyAsDouble(owner);
    }
}
