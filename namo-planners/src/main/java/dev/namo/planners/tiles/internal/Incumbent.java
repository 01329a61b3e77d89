package dev.namo.planners.tiles.internal;

import org.jspecify.annotations.Nullable;

/** The cheapest route that the searches of one problem have found so far. */
final class Incumbent {
    private @Nullable TileRoute route;
    private double cost = Double.POSITIVE_INFINITY;

    /** One that has no route, and wants none that costs more than some amount. */
    static Incumbent upTo(double cost) {
        Incumbent incumbent = new Incumbent();
        incumbent.cost = Math.nextUp(cost);
        return incumbent;
    }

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
