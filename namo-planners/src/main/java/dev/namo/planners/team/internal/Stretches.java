package dev.namo.planners.team.internal;

import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.api.team.Schedule;
import dev.namo.geometry.traffic.Leg;
import dev.namo.geometry.traffic.Reservations;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Times a robot's next stretch: its walk, and the manipulation that follows if there is one. Robots that stand on it
 * give way first.
 */
final class Stretches {
    /** The last is many times dearer than the first, and finds gaps that it does not. */
    private static final List<Roadmap.Effort> EFFORTS = List.of(
            new Roadmap.Effort(1.5, 4, true), new Roadmap.Effort(1, 10, false), new Roadmap.Effort(0.5, 40, false));

    /** A robot that gives way goes this many times as far from where it stands as one that side-steps. */
    private static final int FURTHER = 8;

    private final Traffic traffic;
    private final List<Agent> agents;

    Stretches(Traffic traffic, List<Agent> agents) {
        this.traffic = traffic;
        this.agents = agents;
    }

    /** Times the stretch, and says whether it could. Robots that had arrived and must come back get the last rank. */
    boolean advance(Agent agent) {
        RobotTimeline.Stop from = agent.timeline.keptEnd();
        Step manipulation = manipulation(agent);
        for (Roadmap.Effort effort : EFFORTS) {
            Roadmap roadmap = roadmap(agent, effort);
            List<Leg> route = route(agent, roadmap);
            clear(
                    route,
                    standingOn(route).stream()
                            .filter(other ->
                                    !other.pinned && !(effort.keepsMargin() && other.done && other.member.hasGoal()))
                            .toList(),
                    effort);
            Optional<List<Schedule.Entry>> timed =
                    search(agent, roadmap, from, manipulation, effort).toEnd(from.time());
            if (timed.isPresent()) {
                agent.timeline.replaceTail(timed.get());
                return true;
            }
        }
        return false;
    }

    /** The robots that would stand on a robot's next stretch for ever. */
    List<Agent> blockers(Agent agent) {
        return standingOn(route(agent, roadmap(agent, EFFORTS.get(0))));
    }

    /** Has a robot leave those that it overlaps at the start, while they wait. */
    void separate(Agent agent) {
        List<Leg> here = List.of(
                traffic.bodies.robotAtRest(agent.index, agent.timeline.end().pose(), 0, 0));
        for (Agent other : agent.pinned ? List.<Agent>of() : standingOn(here)) {
            Pose stands = other.timeline.end().pose();
            Reservations floor = new Reservations(traffic.team);
            floor.add(traffic.bodies.robotAtRest(other.index, stands, 0, 0));
            if (other.timeline.end().time() == 0 && giveWay(agent, floor, EFFORTS.get(1))) {
                agent.timeline.keepTail();
                other.timeline.add(new Schedule.Entry(
                        Step.walk(List.of(stands)), List.of(agent.timeline.end().time() + 2 * Conflicts.HEADWAY)));
                other.timeline.keepTail();
            }
        }
    }

    private static @Nullable Step manipulation(Agent agent) {
        return agent.leadingWalks() < agent.pending().size() ? agent.pending().get(agent.leadingWalks()) : null;
    }

    private Roadmap roadmap(Agent agent, Roadmap.Effort effort) {
        List<Pose> walk = new ArrayList<>(List.of(agent.timeline.keptEnd().pose()));
        agent.pending().subList(0, agent.leadingWalks()).forEach(step -> walk.addAll(step.robot()));
        return new Roadmap(agent.trip, traffic.bodies.collider(agent.index), walk, manipulation(agent), effort);
    }

    private SafeIntervalSearch search(
            Agent agent, Roadmap roadmap, RobotTimeline.Stop from, @Nullable Step manipulation, Roadmap.Effort effort) {
        Robot robot = agent.member.robot();
        Conflicts conflicts = new Conflicts(
                traffic,
                agent.index,
                from,
                manipulation == null ? List.of() : manipulation.moved(),
                effort.keepsMargin() ? robot.margin() : 0);
        return new SafeIntervalSearch(roadmap, conflicts, robot, traffic.meter);
    }

    /** The floor that a guide needs, in pieces. */
    private List<Leg> route(Agent agent, Roadmap roadmap) {
        List<Leg> pieces =
                new ArrayList<>(traffic.bodies.legs(agent.index, roadmap.guide().get(0).stance, 0, 0, 0, 1));
        for (int i = 1; i < roadmap.guide().size(); i++) {
            traffic.bodies
                    .legs(agent.index, roadmap.along(i - 1, i), 0, 1, 0, 1)
                    .forEach(leg -> pieces.addAll(leg.pieces()));
        }
        return pieces;
    }

    private List<Agent> standingOn(List<Leg> route) {
        Set<Agent> standing = new LinkedHashSet<>();
        for (Leg piece : route) {
            traffic.table.meeting(piece, 0, Double.POSITIVE_INFINITY).stream()
                    .filter(Leg::isRobot)
                    .forEach(rest -> standing.add(agents.get(rest.actor().robot())));
        }
        return List.copyOf(standing);
    }

    /** One robot may have to go before another can, so they are asked for as long as any does. */
    private void clear(List<Leg> route, List<Agent> standing, Roadmap.Effort effort) {
        if (standing.isEmpty()) {
            return;
        }
        Reservations floor = new Reservations(traffic.team);
        route.forEach(floor::add);
        List<Agent> left = new ArrayList<>(standing);
        for (int before = left.size() + 1; left.size() < before; ) {
            before = left.size();
            left.removeIf(other -> giveWay(other, floor, effort));
        }
    }

    /** Sends a robot from the end of its tail to the nearest place off some floor where it can stay. */
    private boolean giveWay(Agent agent, Reservations floor, Roadmap.Effort effort) {
        RobotTimeline.Stop from = agent.timeline.end();
        Roadmap.Effort further = new Roadmap.Effort(
                effort.spacing(),
                Math.min(FURTHER * effort.width(), 2 * EFFORTS.get(2).width()),
                effort.keepsMargin());
        Roadmap roadmap =
                new Roadmap(agent.trip, traffic.bodies.collider(agent.index), List.of(from.pose()), null, further);
        Optional<List<Schedule.Entry>> aside = search(agent, roadmap, from, null, effort)
                .toAny(from.time(), node -> floor.meeting(
                                traffic.bodies.robotAtRest(agent.index, node.pose(), 0, 0), 0, 0)
                        .isEmpty());
        aside.ifPresent(entries -> {
            traffic.meter.count("givenWay");
            entries.forEach(agent.timeline::add);
            if (agent.done && agent.member.hasGoal()) {
                agent.done = false;
                putLast(agent);
            }
        });
        return aside.isPresent();
    }

    void putLast(Agent agent) {
        agent.rank = 1 + agents.stream().mapToInt(other -> other.rank).max().orElse(0);
    }
}
