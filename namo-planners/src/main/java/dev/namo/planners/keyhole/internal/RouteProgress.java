package dev.namo.planners.keyhole.internal;

import dev.namo.geometry.path.Route;
import dev.namo.planners.search.Branch;
import java.util.ArrayList;
import java.util.List;

/**
 * How far the keyholes of a route have been opened.
 *
 * @param keyholes the keyhole of each of the route's crossings
 * @param states the start, and the state after each keyhole so far
 * @param excesses for each of those states, how much more the keyholes before it have cost than the route expected
 */
record RouteProgress(Route route, List<KnownKeyhole> keyholes, List<Branch> states, List<Double> excesses) {
    static RouteProgress atStart(Route route, List<KnownKeyhole> keyholes, Branch start) {
        return new RouteProgress(route, keyholes, List.of(start), List.of(0.0));
    }

    /** The index of the next keyhole, which is the number that have been opened. */
    int index() {
        return states.size() - 1;
    }

    boolean isComplete() {
        return index() == keyholes.size();
    }

    /** The present state. */
    Branch state() {
        return states.get(index());
    }

    /** The state before the keyhole with an index. */
    Branch stateBefore(int index) {
        return states.get(index);
    }

    /** The next keyhole. */
    KnownKeyhole keyhole() {
        return keyholes.get(index());
    }

    /** The next keyhole's crossing. */
    Route.Crossing crossing() {
        return route.crossings().get(index());
    }

    /** Whether the next keyhole is the route's last. */
    boolean isAtLastKeyhole() {
        return index() + 1 == keyholes.size();
    }

    /** The node that the robot walks to after the next keyhole: the entry of the one after it, or the route's end. */
    long endOfNextLeg() {
        return isAtLastKeyhole()
                ? route.end().node()
                : route.crossings().get(index() + 1).entry();
    }

    /** The movable of the keyhole with an index. */
    int movable(int index) {
        return route.crossings().get(index).movable();
    }

    /** The route's cost, corrected by what the opened keyholes have really cost. */
    double estimate() {
        return route.cost() + excesses.get(index());
    }

    /** The progress after the next keyhole, which has cost some excess over what the route expected. */
    RouteProgress after(Branch opened, double excess) {
        RouteProgress next = new RouteProgress(route, keyholes, new ArrayList<>(states), new ArrayList<>(excesses));
        next.states.add(opened);
        next.excesses.add(excesses.get(index()) + excess);
        return next;
    }
}
