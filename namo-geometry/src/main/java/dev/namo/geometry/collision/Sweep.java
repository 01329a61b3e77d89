package dev.namo.geometry.collision;

import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import org.jspecify.annotations.Nullable;

/**
 * Finds an edge that a body meets on its track.
 *
 * <p>Outlines that start apart first meet where a vertex of one reaches an edge of the other. So it is enough to follow
 * the body's vertices in the world, and the edges' first ends in the body's frame. Those paths are straight in a
 * translation. In a turn they are within {@link Track#bend} of their chords, and the track is halved for as long as a
 * chord passes an edge more closely than that.
 */
public final class Sweep {
    private static final double[] NO_POINTS = {};

    /** Halving stops when chords are this close to the curves, far below the overlap that counts as touching. */
    private static final double STRAIGHT = 2e-6;

    private final Box box = new Box();
    private double[] before = NO_POINTS;
    private double[] after = NO_POINTS;

    /** The ring that those hold, and its two poses, since the same are mostly asked for again. */
    private double @Nullable [] placed;

    private Pose placedFrom = Pose.ORIGIN;
    private Pose placedTo = Pose.ORIGIN;

    /** Sets a box around all that a body, grown by a gap, covers on a track. */
    void cover(Body body, double gap, Track track, Box into) {
        double margin = body.radius() + gap + body.simplificationError();
        if (body.isDisc()) {
            into.reset(track.from().x(), track.from().y())
                    .add(track.to().x(), track.to().y())
                    .pad(margin);
        } else {
            placeOutline(body.simplified(), track.from(), track.to(), into);
            into.pad(margin + track.bend(body.extent() + margin));
        }
    }

    /**
     * The owner of an edge that a body crosses or comes nearer to than {@code gap}, or {@link Collider#NOTHING}.
     * Each edge near the track must have the next one of its outline in the list too.
     */
    public int hit(Body body, double gap, Track track, Edges edges) {
        if (edges.size() == 0) {
            return Collider.NOTHING;
        }
        if (body.simplificationError() > 0) {
            Body simple = body.simplified();
            if (exactHit(simple, gap + body.simplificationError(), track, edges) == Collider.NOTHING) {
                return Collider.NOTHING;
            }
            // Some of a convex body's vertices span a body inside it, so what that hits is surely hit.
            int owner = body.isConvex() ? exactHit(simple, gap, track, edges) : Collider.NOTHING;
            if (owner != Collider.NOTHING) {
                return owner;
            }
        }

        return exactHit(body, gap, track, edges);
    }

    private int exactHit(Body body, double gap, Track track, Edges edges) {
        double margin = body.radius() + gap;
        if (body.isDisc()) {
            return discHit(track.robotFrom(), track.robotTo(), margin, edges);
        }
        double bend = track.bend(body.extent() + margin);
        return bend < STRAIGHT
                ? hitOnChords(body, margin, track.from(), track.to(), 0, edges, 0)
                : hitByHalving(body, margin, new Part(track, 0, 1, track.from(), track.to(), bend), edges, 0);
    }

    private static int discHit(Pose a, Pose b, double radius, Edges edges) {
        for (int e = 0; e < edges.size(); e++) {
            if (Planar.near(a.x(), a.y(), b.x(), b.y(), edges.ax(e), edges.ay(e), edges.bx(e), edges.by(e), radius)) {
                return edges.owner(e);
            }
        }
        return Collider.NOTHING;
    }

    private void placeOutline(Body body, Pose from, Pose to, Box into) {
        double[] core = body.core();
        if (before.length < core.length) {
            before = new double[core.length];
            after = new double[core.length];
        }
        if (core != placed || !from.equals(placedFrom)) {
            Planar.place(core, from, before);
        }
        if (core != placed || !to.equals(placedTo)) {
            Planar.place(core, to, after);
        }
        placed = core;
        placedFrom = from;
        placedTo = to;
        into.reset(before[0], before[1]).add(before, core.length).add(after, core.length);
    }

