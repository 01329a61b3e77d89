package dev.namo.control.trajectory.internal;

import dev.namo.api.Drive;
import dev.namo.api.Robot;
import dev.namo.control.internal.Tasks;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Rounds the joints of a path at which the robot would have to slow down: corners, turns on the spot, and jumps of
 * curvature. Around each it tries windows of several widths, and keeps the valid {@link Quintic} that saves most time.
 */
final class Rounding {
    /** How far a window reaches beyond its joints, in distances to get up to speed and stop again. More cost time. */
    private static final double[] WIDTHS = {1.2, 0.7, 0.4, 0.2, 0.1, 0.04};

    /** That distance is taken to be at most this many metres, so that the path stays the plan's. */
    private static final double WIDEST = 1;

    /** How far an arc that hits something is moved aside, and over how many metres to each side. */
    private static final double[] BULGES = {0, 0.001, -0.001, 0.003, -0.003, 0.008, -0.008, 0.02, -0.02};

    private static final double[] DETOURS = {0.3, 0.15, 0.07, 0.03, 0};
    private static final double[] FLATTENINGS = {0.25, 0.5, 1};
    private static final double LEAST_SAVING = 0.02;

    private final Robot robot;
    private final StepCheck check;
    private final boolean faster;

    private record Blend(double from, double to, Curve curve, double saving) {}

    /** A rounding that only mends arcs, unless it is to make the path {@code faster} too. */
    Rounding(Robot robot, StepCheck check, boolean faster) {
        this.robot = robot;
        this.check = check;
        this.faster = faster;
    }

    Task<List<Curve>> of(List<Curve> path) {
        return runsFrom(path, 0, new ArrayList<>());
    }

    /** A run starts and ends in one gear, and has nothing between but that gear and turns on the spot. */
    private Task<List<Curve>> runsFrom(List<Curve> path, int first, List<Curve> rounded) {
        if (first == path.size()) {
            return Task.done(rounded);
        }
        int gear = path.get(first).gear();
        int end = endOfRun(path, first);
        List<Curve> run = path.subList(first, end);
        Task<List<Curve>> mended = gear == 0 || robot.drive() == Drive.HOLONOMIC ? Task.done(run) : mendedFrom(run, 0);
        return () -> mended.then(whole -> gear != 0 && faster ? new Blending(whole).from(0) : Task.done(whole))
                .then(smooth -> {
                    rounded.addAll(smooth);
                    return runsFrom(path, end, rounded);
                });
    }

    /** The index after the last curve of the run that starts at an index. A turn on the spot there is a run alone. */
    private static int endOfRun(List<Curve> path, int first) {
        int gear = path.get(first).gear();
        int end = first + 1;
        if (gear == 0) {
            return end;
        }
        for (int i = end; i < path.size(); i++) {
            if (path.get(i).gear() == -gear) {
                break;
            }
            if (path.get(i).gear() == gear) {
                end = i + 1;
            }
        }
        return end;
    }

    /** Mends one arc in each step. An arc bulges beyond its chord, and a plan has kept only the chord clear. */
    private Task<List<Curve>> mendedFrom(List<Curve> path, int index) {
        return () -> {
            for (int i = index; i < path.size(); i++) {
                Curve curve = path.get(i);
                if (curve.gear() != 0 && Math.abs(curve.curvature(0.5)) > 1e-6) {
                    return mendedFrom(check.allows(List.of(curve), 0) ? path : mended(path, i), i + 1);
                }
            }
            return Task.done(path);
        };
    }

    private List<Curve> mended(List<Curve> path, int index) {
        double start = Curve.length(path.subList(0, index));
        for (double detour : DETOURS) {
            double from = start - detour;
            double to = start + path.get(index).length() + detour;
            List<Curve> part = Curve.between(path, from, to);
            if (!isBlendable(part)) {
                continue;
            }
            for (double bulge : BULGES) {
                List<Curve> blend = List.of(Quintic.replacing(part, bulge, robot.drive()));
                if (check.allows(blend, 0)) {
                    return joined(Curve.between(path, -1, from), blend, Curve.between(path, to, Double.MAX_VALUE));
                }
            }
        }
        for (double share : FLATTENINGS) {
            List<Curve> flatter = Chords.flattened(path.get(index), share);
            if (check.allows(flatter, 0)) {
                return joined(path.subList(0, index), flatter, path.subList(index + 1, path.size()));
            }
        }
        return path;
    }

