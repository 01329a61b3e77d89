package dev.namo.planners.team.joint;

import static dev.namo.planners.team.joint.TileGraph.NONE;

import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamMember;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns ticks into seconds (Hönig and others, <i>MAPF-POST</i>, 2016). Only the order in which robots use each tile is
 * kept, and each move starts as soon as that allows. So robots may differ in speed, and work that was planned one piece
 * after another is done at once wherever the pieces do not meet.
 */
final class Timetable {
    /** A wide robot follows another in a line this share of a tile behind, so that there is an order between them. */
    private static final double GAP = 0.125;

    /** Seconds between a manipulation and the moves round it, so that rounding cannot change their order. */
    private static final double HEADWAY = 1e-3;

    private final TileTeam team;
    private final Meter meter;
    private final boolean slim;
    private final Log[] logs;

    /** For each tile, when its last visitor began and ended to leave, and the change of tile that this was. */
    private final double[] leaveStart;

    private final double[] leaveEnd;
    private final int[] leaveStep;

    /** For each tile, when the last move to it or from it ends, and when the last manipulation near it does. */
    private final double[] lastMove;

    private final double[] lastManipulation;

    /** For each tile, the robot that leaves it in this tick and has no time yet. */
    private final int[] untimed;

    private final Ints line = new Ints();

    /** One robot's steps so far. */
    private final class Log {
        final TeamMember member;
        final double secondsToATile;
        final List<Schedule.Entry> entries = new ArrayList<>();
        final List<Pose> poses = new ArrayList<>();
        final List<Double> times = new ArrayList<>();
        int tile;
        int direction;
        double ready;

        Log(TeamMember member) {
            this.member = member;
            secondsToATile = team.side / member.robot().speed();
            tile = team.tileAt(member.start());
        }

        /** A pose is written only where the robot starts, stops or turns. */
        void move(int to, double start) {
            boolean waits = direction != 0 && start > ready;
            if (waits) {
                write(ready);
            }
            if (waits || to - tile != direction) {
                write(start);
            }
            direction = to - tile;
            tile = to;
            ready = start + secondsToATile;
        }

        private void write(double time) {
            poses.add(team.pose(member, tile));
            times.add(time);
        }

        void endWalk() {
            if (direction != 0) {
                write(ready);
                entries.add(new Schedule.Entry(Step.walk(poses), times));
                poses.clear();
                times.clear();
                direction = 0;
            }
        }
    }

    Timetable(TileTeam team, Meter meter) {
        this.team = team;
        this.meter = meter;
        slim = team.isSlim();
        logs = new Log[team.size()];
        Arrays.setAll(logs, robot -> new Log(team.member(robot)));
        leaveStart = new double[team.tiles()];
        leaveEnd = new double[team.tiles()];
        leaveStep = new int[team.tiles()];
        lastMove = new double[team.tiles()];
        lastManipulation = new double[team.tiles()];
        untimed = new int[team.tiles()];
        Arrays.fill(untimed, NONE);
    }

    /** Times some paths, which start where the robots are. */
    Task<?> walk(TilePaths paths) {
        return Loops.times(paths.lastTick(), tick -> {
            meter.check();
            for (int robot = 0; robot < logs.length; robot++) {
                if (paths.at(robot, tick + 1) != logs[robot].tile) {
                    untimed[logs[robot].tile] = robot;
                }
            }
            for (int robot = 0; robot < logs.length; robot++) {
                if (untimed[logs[robot].tile] == robot) {
                    timeLine(robot, paths, tick + 1);
                }
            }
        });
    }

    /** Times a robot's move, after those of the line of robots ahead of it. A ring moves all at once. */
    private void timeLine(int last, TilePaths paths, int tick) {
        line.clear();
        for (int robot = last; robot != NONE; robot = untimed[paths.at(robot, tick)]) {
            untimed[logs[robot].tile] = NONE;
            line.add(robot);
        }
        double together = 0;
        if (paths.at(line.get(line.size() - 1), tick) == logs[last].tile) {
            for (int i = 0; i < line.size(); i++) {
                together = Math.max(together, earliest(logs[line.get(i)], paths.at(line.get(i), tick)));
            }
        }
        while (!line.isEmpty()) {
            int robot = line.removeLast();
            Log log = logs[robot];
            int from = log.tile;
            int to = paths.at(robot, tick);
            leaveStart[from] = Math.max(together, earliest(log, to));
            log.move(to, leaveStart[from]);
            leaveEnd[from] = log.ready;
            leaveStep[from] = to - from;
            lastMove[from] = Math.max(lastMove[from], log.ready);
            lastMove[to] = Math.max(lastMove[to], log.ready);
        }
    }

    /** The earliest time at which a robot may start its move to a tile. */
    private double earliest(Log log, int to) {
        double start = Math.max(log.ready, Math.max(lastManipulation[log.tile], lastManipulation[to]));
        if (leaveStep[to] == 0) {
            return start;
        }
        if (!slim && leaveStep[to] != to - log.tile) {
            return Math.max(start, leaveEnd[to]);
        }
        // It neither starts nor ends its move before the robot ahead does, so it never gains on it.
        double following = Math.max(leaveStart[to], leaveEnd[to] - log.secondsToATile);
        double gap = slim ? 0 : GAP * (leaveEnd[to] - leaveStart[to]);
        // Without this, the rounding of sums would make a wait of a few ulps.
        return following + gap > start + 1e-9 ? following + gap : start;
    }

    /** Times a manipulation, during which no other robot moves on some tiles, and says when it ends. */
    double manipulate(int robot, Step step, int[] around) {
        Log log = logs[robot];
        log.endWalk();
        double time = log.ready;
        for (int tile : around) {
            time = Math.max(time, Math.max(lastMove[tile] + HEADWAY, lastManipulation[tile]));
        }
        List<Double> times = new ArrayList<>(List.of(time));
        for (int i = 1; i < step.robot().size(); i++) {
            time += step.robot().get(i - 1).distanceTo(step.robot().get(i))
                    / log.member.robot().speed();
            times.add(time);
        }
        log.entries.add(new Schedule.Entry(step, times));
        log.tile = team.tileAt(step.end());
        log.ready = time;
        for (int tile : around) {
            lastManipulation[tile] = time + HEADWAY;
        }
        return time;
    }

    Task<Map<String, Schedule>> schedules() {
        Map<String, Schedule> schedules = new LinkedHashMap<>();
        return Loops.times(logs.length, robot -> {
                    logs[robot].endWalk();
                    schedules.put(logs[robot].member.id(), new Schedule(logs[robot].entries));
                })
                .map(any -> schedules);
    }
}
