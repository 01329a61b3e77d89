package dev.namo.api;

/** How unwelcome it is to leave an object somewhere. Implementations are pure functions, safe on any thread. */
@FunctionalInterface
public interface PlacementCost {
    /** Any place is as good as another. */
    PlacementCost NONE = (world, placed) -> 0;

    /**
     * The cost of leaving an obstacle as it is given, in the units of {@linkplain Obstacle#work work}: zero or more, or
     * infinity to forbid it.
     *
     * @param world the problem's world, before anything has moved
     * @param placed the obstacle at the pose in question
     */
    double of(World world, Obstacle placed);
}
