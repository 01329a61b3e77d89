package dev.namo.geometry.grid;

import dev.namo.api.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a grid blocks beyond the true obstacles, because the robot has failed to get through there.
 *
 * @param movables the metres by which some movables are grown, by their index
 * @param plugs places that are blocked as if a post stood there
 */
public record Padding(Map<Integer, Double> movables, List<Point> plugs) {
    /** The true obstacles alone. */
    public static final Padding NONE = new Padding(Map.of(), List.of());

    /** The metres by which a movable is grown. */
    public double of(int movable) {
        return movables.isEmpty() ? 0 : movables.getOrDefault(movable, 0.0);
    }

    /** The most by which any is grown. */
    double most() {
        return movables.isEmpty() ? 0 : Collections.max(movables.values());
    }

    /** This with a movable grown by at least some metres. */
    public Padding growing(int movable, double metres) {
        Map<Integer, Double> more = new HashMap<>(movables);
        more.put(movable, Math.max(metres, of(movable)));
        return new Padding(more, plugs);
    }

    /** This with one more place blocked. */
    public Padding plugging(Point place) {
        List<Point> more = new ArrayList<>(plugs);
        more.add(place);
        return new Padding(movables, more);
    }
}
