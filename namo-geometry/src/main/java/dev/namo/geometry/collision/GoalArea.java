package dev.namo.geometry.collision;

import dev.namo.api.GoalRegion;
import dev.namo.api.Point;
import dev.namo.api.Shape;
import dev.namo.api.World;
import java.util.function.ToDoubleFunction;

/**
 * The places at which some point of a body may end.
 *
 * @param range how far they reach from the middle
 * @param distance a lower bound on the distance from a place to them, which is 0 or less at each
 */
public record GoalArea(Point middle, double range, ToDoubleFunction<Point> distance) {
    /** The places within a range of a point. */
    public static GoalArea around(Point middle, double range) {
        return new GoalArea(middle, range, place -> place.distanceTo(middle) - range);
    }

    /** A region, with any object of it where a world has that. */
    public static GoalArea of(GoalRegion region, World world) {
        Shape shape = region.object()
                .map(id -> world.movable(id).footprint())
                .or(region::area)
                .orElse(null);
        if (shape == null) {
            return around(region.point().orElseThrow(), region.range());
        }
        GoalRegion core = GoalRegion.inside(shape);
        double extent = Body.of(shape, 0).extentFrom(shape.centroid());
        return new GoalArea(shape.centroid(), extent, place -> core.distanceFrom(place, world)).grown(region.range());
    }

    /** These places, and all within some metres of them. */
    public GoalArea grown(double metres) {
        return new GoalArea(middle, range + metres, place -> distance.applyAsDouble(place) - metres);
    }

    /** At most the distance from a place, which is 0 or less inside. */
    public double distanceFrom(double x, double y) {
        return distance.applyAsDouble(Point.of(x, y));
    }
}
