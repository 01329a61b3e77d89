package dev.namo.planners.search;

import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.Manipulation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Searches the walks of a branch: to the hold of each of its moves, and at last to the goal. The result is all the
 * plan's steps, or nothing if the drive cannot make one of the walks.
 */
final class WalksOfAPlan implements Task<Optional<List<Step>>> {
    /** Poses within this many metres and radians are the same, as far as a walk goes. */
    private static final double EXACT = 1e-7;

    private final MoveTree<?> tree;
    private final Floor floor;
    private final Attempt attempt;
    private final KnownWalks known;

    /** The states that a walk begins in, from the root on. */
    private final List<Branch> states = new ArrayList<>();

    private final List<Step> steps = new ArrayList<>();
    private int index;

    WalksOfAPlan(MoveTree<?> tree, Branch branch, KnownWalks known) {
        this.tree = tree;
        this.floor = tree.floor();
        this.attempt = tree.attempt();
        this.known = known;
        states.add(branch);
        for (Branch state = branch; state.depth() > 0; state = state.parent()) {
            states.add(state.parent());
        }
        Collections.reverse(states);
    }

    @Override
    public Task<Optional<List<Step>>> step() {
        if (index == states.size()) {
            return Task.done(Optional.of(steps));
        }
        Branch state = states.get(index);
        Manipulation next = index + 1 < states.size() ? states.get(index + 1).last() : null;
        Pose hold = next == null ? null : next.robotStart();
        Branch.Walk walk = state.walkTo(hold);
        if (walk == null) {
            return findWalk(state, next).then(poses -> {
                state.remember(new Branch.Walk(hold, poses));
                return this;
            });
        }
        if (walk.poses().isEmpty()) {
            attempt.diagnosis().note("the robot's drive could not follow a way that the grid found");
            return Task.done(Optional.empty());
        }
        List<Pose> poses = walk.poses().get();
        known.add(poses, next == null);
        if (poses.size() > 1) {
            steps.add(Step.walk(poses));
        }
        if (next != null) {
            steps.add(next.toStep(floor.layout()));
        }
        index++;
        return this;
    }

    /** The walk from a state to the hold of the next move, or to the goal if there is none. */
    private Task<Optional<List<Pose>>> findWalk(Branch state, @Nullable Manipulation next) {
        tree.goTo(state);
        if (next == null && !attempt.problem().hasGoal()) {
            return Task.done(Optional.of(List.of(state.robot())));
        }
        Pose hold = next == null ? null : next.robotStart();
        int[] inHand = {
            state.depth() == 0 ? Collider.NOTHING : state.last().movable(),
            next == null ? Collider.NOTHING : next.movable()
        };
        long key = key(state, hold, inHand);
        List<Pose> found = attempt.walks().get(key);
        if (found == null) {
            found = known.stillFree(floor, state.robot(), hold, inHand);
        }
        if (found != null) {
            return Task.done(Optional.of(found));
        }
        Task<Optional<List<Pose>>> search =
                hold == null ? floor.walkToGoal(state.robot(), inHand) : floor.walk(state.robot(), hold, inHand);
        return search.map(walk -> {
            walk.ifPresent(poses -> attempt.walks().put(key, poses));
            return walk;
        });
    }

    /** A hash of all that a walk depends on, by which other stages can find it again. */
    private long key(Branch state, @Nullable Pose hold, int[] inHand) {
        long key = tree.key(state, EXACT);
        for (int movable : inHand) {
            key = PoseKey.mix(key, movable);
        }
        key = PoseKey.of(key, state.robot(), EXACT, EXACT);
        return hold == null ? key : PoseKey.of(key, hold, EXACT, EXACT);
    }
}
