package dev.namo.control.routing;

import dev.namo.api.Plan;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.World;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What is left of a plan: its moves, and the plan's own walks for where no other has room. */
public final class Route {
    private final Deque<PlannedMove> moves;
    private final PlannedWalk lastWalk;
    private final Problem problem;

    /** The route of a problem's plan. */
    Route(Problem problem, Plan plan) {
        this.problem = problem;
        moves = new ArrayDeque<>(PlannedMove.all(problem, plan));
        lastWalk = PlannedWalk.before(problem, plan, plan.steps().size());
    }

    /** The world in which it was planned. */
    public World world() {
        return problem.world();
    }

    /** The move under way, or the one that the walk leads to. */
    public Optional<PlannedMove> next() {
        return Optional.ofNullable(moves.peekFirst());
    }

    /** The plan's own walk to the next move, or else to the goal. */
    PlannedWalk plannedWalk() {
        return next().map(PlannedMove::walk).orElse(lastWalk);
    }

    void addFirst(PlannedMove move) {
        moves.addFirst(move);
    }

    /** Drops some moves, and says whether there were any. */
    public boolean drop(Predicate<PlannedMove> which) {
        return moves.removeIf(which);
    }

    /** What some walks cost, and then all from the next move on, in metres of driving. */
    public double metresAfter(List<Step> walks) {
        List<Step> steps = new ArrayList<>(walks);
        boolean isAtObject = true;
        for (PlannedMove move : moves) {
            if (!isAtObject) {
                steps.add(Step.walk(move.walk().poses()));
            }
            steps.add(move.step());
            isAtObject = move.isBreakaway();
        }
        if (!moves.isEmpty()) {
            steps.add(Step.walk(lastWalk.poses()));
        }
        return Margins.metres(problem, steps);
    }
}
