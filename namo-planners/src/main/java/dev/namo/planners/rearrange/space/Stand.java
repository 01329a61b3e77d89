package dev.namo.planners.rearrange.space;

import dev.namo.api.Pose;
import dev.namo.geometry.search.PoseKey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The robot in one hold of an object at a place: a contact mode. */
public final class Stand {
    private final Place place;
    private final Pose robot;
    private final List<Primitive> primitives;
    private final long key;
    private Move @Nullable [] moves;

    Stand(Place place, int index, List<Primitive> primitives) {
        this.place = place;
        this.robot = place.pose().toWorld(primitives.get(0).stance());
        this.primitives = primitives;
        this.key = PoseKey.mix(place.key(), index);
    }

    public Pose robot() {
        return robot;
    }

    /** A hash of the place's bin and the hold. */
    public long key() {
        return key;
    }

    /** The moves that nothing fixed is in the way of. Do not change the array. */
    public Move[] moves() {
        if (moves != null) {
            return moves;
        }
        Move[] made = place.owner().moves(place, robot, primitives);
        moves = place.owner().mayKeep(made.length) ? made : null;
        return made;
    }
}
