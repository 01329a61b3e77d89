package dev.namo.planners.team.internal;

import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.api.team.Schedule;
import dev.namo.geometry.search.Task;
import dev.namo.geometry.traffic.Encounter;
import dev.namo.geometry.traffic.Reservations;
import dev.namo.geometry.traffic.TimedTrack;
import dev.namo.planners.ordering.Loops;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/**
 * Has robots that stand on another's route move off it. One that is hemmed in passes the request on to those in its own
 * way, as under priority inheritance (Okumura and others, <i>PIBT</i>, 2019).
 */
final class GivingWay {

    /** A robot that gives way goes at most this many side-steps from where it stands. */
    private static final int FURTHEST = 80;

    /** Beyond this many of its radii, a robot had better not have come than go back. */
    private static final double FAR = 12;

    /** A refuge may lie beside any node of the guide. */
    private static final int ANYWHERE = -1;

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
    Task<?> clear(TripStretch passer, List<TimedTrack> route, List<Agent> standing) {
        if (standing.isEmpty()) {
            return Task.nothing();
        }
        return clear(passer, floorOf(route), standing, new HashSet<>(List.of(passer.agent())));
    }

    private Reservations floorOf(List<TimedTrack> route) {
        Reservations floor = new Reservations(traffic.team);
        route.forEach(floor::add);
        return floor;
    }

    /**
     * Sends some robots off a floor. Those that cannot go pass the request on.
     *
     * @param asking the robots that have passed it on already, and so are not asked again
     */
    private Task<?> clear(TripStretch passer, Reservations floor, List<Agent> standing, Set<Agent> asking) {
        List<Agent> left = new ArrayList<>(standing);
        // One robot may have to go before another can, so they are asked again for as long as any goes.
        return Loops.whileTrue(() -> askEach(left, passer, floor))
                .then(asked -> Loops.each(left, agent -> passOn(agent, passer, floor, asking)));
    }

    /** Takes the robots that give way off a list, and says whether there were any. */
    private Task<Boolean> askEach(List<Agent> left, TripStretch passer, Reservations floor) {
        List<Agent> asked = List.copyOf(left);
        return Loops.each(asked, agent -> giveWay(agent, passer, floor).map(gone -> gone && left.remove(agent)))
                .map(done -> left.size() < asked.size());
    }

    /** Finds the refuge that a robot could reach if the others were gone, and has those in its way give way first. */
    private Task<?> passOn(Agent agent, TripStretch passer, Reservations floor, Set<Agent> asking) {
        if (!asking.add(agent)) {
            return Task.nothing();
        }
        TripStretch aside = aside(agent, passer.effort())
                .ignoring(robot -> !agents.get(robot).isFixed && !asking.contains(agents.get(robot)));
        return refuge(aside, aside.roadmap(), floor, ANYWHERE).then(found -> {
            if (found.isEmpty()) {
                return Task.done(false);
            }
            List<Pose> walk = found.get().get(0).step().robot();
            List<TimedTrack> route = aside.along(aside.from(), walk, null).route();
            List<Reservations.Claim> wanted = route.stream().map(floor::add).toList();
            List<Agent> inTheWay = standingOn(route).stream()
                    .filter(other -> aside.ignored().test(other.index))
                    .toList();
            return clear(passer, floor, inTheWay, asking).then(cleared -> {
                wanted.forEach(floor::remove);
                return giveWay(agent, passer, floor);
            });
        });
    }

    /**
     * Sends a robot to the nearest place off some floor where it can stay, or else to one along its own walk. Says
     * whether there is one.
     */
    private Task<Boolean> giveWay(Agent agent, TripStretch passer, Reservations floor) {
        TripStretch aside = aside(agent, passer.effort());
        TripStretch next = TripStretch.next(traffic, agent, passer.effort());
        TripStretch own = next.along(next.from(), next.walk(), null);
        Roadmap along = own.roadmap();
        // A robot that waits short of where the other ends may be shut in.
        int beyond = lastMeeting(own, along, passer.standingAt(passer.end()));
        double far = FAR * agent.member.robot().radius();
        boolean shutIn = beyond >= 0
                && along.guide().get(beyond).pose().distanceTo(aside.from().pose()) < far
                && !agent.done;
        return refuge(aside, aside.roadmap(), floor, ANYWHERE).then(nearest -> {
            boolean near = nearest.isPresent() && nearest.get().get(0).step().length() < far;
            Task<Optional<List<Schedule.Entry>>> alongItsWalk =
                    near && !shutIn ? Task.done(Optional.empty()) : refuge(own, along, floor, beyond);
            return alongItsWalk.map(onTheWay -> {
                if (onTheWay.isEmpty() && nearest.isEmpty()) {
                    return false;
                }
                if (onTheWay.isPresent()) {
                    agent.timeline.replaceTail(onTheWay.get());
                } else {
                    nearest.get().forEach(agent.timeline::add);
                }
                noteGivenWay(agent, passer.agent());
                return true;
            });
        });
    }

