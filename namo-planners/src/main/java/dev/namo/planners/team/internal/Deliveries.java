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

    /** An object, and the target that the problem gives to another of its group. */
    private record Pairing(String object, String owner, double distance) {}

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
            List<Pairing> pairings = new ArrayList<>();
            for (String object : group) {
                for (String owner : group) {
                    pairings.add(new Pairing(object, owner, distanceLeft(object, targetOf(owner))));
                }
            }
            pairings.sort(Comparator.comparingDouble(Pairing::distance));
            while (!pairings.isEmpty()) {
                Pairing nearest = pairings.get(0);
                matched.put(nearest.object, targetOf(nearest.owner));
                pairings.removeIf(other -> other.object.equals(nearest.object) || other.owner.equals(nearest.owner));
            }
        }
        return matched;
    }

    private Goal targetOf(String id) {
        return Objects.requireNonNull(shared.targets().get(id));
    }

    private double distanceLeft(String id, Goal target) {
        return isMet(id, target)
                ? 0
                : traffic.latest().movable(id).pose().position().distanceTo(target.position());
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
            boolean isTaken = agents.stream().anyMatch(agent -> agent.taskObject != null && agent.meansToMove(id));
            if (isTaken || isMet(id, target.getValue())) {
                continue;
            }
            Offer offer = agents.stream()
                    .filter(agent -> canMove(agent, id))
                    .map(agent -> offer(agent, id, target.getValue()))
                    .min(Comparator.comparingDouble(Offer::finish))
                    .orElse(null);
            // An object whose best robot is busy waits for that robot.
            if (offer != null && offer.agent.taskObject == null && (best == null || offer.finish < best.finish)) {
                best = offer;
            }
        }

        return best == null ? Task.done(false) : plan(best);
    }

    private boolean canMove(Agent agent, String id) {
        return !agent.isFixed
                && !failed.contains(List.of(agent.member.id(), id))
                && traffic.latest().movable(id).mass() <= agent.member.robot().payload();
    }

    private Offer offer(Agent agent, String id, Goal target) {
        List<Step> busy = agent.taskObject == null ? List.of() : agent.pending();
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
        if (missing.isEmpty()) {
            return Task.done(false);
        }
        return Task.any(
                IntStream.range(0, agents.size()).iterator(),
                i -> assignAll(agents.get((first + i) % agents.size()), missing));
    }

    private Task<Boolean> assignAll(Agent agent, List<String> missing) {
        double payload = agent.member.robot().payload();
        if (agent.isFixed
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
