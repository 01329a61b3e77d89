package dev.namo.planners.explore.internal;

import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The robot's own map. What it has not seen is free, and an object is movable until an attempt fails. */
public final class InternalMap {
    private final TripSettings trip;
    private final List<Face> walls = new ArrayList<>();
    private final List<Face> bumps = new ArrayList<>();
    private final Map<String, SeenObject> objects = new LinkedHashMap<>();
    private final Set<String> stale = new LinkedHashSet<>();
    private final List<Face> newWalls = new ArrayList<>();
    private final Set<String> grown = new LinkedHashSet<>();
    private final Map<String, Integer> revisions = new HashMap<>();
    private Map<Face, Shape> strips = new HashMap<>();
    private FailedMotions failures;
    private @Nullable World world;
    private long discoveries;
    private long openings;

    public InternalMap(TripSettings trip) {
        this.trip = trip;
        this.failures = new FailedMotions(trip.actions(), trip.cell());
    }

    /** Counts the faces and the stuck objects found, of which any world has only so many. */
    public long discoveries() {
        return discoveries;
    }

    /** Counts the changes that may have made some way shorter. Between two of them, costs only rise. */
    long openings() {
        return openings;
    }

    /** Counts the changes to one object that the {@link #world} has taken in. */
    int revision(String id) {
        return revisions.getOrDefault(id, 0);
    }

    FailedMotions actions() {
        return failures;
    }

    SeenObject object(String id) {
        return Objects.requireNonNull(objects.get(id));
    }

    List<String> stuck() {
        return world().movables().stream()
                .filter(Obstacle::isStuck)
                .map(Obstacle::id)
                .toList();
    }

    public void see(Point eye, SeenEdge sighting) {
        if (sighting.from().distanceTo(sighting.to()) < 2 * Face.THICKNESS + trip.slack()) {
            return;
        }
        Face face = Face.seenFrom(eye, sighting.from(), sighting.to());
        String id = sighting.id();
        if (id != null) {
            boolean guessesRectangles = trip.caution() > 0;
            SeenObject object = objects.computeIfAbsent(
                    id, name -> new SeenObject(name, sighting.from(), trip.slack(), guessesRectangles));
            if (object.see(face)) {
                stale.add(id);
                grown.add(id);
                discoveries++;
            }
        } else if (!isBounds(face) && face.addTo(walls, trip.slack())) {
            newWalls.add(walls.get(walls.size() - 1));
            world = null;
            discoveries++;
        }
    }

    private boolean isBounds(Face face) {
        Point behind = face.at(face.length() / 2, (Face.THICKNESS + trip.slack()) / 2);
        return !trip.bounds().contains(behind.x(), behind.y());
    }

    public void carry(String id, Pose from, Pose to) {
        object(id).carry(from, to);
        stale.add(id);
        openings++;
    }

    public void markStuck(String id) {
        object(id).markStuck();
        stale.add(id);
        discoveries++;
    }

    public void markMissed(String id, Pose robot) {
        failures = failures.withMiss(id, object(id).pose(), robot);
        stale.add(id);
    }

    public void markJammed(String id, Pose robot, Pose wanted) {
        Pose stood = object(id).pose();
        failures = failures.withJam(id, stood, wanted.toWorld(robot.toLocal(stood)));
        stale.add(id);
    }

    /** Guesses at a small wall just ahead of a robot that something unseen has stopped. */
    public void markBumped(Pose robot, Pose wanted) {
        Pose ahead = robot.withHeading(robot.bearingTo(wanted));
        double front = trip.robot()
                .footprint()
                .map(shape -> shape.at(ahead.toLocal(robot)).bounds().maxX())
                .orElse(trip.robot().radius());
        double x = front + trip.stride() / 10;
        bumps.add(new Face(ahead.toWorld(Point.of(x, trip.stride())), ahead.toWorld(Point.of(x, -trip.stride()))));
        world = null;
    }

    /** Forgets what was only guessed, from failures or of shapes, and says whether there was any such thing. */
    boolean forgetGuesses() {
        boolean guessed = !failures.isEmpty() || !bumps.isEmpty();
        for (SeenObject object : objects.values()) {
            guessed |= object.forgetGuess();
        }
        if (!guessed) {
            return false;
        }
        failures = new FailedMotions(trip.actions(), trip.cell());
        bumps.clear();
        stale.addAll(objects.keySet());
        openings++;
        world = null;
        return true;
    }

    public Problem problem(Pose robot, Meter meter) {
        // Making the shapes takes most of the time, so it is done here, where the budget can end it.
        for (String id : stale) {
            meter.check();
            obstacle(id);
        }
        meter.check();
        return trip.problem(world(), failures, robot);
    }

    /**
     * The walls and objects that have grown since this was last asked, with some other objects. Nothing else can have
     * blocked a plan.
     */
    public World takeDiscoveries(Set<String> others) {
        World.Builder builder = World.builder().bounds(trip.bounds());
        newWalls.forEach(face -> builder.fixed(strip(face, strips)));
        grown.addAll(others);
        grown.forEach(id -> builder.movable(obstacle(id)));
        newWalls.clear();
        grown.clear();
        return builder.build();
    }

    private Shape strip(Face face, Map<Face, Shape> known) {
        Shape strip = Objects.requireNonNullElseGet(known.get(face), () -> face.strip(Face.THICKNESS));
        strips.put(face, strip);
        return strip;
    }

    /** The map as a world. While no wall is found its fixed layer stays, and with it what was prepared from that. */
    public World world() {
        World now = world == null ? withWalls() : world;
        for (String id : stale) {
            now = now.with(obstacle(id));
            revisions.merge(id, 1, Integer::sum);
            if (!object(id).hasOnlyGrown()) {
                openings++;
            }
        }
        stale.clear();
        world = now;
        return now;
    }

    private Obstacle obstacle(String id) {
        return object(id).obstacle(failures.isHopeless(id, object(id).pose()));
    }

    private World withWalls() {
        World.Builder builder = World.builder().bounds(trip.bounds());
        objects.keySet().forEach(id -> builder.movable(obstacle(id)));
        Map<Face, Shape> known = strips;
        strips = new HashMap<>();
        Stream.concat(walls.stream(), bumps.stream()).forEach(face -> builder.fixed(strip(face, known)));
        return builder.build();
    }

    /**
     * Only what is sure to stay where it is, with nothing guessed, so that a proof about it holds for the true world.
     */
    Problem certain(Pose robot, Meter meter) {
        World.Builder builder = World.builder().bounds(trip.bounds());
        Stream.concat(
                        walls.stream(),
                        objects.values().stream().filter(SeenObject::isStuck).flatMap(SeenObject::faces))
                .forEach(face -> {
                    meter.check();
                    builder.fixed(face.strip(Face.IN_LINE));
                });
        return trip.known().toBuilder()
                .world(builder.build())
                .robot(trip.bare())
                .from(robot)
                .build();
    }
}
