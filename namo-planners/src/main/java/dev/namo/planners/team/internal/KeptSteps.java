package dev.namo.planners.team.internal;

import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.search.Task;
import dev.namo.geometry.traffic.Reservations;
import dev.namo.geometry.traffic.TeamBodies;
import dev.namo.planners.ordering.Loops;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a robot that is planned again keeps of its old schedule: its past, and the moves that the others count on. */
final class KeptSteps {
    private KeptSteps() {}

    /** Some schedules, with one robot's cut short, but at no time before some seconds. */
    static Task<Map<String, Schedule>> of(
            TeamProblem team, Map<String, Schedule> schedules, String id, double seconds, Meter meter) {
        int robot = team.members().stream().map(TeamMember::id).toList().indexOf(id);
        List<Schedule.Entry> old = schedules.getOrDefault(id, Schedule.EMPTY).entries();
        boolean movesAnything = old.stream().anyMatch(entry -> !entry.step().isWalk());
        TeamBodies bodies = new TeamBodies(team, Collider.SEARCH_OVERLAP, meter);
        Reservations others = new Reservations(team);
        return Loops.times(movesAnything ? team.members().size() : 0, other -> {
                    Schedule theirs =
                            schedules.getOrDefault(team.members().get(other).id(), Schedule.EMPTY);
                    if (other == robot) {
                        return;
                    }
                    for (Schedule.Entry entry : theirs.entries()) {
                        bodies.legs(other, entry).forEach(leg -> leg.pieces().forEach(others::add));
                    }
                })
                .map(any -> {
                    Map<String, Schedule> kept = new LinkedHashMap<>(schedules);
                    kept.put(id, cutShort(team.members().get(robot), old, seconds, bodies, others));
                    return kept;
                });
    }

    private static Schedule cutShort(
            TeamMember member, List<Schedule.Entry> old, double seconds, TeamBodies bodies, Reservations others) {
        int count = old.size();
        while (count > 0 && old.get(count - 1).start() >= seconds && !isCountedOn(old.get(count - 1), bodies, others)) {
            count--;
        }
        List<Schedule.Entry> entries = new ArrayList<>(old.subList(0, count));
        if (count > 0
                && entries.get(count - 1).step().isWalk()
                && entries.get(count - 1).end() > seconds) {
            entries.add(cut(entries.remove(count - 1), seconds, member.robot()));
        } else if (new Schedule(entries).end() < seconds) {
            Pose stands =
                    count == 0 ? member.start() : entries.get(count - 1).step().end();
            entries.add(new Schedule.Entry(Step.walk(List.of(stands)), List.of(seconds)));
        }
        return new Schedule(entries);
    }

    /** Whether another robot later uses the floor that a step takes an object from, or takes the object on. */
    private static boolean isCountedOn(Schedule.Entry entry, TeamBodies bodies, Reservations others) {
        for (Step.Move move : entry.step().moved()) {
            int movable = bodies.indexOf(move.id());
            if (!others.meeting(bodies.objectAtRest(movable, move.path().get(0), 0, 0), 0, entry.start())
                            .isEmpty()
                    || others.meeting(bodies.objectAtRest(movable, move.end(), 0, 0), 0, entry.start()).stream()
                            .anyMatch(leg -> leg.actor().movable() == movable)) {
                return true;
            }
        }
        return false;
    }

    /**
     * A walk up to the first place from a time on at which it may end: not within an arc's chord, nor between tiles.
     */
    private static Schedule.Entry cut(Schedule.Entry walk, double seconds, Robot robot) {
        int to = 1;
        while (walk.times().get(to) < seconds) {
            to++;
        }
        List<Pose> poses = new ArrayList<>(walk.step().robot().subList(0, to + 1));
        List<Double> times = new ArrayList<>(walk.times().subList(0, to + 1));
        Pose from = poses.get(to - 1);
        double duration = times.get(to) - times.get(to - 1);
        double fraction = Math.abs(from.turnTo(poses.get(to))) > 1e-9 ? 1 : (seconds - times.get(to - 1)) / duration;
        long tiles = PortableMath.round(Math.max(
                        Math.abs(poses.get(to).x() - from.x()),
                        Math.abs(poses.get(to).y() - from.y()))
                / robot.step().orElse(Double.POSITIVE_INFINITY));
        if (tiles > 0) {
            fraction = Math.ceil(fraction * tiles) / tiles;
        }
        poses.set(to, from.toward(poses.get(to), fraction));
        times.set(to, times.get(to - 1) + fraction * duration);
        return new Schedule.Entry(Step.walk(poses), times);
    }
}
