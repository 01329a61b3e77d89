package dev.namo.planners.crowd;

import dev.namo.api.Handling;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Planar;
import java.util.Optional;

/** A movable where the game last said that it is. */
final class Piece {
    /** Its centroid in the world. */
    final Vector centre = new Vector();

    /** Its outline in the world, counter-clockwise. */
    final double[] ring;

    /** The distance from its centroid to its farthest corner. */
    final double extent;

    /** Whether it is stuck, too heavy or not to be pushed. It is then a wall. */
    final boolean immovable;

    /** The centroid and the heading that it had when the grid was last told. */
    final Vector drawnCentre = new Vector();

    double drawnHeading;

    /** What {@link PushRoom} has found for each side, and for which version of the scenery. */
    final double[] pushRooms;

    int pushRoomVersion = -1;

    private final Obstacle obstacle;
    private final Optional<String> optionalId;
    private final Point centroid;
    private final double[] ringAboutCentroid;
    private double heading;
    private double cos;
    private double sin;

    Piece(Obstacle obstacle, Robot robot) {
        this.obstacle = obstacle;
        optionalId = Optional.of(obstacle.id());
        immovable =
                obstacle.isStuck() || obstacle.mass() > robot.payload() || obstacle.handling() == Handling.PULL_ONLY;
        centroid = obstacle.shape().centroid();
        ringAboutCentroid = Planar.flatten(obstacle.shape().outline());
        ring = new double[ringAboutCentroid.length];
        pushRooms = new double[ring.length / 2];
        double farthest = 0;
        for (int i = 0; i < ring.length; i += 2) {
            ringAboutCentroid[i] -= centroid.x();
            ringAboutCentroid[i + 1] -= centroid.y();
            farthest = Math.max(farthest, Planar.length(ringAboutCentroid[i], ringAboutCentroid[i + 1]));
        }
        extent = farthest;
        cos = 1;
        setPose(obstacle.pose().x(), obstacle.pose().y(), obstacle.pose().heading());
    }

    String id() {
        return obstacle.id();
    }

    Optional<String> optionalId() {
        return optionalId;
    }

    double mass() {
        return obstacle.mass();
    }

    double inertia() {
        return obstacle.inertia();
    }

    double heading() {
        return heading;
    }

    /** Its centroid in its own frame. */
    Point centroid() {
        return centroid;
    }

    /** An obstacle at its present pose. */
    Obstacle snapshot() {
        Pose pose = Pose.of(centre.x - offsetX(), centre.y - offsetY(), Pose.wrap(heading));
        return pose.equals(obstacle.pose()) ? obstacle : obstacle.at(pose);
    }

    /** Puts its own frame at a pose. */
    void setPose(double x, double y, double newHeading) {
        turnTo(newHeading);
        centre.set(x + offsetX(), y + offsetY());
        placeRing();
    }

    /** Shifts it, and turns it about its centroid. */
    void moveBy(double x, double y, double turn) {
        turnTo(heading + turn);
        centre.add(x, y);
        placeRing();
    }

    private void turnTo(double newHeading) {
        if (newHeading != heading) {
            heading = newHeading;
            cos = PortableMath.cos(newHeading);
            sin = PortableMath.sin(newHeading);
        }
    }

    private double offsetX() {
        return cos * centroid.x() - sin * centroid.y();
    }

    private double offsetY() {
        return sin * centroid.x() + cos * centroid.y();
    }

    private void placeRing() {
        for (int i = 0; i < ring.length; i += 2) {
            ring[i] = centre.x + cos * ringAboutCentroid[i] - sin * ringAboutCentroid[i + 1];
            ring[i + 1] = centre.y + sin * ringAboutCentroid[i] + cos * ringAboutCentroid[i + 1];
        }
    }

    /** Writes how a direction of its own frame lies in the world. */
    void turnIntoWorld(double x, double y, Vector into) {
        into.set(cos * x - sin * y, sin * x + cos * y);
    }

    /** Writes how a direction of the world lies in its own frame. */
    void turnIntoOwnFrame(double x, double y, Vector into) {
        into.set(cos * x + sin * y, cos * y - sin * x);
    }

    /** The arm about its centroid of a force along a unit direction at a place. */
    double arm(double x, double y, Vector direction) {
        return (x - centre.x) * direction.y - (y - centre.y) * direction.x;
    }

    /** How far a place on it gives to a unit impulse along a unit direction. */
    double mobility(double x, double y, Vector direction) {
        double arm = arm(x, y, direction);
        return 1 / mass() + arm * arm / inertia();
    }

    /** Writes a point on the inner bisector of the corner at an index of the ring, at most some way from it. */
    void insideCorner(int corner, double length, Vector into) {
        int before = (corner == 0 ? ring.length : corner) - 2;
        int after = Planar.next(ring, corner);
        double in = Planar.length(ring[corner] - ring[before], ring[corner + 1] - ring[before + 1]);
        double out = Planar.length(ring[after] - ring[corner], ring[after + 1] - ring[corner + 1]);
        into.setAlong(
                (ring[before + 1] - ring[corner + 1]) / in + (ring[corner + 1] - ring[after + 1]) / out,
                (ring[corner] - ring[before]) / in + (ring[after] - ring[corner]) / out,
                Math.min(length, extent));
        into.add(ring[corner], ring[corner + 1]);
    }

    /** Writes the direction of a push on the side that starts at an index of the ring. */
    void inwardNormal(int side, Vector into) {
        int next = Planar.next(ring, side);
        into.setAlong(ring[side + 1] - ring[next + 1], ring[next] - ring[side], 1);
    }

    /** The index in the ring of the side nearest to a place. Of two at a corner, the one that faces it more. */
    int sideFacing(double x, double y) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ring.length; i += 2) {
            int j = Planar.next(ring, i);
            // Leaving out a little at each end breaks the tie at a corner.
            double t = Math.max(0.01, Math.min(0.99, Planar.nearest(ring[i], ring[i + 1], ring[j], ring[j + 1], x, y)));
            double awayX = x - ring[i] - t * (ring[j] - ring[i]);
            double awayY = y - ring[i + 1] - t * (ring[j + 1] - ring[i + 1]);
            if (awayX * awayX + awayY * awayY < least) {
                least = awayX * awayX + awayY * awayY;
                best = i;
            }
        }
        return best;
    }

    /** The distance from its outline to a place, which is negative inside. */
    double distanceTo(double x, double y) {
        double distance = Planar.distance(ring, x, y);
        return Planar.contains(ring, x, y) ? -distance : distance;
    }

    /** As {@link #distanceTo(double, double)}, and writes the outward normal at the outline's nearest point. */
    double distanceTo(double x, double y, Vector normal) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ring.length; i += 2) {
            int j = Planar.next(ring, i);
            double t = Planar.nearest(ring[i], ring[i + 1], ring[j], ring[j + 1], x, y);
            double awayX = x - ring[i] - t * (ring[j] - ring[i]);
            double awayY = y - ring[i + 1] - t * (ring[j + 1] - ring[i + 1]);
            double squared = awayX * awayX + awayY * awayY;
            if (squared < least) {
                least = squared;
                normal.set(awayX, awayY);
            }
        }
        double side = Planar.contains(ring, x, y) ? -1 : 1;
        normal.setAlong(normal.x, normal.y, side);
        return side * Math.sqrt(least);
    }
}
