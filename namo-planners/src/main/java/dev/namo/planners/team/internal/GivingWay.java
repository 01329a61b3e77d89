package dev.namo.planners.team.internal;

import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.api.team.Schedule;
import dev.namo.geometry.traffic.Encounter;
import dev.namo.geometry.traffic.Reservations;
import dev.namo.geometry.traffic.TimedTrack;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Has robots that stand on another's route move off it. One that is hemmed in passes the request on to those in its own
 * way, as under priority inheritance (Okumura and others, <i>PIBT</i>, 2019).
 */
final class GivingWay {
    /**
     * A robot that gives way goes this many times as far from where it stands as one that side-steps, within a limit.
     */
    private static final int FURTHER = 8;

    private static final int FURTHEST = 80;

    /** Beyond this many of its radii, a robot had better not have come than go back. */
    private static final double FAR = 12;

    private final Traffic traffic;
    private final List<Agent> agents;

    GivingWay(Traffic traffic, List<Agent> agents) {
        this.traffic = traffic;
        this.agents = agents;
    }

    /** The robots that would stand on a route for ever. */
    List<Agent> standingOn(List<TimedTrack> route) {
        Set<Agent> standing = new LinkedHashSet<>();
        for (TimedTrack piece : route) {
            for (TimedTrack rest : traffic.table.meeting(piece, 0, Double.POSITIVE_INFINITY)) {
                if (rest.isRobot()) {
                    standing.add(agents.get(rest.actor().robot()));
                }
            }
        }
        return List.copyOf(standing);
    }

    /** Sends some robots off the route of a stretch, as far as they can go. */
    void clear(TripStretch passer, List<TimedTrack> route, List<Agent> standing) {
        if (!standing.isEmpty()) {
            clear(passer, floorOf(route), standing, new HashSet<>(List.of(passer.agent())));
        }
    }

    private Reservations floorOf(List<TimedTrack> route) {
        Reservations floor = new Reservations(traffic.team);
        route.forEach(floor::add);
        return floor;
    }

    private void clear(TripStretch passer, Reservations floor, List<Agent> standing, Set<Agent> asking) {
        // One robot may have to go before another can.
        List<Agent> left = new ArrayList<>(standing);
        for (int before = left.size() + 1; left.size() < before; ) {
            before = left.size();
            left.removeIf(agent -> giveWay(agent, passer, floor));
        }
        for (Agent agent : left) {
            if (asking.add(agent)) {
                passOn(agent, passer, floor, asking);
            }
        }
    }

    private void passOn(Agent agent, TripStretch passer, Reservations floor, Set<Agent> asking) {
        TripStretch aside = aside(agent, passer.effort())
                .ignoring(robot -> !agents.get(robot).pinned && !asking.contains(agents.get(robot)));
        refuge(aside, aside.roadmap(), floor, -1).ifPresent(entries -> {
            List<TimedTrack> route = aside.along(
                            aside.from(), entries.get(0).step().robot(), null)
                    .route();
            List<Reservations.Claim> wanted = route.stream().map(floor::add).toList();
            clear(
                    passer,
                    floor,
                    standingOn(route).stream()
                            .filter(other -> aside.ignored().test(other.index))
                            .toList(),
                    asking);
            wanted.forEach(floor::remove);
            giveWay(agent, passer, floor);
        });
    }

    /** Sends a robot to the nearest place off some floor where it can stay, or else to one along its own walk. */
    private boolean giveWay(Agent agent, TripStretch passer, Reservations floor) {
        TripStretch aside = aside(agent, passer.effort());
        TripStretch own = TripStretch.next(traffic, agent, passer.effort());
        own = own.along(own.from(), own.walk(), null);
        Roadmap along = own.roadmap();
        // A robot that waits short of where the other ends may be shut in.
        int beyond = lastMeeting(own, along, passer.standingAt(passer.end()));
        double far = FAR * agent.member.robot().radius();
        boolean shutIn = beyond >= 0
                && along.guide().get(beyond).pose().distanceTo(aside.from().pose()) < far
                && !agent.done;
        Optional<List<Schedule.Entry>> nearest = refuge(aside, aside.roadmap(), floor, -1);
        boolean near = nearest.isPresent() && nearest.get().get(0).step().length() < far;
        Optional<List<Schedule.Entry>> onTheWay =
                near && !shutIn ? Optional.empty() : refuge(own, along, floor, beyond);
        if (onTheWay.isEmpty() && nearest.isEmpty()) {
            return false;
        }
        onTheWay.ifPresentOrElse(
                agent.timeline::replaceTail, () -> nearest.orElseThrow().forEach(agent.timeline::add));
        traffic.meter.count("givenWay");
        if (agent.done && agent.member.hasGoal()) {
            agent.done = false;
            agent.returns++;
            agent.leftFor = passer.agent();
            agent.rankAfter(agents);
        }
        return true;
    }

