package dev.namo.planners.rearrange.internal;

import dev.namo.api.Goal;
import dev.namo.api.Pose;
import dev.namo.geometry.search.Task;
import java.util.function.ToDoubleBiFunction;

/** How far one object must still be carried to one target, as a search estimates it. */
interface DistanceToTarget {
    /** Measures it among the others of a configuration. */
    static Task<DistanceToTarget> of(Workspace space, Configuration configuration, int object, Goal target) {
        ToDoubleBiFunction<Integer, Pose> moves = space.movesOnTiles();
        if (moves == null) {
            return new DetourField(space, configuration, object, target)
                    .map(field -> new DistanceInFreeMotion(space, object, target, field));
        }
        double tolerance = space.problem().tolerance();
        // The moves are those to the nearest of the targets that it shares.
        return Task.done((alignment, pose) -> Math.max(
                space.step() * moves.applyAsDouble(object, pose),
                pose.position().distanceTo(target.position()) - tolerance));
    }

    /** A bound from below, which is infinite where the object is sure to have no path. */
    double least(Alignment alignment, Pose pose);

    /** A likelier figure. */
    default double likely(Alignment alignment, Pose pose) {
        return least(alignment, pose);
    }
}
