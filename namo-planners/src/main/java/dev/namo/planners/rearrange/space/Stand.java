package dev.namo.planners.rearrange.space;

import dev.namo.api.Pose;
import dev.namo.planners.search.PoseKey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The robot in one hold of an object at a place: a contact mode. */
public final class Stand {
    private final Place place;
    private final Pose robot;
    private final List<Action> actions;
    private final long key;
    private Move @Nullable [] moves;

    Stand(Place place, int index, List<Action> actions) {
        this.place = place;
        this.robot = place.pose().toWorld(actions.get(0).stance());
        this.actions = actions;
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
        Move[] made = place.owner().moves(place, robot, actions);
        moves = place.owner().mayKeep(made.length) ? made : null;
        return made;
    }
}