    /**
     * Lets two robots change places where there is no room to, as in <i>Push and Swap</i> (Luna and Bekris, 2011). One
     * goes out so far that the other can follow and step aside, and both plan anew from there. Says whether they could.
     */
    boolean swap(Agent one, Agent other, Roadmap.Effort effort) {
        for (double out = FAR; out < FURTHEST; out *= 1.5) {
            if (leadOut(one, other, out, effort) || leadOut(other, one, out, effort)) {
                return true;
            }
        }
        return false;
    }

    private boolean leadOut(Agent leader, Agent follower, double radii, Roadmap.Effort effort) {
        TripStretch back = TripStretch.next(traffic, leader, effort);
        TripStretch out =
                aside(leader, effort).along(back.from(), List.of(back.from().pose()), null);
        List<Schedule.Entry> led = out.search(out.roadmap())
                .toAny(node -> node.pose().distanceTo(back.from().pose())
                        >= radii * leader.member.robot().radius())
                .orElse(null);
        if (led == null) {
            return false;
        }
        leader.timeline.replaceTail(led);
        leader.done = false;
        List<Pose> way = led.get(0).step().robot();
        Reservations floor = floorOf(out.along(out.from(), way, null).route());
        back.route().forEach(floor::add);
        RobotTimeline.Stop from = follower.timeline.keptEnd();
        TripStretch aside = aside(follower, effort).along(from, List.of(from.pose()), null);
        // Behind the leader's goal the follower would be shut in again.
        Optional<List<Schedule.Entry>> followed = aside.search(aside.roadmap())
                .toAny(node ->
                        floor.meeting(aside.standingAt(node.pose()), 0, 0).isEmpty()
                                && way.stream()
                                        .anyMatch(pose -> pose.distanceTo(node.pose())
                                                < back.end().distanceTo(node.pose())));
        followed.ifPresent(entries -> {
            follower.timeline.replaceTail(entries);
            for (Agent agent : List.of(leader, follower)) {
                agent.timeline.keepTail();
                agent.dropSteps();
                agent.rankAfter(agents);
            }
        });
        return followed.isPresent();
    }

    /** The last node of a guide at which its robot would meet another that stands, or -1. */
    private static int lastMeeting(TripStretch own, Roadmap roadmap, TimedTrack other) {
        int last = roadmap.guide().size() - 1;
        while (last >= 0
                && !Encounter.mayMeet(own.standingAt(roadmap.guide().get(last).pose()), other)) {
            last--;
        }
        return last;
    }

    /** The stretch that starts where a robot's tail ends, and has no guide. */
    private TripStretch aside(Agent agent, Roadmap.Effort effort) {
        RobotTimeline.Stop from = agent.timeline.end();
        Roadmap.Effort further = new Roadmap.Effort(
                effort.spacing(), Math.min(FURTHER * effort.width(), FURTHEST), effort.keepsMargin());
        return new TripStretch(traffic, agent, from, List.of(from.pose()), null, further, robot -> false);
    }

    private static Optional<List<Schedule.Entry>> refuge(
            TripStretch stretch, Roadmap roadmap, Reservations floor, int beyond) {
        return stretch.search(roadmap)
                .toAny(node -> node.anchor > beyond
                        && floor.meeting(stretch.standingAt(node.pose()), 0, 0).isEmpty());
    }

    /** Has a robot leave those that it overlaps at the start, while they wait. */
    void separate(Agent agent, Roadmap.Effort effort) {
        TripStretch aside = aside(agent, effort);
        for (Agent other : agent.pinned ? List.<Agent>of() : standingOn(aside.route())) {
            Pose stands = other.timeline.end().pose();
            if (other.timeline.end().time() == 0 && agent.timeline.end().time() == 0) {
                refuge(aside, aside.roadmap(), floorOf(aside(other, effort).route()), -1)
                        .ifPresent(entries -> {
                            agent.timeline.replaceTail(entries);
                            agent.timeline.keepTail();
                            other.timeline.add(new Schedule.Entry(
                                    Step.walk(List.of(stands)),
                                    List.of(agent.timeline.end().time() + 2 * Conflicts.HEADWAY)));
                            other.timeline.keepTail();
                        });
            }
        }
    }
}
