package dev.namo.control;

import dev.namo.api.Point;
import java.util.List;

/** A place, a direction or a force in space. */
public record Vector3(double x, double y, double z) {
    /** No length. */
    public static final Vector3 ZERO = new Vector3(0, 0, 0);

    /** Refuses components that are not finite. */
    public Vector3 {
        if (!Double.isFinite(x + y + z)) {
            throw new IllegalArgumentException("a vector must be finite, but is " + List.of(x, y, z));
        }
    }

    /** The place at a height above a point of the floor. */
    public static Vector3 above(Point point, double height) {
        return new Vector3(point.x(), point.y(), height);
    }

    /** The point of the floor beneath this place. */
    public Point onFloor() {
        return Point.of(x, y);
    }

    /** The sum. */
    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    /** The difference. */
    public Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    /** This vector, scaled. */
    public Vector3 times(double factor) {
        return new Vector3(factor * x, factor * y, factor * z);
    }

    /** The scalar product. */
    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** The vector product. */
    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** The Euclidean norm. */
    public double length() {
        return Math.sqrt(dot(this));
    }

    /** The place a fraction of the way to another. */
    public Vector3 toward(Vector3 other, double fraction) {
        return plus(other.minus(this).times(fraction));
    }
}
