package dev.namo.planners.tiles.floor;

/**
 * How bodies meet the walls and each other as they go from tile to tile. Bodies of one kind have the same outline, lie
 * alike on their tiles and are held alike. A {@link TileFloor} asks each question once, when it first arises.
 *
 * <p>Answers have bit d set for direction d. A move is blocked if the body overlaps at either end or between them,
 * unless it leaves a slight overlap, or goes on with one and does not deepen it.
 */
public interface TileGeometry {
    /** The agent's kind. */
    int AGENT = 0;

    /** The bit for bodies that overlap where they stand. */
    int OVERLAP = 1 << TileLattice.DIRECTIONS;

    /** The answer for them if the overlap is not forgiven. */
    int ALL_BLOCKED = 2 * OVERLAP - 1;

    int kinds();

    /** The offsets of another body's tile at which it may block or be held by a body of some kind. */
    TileWindow window(int kind, int other);

    /** The directions in which walls block a body on an inner tile. Only the agent's include the diagonals. */
    int blockedByWalls(int kind, int tile);

    /** The directions in which another body, at an offset, blocks one. */
    int blockedBy(int kind, int other, int dx, int dy);

    /** Whether {@link #blockedBy} has the bit for an overlap. */
    default boolean overlaps(int kind, int other, int dx, int dy) {
        return (blockedBy(kind, other, dx, dy) & OVERLAP) != 0;
    }

    /** The directions in which a body may take another, at an offset, along with it. */
    int holds(int kind, int other, int dx, int dy);

    /** Whether some body of a kind may be moved, here or on the rest of a floor that this is a part of. */
    default boolean mayMove(int kind) {
        return true;
    }
}
