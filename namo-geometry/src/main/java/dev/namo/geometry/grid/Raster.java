package dev.namo.geometry.grid;

import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Planar;
import java.util.Arrays;
import java.util.List;

/** Draws C-obstacles, solid, onto a strip of bit rows 64 nodes wide. One thread uses it. */
final class Raster {
    private final Lattice lattice;
    private long[] rows = new long[0];
    private int offset;
    private int height;
    private long corner;
    private Footprint footprint;
    private double[] outline = new double[16];
    private double[] sum = new double[0];
    private final double[] segment = new double[4];
    private double[] left = new double[0];
    private double[] right = new double[0];
    private int bottom;
    private int top;

    Raster(Lattice lattice) {
        this.lattice = lattice;
        this.footprint = lattice.footprint(0);
    }

    /** Aims at {@code count} rows of an array from {@code first} on, whose first bit is the node {@code origin}. */
    Raster onto(long[] target, int first, int count, long origin) {
        rows = target;
        offset = first;
        height = count;
        corner = origin;
        footprint = lattice.footprint(Node.layer(origin));
        if (left.length < count) {
            left = new double[count];
            right = new double[count];
        }
        return this;
    }

    /** Draws for another footprint than the layer's, until it is aimed again. */
    Raster with(Footprint other) {
        footprint = other;
        return this;
    }

    /** Draws all some metres larger, until it is aimed again. */
    Raster grown(double metres) {
        return with(footprint.grown(metres / lattice.cell()));
    }

    /** Sets the nodes at which the robot would meet one of the edges. */
    void drawEdges(Edges edges) {
        for (int e = 0; e < edges.size(); e++) {
            drawSegment(column(edges.ax(e)), row(edges.ay(e)), column(edges.bx(e)), row(edges.by(e)));
        }
    }

    /** Sets the nodes at which the robot would meet a polygon, in rows that are still empty. */
    void drawPolygon(double[] ring, boolean convex) {
        if (outline.length < ring.length) {
            outline = new double[ring.length];
        }
        for (int i = 0; i < ring.length; i += 2) {
            outline[i] = column(ring[i]);
            outline[i + 1] = row(ring[i + 1]);
        }
        if (convex) {
            drawGrown(outline, ring.length);
            return;
        }
        fillInside(ring.length);
        for (int i = 0; i < ring.length; i += 2) {
            int j = Planar.next(ring, i);
            drawSegment(outline[i], outline[i + 1], outline[j], outline[j + 1]);
        }
    }

    /** The index of a ring's lowest vertex, and of those the leftmost. */
    static int lowest(double[] ring, int length) {
        int lowest = 0;
        for (int i = 2; i < length; i += 2) {
            if (ring[i + 1] < ring[lowest + 1] || (ring[i + 1] == ring[lowest + 1] && ring[i] < ring[lowest])) {
                lowest = i;
            }
        }
        return lowest;
    }

    private double column(double x) {
        return lattice.column(x) - Node.column(corner);
    }

    private double row(double y) {
        return lattice.row(y) - Node.row(corner);
    }

    private void drawSegment(double ax, double ay, double bx, double by) {
        segment[0] = ax;
        segment[1] = ay;
        segment[2] = bx;
        segment[3] = by;
        drawGrown(segment, segment.length);
    }

    /** Each edge flips all to its right. A robot that meets no edge is inside if any one of its points is. */
    private void fillInside(int length) {
        double[] piece = footprint.pieces().get(0);
        for (int i = 0; i < length; i += 2) {
            int j = i + 2 == length ? 0 : i + 2;
            double ay = outline[i + 1] + piece[1];
            double by = outline[j + 1] + piece[1];
            int end = Math.min(height, ceil(Math.max(ay, by)));
            for (int y = Math.max(0, ceil(Math.min(ay, by))); y < end; y++) {
                double x = outline[i] + piece[0] + (y - ay) / (by - ay) * (outline[j] - outline[i]);
                rows[offset + y] ^= Bits.span(ceil(x), Long.SIZE - 1);
            }
        }
    }

    private void drawGrown(double[] convex, int length) {
        List<double[]> pieces = footprint.pieces();
        for (int p = 0; p < pieces.size(); p++) {
            double[] piece = pieces.get(p);
            if (piece.length == 2) {
                drawRounded(convex, length);
            } else {
                int count = minkowskiSum(convex, length, piece);
                drawRounded(sum, count);
            }
        }
    }

