package dev.namo.planners.crowd;

import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Planar;
import java.util.ArrayList;
import java.util.List;

/**
 * Squares an agent up to a piece that its path goes through. Pushed in line with its centroid, a crate goes straight
 * through a door. Pushed wherever the path happens to meet it, it turns and wedges.
 */
final class Shoving {
    /** How many nodes of the path are looked at. */
    private static final int NODES = 8;

    /** An agent makes up for being out of line over this many radii of its way. */
    private static final double LINE_UP_RADII = 1;

    /** The share of the way from the middle to the end of a side at which an agent levers. */
    private static final double LEVER = 0.7;

    private final PushRoom pushRoom;
    private final Scenery scenery;
    private final CostGrid grid;
    private final JamMarks marks;
    private final double radius;
    private final Box box = new Box();
    private final List<Piece> pieces = new ArrayList<>();
    private final Vector push = new Vector();

    Shoving(Scenery scenery, CostGrid grid, JamMarks marks) {
        this.marks = marks;
        this.scenery = scenery;
        this.grid = grid;
        pushRoom = new PushRoom(scenery);
        radius = scenery.robot.radius();
    }

    /** Changes an agent's preferred velocity, if its path is about to go through a piece. */
    void steer(CrowdAgent agent, FlowField field) {
        int node = field.entry(agent.position);
        for (int i = 0; i < NODES && node != Flood.NO_NODE; i++) {
            if (!grid.isClear(node) && shovesAt(agent, grid.x(node), grid.y(node))) {
                return;
            }
            node = field.next(node);
        }
    }

    private boolean shovesAt(CrowdAgent agent, double x, double y) {
        scenery.piecesNear(box.reset(x, y).pad(radius), pieces);
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            // A path that does not enter the piece only brushes past it.
            if (!piece.immovable && piece.distanceTo(x, y) < 0) {
                lineUp(agent, piece, piece.sideFacing(x, y));
                return true;
            }
        }
        return false;
    }

    /**
     * How far to the right of the centroid to push. A piece with little room can only turn, so it is levered at the
     * nearer end of the side. After a jam each end and the middle are tried in turn.
     */
    private double arm(CrowdAgent agent, Piece piece, int side) {
        int next = Planar.next(piece.ring, side);
        double first = LEVER * piece.arm(piece.ring[side], piece.ring[side + 1], push);
        double last = LEVER * piece.arm(piece.ring[next], piece.ring[next + 1], push);
        int jams = marks.count(piece);
        if (jams == 0 && pushRoom.of(piece, side) < pushRoom.enough() / 2) {
            return first * piece.arm(agent.x(), agent.y(), push) > 0 ? first : last;
        }
        return switch (jams % 3) {
            case 1 -> first;
            case 2 -> last;
            default -> 0;
        };
    }

    private void lineUp(CrowdAgent agent, Piece piece, int side) {
        piece.inwardNormal(side, push);
        double gap = push.dot(piece.ring[side] - agent.x(), piece.ring[side + 1] - agent.y()) - radius;
        if (gap < -radius / 2) {
            // It is not yet in front of that side, and the field leads it there.
            return;
        }
        double toTheRight = -piece.arm(agent.x(), agent.y(), push) + arm(agent, piece, side);
        double ahead = Math.max(gap, LINE_UP_RADII * radius);
        agent.preferred.setAlong(
                ahead * push.x + toTheRight * push.y, ahead * push.y - toTheRight * push.x, agent.speed());
    }
}
