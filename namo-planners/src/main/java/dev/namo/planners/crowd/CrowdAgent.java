package dev.namo.planners.crowd;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A character in a {@link Crowd}. The game says where it is, and reads the velocity that it should have. */
public final class CrowdAgent {
    final Vector position = new Vector();

    /** The velocity that it would have if it were alone. */
    final Vector preferred = new Vector();

    final Vector velocity = new Vector();
    final StallTimer stall = new StallTimer();

    /** An agent gives way to all with a smaller rank. */
    double rank;

    /** Whether another that goes first is near it, so that a stall is no jam of its own. */
    boolean queueing;

    /** Whether it touches an agent that has come to rest nearer to their target. */
    boolean besideArrival;

    Role role = Role.IDLE;

    @Nullable
    Piece pushed;

    @Nullable
    CrowdTarget target;

    private double speed;

    /** What an agent does in a frame. */
    enum Role {
        /** It has no target, has reached it, or has joined those round it. */
        IDLE,
        /** It follows the field, and shoves what is in the way. */
        CHASING,
        /** It follows a plan's walk, and slides past furniture as past a wall. */
        WALKING,
        /** It follows a plan's push. */
        PUSHING,
        /** It keeps off the floor that another's plan needs. */
        YIELDING
    }

    CrowdAgent(double x, double y, double speed) {
        setPosition(x, y);
        this.speed = speed;
    }

    /** Says where its body is now. */
    public void setPosition(double x, double y) {
        position.set(Checks.finite("x", x), Checks.finite("y", y));
    }

    /** Sets its top speed, which at first is that of the crowd's robot. */
    public void setSpeed(double value) {
        speed = Checks.positive("speed", value);
    }

    /** Sends it after a target, whatever it was doing. */
    public void chase(CrowdTarget value) {
        target = Objects.requireNonNull(value, "target");
    }

    /** Takes its target away. It then moves only to let others pass. */
    public void stop() {
        target = null;
    }

    /** Where it is. */
    public double x() {
        return position.x;
    }

    /** Where it is. */
    public double y() {
        return position.y;
    }

    /** Its top speed. */
    public double speed() {
        return speed;
    }

    /** The velocity that the last {@linkplain Crowd#update update} gave it. */
    public double velocityX() {
        return velocity.x;
    }

    /** The velocity that the last {@linkplain Crowd#update update} gave it. */
    public double velocityY() {
        return velocity.y;
    }

    /** The id of the movable that it touches and moves into, if there is one. */
    public Optional<String> pushing() {
        return pushed == null ? Optional.empty() : pushed.optionalId();
    }

    /** Whether it is within range of its target. It follows again when the target moves off. */
    public boolean hasArrived() {
        return target != null && position.distanceTo(target.position) <= target.range();
    }
}
