package dev.namo.api;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A part of the floor in which the robot may end, anywhere and with any heading. The problem's tolerance is not added.
 */
public final class GoalRegion {
    private final @Nullable Shape area;
    private final @Nullable Point point;
    private final @Nullable String object;
    private final double range;

    private GoalRegion(@Nullable Shape area, @Nullable Point point, @Nullable String object, double range) {
        this.area = area;
        this.point = point;
        this.object = object;
        this.range = Require.notNegative("range", range);
    }

    /** Where the robot's origin is inside a shape. */
    public static GoalRegion inside(Shape area) {
        return new GoalRegion(Objects.requireNonNull(area, "area"), null, null, 0);
    }

    /** Where the robot's origin is within a range of a point, in a straight line. */
    public static GoalRegion near(Point point, double range) {
        return new GoalRegion(null, Objects.requireNonNull(point, "point"), null, range);
    }

    /** Where the robot's origin is within a range of a movable's outline. Planners leave that movable where it is. */
    public static GoalRegion near(String id, double range) {
        return new GoalRegion(null, null, Require.id(id), range);
    }

    /** The shape, if it was made of one. */
    public Optional<Shape> area() {
        return Optional.ofNullable(area);
    }

    /** The point, if it was made of one. */
    public Optional<Point> point() {
        return Optional.ofNullable(point);
    }

    /** The id of the movable, if it was made of one. */
    public Optional<String> object() {
        return Optional.ofNullable(object);
    }

    /** How far it reaches from its point or its movable. */
    public double range() {
        return range;
    }

    /** The straight distance from a place to this region in a world, which is 0 inside it. */
    public double distanceFrom(Point place, World world) {
        if (point != null) {
            return Math.max(0, point.distanceTo(place) - range);
        }
        Shape shape = area != null
                ? area
                : world.movable(Objects.requireNonNull(object)).footprint();
        return Math.max(0, Rings.distance(shape, place.x(), place.y()) - range);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GoalRegion region
                && Objects.equals(area, region.area)
                && Objects.equals(point, region.point)
                && Objects.equals(object, region.object)
                && range == region.range;
    }

    @Override
    public int hashCode() {
        return Objects.hash(area, point, object, range);
    }

    @Override
    public String toString() {
        return area != null
                ? "the area around " + area.centroid()
                : "within " + range + " m of " + (point != null ? point : '"' + object + '"');
    }
}
