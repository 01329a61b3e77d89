package dev.namo.planners.crowd;

import dev.namo.api.Meter;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Planar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Floods from a target until it has reached all who chase it, in slices. An agent that is walled off from the target is
 * reached from the nearest place that it can get to, which a second flood finds.
 */
final class FieldSearch {
    /** Nodes are settled in batches, each of which counts as one expansion. */
    private static final int BATCH = 20;

    private static final int EXPANSIONS_FOR_A_PAGE = 3;

    /** How far beyond the last agent a flood goes on, in cells, for those that are jostled off their paths. */
    private static final int MARGIN = 24;

    /** How many cells from a target the flood may start, since a target may be nearer to a wall than an agent. */
    private static final int SOURCE_CELLS = 3;

    /** Bounds the memory, at about 15 bytes for a node. */
    private static final int MOST_NODES = 2_000_000;

    private final CostGrid grid;
    private final Scenery scenery;
    private final Box box = new Box();
    private final Edges edges = new Edges();
    private final Vector target = new Vector();
    private Flood flood;
    private @Nullable Flood scout;
    private Phase phase = Phase.DONE;
    /** How many of the agents, in their order, the flood has reached. */
    private int reached;

    private double lastEstimate;
    private int nearest;
    private double nearestDistance;

    private enum Phase {
        /** The flood spreads toward the agents. */
        SPREADING,
        /** The scout explores the part of the floor in which an agent is shut. */
        SCOUTING,
        DONE
    }

    FieldSearch(CostGrid grid, Scenery scenery) {
        this.grid = grid;
        this.scenery = scenery;
        flood = new Flood(grid);
    }

    boolean isRunning() {
        return phase != Phase.DONE;
    }

    /** Gives the finished flood, in exchange for one whose memory may be used again. */
    Flood exchange(Flood spent) {
        Flood finished = flood;
        flood = spent;
        return finished;
    }

    /** Starts a flood from a place toward some agents, with a weight on its heuristic. */
    void start(Vector place, List<CrowdAgent> agents, double weight) {
        target.set(place);
        box.reset(agents.get(0).x(), agents.get(0).y());
        for (int i = 1; i < agents.size(); i++) {
            box.add(agents.get(i).x(), agents.get(i).y());
        }
        flood.restart(box, weight);
        addSourcesAround(target, SOURCE_CELLS, flood);
        reached = 0;
        lastEstimate = 0;
        phase = Phase.SPREADING;
    }

    private int addSourcesAround(Vector place, int cells, Flood into) {
        if (!scenery.bounds().contains(place.x, place.y)) {
            return 0;
        }
        scenery.wallsNear(box.reset(place.x, place.y).pad((cells + 1) * grid.cell), edges);
        int count = 0;
        for (int up = -cells; up <= cells; up++) {
            for (int right = -cells; right <= cells; right++) {
                int node = grid.node(grid.column(place.x) + right, grid.row(place.y) + up);
                if (grid.cost(node) < CostGrid.BLOCKED && isInSight(place, grid.x(node), grid.y(node))) {
                    into.addSource(node, grid.cost(node) * place.distanceTo(grid.x(node), grid.y(node)));
                    count++;
                }
            }
        }
        return count;
    }

    private boolean isInSight(Vector from, double x, double y) {
        for (int e = 0; e < edges.size(); e++) {
            if (Planar.cross(edges.ax(e), edges.ay(e), edges.bx(e), edges.by(e), from.x, from.y, x, y)) {
                return false;
            }
        }
        return true;
    }

    /** Searches until it is done, or the meter throws. It makes some progress however little is left. */
    void advance(List<CrowdAgent> agents, Meter meter) {
        while (isRunning()) {
            int drawn = grid.pagesDrawn();
            if (phase == Phase.SCOUTING && scout != null) {
                scoutBatch(scout);
            } else {
                spreadBatch(agents);
            }
            if (isRunning()) {
                meter.expand(1 + EXPANSIONS_FOR_A_PAGE * (grid.pagesDrawn() - drawn));
            }
        }
    }

    private void spreadBatch(List<CrowdAgent> agents) {
        for (int i = 0; i < BATCH; i++) {
            flood.settleNext();
        }
        while (reached < agents.size() && flood.entry(agents.get(reached).position) != Flood.NO_NODE) {
            reached++;
            lastEstimate = flood.least();
        }
        if (flood.settledCount() > MOST_NODES) {
            phase = Phase.DONE;
        } else if (reached >= agents.size()) {
            if (flood.least() >= lastEstimate + MARGIN * grid.cell) {
                phase = Phase.DONE;
            }
        } else if (flood.least() == Double.POSITIVE_INFINITY) {
            startScout(agents.get(reached));
        }
    }

    private void startScout(CrowdAgent agent) {
        if (scout == null) {
            scout = new Flood(grid);
        }
        scout.restart(box.reset(target.x, target.y), 1);
        nearestDistance = Double.POSITIVE_INFINITY;
        if (addSourcesAround(agent.position, 1, scout) > 0) {
            phase = Phase.SCOUTING;
        } else {
            // It stands in a wall, and no flood can reach it.
            reached++;
        }
    }

    private void scoutBatch(Flood explored) {
        for (int i = 0; i < BATCH; i++) {
            int node = explored.settleNext();
            if (node == Flood.NO_NODE || explored.settledCount() > MOST_NODES / 10) {
                flood.addSource(nearest, nearestDistance);
                // If that node was settled already, the floor has changed under the floods, and they must start again.
                phase = flood.least() < Double.POSITIVE_INFINITY ? Phase.SPREADING : Phase.DONE;
                return;
            }
            double distance = target.distanceTo(grid.x(node), grid.y(node));
            if (distance < nearestDistance) {
                nearestDistance = distance;
                nearest = node;
            }
        }
    }
}
