package dev.namo.geometry.collision;

/**
 * A little more than the floor that a body covers on a short track. It is exact for a disc, and for a polygon that does
 * not turn.
 */
public final class SweptOutline {
    private final double[] from;
    private final double[] to;
    private final double radius;
    private final Box box;

    /** What a body covers on a track. */
    public SweptOutline(Body body, Track track) {
        from = body.isDisc()
                ? new double[] {track.from().x(), track.from().y()}
                : Planar.placed(body.core(), track.from());
        to = body.isDisc() ? new double[] {track.to().x(), track.to().y()} : Planar.placed(body.core(), track.to());
        // A corner strays from its chord by the bend, and a turning edge from the corners' chords by no more again.
        radius = body.isDisc() ? body.radius() : 2 * track.bend(body.extent());
        box = new Box().around(from).add(to, to.length).pad(radius);
    }

    /** A box around it. Do not change it. */
    public Box box() {
        return box;
    }

    /** How far it reaches from the middle of its box. */
    public double reach() {
        return from.length == 2
                ? radius + Planar.length(to[0] - from[0], to[1] - from[1]) / 2
                : Planar.length(box.maxX() - box.minX(), box.maxY() - box.minY()) / 2;
    }

    /** Whether it overlaps another, or comes nearer to it than a gap. */
    public boolean meets(SweptOutline other, double gap) {
        double apart = radius + other.radius + gap;
        if (from.length == 2 && other.from.length == 2) {
            return Planar.near(
                    from[0], from[1], to[0], to[1], other.from[0], other.from[1], other.to[0], other.to[1], apart);
        }
        if (!box.meets(
                other.box.minX() - gap, other.box.minY() - gap, other.box.maxX() + gap, other.box.maxY() + gap)) {
            return false;
        }
        for (int i = 0; i < from.length; i += 2) {
            int j = Planar.next(from, i);
            if (other.isNear(from, i, to, i, apart)
                    || (i != j && (other.isNear(from, i, from, j, apart) || other.isNear(to, i, to, j, apart)))) {
                return true;
            }
        }
        return covers(other.from[0], other.from[1]) || other.covers(from[0], from[1]);
    }

    /** Whether the segment between vertices of two rings is near a corner's path, or an edge at either end. */
    private boolean isNear(double[] a, int at, double[] b, int bt, double gap) {
        double ax = a[at];
        double ay = a[at + 1];
        double bx = b[bt];
        double by = b[bt + 1];
        if (Planar.apart(ax, bx, box.minX(), box.maxX(), gap) || Planar.apart(ay, by, box.minY(), box.maxY(), gap)) {
            return false;
        }
        for (int i = 0; i < from.length; i += 2) {
            if (Planar.near(ax, ay, bx, by, from[i], from[i + 1], to[i], to[i + 1], gap)) {
                return true;
            }
            int j = Planar.next(from, i);
            boolean hasEdges = i != j;
            if (hasEdges && Planar.near(ax, ay, bx, by, from[i], from[i + 1], from[j], from[j + 1], gap)) {
                return true;
            }
            if (hasEdges && Planar.near(ax, ay, bx, by, to[i], to[i + 1], to[j], to[j + 1], gap)) {
                return true;
            }
        }
        return false;
    }

    private boolean covers(double x, double y) {
        if (from.length == 2) {
            return false;
        }
        for (int i = 0; i < from.length; i += 2) {
            int j = Planar.next(from, i);
            double[] strip = {from[i], from[i + 1], from[j], from[j + 1], to[j], to[j + 1], to[i], to[i + 1]};
            if (Planar.contains(strip, x, y)) {
                return true;
            }
        }
        return Planar.contains(from, x, y);
    }
}
