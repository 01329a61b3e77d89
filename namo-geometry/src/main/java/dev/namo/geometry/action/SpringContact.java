package dev.namo.geometry.action;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Planar;

/**
 * Integrates equations 1 to 4 of Stilman and Kuffner (2005) for one step of the robot, in the frame that it starts in.
 * An exponential spring and a damper keep the point held at its distance from the robot's centre, and the floor resists
 * with viscous friction. The torque is the signed P × F.
 */
final class SpringContact {
    /** The robot's speed, in m/s. */
    static final double SPEED = 0.5;

    /** The spring's natural frequency with the whole mass on it, in rad/s. */
    private static final double FREQUENCY = 15;

    /** The time that the object gets to come to rest after the robot has stopped, in seconds. */
    private static final double SETTLING = 0.5;

    private static final int MOST_TICKS = 20_000;

    private final Obstacle obstacle;
    private final Pose held;
    private final Point centre;
    private final Point contact;
    private double work;

    SpringContact(Holding holding) {
        obstacle = holding.obstacle();
        held = holding.held();
        centre = holding.centre();
        contact = held.toWorld(holding.hold().contacts().get(0));
    }

    /** The work that the floor has taken, in joules. */
    double work() {
        return work;
    }

    /** The object's pose after the robot has gone straight to {@code move}. */
    Pose follow(Pose move) {
        double walking = Pose.ORIGIN.distanceTo(move) / SPEED;
        if (walking == 0) {
            return held;
        }
        double mass = obstacle.mass();
        double inertia = obstacle.inertia();
        double friction = obstacle.viscousFriction();
        double spinFriction = friction * PortableMath.pow(obstacle.shape().radiusOfGyration(), 2);
        double rest = Planar.length(contact.x(), contact.y());
        // A point far from the centre of a body that turns easily gives way faster, and needs shorter ticks.
        double lightness = 1 + mass * PortableMath.pow(contact.distanceTo(centre), 2) / inertia;
        int ticks = (int) Math.min(MOST_TICKS, Math.ceil((walking + SETTLING) * 1.5 * FREQUENCY * (1 + lightness)));
        double dt = (walking + SETTLING) / ticks;
        double damping = Math.min(FREQUENCY, 1 / (lightness * dt)) * mass;
        double stiffness = Math.min(FREQUENCY * FREQUENCY, 1 / (lightness * dt * dt)) * mass;
        double[] at = {centre.x(), centre.y(), 0};
        double[] speed = new double[3];
        double[] arm = {contact.x() - centre.x(), contact.y() - centre.y()};
        double stretched = 0;
        for (int tick = 1; tick <= ticks; tick++) {
            double done = Math.min(1, tick * dt / walking);
            double x = at[0] + arm[0] - done * move.x();
            double y = at[1] + arm[1] - done * move.y();
            double length = Math.max(1e-9, Planar.length(x, y));
            double stretch = length - rest;
            double pull = (Math.copySign(stiffness * PortableMath.expm1(Math.min(1, Math.abs(stretch))), stretch)
                            + damping * (stretch - stretched) / dt)
                    / length;
            stretched = stretch;
            // Friction is taken implicitly, which is stable however strong it is.
            speed[0] = (mass * speed[0] - pull * x * dt) / (mass + friction * dt);
            speed[1] = (mass * speed[1] - pull * y * dt) / (mass + friction * dt);
            speed[2] = (inertia * speed[2] - pull * (arm[0] * y - arm[1] * x) * dt) / (inertia + spinFriction * dt);
            work += dt * (friction * (speed[0] * speed[0] + speed[1] * speed[1]) + spinFriction * speed[2] * speed[2]);
            at[0] += speed[0] * dt;
            at[1] += speed[1] * dt;
            at[2] += turn(arm, speed[2] * dt);
        }
        return Pose.of(at[0], at[1], at[2])
                .toWorld(Pose.of(-centre.x(), -centre.y()))
                .toWorld(held);
    }

    /** Turns a vector by about a small angle without trigonometry, keeping its length, and gives the angle. */
    private static double turn(double[] vector, double angle) {
        double half = angle / 2 * (1 + angle * angle / 12);
        double cos = (1 - half * half) / (1 + half * half);
        double sin = 2 * half / (1 + half * half);
        double x = vector[0];
        vector[0] = cos * x - sin * vector[1];
        vector[1] = sin * x + cos * vector[1];
        return angle;
    }
}
