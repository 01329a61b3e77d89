package dev.namo.examples.physics;

import dev.namo.api.Bounds;
import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.control.execution.Measurement;
import dev.namo.control.loop.Controller;
import dev.namo.control.loop.Incident;
import dev.namo.control.loop.MotionCommand;
import dev.namo.control.loop.Phase;
import dev.namo.control.simulation.Noise;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Deliveries in a row by one {@link Controller} on a {@link PhysicalBase}, among people and furniture of which it is
 * told nothing. What the {@link Senses} give goes to it as it is. Furniture stays where it was pushed.
 */
public final class Shift {
    /** The tolerance of each goal, which is Nav2's usual one. */
    private static final double TOLERANCE = 0.25;

    private static final int PEOPLE = 4;
    private static final double MOST_SECONDS = 600;
    private static final int MOST_DRAWS = 30;

    /** A centre of mass is off by up to this share of the length and of the width. */
    private static final double OFF_CENTRE = 0.15;

    /** The friction on the floor of the half of the pieces that have castors. */
    private static final double CASTORS = 0.04;

    private static final Budget SEARCH = Budget.ofExpansions(600_000);

    private final Problem told;
    private final Random random;
    private final Site site;
    private final PhysicalBase base;
    private final Senses senses;
    private final Controller controller;
    private final Shape outline;
    private final List<Pedestrian> people = new ArrayList<>();

    /**
     * One delivery, judged by where the bodies really went.
     *
     * @param arrived whether the controller said so, and the base is within the tolerance
     * @param touchedPerson whether the base or what it pushed did
     * @param touchedWall whether the base did
     * @param pushed whether the controller moved something
     * @param calls the processor time that each call of the controller took
     */
    public record Trip(
            boolean arrived,
            double metres,
            double seconds,
            boolean touchedPerson,
            boolean touchedWall,
            boolean pushed,
            List<Duration> calls,
            List<Incident> incidents) {}

    /**
     * A shift on a map for a base with a bare bumper.
     *
     * @param settings sets up the controller, such as how much it may search in each call
     * @param carelessPeople how many of the four people walk as if there were no robot
     */
    public Shift(OccupancyMap map, Robot robot, Consumer<Controller.Builder> settings, int carelessPeople, long seed) {
        World walls = World.builder().map(map).build();
        random = new Random(new SplittableRandom(seed).nextLong());
        site = Site.of(walls, random);
        Point start = site.stations().get(0);
        told = Problem.in(walls)
                .robot(robot)
                .actions(ActionSpaces.stablePush())
                .prices(Prices.perMetre(1).withHold(4).withReverse(1).withStop(0.5))
                .tolerance(TOLERANCE)
                .from(start)
                .to(start);
        outline = robot.footprint().orElseGet(() -> Shape.circle(robot.radius()));
        base = new PhysicalBase(told, Noise.TYPICAL, seed);
        for (Obstacle piece : site.furniture()) {
            Bounds box = piece.shape().bounds();
            Point offCentre = Point.of(
                    box.width() * random.nextDouble(-OFF_CENTRE, OFF_CENTRE),
                    box.height() * random.nextDouble(-OFF_CENTRE, OFF_CENTRE));
            base.place(piece, offCentre, random.nextBoolean() ? CASTORS : RigidBodies.FLOOR_FRICTION);
        }
        for (int i = 1; i <= PEOPLE && i < site.stations().size(); i++) {
            boolean careless = i <= carelessPeople;
            people.add(new Pedestrian(
                    "person-" + i, site.stations().get(i), careless, walls, new Random(random.nextLong())));
        }
        senses = new Senses(walls, new Random(random.nextLong()));
        Controller.Builder builder =
                Controller.builder(told, Planners.auto()).budget(SEARCH).delay(PhysicalBase.DELAY);
        settings.accept(builder);
        controller = builder.build();
    }

    /**
     * Makes the next delivery, to some station to which there is a plan without the people. Nothing if none has one.
     */
    public Optional<Trip> deliver() {
        World truth = told.world().withMovables(base.movables());
        for (int draw = 0; draw < MOST_DRAWS; draw++) {
            Point station = site.stations().get(random.nextInt(site.stations().size()));
            Problem trip = told.toBuilder().world(truth).from(base.pose()).to(station);
            if (station.distanceTo(base.pose().position()) > 1
                    && Site.plan(trip, SEARCH).isPresent()) {
                return Optional.of(driveTo(station));
            }
        }
        return Optional.empty();
    }

    private Trip driveTo(Point station) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        double start = base.now();
        double atAWall = base.secondsAtAWall();
        int incidents = controller.incidents().size();
        double metres = 0;
        List<Duration> calls = new ArrayList<>();
        boolean touchedPerson = false;
        boolean pushed = false;
        controller.setGoal(Goal.at(station.x(), station.y()));
        MotionCommand command;
        do {
            Pose before = base.pose();
            Measurement sensed = senses.sense(base.now(), before, bodies());
            long called = threads.getCurrentThreadCpuTime();
            command = controller.update(base.now(), sensed);
            calls.add(Duration.ofNanos(threads.getCurrentThreadCpuTime() - called));
            base.drive(command.twist(), Optional.empty());
            touchedPerson |= movePeople(command.hold().isPresent());
            pushed |= command.phase() == Phase.MOVING;
            metres += before.distanceTo(base.pose());
        } while (!command.isFinal() && base.now() - start < MOST_SECONDS);
        List<Incident> all = controller.incidents();
        return new Trip(
                command.phase() == Phase.ARRIVED && base.pose().position().distanceTo(station) <= TOLERANCE,
                metres,
                base.now() - start,
                touchedPerson,
                base.secondsAtAWall() > atAWall,
                pushed,
                calls,
                all.subList(incidents, all.size()));
    }

    private List<Obstacle> bodies() {
        return Stream.concat(base.movables().stream(), people.stream().map(Pedestrian::body))
                .toList();
    }

    /** Lets the people take a step, and says whether the robot or its load touches one. */
    private boolean movePeople(boolean pushing) {
        Pose pose = base.pose();
        Shape robot = outline.at(pose);
        List<Shape> now = new ArrayList<>(List.of(robot));
        base.movables().stream()
                .filter(piece -> pushing && piece.pose().distanceTo(pose) < 2)
                .map(Obstacle::footprint)
                .filter(piece -> piece.toJts().isWithinDistance(robot.toJts(), 0.02))
                .forEach(now::add);
        List<Shape> soon = new ArrayList<>(now);
        for (double seconds : new double[] {0.5, 1}) {
            Pose motion = base.velocity().after(pose, seconds).toWorld(pose.inverse());
            now.forEach(shape -> soon.add(shape.at(motion)));
        }
        for (Pedestrian person : people) {
            String id = person.body().id();
            person.step(
                    base.now(),
                    now,
                    soon,
                    bodies().stream().filter(body -> !body.id().equals(id)).toList());
        }
        return people.stream().anyMatch(person -> now.stream().anyMatch(shape -> person.gapTo(shape) <= 0));
    }
}
