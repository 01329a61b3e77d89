package dev.namo.planners.keyhole.internal;

import dev.namo.geometry.path.Route;
import dev.namo.planners.search.Branch;
import java.util.ArrayList;
import java.util.List;

/**
 * How far {@link GraphConnect} has followed a route.
 *
 * @param entries the keyhole of each of its crossings
 * @param states the start, and the state after each keyhole so far
 * @param changes for each of those, how much more than the route's cost has been learnt on the way there
 */
record RouteProgress(Route route, List<KeyholeCosts.Entry> entries, List<Branch> states, List<Double> changes) {
    /** The number of keyholes that have been opened. */
    int index() {
        return states.size() - 1;
    }

    Branch branch() {
        return states.get(index());
    }

    /** The next keyhole. */
    KeyholeCosts.Entry entry() {
        return entries.get(index());
    }

    /** The movable of the keyhole with an index. */
    int movable(int index) {
        return route.crossings().get(index).movable();
    }

    double estimate() {
        return route.cost() + changes.get(index());
    }

    RouteProgress then(Branch next, double change) {
        RouteProgress further = new RouteProgress(route, entries, new ArrayList<>(states), new ArrayList<>(changes));
        further.states.add(next);
        further.changes.add(changes.get(index()) + change);
        return further;
    }
}
