package dev.namo.planners.tiles.internal;

import org.jspecify.annotations.Nullable;

/** The cheapest route that the searches of one problem have found so far. */
final class Incumbent {
    private @Nullable TileRoute route;
    private double cost = Double.POSITIVE_INFINITY;

    @Nullable
    TileRoute route() {
        return route;
    }

    /** Its cost, or infinity. */
    double cost() {
        return cost;
    }

    /** Keeps a route if it is cheaper. */
    void improve(TileRoute other, double otherCost) {
        if (otherCost < cost) {
            route = other;
            cost = otherCost;
        }
    }
}
