package dev.namo.planners.rearrange.space;

import dev.namo.api.Pose;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Says what the standing objects are in the way of. An object is never in its own way. */
interface Occupancy {
    /** Stands an object at a place, or takes it away. */
    void put(int object, @Nullable Place place);

    /** Whether nothing fixed is in the way of a move. */
    boolean clearsWalls(Move move);

    /** Whether an object would overlap no other at a place. */
    boolean fits(Place place);

    /** Whether no object is in the way of a move. */
    boolean isFree(Move move);

    /** Adds the objects that are in the way of a move. */
    void addBlockers(Move move, IntArrayList into);

    /** Where a robot can walk. */
    Reach reach(Pose robot);
}