    private static boolean isBlendable(List<Curve> part) {
        return !part.isEmpty()
                && part.get(0).gear() != 0
                && part.get(part.size() - 1).gear() != 0;
    }

    private static List<Curve> joined(List<Curve> before, List<Curve> middle, List<Curve> after) {
        return Stream.of(before, middle, after).flatMap(List::stream).toList();
    }

    /** The blending of one run, a joint at a time. */
    private final class Blending {
        private final List<Curve> run;
        private final List<Double> joints;
        private final List<Curve> path = new ArrayList<>();

        /** The lengths along the run up to which it is in the path, and from which a blend may start. */
        private double done = -1;

        private double free;

        Blending(List<Curve> run) {
            this.run = run;
            joints = joints(run);
        }

        Task<List<Curve>> from(int first) {
            for (int j = first; j < joints.size(); j++) {
                if (joints.get(j) > free) {
                    int joint = j;
                    return best(run, joints.subList(j, joints.size()), free).then(blend -> {
                        blend.ifPresentOrElse(this::add, () -> free = joints.get(joint) + 1e-3);
                        return from(joint + 1);
                    });
                }
            }
            path.addAll(Curve.between(run, done, Double.MAX_VALUE));
            return Task.done(path);
        }

        private void add(Blend blend) {
            path.addAll(Curve.between(run, done, blend.from()));
            path.add(blend.curve());
            done = blend.to();
            free = done;
        }
    }

    private List<Double> joints(List<Curve> run) {
        List<Double> joints = new ArrayList<>();
        double along = 0;
        for (int i = 1; i < run.size(); i++) {
            Curve before = run.get(i - 1);
            Curve after = run.get(i);
            along += before.length();
            boolean smooth = robot.drive() != Drive.HOLONOMIC
                    && after.gear() != 0
                    && Math.abs(before.curvature(1) - after.curvature(0)) < 0.05;
            if (before.gear() != 0 && !smooth) {
                joints.add(along);
            }
        }
        return joints;
    }

    /** The best blend over the first of some joints, and perhaps the next ones, that starts no sooner than given. */
    private Task<Optional<Blend>> best(List<Curve> run, List<Double> joints, double free) {
        double scale = Math.min(WIDEST, robot.speed() * robot.speed() / robot.acceleration());
        double length = Curve.length(run);
        Set<List<Double>> windows = new LinkedHashSet<>();
        for (double width : WIDTHS) {
            double reach = width * scale;
            for (int k = 0; k < joints.size(); k++) {
                if (joints.get(k) - joints.get(0) > Math.max(2 * reach, scale)) {
                    break;
                }
                double next = k + 1 < joints.size() ? (joints.get(k) + joints.get(k + 1)) / 2 : length;
                // Among many joints, only the first few and every fourth end a window.
                if (k < 2 || k % 4 == 3 || next > joints.get(k) + reach / 2) {
                    windows.add(List.of(Math.max(free, joints.get(0) - reach), Math.min(next, joints.get(k) + reach)));
                }
            }
        }
        List<Blend> blends = new ArrayList<>();
        return Tasks.forEach(
                        windows,
                        window -> blend(run, window.get(0), window.get(1)).ifPresent(blends::add),
                        () -> blends.stream()
                                .sorted(Comparator.comparingDouble(blend -> -blend.saving()))
                                .iterator())
                .then(ranked -> Tasks.first(ranked, blend -> isAllowed(blend, run)));
    }

    private Optional<Blend> blend(List<Curve> run, double from, double to) {
        List<Curve> part = Curve.between(run, from, to);
        if (!isBlendable(part)) {
            return Optional.empty();
        }
        Curve curve = Quintic.replacing(part, 0, robot.drive());
        double saving = SpeedProfile.timeToPass(part, robot) - SpeedProfile.timeToPass(List.of(curve), robot);
        return saving > LEAST_SAVING ? Optional.of(new Blend(from, to, curve, saving)) : Optional.empty();
    }

    private boolean isAllowed(Blend blend, List<Curve> run) {
        List<Curve> replaced = Curve.between(run, blend.from(), blend.to());
        List<Curve> curve = List.of(blend.curve());
        return check.passesAsWell(curve, replaced) && check.allows(curve, check.marginOf(replaced));
    }
}
