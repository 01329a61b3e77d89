package dev.namo.planners.explore;

import dev.namo.api.Bounds;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.geometry.grid.FreeComponent;
import dev.namo.geometry.grid.Region;
import dev.namo.planners.explore.Explorer.Optimization;
import dev.namo.planners.explore.OnePushPlan.Risk;
import dev.namo.planners.explore.Selection.Candidate;
import dev.namo.planners.explore.Terrain.Tie;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Algorithms 2 and 4, for the actions on one object.
 *
 * <p>The paper searches only after a push that makes a new opening, which drops a push that just shortens the way. Here
 * a search is spared only when it cannot win: the distance to the goal with the object lifted is a lower bound on c3,
 * and an opening is a push after which the robot and the goal are in one component. Pushes are tried in the order of
 * their bounds. So with no free path, an object whose lifting opens no way costs no search, and the first opening
 * bounds the rest, as in the paper's special case.
 */
final class Evaluation {
    /** A smaller part of the floor is a cranny, and no way. */
    private static final int LEAST_NODES = 6;

    private final Explorer settings;
    private final double caution;
    private final Situation now;
    private final Terrain terrain;
    private final int movable;
    private final Obstacle object;
    private final List<Push> actions;
    private final Counters counters;
    private final boolean limited;
    private final Map<Push, Integer> blockedAt = new HashMap<>();
    private final Map<Push, Double> minCosts = new HashMap<>();
    private List<Tie> ends = List.of();
    private int[] ahead = new int[0];

    /** An action taken so many steps, with the cost of those and the least that the walk to the goal can cost. */
    private record Trial(Candidate candidate, int steps, double c2, double c3) {
        double bound() {
            return candidate.c1() + c2 + c3;
        }
    }

    Evaluation(Explorer settings, double caution, Situation now, int movable, List<Push> actions, Counters counters) {
        this.settings = settings;
        this.caution = caution;
        this.now = now;
        this.terrain = now.terrain;
        this.movable = movable;
        this.object = now.workspace.layout().obstacle(movable);
        this.actions = actions;
        this.counters = counters;
        this.limited = settings.uses(Optimization.SEARCH_LIMIT);
    }

    /** The cheaper of a plan and the best that the candidates give. It renews their {@code minCost}. */
    OnePushPlan improve(OnePushPlan incumbent, List<Candidate> candidates) {
        Bounds stood = object.footprint().bounds();
        now.workspace.lift(movable);
        terrain.refresh(stood);
        ends = terrain.sweptTies(now.goal);
        ahead = terrain.fieldWithout(now.toGoal, stood, ends);
        List<Trial> trials = new ArrayList<>();
        for (Candidate candidate : candidates) {
            list(candidate, limited ? incumbent.cost() : Double.POSITIVE_INFINITY, trials);
        }
        trials.sort(Comparator.comparingDouble(Trial::bound));
        OnePushPlan best = incumbent;
        for (Trial trial : trials) {
            Push push = trial.candidate().push();
            if (limited && trial.bound() >= best.cost()) {
                minCosts.merge(push, trial.c2() + trial.c3(), Math::min);
            } else if (isPossible(push, trial.steps())) {
                Pose placement = push.shifted(object.pose(), trial.steps());
                now.workspace.place(movable, placement);
                best = finish(trial, placement, best);
                now.workspace.place(movable, object.pose());
                now.workspace.lift(movable);
            }
        }
        now.workspace.place(movable, object.pose());
        terrain.refresh(stood);
        // Only now, since the budget may end before all the steps have been tried.
        minCosts.forEach((push, cost) -> push.minCost = cost);
        return best;
    }

