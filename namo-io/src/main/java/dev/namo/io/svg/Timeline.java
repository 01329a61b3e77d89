package dev.namo.io.svg;

import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** When each pose of a plan is shown in the loop, and the SMIL that plays a value along it. */
final class Timeline {
    private static final double PIXELS_PER_SECOND = 150;
    private static final double PIXELS_PER_RADIAN = 25;
    /** Moving furniture is what one watches for, so it is played this many times more slowly. */
    private static final double CARRYING = 2.5;

    private static final double SHORTEST_SECONDS = 3;
    private static final double LONGEST_SECONDS = 60;
    private static final double SECONDS_BEFORE = 0.8;
    private static final double SECONDS_AFTER = 2;

    /** A value at a fraction of the loop. Two at one time make a jump. */
    record Keyframe(double time, String value) {}

    private final List<double[]> efforts = new ArrayList<>();
    /** The effort by the time that the robot has covered each distance. */
    private final NavigableMap<Double, Double> byDistance = new TreeMap<>(Map.of(0.0, 0.0));

    private final double effort;
    private final double playing;

    Timeline(Plan plan, View view) {
        this(plan.steps(), view);
    }

    Timeline(List<Step> steps, View view) {
        double sum = 0;
        double covered = 0;
        for (Step step : steps) {
            double[] reached = new double[step.robot().size()];
            for (int i = 0; i < reached.length; i++) {
                sum += i == 0 ? 0 : effort(step, i, view);
                reached[i] = sum;
                covered += i == 0
                        ? 0
                        : step.robot().get(i - 1).distanceTo(step.robot().get(i));
                byDistance.put(covered, sum);
            }
            efforts.add(reached);
        }
        effort = sum;
        playing = Math.max(SHORTEST_SECONDS, Math.min(LONGEST_SECONDS, sum / PIXELS_PER_SECOND));
    }

    /** That of a timed plan, whose effort is its seconds. */
    Timeline(double seconds) {
        effort = seconds;
        playing = Math.max(SHORTEST_SECONDS, Math.min(LONGEST_SECONDS, seconds));
    }

    private static double effort(Step step, int to, View view) {
        double pixels = pixels(step.robot(), to, view);
        for (Step.Move move : step.moved()) {
            pixels = Math.max(pixels, pixels(move.path(), to, view));
        }
        return step.isWalk() ? pixels : CARRYING * pixels;
    }

    private static double pixels(List<Pose> path, int to, View view) {
        Pose from = path.get(to - 1);
        return from.distanceTo(path.get(to)) * view.scale() + PIXELS_PER_RADIAN * Math.abs(from.turnTo(path.get(to)));
    }

    /** The fraction of the loop at which a step reaches one of its poses. */
    double time(int step, int pose) {
        return timeAt(efforts.get(step)[pose]);
    }

    /** The fraction of the loop at which the robot has covered some metres, or all that it ever does. */
    double timeAfter(double metres) {
        Map.Entry<Double, Double> before = Objects.requireNonNull(byDistance.floorEntry(metres));
        Map.Entry<Double, Double> after = byDistance.higherEntry(metres);
        if (after == null) {
            return timeAt(effort);
        }
        double part = (metres - before.getKey()) / (after.getKey() - before.getKey());
        return timeAt(before.getValue() + part * (after.getValue() - before.getValue()));
    }

    /** The fraction of the loop at which some of the effort is spent. */
    double timeAt(double spent) {
        return (SECONDS_BEFORE + (effort > 0 ? playing * spent / effort : 0)) / seconds();
    }

    private double seconds() {
        return SECONDS_BEFORE + playing + SECONDS_AFTER;
    }

    /** Opens a group whose {@code translate} or {@code rotate} follows the keys. */
    void openGroup(Markup svg, String type, List<Keyframe> keys) {
        svg.open("g", "transform", type + "(" + keys.get(0).value() + ")");
        animate(svg, keys, "animateTransform", "attributeName", "transform", "type", type);
    }

    /** Adds an element that plays the keys, holding the first and the last, unless they never change. */
    void animate(Markup svg, List<Keyframe> keys, String element, String... target) {
        List<Keyframe> all = new ArrayList<>(keys);
        all.add(0, new Keyframe(0, keys.get(0).value()));
        all.add(new Keyframe(1, keys.get(keys.size() - 1).value()));
        List<String> times = new ArrayList<>();
        List<String> values = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Keyframe key = all.get(i);
            boolean idle = i > 0
                    && i < all.size() - 1
                    && key.value().equals(values.get(values.size() - 1))
                    && (key.value().equals(all.get(i + 1).value()) || key.equals(all.get(i - 1)));
            if (!idle) {
                times.add(Markup.number(key.time(), 6));
                values.add(key.value());
            }
        }
        if (values.size() > 2) {
            List<String> attributes = new ArrayList<>(List.of(target));
            attributes.addAll(List.of("dur", Markup.number(seconds()) + "s", "repeatCount", "indefinite"));
            attributes.addAll(List.of("keyTimes", String.join(";", times), "values", String.join(";", values)));
            svg.leaf(element, attributes.toArray());
        }
    }
}
