package dev.namo.planners.team.joint;

import static dev.namo.planners.team.joint.TileGraph.FAR;
import static dev.namo.planners.team.joint.TileGraph.NONE;

import dev.namo.api.Bounds;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.api.team.TeamMember;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.SweptOutline;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Carries out, in a crowd, a manipulation that was planned for an empty floor. A joint search brings a robot to where
 * it starts, and all others off the tiles that it sweeps.
 */
final class CrowdedManipulation {
    /** A robot on a move that meets the sweep has one of its two tiles within this many tiles of it. */
    private static final double AROUND = 0.75;

    /** The visits that the joint search gets, beyond one for each move that the robot has to make. */
    private static final int VISITS = 500;

    private final TeamState state;
    private final TileTeam team;

    CrowdedManipulation(TeamState state) {
        this.state = state;
        team = state.team;
    }

    /**
     * Says whether it could be done.
     *
     * @param byAnyone whether the nearest robot of the planned one's kind may do it
     * @param toLeave further tiles that must be left first
     */
    Task<Boolean> carryOut(Step step, int planned, boolean byAnyone, int[] toLeave) {
        char[] toStart = state.graph.distancesTo(team.tileAt(step.start()));
        int worker = byAnyone ? nearestLike(planned, toStart) : planned;
        List<SweptOutline> sweep = sweepOf(step, team.member(worker));
        Ints vacated = tilesMeeting(sweep, 0);
        vacated.include(toLeave);
        char[][] distances = new char[team.size()][];
        Arrays.fill(distances, state.graph.distancesToAllBut(vacated.toArray()));
        distances[worker] = toStart;
        for (int robot = 0; robot < team.size(); robot++) {
            if (distances[robot][state.tileOf(robot)] == FAR) {
                return Task.done(false);
            }
        }
        return new LaCam(state, distances, distances, VISITS + toStart[state.tileOf(worker)]).map(result -> {
            if (result.end() != LaCam.End.SOLVED) {
                return false;
            }
            state.walk(result.paths().withoutLoops(team.tiles()));
            state.manipulate(
                    worker, step, tilesMeeting(sweep, AROUND * team.side).toArray());
            return true;
        });
    }

    private int nearestLike(int planned, char[] distances) {
        int nearest = NONE;
        for (int robot = 0; robot < team.size(); robot++) {
            if (team.kindOf(robot) == team.kindOf(planned)
                    && (nearest == NONE || distances[state.tileOf(robot)] < distances[state.tileOf(nearest)])) {
                nearest = robot;
            }
        }
        return nearest;
    }

    /** The floor that the robot and its load cover. Nothing turns on tiles, so this is exact. */
    private List<SweptOutline> sweepOf(Step step, TeamMember worker) {
        List<SweptOutline> sweep = new ArrayList<>();
        add(Body.of(worker.robot(), Collider.SEARCH_OVERLAP), step.robot(), sweep);
        for (Step.Move move : step.moved()) {
            add(Body.of(state.graph.world().movable(move.id()).shape(), Collider.SEARCH_OVERLAP), move.path(), sweep);
        }
        return sweep;
    }

    private static void add(Body body, List<Pose> path, List<SweptOutline> sweep) {
        for (int i = 1; i < path.size(); i++) {
            sweep.add(new SweptOutline(body, Track.linear(path.get(i - 1), path.get(i))));
        }
    }

    /** The tiles on which some kind of robot would not keep the clearances from a sweep, and a further gap. */
    private Ints tilesMeeting(List<SweptOutline> sweep, double further) {
        double gap = further + team.clearance();
        Ints met = new Ints();
        for (TeamMember kind : team.kinds()) {
            Body body = Body.of(kind.robot(), Collider.SEARCH_OVERLAP);
            for (SweptOutline part : sweep) {
                Box box = part.box();
                for (int tile :
                        team.tilesNear(new Bounds(box.minX(), box.minY(), box.maxX(), box.maxY()), gap + team.side)) {
                    Pose pose = team.pose(kind, tile);
                    if (part.meets(new SweptOutline(body, Track.linear(pose, pose)), gap)) {
                        met.include(tile);
                    }
                }
            }
        }
        return met;
    }
}
