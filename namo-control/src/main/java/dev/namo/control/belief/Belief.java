package dev.namo.control.belief;

import dev.namo.api.FixedLayer;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.World;
import dev.namo.control.internal.Outline;
import dev.namo.control.perception.LaserScan;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What stands and what walks round a robot, revised by each frame of a detector and each scan of a laser. An object
 * that a frame does not mention stays where it was, unless it was walking.
 */
public final class Belief {
    /** An object has changed when its outline has moved by this many metres. Less checks the way more often. */
    private static final double MOVED = 0.015;

    /** Someone who was walking, and has not been seen for these seconds, has walked on. */
    private static final double WALKED_ON = 2;

    /** The robot may be what moves an object that is within these metres of it or its load. */
    private static final double WITHIN_REACH = 0.3;

    /** A hit of the laser belongs to a wall or an object within these metres, or twice as many if that moves. */
    private static final double EXPLAINED = 0.12;

    /** An object that stops the robot where it was believed not to be is grown by these metres. */
    private static final double GROWTH = 0.03;

    private final Problem problem;
    private final double noise;
    private final Outline base;
    private final List<Outline> doors;
    private final Map<String, TrackedObject> objects = new LinkedHashMap<>();
    private final LaserMarks marks = new LaserMarks();
    private final SeenThrough seenThrough = new SeenThrough();
    private World map;
    private @Nullable WallFinder walls;
    private @Nullable TrackedObject carried;
    private double firstFrame = Double.NaN;
    private double time;

    /** The objects that stood when a change was last taken. */
    private Map<String, Obstacle> checked = new HashMap<>();

    private boolean wallsChanged;

    /** The belief that a problem tells the truth, for a sensor with a deviation in metres and radians. */
    public Belief(Problem problem, double noise) {
        this.problem = problem;
        this.noise = noise;
        base = Outline.of(problem.robot());
        doors = problem.doors().stream().map(door -> Outline.of(door.shape())).toList();
        map = problem.world();
        for (Obstacle object : map.movables()) {
            objects.put(object.id(), new TrackedObject(object, Double.NEGATIVE_INFINITY, noise, true));
            checked.put(object.id(), object);
        }
    }

    /** How far an object is from a pose, with the turn counted as the distance that it moves the object's parts. */
    public static double distance(Obstacle object, Pose pose) {
        return object.pose().distanceTo(pose)
                + object.shape().radiusOfGyration() * Math.abs(object.pose().turnTo(pose));
    }

    /** The same between two states of an object, with the change of its shape added. */
    public static double difference(Obstacle then, Obstacle now) {
        return distance(then, now.pose()) + Outline.difference(then.shape(), now.shape());
    }

    /** Whether an id in the believed world is that of something that only the laser has seen. */
    public static boolean isMark(String id) {
        return id.startsWith(LaserMarks.PREFIX);
    }

    /** Takes a frame of the detector, in which the robot had a pose. */
    public void observe(
            double stamp, Pose robot, List<Obstacle> seen, Map<String, Point> velocities, Set<String> gone) {
        time = stamp;
        if (Double.isNaN(firstFrame)) {
            firstFrame = stamp;
        }
        Association association = new Association(objects.values(), seen, stamp);
        Map<TrackedObject, Obstacle> sightings = new LinkedHashMap<>(association.matches());
        objects.values().removeIf(object -> gone.contains(object.label()) && !sightings.containsKey(object));
        for (Obstacle newcomer : association.newcomers()) {
            TrackedObject object = new TrackedObject(withFreeId(newcomer), stamp, noise, false);
            objects.put(object.id(), object);
            sightings.put(object, newcomer);
        }
        sightings.forEach((object, sighting) ->
                object.see(stamp, sighting, velocities.get(sighting.id()), isWithinReach(object, robot)));
        dropWalkersOutOfSight();
    }

    /** An object that the problem has named is never dropped. It is taken to stand where it was last seen. */
    private void dropWalkersOutOfSight() {
        for (TrackedObject object : List.copyOf(objects.values())) {
            if (object.isWalking() && time - object.lastSeen() > WALKED_ON) {
                object.halt();
                if (!object.isGiven() && object.isSelfPropelled()) {
                    objects.remove(object.id());
                }
            }
        }
    }

    private Obstacle withFreeId(Obstacle seen) {
        String id = seen.id();
        while (objects.containsKey(id) || isWall(id) || marks.since(id).isPresent()) {
            id += "'";
        }
        return id.equals(seen.id())
                ? seen
                : Obstacle.builder(id, seen.shape()).pose(seen.pose()).build();
    }

    private boolean isWall(String id) {
        return map.fixed().obstacles().stream().anyMatch(wall -> wall.id().equals(id));
    }

    private boolean isWithinReach(TrackedObject object, Pose robot) {
        double reach = base.extent() + WITHIN_REACH + (carried == null ? 0 : 2 * carried.radius());
        return object.equals(carried)
                || object.outline().isWithin(object.filter().pose(), robot.position(), reach);
    }

    /** Takes a scan that belongs to the latest frame. What it sees through is gone, and what else it hits is there. */
    public void observe(Pose robot, LaserScan scan) {
        objects.values()
                .removeIf(object -> !object.equals(carried)
                        && !isNeeded(object.id())
                        && seenThrough.isGone(object, time, robot, scan));
        marks.update(time, robot, scan, place -> isExplained(place, robot));
    }

