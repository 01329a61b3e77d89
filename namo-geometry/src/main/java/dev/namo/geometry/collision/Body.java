package dev.namo.geometry.collision;

import dev.namo.api.Point;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import org.jspecify.annotations.Nullable;

/** A disc or polygon in its own frame, prepared for sweeping. A disc is a ring of one point with a radius. */
public final class Body {
    /** An outline with more vertices than this is first tested by a simpler one. */
    private static final int PLAIN_VERTICES = 32;

    /** How far the simpler outline may stray, as a share of the extent. */
    private static final double SIMPLIFICATION = 0.005;

    private final double[] ring;
    private final double[] core;
    private final double radius;
    private final double extent;
    private final boolean convex;

    /** How far the core lies inside the ring. */
    private final double overlap;
    /** How far the ring and the radius already lie inside the true outline, to allow for touching. */
    private final double allowance;

    private @Nullable Body simplified;
    private @Nullable Body exact;

    private Body(double[] ring, double radius, double overlap) {
        this(ring, radius, overlap, 0);
    }

    private Body(double[] ring, double radius, double overlap, double allowance) {
        this.overlap = overlap;
        this.allowance = allowance;
        this.ring = ring;
        this.core = ring.length == 2 || overlap == 0 ? ring : shrink(ring, overlap);
        this.radius = radius;
        double farthest = 0;
        boolean turnsLeft = true;
        for (int i = 0; i < ring.length; i += 2) {
            int j = Planar.next(ring, i);
            int k = Planar.next(ring, j);
            farthest = Math.max(farthest, Planar.length(ring[i], ring[i + 1]));
            turnsLeft &= Planar.side(ring[i], ring[i + 1], ring[j], ring[j + 1], ring[k], ring[k + 1]) >= 0;
        }
        this.extent = farthest;
        this.convex = turnsLeft;
    }

    /** A polygon that may overlap others by {@code overlap} and still only touch them. */
    public static Body of(Shape shape, double overlap) {
        return new Body(Planar.flatten(shape.outline()), 0, overlap);
    }

    /** A robot that may overlap others by {@code overlap} and still only touch them. */
    public static Body of(Robot robot, double overlap) {
        if (robot.footprint().isPresent()) {
            return of(robot.footprint().get(), overlap);
        }
        return new Body(new double[2], robot.radius() - overlap, 0, overlap);
    }

    /** A disc with no allowance for overlap. */
    public static Body disc(double radius) {
        return new Body(new double[2], radius, 0);
    }

    /** This body with its outline moved inwards, by no more than leaves some of it. */
    public Body thinner(double depth) {
        double most = Math.min(depth, 0.9 * halfWidth());
        if (isDisc()) {
            return new Body(ring, radius - most, 0, allowance);
        }
        return new Body(shrink(core, most), 0, 0, overlap + allowance);
    }

    /** Whether the ring and the radius allow for touching already, as those of a robot's disc do. */
    boolean hasAllowanceInItsOutline() {
        return allowance > 0;
    }

    /** A body from one of the factory methods, with no allowance for touching. */
    Body exact() {
        if (exact == null) {
            exact = new Body(ring, isDisc() ? radius + allowance : 0, 0);
        }
        return exact;
    }

    /** About half of its least width. */
    public double halfWidth() {
        if (isDisc()) {
            return radius;
        }
        Box box = new Box().around(ring);
        return Math.min(box.maxX() - box.minX(), box.maxY() - box.minY()) / 2;
    }

    /** A body of a few of its vertices, within {@link #simplificationError} of it. It is this one if that has few. */
    public Body simplified() {
        if (simplified == null) {
            simplified = ring.length <= 2 * PLAIN_VERTICES
                    ? this
                    : new Body(Simplifier.simplify(core, SIMPLIFICATION * extent), 0, 0);
        }
        return simplified;
    }

    /** How far the simplified outline may be from the true one. */
    public double simplificationError() {
        return ring.length <= 2 * PLAIN_VERTICES ? 0 : SIMPLIFICATION * extent;
    }

    /** Moving each edge inwards turns touching into a gap, so that a crossing means a real overlap. */
    private static double[] shrink(double[] ring, double by) {
        double[] core = new double[ring.length];
        for (int i = 0; i < ring.length; i += 2) {
            int j = Planar.next(ring, i);
            int k = Planar.next(ring, j);
            double before = Planar.length(ring[j] - ring[i], ring[j + 1] - ring[i + 1]);
            double after = Planar.length(ring[k] - ring[j], ring[k + 1] - ring[j + 1]);
            double x = (ring[i + 1] - ring[j + 1]) / before + (ring[j + 1] - ring[k + 1]) / after;
            double y = (ring[j] - ring[i]) / before + (ring[k] - ring[j]) / after;
            // The floor keeps the mitre of a needle-sharp corner short.
            double scale = by / Math.max((x * x + y * y) / 2, 0.01);
            core[j] = ring[j] + scale * x;
            core[j + 1] = ring[j + 1] + scale * y;
        }
        return core;
    }

    /** The true outline, counter-clockwise. Do not change it. */
    public double[] ring() {
        return ring;
    }

    /** The outline less the overlap that is allowed. */
    double[] core() {
        return core;
    }

    /** What is added all round the ring: a disc's radius less the overlap that is allowed, or 0. */
    double radius() {
        return radius;
    }

    /** The distance from the frame's origin to the farthest point of the ring. */
    public double extent() {
        return extent;
    }

    /** The radius of the circle round the frame's origin that holds the true outline. */
    public double outerRadius() {
        return extent + radius + allowance;
    }

    /** The distance from a point of its frame to the farthest point of the ring. */
    public double extentFrom(Point point) {
        double farthest = 0;
        for (int i = 0; i < ring.length; i += 2) {
            farthest = Math.max(farthest, Planar.length(ring[i] - point.x(), ring[i + 1] - point.y()));
        }
        return farthest;
    }

    /** Whether it looks the same at any heading. */
    public boolean isDisc() {
        return ring.length == 2;
    }

    /** Whether the ring has no reflex corner. */
    public boolean isConvex() {
        return convex;
    }

    /** The radius of the largest disc around the frame's origin that lies inside the body. */
    public double inscribedRadius() {
        if (isDisc()) {
            return radius;
        }
        return Planar.contains(ring, 0, 0) ? Planar.distance(ring, 0, 0) : 0;
    }

    /** Some point of the part that nothing may overlap. */
    public Point solidPoint() {
        return Point.of(core[0], core[1]);
    }

    /** The radius of the largest disc around a point of its frame that nothing may overlap, or 0. */
    public double solidRadiusAt(Point centre) {
        if (isDisc()) {
            return Math.max(0, radius - Planar.length(centre.x(), centre.y()));
        }
        return Planar.contains(core, centre.x(), centre.y()) ? Planar.distance(core, centre.x(), centre.y()) : 0;
    }

    /** The most that a turn of one radian about a point moves a polygon's outline along its normals. */
    public double lever(Point centre) {
        double lever = 0;
        for (int i = 0; i < ring.length; i += 2) {
            int j = Planar.next(ring, i);
            double x = ring[j] - ring[i];
            double y = ring[j + 1] - ring[i + 1];
            double length = Planar.length(x, y);
            double along = ((ring[j] - centre.x()) * x + (ring[j + 1] - centre.y()) * y) / length;
            lever = Math.max(lever, Math.max(Math.abs(along), Math.abs(along - length)));
        }
        return lever;
    }
}
