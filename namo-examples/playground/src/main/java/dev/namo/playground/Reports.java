package dev.namo.playground;

import dev.namo.api.Layer;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Stats;
import dev.namo.api.Status;
import dev.namo.api.Step;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamOutcome;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The library's results as the maps and lists that the page draws. */
final class Reports {
    private Reports() {}

    static Map<String, Object> outcome(Problem problem, Outcome outcome) {
        Map<String, Object> report = ending(outcome.status(), outcome.reason(), outcome.stats());
        if (outcome.isSolved()) {
            report.put("plan", plan(problem, outcome.orElseThrow()));
        }
        return report;
    }

    static Map<String, Object> outcome(TeamProblem team, TeamOutcome outcome) {
        Map<String, Object> report = ending(outcome.status(), outcome.reason(), outcome.stats());
        if (outcome.isSolved()) {
            report.put("plan", plan(team, outcome.orElseThrow()));
        }
        return report;
    }

    private static Map<String, Object> ending(Status status, String reason, Stats stats) {
        Map<String, Object> report = new HashMap<>();
        report.put("status", status.toString());
        report.put("reason", reason);
        report.put("millis", stats.time().toNanos() / 1e6);
        return report;
    }

    static Map<String, Object> plan(Problem problem, Plan plan) {
        List<Object> steps = new ArrayList<>();
        double time = 0;
        for (Step step : plan.steps()) {
            List<Double> times = timesAtTopSpeed(problem.robot(), step.robot(), time);
            steps.add(step(step, times));
            time = times.get(times.size() - 1);
        }
        Map<String, Object> report = new HashMap<>();
        report.put("robots", List.of(steps));
        report.put("moved", plan.movedObjects());
        report.put("length", plan.length());
        report.put("work", plan.work());
        if (problem.prices().isPresent()) {
            report.put("price", problem.costs().of(plan));
        }
        return report;
    }

    private static Map<String, Object> plan(TeamProblem team, TeamPlan plan) {
        List<Object> robots = new ArrayList<>();
        for (TeamMember member : team.members()) {
            robots.add(plan.scheduleOf(member.id()).entries().stream()
                    .map(entry -> step(entry.step(), entry.times()))
                    .toList());
        }
        return Map.of("robots", robots, "moved", plan.movedObjects(), "flowtime", plan.flowtime());
    }

    /** Times to animate by. They leave acceleration out. */
    private static List<Double> timesAtTopSpeed(Robot robot, List<Pose> poses, double start) {
        List<Double> times = new ArrayList<>(List.of(start));
        for (int i = 1; i < poses.size(); i++) {
            double driving = poses.get(i - 1).distanceTo(poses.get(i)) / robot.speed();
            double turning = Math.abs(poses.get(i - 1).turnTo(poses.get(i))) / robot.turnRate();
            times.add(times.get(i - 1) + Math.max(driving, turning));
        }
        return times;
    }

    private static Map<String, Object> step(Step step, List<Double> times) {
        List<Map<String, Object>> moved = step.moved().stream()
                .map(move -> Map.<String, Object>of("id", move.id(), "path", poses(move.path())))
                .toList();
        return Map.of("times", times, "robot", poses(step.robot()), "moved", moved);
    }

    static List<Object> layers(List<Layer> layers) {
        List<Object> reports = new ArrayList<>();
        for (Layer layer : layers) {
            List<Object> rings = new ArrayList<>();
            List<Object> lines = new ArrayList<>();
            for (Layer.Mark mark : layer.marks()) {
                if (mark instanceof Layer.Patch patch) {
                    rings.add(points(patch.shape().outline()));
                    patch.shape().holes().forEach(hole -> rings.add(points(hole)));
                } else if (mark instanceof Layer.Line line) {
                    lines.add(points(line.points()));
                }
            }
            reports.add(Map.of("name", layer.name(), "colour", layer.colour(), "rings", rings, "lines", lines));
        }
        return reports;
    }

    static List<Double> pose(Pose pose) {
        return List.of(pose.x(), pose.y(), pose.heading());
    }

    private static List<List<Double>> poses(List<Pose> poses) {
        return poses.stream().map(Reports::pose).toList();
    }

    private static List<List<Double>> points(List<Point> points) {
        return points.stream().map(point -> List.of(point.x(), point.y())).toList();
    }
}
