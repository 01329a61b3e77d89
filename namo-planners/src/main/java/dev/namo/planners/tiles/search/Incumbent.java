package dev.namo.planners.tiles.search;

import dev.namo.planners.tiles.floor.TileRoute;
import org.jspecify.annotations.Nullable;

/** The cheapest route that the searches of one problem have found so far. */
public final class Incumbent {
    private @Nullable TileRoute route;
    private double cost = Double.POSITIVE_INFINITY;

    /** One that has no route, and wants none that costs more than some amount. */
    public static Incumbent upTo(double cost) {
        Incumbent incumbent = new Incumbent();
        incumbent.cost = Math.nextUp(cost);
        return incumbent;
    }

    public @Nullable TileRoute route() {
        return route;
    }

    /** Its cost, or infinity. */
    public double cost() {
        return cost;
    }

    /** Keeps a route if it is cheaper. */
    public void improve(TileRoute other, double otherCost) {
        if (otherCost < cost) {
            route = other;
            cost = otherCost;
        }
    }
}