    /** Lists an action's steps for as long as the robot stays on the grid and the cost so far is under a limit. */
    private void list(Candidate candidate, double limit, List<Trial> trials) {
        Push push = candidate.push();
        minCosts.put(push, Double.POSITIVE_INFINITY);
        if (Double.isInfinite(terrain.read(ahead, push.stance))
                || !now.workspace.collider().isFree(push.stance, push.stance)) {
            return;
        }
        for (int steps = 1; ; steps++) {
            Pose release = push.shifted(push.stance, steps);
            double c2 = settings.pushCost() * steps * push.step();
            double c3 = settings.walkCost() * terrain.read(ahead, release);
            double rest = c2 + settings.leastCost() * release.distanceTo(now.goal);
            if (Double.isInfinite(c3)
                    || !now.workspace.problem().actions().allows(object, push.shifted(object.pose(), steps))) {
                return;
            }
            if (candidate.c1() + rest >= limit) {
                minCosts.put(push, rest);
                return;
            }
            trials.add(new Trial(candidate, steps, c2, c3));
        }
    }

    private boolean isPossible(Push push, int steps) {
        if (steps >= blockedAt.getOrDefault(push, Integer.MAX_VALUE)) {
            return false;
        }
        now.workspace.meter().expand();
        boolean free = Carry.isFree(now.workspace.collider(), movable, push.stance, push.shifted(push.stance, steps));
        if (!free) {
            blockedAt.put(push, steps);
        }
        return free;
    }

    /** Works out c3 with the object where a trial leaves it. */
    private OnePushPlan finish(Trial trial, Pose placement, OnePushPlan best) {
        Push push = trial.candidate().push();
        Pose release = push.shifted(push.stance, trial.steps());
        List<FreeComponent> reached = limited || caution > 0 ? components(terrain.ties(release, 1)) : List.of();
        if (limited && Collections.disjoint(reached, components(ends))) {
            return best;
        }
        Bounds placed = object.shape().at(placement).bounds();
        Risk risk = caution > 0 ? risk(push, trial.steps(), placed, reached) : Risk.NONE;
        double spent = trial.candidate().c1() + trial.c2() + (risk == Risk.CLOSING ? caution : 0);
        double c3 = trial.c3();
        if (!limited || spent + c3 < best.cost()) {
            counters.add("searches", 1);
            double limit = limited ? (best.cost() - spent) / settings.walkCost() + 1e-9 : Double.POSITIVE_INFINITY;
            terrain.refresh(placed);
            c3 = settings.walkCost() * terrain.search(release, now.goal, ends, ahead, limit);
            now.workspace.lift(movable);
            terrain.refresh(placed);
        }
        minCosts.merge(push, trial.c2() + c3, Math::min);
        return spent + c3 < best.cost() ? new OnePushPlan(spent + c3, movable, push, trial.steps(), risk) : best;
    }

    private List<FreeComponent> components(List<Tie> ties) {
        List<FreeComponent> components = new ArrayList<>(2);
        ties.forEach(tie -> componentAt(tie.node()).ifPresent(components::add));
        return components;
    }

    private Optional<FreeComponent> componentAt(int node) {
        long onGrid = terrain.onGrid(node);
        return now.workspace.grid().isFree(onGrid)
                ? Optional.ofNullable(now.workspace.grid().regionAt(onGrid)).map(now.workspace.grid()::componentOf)
                : Optional.empty();
    }

    private Risk risk(Push push, int steps, Bounds placed, List<FreeComponent> reached) {
        for (Push back : actions) {
            if (back.opposes(push)
                    && !Collections.disjoint(reached, components(terrain.ties(push.shifted(back.stance, steps), 1)))) {
                return Risk.NONE;
            }
        }
        // Whatever the object shuts off lies beside it.
        Set<FreeComponent> cutOff = new HashSet<>();
        terrain.forNodesAround(placed, node -> {
            if (now.fromRobot[node] < Terrain.FAR || now.toGoal[node] < Terrain.FAR) {
                componentAt(node).filter(it -> !reached.contains(it)).ifPresent(cutOff::add);
            }
        });
        return cutOff.stream()
                        .anyMatch(it ->
                                it.regions().stream().mapToInt(Region::size).sum() >= LEAST_NODES)
                ? Risk.CLOSING
                : Risk.LASTING;
    }
}
