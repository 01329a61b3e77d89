package dev.namo.planners.tiles.floor;

/**
 * The least that the agent's moves can cost.
 *
 * @param straight a move along an axis
 * @param diagonal getting to the next tile along a diagonal, in one move or in two
 */
public record LeastTravel(double straight, double diagonal) {
    /** The least for going some columns and rows. */
    double over(int dx, int dy) {
        int x = Math.abs(dx);
        int y = Math.abs(dy);
        return straight * Math.abs(x - y) + diagonal * Math.min(x, y);
    }

    /** The least for going from a place to any of some others. */
    public double to(TileWindow places, int x, int y) {
        return over(
                Math.max(0, Math.max(places.minX() - x, x - places.maxX())),
                Math.max(0, Math.max(places.minY() - y, y - places.maxY())));
    }
}
