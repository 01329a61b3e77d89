package dev.namo.planners.crowd;

import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.search.Ints;
import java.util.ArrayList;
import java.util.List;

/**
 * Moves agents and furniture for a game that has no physics engine. Nothing has momentum: agents take their steps, and
 * overlaps are then pushed apart, as in position-based dynamics (Müller and others, 2007).
 */
final class Kinematics {
    /** The longest step between two looks for overlaps, in agents' radii. */
    private static final double LONGEST_STEP = 0.25;

    /** An agent pushes a piece of this mass at half of its speed. */
    private static final double AGENT_KILOGRAMS = 70;

    private static final int ROUNDS = 3;

    private final Scenery scenery;
    private final double radius;
    private final PieceContacts contacts;
    private final SpatialHash index;
    private final Box box = new Box();
    private final Edges edges = new Edges();
    private final Ints neighbours = new Ints();
    private final List<Piece> pieces = new ArrayList<>();
    private final Vector normal = new Vector();

    Kinematics(Scenery scenery) {
        this.scenery = scenery;
        radius = scenery.robot.radius();
        contacts = new PieceContacts(scenery);
        index = new SpatialHash(4 * radius);
    }

    void move(List<CrowdAgent> agents, double seconds) {
        double fastest = 0;
        for (int i = 0; i < agents.size(); i++) {
            fastest = Math.max(fastest, agents.get(i).velocity.length());
        }
        int steps = 1 + (int) (fastest * seconds / (LONGEST_STEP * radius));
        for (int step = 0; step < steps; step++) {
            scenery.reindex();
            step(agents, seconds / steps);
        }
    }

    private void step(List<CrowdAgent> agents, double seconds) {
        index.clear(agents.size());
        for (int i = 0; i < agents.size(); i++) {
            CrowdAgent agent = agents.get(i);
            agent.position.add(seconds * agent.velocity.x, seconds * agent.velocity.y);
            index.add(i, agent.position, radius);
            shove(agent);
        }
        contacts.settle();
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < agents.size(); i++) {
                partFromAgents(i, agents);
            }
            for (int i = 0; i < agents.size(); i++) {
                partFromScenery(agents.get(i).position);
            }
        }
    }

    private void shove(CrowdAgent agent) {
        scenery.piecesNear(box.reset(agent.x(), agent.y()).pad(radius), pieces);
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            double distance = piece.distanceTo(agent.x(), agent.y(), normal);
            if (distance < radius && !piece.immovable) {
                double x = agent.x() - distance * normal.x;
                double y = agent.y() - distance * normal.y;
                normal.set(-normal.x, -normal.y);
                double depth = Math.min(radius - distance, LONGEST_STEP * radius);
                contacts.push(piece, x, y, normal, depth / (piece.mobility(x, y, normal) + 1 / AGENT_KILOGRAMS));
            }
        }
    }

    private void partFromAgents(int number, List<CrowdAgent> agents) {
        Vector place = agents.get(number).position;
        index.near(box.reset(place.x, place.y).pad((1 + LONGEST_STEP) * radius), neighbours);
        for (int i = 0; i < neighbours.size(); i++) {
            Vector other = agents.get(neighbours.get(i)).position;
            double depth = 2 * radius - place.distanceTo(other);
            if (neighbours.get(i) > number && depth > 0) {
                normal.setAlong(place.x - other.x, place.y - other.y, Math.min(depth, LONGEST_STEP * radius) / 2);
                place.add(normal.x, normal.y);
                other.add(-normal.x, -normal.y);
            }
        }
    }

    /** Walls come last, so that whatever else presses on an agent, it never ends in one. */
    private void partFromScenery(Vector place) {
        scenery.piecesNear(box.reset(place.x, place.y).pad((1 + LONGEST_STEP) * radius), pieces);
        for (int i = 0; i < pieces.size(); i++) {
            double depth = Math.min(radius - pieces.get(i).distanceTo(place.x, place.y, normal), LONGEST_STEP * radius);
            if (depth > 0) {
                place.add(depth * normal.x, depth * normal.y);
            }
        }
        scenery.wallsNear(box, edges);
        for (int e = 0; e < edges.size(); e++) {
            double t = edges.nearest(e, place.x, place.y);
            double depth = radius - place.distanceTo(edges.x(e, t), edges.y(e, t));
            if (depth > 0) {
                normal.setAlong(place.x - edges.x(e, t), place.y - edges.y(e, t), depth);
                place.add(normal.x, normal.y);
            }
        }
    }
}
