package dev.namo.control.simulation;

import dev.namo.api.Budget;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.api.internal.Tolerances;
import dev.namo.control.Side;
import dev.namo.control.Vector3;
import dev.namo.control.balance.HandImpedance;
import dev.namo.control.execution.Hands;
import dev.namo.control.execution.Measurement;
import dev.namo.control.execution.RobotDriver;
import dev.namo.control.internal.Check;
import dev.namo.control.internal.Cubic;
import dev.namo.control.internal.Handholds;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.Touch;
import dev.namo.geometry.collision.Track;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/**
 * A robot in a world that it knows only through a noisy, late tracker. It drifts as it walks, and moves objects through
 * a {@link HandImpedance} against a {@link SimulatedLoad}. Nothing that it reports says which objects are stuck. It
 * stops short of whatever it or its load would hit, and keeps a list of those. Its hands find
 * the top of every object at about 0.85 m. A driver that leaves them unused latches on to any object
 * within reach instead. Its balance is not simulated.
 *
 * <p>The same problem, noise, seed and commands give the same run. One thread uses it.
 */
public final class SimulatedRobot implements RobotDriver {
    private static final double MEASURING_SECONDS = 1.0 / 30;
    private static final double SPEED = 0.2;
    private static final double SPEEDING_UP_SECONDS = 0.9;
    /** A turn of one radian takes as long, and drifts as much, as this many metres. */
    private static final double METRES_PER_RADIAN = 0.1;

    private static final double TOUCH = Tolerances.OVERLAP;

    private final Problem problem;
    private final Noise noise;
    private final long seed;
    private final Random random;
    private final SimulatedHands hands;
    private final List<String> collisions = new ArrayList<>();
    private final SimulatedTracker tracker;
    private final Set<String> gone = new HashSet<>();
    private final NavigableMap<Double, List<Runnable>> events = new TreeMap<>();

    private Pose robot;
    private World world;
    private double time;

    /** The robot at the start of a problem, whose world is the true one. */
    public SimulatedRobot(Problem truth, Noise noise, long seed) {
        // Goals and targets may name objects that are later taken away.
        this.problem = truth.toBuilder()
                .robot(truth.robot().withClearance(0))
                .mapShowsMovables(false)
                .clearTargets()
                .to(truth.start());
        this.noise = noise;
        this.seed = seed;
        random = Seeds.random(seed);
        hands = new SimulatedHands(Handholds.HEIGHT + noise.pose() * (2 * random.nextDouble() - 1));
        robot = truth.start();
        world = truth.world();
        tracker = new SimulatedTracker(pose -> disturbed(pose, noise.pose()));
        tracker.note(Double.NEGATIVE_INFINITY, robot, world, gone);
    }

    /** Where the robot really is. */
    public Pose pose() {
        return robot;
    }

    /** Where the objects really are. */
    public World world() {
        return world;
    }

    /** Each time that the robot or its load ran into something, in words. */
    public List<String> collisions() {
        return List.copyOf(collisions);
    }

    /** Puts a movable into the world, or elsewhere in it, as a passer-by might. */
    public void place(Obstacle movable) {
        world = world.with(movable);
        gone.remove(movable.id());
        tracker.note(time, robot, world, gone);
    }

    /** Takes one of the movables out of the world. */
    public void remove(String id) {
        world = world.without(id);
        gone.add(id);
        tracker.note(time, robot, world, gone);
    }

    /**
     * Has something happen in the middle of a run, such as a call of {@link #place}: just before the first measurement
     * that is made once {@link #now} has reached a time. The clock starts at 0.
     */
    public void schedule(double seconds, Runnable event) {
        Objects.requireNonNull(event, "event");
        events.computeIfAbsent(Check.notNegative("seconds", seconds), due -> new ArrayList<>())
                .add(event);
    }

    @Override
    public double now() {
        return time;
    }

    @Override
    public Measurement measure() {
        while (!events.isEmpty() && events.firstKey() <= time) {
            events.pollFirstEntry().getValue().forEach(Runnable::run);
        }
        time += MEASURING_SECONDS;
        return tracker.measure(time - noise.delay());
    }

