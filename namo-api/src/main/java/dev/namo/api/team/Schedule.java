package dev.namo.api.team;

import dev.namo.api.Pose;
import dev.namo.api.Step;
import java.util.Collections;
import java.util.List;

/**
 * What one robot of a team does, and when. It stands still between its steps and after the last, and waits within a
 * step by having one pose at two times.
 *
 * @param entries the steps, each starting no sooner than the one before ends
 */
public record Schedule(List<Entry> entries) {
    /** That of a robot that never moves. */
    public static final Schedule EMPTY = new Schedule(List.of());

    /** Times that were added up in two ways may differ by this many seconds. */
    private static final double ROUNDING = 1e-6;

    /**
     * A step with its times.
     *
     * @param times seconds from the plan's start, one for each pose, between which the robot moves evenly
     */
    public record Entry(Step step, List<Double> times) {
        /** Refuses times that are too few or many, not finite, negative, or out of order. */
        public Entry {
            times = List.copyOf(times);
            if (times.size() != step.robot().size()) {
                throw new IllegalArgumentException("a step needs one time for each of its "
                        + step.robot().size() + " poses, but has " + times.size());
            }
            double before = 0;
            for (double time : times) {
                if (!Double.isFinite(time) || time < before) {
                    throw new IllegalArgumentException(
                            "times must be finite and never fall, but " + time + " follows " + before);
                }
                before = time;
            }
        }

        /** When the step starts. */
        public double start() {
            return times.get(0);
        }

        /** When it ends. */
        public double end() {
            return times.get(times.size() - 1);
        }

        /** Where the robot is at a time. Before the step that is its first pose, and after it its last. */
        public Pose robotAt(double seconds) {
            int to = next(seconds);
            return step.robot().get(Math.max(0, to - 1)).toward(step.robot().get(to), fraction(to, seconds));
        }

        /** Where one of the step's objects is at a time. */
        Pose objectAt(Step.Move move, double seconds) {
            if (seconds >= end()) {
                return move.end();
            }
            int to = next(seconds);
            int from = Math.max(0, to - 1);
            Pose before = step.robot().get(from).toLocal(move.path().get(from));
            Pose after = step.robot().get(to).toLocal(move.path().get(to));
            return robotAt(seconds).toWorld(before.toward(after, fraction(to, seconds)));
        }

        private int next(double seconds) {
            int found = Collections.binarySearch(times, seconds);
            return Math.min(times.size() - 1, found >= 0 ? found : -found - 1);
        }

        private double fraction(int to, double seconds) {
            return to == 0 || seconds >= times.get(to)
                    ? 1
                    : (seconds - times.get(to - 1)) / (times.get(to) - times.get(to - 1));
        }
    }

    /** Refuses steps that overlap in time. */
    public Schedule {
        entries = List.copyOf(entries);
        for (int i = 1; i < entries.size(); i++) {
            if (entries.get(i).start() < entries.get(i - 1).end() - ROUNDING) {
                throw new IllegalArgumentException(
                        "step " + i + " starts at " + entries.get(i).start() + " s, before the one before it ends at "
                                + entries.get(i - 1).end() + " s");
            }
        }
    }

    /** The steps without their times. */
    public List<Step> steps() {
        return entries.stream().map(Entry::step).toList();
    }

    /** When the last step ends, or 0. */
    public double end() {
        return entries.isEmpty() ? 0 : entries.get(entries.size() - 1).end();
    }
}
