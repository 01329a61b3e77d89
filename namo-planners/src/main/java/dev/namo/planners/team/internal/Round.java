package dev.namo.planners.team.internal;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamMember;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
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
    private static final int MOST_DISPLACEMENTS = 8;

    private static final Task<Optional<String>> NO_FAULT = Task.done(Optional.empty());

    private final Traffic traffic;
    private final List<Agent> agents = new ArrayList<>();
    private final SoloPlans solo;
    private final Dispatcher dispatcher;
    private final Repairs repairs;
    private final Deliveries deliveries;
    private Map<String, Schedule> kept = Map.of();
    private int turnsLeft;
    private double longestAlone;

    /** Why a round ended without a plan, and the robot to serve first next time, or -1. */
    record Failure(int robot, String reason) {}

    /**
     * A round in which some robots are served before all others, the last of them first.
     *
     * @param members the team's, with the goals that they were assigned
     */
    Round(Traffic traffic, SoloPlans solo, List<TeamMember> members, List<Integer> servedFirst) {
        this.traffic = traffic;
        this.solo = solo;
        for (int i = 0; i < members.size(); i++) {
            agents.add(new Agent(traffic, i, members.get(i)));
            agents.get(i).rank = -1 - servedFirst.lastIndexOf(i);
        }
        dispatcher = new Dispatcher(traffic, agents);
        repairs = new Repairs(traffic, agents, solo);
        deliveries = new Deliveries(traffic, agents, solo);
        turnsLeft = TURNS * (agents.size() + traffic.latest().movables().size());
    }

    /** Starts from some steps that are given. Only the open robots get any more. */
    Task<?> keep(Map<String, Schedule> given, Set<String> open) {
        kept = given;
        List<Map.Entry<Agent, Schedule.Entry>> all = new ArrayList<>();
        for (Agent agent : agents) {
            agent.isFixed = !open.contains(agent.member.id());
            agent.done = agent.isFixed;
            given.getOrDefault(agent.member.id(), Schedule.EMPTY)
                    .entries()
                    .forEach(entry -> all.add(Map.entry(agent, entry)));
        }
        all.sort(Comparator.comparingDouble(pair -> pair.getValue().start()));
        return Loops.times(
                        all.size(),
                        i -> all.get(i).getKey().timeline.add(all.get(i).getValue()))
                .then(any ->
                        Loops.times(agents.size(), i -> agents.get(i).timeline.keepTail()));
    }

    /** Gives all objects that have targets to one robot, the first from an index on that can take them. */
    Task<Boolean> assignAll(int first) {
        return deliveries.assignAll(first);
    }

    /** Has the robots that start in an overlap part. */
    Task<?> separate() {
        return Loops.each(agents, dispatcher::separate);
    }

    /** Serves the robots until all are done, or one fails. */
    Task<Optional<Failure>> run() {
        if (turnsLeft-- == 0 || agents.stream().anyMatch(agent -> agent.timesDisplaced > MOST_DISPLACEMENTS)) {
            return Task.done(Optional.of(endless()));
        }
        traffic.meter.expand();
        return deliveries.assignOne().then(tried -> tried ? run() : serveNext());
    }

    private Task<Optional<Failure>> serveNext() {
        Agent agent = next();
        if (agent != null) {
            return serve(agent)
                    .then(fault ->
                            fault.isEmpty() ? run() : Task.done(Optional.of(new Failure(agent.index, fault.get()))));
        }
        if (deliveries.missing().isEmpty()) {
            return Task.done(Optional.empty());
        }
        String id = deliveries.missing().get(0);
        String reason = "no robot finds a way to bring \"" + id + "\" from "
                + traffic.latest().movable(id).pose().position() + " to its target";
        return deliveries.assignAll(0).then(found -> found ? run() : Task.done(Optional.of(new Failure(-1, reason))));
    }

    private Failure endless() {
        Agent last = next();
        return last == null
                ? new Failure(-1, "the robots keep undoing each other's work")
                : new Failure(
                        last.index,
                        last + " and others keep getting in each other's way near "
                                + last.timeline.end().pose().position());
    }

    /** Robots without steps come first, since it is not known when theirs would end. */
    private @Nullable Agent next() {
        Agent first = null;
        double soonest = 0;
        for (Agent agent : agents) {
            if (agent.done || (agent.steps == null && agent.isWaiting.getAsBoolean())) {
                continue;
            }
            if (agent.steps == null && agent.whyNoTrip == null) {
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
    private Task<Optional<String>> serve(Agent agent) {
        Agent rival = agent.displacedBy;
        agent.displacedBy = null;
        // Two robots that keep driving each other off their goals take turns to squeeze past and to change places.
        if (rival != null && agent.timesDisplaced % 2 == 0 && rival.timesDisplaced > 0) {
            return swapOrElse(agent, rival, () -> goOn(agent, rival));
        }
        return goOn(agent, rival);
    }

    private Task<Optional<String>> swapOrElse(Agent one, Agent other, Supplier<Task<Optional<String>>> otherwise) {
        return dispatcher.swap(one, other).then(swapped -> swapped ? NO_FAULT : otherwise.get());
    }

    private Task<Optional<String>> goOn(Agent agent, @Nullable Agent rival) {
        if (agent.steps == null) {
            return planTrip(agent);
        }
        if (agent.pending().isEmpty() && !agent.member.hasGoal()) {
            return finishStretch(agent);
        }
        return repairs.mend(agent).then(mended -> {
            if (mended) {
                return NO_FAULT;
            }
            Task<Boolean> timing = rival == null ? dispatcher.advance(agent) : dispatcher.advancePast(agent, rival);
            return timing.then(timed -> timed ? finishStretch(agent) : recover(agent));
        });
    }

    private static Task<Optional<String>> finishStretch(Agent agent) {
        agent.failures = 0;
        if (agent.leadingWalks() == agent.pending().size()) {
            agent.done = true;
        } else {
            agent.pending().subList(0, agent.leadingWalks() + 1).clear();
            if (agent.taskObject != null && agent.pending().isEmpty()) {
                agent.dropSteps();
            }
        }
        return NO_FAULT;
    }

    private Task<Optional<String>> planTrip(Agent agent) {
        agent.isWaiting = () -> false;
        if (agent.whyNoTrip != null) {
            String reason = agent + " finds no way from "
                    + agent.timeline.keptEnd().pose().position() + " to its goal, and no robot can clear one: "
                    + agent.whyNoTrip;
            agent.whyNoTrip = null;
            return new Assistance(traffic, agents, solo)
                    .arrange(agent)
                    .map(arranged -> arranged ? Optional.empty() : Optional.of(reason));
        }
        Task<Optional<List<Step>>> trip =
                agent.member.hasGoal() ? solo.answer(solo.question(agent).build()) : Task.done(Optional.of(List.of()));
        return trip.then(steps -> {
            steps.ifPresent(all -> agent.take(all, traffic.latest(), null));
            longestAlone = Math.max(
                    longestAlone,
                    agent.timeAfter(agent.pending().size())
                            - agent.timeline.keptEnd().time());
            agent.whyNoTrip = steps.isEmpty() ? solo.reason() : null;
            return NO_FAULT;
        });
    }

    /**
     * What a robot does when its next stretch cannot be timed. After the first failure it lets the others go first.
     * After the second it plans around those in its way. After the third it tries to change places with one of them,
     * and after the fourth the round fails.
     */
    private Task<Optional<String>> recover(Agent agent) {
        List<Agent> blockers = dispatcher.blockers(agent);
        agent.rankAfter(agents);
        agent.failures++;
        if (agent.failures == 1) {
            return NO_FAULT;
        }
        if (agent.failures > 3) {
            return Task.done(Optional.of(describeHoldUp(agent, blockers)));
        }
        if (agent.failures == 3 && !blockers.isEmpty() && !blockers.get(0).isFixed) {
            return swapOrElse(agent, blockers.get(0), () -> planAround(agent, blockers));
        }
        return planAround(agent, blockers);
    }

    private String describeHoldUp(Agent agent, List<Agent> blockers) {
        List<Step> steps = agent.pending().subList(0, Math.min(agent.pending().size(), agent.leadingWalks() + 1));
        Pose from = agent.timeline.keptEnd().pose();
        Optional<Agent> other = blockers.stream().findFirst().or(() -> agents.stream()
                .filter(any -> any != agent)
                .min(Comparator.comparingDouble(any -> any.timeline.end().pose().distanceTo(from))));
        String where = steps.isEmpty()
                ? " back there"
                : " to " + steps.get(steps.size() - 1).end().position();
        String reason = agent + " cannot get from " + from.position() + where;
        if (other.isEmpty()) {
            return reason;
        }
        return reason + ", and finds no room to pass " + other.get() + " at "
                + other.get().timeline.end().pose().position();
    }

    /** Plans a robot's trip again with some others as walls. */
    private Task<Optional<String>> planAround(Agent agent, List<Agent> blockers) {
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
        Task<Optional<List<Step>>> round = agent.taskObject == null && agent.member.hasGoal()
                ? solo.answer(question.world(world).build())
                : Task.done(Optional.empty());
        return round.then(steps -> {
            steps.ifPresentOrElse(all -> agent.take(all, traffic.latest(), null), agent::dropSteps);
            return NO_FAULT;
        });
    }

    /** Each robot's schedule. One that was given whole is the same to the bit. */
    Map<String, Schedule> schedules() {
        Map<String, Schedule> schedules = new LinkedHashMap<>();
        for (Agent agent : agents) {
            String id = agent.member.id();
            schedules.put(id, agent.isFixed ? kept.getOrDefault(id, Schedule.EMPTY) : agent.timeline.schedule());
        }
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
