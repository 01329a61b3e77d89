package dev.namo.planners.team.internal;

import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Planner;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at a team's plan. Each robot plans as if it were alone. Then the robots' stretches are timed in the order
 * in which they would end, so that an object is moved by whoever gets to it first, and the others' plans are mended as
 * they come up.
 */
final class Round {
    /** Robots that keep undoing each other's work are stopped after this many turns for each robot and object. */
    private static final int TURNS = 24;

    /**
     * Two robots that each block the other's way with their goals are stopped after one has left its own this often.
     */
    private static final int RETURNS = 8;

    private final Traffic traffic;
    private final List<Agent> agents = new ArrayList<>();
    private final SoloPlans solo;
    private final Dispatcher dispatcher;
    private final Repairs repairs;
    private final Deliveries deliveries;
    private final int number;
    private double longestAlone;

    /** Why a round ended without a plan, and the robot to serve first next time, or -1. */
    record Failure(int robot, String reason) {}

    /** A round in which some robots are served before all others, the last of them first. */
    Round(TeamProblem team, Planner planner, int number, List<Integer> favoured, Meter meter) {
        this.number = number;
        traffic = new Traffic(team, meter);
        for (int i = 0; i < team.members().size(); i++) {
            agents.add(new Agent(traffic, i));
            agents.get(i).rank = -1 - favoured.lastIndexOf(i);
        }
        solo = new SoloPlans(planner, traffic, number);
        dispatcher = new Dispatcher(traffic, agents);
        repairs = new Repairs(traffic, agents, solo);
        deliveries = new Deliveries(traffic, agents, solo);
    }

    /** Starts from some steps that are given. All robots but one have no others. */
    void keep(Map<String, Schedule> given, String open) {
        List<Map.Entry<Agent, Schedule.Entry>> all = new ArrayList<>();
        for (Agent agent : agents) {
            agent.pinned = !agent.member.id().equals(open);
            agent.done = agent.pinned;
            given.getOrDefault(agent.member.id(), Schedule.EMPTY)
                    .entries()
                    .forEach(entry -> all.add(Map.entry(agent, entry)));
        }
        all.sort(Comparator.comparingDouble(pair -> pair.getValue().start()));
        all.forEach(pair -> pair.getKey().timeline.add(pair.getValue()));
        agents.forEach(agent -> agent.timeline.keepTail());
    }

    Optional<Failure> run() {
        agents.forEach(dispatcher::separate);
        if (number % 2 == 1) {
            deliveries.assignAll(number / 2);
        }
        int turns = TURNS * (agents.size() + traffic.latest().movables().size());
        for (int turn = 0; turn < turns && agents.stream().allMatch(agent -> agent.returns <= RETURNS); turn++) {
            traffic.meter.expand();
            if (deliveries.assignOne()) {
                continue;
            }
            Agent agent = next();
            if (agent == null && deliveries.missing().isEmpty()) {
                return Optional.empty();
            }
            if (agent == null && !deliveries.assignAll(0)) {
                String id = deliveries.missing().get(0);
                return Optional.of(new Failure(
                        -1,
                        "no robot finds a way to bring \"" + id + "\" from "
                                + traffic.latest().movable(id).pose().position() + " to its target"));
            }
            String fault = agent == null ? null : serve(agent);
            if (agent != null && fault != null) {
                return Optional.of(new Failure(agent.index, fault));
            }
        }
        Agent last = next();
        return Optional.of(
                last == null
                        ? new Failure(-1, "the robots keep undoing each other's work")
                        : new Failure(
                                last.index,
                                last + " and others keep getting in each other's way near "
                                        + last.timeline.end().pose().position()));
    }

    /** Robots without steps come first, since it is not known when theirs would end. */
    private @Nullable Agent next() {
        Agent first = null;
        double soonest = 0;
        for (Agent agent : agents) {
            if (agent.done || (agent.steps == null && agent.isWaiting.getAsBoolean())) {
                continue;
            }
            if (agent.steps == null && agent.stranded == null) {
                return agent;
            }
            double time = agent.timeAfter(repairs.nextToDo(agent, 0));
            if (first == null || agent.rank < first.rank || (agent.rank == first.rank && time < soonest)) {
                first = agent;
                soonest = time;
            }
        }
        return first;
    }

