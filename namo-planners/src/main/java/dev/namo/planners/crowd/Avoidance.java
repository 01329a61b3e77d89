package dev.namo.planners.crowd;

import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.Ints;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns preferred velocities into ones that keep off walls and other agents, by the half-planes of velocity obstacles
 * (van den Berg and others, 2011). There both of a pair give way by half, and a door jams. Here agents choose in the
 * order of their ranks, and each gives way wholly to those before it, so the first is never held up.
 */
final class Avoidance {
    /** How far ahead an agent looks for others, as the time in which it covers this many radii. */
    private static final double HORIZON_RADII = 1;

    /** Walls are looked for this many frames ahead. An agent slides along them, and so loses no speed in a door. */
    private static final double WALL_FRAMES = 2;

    /** Agents keep a little less than two radii apart. They then touch, which fills a door to its full width. */
    private static final double APART_RADII = 1.85;

    /** A gap of this many radii counts as touching. */
    private static final double TOUCH = 0.15;

    /** The tangent of the angle by which an agent turns aside from one that stands in its way. */
    private static final double SIDESTEP = 0.5;

    private final Scenery scenery;
    private final double radius;
    private final PushRoom pushRoom;
    private final SpatialHash earlier;
    private final VelocityProgram program = new VelocityProgram();
    private final Box box = new Box();
    private final Edges edges = new Edges();
    private final Ints neighbours = new Ints();
    private final List<Piece> pieces = new ArrayList<>();
    private final Vector normal = new Vector();

    Avoidance(Scenery scenery) {
        this.scenery = scenery;
        radius = scenery.robot.radius();
        pushRoom = new PushRoom(scenery);
        earlier = new SpatialHash(4 * radius);
    }

    /** Gives each agent its velocity, and notes what it pushes. The agents are in the order of their ranks. */
    void steer(List<CrowdAgent> agents, double seconds) {
        earlier.clear(agents.size());
        for (int i = 0; i < agents.size(); i++) {
            CrowdAgent agent = agents.get(i);
            double horizon = Math.max(seconds, HORIZON_RADII * radius / agent.speed());
            findNeighbours(agent, agents, horizon);
            program.reset(agent.preferred, agent.speed());
            avoidScenery(agent, WALL_FRAMES * seconds);
            avoidAgents(agent, agents, horizon);
            agent.velocity.set(program.best());
            findPushed(agent);
            earlier.add(i, agent.position, radius);
        }
    }

    private void avoidScenery(CrowdAgent agent, double horizon) {
        double x = agent.position.x;
        double y = agent.position.y;
        box.reset(x, y).pad((1 + TOUCH) * radius + horizon * agent.speed());
        scenery.wallsNear(box, edges);
        for (int e = 0; e < edges.size(); e++) {
            double t = edges.nearest(e, x, y);
            normal.set(x - edges.x(e, t), y - edges.y(e, t));
            double distance = normal.length();
            if (distance > 0) {
                program.require(normal.x / distance, normal.y / distance, Math.min(0, (radius - distance) / horizon));
            }
        }
        scenery.piecesNear(box, pieces);
        for (int i = 0; i < pieces.size(); i++) {
            if (!mayShove(agent, pieces.get(i))) {
                double distance = pieces.get(i).distanceTo(x, y, normal);
                program.require(normal.x, normal.y, Math.min(0, (radius - distance) / horizon));
            }
        }
    }

    /** One that follows others shoves only what has room to give. Else a horde packs furniture against the walls. */
    private boolean mayShove(CrowdAgent agent, Piece piece) {
        return switch (agent.role) {
            case PUSHING -> true;
            case CHASING ->
                !agent.queueing || pushRoom.of(piece, piece.sideFacing(agent.x(), agent.y())) >= pushRoom.enough();
            case IDLE, WALKING, YIELDING -> false;
        };
    }

