package dev.namo.io.svg;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.io.svg.Palette.Look;
import dev.namo.io.svg.Timeline.Keyframe;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plays a plan. A moved object is drawn in a frame of its own inside a copy of the robot's, and the browser moves each
 * linearly, which is exactly the plan's rule for what happens between two poses.
 */
final class Animation {
    private static final double FARTHEST_PIXELS = 10_000;

    private record Carried(Keyframes robot, Keyframes hold, Pose anchor) {}

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Played(Step step, double[] times) {}

    private final World world;
    private final View view;
    private final Markup svg;
    private final Bodies bodies;
    private final Timeline timeline;

    Animation(World world, Timeline timeline, View view, Markup svg) {
        this.world = world;
        this.view = view;
        this.svg = svg;
        this.bodies = new Bodies(view, svg);
        this.timeline = timeline;
    }

    void draw(List<DrawnRobot> robots, List<String> moved, Overlay overlay) {
        moved.forEach(id -> bodies.ghost(world.movable(id).footprint(), Look.MOVED.edge));
        List<Played> steps = robots.stream()
                .flatMap(Animation::played)
                .sorted(Comparator.comparingDouble(played -> played.times[0]))
                .toList();
        moved.forEach(id -> destination(world.movable(id), steps));
        robots.stream().filter(robot -> !robot.steps().isEmpty()).forEach(this::route);
        furniture(steps);
        overlay.draw(timeline);
        for (DrawnRobot robot : robots) {
            Keyframes track = new Keyframes(view::point);
            track.reach(0, robot.member().start());
            played(robot).forEach(played -> {
                track.rest(played.times[0]);
                for (int i = 0; i < played.times.length; i++) {
                    track.reach(played.times[i], played.step.robot().get(i));
                }
            });
            track.carry(svg, timeline, () -> bodies.robot(robot));
        }
    }

    private static Stream<Played> played(DrawnRobot robot) {
        return IntStream.range(0, robot.steps().size())
                .mapToObj(s -> new Played(robot.steps().get(s), robot.times().get(s)));
    }

    private void destination(Obstacle body, List<Played> steps) {
        List<Pose> poses = steps.stream()
                .flatMap(played -> played.step.moved().stream())
                .filter(move -> move.id().equals(body.id()))
                .flatMap(move -> move.path().stream())
                .toList();
        Point centroid = body.shape().centroid();
        bodies.destination(
                body.shape().at(poses.get(poses.size() - 1)),
                poses.stream().map(pose -> pose.toWorld(centroid)).toList());
    }

    /** The whole route in dots, and over it a line that grows behind the robot. */
    private void route(DrawnRobot robot) {
        List<Point> points =
                new ArrayList<>(List.of(robot.steps().get(0).start().position()));
        List<Keyframe> ahead = new ArrayList<>();
        double length = robot.steps().stream().mapToDouble(Step::length).sum() * view.scale() + 1;
        double left = length;
        for (int s = 0; s < robot.steps().size(); s++) {
            List<Pose> poses = robot.steps().get(s).robot();
            for (int i = 0; i < poses.size(); i++) {
                double distance =
                        points.get(points.size() - 1).distanceTo(poses.get(i).position());
                if (distance > 0) {
                    points.add(poses.get(i).position());
                }
                left -= distance * view.scale();
                ahead.add(new Keyframe(robot.times().get(s)[i], Markup.number(left)));
            }
        }
        String data = View.line(points, view::point);
        svg.open("g", "fill", "none", "stroke", robot.colour(), "stroke-width", 2, "stroke-linecap", "round");
        svg.leaf("path", "d", data, "stroke-dasharray", "0.1 5", "opacity", 0.9);
        svg.open("path", "d", data, "stroke-dasharray", length, "stroke-dashoffset", length, "opacity", 0.8);
        timeline.animate(svg, ahead, "animate", "attributeName", "stroke-dashoffset");
        svg.close().close();
    }

    private void furniture(List<Played> steps) {
        Map<String, Carried> tracks = new LinkedHashMap<>();
        for (Played played : steps) {
            Step step = played.step;
            for (Step.Move move : step.moved()) {
                Carried carried = tracks.computeIfAbsent(
                        move.id(),
                        id -> new Carried(new Keyframes(view::point), new Keyframes(view::offset), anchor(id)));
                // Both frames jump to the new hold at once, which leaves the object where it lay.
                carried.robot().rest(played.times[0]);
                carried.hold().rest(played.times[0]);
                for (int i = 0; i < step.robot().size(); i++) {
                    Pose robot = step.robot().get(i);
                    carried.robot().reach(played.times[i], robot);
                    carried.hold()
                            .reach(
                                    played.times[i],
                                    robot.toLocal(move.path().get(i).toWorld(carried.anchor())));
                }
            }
        }
        tracks.forEach((id, carried) -> {
            Obstacle given = world.movable(id);
            Obstacle body = Obstacle.builder(
                            id, given.shape().at(carried.anchor().inverse()))
                    .pose(given.pose().toWorld(carried.anchor()))
                    .mass(given.mass())
                    .build();
            carried.robot().carry(svg, timeline, () -> carried.hold().carry(svg, timeline, () -> bodies.moving(body)));
        });
    }

    /** The frame to draw an object in: its own, unless that is so far from it that rounding an angle would show. */
    private Pose anchor(String id) {
        Point centroid = world.movable(id).shape().centroid();
        boolean far = Math.hypot(centroid.x(), centroid.y()) * view.scale() > FARTHEST_PIXELS;
        return far ? Pose.of(centroid.x(), centroid.y()) : Pose.ORIGIN;
    }
}
