package dev.namo.control.execution;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.control.internal.Check;
import dev.namo.control.perception.LaserScan;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a tracker sees at one moment. A movable that it does not mention is taken to stand where it last did. */
public final class Measurement {
    private final double time;
    private final Pose robot;
    private final List<Obstacle> movables;
    private final Set<String> gone;
    private final Map<String, Point> velocities;
    private final Optional<LaserScan> scan;

    private Measurement(
            double time,
            Pose robot,
            List<Obstacle> movables,
            Set<String> gone,
            Map<String, Point> velocities,
            Optional<LaserScan> scan) {
        this.velocities = Collections.unmodifiableMap(new TreeMap<>(velocities));
        this.scan = scan;
        this.time = Check.finite("time", time);
        this.robot = Objects.requireNonNull(robot, "robot");
        this.movables = List.copyOf(movables);
        this.gone = Collections.unmodifiableSet(new TreeSet<>(gone));
    }

    /** The measurement of the robot and of the movables in view, in the world's frame. */
    public static Measurement of(double time, Pose robot, List<Obstacle> movables) {
        return new Measurement(time, robot, movables, Set.of(), Map.of(), Optional.empty());
    }

    /** This measurement with some movables {@link #gone}. */
    public Measurement withGone(Set<String> ids) {
        return new Measurement(time, robot, movables, ids, velocities, scan);
    }

    /**
     * This measurement with the velocity of one of its movables, in m/s along the world's axes. Without one, it is
     * estimated from the sightings, which takes about half a second.
     */
    public Measurement withVelocity(String id, double x, double y) {
        if (movables.stream().noneMatch(movable -> movable.id().equals(id))) {
            throw new IllegalArgumentException("a velocity is given for \"" + id + "\", which is not in view");
        }
        Map<String, Point> more = new TreeMap<>(velocities);
        more.put(id, Point.of(x, y));
        return new Measurement(time, robot, movables, gone, more, scan);
    }

    /** This measurement with a scan that was taken at the same time. Give each scan once. */
    public Measurement withScan(LaserScan value) {
        return new Measurement(time, robot, movables, gone, velocities, Optional.of(value));
    }

    /** When it was taken, by {@link RobotDriver#now}. */
    public double time() {
        return time;
    }

    /** Where the robot is. */
    public Pose robot() {
        return robot;
    }

    /** The movables in view. They are matched to known ones by id and by place. A person is a stuck movable. */
    public List<Obstacle> movables() {
        return movables;
    }

    /** The ids of movables that are seen to have gone from where they stood, and are in view nowhere else. */
    public Set<String> gone() {
        return gone;
    }

    /** The velocities that were given, by id, each as the metres gone along x and y in a second. */
    public Map<String, Point> velocities() {
        return velocities;
    }

    /** The laser's scan, if there is one. */
    public Optional<LaserScan> scan() {
        return scan;
    }

    private List<Object> values() {
        return List.of(time, robot, movables, gone, velocities, scan);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Measurement that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "at " + time + " s: the robot at " + robot + ", " + movables + (gone.isEmpty() ? "" : ", gone " + gone);
    }
}
