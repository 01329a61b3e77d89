package dev.namo.planners.team.internal;

import dev.namo.api.Pose;
import dev.namo.geometry.search.Task;
import dev.namo.geometry.traffic.TimedTrack;
import dev.namo.planners.ordering.Loops;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Times a robot's next stretch, after those that stand on it have given way. One that has arrived stays if it can be
 * passed.
 */
final class Dispatcher {
    /**
     * They are tried in this order. The last takes many times as long as the first, and finds gaps that it does not.
     */
    private static final List<Roadmap.Effort> EFFORTS = List.of(
            new Roadmap.Effort(1.5, 4, true), new Roadmap.Effort(1, 10, false), new Roadmap.Effort(0.5, 40, false));

    /** Whether a robot can be passed is judged on this many nodes of the guide before it and after it. */
    private static final int AROUND = 8;

    /** Seconds by which all that is planned is over. */
    private static final double AFTERWARDS = 1e9;

    private final Traffic traffic;
    private final GivingWay givingWay;

    Dispatcher(Traffic traffic, List<Agent> agents) {
        this.traffic = traffic;
        givingWay = new GivingWay(traffic, agents);
    }

    /** Times the stretch, and says whether it could. */
    Task<Boolean> advance(Agent agent) {
        return Task.any(IntStream.range(0, EFFORTS.size()).iterator(), level -> new Passage(agent, level).run());
    }

    /**
     * The same for a robot that has left its goal for another. If that one has too, and is in its way, they squeeze
     * past each other, since else each would go on driving the other back.
     */
    Task<Boolean> advancePast(Agent agent, Agent rival) {
        if (rival.timesDisplaced == 0 || rival.isFixed || !blockers(agent).equals(List.of(rival))) {
            return advance(agent);
        }
        return Task.any(EFFORTS.subList(1, EFFORTS.size()).iterator(), effort -> {
                    TripStretch stretch = TripStretch.next(traffic, agent, effort);
                    Roadmap roadmap = stretch.roadmap();
                    return shareTheAisle(stretch, roadmap, List.of(rival))
                            .then(shared -> shared ? time(stretch, roadmap) : Task.done(false));
                })
                .then(timed -> timed ? Task.done(true) : advance(agent));
    }

    /** One try at timing a stretch, with the effort of a level. */
    private final class Passage {
        private final int level;
        private final TripStretch stretch;
        private final Roadmap roadmap;
        private final List<TimedTrack> route;

        /** The robots on the route that must leave it in any case. */
        private final List<Agent> mustLeave = new ArrayList<>();

        /** Those that stand on their goals there, and must leave only if they cannot be passed. */
        private final List<Agent> arrived = new ArrayList<>();

        Passage(Agent agent, int level) {
            this.level = level;
            stretch = TripStretch.next(traffic, agent, EFFORTS.get(level));
            roadmap = stretch.roadmap();
            route = stretch.route();
            boolean isLastTry = level == EFFORTS.size() - 1;
            for (Agent other : givingWay.standingOn(route)) {
                if (other.isFixed) {
                    continue;
                }
                if (other.done && other.member.hasGoal() && !isLastTry) {
                    arrived.add(other);
                } else {
                    mustLeave.add(other);
                }
            }
        }

        /** Says whether the stretch was timed. */
        Task<Boolean> run() {
            return givingWay
                    .clear(stretch, route, mustLeave)
                    .then(cleared -> Loops.each(List.copyOf(arrived), this::spareIfPassable))
                    .then(judged -> givingWay.clear(stretch, route, arrived))
                    .then(cleared -> shareTheAisle(stretch, roadmap, stillInTheWay()))
                    .then(shared -> time(stretch, roadmap));
        }

        private Task<?> spareIfPassable(Agent other) {
            return canPass(stretch, roadmap, other.timeline.end(), /* racing= */ level == 0)
                    .then(passable -> {
                        if (passable) {
                            arrived.remove(other);
                        }
                        return Task.nothing();
                    });
        }

