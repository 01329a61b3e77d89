package dev.namo.control.loop;

import dev.namo.api.internal.PortableMath;
import dev.namo.api.Drive;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.control.Twist;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.simple.SimpleMatrix;

/**
 * An object before a round base, which touches it at one point and so must balance it as one does a pole.
 *
 * <p>With an ellipsoidal limit surface and a contact that does not slip, the object turns by -(c β + y) / (c² + ρ²) for
 * each metre, where c is the centroid's depth behind the face, ρ the radius of gyration, y the contact's offset along
 * the face, and β the angle at which it moves. A rolling contact cannot undo every error, so the gains are those of a
 * linear-quadratic regulator over the distance that is left, which weighs the end of the push most.
 */
final class PointPush implements Load {
    /** The top speed of such a push, in m/s. Less gives more measurements for each metre. */
    static final double SPEED = 0.25;

    /** The centre of friction is learnt over about this many metres. Less passes on more noise. */
    private static final double LEARNING = 0.4;

    /**
     * The robot stops for a new seat if that saves this much of the regulator's cost, and has gone these metres since
     * it last did.
     */
    private static final double WORTH_A_PAUSE = 0.5;

    private static final double BETWEEN_PAUSES = 0.15;

    /** Taking a new seat takes out this share of the error in a second, until the metres that follow are left. */
    private static final double SEAT_GAIN = 6;

    private static final double SEATED = 0.0025;

    /** The gains are solved for this many metres at a time, and beyond the last they stay. */
    private static final double STAGE = 0.02;

    private static final int MOST_STAGES = 100;

    /**
     * The errors that cost alike over a metre: the object's offset and turn, the robot's slant, and the contact's
     * offset.
     */
    private static final double[] ERRORS = {0.03, 0.08, 0.25, 0.1};

    private static final double[] LAST_ERRORS = {0.03, 0.05, 1, 1};

    /** The angle β by which steering costs as much. More steers harder, and passes on more noise. */
    private static final double STEERING = 0.25;

    /** The share of the friction cone that steering may use. */
    private static final double CONE = 0.85;

    private final String id;
    private final Robot robot;

    /** At the centroid and along the contact's normal, in the object's frame. */
    private final Pose face;

    private final double depth;
    private final double inertia;
    private final List<SimpleMatrix> gains = new ArrayList<>();
    private final List<SimpleMatrix> costs = new ArrayList<>();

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
        solveGains(Math.min(MOST_STAGES, 1 + (int) (length / STAGE)));
    }

    /** The input is the part of β that steering adds: a holonomic base slides, and a differential one rolls its rim. */
    private void solveGains(int stages) {
        double r = robot.radius();
        double spin = robot.drive() == Drive.HOLONOMIC ? 0 : 1 / r;
        double bySlant = -depth / inertia;
        double byOffset = -1 / inertia;
        SimpleMatrix a = new SimpleMatrix(new double[][] {
                    {0, 1, 1 + depth * bySlant, depth * byOffset},
                    {0, 0, bySlant, byOffset},
                    {0, 0, -bySlant, -byOffset},
                    {0, 0, r * bySlant, r * byOffset}
                })
                .scale(STAGE)
                .plus(SimpleMatrix.identity(4));
        SimpleMatrix b = new SimpleMatrix(
                        new double[] {1 + depth * bySlant, bySlant, spin - bySlant, r * (bySlant - spin)})
                .scale(STAGE);
        SimpleMatrix running = weights(ERRORS).scale(STAGE);
        SimpleMatrix cost = weights(LAST_ERRORS);
        for (int stage = 0; stage < stages; stage++) {
            SimpleMatrix pull = b.transpose().mult(cost);
            SimpleMatrix gain = pull.mult(a)
                    .divide(STAGE / (STEERING * STEERING) + pull.mult(b).get(0));
            cost = running.plus(a.transpose().mult(cost).mult(a.minus(b.mult(gain))));
            gains.add(gain);
            costs.add(cost);
        }
    }

    private static SimpleMatrix weights(double[] errors) {
        return SimpleMatrix.diag(
                Arrays.stream(errors).map(error -> 1 / (error * error)).toArray());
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
    public Pose aim(StateEstimate.Poses now, StateEstimate.Poses wanted) {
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
    public Twist steer(
            Twist tracking, Twist planned, StateEstimate.Poses now, StateEstimate.Poses wanted, double left) {
        Pose frame = now.object().toWorld(face);
        Pose line = wanted.object().toWorld(face);
        Pose error = line.toLocal(frame);
        Pose base = frame.toLocal(now.robot());
        Pose stance = line.toLocal(wanted.robot());
        boolean slides = robot.drive() == Drive.HOLONOMIC;
        double slant = slides ? -error.heading() : stance.turnTo(base);
        SimpleMatrix state =
                new SimpleMatrix(new double[] {error.y(), error.heading(), slant, base.y() - stance.y() - offset});
        int stage = Math.min(gains.size() - 1, (int) (left / STAGE));
        double input = -gains.get(stage).mult(state).get(0);
        double cone = CONE * robot.friction();
        input = Math.max(-cone, Math.min(cone, slant + input)) - slant;
        // At rest the contact bears no load, so the base can slip to a better seat: by a turn, or else to the side.
        int seat = slides ? 3 : 2;
        SimpleMatrix cost = costs.get(stage);
        double most = slides ? cone * depth / 2 : cone;
        double best = Math.max(
                        -most, Math.min(most, state.get(seat) - cost.mult(state).get(seat) / cost.get(seat, seat)))
                - state.get(seat);
        if (pausing && planned.speed() == 0) {
            pausing = Math.abs(best) > (slides ? SEATED : SEATED / robot.radius());
            lastPause = left;
            Point aside = Pose.of(0, 0, now.robot().turnTo(frame)).toWorld(Point.of(0, SEAT_GAIN * best));
            return slides ? new Twist(aside.x(), aside.y(), 0) : new Twist(0, 0, SEAT_GAIN * best);
        }
        pausing |=
                cost.get(seat, seat) * best * best > WORTH_A_PAUSE && Math.min(left, lastPause - left) > BETWEEN_PAUSES;
        if (!slides) {
            double speed = Math.max(0, tracking.forward());
            return new Twist(speed, 0, planned.turn() + speed * input / robot.radius());
        }
        double course = planned.speed() > 0
                ? wanted.robot().heading() + PortableMath.atan2(planned.left(), planned.forward())
                : line.heading();
        double bearing = course - now.robot().heading();
        double speed = Math.max(0, tracking.forward() * PortableMath.cos(bearing) + tracking.left() * PortableMath.sin(bearing));
        return new Twist(speed * PortableMath.cos(bearing + input), speed * PortableMath.sin(bearing + input), tracking.turn());
    }
}
