package dev.namo.planners.keyhole.internal;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.path.FreeFloor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the obstacles that close a keyhole together with its movable.
 *
 * <p>Some free nodes lie before the movable and some beyond it. Seen from the movable's centroid, they cut the circle
 * round it into sectors. To get through, the robot must cross a sector that has a node before the movable at one end
 * and a node beyond it at the other. The <i>pinch point</i> of such a sector is the point of another obstacle in it
 * that is nearest to the movable.
 */
final class PinchPoints {
    private final FreeFloor floor;
    private final int movable;
    private final double width;
    private final double[] ring;
    private final Point centroid;

    /** The bearing of each node, first those before the movable. A sector runs counter-clockwise from each. */
    private final double[] bearings;

    private final int nodesBefore;

    /** The nearest points of the movable's outline and of one edge of another obstacle. */
    private static final class NearestPair {
        private double squaredDistance = Double.POSITIVE_INFINITY;
        private double movableX;
        private double movableY;
        private double otherX;
        private double otherY;

        void offer(double onMovableX, double onMovableY, double onOtherX, double onOtherY) {
            double dx = onOtherX - onMovableX;
            double dy = onOtherY - onMovableY;
            if (dx * dx + dy * dy < squaredDistance) {
                squaredDistance = dx * dx + dy * dy;
                movableX = onMovableX;
                movableY = onMovableY;
                otherX = onOtherX;
                otherY = onOtherY;
            }
        }

        double distance() {
            return Math.sqrt(squaredDistance);
        }
    }

    /** A finder for a robot of some width. */
    PinchPoints(FreeFloor floor, int movable, double width, List<Long> before, List<Long> beyond) {
        Layout layout = floor.layout();
        this.floor = floor;
        this.movable = movable;
        this.width = width;
        ring = layout.ring(movable);
        centroid = layout.pose(movable).toWorld(layout.obstacle(movable).shape().centroid());
        nodesBefore = before.size();
        List<Long> nodes = new ArrayList<>(before);
        nodes.addAll(beyond);
        bearings = new double[nodes.size()];
        for (int i = 0; i < bearings.length; i++) {
            bearings[i] = centroid.bearingTo(floor.lattice().pose(nodes.get(i)).position());
        }
    }

    /** The pinch point of each sector that leads through. There are none if one such sector is wide enough already. */
    List<Point> find() {
        @Nullable NearestPair[] narrowest = narrowestPairs();
        List<Point> points = new ArrayList<>();
        for (int node = 0; node < bearings.length; node++) {
            int sector = sectorOf(bearings[node], node);
            boolean leadsThrough = (sector < nodesBefore) != (node < nodesBefore);
            if (leadsThrough) {
                NearestPair pair = narrowest[sector];
                if (pair == null) {
                    return List.of();
                }
                points.add(Point.of(pair.otherX, pair.otherY));
            }
        }
        return points;
    }

    /** For each sector, its narrowest gap, or null if it has none that is too narrow for the robot. */
    private @Nullable NearestPair[] narrowestPairs() {
        @Nullable NearestPair[] narrowest = new NearestPair[bearings.length];
        if (bearings.length == 0) {
            return narrowest;
        }
        Pose pose = floor.layout().pose(movable);
        double range = floor.layout().body(movable).extent() + width;
        Edges edges = floor.collider().edgesNear(pose.x(), pose.y(), range);
        for (int edge = 0; edge < edges.size(); edge++) {
            if (edges.owner(edge) == movable) {
                continue;
            }
            NearestPair pair = nearestPair(edges, edge);
            if (pair.distance() < width) {
                int sector = sectorOf(bearingOfRobotIn(pair), -1);
                NearestPair known = narrowest[sector];
                if (known == null || pair.distance() < known.distance()) {
                    narrowest[sector] = pair;
                }
            }
        }
        return narrowest;
    }

    private NearestPair nearestPair(Edges edges, int edge) {
        NearestPair pair = new NearestPair();
        for (int i = 0; i < ring.length; i += 2) {
            double ax = ring[i];
            double ay = ring[i + 1];
            double bx = ring[Planar.next(ring, i)];
            double by = ring[Planar.next(ring, i) + 1];
            double alongOther = edges.nearest(edge, ax, ay);
            pair.offer(ax, ay, edges.x(edge, alongOther), edges.y(edge, alongOther));
            for (int end = 0; end <= 1; end++) {
                double x = edges.x(edge, end);
                double y = edges.y(edge, end);
                double along = Planar.nearest(ax, ay, bx, by, x, y);
                pair.offer(ax + along * (bx - ax), ay + along * (by - ay), x, y);
            }
        }
        return pair;
    }

    /** The bearing from the centroid to where the robot would be if it tried to pass between a pair of points. */
    private double bearingOfRobotIn(NearestPair pair) {
        boolean touch = pair.distance() < 1e-6 || Planar.contains(ring, pair.otherX, pair.otherY);
        double share = touch ? 0 : width / 2 / pair.distance();
        double x = pair.movableX + share * (pair.otherX - pair.movableX);
        double y = pair.movableY + share * (pair.otherY - pair.movableY);
        return PortableMath.atan2(y - centroid.y(), x - centroid.x());
    }

    /** The node whose sector holds a bearing. One node may be left out, which gives the sector that ends at it. */
    private int sectorOf(double bearing, int leftOut) {
        int sector = Math.max(0, leftOut);
        double leastTurn = Double.POSITIVE_INFINITY;
        for (int node = 0; node < bearings.length; node++) {
            double turn = bearing - bearings[node];
            if (turn < 0) {
                turn += 2 * Math.PI;
            }
            if (node != leftOut && turn < leastTurn) {
                leastTurn = turn;
                sector = node;
            }
        }
        return sector;
    }
}
