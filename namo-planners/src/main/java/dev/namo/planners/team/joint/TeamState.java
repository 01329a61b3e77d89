package dev.namo.planners.team.joint;

import dev.namo.api.Meter;
import dev.namo.api.Step;
import dev.namo.api.team.Schedule;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;

/** A team part of the way through a plan: what it has done, and where that leaves the robots and the furniture. */
final class TeamState {
    final TileTeam team;
    final TileGraph graph;
    final Random random;
    final Meter meter;

    private final int[] tiles;
    private final List<Function<Timetable, Task<?>>> done = new ArrayList<>();

    TeamState(TileTeam team, TileGraph graph, Random random, Meter meter) {
        this.team = team;
        this.graph = graph;
        this.random = random;
        this.meter = meter;
        tiles = team.starts();
    }

    /** Where the robots are. */
    int[] tiles() {
        return tiles.clone();
    }

    int tileOf(int robot) {
        return tiles[robot];
    }

    void walk(TilePaths paths) {
        for (int robot = 0; robot < tiles.length; robot++) {
            tiles[robot] = paths.endOf(robot);
        }
        done.add(timetable -> timetable.walk(paths));
    }

    /** Has a robot move something, while the others keep still on some tiles round it. */
    void manipulate(int robot, Step step, int[] around) {
        tiles[robot] = team.tileAt(step.end());
        graph.apply(step);
        done.add(timetable -> Task.done(timetable.manipulate(robot, step, around)));
    }

    /** The schedules of all that was done, and then of some paths. */
    Task<Map<String, Schedule>> schedulesWith(TilePaths last) {
        Timetable timetable = new Timetable(team, meter);
        return Loops.each(done, part -> part.apply(timetable))
                .then(any -> timetable.walk(last))
                .then(any -> timetable.schedules());
    }
}
