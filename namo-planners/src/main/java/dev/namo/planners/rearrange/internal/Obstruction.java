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
import org.jspecify.annotations.Nullable;

/**
 * The objects that block one task of a linear plan, although that plan would never move them. A task is to bring one
 * object to its target, or the robot to its goal. Precedence graphs test pairs of objects, and so miss several that
 * block together, and those that block only the robot.
 *
 * <p>It is found by lifting the objects off the floor until the task has a path, and then putting back as many as can
 * be. So the set is minimal, as far as a search has found.
 */
final class Obstruction {
    /** Stands for the object in the task of getting to the goal. */
    static final int GOAL = -1;

    private final Workspace space;
    private final int task;
    private final BitSet blockers = new BitSet();
    private @Nullable PushPath path;
    private @Nullable SweptSpace swept;

    private Obstruction(Workspace space, int task) {
        this.space = space;
        this.task = task;
    }

    /**
     * The obstruction of a task, which is not there if the task cannot be done even on an empty floor.
     *
     * @param avoided objects that seem not to move out of the way, and stay wherever there is a path round them
     */
    static Task<Optional<Obstruction>> of(
            Workspace space, PushPaths paths, JointState state, int task, BitSet avoided) {
        Obstruction obstruction = new Obstruction(space, task);
        Configuration all = state.configuration();
        List<Integer> loose = all.objects()
                .filter(object -> !space.isPending(all, object) && space.floor().canMove(object))
                .boxed()
                .toList();
        List<Integer> preferred =
                loose.stream().filter(object -> !avoided.get(object)).toList();
        List<List<Integer>> toLift = preferred.equals(loose) ? List.of(loose) : List.of(preferred, loose);
        return obstruction.isOpenWithout(paths, state, List.of()).then(isUnobstructed -> {
            if (isUnobstructed) {
                return Task.done(Optional.of(obstruction));
            }
            return Task.any(toLift.iterator(), lifted -> obstruction.isOpenWithout(paths, state, lifted))
                    .then(isOpen ->
                            isOpen ? obstruction.putBack(paths, state).map(Optional::of) : Task.done(Optional.empty()));
        });
    }

    /** Makes some objects the blockers, if the task can be done without them. */
    private Task<Boolean> isOpenWithout(PushPaths paths, JointState state, List<Integer> lifted) {
        BitSet before = (BitSet) blockers.clone();
        blockers.clear();
        lifted.forEach(blockers::set);
        Configuration withoutBlockers = withoutBlockers(state.configuration());
        Task<Boolean> open = task == GOAL
                ? Task.done(isOpen(withoutBlockers, state.robot()))
                : paths.find(withoutBlockers, task, state.robot()).map(found -> {
                    found.ifPresent(it -> path = it);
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

    /** Drops the blockers that the path does not meet, and then, heaviest first, those that another path avoids. */
    private Task<Obstruction> putBack(PushPaths paths, JointState state) {
        return Loops.bisect(
                        heaviestFirst(), group -> Task.done(putBackIfOffThePath(group, state)), kept -> Task.done(true))
                .then(any -> {
                    // The robot's own walk has no fixed path, so it has been tested against every route already.
                    List<Integer> left = task == GOAL ? List.of() : heaviestFirst();
                    return Loops.each(left, object -> isOpenWithout(paths, state, blockersBut(object)));
                })
                .map(any -> this);
    }

    /** Says whether the task's path is still open with a group of blockers on the floor. They are then none. */
    private boolean putBackIfOffThePath(List<Integer> group, JointState state) {
        Configuration all = state.configuration();
        boolean isOpen = isOpen(withoutBlockers(all).with(group, all), state.robot());
        group.forEach(object -> blockers.set(object, !isOpen));
        return isOpen;
    }

    private List<Integer> blockersBut(int object) {
        return blockers.stream().filter(other -> other != object).boxed().toList();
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
    private Configuration withoutBlockers(Configuration all) {
        return all.only(object -> object == task || !(blockers.get(object) || space.isPending(all, object)));
    }

    private boolean isOpen(Configuration others, Pose robot) {
        return path != null
                ? path.isOpen(space, others, robot)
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

    /** Whether an object at a pose is on the floor that the task's path sweeps. */
    boolean isInTheWay(int object, Pose pose) {
        if (swept == null) {
            swept = path == null ? new SweptSpace() : path.swept(space.floor());
        }
        return object != task && swept.isMetBy(space.floor().layout().body(object), pose);
    }

    /** Whether the task could be done with an object where a configuration has it, once the other blockers are gone. */
    boolean isLeftBy(int object, Configuration configuration, Pose robot) {
        return object != task && isOpen(withoutBlockers(configuration).with(object, configuration.pose(object)), robot);
    }

    /** This without an object that has left it. */
    Obstruction without(int object) {
        Obstruction rest = new Obstruction(space, task);
        rest.blockers.or(blockers);
        rest.blockers.clear(object);
        rest.path = path;
        rest.swept = swept;
        return rest;
    }
}
