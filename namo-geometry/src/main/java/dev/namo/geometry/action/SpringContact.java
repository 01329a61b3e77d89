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

    SpringContact(HoldFrame frame) {
        obstacle = frame.obstacle();
        held = frame.held();
        centre = frame.centre();
        contact = held.toWorld(frame.hold().contacts().get(0));
    }

    /** The work that the floor has taken, in joules. */
    double work() {
        return work;
    }

    /** The object's pose after the robot has gone straight to {@code move}. */
    Pose follow(Pose move) {
        double walkSeconds = Pose.ORIGIN.distanceTo(move) / SPEED;
        if (walkSeconds == 0) {
            return held;
        }
        double mass = obstacle.mass();
        double inertia = obstacle.inertia();
        double friction = obstacle.viscousFriction();
        double spinFriction = friction * PortableMath.pow(obstacle.shape().radiusOfGyration(), 2);
        double restLength = Planar.length(contact.x(), contact.y());
        // A point far from the centre of a body that turns easily gives way faster, and needs shorter ticks.
        double lightness = 1 + mass * PortableMath.pow(contact.distanceTo(centre), 2) / inertia;
        int ticks = (int) Math.min(MOST_TICKS, Math.ceil((walkSeconds + SETTLING) * 1.5 * FREQUENCY * (1 + lightness)));
        double dt = (walkSeconds + SETTLING) / ticks;
        double damping = Math.min(FREQUENCY, 1 / (lightness * dt)) * mass;
        double stiffness = Math.min(FREQUENCY * FREQUENCY, 1 / (lightness * dt * dt)) * mass;
        double centreX = centre.x();
        double centreY = centre.y();
        double heading = 0;
        double velocityX = 0;
        double velocityY = 0;
        double spin = 0;
        double[] arm = {contact.x() - centre.x(), contact.y() - centre.y()};
        double lastStretch = 0;
        for (int tick = 1; tick <= ticks; tick++) {
            double done = Math.min(1, tick * dt / walkSeconds);
            double x = centreX + arm[0] - done * move.x();
            double y = centreY + arm[1] - done * move.y();
            double length = Math.max(1e-9, Planar.length(x, y));
            double stretch = length - restLength;
            double pull = (Math.copySign(stiffness * PortableMath.expm1(Math.min(1, Math.abs(stretch))), stretch)
                            + damping * (stretch - lastStretch) / dt)
                    / length;
            lastStretch = stretch;
            // Friction is taken implicitly, which is stable however strong it is.
            velocityX = (mass * velocityX - pull * x * dt) / (mass + friction * dt);
            velocityY = (mass * velocityY - pull * y * dt) / (mass + friction * dt);
            spin = (inertia * spin - pull * (arm[0] * y - arm[1] * x) * dt) / (inertia + spinFriction * dt);
            work += dt * (friction * (velocityX * velocityX + velocityY * velocityY) + spinFriction * spin * spin);
            centreX += velocityX * dt;
            centreY += velocityY * dt;
            heading += spin * dt;
            turn(arm, spin * dt);
        }
        return Pose.of(centreX, centreY, heading)
                .toWorld(Pose.of(-centre.x(), -centre.y()))
                .toWorld(held);
    }

    /** Turns a vector by about a small angle without trigonometry, and keeps its length. */
    private static void turn(double[] vector, double angle) {
        double half = angle / 2 * (1 + angle * angle / 12);
        double cos = (1 - half * half) / (1 + half * half);
        double sin = 2 * half / (1 + half * half);
        double x = vector[0];
        vector[0] = cos * x - sin * vector[1];
        vector[1] = sin * x + cos * vector[1];
    }
}
