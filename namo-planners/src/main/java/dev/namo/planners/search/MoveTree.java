package dev.namo.planners.search;

import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.path.GoalSamples;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.Manipulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The states that one search has reached. One floor serves them all: going to another {@link Branch} undoes and redoes
 * the moves in between, and copies nothing.
 *
 * @param <F> the kind of floor
 */
public final class MoveTree<F extends Floor> {
    private final Attempt attempt;
    private final F floor;
    private final double step;
    private final Branch root;
    private Branch current;
    private boolean offered;

    /**
     * A tree that has only the problem's start, on a floor where nothing has moved.
     *
     * @param step the length of a motion
     */
    public MoveTree(Attempt attempt, F floor, double step) {
        this.attempt = attempt;
        this.floor = floor;
        this.step = step;
        root = Branch.root(attempt.problem().start());
        current = root;
    }

    /** The call that this search is part of. */
    public Attempt attempt() {
        return attempt;
    }

    /** The world in the state last gone to. */
    public F floor() {
        return floor;
    }

    /** The length of a motion. */
    public double step() {
        return step;
    }

    /** The state before anything has moved. */
    public Branch root() {
        return root;
    }

    /** Puts the floor in a state, and gives it. */
    public F goTo(Branch branch) {
        // The search of a walk may have been cut short.
        floor.collider().inHand().clear();
        List<Branch> redo = new ArrayList<>();
        Branch to = branch;
        while (current != to) {
            if (current.depth() >= to.depth()) {
                for (Manipulation move : current.last().all()) {
                    floor.place(move.movable(), move.path().get(0));
                }
                current = current.parent();
            } else {
                redo.add(to);
                to = to.parent();
            }
        }
        for (int i = redo.size() - 1; i >= 0; i--) {
            for (Manipulation move : redo.get(i).last().all()) {
                floor.place(move.movable(), move.placement());
            }
        }
        current = branch;
        return floor;
    }

    /** What moving a branch's objects at all and its manipulations cost. No plan by way of it costs much less. */
    public double cost(Branch branch) {
        double cost = branch.cost();
        for (int movable : branch.moved().toArray()) {
            cost += attempt.problem().costs().object(floor.layout().obstacle(movable));
        }
        return cost;
    }

    /** A bound from below on the cost of any plan that begins with a branch. */
    public double costWithStraightWalks(Branch branch) {
        Problem problem = floor.problem();
        double metres = 0;
        Pose robot = problem.start();
        for (Manipulation move : branch.manipulations()) {
            metres += robot.distanceTo(move.robotStart());
            robot = move.robotEnd();
        }
        metres += problem.hasGoal() ? GoalSamples.distance(problem, robot.position()) : 0;
        return costWithoutWalks(branch) + problem.costs().metre() * metres;
    }

    /** What a branch's manipulations cost, as {@link PlanCosts} prices them. */
    public double costWithoutWalks(Branch branch) {
        double cost = cost(branch) - branch.cost();
        for (Manipulation move : branch.manipulations()) {
            cost += PlanCosts.of(floor.problem(), List.of(move.toStep(floor.layout())));
            // Moving an object at all is counted above, once for the whole plan.
            for (Manipulation moved : move.all()) {
                cost -= floor.problem().costs().object(floor.layout().obstacle(moved.movable()));
            }
        }
        return cost;
    }

    /**
     * Offers the plan of a branch if the robot can walk to the goal there, and says whether it did. The walks between
     * the manipulations are searched now. A drive or a gait may fail to follow where the floor leads.
     */
    public Task<Boolean> finish(Branch branch) {
        return steps(branch, new KnownWalks()).map(steps -> {
            steps.ifPresent(this::offer);
            return steps.isPresent();
        });
    }

    private void offer(List<Step> steps) {
        attempt.offer(steps);
        offered = true;
    }

    /** Whether it has offered a plan. */
    public boolean hasOffered() {
        return offered;
    }

    /**
     * The steps of a branch's plan. Known walks are taken where they are still free, and new ones are added to them.
     */
    public Task<Optional<List<Step>>> steps(Branch branch, KnownWalks known) {
        if (branch.firstUndrivable() >= 0) {
            return Task.done(Optional.empty());
        }
        return goTo(branch)
                .reachesGoal(branch.robot())
                .then(reaches -> reaches ? new WalksOfAPlan(this, branch, known) : Task.done(Optional.empty()));
    }

    /** A hash of where a branch has the objects, in bins of some width. It does not depend on the order of moves. */
    public long key(Branch branch, double bin) {
        double angle = Math.min(Math.PI / 4, bin / step * Math.PI / 12);
        long key = 0;
        Ints later = new Ints();
        for (Branch at = branch; at != root; at = at.parent()) {
            for (Manipulation move : at.last().all()) {
                if (!later.contains(move.movable())) {
                    later.add(move.movable());
                    Pose moved = floor.layout().obstacle(move.movable()).pose().toLocal(move.placement());
                    key += PoseKey.of(move.movable(), moved, bin, angle)
                            - PoseKey.of(move.movable(), Pose.ORIGIN, bin, angle);
                }
            }
        }
        return key;
    }
}
