package dev.namo.planners.crowd;

import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Edges;

/** Estimates how far a piece would go, if one of its sides were pushed, before a wall stopped it. */
final class Leeway {
    /** No more is looked for than this many agents' radii, which is room enough for an agent to get by. */
    private static final double ENOUGH_RADII = 3;

    /** A piece glances off a wall that reaches no more than this many radii into its way. */
    private static final double GLANCING_RADII = 0.5;

    private final Scenery scenery;
    private final double radius;
    private final Box box = new Box();
    private final Edges walls = new Edges();
    private final Vector push = new Vector();
    private double[] bySide = new double[0];

    Leeway(Scenery scenery) {
        this.scenery = scenery;
        radius = scenery.robot.radius();
    }

    double enough() {
        return ENOUGH_RADII * radius;
    }

    /** The leeway for each side, at the index in the ring where that starts. The array is used again. */
    double[] of(Piece piece) {
        if (bySide.length < piece.ring.length) {
            bySide = new double[piece.ring.length];
        }
        scenery.wallsNear(box.around(piece.ring).pad(enough()), walls);
        for (int side = 0; side < piece.ring.length; side += 2) {
            piece.inwardNormal(side, push);
            bySide[side] = along(piece);
        }
        return bySide;
    }

    /** The piece stands in for the rectangle around it that lies along the push. */
    private double along(Piece piece) {
        double front = 0;
        double left = 0;
        double right = 0;
        for (int i = 0; i < piece.ring.length; i += 2) {
            front = Math.max(front, ahead(piece, piece.ring[i], piece.ring[i + 1]));
            left = Math.max(left, aside(piece, piece.ring[i], piece.ring[i + 1]));
            right = Math.min(right, aside(piece, piece.ring[i], piece.ring[i + 1]));
        }
        double glancing = Math.min(GLANCING_RADII * radius, (left - right) / 4);
        double nearest = front + enough();
        for (int e = 0; e < walls.size(); e++) {
            nearest = Math.min(nearest, nearestInLane(piece, e, right + glancing, left - glancing));
        }
        return Math.max(0, nearest - front);
    }

    /** How far ahead of the centroid a wall's edge first comes between two lines along the push, or infinity. */
    private double nearestInLane(Piece piece, int e, double right, double left) {
        double from = aside(piece, walls.ax(e), walls.ay(e));
        double to = aside(piece, walls.bx(e), walls.by(e));
        if (Math.max(from, to) <= right || Math.min(from, to) >= left) {
            return Double.POSITIVE_INFINITY;
        }
        double enters = from == to ? 0 : (Math.max(right, Math.min(left, from)) - from) / (to - from);
        double leaves = from == to ? 1 : (Math.max(right, Math.min(left, to)) - from) / (to - from);
        double first = ahead(piece, walls.x(e, enters), walls.y(e, enters));
        double last = ahead(piece, walls.x(e, leaves), walls.y(e, leaves));
        return Math.max(first, last) <= 0 ? Double.POSITIVE_INFINITY : Math.min(first, last);
    }

    private double ahead(Piece piece, double x, double y) {
        return push.dot(x - piece.centre.x, y - piece.centre.y);
    }

    private double aside(Piece piece, double x, double y) {
        return push.dot(y - piece.centre.y, piece.centre.x - x);
    }
}
