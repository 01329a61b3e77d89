package dev.namo.control.loop;

import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.internal.Check;
import java.util.ArrayList;
import java.util.List;

/** The caller's times for the poses of one step, in which a pose that is repeated stands for a wait. */
final class Timetable {
    private final Step step;

    /** When each pose of the step without its waits is reached, and left. */
    private final List<Double> arrivals = new ArrayList<>();

    private final List<Double> departures = new ArrayList<>();

    Timetable(Step given, List<Double> times) {
        List<Integer> kept = new ArrayList<>();
        for (int i = 0; i < times.size(); i++) {
            if (i > 0 && given.robot().get(i).equals(given.robot().get(i - 1))) {
                departures.set(kept.size() - 1, times.get(i));
            } else {
                kept.add(i);
                arrivals.add(times.get(i));
                departures.add(times.get(i));
            }
        }
        step = new Step(
                kept.stream().map(given.robot()::get).toList(),
                given.moved().stream()
                        .map(move -> new Step.Move(
                                move.id(), kept.stream().map(move.path()::get).toList()))
                        .toList());
    }

    /** Refuses times that do not go with some steps, and steps that move what a world lacks. */
    static void check(List<Step> steps, List<List<Double>> times, World world) {
        if (times.size() != steps.size()) {
            throw new IllegalArgumentException(
                    steps.size() + " steps need as many lists of times, not " + times.size());
        }
        double last = 0;
        for (int i = 0; i < steps.size(); i++) {
            steps.get(i).moved().forEach(move -> world.movable(move.id()));
            if (times.get(i).size() != steps.get(i).robot().size()) {
                throw new IllegalArgumentException("step " + i + " needs one time for each of its poses");
            }
            for (double time : times.get(i)) {
                if (Check.finite("a time", time) < last) {
                    throw new IllegalArgumentException(
                            "times must not fall, but step " + i + " has " + time + " after " + last);
                }
                last = time;
            }
        }
    }

    /** The step without its waits. */
    Step step() {
        return step;
    }

    /** When the robot sets off. */
    double start() {
        return departures.get(0);
    }

    /** When it gets to the last pose. */
    double end() {
        return arrivals.get(arrivals.size() - 1);
    }

    /** The time at the index of a pose, with a fraction of the way to the next. */
    double timeAt(double index) {
        int before = (int) index;
        if (before >= arrivals.size() - 1) {
            return end();
        }
        return index == before
                ? arrivals.get(before)
                : departures.get(before) + (index - before) * (arrivals.get(before + 1) - departures.get(before));
    }

    /** The farthest index that is reached by a time. */
    double indexAt(double time) {
        int before = 0;
        while (before + 1 < arrivals.size() && arrivals.get(before + 1) <= time) {
            before++;
        }
        if (before + 1 == arrivals.size() || time <= departures.get(before)) {
            return before;
        }
        return before + (time - departures.get(before)) / (arrivals.get(before + 1) - departures.get(before));
    }
}