        /** The robots that were asked to leave and could not. The first level does not share an aisle with them. */
        private List<Agent> stillInTheWay() {
            if (level == 0) {
                return List.of();
            }
            return givingWay.standingOn(route).stream()
                    .filter(other -> mustLeave.contains(other) || arrived.contains(other))
                    .toList();
        }
    }

    private static Task<Boolean> time(TripStretch stretch, Roadmap roadmap) {
        return stretch.search(roadmap).toEnd().map(timed -> {
            timed.ifPresent(stretch.agent().timeline::replaceTail);
            return timed.isPresent();
        });
    }

    /**
     * Where robots cannot get right off a route, both parties must move aside. They are sent off the route that the
     * passer would have if it kept to the right, or else to the left. Says whether they have all left one of those.
     */
    private Task<Boolean> shareTheAisle(TripStretch stretch, Roadmap roadmap, List<Agent> stuck) {
        if (stuck.isEmpty() || stretch.agent().member.robot().step().isPresent()) {
            return Task.done(false);
        }
        return Task.any(List.of(-1, 1).iterator(), side -> {
            List<TimedTrack> lane = stretch.along(stretch.from(), roadmap.walkKeepingTo(side), stretch.manipulation())
                    .route();
            List<Agent> inTheLane = new ArrayList<>(givingWay.standingOn(lane));
            inTheLane.retainAll(stuck);
            return givingWay
                    .clear(stretch, lane, inTheLane)
                    .map(any -> Collections.disjoint(givingWay.standingOn(lane), stuck));
        });
    }

    /**
     * Whether there is room to go round a robot that has arrived, or with {@code racing} time to pass before it does.
     */
    private Task<Boolean> canPass(TripStretch stretch, Roadmap roadmap, RobotTimeline.Stop other, boolean racing) {
        List<Pose> guide = roadmap.guide().stream()
                .filter(node -> node.stance.isWalk())
                .map(Roadmap.Node::pose)
                .toList();
        int nearest = guide.indexOf(Collections.min(guide, Comparator.comparingDouble(other.pose()::distanceTo)));
        double getsThere = stretch.from().time()
                + roadmap.guide().get(0).remaining
                - roadmap.guide().get(nearest).remaining;
        if (racing && getsThere < other.time()) {
            return Task.done(true);
        }
        int first = Math.max(0, nearest - AROUND);
        int last = Math.min(guide.size() - 1, nearest + AROUND);
        while (first > 0 && isTaken(stretch, guide.get(first))) {
            first--;
        }
        while (last < guide.size() - 1 && isTaken(stretch, guide.get(last))) {
            last++;
        }
        TripStretch local = stretch.along(
                new RobotTimeline.Stop(
                        guide.get(first), AFTERWARDS, stretch.from().released()),
                guide.subList(first, last + 1),
                last == guide.size() - 1 ? stretch.manipulation() : null);
        // Where the robot starts, another may end once it has left.
        return isTaken(stretch, guide.get(first))
                ? Task.done(true)
                : local.search(local.roadmap()).toEnd().map(Optional::isPresent);
    }

    private boolean isTaken(TripStretch stretch, Pose pose) {
        return !givingWay.standingOn(List.of(stretch.standingAt(pose))).isEmpty();
    }

    /** The robots that would stand on a robot's next stretch for ever. */
    List<Agent> blockers(Agent agent) {
        return givingWay.standingOn(
                TripStretch.next(traffic, agent, EFFORTS.get(0)).route());
    }

    /** Has two robots that block each other change places where there is room, and says whether they could. */
    Task<Boolean> swap(Agent one, Agent other) {
        return givingWay.swap(one, other, EFFORTS.get(1));
    }

    /** Has a robot leave those that it overlaps at the start. */
    Task<?> separate(Agent agent) {
        return givingWay.separate(agent, EFFORTS.get(1));
    }
}
