package dev.namo.planners.rearrange.internal;

import dev.namo.geometry.path.Floor;
import dev.namo.geometry.path.Reach;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.PermutationNet;
import dev.namo.planners.search.Branch;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The permutation net on any {@link Floor}. {@link PushCPath} finds its edges, and precedence graphs prune them. */
class TransferNet implements PermutationNet<JointState> {
    private final Workspace space;
    private final PushPaths paths;
    private final Function<Branch, Task<Boolean>> finish;
    private final Digraph precedence;
    private final Configuration ends;

    /** A net that hands each solution to {@code finish}, which says whether the robot can follow it. */
    TransferNet(Workspace space, PushPaths paths, Precedence.Graphs graphs, Function<Branch, Task<Boolean>> finish) {
        this.space = space;
        this.paths = paths;
        this.finish = finish;
        this.precedence = graphs.maximal();
        this.ends = graphs.ends();
    }

    Workspace space() {
        return space;
    }

    @Override
    public boolean mayGoNext(JointState state, int object) {
        return space.pending(state.configuration()).stream().noneMatch(other -> precedence.has(other, object));
    }

    @Override
    public List<Integer> pending(JointState state) {
        return space.pending(state.configuration()).stream()
                .sorted(Comparator.comparingDouble(
                        object -> state.configuration().pose(object).distanceTo(state.robot())))
                .toList();
    }

    @Override
    public JointState relax(JointState state, List<Integer> kept, List<Integer> onTargets) {
        Configuration all = state.configuration();
        return new JointState(
                all.only(object -> !space.isPending(all, object))
                        .with(kept, all)
                        .with(onTargets, ends),
                state.branch());
    }

    @Override
    public Supplier<Task<Optional<JointState>>> transfers(JointState state, int object) {
        Transfers transfers = new Transfers(state, object, false);
        return () -> transfers.next(Double.POSITIVE_INFINITY);
    }

    /** The transfers of one object from one state. */
    final class Transfers {
        private final JointState state;
        private final int object;
        private final PushCPath search;
        private @Nullable Branch last;

        Transfers(JointState state, int object, boolean cheapest) {
            this.state = state;
            this.object = object;
            this.search = new PushCPath(space, state.configuration(), object, state.robot(), cheapest);
        }

        /** The state after the next one that costs less than a bound. */
        Task<Optional<JointState>> next(double bound) {
            Branch before = last;
            if (before != null && before.isUndrivable()) {
                search.bar(before.manipulations().get(before.firstUndrivable()).robotStart());
            } else if (before != null && space.isFirstRound()) {
                // Most objects have no other end, and finding that out takes a whole allowance.
                space.widening().omit();
                return Task.done(Optional.empty());
            }
            long omissions = space.widening().omissions();
            return search.next(bound).map(found -> {
                Optional<PushPath> path = found;
                boolean gaveUp = found.isEmpty() && space.widening().omissions() > omissions;
                if (gaveUp && before == null) {
                    // A path that was found for the precedence graphs may still be open.
                    path = paths.recall(state.configuration(), object, state.robot());
                }
                Optional<JointState> next = path.map(it -> state.after(it.moves()));
                last = next.map(JointState::branch).orElse(null);
                return next;
            });
        }
    }

    @Override
    public Task<Boolean> hasTransfer(JointState state, int object) {
        return paths.find(state.configuration(), object, null).map(Optional::isPresent);
    }

    @Override
    public boolean reachesAll(JointState state) {
        Reach reach = space.reach(relax(state, List.of(), List.of()));
        return reach.containsGoal()
                && space.pending(state.configuration()).stream()
                        .allMatch(object -> space.hasHoldIn(
                                reach, object, state.configuration().pose(object)));
    }

    @Override
    public long key(JointState state) {
        return space.key(state);
    }

    @Override
    public Task<Boolean> finish(JointState state) {
        return finish.apply(state.branch());
    }

    @Override
    public boolean isAbandoned(JointState state) {
        return state.branch().isUndrivable();
    }
}
