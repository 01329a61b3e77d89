package dev.namo.planners.explore.internal;

import dev.namo.api.Bounds;
import dev.namo.api.Costs;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.geometry.grid.Area;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.GridDistances;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.planners.explore.internal.OnePushPlan.Risk;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Algorithms 2 and 4, for the actions on one object.
 *
 * <p>The paper searches only after a push that makes a new opening, which drops a push that just shortens the way. Here
 * a search is spared only when it cannot win: the distance to the goal with the object lifted is a lower bound on c3,
 * and an opening is a push after which the robot and the goal are in one component. Pushes are tried in the order of
 * their bounds. So with no free path, an object whose lifting opens no way costs no search, and the first opening
 * bounds the rest, as in the paper's special case. A {@link DetourBound} spares most of the searches that are left.
 */
final class PushEvaluation {
    /** A smaller part of the floor is of no use, so shutting it off does no harm. */
    private static final int LEAST_NODES = 6;

    /** The most by which a way along eight directions is longer than the straight line. */
    private static final double OCTILE_ERROR = 1.083;

    private final double caution;
    private final WalkCosts walks;
    private final FreeFloor floor;
    private final int movable;
    private final Obstacle object;
    private final List<PushAction> actions;
    private final Counters counters;
    private final boolean limitsSearches;
    private final Area useful;
    private final Map<PushAction, Integer> blockedAt = new HashMap<>();
    private final Map<PushAction, Double> minCosts = new HashMap<>();

    /**
     * An action taken so many steps. The names of the costs are the paper's.
     *
     * @param c1 the least that the walk to the hold can cost
     * @param c2 the cost of the push
     * @param c3 the least that the walk from its end to the goal can cost
     */
    private record Trial(PushAction action, int steps, double c1, double c2, double c3) {
        double bound() {
            return c1 + c2 + c3;
        }

        Pose release() {
            return action.shifted(action.stance, steps);
        }
    }

    PushEvaluation(
            Optimizations optimizations,
            double caution,
            WalkCosts walks,
            int movable,
            List<PushAction> actions,
            Counters counters) {
        this.caution = caution;
        this.walks = walks;
        this.floor = walks.floor;
        this.movable = movable;
        this.object = floor.layout().obstacle(movable);
        this.actions = actions;
        this.counters = counters;
        this.limitsSearches = optimizations.searchLimit();
        this.useful = caution > 0 ? walks.usefulFloor() : new Area();
    }

    /** The cheaper of a plan and the best that some of the actions give. It renews their {@code minCost}. */
    OnePushPlan improve(OnePushPlan incumbent, List<PushAction> candidates) {
        floor.lift(movable);
        GridDistances toGoal = walks.toGoalWithout(object);
        List<Trial> trials = new ArrayList<>();
        for (PushAction action : candidates) {
            listTrials(action, toGoal, limitsSearches ? incumbent.cost() : Double.POSITIVE_INFINITY, trials);
        }
        trials.sort(Comparator.comparingDouble(Trial::bound));
        OnePushPlan best = incumbent;
        for (Trial trial : trials) {
            if (limitsSearches && trial.bound() >= best.cost()) {
                minCosts.merge(trial.action(), trial.c2() + trial.c3(), Math::min);
            } else if (isPossible(trial)) {
                best = finish(trial, toGoal, best);
            }
        }
        floor.place(movable, object.pose());
        // Only now, since the budget may end before all the steps have been tried.
        minCosts.forEach((action, cost) -> action.minCost = cost);
        return best;
    }

    /** Lists an action's steps for as long as the robot stays on the grid and a longer push could be under a limit. */
    private void listTrials(PushAction action, GridDistances toGoal, double limit, List<Trial> trials) {
        minCosts.put(action, Double.POSITIVE_INFINITY);
        Costs costs = floor.problem().costs();
        double c1 = walks.boundFromRobot(action.stance);
        double c2 = costs.object(object) + costs.hold(object);
        if (!floor.collider().isFree(action.stance, action.stance)) {
            return;
        }
        for (int steps = 1; ; steps++) {
            Pose release = action.shifted(action.stance, steps);
            Pose placement = action.shifted(object.pose(), steps);
            c2 += costs.travel(action.shifted(release, -1), release)
                    + costs.move(object, action.shifted(placement, -1), placement);
            double c3 = walks.bound(toGoal, release);
            if (Double.isInfinite(c2 + c3) || !floor.problem().actions().allows(object, placement)) {
                return;
            }
            // A push saves no more of the walk than its own length, to within the error of a grid's distances.
            double rest = c2 + c3 / OCTILE_ERROR - walks.rounding;
            if (c1 + rest >= limit) {
                minCosts.put(action, rest);
                return;
            }
            trials.add(new Trial(action, steps, c1, c2, c3));
        }
    }

    private boolean isPossible(Trial trial) {
        if (trial.steps() >= blockedAt.getOrDefault(trial.action(), Integer.MAX_VALUE)) {
            return false;
        }
        floor.meter().expand();
        floor.place(movable, object.pose());
        boolean free = RigidMove.isFree(floor.collider(), movable, trial.action().stance, trial.release());
        if (!free) {
            blockedAt.put(trial.action(), trial.steps());
        }
        return free;
    }

    /** Works out c3 with the object where a trial leaves it. */
    private OnePushPlan finish(Trial trial, GridDistances toGoal, OnePushPlan best) {
        Pose placement = trial.action().shifted(object.pose(), trial.steps());
        floor.place(movable, placement);
        if (limitsSearches && !walks.leadsToGoal(trial.release())) {
            return best;
        }
        Risk risk = caution > 0 ? risk(trial, placement) : Risk.NONE;
        double spent = trial.c2() + risk.share() * caution;
        double c3 = trial.c3();
        if (limitsSearches && trial.c1() + spent + c3 < best.cost()) {
            c3 = Math.max(c3, walks.boundAround(object.shape().at(placement), toGoal, trial.release()));
        }
        if (!limitsSearches || trial.c1() + spent + c3 < best.cost()) {
            counters.add("searches", 1);
            c3 = Math.max(c3, walks.searchToGoal(trial.release()));
        }
        minCosts.merge(trial.action(), trial.c2() + c3, Math::min);
        if (trial.c1() + spent + c3 >= best.cost()) {
            return best;
        }
        floor.place(movable, object.pose());
        double cost = walks.searchFromRobot(trial.action().stance) + spent + c3;
        return cost < best.cost() ? new OnePushPlan(cost, movable, trial.action(), trial.steps(), risk) : best;
    }

    private Risk risk(Trial trial, Pose placement) {
        for (PushAction back : actions) {
            if (back.opposes(trial.action())
                    && walks.leadsTo(
                            trial.release(), walks.nodesAround(trial.action().shifted(back.stance, trial.steps())))) {
                return Risk.NONE;
            }
        }
        // Whatever the object shuts off lies beside it.
        Bounds box = walks.around(object.shape().at(placement));
        List<Region> beside = new ArrayList<>();
        Grid grid = floor.grid();
        int side = (int) (Math.max(box.width(), box.height()) / grid.lattice().cell());
        grid.freeRegionsIn(walks.nodesAround(Pose.of(box.minX(), box.minY()))[0], side, beside);
        for (Region region : beside) {
            if (useful.meets(region)
                    && !walks.leadsTo(trial.release(), region.first())
                    && grid.componentOf(region).regions().stream()
                                    .mapToInt(Region::size)
                                    .sum()
                            >= LEAST_NODES) {
                return Risk.CLOSING;
            }
        }
        return Risk.LASTING;
    }
}
