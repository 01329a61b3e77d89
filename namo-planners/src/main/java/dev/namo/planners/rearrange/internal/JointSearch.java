package dev.namo.planners.rearrange.internal;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Pose;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import dev.namo.planners.search.Branch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A best-first search over {@link SinglePushes}, which says whether it has offered a plan. States are the objects'
 * poses and the robot's component.
 */
public final class JointSearch implements Task<Boolean> {
    /**
     * The fast mode trusts the estimate this many times as much as the pushes made. More is quicker, and gives longer
     * plans.
     */
    private static final double HEURISTIC_WEIGHT = 4;
    /**
     * Where the cheapest plan is wanted, this share of a cost puts first a state with fewer new holds, and then one
     * with less left.
     */
    private static final double TIE_BREAK = 1e-6;
    /** With its move and its part of the tables, but without the objects' poses. */
    private static final int BYTES_TO_A_STATE = 440;

    private final Workspace space;
    private final MemoryAllowance memory;
    private final ToDoubleFunction<Branch> lastCost;
    private final ToDoubleFunction<JointState> estimate;
    private final Frontier frontier = new Frontier();
    private final List<Entry> entries = new ArrayList<>();
    private final LongIndex closed = new LongIndex();

    private record Entry(JointState state, double cost) {}

    private JointSearch(Workspace space, ToDoubleFunction<Branch> lastCost, ToDoubleFunction<JointState> estimate) {
        this.space = space;
        this.memory = space.meter().allowance(BYTES_TO_A_STATE + Integer.BYTES * space.size());
        this.lastCost = lastCost;
        this.estimate = estimate;
        add(space.start(), 0);
    }

    /** A* for the least sum of each push's cost, under a bound from below on what is left. */
    static JointSearch cheapest(Workspace space, ToDoubleFunction<Branch> push, ToDoubleFunction<JointState> least) {
        return new JointSearch(
                space,
                branch -> push.applyAsDouble(branch) * (SinglePushes.keepsHold(branch) ? 1 : 1 + TIE_BREAK),
                state -> least.applyAsDouble(state) * (1 + 2 * TIE_BREAK));
    }

    /** The search for any solution, or for one with the fewest pushes. */
    public static Task<Boolean> of(Workspace space, boolean optimal) {
        List<List<DistanceToTarget>> distances = new ArrayList<>();

        List<Integer> objects = IntStream.range(0, space.size()).boxed().toList();
        return Loops.each(objects, object -> distancesOf(space, object).map(distances::add))
                .then(any -> {
                    ToDoubleFunction<JointState> left = state -> pushesLeft(space, state, distances, optimal);
                    if (optimal) {
                        return cheapest(space, branch -> 1, left);
                    }
                    // A new hold counts as one more push.
                    ToDoubleFunction<Branch> pushCost = branch -> SinglePushes.keepsHold(branch) ? 1 : 2;
                    return new JointSearch(space, pushCost, state -> HEURISTIC_WEIGHT * left.applyAsDouble(state));
                });
    }

    /** Measures an object's distance to each of its targets, with the other objects off the floor. */
    private static Task<List<DistanceToTarget>> distancesOf(Workspace space, int object) {
        List<DistanceToTarget> distances = new ArrayList<>();
        Task<?> measuring = Loops.each(space.targets().of(object), target -> {
            Configuration alone = space.start().configuration().only(other -> other == object);
            return DistanceToTarget.of(space, alone, object, target).map(distances::add);
        });
        return measuring.map(any -> distances);
    }

    /** The heuristic: the pushes in the cheapest assignment of objects to targets, as a lower bound or an estimate. */
    private static double pushesLeft(
            Workspace space, JointState state, List<List<DistanceToTarget>> distances, boolean admissible) {
        return space.targets().leastSum(space.meter(), (object, target) -> {
            Pose pose = state.configuration().pose(object);
            Alignment alignment =
                    space.alignment(object, pose, space.targets().of(object).get(target));
            DistanceToTarget distance = distances.get(object).get(target);
            return admissible
                    ? Math.ceil(distance.least(alignment, pose) / alignment.longest() - Workspace.SAME)
                    : distance.likely(alignment, pose) / space.step();
        });
    }

    @Override
    public Task<Boolean> step() {
        if (frontier.isEmpty() || !memory.mayKeep(entries.size())) {
            return Task.done(false);
        }
        Entry entry = entries.get(frontier.pop());
        JointState state = entry.state();
        space.meter().expand();
        if (!closed.add(SinglePushes.key(space, state))) {
            return this;
        }
        Task<Boolean> onward = () -> new SinglePushes(space, state).then(neighbours -> {
            neighbours.forEach(next -> add(next, entry.cost() + lastCost.applyAsDouble(next.branch())));
            return this;
        });
        return SinglePushes.isGoal(space, state)
                ? SinglePushes.finish(space, state).then(offered -> offered ? Task.done(true) : onward)
                : onward;
    }

    private void add(JointState state, double cost) {
        double left = estimate.applyAsDouble(state);
        if (left < Double.POSITIVE_INFINITY) {
            frontier.push(cost + left, entries.size());
            entries.add(new Entry(state, cost));
        }
    }
}
