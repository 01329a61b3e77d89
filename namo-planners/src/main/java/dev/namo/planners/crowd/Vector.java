package dev.namo.planners.crowd;

import dev.namo.geometry.collision.Planar;

/** A place, a direction or a velocity that is overwritten in each frame, so that a frame makes no garbage. */
final class Vector {
    double x;
    double y;

    void set(double newX, double newY) {
        x = newX;
        y = newY;
    }

    void set(Vector other) {
        set(other.x, other.y);
    }

    /** Points along a direction, with a length. Without a direction it becomes zero. */
    void setAlong(double alongX, double alongY, double length) {
        double given = Planar.length(alongX, alongY);
        double scale = given > 0 ? length / given : 0;
        set(scale * alongX, scale * alongY);
    }

    void add(double byX, double byY) {
        set(x + byX, y + byY);
    }

    double length() {
        return Planar.length(x, y);
    }

    double dot(double otherX, double otherY) {
        return x * otherX + y * otherY;
    }

    double distanceTo(double otherX, double otherY) {
        return Planar.length(otherX - x, otherY - y);
    }

    double distanceTo(Vector other) {
        return distanceTo(other.x, other.y);
    }
}
