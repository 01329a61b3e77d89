package dev.namo.planners.rearrange.internal;

import dev.namo.api.Pose;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.path.Reach;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Grasp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Tests of the objects that a {@link LinearSearch} has still to move, which the pairs of a precedence graph do not
 * show. Targets tend to lie in doors and corners. Going forward, an object that is placed there too early does its harm
 * many steps later; going backward, it only has to wait. Taking an object off the floor never hinders another, so any
 * that can go last may, and the tests never backtrack.
 */
final class OrderPruning {
    private final Workspace space;
    private final PushPaths paths;
    private final Configuration ends;

    /** The tests for objects that end as in a configuration. */
    OrderPruning(Workspace space, PushPaths paths, Configuration ends) {
        this.space = space;
        this.paths = paths;
        this.ends = ends;
    }

    /**
     * An order in which no object on its target shuts out a later one. There is none if the robot is shut off from one,
     * either.
     *
     * @param unordered how many of the first objects are not in such an order yet
     */
    Task<Optional<List<Integer>>> order(JointState state, List<Integer> pending, int unordered) {
        Configuration done = state.configuration().only(object -> !pending.contains(object));
        Floor floor = space.arrange(done);
        Reach reach = floor.reach(state.robot());
        for (int object : pending) {
            Pose pose = state.configuration().pose(object);
            if (Grasp.of(floor, object, pose, space.step()).stream()
                    .noneMatch(grasp -> reach.contains(grasp.robotAt(pose)))) {
                return Task.done(Optional.empty());
            }
        }
        List<Integer> order = new ArrayList<>(pending);
        return !reach.containsGoal()
                ? Task.done(Optional.empty())
                : sort(state, done, order.subList(0, unordered), ends, 0)
                        .map(sorted -> sorted ? Optional.of(order) : Optional.empty());
    }

    /** Whether the objects have an order in which none at its start shuts out an earlier one. */
    Task<Boolean> canLeaveTheirStarts(JointState state, List<Integer> pending) {
        List<Integer> reversed = new ArrayList<>(pending);
        Collections.reverse(reversed);
        return sort(
                state,
                state.configuration().only(object -> !pending.contains(object)),
                reversed,
                state.configuration(),
                0);
    }

    /** Sorts objects so that each has a way with those before it at given poses, and says whether that can be done. */
    private Task<Boolean> sort(
            JointState state, Configuration done, List<Integer> objects, Configuration poses, int failures) {
        if (failures == objects.size()) {
            return Task.done(objects.isEmpty());
        }
        int last = objects.get(objects.size() - 1);
        return paths.find(
                        done.with(objects, poses)
                                .with(last, state.configuration().pose(last)),
                        last,
                        null)
                .then(way -> {
                    if (way.isPresent()) {
                        return sort(state, done, objects.subList(0, objects.size() - 1), poses, 0);
                    }
                    Collections.rotate(objects, 1);
                    return sort(state, done, objects, poses, failures + 1);
                });
    }
}
