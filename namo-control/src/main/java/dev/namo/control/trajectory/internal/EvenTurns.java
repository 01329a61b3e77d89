package dev.namo.control.trajectory.internal;

import dev.namo.api.Drive;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.control.internal.Tasks;
import dev.namo.geometry.search.Task;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Spreads the turning of a holonomic base evenly along its walk, so that it turns while it drives. Where the outline
 * has no room for that, each half of the walk is tried by itself.
 */
final class EvenTurns {
    /** Headings that differ by less, in radians, are not worth a change. */
    private static final double SAME = 0.01;

    private final StepCheck check;
    private final List<Pose> poses;

    /** The parts that are still to be tried, as views of the poses. */
    private final Deque<List<Pose>> pending = new ArrayDeque<>();

    private EvenTurns(StepCheck check, List<Pose> walk) {
        this.check = check;
        poses = new ArrayList<>(walk);
    }

    /** The same places, with other headings between the ends. */
    static Task<List<Pose>> of(StepCheck check, List<Pose> walk) {
        EvenTurns turns = new EvenTurns(check, walk);
        turns.pending.push(turns.poses);
        return Tasks.repeat(turns::spreadNext, () -> turns.poses);
    }

    /** Tries the next part, or else splits it in two. Says whether any part is left. */
    private boolean spreadNext() {
        List<Pose> part = pending.pop();
        int middle = (part.size() - 1) / 2;
        if (middle > 0 && !trySpread(part)) {
            pending.push(part.subList(middle, part.size()));
            pending.push(part.subList(0, middle + 1));
        }
        return !pending.isEmpty();
    }

    private boolean trySpread(List<Pose> part) {
        Pose start = part.get(0);
        double turn = start.turnTo(part.get(part.size() - 1));
        double length = Step.walk(part).length();
        if (length == 0) {
            return true;
        }
        List<Pose> even = new ArrayList<>(List.of(start));
        double along = 0;
        boolean differs = false;
        for (int i = 1; i < part.size(); i++) {
            along += part.get(i - 1).distanceTo(part.get(i));
            Pose pose = part.get(i).withHeading(Pose.wrap(start.heading() + turn * along / length));
            differs |= Math.abs(pose.turnTo(part.get(i))) > SAME;
            even.add(pose);
        }
        if (!differs) {
            return true;
        }
        List<Curve> before = Chords.curves(part, Drive.HOLONOMIC);
        List<Curve> after = Chords.curves(even, Drive.HOLONOMIC);
        if (after.isEmpty() || !check.allows(after, check.marginOf(before))) {
            return false;
        }
        for (int i = 1; i < part.size() - 1; i++) {
            part.set(i, even.get(i));
        }
        return true;
    }
}
