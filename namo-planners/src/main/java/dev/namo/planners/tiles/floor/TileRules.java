package dev.namo.planners.tiles.floor;

/**
 * What the agent may do on a floor of tiles.
 *
 * @param diagonal whether it may walk along diagonals that cut no corner
 * @param chain the most bodies that it moves at once
 * @param payload the most mass that it moves at once
 * @param masses each body's mass, which is infinite for one that must stay where it is
 */
@SuppressWarnings("ArrayRecordComponent") // Rules are never compared, and nothing changes the masses.
public record TileRules(boolean diagonal, int chain, double payload, double[] masses) {
    boolean isMovable(int body) {
        return masses[body] <= payload && masses[body] < Double.POSITIVE_INFINITY;
    }

    public int directions() {
        return diagonal ? TileLattice.DIRECTIONS : TileLattice.AXES;
    }

    public TileRules withChain(int most) {
        return new TileRules(diagonal, most, payload, masses);
    }
}
