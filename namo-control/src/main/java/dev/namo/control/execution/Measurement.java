package dev.namo.control.execution;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.control.internal.Check;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a tracker sees at one moment. A movable that it does not mention is taken to stand where it last did. */
public final class Measurement {
    private final double time;
    private final Pose robot;
    private final List<Obstacle> movables;
    private final Set<String> gone;

    private Measurement(double time, Pose robot, List<Obstacle> movables, Set<String> gone) {
        this.time = Check.finite("time", time);
        this.robot = Objects.requireNonNull(robot, "robot");
        this.movables = List.copyOf(movables);
        this.gone = Collections.unmodifiableSet(new TreeSet<>(gone));
    }

    /** The measurement of the robot and of the movables in view, in the world's frame. */
    public static Measurement of(double time, Pose robot, List<Obstacle> movables) {
        return new Measurement(time, robot, movables, Set.of());
    }

    /** This measurement with some movables {@link #gone}. */
    public Measurement withGone(Set<String> ids) {
        return new Measurement(time, robot, movables, ids);
    }

    /** When it was taken, by {@link RobotDriver#now}. */
    public double time() {
        return time;
    }

    /** Where the robot is. */
    public Pose robot() {
        return robot;
    }

    /** The movables in view. Of one that is already known by its id, only the pose is read. */
    public List<Obstacle> movables() {
        return movables;
    }

    /** The ids of movables that are seen to have gone from where they stood, and are in view nowhere else. */
    public Set<String> gone() {
        return gone;
    }

    private List<Object> values() {
        return List.of(time, robot, movables, gone);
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
