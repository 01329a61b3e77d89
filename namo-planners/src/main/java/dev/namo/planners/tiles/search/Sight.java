package dev.namo.planners.tiles.search;

/**
 * How much of what has been moved a {@link TileAStar} looks at to tell two states apart. With a short sight, a push
 * that leads nowhere is forgotten once the agent has walked away. The states then grow with the floor and not with its
 * arrangements, but a plan may be missed.
 */
public enum Sight {
    /** Only the load of the last move. */
    LOAD,

    /** Also the bodies that the agent would come near with one more move, and the gaps that bodies have left there. */
    NEARBY,
    /** Everything. The search then finds the cheapest plan, or shows that there is none. */
    ALL
}
