package dev.namo.examples.physics;

import dev.namo.api.Contact;
import dev.namo.api.Drive;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.control.Twist;
import dev.namo.control.execution.Measurement;
import dev.namo.control.simulation.Noise;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.dyn4j.collision.narrowphase.Gjk;
import org.dyn4j.collision.narrowphase.Separation;
import org.dyn4j.dynamics.Body;
import org.dyn4j.dynamics.BodyFixture;
import org.dyn4j.dynamics.joint.DistanceJoint;
import org.dyn4j.dynamics.joint.FrictionJoint;
import org.dyn4j.dynamics.joint.Joint;
import org.dyn4j.dynamics.joint.WeldJoint;
import org.dyn4j.geometry.Geometry;
import org.dyn4j.geometry.MassType;
import org.dyn4j.geometry.Vector2;
import org.jspecify.annotations.Nullable;

/**
 * A wheeled base in dyn4j, which stands in for a real one. It obeys each command late, within its accelerations and
 * its grip on the floor, and with wheels that are not quite the size it thinks. Its measurements are late and noisy. A
 * pushed object is moved by contact and friction alone; a grasp is a weld, and a drag is a link that swivels about the
 * base's origin, which is the contact that {@code ActionSpaces.drag()} plans for.
 */
public final class PhysicalBase {
    /** The seconds for which each command is driven. */
    public static final double TICK = 0.05;

    /** The seconds before a command acts. */
    public static final double DELAY = 0.1;

    private static final int STEPS_IN_A_TICK = 5;
    private static final double STEP = TICK / STEPS_IN_A_TICK;

    /** The standard deviation of the wheels' size and of the track's width, as a share. */
    private static final double WHEEL_ERROR = 0.02;

    private static final double SIGHT = 6;
    private static final double TYRE_FRICTION = 0.9;

    private final Problem problem;
    private final Noise noise;
    private final Random random;
    private final RigidBodies bodies;
    private final Body base;

    /** Moves as the wheels do. Friction with it drives the base, so a load that is too great makes them slip. */
    private final Body wheels = new Body();

    private final double speedScale;
    private final double turnScale;
    private final Deque<Twist> commands = new ArrayDeque<>();
    private final Deque<Measurement> measurements = new ArrayDeque<>();
    private final Map<Obstacle, Double> arrivals = new LinkedHashMap<>();
    private Twist velocity = Twist.ZERO;
    private @Nullable Joint<Body> hand;
    private int ticks;
    private int stepsAtAWall;
    private boolean loadTouchedWall;

    /** The base of a problem that tells the truth, so that its stuck objects do not move. */
    public PhysicalBase(Problem problem, Noise noise, long seed) {
        this(problem, noise, seed, null);
    }

    /** The same among the bodies that it shares with other bases, if there are any. */
    PhysicalBase(Problem problem, Noise noise, long seed, @Nullable RigidBodies shared) {
        this.problem = problem;
        this.noise = noise;
        random = new Random(new SplittableRandom(seed).nextLong());
        speedScale = 1 + WHEEL_ERROR * random.nextGaussian();
        turnScale = 1 + WHEEL_ERROR * random.nextGaussian();
        Robot robot = problem.robot();
        bodies = shared != null
                ? shared
                : new RigidBodies(problem.world(), robot.friction(), noise.friction(), new Random(random.nextLong()));
        // It is built heavy enough for the furniture that it is meant to move.
        double heaviest = problem.world().movables().stream()
                .filter(piece -> !piece.isStuck())
                .mapToDouble(Obstacle::mass)
                .max()
                .orElse(0);
        double mass = Math.max(40, 1.5 * Math.min(robot.payload(), heaviest));
        base = bodies.add(
                robot.footprint().map(RigidBodies::parts).orElse(List.of(Geometry.createCircle(robot.radius()))),
                problem.start(),
                mass);
        base.setAtRestDetectionEnabled(false);
        wheels.setMass(MassType.INFINITE);
        wheels.setAtRestDetectionEnabled(false);
        wheels.getTransform().set(base.getTransform());
        bodies.engine.addBody(wheels);
        FrictionJoint<Body> tyres =
                new FrictionJoint<>(wheels, base, base.getTransform().getTranslation());
        tyres.setMaximumForce(TYRE_FRICTION * mass * RigidBodies.GRAVITY);
        tyres.setMaximumTorque(tyres.getMaximumForce() * robot.radius());
        bodies.engine.addJoint(tyres);
        commands.addAll(Collections.nCopies((int) Math.round(DELAY / TICK), Twist.ZERO));
        sense();
    }

    /** The seconds since the start. */
    public double now() {
        return ticks * TICK;
    }

    /** The latest measurement that has come in. It shows the furniture within 6 m, and never that a piece is stuck. */
    public Measurement measure() {
        return measurements.getFirst();
    }

    /** Takes a command and lets one tick pass. */
    public void drive(Twist twist, Optional<String> hold) {
        bodies.addAround(base.getWorldCenter());
        arrivals.keySet().stream()
                .filter(piece -> arrivals.getOrDefault(piece, 0.0) <= now())
                .forEach(bodies::place);
        arrivals.values().removeIf(time -> time <= now());
        take(twist, hold);
        tick(List.of(this), () -> {
            stepsAtAWall += bodies.touchesWall(base) ? 1 : 0;
            loadTouchedWall |=
                    hold.flatMap(bodies::piece).filter(bodies::touchesWall).isPresent();
        });
    }

    /** Takes the command of a tick. */
    void take(Twist twist, Optional<String> hold) {
        handle(hold);
        commands.add(twist);
    }

