package dev.namo.planners.rearrange.solve;

import dev.namo.api.Pose;
import dev.namo.planners.rearrange.space.Configuration;
import dev.namo.planners.rearrange.space.Move;
import dev.namo.planners.rearrange.space.Place;
import dev.namo.planners.rearrange.space.Space;
import dev.namo.planners.rearrange.space.Trail;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way for one object to its target. Trying it again among other objects is far cheaper than a new search. */
record Witness(List<Move> moves) {
    /** The first way that a search finds, or null. */
    static @Nullable Witness of(Transfer search) {
        Trail trail = search.next();
        return trail == null
                ? null
                : new Witness(trail.pushes().stream().map(push -> push.get(0)).toList());
    }

    Place start() {
        return moves.get(0).from();
    }

    Place end() {
        return moves.get(moves.size() - 1).to();
    }

    /** Whether it can be followed among other objects, by a robot at a pose or else by one at the first hold. */
    boolean holdsAmong(Space space, Configuration others, @Nullable Pose robot) {
        space.arrange(others);
        for (Move move : moves) {
            if (!space.isFree(move)) {
                return false;
            }
        }
        Pose at = robot;
        for (Move move : moves) {
            if (at != null && !move.startsAt(at)) {
                space.put(move.from());
                if (!space.reach(at).contains(move.stance())) {
                    return false;
                }
            }
            at = move.end();
        }
        return true;
    }
}
