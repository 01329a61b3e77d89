package dev.namo.control;

import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import java.util.List;

/**
 * A place and an attitude in space: an origin, and the three axes of a right-handed frame. Start from {@link #WORLD} or
 * {@link #of}, and move and turn it along and about its own axes.
 */
public record Frame(Vector3 origin, Vector3 x, Vector3 y, Vector3 z) {
    /** The world's own frame. */
    public static final Frame WORLD =
            new Frame(Vector3.ZERO, new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1));

    /** Refuses axes that are not those of a rotation. */
    public Frame {
        double skew = Math.abs(x.dot(x) - 1) + Math.abs(y.dot(y) - 1) + Math.abs(x.dot(y));
        if (skew + Math.abs(z.dot(z) - 1) + Math.abs(x.cross(y).dot(z) - 1) > 1e-6) {
            throw new IllegalArgumentException(
                    "a frame's axes must be orthonormal and right-handed, but are " + List.of(x, y, z));
        }
    }

    /** The upright frame at a height above a pose. */
    public static Frame of(Pose pose, double height) {
        return WORLD.moved(pose.x(), pose.y(), height).yawed(pose.heading());
    }

    /** The pose on the floor beneath: the origin, heading along the x axis. */
    public Pose onFloor() {
        return Pose.of(origin.x(), origin.y(), PortableMath.atan2(x.y(), x.x()));
    }

    /** This frame, moved along its own axes. */
    public Frame moved(double dx, double dy, double dz) {
        return new Frame(toWorld(new Vector3(dx, dy, dz)), x, y, z);
    }

    /** This frame, turned about its x axis. */
    public Frame rolled(double angle) {
        double cos = PortableMath.cos(angle);
        double sin = PortableMath.sin(angle);
        return new Frame(origin, x, mix(y, cos, z, sin), mix(z, cos, y, -sin));
    }

    /** This frame, turned about its y axis. */
    public Frame pitched(double angle) {
        double cos = PortableMath.cos(angle);
        double sin = PortableMath.sin(angle);
        return new Frame(origin, mix(x, cos, z, -sin), y, mix(z, cos, x, sin));
    }

    /** This frame, turned about its z axis. */
    public Frame yawed(double angle) {
        double cos = PortableMath.cos(angle);
        double sin = PortableMath.sin(angle);
        return new Frame(origin, mix(x, cos, y, sin), mix(y, cos, x, -sin), z);
    }

    /** Where a place given in this frame lies in the world. */
    public Vector3 toWorld(Vector3 local) {
        return origin.plus(mix(x, local.x(), y, local.y())).plus(z.times(local.z()));
    }

    /** Where a place of the world lies in this frame. */
    public Vector3 toLocal(Vector3 world) {
        return along(world.minus(origin));
    }

    /** Where a frame of the world lies in this one. */
    public Frame toLocal(Frame world) {
        return new Frame(toLocal(world.origin), along(world.x), along(world.y), along(world.z));
    }

    private Vector3 along(Vector3 direction) {
        return new Vector3(x.dot(direction), y.dot(direction), z.dot(direction));
    }

    private static Vector3 mix(Vector3 a, double ofA, Vector3 b, double ofB) {
        return new Vector3(ofA * a.x() + ofB * b.x(), ofA * a.y() + ofB * b.y(), ofA * a.z() + ofB * b.z());
    }
}