    /** Takes a robot one stage further, or says why it cannot go on. */
    private @Nullable String serve(Agent agent) {
        Agent rival = agent.leftFor;
        agent.leftFor = null;
        if (rival != null && agent.returns % 2 == 0 && rival.returns > 0 && dispatcher.swap(agent, rival)) {
            return null;
        }
        if (agent.steps == null) {
            return planTrip(agent);
        }
        if (agent.pending().isEmpty() && !agent.member.hasGoal()) {
            agent.done = true;
        } else if (repairs.mend(agent)) {
            return null;
        } else if (!dispatcher.advance(agent)) {
            return recover(agent);
        } else if (agent.leadingWalks() == agent.pending().size()) {
            agent.done = true;
        } else {
            agent.pending().subList(0, agent.leadingWalks() + 1).clear();
            if (agent.chore != null && agent.pending().isEmpty()) {
                agent.dropSteps();
            }
        }
        agent.failures = 0;
        return null;
    }

    private @Nullable String planTrip(Agent agent) {
        agent.isWaiting = () -> false;
        if (agent.stranded != null) {
            String reason = agent + " finds no way from "
                    + agent.timeline.keptEnd().pose().position() + " to its goal, and no robot can clear one: "
                    + agent.stranded;
            agent.stranded = null;
            return new Assistance(traffic, agents, solo).arrange(agent) ? null : reason;
        }
        Optional<List<Step>> steps =
                agent.member.hasGoal() ? solo.answer(solo.question(agent).build()) : Optional.of(List.of());
        steps.ifPresent(all -> agent.take(all, traffic.latest(), null));
        longestAlone = Math.max(
                longestAlone,
                agent.timeAfter(agent.pending().size())
                        - agent.timeline.keptEnd().time());
        agent.stranded = steps.isEmpty() ? solo.reason() : null;
        return null;
    }

    /**
     * A robot that is held up lets the others go first; then starts from where it has given way to; then goes round
     * them.
     */
    private @Nullable String recover(Agent agent) {
        List<Agent> blockers = dispatcher.blockers(agent);
        List<Step> steps = agent.pending().subList(0, Math.min(agent.pending().size(), agent.leadingWalks() + 1));
        Pose from = agent.timeline.keptEnd().pose();
        Optional<Agent> other = blockers.stream().findFirst().or(() -> agents.stream()
                .filter(any -> any != agent)
                .min(Comparator.comparingDouble(any -> any.timeline.end().pose().distanceTo(from))));
        String reason = agent + " cannot get from " + from.position()
                + (steps.isEmpty()
                        ? " back there"
                        : " to " + steps.get(steps.size() - 1).end().position())
                + other.map(blocker -> ", and finds no room to pass " + blocker + " at "
                                + blocker.timeline.end().pose().position())
                        .orElse("");
        agent.rankAfter(agents);
        if (++agent.failures == 1) {
            return null;
        }
        if (agent.failures > 3) {
            return reason;
        }
        if (agent.failures == 3
                && !blockers.isEmpty()
                && !blockers.get(0).pinned
                && dispatcher.swap(agent, blockers.get(0))) {
            return null;
        }
        agent.timeline.keepTail();
        Problem.Builder question = solo.question(agent);
        World world = question.build().world();
        for (Agent blocker : blockers) {
            Robot robot = blocker.member.robot();
            world = world.with(
                    Obstacle.builder("the robot " + blocker, robot.footprint().orElse(Shape.circle(robot.radius())))
                            .pose(blocker.timeline.end().pose())
                            .stuck(true)
                            .build());
        }
        Optional<List<Step>> round = agent.chore == null && agent.member.hasGoal()
                ? solo.answer(question.world(world).build())
                : Optional.empty();
        round.ifPresentOrElse(all -> agent.take(all, traffic.latest(), null), agent::dropSteps);
        return null;
    }

    Map<String, Schedule> schedules() {
        Map<String, Schedule> schedules = new LinkedHashMap<>();
        agents.forEach(agent -> schedules.put(agent.member.id(), agent.timeline.schedule()));
        return schedules;
    }

    boolean wasCutShort() {
        return solo.wasCutShort();
    }

    /** The seconds of the longest trip that a robot has planned as if it were alone. */
    double longestAlone() {
        return longestAlone;
    }
}