    /** Lets one tick pass for some bases that share their bodies, each of which has taken a command. */
    static void tick(List<PhysicalBase> bases, Runnable afterEachStep) {
        for (int step = 0; step < STEPS_IN_A_TICK; step++) {
            bases.forEach(PhysicalBase::turnWheels);
            bases.get(0).bodies.engine.step(1, STEP);
            afterEachStep.run();
        }
        for (PhysicalBase each : bases) {
            each.commands.removeFirst();
            each.ticks++;
            each.sense();
        }
    }

    private void turnWheels() {
        velocity = toward(commands.getFirst());
        wheels.getTransform().set(base.getTransform());
        wheels.setLinearVelocity(base.getWorldVector(new Vector2(velocity.forward(), velocity.left()))
                .multiply(speedScale));
        wheels.setAngularVelocity(turnScale * velocity.turn());
    }

    Body body() {
        return base;
    }

    private Twist toward(Twist command) {
        Robot robot = problem.robot();
        Vector2 wanted = new Vector2(
                robot.reverse() ? command.forward() : Math.max(0, command.forward()),
                robot.drive() == Drive.HOLONOMIC ? command.left() : 0);
        Vector2 next = shortened(wanted, robot.speed()).subtract(velocity.forward(), velocity.left());
        next = shortened(next, robot.acceleration() * STEP).add(velocity.forward(), velocity.left());
        double turn = velocity.turn() + within(command.turn() - velocity.turn(), robot.turnAcceleration() * STEP);
        turn = robot.turningRadius() > 0 ? within(turn, Math.abs(next.x) / robot.turningRadius()) : turn;
        return new Twist(next.x, next.y, within(turn, robot.turnRate()));
    }

    private static Vector2 shortened(Vector2 vector, double most) {
        return vector.getMagnitude() > most ? vector.setMagnitude(most) : vector;
    }

    private static double within(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }

    private void handle(Optional<String> hold) {
        Body piece = hold.flatMap(bodies::piece).orElse(null);
        if (hand != null && piece == null) {
            bodies.engine.removeJoint(hand);
            hand = null;
        } else if (hand == null && piece != null && problem.actions().contact() != Contact.PUSH) {
            Vector2 grip = grip(piece);
            if (grip != null) {
                hand = problem.actions().contact() == Contact.DRAG
                        ? new DistanceJoint<>(base, piece, base.getTransform().getTranslation(), nearestToOrigin(piece))
                        : new WeldJoint<>(base, piece, grip);
                hand.setCollisionAllowed(problem.actions().contact() == Contact.DRAG);
                bodies.engine.addJoint(hand);
            }
        }
    }

    /** The nearest point of a piece, if that is within reach. */
    private @Nullable Vector2 grip(Body piece) {
        Vector2 grip = null;
        double least = problem.robot().reach();
        for (BodyFixture ours : base.getFixtures()) {
            for (BodyFixture theirs : piece.getFixtures()) {
                Separation apart = new Separation();
                if (!new Gjk()
                        .distance(
                                ours.getShape(), base.getTransform(), theirs.getShape(), piece.getTransform(), apart)) {
                    return ours.getShape()
                            .getFarthestPoint(base.getWorldCenter().to(piece.getWorldCenter()), base.getTransform());
                }
                grip = apart.getDistance() <= least ? apart.getPoint2() : grip;
                least = Math.min(least, apart.getDistance());
            }
        }
        return grip;
    }

    /** The point of a piece that the base faces. Between two flat sides, the nearest point could be either end. */
    private Vector2 nearestToOrigin(Body piece) {
        Separation nearest = new Separation();
        nearest.setDistance(Double.POSITIVE_INFINITY);
        for (BodyFixture part : piece.getFixtures()) {
            Separation apart = new Separation();
            new Gjk()
                    .distance(
                            Geometry.createCircle(1e-3),
                            base.getTransform(),
                            part.getShape(),
                            piece.getTransform(),
                            apart);
            nearest = apart.getDistance() < nearest.getDistance() ? apart : nearest;
        }
        return nearest.getPoint2();
    }

    private void sense() {
        List<Obstacle> seen = bodies.movables().stream()
                .filter(piece -> piece.pose().distanceTo(pose()) < SIGHT)
                .map(piece ->
                        (piece.isStuck() ? piece.toBuilder().stuck(false).build() : piece).at(blurred(piece.pose())))
                .toList();
        measurements.add(Measurement.of(now(), blurred(pose()), seen));
        if (measurements.size() > 1 + Math.round(noise.delay() / TICK)) {
            measurements.removeFirst();
        }
    }

    private Pose blurred(Pose pose) {
        return Pose.of(
                pose.x() + noise.pose() * random.nextGaussian(),
                pose.y() + noise.pose() * random.nextGaussian(),
                Pose.wrap(pose.heading() + noise.pose() * random.nextGaussian()));
    }

    /** Has someone put a piece into the world at a time, or in place of the one with its id. */
    public void schedule(double time, Obstacle piece) {
        arrivals.put(piece, time);
    }

    /** Puts a piece into the world now, with its centre of mass off its centroid, and a friction on the floor. */
    void place(Obstacle piece, Point offCentre, double floorFriction) {
        bodies.place(piece, offCentre, floorFriction);
    }

    /** How the wheels are turning. */
    Twist velocity() {
        return velocity;
    }

    /** Where the base really is. */
    public Pose pose() {
        return RigidBodies.pose(base);
    }

    /** The furniture where it really is. */
    public List<Obstacle> movables() {
        return bodies.movables();
    }

    /** Whether the base has ever touched a wall. */
    public boolean touchedWall() {
        return stepsAtAWall > 0;
    }

    /** For how many seconds in all it has done so. */
    double secondsAtAWall() {
        return stepsAtAWall * STEP;
    }

    /** Whether an object has ever touched a wall while it was held or pushed. */
    public boolean loadTouchedWall() {
        return loadTouchedWall;
    }
}
