package dev.namo.control.trajectory.internal;

import dev.namo.api.Budget;
import dev.namo.api.Contact;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.traffic.Encounter;
import dev.namo.geometry.traffic.Reservations;
import dev.namo.geometry.traffic.TeamBodies;
import dev.namo.geometry.traffic.TimedTrack;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Where all that moves in a team's plan is at the plan's times, against which one robot's curves are tried. */
final class TeamFloor {
    private final TeamProblem team;
    private final TeamBodies bodies;
    private final Reservations table;
    private final Encounter encounter = new Encounter();
    private final List<List<Reservations.Claim>> claims = new ArrayList<>();

    TeamFloor(TeamProblem team, TeamPlan plan) {
        this.team = team;
        bodies = new TeamBodies(
                team, 2 * Collider.SEARCH_OVERLAP, Budget.unlimited().start());
        table = new Reservations(team);
        for (TeamMember member : team.members()) {
            claims.add(new ArrayList<>());
            replace(claims.size() - 1, plan.scheduleOf(member.id()).entries());
        }
        List<Schedule.Entry> all = plan.schedules().values().stream()
                .flatMap(schedule -> schedule.entries().stream())
                .sorted(Comparator.comparingDouble(Schedule.Entry::start))
                .toList();
        plan.movedObjects().forEach(id -> addRests(id, all));
    }

    private void addRests(String id, List<Schedule.Entry> entries) {
        int movable = bodies.indexOf(id);
        bodies.lift(movable);
        Pose stands = team.world().movable(id).pose();
        double since = 0;
        for (Schedule.Entry entry : entries) {
            for (Step.Move move : entry.step().moved()) {
                if (move.id().equals(id)) {
                    table.add(bodies.objectAtRest(movable, stands, since, entry.start()));
                    stands = move.end();
                    since = entry.end();
                }
            }
        }
        table.add(bodies.objectAtRest(movable, stands, since, Double.POSITIVE_INFINITY));
    }

    /** Gives a robot other steps. */
    void replace(int robot, List<Schedule.Entry> entries) {
        List<Reservations.Claim> own = claims.get(robot);
        while (!own.isEmpty()) {
            table.remove(own.remove(own.size() - 1));
        }
        Pose stands = team.members().get(robot).start();
        double since = 0;
        for (Schedule.Entry entry : entries) {
            own.add(table.add(bodies.robotAtRest(robot, stands, since, entry.start())));
            bodies.legs(robot, entry).forEach(leg -> leg.pieces().forEach(piece -> own.add(table.add(piece))));
            stands = entry.step().end();
            since = entry.end();
        }
        own.add(table.add(bodies.robotAtRest(robot, stands, since, Double.POSITIVE_INFINITY)));
    }

    /** The floor as one of a robot's steps sees it. */
    Lane lane(int robot, List<Step> steps, int index) {
        return new Lane(robot, steps, index);
    }

    /** The floor as one step sees it. */
    final class Lane {
        private final int robot;
        private final List<Step> near;
        private final Step step;

        private Lane(int robot, List<Step> steps, int index) {
            this.robot = robot;
            step = steps.get(index);
            near = steps.subList(Math.max(0, index - 1), Math.min(steps.size(), index + 2));
        }

        /** The robot's collider, in which all that ever moves is lifted. It serves the lane that was entered last. */
        Collider collider() {
            return bodies.collider(robot);
        }

        /** A bare bumper needs no clearance from what it moves, nor in the steps before and after. */
        void enter() {
            Robot own = team.members().get(robot).robot();
            collider().inHand().clear();
            if (own.reach() <= own.clearance()) {
                near.forEach(
                        any -> any.moved().forEach(move -> collider().inHand().add(bodies.indexOf(move.id()))));
            }
        }

        boolean drags() {
            return !step.isWalk() && team.members().get(robot).actions().contact() == Contact.DRAG;
        }

        /** Whether some chords at some times keep clear of the other robots, and of all that is ever moved. */
        boolean isFree(Step chords, List<Double> times) {
            for (int i = 1; i < times.size(); i++) {
                double end = Math.max(times.get(i), Math.nextUp(times.get(i - 1)));
                for (TimedTrack leg : bodies.legs(robot, chords, i - 1, i, times.get(i - 1), end)) {
                    for (TimedTrack other : table.meeting(leg, 0, leg.start())) {
                        if (other.start() < end && other.end() > leg.start() && meet(leg, other)) {
                            return false;
                        }
                    }
                }
            }
            return true;
        }

        private boolean meet(TimedTrack leg, TimedTrack other) {
            if (other.actor().robot() >= 0) {
                double start = Math.max(leg.start(), other.start());
                double end = Math.min(leg.end(), other.end());
                return !Double.isNaN(encounter.first(leg.part(start, end), other.part(start, end), true));
            }
            int movable = other.actor().movable();
            if (step.moved().stream().anyMatch(move -> bodies.indexOf(move.id()) == movable)) {
                return false;
            }
            // The collider knows what the problem excuses.
            Track track = leg.track();
            collider().layout().place(movable, other.track().from());
            int hit = leg.isRobot()
                    ? collider().robotHit(track.from(), track.to(), null)
                    : collider().objectHit(leg.actor().movable(), track, null);
            collider().layout().lift(movable);
            return hit == movable;
        }
    }
}
