package dev.namo.planners.explore;

import dev.namo.api.Obstacle;
import dev.namo.geometry.collision.Layout;
import dev.namo.planners.explore.Explorer.Optimization;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The loops over objects of Algorithms 1 and 3: the cheapest plan that moves at most one. With the candidate list,
 * objects are taken in the order of their lower bounds, until one's bound is no better than the best plan.
 */
final class Selection {
    private final Explorer settings;
    private final Mission mission;
    private final Pushes pushes;
    private final Counters counters;

    /**
     * An action whose hold the robot can walk to.
     *
     * @param c1 the cost of that walk
     * @param bound no plan with it costs less
     */
    record Candidate(Push push, double c1, double bound) {}

    private record Group(int movable, List<Candidate> candidates, double bound) {}

    Selection(Explorer settings, Mission mission, Belief belief, Counters counters) {
        this.settings = settings;
        this.mission = mission;
        this.pushes = new Pushes(mission, belief);
        this.counters = counters;
    }

    OnePushPlan cheapest(Situation now) {
        pushes.update(now);
        OnePushPlan best = OnePushPlan.walking(settings.walkCost() * now.wayRound());
        for (Group group : groups(now)) {
            List<Candidate> promising = new ArrayList<>();
            for (Candidate candidate : group.candidates()) {
                if (!settings.uses(Optimization.CANDIDATE_LIST) || candidate.bound() < best.cost()) {
                    promising.add(candidate);
                }
            }
            counters.add("candidates", group.candidates().size());
            counters.add("evaluations", promising.size());
            if (!promising.isEmpty()) {
                double caution = mission.onlyPushes() ? settings.caution() : 0;
                List<Push> actions = pushes.of(now.workspace.layout().obstacle(group.movable()), now);
                best = new Evaluation(settings, caution, now, group.movable(), actions, counters)
                        .improve(best, promising);
            }
        }
        return best;
    }

    private List<Group> groups(Situation now) {
        List<Group> groups = new ArrayList<>();
        Layout layout = now.workspace.layout();
        for (int movable = 0; movable < layout.size(); movable++) {
            now.workspace.meter().check();
            if (!layout.obstacle(movable).isStuck()) {
                List<Candidate> candidates = candidates(now, layout.obstacle(movable));
                double bound =
                        candidates.stream().mapToDouble(Candidate::bound).min().orElse(0);
                groups.add(new Group(movable, candidates, bound));
            }
        }
        groups.sort(Comparator.comparingDouble(Group::bound));
        return groups;
    }

    private List<Candidate> candidates(Situation now, Obstacle obstacle) {
        List<Candidate> candidates = new ArrayList<>();
        for (Push push : pushes.of(obstacle, now)) {
            double c1 = settings.walkCost() * now.wayTo(push.stance);
            if (Double.isFinite(c1)) {
                double straight = settings.leastCost() * push.stance.distanceTo(now.goal);
                candidates.add(new Candidate(push, c1, c1 + Math.max(straight, push.minCost)));
            }
        }
        return candidates;
    }
}
