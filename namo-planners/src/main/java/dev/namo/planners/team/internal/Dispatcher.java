package dev.namo.planners.team.internal;

import dev.namo.api.Pose;
import dev.namo.api.team.Schedule;
import dev.namo.geometry.traffic.TimedTrack;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Times a robot's next stretch, after those that stand on it have given way. One that has arrived stays if it can be
 * passed.
 */
final class Dispatcher {
    /** The last is many times dearer than the first, and finds gaps that it does not. */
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
    boolean advance(Agent agent) {
        for (int level = 0; level < EFFORTS.size(); level++) {
            TripStretch stretch = TripStretch.next(traffic, agent, EFFORTS.get(level));
            Roadmap roadmap = stretch.roadmap();
            List<TimedTrack> route = stretch.route();
            List<Agent> asked = new ArrayList<>();
            List<Agent> arrived = new ArrayList<>();
            for (Agent other : givingWay.standingOn(route)) {
                if (!other.pinned) {
                    (other.done && other.member.hasGoal() && level + 1 < EFFORTS.size() ? arrived : asked).add(other);
                }
            }
            givingWay.clear(stretch, route, asked);
            boolean first = level == 0;
            arrived.removeIf(other -> canPass(stretch, roadmap, other.timeline.end(), first));
            givingWay.clear(stretch, route, arrived);
            Optional<List<Schedule.Entry>> timed = stretch.search(roadmap).toEnd();
            if (timed.isPresent()) {
                agent.timeline.replaceTail(timed.get());
                return true;
            }
        }
        return false;
    }

    /**
     * Whether there is room to go round a robot that has arrived, or with {@code racing} time to pass before it does.
     */
    private boolean canPass(TripStretch stretch, Roadmap roadmap, RobotTimeline.Stop other, boolean racing) {
        List<Pose> guide = roadmap.guide().stream()
                .filter(node -> node.stance.isWalk())
                .map(Roadmap.Node::pose)
                .toList();
        int nearest = guide.indexOf(Collections.min(guide, Comparator.comparingDouble(other.pose()::distanceTo)));
        if (racing
                && stretch.from().time()
                                + roadmap.guide().get(0).remaining
                                - roadmap.guide().get(nearest).remaining
                        < other.time()) {
            return true;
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
                || local.search(local.roadmap()).toEnd().isPresent();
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
    boolean swap(Agent one, Agent other) {
        return givingWay.swap(one, other, EFFORTS.get(1));
    }

    /** Has a robot leave those that it overlaps at the start. */
    void separate(Agent agent) {
        givingWay.separate(agent, EFFORTS.get(1));
    }
}
