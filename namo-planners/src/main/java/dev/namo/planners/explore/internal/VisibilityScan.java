package dev.namo.planners.explore.internal;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.Ints;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * What a laser sees from one pose. The nearest edge changes only at the bearings of corners, crossings and the range's
 * end, so one ray between each two of those gives the exact view.
 */
public final class VisibilityScan {
    private static final double TURN = 2 * Math.PI;
    private static final double ARC = PortableMath.toRadians(10);
    private static final double NARROWEST = 1e-9;
    private static final int OPEN = -1;

    private final Pose eye;
    private final double range;
    private final double fieldOfView;
    private final double firstBearing;
    private final Layout layout;
    private final Edges edges = new Edges();
    private final Sectors sectors;
    private final List<SeenEdge> sightings = new ArrayList<>();
    private final List<Point> view = new ArrayList<>();

    public VisibilityScan(Collider world, Pose eye, double range, double fieldOfView) {
        this.eye = eye;
        this.range = Math.min(range, 1e7);
        this.fieldOfView = fieldOfView;
        this.firstBearing = eye.heading() - fieldOfView / 2;
        this.layout = world.layout();
        gather(world);
        this.sectors = new Sectors(edges);
        sweep(bearings());
    }

    public List<SeenEdge> sightings() {
        return sightings;
    }

    public List<Point> view() {
        return view;
    }

    /** Keeps the edges in range, with the eye as their origin. */
    private void gather(Collider world) {
        Box box = new Box().reset(eye.x(), eye.y()).pad(range);
        Edges near = new Edges();
        world.walls().gather(box, near);
        Ints movables = new Ints();
        layout.near(box, movables);
        for (int movable : movables.toSortedArray()) {
            near.addRing(layout.ring(movable), movable);
        }
        for (int e = 0; e < near.size(); e++) {
            double ax = near.ax(e) - eye.x();
            double ay = near.ay(e) - eye.y();
            double bx = near.bx(e) - eye.x();
            double by = near.by(e) - eye.y();
            boolean facesAway = near.owner(e) >= 0 && ax * by > ay * bx;
            if (!facesAway && Planar.distanceSquared(ax, ay, bx, by, 0, 0) < range * range) {
                edges.add(ax, ay, bx, by, near.owner(e));
            }
        }
    }

    /** The angles from the first ray at which the nearest edge may change. */
    private double[] bearings() {
        DoubleArrayList bearings = DoubleArrayList.newListWith(0, fieldOfView);
        for (int e = 0; e < edges.size(); e++) {
            double x = edges.ax(e);
            double y = edges.ay(e);
            double dx = edges.bx(e) - x;
            double dy = edges.by(e) - y;
            double squared = dx * dx + dy * dy;
            double foot = -(x * dx + y * dy) / squared;
            double half = Math.sqrt(Math.max(0, foot * foot + (range * range - x * x - y * y) / squared));
            addBearing(e, Math.max(0, foot - half), bearings);
            addBearing(e, Math.min(1, foot + half), bearings);
        }
        for (int sector = 0; sector < sectors.size(); sector++) {
            IntArrayList together = sectors.get(sector);
            for (int i = 1; i < together.size(); i++) {
                for (int j = 0; j < i; j++) {
                    addCrossing(together.get(i), together.get(j), bearings);
                }
            }
        }
        return bearings.toSortedArray();
    }

    private void addCrossing(int e, int f, DoubleArrayList bearings) {
        double ax = edges.ax(f);
        double ay = edges.ay(f);
        double bx = edges.bx(f);
        double by = edges.by(f);
        if (Planar.near(edges.ax(e), edges.ay(e), edges.bx(e), edges.by(e), ax, ay, bx, by, 0)) {
            double before = Planar.side(ax, ay, bx, by, edges.ax(e), edges.ay(e));
            double after = Planar.side(ax, ay, bx, by, edges.bx(e), edges.by(e));
            addBearing(e, before / (before - after), bearings);
        }
    }

    private void addBearing(int e, double along, DoubleArrayList bearings) {
        double x = edges.ax(e) + along * (edges.bx(e) - edges.ax(e));
        double y = edges.ay(e) + along * (edges.by(e) - edges.ay(e));
        double angle = PortableMath.atan2(y, x) - firstBearing;
        angle -= TURN * Math.floor(angle / TURN);
        if (angle < fieldOfView) {
            bearings.add(angle);
        }
    }

    private void sweep(double[] bearings) {
        if (fieldOfView < TURN) {
            view.add(eye.position());
        }
        int seen = OPEN;
        double since = 0;
        for (int i = 1; i < bearings.length; i++) {
            int nearest = bearings[i] - bearings[i - 1] < NARROWEST
                    ? seen
                    : nearestEdgeAt((bearings[i] + bearings[i - 1]) / 2);
            if (nearest != seen) {
                addToView(seen, since, bearings[i - 1]);
                seen = nearest;
                since = bearings[i - 1];
            }
        }
        addToView(seen, since, fieldOfView);
    }

    private int nearestEdgeAt(double angle) {
        double x = PortableMath.cos(firstBearing + angle);
        double y = PortableMath.sin(firstBearing + angle);
        int nearest = OPEN;
        double least = range;
        IntArrayList ahead = sectors.at(firstBearing + angle);
        for (int i = 0; i < ahead.size(); i++) {
            int e = ahead.get(i);
            if ((x * edges.ay(e) > y * edges.ax(e)) != (x * edges.by(e) > y * edges.bx(e))) {
                double distance = distance(e, x, y);
                if (distance >= 0 && distance < least) {
                    least = distance;
                    nearest = e;
                }
            }
        }
        return nearest;
    }

    private double distance(int e, double x, double y) {
        double dx = edges.bx(e) - edges.ax(e);
        double dy = edges.by(e) - edges.ay(e);
        return (edges.ax(e) * dy - edges.ay(e) * dx) / (x * dy - y * dx);
    }

    private void addToView(int e, double from, double to) {
        if (to - from < NARROWEST) {
            return;
        }
        int parts = e == OPEN ? (int) Math.ceil((to - from) / ARC) : 1;
        for (int part = 0; part <= parts; part++) {
            double angle = firstBearing + from + (to - from) * part / parts;
            double x = PortableMath.cos(angle);
            double y = PortableMath.sin(angle);
            double distance = e == OPEN ? range : distance(e, x, y);
            distance = distance > 0 ? Math.min(range, distance) : 0;
            view.add(Point.of(rounded(eye.x() + distance * x), rounded(eye.y() + distance * y)));
        }
        if (e != OPEN) {
            Point start = view.get(view.size() - 2);
            Point end = view.get(view.size() - 1);
            int owner = edges.owner(e);
            sightings.add(new SeenEdge(owner < 0 ? null : layout.obstacle(owner).id(), start, end));
        }
    }

    /** A hidden corner in line with a visible one could otherwise show in the last digit. */
    private static double rounded(double value) {
        return PortableMath.rint(value * 1e9) / 1e9;
    }
}
