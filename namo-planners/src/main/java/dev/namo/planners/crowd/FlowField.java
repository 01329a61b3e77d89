package dev.namo.planners.crowd;

import dev.namo.api.Meter;
import java.util.List;

/**
 * The way to one target from wherever its agents are. It answers from the last flood that was finished, while the next
 * is under way.
 */
final class FlowField {
    /** The least time between the starts of two floods. */
    private static final double REFRESH_SECONDS = 0.1;

    /** The first flood is a weighted search, so that agents know roughly where to go within a few frames. */
    private static final double FIRST_WEIGHT = 2;

    /** How many nodes of its path an agent looks ahead. */
    private static final int HORIZON = 96;

    /** An agent heads for at least this node of its path, which is too near for a wall to lie between. */
    private static final int NEAREST_WAYPOINT = 1;

    private final CostGrid grid;
    private final Vector target;
    private final FieldSearch search;
    private final Vector floodedFrom = new Vector();
    private final int[] path = new int[HORIZON];
    private Flood flood;
    private int floodedVersion = -1;
    private double age = REFRESH_SECONDS;
    private boolean hasAgentOffTheField;
    private boolean isNew = true;

    FlowField(CostGrid grid, Scenery scenery, Vector target) {
        this.grid = grid;
        this.target = target;
        search = new FieldSearch(grid, scenery);
        flood = new Flood(grid);
    }

    boolean isSearching() {
        return search.isRunning();
    }

    /** Starts a flood if the last is out of date. */
    void refresh(List<CrowdAgent> agents, double seconds) {
        age += seconds;
        boolean outdated = hasAgentOffTheField
                || floodedVersion != grid.version()
                || floodedFrom.distanceTo(target) > grid.cell / 2;
        if (outdated && age >= REFRESH_SECONDS && !search.isRunning()) {
            floodedFrom.set(target);
            if (isNew) {
                // The field stays out of date, so that the exact flood follows at once.
                isNew = false;
                search.start(target, agents, FIRST_WEIGHT);
            } else {
                age = 0;
                floodedVersion = grid.version();
                search.start(target, agents, /* weight= */ 1);
            }
        }
        hasAgentOffTheField = false;
    }

    /** Goes on with the flood, until it is done or the meter throws. */
    void advance(List<CrowdAgent> agents, Meter meter) {
        if (search.isRunning()) {
            search.advance(agents, meter);
            flood = search.exchange(flood);
        }
    }

    /** The first node of the path from a place, or {@link Flood#NO_NODE}. */
    int entry(Vector place) {
        return flood.entry(place);
    }

    /** The node after another on a path, or {@link Flood#NO_NODE} at its end. */
    int next(int node) {
        return flood.back(node);
    }

    /** The cost of the way from a place, or infinity if the flood has not been there. */
    double costFrom(Vector place) {
        int node = flood.entry(place);
        return node == Flood.NO_NODE
                ? Double.POSITIVE_INFINITY
                : flood.cost(node) + place.distanceTo(grid.x(node), grid.y(node));
    }

    /**
     * Writes the place to head for from another: the farthest on the path to which a straight line costs no more than
     * the path does. Off the flood, that is the target.
     *
     * @return whether the way ends there
     */
    boolean waypoint(Vector from, Vector into) {
        double distance = from.distanceTo(target);
        boolean inPlainSight =
                distance < HORIZON * grid.cell && grid.isLineWithin(from, target.x, target.y, distance + grid.cell);
        int count = inPlainSight ? 0 : trace(from);
        if (count == 0) {
            hasAgentOffTheField |= !inPlainSight;
            into.set(target);
            return true;
        }
        int good = Math.min(NEAREST_WAYPOINT, count - 1);
        int bad = count;
        for (int probe = count - 1; probe > good; probe = (good + bad) / 2) {
            if (isShortcut(from, path[probe])) {
                good = probe;
            } else {
                bad = probe;
            }
        }
        into.set(grid.x(path[good]), grid.y(path[good]));
        boolean ends = flood.back(path[good]) == Flood.NO_NODE;
        if (ends && count <= NEAREST_WAYPOINT + 1 && into.distanceTo(floodedFrom) < 5 * grid.cell) {
            into.set(target);
        }
        return ends;
    }

    private boolean isShortcut(Vector from, int node) {
        double toPath = grid.cost(path[0]) * from.distanceTo(grid.x(path[0]), grid.y(path[0]));
        return grid.isLineWithin(from, grid.x(node), grid.y(node), toPath + flood.cost(path[0]) - flood.cost(node));
    }

    private int trace(Vector from) {
        int count = 0;
        for (int node = flood.entry(from); node != Flood.NO_NODE && count < HORIZON; node = flood.back(node)) {
            path[count++] = node;
        }
        return count;
    }

    /**
     * Writes the end of the first clear stretch of some length on the path from a place, after the furniture there.
     *
     * @return whether the flood has been at the place
     */
    boolean beyondFurniture(Vector from, double stretch, Vector into) {
        int node = flood.entry(from);
        if (node == Flood.NO_NODE) {
            return false;
        }
        double clear = -stretch / 2;
        while (clear < stretch && flood.back(node) != Flood.NO_NODE) {
            node = flood.back(node);
            clear = grid.isClear(node) ? clear + grid.cell : 0;
        }
        into.set(grid.x(node), grid.y(node));
        return true;
    }
}