    /** Whether a hit of the laser is on the robot itself, a wall, a known object or a door. */
    private boolean isExplained(Point place, Pose robot) {
        return base.isWithin(robot, place, 0)
                || walls().isNear(place, EXPLAINED)
                || objectAt(place).isPresent()
                || doors.stream().anyMatch(door -> door.gap(place) < EXPLAINED);
    }

    private Optional<TrackedObject> objectAt(Point place) {
        for (TrackedObject object : objects.values()) {
            double metres = object.isWalking() || object.equals(carried) ? 2 * EXPLAINED : EXPLAINED;
            if (object.outline().isWithin(object.filter().pose(), place, metres)) {
                return Optional.of(object);
            }
        }
        return Optional.empty();
    }

    private WallFinder walls() {
        if (walls == null) {
            walls = new WallFinder(map.fixed());
        }
        return walls;
    }

    /** Whether a hit of the laser is one on an object, and not on a wall beside it. */
    public boolean isPartOf(TrackedObject object, Point place) {
        double gap = object.outline().gap(object.filter().pose(), place);
        return gap < EXPLAINED && gap < walls().distance(place, EXPLAINED);
    }

    /** Learns that something at a place has stopped the robot, though the way was believed to be free. */
    public void obstructedAt(Point place) {
        TrackedObject object = objectAt(place).orElse(null);
        if (object == null || !isPartOf(object, place)) {
            marks.insist(place, time);
        } else if (!object.isSelfPropelled()) {
            object.grow(GROWTH, EXPLAINED);
        }
    }

    /** Forgets by how much objects have been grown for stopping the robot. */
    public void forgetGrowth() {
        objects.values().forEach(TrackedObject::forgetGrowth);
    }

    /** Whether the problem has a target for an object, or a goal near it. */
    public boolean isNeeded(String id) {
        return problem.targets().containsKey(id)
                || problem.targetRegions().containsKey(id)
                || problem.goalRegions().stream()
                        .anyMatch(region -> region.object().equals(Optional.of(id)));
    }

    /** Has the objects that are seen next judged by the coming frames alone, as after a time without any. */
    public void measureAfresh() {
        for (TrackedObject object : objects.values()) {
            object.filter().forget();
            if (!object.isWalking()) {
                object.halt();
            }
        }
    }

    /** From now on the robot moves an object, or none. */
    public void carry(@Nullable String id) {
        carried = id == null ? null : objects.get(id);
    }

    /** Takes the walls of another world. */
    public void replaceWalls(World world) {
        map = world;
        walls = null;
        wallsChanged = true;
    }

    public FixedLayer fixed() {
        return map.fixed();
    }

    public Collection<TrackedObject> objects() {
        return Collections.unmodifiableCollection(objects.values());
    }

    public Optional<TrackedObject> find(String id) {
        return Optional.ofNullable(objects.get(id));
    }

    /** The time of the latest frame. */
    public double time() {
        return time;
    }

    /** The world with every object, and the laser's marks as stuck ones. */
    public World world() {
        return worldOf(objects.values().stream());
    }

    /** The same without those who are walking, for whom the robot waits instead of planning round them. */
    public World standing() {
        return worldOf(objects.values().stream().filter(object -> !object.isWalking() || isNeeded(object.id())));
    }

    private World worldOf(Stream<TrackedObject> some) {
        Stream<Obstacle> marked = marks.obstacles().stream().filter(mark -> !objects.containsKey(mark.id()));
        return map.withMovables(
                Stream.concat(some.map(TrackedObject::obstacle), marked).toList());
    }

    /** For how many seconds something that may leave by itself has stood where it does. For all else it is infinite. */
    public double stoodFor(String id) {
        return time
                - find(id).filter(TrackedObject::mayLeave)
                        .map(TrackedObject::standingSince)
                        .or(() -> marks.since(id))
                        .orElse(Double.NEGATIVE_INFINITY);
    }

    /** The seconds since something was last seen, or else since the first frame. */
    public double unseenFor(String id) {
        double seen = find(id).map(TrackedObject::lastSeen)
                .or(() -> marks.lastSeen(id))
                .orElse(time);
        return Double.isNaN(firstFrame) ? 0 : time - Math.max(firstFrame, seen);
    }

    /** Whether anything but the load has come, gone, changed, or begun or ceased to walk since this was last true. */
    public boolean takeChange() {
        Map<String, Obstacle> standing = new HashMap<>();
        for (TrackedObject object : objects.values()) {
            if (!object.isWalking()) {
                standing.put(object.id(), object.obstacle());
            }
        }
        boolean hasChanged = marks.takeChange()
                || wallsChanged
                || standing.size() != checked.size()
                || standing.values().stream().anyMatch(this::differsFromChecked);
        wallsChanged = false;
        if (hasChanged) {
            checked = standing;
        }
        return hasChanged;
    }

    private boolean differsFromChecked(Obstacle now) {
        Obstacle then = checked.get(now.id());
        if (then == null || then.isStuck() != now.isStuck() || then.mass() != now.mass()) {
            return true;
        }
        boolean isCarried = carried != null && carried.id().equals(now.id());
        return !isCarried && difference(then, now) > MOVED;
    }
}
