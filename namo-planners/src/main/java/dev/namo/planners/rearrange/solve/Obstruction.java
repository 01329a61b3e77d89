package dev.namo.planners.rearrange.solve;

import dev.namo.api.Pose;
import dev.namo.planners.rearrange.space.Configuration;
import dev.namo.planners.rearrange.space.Place;
import dev.namo.planners.rearrange.space.Space;
import dev.namo.planners.rearrange.space.Trail;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Objects that would never move in a linear plan, but keep the robot from one of its tasks: from bringing another
 * object to its target, or from its own goal. Pairs do not show these when several block together, or block only the
 * robot. The set is minimal, since each of them is put back unless the task then fails.
 */
final class Obstruction {
    private final Space space;
    private final Trail trail;

    private final @Nullable Place task;
    private final BitSet blockers = new BitSet();
    private Configuration harmless;
    private @Nullable Witness way;

    private Obstruction(Space space, JointState state, @Nullable Place task) {
        space.meter().check();
        this.space = space;
        this.trail = state.trail();
        this.task = task;
        this.harmless = state.configuration().only(place -> task != null && place.object() == task.object());
    }

    /**
     * The obstructions of the tasks that have any.
     *
     * @param stubborn objects that seem not to move out of the way, and are left out wherever there is a way round them
     */
    static List<Obstruction> of(Space space, JointState state, BitSet stubborn, Patience patience) {
        List<Obstruction> all = new ArrayList<>();
        state.configuration().pending().forEach(place -> all.add(new Obstruction(space, state, place)));
        all.add(new Obstruction(space, state, null));
        List<Place> settled = state.configuration().only(Place::isSettled).places();
        // The heaviest are put back first, so that the lightest are left to move.
        settled.sort(Comparator.comparingDouble(
                place -> -space.obstacle(place.object()).mass()));
        for (Obstruction obstruction : settled.isEmpty() ? List.<Obstruction>of() : all) {
            obstruction.isOpenAmong(obstruction.harmless, Patience.ENDLESS);
            obstruction.putBack(
                    settled.stream().filter(it -> stubborn.get(it.object())).toList(), Patience.ENDLESS);
            obstruction.putBack(
                    settled.stream().filter(it -> !stubborn.get(it.object())).toList(), patience);
        }
        all.removeIf(obstruction -> obstruction.blockers.isEmpty());
        return all;
    }

    private void putBack(List<Place> group, Patience patience) {
        if (group.isEmpty() || isOpenAmong(harmless.with(group), patience)) {
            harmless = harmless.with(group);
        } else if (group.size() == 1) {
            blockers.set(group.get(0).object());
        } else {
            putBack(group.subList(0, group.size() / 2), patience);
            putBack(group.subList(group.size() / 2, group.size()), patience);
        }
    }

    private boolean isOpenAmong(Configuration configuration, Patience patience) {
        if (keepsWay(configuration, trail.robot())) {
            return true;
        }
        Witness other = task == null
                ? null
                : Witness.of(Transfer.toTarget(space, configuration, task.object())
                        .with(patience)
                        .after(trail));
        way = other == null ? way : other;
        return other != null;
    }

    private boolean keepsWay(Configuration configuration, Pose robot) {
        if (task != null) {
            return way != null && way.holdsAmong(space, configuration, robot);
        }
        space.arrange(configuration);
        return space.problem().goal().isEmpty() || space.reach(robot).containsGoal();
    }

    boolean includes(int object) {
        return blockers.get(object);
    }

    /** Whether the object that a trail moved last is no part of it, or no longer. */
    boolean isLeftBy(Trail after) {
        return !includes(after.place().object()) || keepsWay(harmless.with(after.place()), after.robot());
    }
}
