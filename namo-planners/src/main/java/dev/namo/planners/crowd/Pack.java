package dev.namo.planners.crowd;

import java.util.ArrayList;
import java.util.List;

/** The agents that chase one target, and the field that they share. */
final class Pack {
    /** An agent slows down so as to reach a place in no less than this time. */
    static final double ARRIVAL_SECONDS = 0.1;

    /** The radius in which agents stand loosely round their target, in their radii for the root of their number. */
    private static final double CLUSTER_RADII = 1.5;

    final CrowdTarget target;
    final FlowField field;
    final List<CrowdAgent> agents = new ArrayList<>();

    /** How many of its searches for a plan have failed since the last that did not. */
    int failedSearches;

    /** How long it waits before it searches again. */
    double secondsToNextSearch;

    private final double radius;
    private final Shoving shoving;
    private final Vector waypoint = new Vector();

    Pack(CrowdTarget target, CostGrid grid, Scenery scenery, JamMarks marks) {
        this.target = target;
        radius = scenery.robot.radius();
        shoving = new Shoving(scenery, grid, marks);
        field = new FlowField(grid, scenery, target.position);
    }

    /** Gives each agent the velocity that follows the field, and the rest of its way as its rank. */
    void followField() {
        double clusterRadius = target.range() + CLUSTER_RADII * radius * Math.sqrt(agents.size());
        for (int i = 0; i < agents.size(); i++) {
            CrowdAgent agent = agents.get(i);
            double distance = agent.position.distanceTo(target.position);
            if (agent.hasArrived() || (agent.besideArrival && distance < clusterRadius)) {
                agent.rank = distance - target.range();
                continue;
            }
            double cost = field.costFrom(agent.position);
            agent.rank = cost < Double.POSITIVE_INFINITY ? cost : distance;
            agent.role = CrowdAgent.Role.CHASING;
            boolean ends = field.waypoint(agent.position, waypoint);
            double length = agent.position.distanceTo(waypoint);
            double speed = ends ? Math.min(agent.speed(), length / ARRIVAL_SECONDS) : agent.speed();
            agent.preferred.setAlong(waypoint.x - agent.x(), waypoint.y - agent.y(), speed);
            if (!ends) {
                shoving.steer(agent, field);
            }
        }
    }
}
