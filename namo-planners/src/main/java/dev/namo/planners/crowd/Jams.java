package dev.namo.planners.crowd;

import dev.namo.api.Planner;
import java.util.ArrayList;
import java.util.List;

/** Notices where shoving gets nowhere, marks the place, and has one agent of a pack open it by a plan. */
final class Jams {
    /** An agent has jammed when it has not made this headway in the time that it could cover the second distance. */
    private static final double HEADWAY_RADII = 0.6;

    private static final double STALL_RADII = 6;

    /** How much clear floor after the furniture a plan must reach, in radii. */
    private static final double CLEAR_RADII = 4;

    /** A jam this near to a keyhole is part of it, in radii. */
    private static final double SAME_KEYHOLE_RADII = 8;

    private final Scenery scenery;
    private final CostGrid grid;
    private final JamMarks marks;
    private final Planner planner;
    private final double radius;
    private final List<Keyhole> keyholes = new ArrayList<>();
    private final Vector beyond = new Vector();

    Jams(Scenery scenery, CostGrid grid, JamMarks marks, Planner planner) {
        this.scenery = scenery;
        this.grid = grid;
        this.marks = marks;
        this.planner = planner;
        radius = scenery.robot.radius();
    }

    List<Keyhole> keyholes() {
        return keyholes;
    }

    /** Lets the plans that are under way overrule the field. */
    void steer(List<CrowdAgent> agents, double seconds) {
        for (int i = keyholes.size() - 1; i >= 0; i--) {
            Keyhole keyhole = keyholes.get(i);
            if (!keyhole.isOver()) {
                keyhole.steer(agents, seconds);
            }
            if (keyhole.isOver()) {
                keyholes.remove(i);
            }
        }
    }

    /** Looks for new jams, once the agents have their velocities. */
    void watch(Pack pack, double seconds) {
        pack.secondsToNextSearch -= seconds;
        for (int i = 0; i < pack.agents.size(); i++) {
            CrowdAgent agent = pack.agents.get(i);
            if (agent.role != CrowdAgent.Role.CHASING || agent.preferred.length() < agent.speed() / 2) {
                agent.stall.reset(agent.position);
                continue;
            }
            double stalled = agent.stall.advance(agent.position, HEADWAY_RADII * radius, seconds);
            if (!agent.queueing && stalled * agent.speed() > STALL_RADII * radius) {
                agent.stall.reset(agent.position);
                marks.add(agent, grid);
                plan(pack, agent);
            }
        }
    }

    private void plan(Pack pack, CrowdAgent agent) {
        for (Keyhole keyhole : keyholes) {
            if (keyhole.pack == pack || keyhole.place.distanceTo(agent.position) < SAME_KEYHOLE_RADII * radius) {
                return;
            }
        }
        if (pack.secondsToNextSearch <= 0
                && agent.pushed != null
                && pack.field.beyondFurniture(agent.position, CLEAR_RADII * radius, beyond)) {
            keyholes.add(new Keyhole(pack, agent, beyond, scenery, grid, planner));
        }
    }

    /** Gives up the plans that would move a piece that has gone. */
    void forget(Piece piece) {
        keyholes.removeIf(keyhole -> keyhole.moves(piece));
    }
}
