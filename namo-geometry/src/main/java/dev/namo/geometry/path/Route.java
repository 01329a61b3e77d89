package dev.namo.geometry.path;

import dev.namo.api.Point;
import dev.namo.geometry.search.Ints;
import java.util.ArrayList;
import java.util.List;

/**
 * A path through movables, as a {@link RelaxedSearch} finds it.
 *
 * @param cost its length and its efforts; the length is an estimate
 */
public record Route(Anchor start, List<Crossing> crossings, Anchor end, double cost) {
    /**
     * Movables that a route passes through between two free nodes.
     *
     * @param movables in the order in which it meets them
     * @param entry the node before them, or {@link Efforts#NO_NODE} if they cover the start
     * @param exit the node after them, or {@link Efforts#NO_NODE} if they cover the destination
     * @param before the last corner of the route before them
     * @param after the first corner after them
     * @param cost the route's cost up to its exit
     */
    @SuppressWarnings("ArrayRecordComponent") // Crossings are never compared.
    public record Crossing(int[] movables, long entry, long exit, Point before, Point after, double cost) {
        /** The first of its movables. */
        public int movable() {
            return movables[0];
        }
    }

    /** All the movables that it enters. */
    public Ints movables() {
        Ints movables = new Ints();
        for (Crossing crossing : crossings) {
            movables.include(crossing.movables());
        }
        return movables;
    }

    /** The same route from its other end. */
    public Route reversed() {
        List<Crossing> back = new ArrayList<>();
        for (int i = crossings.size() - 1; i >= 0; i--) {
            Crossing crossing = crossings.get(i);
            int[] movables = new int[crossing.movables().length];
            for (int k = 0; k < movables.length; k++) {
                movables[k] = crossing.movables()[movables.length - 1 - k];
            }
            back.add(new Crossing(
                    movables,
                    crossing.exit(),
                    crossing.entry(),
                    crossing.after(),
                    crossing.before(),
                    cost - crossing.cost()));
        }
        return new Route(end, back, start, cost);
    }
}
