package dev.namo.planners.team.internal;

import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.geometry.traffic.TimedTrack;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A way for one robot to be timed: a walk from a stop, and perhaps a manipulation.
 *
 * @param ignored the robots whose last rests are taken to be no obstacle
 */
record TripStretch(
        Traffic traffic,
        Agent agent,
        RobotTimeline.Stop from,
        List<Pose> walk,
        @Nullable Step manipulation,
        Roadmap.Effort effort,
        IntPredicate ignored) {
    /** A robot's next stretch. */
    static TripStretch next(Traffic traffic, Agent agent, Roadmap.Effort effort) {
        RobotTimeline.Stop from = agent.timeline.keptEnd();
        List<Pose> walk = new ArrayList<>(List.of(from.pose()));
        int walks = agent.leadingWalks();
        agent.pending().subList(0, walks).forEach(step -> walk.addAll(step.robot()));
        return new TripStretch(
                traffic,
                agent,
                from,
                walk,
                walks < agent.pending().size() ? agent.pending().get(walks) : null,
                effort,
                robot -> false);
    }

    /** Another walk of the same robot. */
    TripStretch along(RobotTimeline.Stop start, List<Pose> poses, @Nullable Step then) {
        return new TripStretch(traffic, agent, start, poses, then, effort, ignored);
    }

    TripStretch ignoring(IntPredicate robots) {
        return new TripStretch(traffic, agent, from, walk, manipulation, effort, robots);
    }

    /** A new roadmap. It serves one search. */
    Roadmap roadmap() {
        return new Roadmap(agent.trip, traffic.bodies.collider(agent.index), walk, manipulation, effort);
    }

    SafeIntervalSearch search(Roadmap roadmap) {
        Robot robot = agent.member.robot();
        Conflicts conflicts = new Conflicts(
                traffic,
                agent.index,
                from,
                manipulation == null ? List.of() : manipulation.moved(),
                effort.keepsMargin() ? robot.margin() : 0,
                ignored);
        return new SafeIntervalSearch(roadmap, conflicts, robot, from.time(), traffic.meter);
    }

    /** The floor that it needs, in pieces. */
    List<TimedTrack> route() {
        List<TimedTrack> pieces = new ArrayList<>(List.of(standingAt(from.pose())));
        for (Step step : manipulation == null ? List.of(Step.walk(walk)) : List.of(Step.walk(walk), manipulation)) {
            for (int i = 1; i < step.robot().size(); i++) {
                traffic.bodies.legs(agent.index, step, i - 1, i, 0, 1).forEach(leg -> pieces.addAll(leg.pieces()));
            }
        }
        return pieces;
    }

    TimedTrack standingAt(Pose pose) {
        return traffic.bodies.robotAtRest(agent.index, pose, 0, 0);
    }

    Pose end() {
        return manipulation == null ? walk.get(walk.size() - 1) : manipulation.end();
    }
}