    private void findNeighbours(CrowdAgent agent, List<CrowdAgent> agents, double horizon) {
        box.reset(agent.position.x, agent.position.y).pad(radius + 2 * horizon * agent.speed());
        earlier.near(box, neighbours);
        agent.queueing = false;
        agent.besideArrival = false;
        for (int i = 0; i < neighbours.size(); i++) {
            CrowdAgent other = agents.get(neighbours.get(i));
            agent.queueing |= other.role != CrowdAgent.Role.IDLE || touches(agent, other);
            if (touches(agent, other)) {
                boolean inFront = agent.preferred.dot(other.x() - agent.x(), other.y() - agent.y()) > 0;
                agent.besideArrival |= other.role == CrowdAgent.Role.IDLE && other.target == agent.target;
                if (inFront && other.velocity.length() < agent.speed() / 4) {
                    sidestep(agent, other);
                }
            }
        }
    }

    /** Straight behind one that stands, the nearest allowed velocity is none, and agents would wait in single file. */
    private void sidestep(CrowdAgent agent, CrowdAgent other) {
        Vector wanted = agent.preferred;
        double toTheLeft = wanted.dot(agent.y() - other.y(), other.x() - agent.x()) >= 0 ? SIDESTEP : -SIDESTEP;
        wanted.setAlong(wanted.x - toTheLeft * wanted.y, wanted.y + toTheLeft * wanted.x, wanted.length());
    }

    /** Those that it touches come first, in case it cannot avoid all. */
    private void avoidAgents(CrowdAgent agent, List<CrowdAgent> agents, double horizon) {
        for (int i = 0; i < neighbours.size(); i++) {
            CrowdAgent other = agents.get(neighbours.get(i));
            if (touches(agent, other)) {
                avoid(agent, other, horizon);
            }
        }
        for (int i = 0; i < neighbours.size(); i++) {
            CrowdAgent other = agents.get(neighbours.get(i));
            if (!touches(agent, other)) {
                avoid(agent, other, horizon);
            }
        }
    }

    private boolean touches(CrowdAgent agent, CrowdAgent other) {
        return agent.position.distanceTo(other.position) < (2 + 2 * TOUCH) * radius;
    }

    /** Keeps the velocity beyond the tangent of the other's velocity obstacle that is nearest to the preferred one. */
    private void avoid(CrowdAgent agent, CrowdAgent other, double horizon) {
        double x = other.position.x - agent.position.x;
        double y = other.position.y - agent.position.y;
        double distance = Planar.length(x, y);
        double apart = APART_RADII * radius;
        double fromCutOffX = agent.preferred.x - other.velocity.x - x / horizon;
        double fromCutOffY = agent.preferred.y - other.velocity.y - y / horizon;
        double least;
        if (distance <= apart) {
            normal.setAlong(distance > 0 ? -x : 1, -y, 1);
            least = (apart - distance) / horizon;
        } else if (-(fromCutOffX * x + fromCutOffY * y) > apart * Planar.length(fromCutOffX, fromCutOffY)) {
            normal.setAlong(fromCutOffX, fromCutOffY, 1);
            least = (normal.dot(x, y) + apart) / horizon;
        } else {
            double side = x * fromCutOffY - y * fromCutOffX > 0 ? 1 : -1;
            double leg = side * Math.sqrt(distance * distance - apart * apart);
            normal.setAlong(-apart * x - leg * y, leg * x - apart * y, 1);
            least = 0;
        }
        least += normal.dot(other.velocity.x, other.velocity.y);
        program.require(normal.x, normal.y, Math.min(least, agent.speed()));
    }

    private void findPushed(CrowdAgent agent) {
        agent.pushed = null;
        double hardest = TOUCH * agent.speed();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (!piece.immovable && piece.distanceTo(agent.x(), agent.y(), normal) < (1 + TOUCH) * radius) {
                double into = -agent.velocity.dot(normal.x, normal.y);
                if (into > hardest) {
                    hardest = into;
                    agent.pushed = piece;
                }
            }
        }
    }
}
