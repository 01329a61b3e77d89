package dev.namo.control.tracking;

import dev.namo.api.Drive;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.internal.PortableMath;
import dev.namo.control.Twist;
import org.ejml.simple.SimpleMatrix;

/**
 * An object before a round base, which touches it at one point and so must balance it as one does a pole.
 *
 * <p>With an ellipsoidal limit surface and a contact that does not slip, the object turns by -(c β + y) / (c² + ρ²) for
 * each metre, where c is the centroid's depth behind the face, ρ the radius of gyration, y the contact's offset along
 * the face, and β the angle at which it moves. The {@link PushRegulator} chooses β.
 *
 * <p>At rest the contact bears no load, so the base can <i>reseat</i>: it turns, or slides along the face, without
 * moving the object. It pauses for that when it saves enough of the regulator's cost.
 */
public final class PointPush implements Load {
    /** The top speed of such a push, in m/s. Less gives more measurements for each metre. */
    public static final double SPEED = 0.25;

    /** The centre of friction is learnt over about this many metres. Less passes on more noise. */
    private static final double LEARNING = 0.4;

    /** The robot pauses to reseat if that saves this much of the regulator's cost. */
    private static final double WORTH_A_PAUSE = 0.5;

    /** It pushes for at least this many metres between two pauses, and after the last. */
    private static final double BETWEEN_PAUSES = 0.15;

    /** Reseating takes out this share of the error in a second, until {@link #SEATED} metres of it are left. */
    private static final double SEAT_GAIN = 6;

    private static final double SEATED = 0.0025;

    /** The share of the friction cone that steering may use. */
    private static final double CONE = 0.85;

    private final String id;
    private final Robot robot;

    /** At the centroid and along the contact's normal, in the object's frame. */
    private final Pose face;

    private final double depth;
    private final double inertia;
    private final PushRegulator regulator;

    /** How far to the left of the centroid the floor's friction seems to act. */
    private double offset;

    private boolean pausing;
    private double lastPause = Double.POSITIVE_INFINITY;

    PointPush(Robot robot, Obstacle object, Pose held, Pose contact, double length) {
        this.robot = robot;
        id = object.id();
        Point centroid = object.shape().centroid();
        face = Pose.of(centroid.x(), centroid.y(), held.turnTo(contact));
        depth = contact.toLocal(held.toWorld(centroid)).x();
        double gyration = object.shape().radiusOfGyration();
        inertia = depth * depth + gyration * gyration;
        regulator = new PushRegulator(robot, depth, inertia, length);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Pose after(Pose object, Pose from, Pose to) {
        Pose frame = object.toWorld(face);
        Pose start = frame.toLocal(from);
        Pose end = frame.toLocal(to);
        double ahead = end.x() - start.x();
        if (ahead <= 0) {
            return object;
        }
        double grip = robot.friction() * ahead;
        double aside = Math.max(-grip, Math.min(grip, end.y() - start.y() + robot.radius() * from.turnTo(to)));
        double turn = -(depth * aside + (start.y() - offset) * ahead) / inertia;
        return frame.toWorld(Pose.of(ahead, aside + depth * turn, turn)).toWorld(face.inverse());
    }

    @Override
    public void learn(double turn) {
        offset = Math.max(-depth / 4, Math.min(depth / 4, offset + turn * inertia / LEARNING));
    }

    /** Only the error along the push is left to tracking. */
    @Override
    public Pose aim(Poses now, Poses wanted) {
        Pose line = wanted.object().toWorld(face);
        double behind = -line.toLocal(now.object().toWorld(face)).x();
        Pose aim = now.robot().withHeading(line.heading()).toWorld(Pose.of(behind, 0));
        return aim.withHeading(
                (robot.drive() == Drive.HOLONOMIC ? wanted : now).robot().heading());
    }

    @Override
    public boolean needsPause() {
        return pausing;
    }

    @Override
    public Twist steer(Twist tracking, Twist planned, Poses now, Poses wanted, double left) {
        SimpleMatrix state = state(now, wanted);
        double change = bestReseating(state, left);
        if (pausing && planned.speed() == 0) {
            lastPause = left;
            return reseat(now, change);
        }
        double saving = regulator.costToGo(left).get(seat(), seat()) * change * change;
        if (saving > WORTH_A_PAUSE && Math.min(left, lastPause - left) > BETWEEN_PAUSES) {
            pausing = true;
        }

        double slant = state.get(PushRegulator.SLANT);
        double input = within(slant + regulator.input(state, left), CONE * robot.friction()) - slant;
        if (!isHolonomic()) {
            double speed = Math.max(0, tracking.forward());
            return new Twist(speed, 0, planned.turn() + speed * input / robot.radius());
        }
        double course = planned.speed() > 0
                ? wanted.robot().heading() + PortableMath.atan2(planned.left(), planned.forward())
                : wanted.object().toWorld(face).heading();
        double bearing = course - now.robot().heading();
        double along = tracking.forward() * PortableMath.cos(bearing) + tracking.left() * PortableMath.sin(bearing);
        double speed = Math.max(0, along);
        return new Twist(
                speed * PortableMath.cos(bearing + input), speed * PortableMath.sin(bearing + input), tracking.turn());
    }

    /** The errors that the regulator works on. */
    private SimpleMatrix state(Poses now, Poses wanted) {
        Pose frame = now.object().toWorld(face);
        Pose line = wanted.object().toWorld(face);
        Pose error = line.toLocal(frame);
        Pose base = frame.toLocal(now.robot());
        Pose stance = line.toLocal(wanted.robot());
        double slant = isHolonomic() ? -error.heading() : stance.turnTo(base);
        return new SimpleMatrix(new double[] {error.y(), error.heading(), slant, base.y() - stance.y() - offset});
    }

    /** The index of the error that reseating changes. A holonomic base slides sideways, and any other turns. */
    private int seat() {
        return isHolonomic() ? PushRegulator.CONTACT : PushRegulator.SLANT;
    }

    /** The change of that error that leaves the least cost to go, within the friction cone. */
    private double bestReseating(SimpleMatrix state, double left) {
        SimpleMatrix cost = regulator.costToGo(left);
        double cone = CONE * robot.friction();
        double limit = isHolonomic() ? cone * depth / 2 : cone;
        double present = state.get(seat());
        double best = present - cost.mult(state).get(seat()) / cost.get(seat(), seat());
        return within(best, limit) - present;
    }

    private Twist reseat(Poses now, double change) {
        if (!isHolonomic()) {
            pausing = Math.abs(change) > SEATED / robot.radius();
            return new Twist(0, 0, SEAT_GAIN * change);
        }
        pausing = Math.abs(change) > SEATED;
        double towardFace = now.robot().turnTo(now.object().toWorld(face));
        Point aside = Pose.of(0, 0, towardFace).toWorld(Point.of(0, SEAT_GAIN * change));
        return new Twist(aside.x(), aside.y(), 0);
    }

    private boolean isHolonomic() {
        return robot.drive() == Drive.HOLONOMIC;
    }

    private static double within(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
