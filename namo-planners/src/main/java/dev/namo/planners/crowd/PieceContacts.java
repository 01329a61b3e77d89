package dev.namo.planners.crowd;

import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.collision.Walls;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pushes the pieces that have been shoved out of the walls and out of each other, which shoves those in turn. */
final class PieceContacts {
    private static final int MOST_ROUNDS = 24;

    /** An overlap of less than this many agents' radii is left alone. */
    private static final double SLOP = 0.004;

    private final Scenery scenery;
    private final double radius;
    private final List<Piece> disturbed = new ArrayList<>();
    private final List<Piece> near = new ArrayList<>();
    private final Box box = new Box();
    private final Edges walls = new Edges();
    private final Edges sides = new Edges();
    private final Vector normal = new Vector();
    private final Vector inside = new Vector();
    private boolean moved;

    PieceContacts(Scenery scenery) {
        this.scenery = scenery;
        radius = scenery.robot.radius();
    }

    /** Moves a piece by an impulse, in kilogram metres, along a unit direction at a place. */
    void push(Piece piece, double x, double y, Vector direction, double impulse) {
        double shift = impulse / piece.mass();
        piece.moveBy(shift * direction.x, shift * direction.y, impulse * piece.arm(x, y, direction) / piece.inertia());
        moved = true;
        if (!disturbed.contains(piece)) {
            disturbed.add(piece);
        }
    }

    /** Parts all that has been pushed from what it overlaps. */
    void settle() {
        for (int round = 0; round < MOST_ROUNDS && moved; round++) {
            moved = false;
            for (int i = 0; i < disturbed.size(); i++) {
                part(disturbed.get(i));
            }
        }
        disturbed.clear();
    }

    private void part(Piece piece) {
        scenery.piecesNear(box.around(piece.ring).pad(radius), near);
        for (int i = 0; i < near.size(); i++) {
            Piece other = near.get(i);
            if (other != piece && !other.immovable) {
                partCorners(piece, sidesOf(other), other);
                partCorners(other, sidesOf(piece), piece);
            }
        }
        scenery.wallsNear(box, walls);
        partCorners(piece, walls, null);
        for (int e = 0; e < walls.size(); e++) {
            if (Planar.contains(piece.ring, walls.ax(e), walls.ay(e))) {
                partFromWallCorner(piece, walls.ax(e), walls.ay(e));
            }
        }
    }

    private Edges sidesOf(Piece piece) {
        sides.truncate(0);
        sides.addRing(piece.ring, 0);
        return sides;
    }

    /**
     * A corner has gone through an edge if the edge lies between it and a point a little way inside its piece. Unlike
     * the nearest edge, that is right for a thin wall too, and for two crates of one width in a row.
     */
    private void partCorners(Piece piece, Edges edges, @Nullable Piece owner) {
        double[] ring = piece.ring;
        for (int i = 0; i < ring.length; i += 2) {
            piece.insideCorner(i, radius, inside);
            for (int e = 0; e < edges.size(); e++) {
                double ax = edges.ax(e);
                double ay = edges.ay(e);
                if (Planar.cross(ax, ay, edges.bx(e), edges.by(e), inside.x, inside.y, ring[i], ring[i + 1])) {
                    // Every outline has its solid on the left but that of the bounds.
                    normal.setAlong(edges.by(e) - ay, ax - edges.bx(e), edges.owner(e) == Walls.BOUNDS ? -1 : 1);
                    separate(piece, owner, ring[i], ring[i + 1], normal.dot(ax - ring[i], ay - ring[i + 1]));
                }
            }
        }
    }

    private void partFromWallCorner(Piece piece, double x, double y) {
        double depth = -piece.distanceTo(x, y, normal);
        normal.set(-normal.x, -normal.y);
        separate(piece, null, x, y, depth);
    }

    /** Moves a piece along {@link #normal} at a place, and another the opposite way, until they are a depth apart. */
    private void separate(Piece piece, @Nullable Piece other, double x, double y, double depth) {
        if (depth > SLOP * radius) {
            double mobility = piece.mobility(x, y, normal) + (other == null ? 0 : other.mobility(x, y, normal));
            double impulse = Math.min(depth, radius / 4) / mobility;
            push(piece, x, y, normal, impulse);
            if (other != null) {
                push(other, x, y, normal, -impulse);
            }
        }
    }
}
