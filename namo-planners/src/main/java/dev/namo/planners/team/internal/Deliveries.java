package dev.namo.planners.team.internal;

import dev.namo.api.Goal;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Shares out the objects that have targets. Each goes to the robot that could be done with it soonest. */
final class Deliveries {
    private final Traffic traffic;
    private final List<Agent> agents;
    private final SoloPlans solo;
    private final Problem shared;

    /** The robots and objects for which there was no plan since an object last moved. */
    private final Set<List<String>> failed = new HashSet<>();

    private World failedIn;

    private record Offer(Agent agent, String object, Goal target, double finish) {}

    Deliveries(Traffic traffic, List<Agent> agents, SoloPlans solo) {
        this.traffic = traffic;
        this.agents = agents;
        this.solo = solo;
        shared = traffic.team.shared();
        failedIn = traffic.latest();
    }

    /** The objects that are not on their targets. */
    List<String> missing() {
        return matching().entrySet().stream()
                .filter(pair -> !isMet(pair.getKey(), pair.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private boolean isMet(String id, Goal target) {
        return target.isMetBy(traffic.latest().movable(id).pose(), shared.tolerance());
    }

    /** Each object's target. Within an interchangeable group, the nearest pairs are made first. */
    private Map<String, Goal> matching() {
        Map<String, Goal> matched = new LinkedHashMap<>(shared.targets());
        for (List<String> group : shared.interchangeable()) {
            List<List<String>> pairs = new ArrayList<>();
            group.forEach(object -> group.forEach(place -> pairs.add(List.of(object, place))));
            pairs.sort(Comparator.comparingDouble(pair -> {
                Goal target = Objects.requireNonNull(shared.targets().get(pair.get(1)));
                return isMet(pair.get(0), target)
                        ? 0
                        : traffic.latest()
                                .movable(pair.get(0))
                                .pose()
                                .position()
                                .distanceTo(target.position());
            }));
            while (!pairs.isEmpty()) {
                List<String> pair = pairs.get(0);
                matched.put(pair.get(0), Objects.requireNonNull(shared.targets().get(pair.get(1))));
                pairs.removeIf(other ->
                        other.get(0).equals(pair.get(0)) || other.get(1).equals(pair.get(1)));
            }
        }
        return matched;
    }

    /** Gives one object to a robot that is free, and says whether it tried. */
    Task<Boolean> assignOne() {
        if (!traffic.latest().equals(failedIn)) {
            failed.clear();
            failedIn = traffic.latest();
        }
        Map<String, Goal> targets = matching();
        Offer best = null;
        for (Map.Entry<String, Goal> target : targets.entrySet()) {
            String id = target.getKey();
            if (!isMet(id, target.getValue())
                    && agents.stream().noneMatch(agent -> agent.chore != null && agent.meansToMove(id))) {
                Offer offer = agents.stream()
                        .filter(agent -> canMove(agent, id))
                        .map(agent -> offer(agent, id, target.getValue()))
                        .min(Comparator.comparingDouble(Offer::finish))
                        .orElse(null);
                best = offer != null && offer.agent.chore == null && (best == null || offer.finish < best.finish)
                        ? offer
                        : best;
            }
        }
        return best == null ? Task.done(false) : plan(best);
    }

    private boolean canMove(Agent agent, String id) {
        return !agent.pinned
                && !failed.contains(List.of(agent.member.id(), id))
                && traffic.latest().movable(id).mass() <= agent.member.robot().payload();
    }

    private Offer offer(Agent agent, String id, Goal target) {
        List<Step> busy = agent.chore == null ? List.of() : agent.pending();
        Point from = (busy.isEmpty()
                        ? agent.timeline.keptEnd().pose()
                        : busy.get(busy.size() - 1).end())
                .position();
        Point object = traffic.latest().movable(id).pose().position();
        double metres = from.distanceTo(object)
                + object.distanceTo(target.position())
                + agent.member.goals().stream()
                        .mapToDouble(goal -> goal.position().distanceTo(target.position()))
                        .min()
                        .orElse(0);
        return new Offer(
                agent,
                id,
                target,
                agent.timeAfter(busy.size()) + metres / agent.member.robot().speed());
    }

    private Task<Boolean> plan(Offer offer) {
        Problem.Builder question = solo.question(offer.agent).target(offer.object, offer.target);
        return solo.answer(question.toAnyOf(List.of(), List.of())).map(steps -> {
            if (steps.isEmpty() || steps.get().isEmpty()) {
                failed.add(List.of(offer.agent.member.id(), offer.object));
            } else {
                offer.agent.take(steps.get(), traffic.latest(), offer.object);
            }
            return true;
        });
    }

    /**
     * Gives all objects to one robot, whose planner then heeds how they hinder each other, and says whether one can.
     */
    Task<Boolean> assignAll(int first) {
        List<String> missing = missing();
        return Task.any(
                IntStream.range(0, missing.isEmpty() ? 0 : agents.size()).iterator(),
                i -> assignAll(agents.get((first + i) % agents.size()), missing));
    }

    private Task<Boolean> assignAll(Agent agent, List<String> missing) {
        double payload = agent.member.robot().payload();
        if (agent.pinned
                || missing.stream().anyMatch(id -> traffic.latest().movable(id).mass() > payload)) {
            return Task.done(false);
        }
        Problem.Builder question = solo.question(agent, traffic.latest());
        shared.targets().forEach(question::target);
        shared.interchangeable().forEach(question::interchangeable);
        return solo.answer(question.toAnyOf(agent.member.goals(), agent.member.goalRegions()))
                .map(steps -> {
                    steps.ifPresent(all -> agent.take(all, traffic.latest(), missing.get(0)));
                    return steps.isPresent();
                });
    }
}
