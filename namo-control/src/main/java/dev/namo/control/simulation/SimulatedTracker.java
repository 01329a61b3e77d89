package dev.namo.control.simulation;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.World;
import dev.namo.control.execution.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** A tracker that sees the whole floor, but late and with noise, and cannot tell which objects are stuck. */
final class SimulatedTracker {
    private final UnaryOperator<Pose> blur;
    /** What it has yet to show, by the time from which it held. */
    private final NavigableMap<Double, Snapshot> history = new TreeMap<>();

    private record Snapshot(Pose robot, World world, Set<String> gone) {}

    SimulatedTracker(UnaryOperator<Pose> blur) {
        this.blur = blur;
    }

    /** Notes how things stand from some time on. */
    void note(double time, Pose robot, World world, Set<String> gone) {
        history.put(time, new Snapshot(robot, world, Set.copyOf(gone)));
    }

    /** How things stood at a time, which is no earlier than the last that was asked for. */
    Measurement measure(double time) {
        Map.Entry<Double, Snapshot> entry = Objects.requireNonNull(history.floorEntry(time));
        history.headMap(entry.getKey()).clear();
        Snapshot shown = entry.getValue();
        List<Obstacle> seen = new ArrayList<>();
        for (Obstacle movable : shown.world().movables()) {
            Obstacle looks =
                    movable.isStuck() ? movable.toBuilder().stuck(false).build() : movable;
            seen.add(looks.at(blur.apply(movable.pose())));
        }
        return Measurement.of(time, blur.apply(shown.robot()), seen).withGone(shown.gone());
    }
}
