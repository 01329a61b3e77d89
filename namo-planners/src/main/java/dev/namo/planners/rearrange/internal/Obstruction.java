package dev.namo.planners.rearrange.internal;

import dev.namo.api.Costs;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.SweptSpace;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The objects that would never move in a linear plan, but keep the robot from one of its tasks: from bringing an
 * object to its target, or from its own goal. Pairs do not show these when several block together, or block only the
 * robot. None of them can stay, as far as a search has found.
 */
final class Obstruction {
    /** Stands for the object in the task of getting to the goal. */
    static final int GOAL = -1;

    private final Workspace space;
    private final int task;
    private final BitSet blockers = new BitSet();
    private @Nullable PushPath way;
    private @Nullable SweptSpace swept;

    private Obstruction(Workspace space, int task) {
        this.space = space;
        this.task = task;
    }

    /**
     * The obstruction of a task, which is not there if the task cannot be done even on an empty floor.
     *
     * @param avoided objects that seem not to move out of the way, and stay wherever there is a way round them
     */
    static Task<Optional<Obstruction>> of(
            Workspace space, PushPaths paths, JointState state, int task, BitSet avoided) {
        Obstruction obstruction = new Obstruction(space, task);
        Configuration all = state.configuration();
        List<Integer> settled = all.objects()
                .filter(object -> !space.isPending(all, object))
                .boxed()
                .toList();
        List<Integer> loose = settled.stream().filter(space.floor()::canMove).toList();
        return obstruction
                .isOpenWithout(paths, state, List.of())
                .then(open -> open
                        ? Task.done(true)
                        : Task.any(
                                Stream.of(
                                                loose.stream()
                                                        .filter(object -> !avoided.get(object))
                                                        .toList(),
                                                loose)
                                        .distinct()
                                        .iterator(),
                                lifted -> obstruction
                                        .isOpenWithout(paths, state, lifted)
                                        .then(found -> found ? obstruction.putBack(paths, state) : Task.done(false))))
                .map(found -> found ? Optional.of(obstruction) : Optional.empty());
    }

    /** Makes some objects the blockers, if the task can be done without them. */
    private Task<Boolean> isOpenWithout(PushPaths paths, JointState state, List<Integer> lifted) {
        BitSet before = (BitSet) blockers.clone();
        blockers.clear();
        lifted.forEach(blockers::set);
        Configuration harmless = harmless(state.configuration());
        Task<Boolean> open = task == GOAL
                ? Task.done(isOpen(harmless, state.robot()))
                : paths.find(harmless, task, state.robot()).map(found -> {
                    way = found.orElse(way);
                    return found.isPresent();
                });
        return open.map(isOpen -> {
            if (!isOpen) {
                blockers.clear();
                blockers.or(before);
            }
            return isOpen;
        });
    }

    /** Drops the blockers that the way does not meet, and then, heaviest first, those that another way avoids. */
    private Task<Boolean> putBack(PushPaths paths, JointState state) {
        Function<List<Integer>, Task<Boolean>> dropped = group -> {
            boolean open = isOpen(harmless(state.configuration()).with(group, state.configuration()), state.robot());
            group.forEach(object -> blockers.set(object, !open));
            return Task.done(open);
        };
        return Loops.bisect(heaviestFirst(), dropped, object -> Task.done(true))
                .then(any -> Loops.each(
                        task == GOAL ? List.of() : heaviestFirst(),
                        object -> isOpenWithout(
                                paths,
                                state,
                                blockers.stream()
                                        .filter(other -> other != object)
                                        .boxed()
                                        .toList())))
                .map(any -> true);
    }

    private List<Integer> heaviestFirst() {
        return blockers.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(object -> -effort(space.obstacle(object))))
                .toList();
    }

    private double effort(Obstacle obstacle) {
        Costs costs = space.problem().costs();
        return costs.object(obstacle)
                + costs.hold(obstacle)
                + costs.move(obstacle, obstacle.pose(), obstacle.pose().toWorld(Pose.of(space.step(), 0)));
    }

    /** A configuration without the blockers, and without the pending objects but the task's own. */
    private Configuration harmless(Configuration all) {
        return all.only(object -> object == task || !(blockers.get(object) || space.isPending(all, object)));
    }

    private boolean isOpen(Configuration others, Pose robot) {
        return way != null
                ? way.isOpen(space, others, robot)
                : space.arrange(others).reach(robot).containsGoal();
    }

    int task() {
        return task;
    }

    boolean isEmpty() {
        return blockers.isEmpty();
    }

    boolean includes(int object) {
        return blockers.get(object);
    }

    /** Whether an object at a pose is on the floor that the task's way sweeps. */
    boolean isInTheWay(int object, Pose pose) {
        if (swept == null) {
            swept = way == null ? new SweptSpace() : way.swept(space.floor());
        }
        return object != task && swept.isMetBy(space.floor().layout().body(object), pose);
    }

    /** Whether the task could be done with an object where a configuration has it, once the other blockers are gone. */
    boolean isLeftBy(int object, Configuration configuration, Pose robot) {
        return object != task && isOpen(harmless(configuration).with(object, configuration.pose(object)), robot);
    }

    /** This without an object that has left it. */
    Obstruction without(int object) {
        Obstruction rest = new Obstruction(space, task);
        rest.blockers.or(blockers);
        rest.blockers.clear(object);
        rest.way = way;
        rest.swept = swept;
        return rest;
    }
}
