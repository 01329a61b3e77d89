package dev.namo.planners.team.internal;

import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.traffic.Reservations;
import dev.namo.geometry.traffic.TeamBodies;
import dev.namo.geometry.traffic.TimedTrack;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All that is planned so far: who covers which floor when, and where the objects will then have been left. */
final class Traffic {
    final TeamProblem team;
    final Meter meter;
    final TeamBodies bodies;
    final Reservations table;

    /** The last rests of the objects that are in the table. The others stand in the robots' colliders. */
    private final Map<String, Rest> rests = new HashMap<>();

    private World latest;

    private record Rest(TimedTrack leg, Reservations.Claim claim) {}

    Traffic(TeamProblem team, Meter meter) {
        this.team = team;
        this.meter = meter;
        bodies = new TeamBodies(team, Collider.SEARCH_OVERLAP, meter);
        table = new Reservations(team);
        latest = team.world();
    }

    /** The world after every move so far. A step that is valid there can be taken, if only it waits for long enough. */
    World latest() {
        return latest;
    }

    /** Whether a step's objects are where it expects them. */
    boolean findsItsObjects(Step step) {
        for (Step.Move move : step.moved()) {
            Pose stands = latest.movables().get(bodies.indexOf(move.id())).pose();
            if (!Roadmap.isSame(stands, move.path().get(0))) {
                return false;
            }
        }
        return true;
    }

    /** Puts an object that is about to move into the table, and says from when it is at hand. */
    double atHandFrom(String id) {
        return restOf(id).leg.start();
    }

    private Rest restOf(String id) {
        return rests.computeIfAbsent(id, unused -> {
            bodies.lift(bodies.indexOf(id));
            return rest(id, latest.movable(id).pose(), 0, Double.POSITIVE_INFINITY);
        });
    }

    private Rest rest(String id, Pose pose, double start, double end) {
        TimedTrack leg = bodies.objectAtRest(bodies.indexOf(id), pose, start, end);
        return new Rest(leg, table.add(leg));
    }

    /** Reserves the floor for a step. Only a walk's claims can be taken back. */
    List<Reservations.Claim> reserve(int robot, Schedule.Entry entry) {
        for (Step.Move move : entry.step().moved()) {
            Rest old = restOf(move.id());
            table.remove(old.claim);
            rest(move.id(), old.leg.track().from(), old.leg.start(), entry.start());
            rests.put(move.id(), rest(move.id(), move.end(), entry.end(), Double.POSITIVE_INFINITY));
            latest = latest.move(move.id(), move.end());
        }
        List<Reservations.Claim> claims = new ArrayList<>();
        for (TimedTrack leg : bodies.legs(robot, entry)) {
            leg.pieces().forEach(piece -> claims.add(table.add(piece)));
        }
        return claims;
    }
}