    private void noteGivenWay(Agent agent, Agent passer) {
        traffic.meter.count("givenWay");
        if (agent.done && agent.member.hasGoal()) {
            agent.done = false;
            agent.timesDisplaced++;
            agent.displacedBy = passer;
            agent.rankAfter(agents);
        }
    }

    /**
     * Lets two robots change places where there is no room to, as in <i>Push and Swap</i> (Luna and Bekris, 2011). One
     * goes out so far that the other can follow and step aside, and both plan anew from there. Says whether they could.
     */
    Task<Boolean> swap(Agent one, Agent other, Roadmap.Effort effort) {
        return Task.any(
                DoubleStream.iterate(FAR, out -> out < FURTHEST, out -> 1.5 * out)
                        .iterator(),
                out -> leadOut(one, other, out, effort)
                        .then(done -> done ? Task.done(true) : leadOut(other, one, out, effort)));
    }

    private Task<Boolean> leadOut(Agent leader, Agent follower, double radii, Roadmap.Effort effort) {
        TripStretch back = TripStretch.next(traffic, leader, effort);
        Pose start = back.from().pose();
        TripStretch out = aside(leader, effort).along(back.from(), List.of(start), null);
        double distance = radii * leader.member.robot().radius();
        return out.search(out.roadmap())
                .toAny(node -> node.pose().distanceTo(start) >= distance)
                .then(led -> {
                    if (led.isEmpty()) {
                        return Task.done(false);
                    }
                    leader.timeline.replaceTail(led.get());
                    leader.done = false;
                    return follow(follower, back, led.get().get(0).step().robot());
                });
    }

    /**
     * Has a robot follow one that has gone out on a walk, and step off that and off the stretch by which it returns.
     */
    private Task<Boolean> follow(Agent follower, TripStretch back, List<Pose> walkOut) {
        Reservations floor = floorOf(back.along(back.from(), walkOut, null).route());
        back.route().forEach(floor::add);
        RobotTimeline.Stop from = follower.timeline.keptEnd();
        TripStretch aside = aside(follower, back.effort()).along(from, List.of(from.pose()), null);
        // Behind the leader's goal the follower would be shut in again.
        Predicate<Pose> isOutside = place -> walkOut.stream()
                .anyMatch(pose -> pose.distanceTo(place) < back.end().distanceTo(place));
        return aside.search(aside.roadmap())
                .toAny(node ->
                        floor.meeting(aside.standingAt(node.pose()), 0, 0).isEmpty() && isOutside.test(node.pose()))
                .map(followed -> {
                    if (followed.isEmpty()) {
                        return false;
                    }
                    follower.timeline.replaceTail(followed.get());
                    for (Agent agent : List.of(back.agent(), follower)) {
                        agent.timeline.keepTail();
                        agent.dropSteps();
                        agent.rankAfter(agents);
                    }
                    return true;
                });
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
        Roadmap.Effort further = new Roadmap.Effort(effort.spacing(), FURTHEST, effort.keepsMargin());
        return new TripStretch(traffic, agent, from, List.of(from.pose()), null, further, robot -> false);
    }

    /** The timed walk to the nearest place that is off a floor, and past the node of the guide with an index. */
    private static Task<Optional<List<Schedule.Entry>>> refuge(
            TripStretch stretch, Roadmap roadmap, Reservations floor, int beyond) {
        return stretch.search(roadmap)
                .toAny(node -> node.anchor > beyond
                        && floor.meeting(stretch.standingAt(node.pose()), 0, 0).isEmpty());
    }

    /** Has a robot leave those that it overlaps at the start, while they wait. */
    Task<?> separate(Agent agent, Roadmap.Effort effort) {
        TripStretch aside = aside(agent, effort);
        if (agent.isFixed) {
            return Task.nothing();
        }
        return Loops.each(standingOn(aside.route()), other -> {
            if (other.timeline.end().time() > 0 || agent.timeline.end().time() > 0) {
                return Task.done(false);
            }
            return refuge(aside, aside.roadmap(), floorOf(aside(other, effort).route()), ANYWHERE)
                    .map(found -> {
                        found.ifPresent(entries -> part(agent, entries, other));
                        return found.isPresent();
                    });
        });
    }

    private static void part(Agent leaving, List<Schedule.Entry> entries, Agent waiting) {
        leaving.timeline.replaceTail(entries);
        leaving.timeline.keepTail();
        waiting.timeline.add(new Schedule.Entry(
                Step.walk(List.of(waiting.timeline.end().pose())),
                List.of(leaving.timeline.end().time() + 2 * Conflicts.HEADWAY)));
        waiting.timeline.keepTail();
    }
}
