package dev.namo.planners.tiles.translation;

import dev.namo.api.Point;
import dev.namo.api.Shape;
import dev.namo.api.internal.Tolerances;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Planar;

/** An outline about the centre of its tile, as it collides with others. */
public final class TileOutline {
    /** The overlap that is taken for touching. It is just inside what the validator allows, as a proof needs. */
    public static final double TOUCHING = 0.9 * Tolerances.OVERLAP;

    /** How far inside the outline {@link #inside} lies. */
    private static final double WITHIN = 10 * TOUCHING;

    private final Body moving;
    private final Body still;
    private final double gap;
    private final Box box;

    private TileOutline(Body moving, Body still, double radius, double gap) {
        this.moving = moving;
        this.still = still;
        this.gap = gap;
        box = new Box().around(still.ring()).pad(radius);
    }

    /** A polygon that keeps a gap from all else. */
    static TileOutline of(Shape shape, double gap) {
        return new TileOutline(Body.of(shape, TOUCHING), Body.of(shape, 0), 0, gap);
    }

    static TileOutline disc(double radius, double gap) {
        return new TileOutline(Body.disc(radius - TOUCHING), Body.disc(radius), radius, gap);
    }

    /** The outline for when it moves. */
    Body moving() {
        return moving;
    }

    /** The outline for when another moves against it. */
    Body still() {
        return still;
    }

    double gap() {
        return gap;
    }

    /** The box around it, without the gap. Do not change it. */
    Box box() {
        return box;
    }

    /** Some point of its area. */
    Point inside() {
        double[] ring = still.ring();
        if (still.isDisc()) {
            return Point.of(0, 0);
        }
        double scale = WITHIN / Planar.length(ring[2] - ring[0], ring[3] - ring[1]);
        return Point.of(
                (ring[0] + ring[2]) / 2 - scale * (ring[3] - ring[1]),
                (ring[1] + ring[3]) / 2 + scale * (ring[2] - ring[0]));
    }

    boolean isSameAs(TileOutline other) {
        double[] ours = still.ring();
        double[] theirs = other.still.ring();
        if (gap != other.gap
                || ours.length != theirs.length
                || Math.abs(box.maxX() - other.box.maxX()) >= TileFrame.SAME) {
            return false;
        }
        for (int i = 0; i < ours.length; i++) {
            if (Math.abs(ours[i] - theirs[i]) >= TileFrame.SAME) {
                return false;
            }
        }
        return true;
    }
}
