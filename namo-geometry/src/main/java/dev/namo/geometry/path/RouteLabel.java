package dev.namo.geometry.path;

import dev.namo.api.Point;
import dev.namo.geometry.grid.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A route up to a region, in a {@link RelaxedSearch}. The search fills it in, and leaves it alone once it is queued.
 */
final class RouteLabel {
    /** The state of a label that has got to an end. */
    static final int ARRIVED = -1;

    private static final int[] NONE = {};

    final @Nullable RouteLabel parent;
    final Region region;
    Funnel funnel;

    /** The cost up to the funnel's corner, with all the efforts so far. */
    double cost;

    /** The movables of the crossing that it is in or has just left, and the nodes before and after that. */
    int[] movables = NONE;

    long entry = Efforts.NO_NODE;
    long exit = Efforts.NO_NODE;
    /** The number of crossings that it has left. */
    int crossings;

    /** As {@link Efforts#history} gave it for the last of those. */
    int history;

    /** Its number among the search's states, or {@link #ARRIVED}. */
    int state;

    /** The anchor, if it is a start or an end. */
    @Nullable
    Anchor anchor;

    RouteLabel(@Nullable RouteLabel parent, Region region, Funnel funnel) {
        this.parent = parent;
        this.region = region;
        this.funnel = funnel;
        if (parent != null) {
            cost = parent.cost;
            crossings = parent.crossings;
            history = parent.history;
            movables = parent.isInACrossing() ? parent.movables : NONE;
            entry = parent.entry;
        }
    }

    boolean isInACrossing() {
        return movables.length > 0 && exit == Efforts.NO_NODE;
    }

    /** Adds a movable to its crossing, and says whether that is new there. */
    boolean enter(int movable) {
        for (int known : movables) {
            if (known == movable) {
                return false;
            }
        }
        movables = Arrays.copyOf(movables, movables.length + 1);
        movables[movables.length - 1] = movable;
        return true;
    }

    /** The route that ends here. */
    Route route() {
        List<RouteLabel> labels = new ArrayList<>();
        for (RouteLabel label = this; label != null; label = label.parent) {
            labels.add(label);
        }
        Collections.reverse(labels);
        List<Route.Crossing> passed = new ArrayList<>();
        int crossingBegins = 0;
        for (int i = 0; i < labels.size(); i++) {
            RouteLabel label = labels.get(i);
            if (label.crossings > passed.size()) {
                passed.add(new Route.Crossing(
                        label.movables,
                        label.entry,
                        label.exit,
                        corner(labels, crossingBegins, -1),
                        corner(labels, i, 1),
                        label.cost));
            }
            if (!label.isInACrossing()) {
                crossingBegins = i + 1;
            }
        }
        return new Route(Objects.requireNonNull(labels.get(0).anchor), passed, Objects.requireNonNull(anchor), cost);
    }

    /** The first other corner from a label on, in one direction. */
    private static Point corner(List<RouteLabel> labels, int from, int direction) {
        Funnel at = labels.get(from).funnel;
        int i = from;
        int last = direction > 0 ? labels.size() - 1 : 0;
        while (i != last && labels.get(i).funnel.hasSameCornerAs(at)) {
            i += direction;
        }
        return Point.of(labels.get(i).funnel.x(), labels.get(i).funnel.y());
    }
}
