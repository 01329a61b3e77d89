package dev.namo.api;

/**
 * What makes one plan better than another: the least sum of the costs below. {@link Prices} is the usual objective;
 * implement this for costs that depend on the object or on the place. Every cost is zero or more, and infinity forbids.
 * Implementations are pure functions, safe on any thread.
 *
 * <p>Planners ask it through {@link Problem#costs}, which adds the problem's terrain, doors and placement cost.
 */
public interface Objective {
    /**
     * The fewest objects, then the least work, then the least walking. A problem has this unless it is given another.
     */
    static Objective fewestObjects() {
        return FewestObjects.INSTANCE;
    }

    /** Each metre that the robot goes on plain floor, loaded or not. */
    double metre();

    /** Each kg·m of {@linkplain Obstacle#work work}, and each unit of a {@link PlacementCost}. */
    double work();

    /**
     * What a short, straight move or turn of the robot costs on top of its metres. It is asked for a tile at a time, or
     * at most the robot's radius.
     */
    default double drive(Robot robot, Pose from, Pose to) {
        return 0;
    }

    /**
     * Each time that a differential drive ends a run forwards or backwards, to go the other way or to turn with a
     * radius under 0.1 m.
     */
    default double stop() {
        return 0;
    }

    /** Moving an obstacle at all, once in a plan. */
    default double object(Obstacle obstacle) {
        return 0;
    }

    /** Each step that moves something, with the obstacle that the robot holds. */
    default double hold(Obstacle obstacle) {
        return 0;
    }

    /**
     * A short move of an obstacle that takes some work. It is asked for a tile at a time, or at most the robot's
     * radius. The obstacle's own pose is of no account.
     */
    default double move(Obstacle obstacle, Pose from, Pose to, double work) {
        return work() * work;
    }

    /**
     * Whether a move costs the same wherever it is made and whichever way the world is turned, and a long move as much
     * as its parts. A search can then price each motion once, and is several times quicker. An objective that only
     * forwards to another should forward this too.
     */
    default boolean isUniform() {
        return false;
    }

    /**
     * Whether its weights lie so far apart that they make the order of {@link #fewestObjects}: objects first, then
     * work, then walking. A search then never weighs a walk against moving something.
     */
    default boolean countsObjectsFirst() {
        return false;
    }
}