    /** Merges the edges of two convex rings in the order of their directions. */
    private int minkowskiSum(double[] a, int length, double[] b) {
        if (sum.length < length + b.length) {
            sum = new double[length + b.length];
        }
        int first = lowest(a, length);
        int count = 0;
        for (int i = 0, j = 0; i < length || j < b.length; count += 2) {
            int ai = (first + i) % length;
            int an = (ai + 2) % length;
            int bj = j % b.length;
            int bn = Planar.next(b, bj);
            sum[count] = a[ai] + b[bj];
            sum[count + 1] = a[ai + 1] + b[bj + 1];
            if (j == b.length
                    || (i < length
                            && precedes(a[an] - a[ai], a[an + 1] - a[ai + 1], b[bn] - b[bj], b[bn + 1] - b[bj + 1]))) {
                i += 2;
            } else {
                j += 2;
            }
        }
        return count;
    }

    /** Whether u comes before v, counter-clockwise from the x axis. */
    private static boolean precedes(double ux, double uy, double vx, double vy) {
        boolean uUp = uy > 0 || (uy == 0 && ux > 0);
        boolean vUp = vy > 0 || (vy == 0 && vx > 0);
        return uUp != vUp ? uUp : ux * vy - uy * vx >= 0;
    }

    /** Goes once round the outline of a convex ring grown by the radius, and notes where it crosses each row. */
    private void drawRounded(double[] ring, int length) {
        double radius = footprint.radius();
        double low = ring[1];
        double high = ring[1];
        for (int i = 3; i < length; i += 2) {
            if (ring[i] < low) {
                low = ring[i];
            }
            if (ring[i] > high) {
                high = ring[i];
            }
        }
        bottom = Math.max(0, ceil(low - radius));
        top = Math.min(height - 1, floor(high + radius));
        if (bottom > top) {
            return;
        }
        Arrays.fill(left, bottom, top + 1, Double.POSITIVE_INFINITY);
        Arrays.fill(right, bottom, top + 1, Double.NEGATIVE_INFINITY);
        double lastX = 0;
        double lastY = 0;
        // Two rounds at most: the first edge that has a length is taken again, to close its corner.
        for (int i = 0, end = 2 * length; i <= end; i += 2) {
            int a = i % length;
            int b = (i + 2) % length;
            double edge = Planar.length(ring[b] - ring[a], ring[b + 1] - ring[a + 1]);
            if (edge < 1e-9) {
                continue;
            }
            double x = (ring[b + 1] - ring[a + 1]) / edge;
            double y = (ring[a] - ring[b]) / edge;
            if (end == 2 * length) {
                end = i + length;
            } else {
                noteArc(
                        ring[a],
                        ring[a + 1],
                        radius,
                        lastX >= 0 && x <= 0 ? 1 : Math.max(lastY, y),
                        lastX <= 0 && x >= 0 ? -1 : Math.min(lastY, y));
                noteLine(
                        ring[a] + radius * x, ring[a + 1] + radius * y, ring[b] + radius * x, ring[b + 1] + radius * y);
            }
            lastX = x;
            lastY = y;
        }
        for (int y = bottom; y <= top; y++) {
            rows[offset + y] |= Bits.span(ceil(left[y]), floor(right[y]));
        }
    }

    private void noteArc(double x, double y, double radius, double upTo, double downTo) {
        int last = Math.min(top, floor(y + radius * upTo));
        for (int row = Math.max(bottom, ceil(y + radius * downTo)); row <= last; row++) {
            double squared = radius * radius - (row - y) * (row - y);
            double half = squared > 0 ? Math.sqrt(squared) : 0;
            note(row, x - half, x + half);
        }
    }

    private void noteLine(double ax, double ay, double bx, double by) {
        double slope = ay == by ? 0 : (bx - ax) / (by - ay);
        int last = Math.min(top, floor(ay > by ? ay : by));
        for (int row = Math.max(bottom, ceil(ay < by ? ay : by)); row <= last; row++) {
            double x = ax + (row - ay) * slope;
            note(row, x, x);
        }
    }

    private void note(int row, double from, double to) {
        if (from < left[row]) {
            left[row] = from;
        }
        if (to > right[row]) {
            right[row] = to;
        }
    }

    private static int floor(double value) {
        return (int) Math.floor(value);
    }

    private static int ceil(double value) {
        return (int) Math.ceil(value);
    }
}