    /** The part of a track between two fractions of it, which strays from its chords by at most {@code bend}. */
    private record Part(Track track, double start, double end, Pose from, Pose to, double bend) {}

    /** Tests the edges from {@code firstEdge} on. Those still in doubt are stacked on the end of the list meanwhile. */
    private int hitByHalving(Body body, double margin, Part part, Edges edges, int firstEdge) {
        int count = edges.size();
        int owner = hitOnChords(
                body, margin, part.from(), part.to(), part.bend() < STRAIGHT ? 0 : part.bend(), edges, firstEdge);
        if (owner == Collider.NOTHING && edges.size() > count) {
            double half = (part.start() + part.end()) / 2;
            Pose middle = part.track().at(half);
            double bend = part.bend() / 4;
            owner = hitByHalving(
                    body, margin, new Part(part.track(), part.start(), half, part.from(), middle, bend), edges, count);
            if (owner == Collider.NOTHING) {
                owner = hitByHalving(
                        body, margin, new Part(part.track(), half, part.end(), middle, part.to(), bend), edges, count);
            }
        }
        edges.truncate(count);
        return owner;
    }

    /**
     * Gives the owner of an edge that is surely met. The edges that are within {@code bend} of a chord, and so may be
     * met, are added to the end of the list again.
     */
    private int hitOnChords(Body body, double margin, Pose from, Pose to, double bend, Edges edges, int firstEdge) {
        placeOutline(body, from, to, box);
        box.pad(margin + bend);
        // Most that is in the way is still so at the end, and that is the cheaper test.
        for (int e = firstEdge; e < edges.size(); e++) {
            if (isInBox(edges, e) && outlineMeets(body.core(), edges, e, margin)) {
                return edges.owner(e);
            }
        }
        int count = edges.size();
        for (int e = firstEdge; e < count; e++) {
            if (isInBox(edges, e)
                    && (vertexMeets(body.core(), edges, e, margin + bend)
                            || endMeets(body.core(), edges, e, from, to, margin + bend))) {
                if (bend == 0) {
                    return edges.owner(e);
                }
                edges.add(edges, e);
            }
        }
        return Collider.NOTHING;
    }

    private boolean isInBox(Edges edges, int e) {
        return box.meets(edges.ax(e), edges.ay(e), edges.bx(e), edges.by(e));
    }

    private boolean outlineMeets(double[] core, Edges edges, int e, double margin) {
        for (int i = 0; i < core.length; i += 2) {
            int j = Planar.next(core, i);
            if (meets(after[i], after[i + 1], after[j], after[j + 1], edges, e, margin)) {
                return true;
            }
        }
        return false;
    }

    private boolean vertexMeets(double[] core, Edges edges, int e, double gap) {
        for (int i = 0; i < core.length; i += 2) {
            if (meets(before[i], before[i + 1], after[i], after[i + 1], edges, e, gap)) {
                return true;
            }
        }
        return false;
    }

    private static boolean meets(double ax, double ay, double bx, double by, Edges edges, int e, double gap) {
        return Planar.near(ax, ay, bx, by, edges.ax(e), edges.ay(e), edges.bx(e), edges.by(e), gap);
    }

    /** Follows the edge's first end backwards: to where it lies by the last outline as it lay by the first. */
    private boolean endMeets(double[] core, Edges edges, int e, Pose from, Pose to, double gap) {
        double x = edges.ax(e);
        double y = edges.ay(e);
        if (!box.meets(x, y, x, y)) {
            return false;
        }
        double turn = from.turnTo(to);
        double cos = turn == 0 ? 1 : PortableMath.cos(turn);
        double sin = turn == 0 ? 0 : PortableMath.sin(turn);
        double thenX = to.x() + cos * (x - from.x()) - sin * (y - from.y());
        double thenY = to.y() + sin * (x - from.x()) + cos * (y - from.y());
        for (int i = 0; i < core.length; i += 2) {
            int j = Planar.next(core, i);
            if (Planar.near(thenX, thenY, x, y, after[i], after[i + 1], after[j], after[j + 1], gap)) {
                return true;
            }
        }
        return false;
    }
}
