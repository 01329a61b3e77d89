package dev.namo.geometry.drive;

import dev.namo.api.Gear;
import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.List;

/**
 * Smooths a drivable path: wherever the steering has a free way between the ends of its parts that costs less, that
 * takes their place. The result is the path's poses, the start included.
 */
final class Shortcuts implements Task<List<Pose>> {
    private static final int PASSES = 2;
    private static final int[] SPANS = {16, 8, 5, 3, 2};

    private final Steering steering;
    private final Collider collider;
    private final MarginPenalty marginPenalty;
    private final Pose start;
    private final List<List<Pose>> parts;
    private final boolean anyHeading;
    private final Meter meter;
    private int pass;
    private int first;
    private boolean changed;

    Shortcuts(
            Steering steering,
            Collider collider,
            MarginPenalty marginPenalty,
            Pose start,
            List<List<Pose>> parts,
            boolean anyHeading,
            Meter meter) {
        this.steering = steering;
        this.collider = collider;
        this.marginPenalty = marginPenalty;
        this.start = start;
        this.parts = parts;
        this.anyHeading = anyHeading;
        this.meter = meter;
    }

    @Override
    public Task<List<Pose>> step() {
        if (first >= parts.size() - 1) {
            pass++;
            boolean again = changed && pass < PASSES;
            first = 0;
            changed = false;
            return again ? this : Task.done(poses());
        }
        int tried = -1;
        for (int span : SPANS) {
            int end = Math.min(parts.size(), first + span);
            if (end != tried && replaces(end)) {
                changed = true;
                break;
            }
            tried = end;
        }
        first++;
        return this;
    }

    /** Tries to replace the parts from the first up to an index. */
    private boolean replaces(int end) {
        meter.expand(4);
        Pose from = before(first);
        Gear gear =
                first == 0 ? Gear.NEUTRAL : steering.gearAfter(before(first - 1), Gear.NEUTRAL, parts.get(first - 1));
        List<Pose> old = new ArrayList<>();
        for (List<Pose> part : parts.subList(first, end)) {
            old.addAll(part);
        }
        double least = cost(from, gear, old, end) + marginPenalty.of(from, old) - 1e-6;
        List<Pose> best = null;
        for (List<Pose> way : steering.ways(from, before(end), anyHeading && end == parts.size())) {
            double cost = cost(from, gear, way, end);
            if (cost < least
                    && !way.isEmpty()
                    && collider.isFree(from, way, 0)
                    && cost + marginPenalty.of(from, way) < least) {
                least = cost + marginPenalty.of(from, way);
                best = way;
            }
        }
        if (best != null) {
            parts.subList(first, end).clear();
            parts.add(first, best);
        }
        return best != null;
    }

    /** The cost of a way, and of any stop between it and the part with an index. */
    private double cost(Pose from, Gear gear, List<Pose> way, int next) {
        Gear last = steering.gearAfter(from, gear, way);
        double stop = next == parts.size()
                ? 0
                : steering.change(
                        last,
                        steering.gearAfter(before(next), last, parts.get(next).subList(0, 1)));
        return steering.cost(from, gear, way) + stop;
    }

    private Pose before(int part) {
        return part == 0 ? start : parts.get(part - 1).get(parts.get(part - 1).size() - 1);
    }

    List<Pose> poses() {
        List<Pose> poses = new ArrayList<>(List.of(start));
        for (List<Pose> part : parts) {
            poses.addAll(part);
        }
        return poses;
    }
}
