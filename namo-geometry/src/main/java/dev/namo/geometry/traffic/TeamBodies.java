package dev.namo.geometry.traffic;

import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The robots of a team, each with a collider of its own, and the legs that their steps make. One thread uses it. */
public final class TeamBodies {
    private final TeamProblem team;
    private final List<TimedTrack.Actor> robots = new ArrayList<>();
    private final Map<String, Integer> movables = new HashMap<>();

    /** The bodies at the start. They may overlap by {@code touching} and still only touch. */
    public TeamBodies(TeamProblem team, double touching, Meter meter) {
        this.team = team;
        for (TeamMember member : team.members()) {
            meter.check();
            Collider rules = new Collider(team.tripOf(member.id()), touching, meter);
            robots.add(new TimedTrack.Actor(
                    robots.size(),
                    -1,
                    rules.robot(),
                    rules,
                    member.robot().clearance(),
                    member.robot().radius()));
        }
        team.world().movables().forEach(movable -> movables.put(movable.id(), movables.size()));
    }

    /** The collider of a robot. */
    public Collider collider(int robot) {
        return robots.get(robot).rules();
    }

    /** The index of a movable. */
    public int indexOf(String id) {
        return Objects.requireNonNull(movables.get(id), id);
    }

    /** What a message calls the body on a leg. */
    public String name(TimedTrack leg) {
        TimedTrack.Actor actor = leg.actor();
        String robot =
                actor.robot() < 0 ? "" : '"' + team.members().get(actor.robot()).id() + '"';
        return leg.isRobot()
                ? robot
                : actor.rules().name(actor.movable()) + (robot.isEmpty() ? "" : " (moved by " + robot + ")");
    }

    /** Takes a movable out of every collider, since where it is depends on the time. */
    public void lift(int movable) {
        robots.forEach(robot -> robot.rules().layout().lift(movable));
    }

    /** A robot that stands still. */
    public TimedTrack robotAtRest(int robot, Pose pose, double start, double end) {
        return new TimedTrack(robots.get(robot), Track.linear(pose, pose), start, end);
    }

    /** An object that nobody holds. */
    public TimedTrack objectAtRest(int movable, Pose pose, double start, double end) {
        TimedTrack.Actor actor = new TimedTrack.Actor(
                -1,
                movable,
                collider(0).layout().body(movable),
                collider(0),
                0,
                robots.get(0).radius());
        return new TimedTrack(actor, Track.linear(pose, pose), start, end);
    }

    /** The legs of a robot and its load between two poses of a step, which may be the same one. */
    public List<TimedTrack> legs(int robot, Step step, int from, int to, double start, double end) {
        List<TimedTrack> legs = new ArrayList<>(1 + step.moved().size());
        addLegs(robot, step, from, to, start, end, legs);
        return legs;
    }

    private void addLegs(int robot, Step step, int from, int to, double start, double end, List<TimedTrack> legs) {
        TimedTrack.Actor own = robots.get(robot);
        Pose a = step.robot().get(from);
        Pose b = step.robot().get(to);
        legs.add(new TimedTrack(own, Track.linear(a, b), start, end));
        for (Step.Move move : step.moved()) {
            int movable = indexOf(move.id());
            double gap = team.members().get(robot).robot().loadClearance() == 0
                    ? 0
                    : own.rules().loadGap(movable);
            TimedTrack.Actor load = new TimedTrack.Actor(
                    robot, movable, collider(0).layout().body(movable), own.rules(), gap, own.radius());
            legs.add(new TimedTrack(
                    load, Track.carried(a, b, move.path().get(from), move.path().get(to)), start, end));
        }
    }

    /** The legs of a robot and its load through a step. */
    public List<TimedTrack> legs(int robot, Schedule.Entry entry) {
        List<TimedTrack> legs = new ArrayList<>();
        List<Double> times = entry.times();
        for (int i = 1; i < times.size(); i++) {
            addLegs(robot, entry.step(), i - 1, i, times.get(i - 1), times.get(i), legs);
        }
        return legs;
    }
}
