package dev.namo.control.belief;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.api.internal.PortableMath;
import dev.namo.control.internal.Outline;
import dev.namo.control.internal.SafetyMargin;
import org.jspecify.annotations.Nullable;

/** One object over time, under whatever ids a detector gives it. */
public final class TrackedObject {
    /** The problem's own pose of an object counts as this many measurements. */
    private static final double PRIOR = 10;

    /** An object must have gone this many metres to count as walking, since less may be noise. */
    private static final double SET_OUT = 0.12;

    /** An object that has gone this many metres by itself is never pushed. */
    private static final double SELF_PROPELLED = 0.3;

    /** A sighting that is a quarter turn off, and within these metres of the same shape, is only labelled otherwise. */
    private static final double RELABELLED = 0.12;

    private final boolean given;
    private final Appearance appearance;
    private final PoseFilter filter;
    private final MotionEstimate motion;
    private String label;
    private double lastSeen;
    private double standingSince;
    private Point stoodAt;
    private boolean walking;
    private boolean selfPropelled;
    private boolean immovable;
    private double padding;

    /** The object as believed, at any pose. */
    private Obstacle body;

    private Outline outline;

    /** An object that is first known at a time, from a sighting or because the problem has {@code given} it. */
    TrackedObject(Obstacle object, double time, double noise, boolean given) {
        this.given = given;
        appearance = new Appearance(object, given);
        filter = new PoseFilter(object.pose(), noise, given ? PRIOR : 1e-6);
        motion = new MotionEstimate(noise);
        label = object.id();
        lastSeen = time;
        standingSince = given ? Double.NEGATIVE_INFINITY : time;
        body = object;
        outline = Outline.of(object.shape());
        stoodAt = centre();
    }

    /** Its id in the believed world, which never changes. */
    public String id() {
        return body.id();
    }

    /** The id under which it was last seen. */
    public String label() {
        return label;
    }

    /** The object as it is believed to be and to stand. */
    public Obstacle obstacle() {
        if (!body.pose().equals(filter.pose())) {
            body = body.at(filter.pose());
        }
        return body;
    }

    public PoseFilter filter() {
        return filter;
    }

    public Outline outline() {
        return outline;
    }

    /** Whether it is on the move by itself. */
    public boolean isWalking() {
        return walking;
    }

    /** Whether it has ever moved by itself. */
    public boolean isSelfPropelled() {
        return selfPropelled;
    }

    /** Whether it could be a person: it has moved by itself, or turned up and is said to be stuck. */
    public boolean mayLeave() {
        return selfPropelled || (!given && appearance.body().isStuck());
    }

    /** Where its centroid is expected at a time, at constant velocity. */
    public Point centreAt(double time) {
        Point centre = centre();
        double seconds = walking ? time - lastSeen : 0;
        return Point.of(
                centre.x() + seconds * motion.velocity().x(),
                centre.y() + seconds * motion.velocity().y());
    }

    /** The radius of the disc round its centroid that holds it. */
    public double radius() {
        Point centroid = body.shape().centroid();
        return body.shape().outline().stream()
                .mapToDouble(centroid::distanceTo)
                .max()
                .orElse(0);
    }

    private Point centre() {
        return filter.pose().toWorld(body.shape().centroid());
    }

    boolean isGiven() {
        return given;
    }

    double lastSeen() {
        return lastSeen;
    }

    double standingSince() {
        return standingSince;
    }

    /**
     * Takes a sighting.
     *
     * @param nearRobot whether the robot or its load may be what moves it
     */
    void see(double time, Obstacle sighting, @Nullable Point velocity, boolean nearRobot) {
        Obstacle seen = inOwnFrame(sighting, time);
        Obstacle before = appearance.body();
        boolean wasSelfPropelled = selfPropelled;
        label = seen.id();
        lastSeen = time;
        appearance.add(time, seen);
        Point place = seen.pose().toWorld(seen.shape().centroid());
        motion.add(time, place, velocity);
        boolean hasSetOut = walking || velocity != null || place.distanceTo(stoodAt) > SET_OUT;
        boolean mayBePushed = nearRobot && !selfPropelled && !appearance.body().isStuck();
        walking = motion.isMoving() && hasSetOut && !mayBePushed;
        if (walking) {
            filter.forget();
            standingSince = time;
            if (velocity != null || place.distanceTo(stoodAt) > SELF_PROPELLED) {
                selfPropelled = true;
            }
        }
        filter.correct(seen.pose());
        if (!walking && (hasSetOut || !motion.isMoving())) {
            stoodAt = centre();
        }
        if (!before.equals(appearance.body()) || selfPropelled != wasSelfPropelled) {
            revise();
        }
    }

    /** A sighting in the frame that the object has had so far. A detector of boxes may call any side the front. */
    private Obstacle inOwnFrame(Obstacle seen, double time) {
        double turn = Math.PI / 2 * PortableMath.rint(filter.pose().turnTo(seen.pose()) / (Math.PI / 2));
        if (turn == 0 || (time - lastSeen > 1 && label.equals(seen.id()))) {
            return seen;
        }
        Shape turned = seen.shape().at(Pose.of(0, 0, turn));
        if (Outline.difference(turned, appearance.body().shape()) > RELABELLED) {
            return seen;
        }
        return Obstacle.builder(seen.id(), turned)
                .pose(seen.pose().toWorld(Pose.of(0, 0, -turn)))
                .mass(seen.mass())
                .stuck(seen.isStuck())
                .build();
    }

    /** Takes it to stand where it was last seen. */
    void halt() {
        motion.forget();
        walking = false;
    }

    /** Says whether it has been found not to move, whatever it looks like. */
    public void setImmovable(boolean value) {
        immovable = value;
        revise();
    }

    /** Takes it for larger than it is seen, by some metres on each side, up to some in all. */
    void grow(double metres, double most) {
        padding = Math.min(most, padding + metres);
        revise();
    }

    /** Takes it for as large as it is seen again. */
    void forgetGrowth() {
        if (padding > 0) {
            padding = 0;
            revise();
        }
    }

    private void revise() {
        body = appearance.body();
        if (padding > 0) {
            body = SafetyMargin.grown(body, padding);
        }
        if ((immovable || selfPropelled) && !body.isStuck()) {
            body = body.toBuilder().stuck(true).build();
        }
        outline = Outline.of(body.shape());
    }
}
