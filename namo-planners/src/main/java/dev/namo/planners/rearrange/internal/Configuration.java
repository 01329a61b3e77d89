package dev.namo.planners.rearrange.internal;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.World;
import dev.namo.planners.search.Branch;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the movables stand, by their index in the world. Some may be off the floor. It is immutable.
 *
 * <p>A {@link Branch} cannot stand in for this, since it knows a state by the moves that lead there. Most of LPLAN's
 * questions are about arrangements that no moves lead to: an object alone, a pair, or some already on their targets.
 */
final class Configuration {
    private final @Nullable Pose[] poses;

    private Configuration(@Nullable Pose[] poses) {
        this.poses = poses;
    }

    static Configuration of(World world) {
        return new Configuration(world.movables().stream().map(Obstacle::pose).toArray(Pose[]::new));
    }

    boolean has(int object) {
        return poses[object] != null;
    }

    /** The pose of an object that is on the floor. */
    Pose pose(int object) {
        return Objects.requireNonNull(poses[object]);
    }

    /** The objects on the floor. */
    IntStream objects() {
        return IntStream.range(0, poses.length).filter(this::has);
    }

    /** This with an object at a pose, or for null off the floor. */
    Configuration with(int object, @Nullable Pose pose) {
        @Nullable Pose[] changed = poses.clone();
        changed[object] = pose;
        return new Configuration(changed);
    }

    /** This with some objects where another configuration has them. */
    Configuration with(List<Integer> objects, Configuration other) {
        @Nullable Pose[] changed = poses.clone();
        objects.forEach(object -> changed[object] = other.poses[object]);
        return new Configuration(changed);
    }

    /** This with only the objects that pass a test. */
    Configuration only(IntPredicate kept) {
        @Nullable Pose[] changed = poses.clone();
        objects().filter(kept.negate()).forEach(object -> changed[object] = null);
        return new Configuration(changed);
    }
}
