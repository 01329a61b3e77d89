package dev.namo.planners.tiles.floor;

/**
 * What moves on a floor of tiles cost. Infinity forbids. Travel is never free, so that walks are short even where they
 * have no price. The defaults count the agent's moves and nothing else.
 */
public class TileCosts {
    private static final LeastTravel ONE_EACH = new LeastTravel(1, 2);

    public LeastTravel leastTravel() {
        return ONE_EACH;
    }

    /** Whether the problem itself puts no price on travel, on holds or on placements. */
    public boolean countsOnlyBodies() {
        return false;
    }

    /** Whether the agent's moves from and to a tile are known to cost the {@link #leastTravel}. */
    public boolean isPlain(int tile) {
        return false;
    }

    /** The agent's move from a tile, loaded or not. */
    public double travel(int tile, int direction) {
        return 1;
    }

    /** Moving a body at all. */
    public double object(int body) {
        return 0;
    }

    /** Taking hold of a body, or going on with another load. */
    public double hold(int body) {
        return 0;
    }

    /** A body's move from a tile. */
    public double move(int body, int tile, int direction) {
        return 0;
    }

    /** A lower bound on any move of a body. */
    public double leastMove(int body) {
        return 0;
    }

    /** Leaving a body on a tile. */
    public double placement(int body, int tile) {
        return 0;
    }

    /** Whether {@link #move} or {@link #placement} may depend on the place, or on the body in ways of their own. */
    public boolean dependsOnPlace() {
        return false;
    }
}