    @Override
    public boolean follow(Plan plan) {
        for (Step step : plan.steps()) {
            if (!hands.areReadyFor(step)) {
                throw new IllegalStateException("the hands must hold just what a step moves, but do not for: " + step);
            }
            if (step.moved().stream().map(Step.Move::id).anyMatch(gone::contains)) {
                return false;
            }
            for (int i = 1; i < step.robot().size(); i++) {
                boolean done = move(step, i);
                tracker.note(time, robot, world, gone);
                if (!done) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Makes the move of a step that ends at its pose {@code i}, or as much of it as the load allows. */
    private boolean move(Step step, int i) {
        Pose from = step.robot().get(i - 1);
        Pose to = step.robot().get(i);
        double length = from.distanceTo(to) + METRES_PER_RADIAN * Math.abs(from.turnTo(to));
        time += step.isWalk() ? length / SPEED : 0;
        double share = 1;
        for (Step.Move move : step.moved()) {
            Obstacle object = world.movable(move.id());
            share = Math.min(
                    share,
                    haul(object, object.work(move.path().get(i - 1), move.path().get(i)) / object.mass()));
        }
        Pose end = robot.toward(disturbed(robot.toWorld(from.toLocal(to)), noise.pose() * Math.sqrt(length)), share);
        Map<String, Track> tracks = new LinkedHashMap<>();
        for (Step.Move move : step.moved()) {
            Pose held = robot.toLocal(world.movable(move.id()).pose());
            Pose slip = from.toLocal(move.path().get(i - 1))
                    .toLocal(to.toLocal(move.path().get(i)));
            tracks.put(move.id(), new Track(robot, end, held, held.toward(held.toWorld(slip), share)));
        }
        if (share == 0 || collides(end, tracks)) {
            return false;
        }
        robot = end;
        tracks.forEach((id, track) -> world = world.move(id, track.at(1)));
        return share == 1;
    }

    /** The share of a distance that an object goes before the hands stop at their force limit. */
    private double haul(Obstacle object, double distance) {
        SimulatedLoad load = new SimulatedLoad(object, noise, seed + object.id().hashCode());
        HandImpedance impedance = HandImpedance.horizontal(SimulatedLoad.PERIOD);
        double command = 0;
        double offset = 0;
        for (int tick = 0; load.position() < distance; tick++) {
            if (impedance.isStopped()) {
                return Math.max(0, load.position() / distance);
            }
            double speed = SPEED * Cubic.ease(tick * SimulatedLoad.PERIOD / SPEEDING_UP_SECONDS);
            command += impedance.pace() * speed * SimulatedLoad.PERIOD;
            offset = impedance.update(-load.step(command + offset));
            time += SimulatedLoad.PERIOD;
        }
        return 1;
    }

    private boolean collides(Pose end, Map<String, Track> tracks) {
        Collider collider = new Collider(
                problem.toBuilder().world(world).build(),
                TOUCH,
                Budget.unlimited().start());
        Layout layout = collider.layout();
        tracks.keySet().forEach(id -> layout.lift(layout.indexOf(id)));
        Map<String, Integer> hits = new LinkedHashMap<>(Map.of("the robot", collider.robotHit(robot, end, null)));
        tracks.forEach((id, track) -> hits.put("\"" + id + "\"", collider.objectHit(layout.indexOf(id), track, null)));
        hits.values().removeIf(owner -> owner == Collider.NOTHING);
        hits.forEach((who, owner) -> collisions.add(who + " hit " + collider.name(owner) + " near " + robot));
        return !hits.isEmpty();
    }

    @Override
    public Optional<Hands> hands() {
        return Optional.of(this::moveHand);
    }

    private Vector3 moveHand(Side hand, Vector3 place) {
        time += MEASURING_SECONDS + noise.delay();
        Vector3 error = new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        return hands.move(hand, place, robot, world).plus(error.times(noise.force()));
    }

    @Override
    public boolean grasp(String id) {
        Body body = Body.of(problem.robot(), 0);
        boolean inReach = world.find(id)
                .filter(object -> Touch.between(body, robot, Body.of(object.shape(), 0), object.pose())
                                .gap()
                        <= problem.robot().reach())
                .isPresent();
        return hands.grasp(id, inReach);
    }

    @Override
    public void release() {
        hands.release();
    }

    private Pose disturbed(Pose pose, double spread) {
        return pose.toWorld(Pose.of(
                spread * random.nextGaussian(), spread * random.nextGaussian(), spread * random.nextGaussian()));
    }
}
