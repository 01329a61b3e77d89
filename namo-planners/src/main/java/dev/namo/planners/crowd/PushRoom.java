package dev.namo.planners.crowd;

import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Planar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Estimates how far a piece would go, if one of its sides were pushed, before it or a chain ahead of it met a wall or
 * covered a target.
 */
final class PushRoom {
    /** No more is looked for than this many agents' radii, which is room enough for an agent to get by. */
    private static final double ENOUGH_RADII = 3;

    /** A piece glances off a wall that reaches no more than this many radii into its way. */
    private static final double GLANCING_RADII = 0.5;

    private static final int LONGEST_CHAIN = 4;

    private final Scenery scenery;
    private final double radius;
    private final Box box = new Box();
    private final Edges walls = new Edges();
    private final Vector push = new Vector();
    private final Lane[] lanes = new Lane[LONGEST_CHAIN];

    PushRoom(Scenery scenery) {
        this.scenery = scenery;
        radius = scenery.robot.radius();
        Arrays.setAll(lanes, depth -> new Lane());
    }

    double enough() {
        return ENOUGH_RADII * radius;
    }

    /** The room for a push on the side that starts at an index of the ring. It is kept until the next frame. */
    double of(Piece piece, int side) {
        if (piece.pushRoomVersion != scenery.version()) {
            piece.pushRoomVersion = scenery.version();
            Arrays.fill(piece.pushRooms, -1);
        }
        if (piece.pushRooms[side / 2] < 0) {
            piece.inwardNormal(side, push);
            piece.pushRooms[side / 2] = along(piece, enough(), 0);
        }
        return piece.pushRooms[side / 2];
    }

    /** How far a piece goes, up to a limit, with some others already behind it in the chain. */
    private double along(Piece piece, double limit, int depth) {
        Lane lane = lanes[depth];
        lane.fit(piece);
        box.around(piece.ring);
        for (int i = 0; i < piece.ring.length; i += 2) {
            box.add(piece.ring[i] + limit * push.x, piece.ring[i + 1] + limit * push.y);
        }
        scenery.wallsNear(box, walls);
        double least = limit;
        for (int e = 0; e < walls.size(); e++) {
            least = Math.min(least, lane.gapTo(walls.ax(e), walls.ay(e), walls.bx(e), walls.by(e)));
        }
        for (int i = 0; i < scenery.targets.size(); i++) {
            Vector target = scenery.targets.get(i);
            least = Math.min(least, Math.max(0, lane.gapTo(target.x, target.y, target.x, target.y) - radius));
        }
        if (depth + 1 < lanes.length) {
            scenery.piecesNear(box, lane.pieces);
            for (int i = 0; i < lane.pieces.size(); i++) {
                Piece other = lane.pieces.get(i);
                boolean isAhead = !other.immovable && lane.ahead(other.centre.x, other.centre.y) > 0;
                double gap = isAhead ? lane.gapTo(other.ring) : limit;
                if (gap < least) {
                    least = gap + along(other, least - gap, depth + 1);
                }
            }
        }
        return least;
    }

    /** The strip of floor that a piece sweeps. The rectangle around it that lies along the push stands in for it. */
    private final class Lane {
        private final List<Piece> pieces = new ArrayList<>();
        private final Vector centre = new Vector();
        private double front;
        private double left;
        private double right;

        void fit(Piece piece) {
            centre.set(piece.centre);
            front = 0;
            left = 0;
            right = 0;
            for (int i = 0; i < piece.ring.length; i += 2) {
                front = Math.max(front, ahead(piece.ring[i], piece.ring[i + 1]));
                left = Math.max(left, aside(piece.ring[i], piece.ring[i + 1]));
                right = Math.min(right, aside(piece.ring[i], piece.ring[i + 1]));
            }
            double glancing = Math.min(GLANCING_RADII * radius, (left - right) / 4);
            left -= glancing;
            right += glancing;
        }

        double gapTo(double[] ring) {
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < ring.length; i += 2) {
                int j = Planar.next(ring, i);
                least = Math.min(least, gapTo(ring[i], ring[i + 1], ring[j], ring[j + 1]));
            }
            return least;
        }

        /** How far the piece goes before it meets the segment from a to b, or infinity. */
        double gapTo(double ax, double ay, double bx, double by) {
            double from = aside(ax, ay);
            double to = aside(bx, by);
            if (Math.max(from, to) <= right || Math.min(from, to) >= left) {
                return Double.POSITIVE_INFINITY;
            }
            double enters = from == to ? 0 : (Math.max(right, Math.min(left, from)) - from) / (to - from);
            double leaves = from == to ? 1 : (Math.max(right, Math.min(left, to)) - from) / (to - from);
            double first = ahead(ax + enters * (bx - ax), ay + enters * (by - ay));
            double last = ahead(ax + leaves * (bx - ax), ay + leaves * (by - ay));
            return Math.max(first, last) <= 0 ? Double.POSITIVE_INFINITY : Math.max(0, Math.min(first, last) - front);
        }

        private double ahead(double x, double y) {
            return push.dot(x - centre.x, y - centre.y);
        }

        private double aside(double x, double y) {
            return push.dot(y - centre.y, centre.x - x);
        }
    }
}
