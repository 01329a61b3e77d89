package dev.namo.geometry.collision;

import dev.namo.api.Budget;
import dev.namo.api.FixedLayer;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The doorways and corridors among fixed obstacles, as lines across them. Such a line joins a point of a wall to the
 * nearest point of another, and nothing else comes into the circle that has it as diameter. Each is crossed in its
 * middle by the line of its approach, which ends at a wall or three narrowest widths away. They are found a square at
 * a time as they are asked for, and shared by threads.
 */
public final class Narrows {
    /** The circle is shrunk by this much, for the steps of a map's pixels. */
    private static final double ROUGHNESS = 0.9;

    /** How far an approach reaches to each side, in narrowest widths. */
    private static final double APPROACH = 3;

    private final Walls walls;
    private final double narrowest;
    private final double widest;
    private final Map<Point, Edges> squares = new ConcurrentHashMap<>();

    private record Key(double narrowest, double widest) {}

    private Narrows(Walls walls, double narrowest, double widest) {
        this.walls = walls;
        this.narrowest = narrowest;
        this.widest = widest;
    }

    /** The narrows of a layer with widths in a range, from its cache if they are there. */
    public static Narrows of(FixedLayer layer, double narrowest, double widest) {
        return layer.prepared(
                new Key(narrowest, widest),
                Narrows.class,
                () -> new Narrows(Walls.of(layer, Budget.unlimited().start()), narrowest, widest));
    }

    /** The distance from a polygon to the nearest line, or {@code limit} if that is less. */
    public double distance(double[] ring, double limit) {
        Box box = new Box().around(ring).pad(limit + reach());
        double least = limit;
        for (double y = Math.floor(box.minY() / widest); y * widest <= box.maxY(); y++) {
            for (double x = Math.floor(box.minX() / widest); x * widest <= box.maxX(); x++) {
                Edges lines = squares.computeIfAbsent(Point.of(x, y), this::linesFrom);
                for (int e = 0; e < lines.size(); e++) {
                    least = Math.min(least, lines.distance(e, ring));
                }
            }
        }
        return least;
    }

    /** How far a line or its approach can lie from where the line starts. */
    private double reach() {
        return Math.max(widest, widest / 2 + APPROACH * narrowest);
    }

    /** The lines that start in the square with a column and a row. */
    private Edges linesFrom(Point square) {
        Box box = new Box()
                .reset((square.x() + 0.5) * widest, (square.y() + 0.5) * widest)
                .pad(widest / 2);
        Edges near = new Edges();
        walls.gather(
                new Box()
                        .reset(box.minX(), box.minY())
                        .add(box.maxX(), box.maxY())
                        .pad(reach()),
                near);
        Edges lines = new Edges();
        for (int e = 0; e < near.size(); e++) {
            double samples = Math.ceil(2 * Planar.length(near.bx(e) - near.ax(e), near.by(e) - near.ay(e)) / narrowest);
            for (int sample = 0; sample < samples; sample++) {
                double x = near.x(e, sample / samples);
                double y = near.y(e, sample / samples);
                if (box.meets(x, y, x, y)) {
                    addLinesFrom(x, y, near, lines);
                }
            }
        }
        return lines;
    }

    private void addLinesFrom(double x, double y, Edges near, Edges lines) {
        int blocker = 0;
        for (int f = 0; f < near.size(); f++) {
            double t = Planar.nearest(near.ax(f), near.ay(f), near.bx(f), near.by(f), x, y);
            double width = Planar.length(near.x(f, t) - x, near.y(f, t) - y);
            if (width < narrowest || width > widest) {
                continue;
            }
            double middleX = (x + near.x(f, t)) / 2;
            double middleY = (y + near.y(f, t)) / 2;
            int inside = edgeInCircle(middleX, middleY, ROUGHNESS * width / 2, near, blocker);
            if (inside >= 0) {
                blocker = inside;
            } else if (walls.ownerAt(middleX, middleY) == Collider.NOTHING) {
                lines.add(x, y, near.x(f, t), near.y(f, t), 0);
                double across = PortableMath.atan2(near.y(f, t) - y, near.x(f, t) - x);
                addApproach(Pose.of(middleX, middleY, across + Math.PI / 2), near, lines);
                addApproach(Pose.of(middleX, middleY, across - Math.PI / 2), near, lines);
            }
        }
    }

    /** It ends a width short of a wall, so that the margin round it does not reach the next room. */
    private void addApproach(Pose from, Edges near, Edges lines) {
        double length = APPROACH * narrowest;
        for (int e = 0; e < near.size(); e++) {
            Point a = from.toLocal(Point.of(near.ax(e), near.ay(e)));
            Point b = from.toLocal(Point.of(near.bx(e), near.by(e)));
            if ((a.y() > 0) != (b.y() > 0)) {
                double ahead = a.x() + (b.x() - a.x()) * a.y() / (a.y() - b.y());
                if (ahead > 0) {
                    length = Math.min(length, ahead - narrowest);
                }
            }
        }
        if (length > 0) {
            Point end = from.toWorld(Point.of(length, 0));
            lines.add(from.x(), from.y(), end.x(), end.y(), 0);
        }
    }

    /** An edge that comes into a circle, or -1. The one that came into the last circle is the likeliest. */
    private static int edgeInCircle(double x, double y, double radius, Edges near, int likeliest) {
        for (int i = 0; i < near.size(); i++) {
            int e = (likeliest + i) % near.size();
            if (near.distanceSquared(e, x, y) < radius * radius) {
                return e;
            }
        }
        return -1;
    }
}
