package dev.namo.io.svg;

import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.io.svg.Ink.Look;
import dev.namo.io.svg.Timeline.Keyframe;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Plays a plan. A moved object is drawn in a frame of its own inside a copy of the robot's, and the browser moves each
 * linearly, which is exactly the plan's rule for what happens between two poses.
 */
final class Animation {
    private static final double FARTHEST_PIXELS = 10_000;

    private record Carried(Track robot, Track hold, Pose anchor) {}

    private final Plan plan;
    private final View view;
    private final Markup svg;
    private final Bodies bodies;
    private final Timeline timeline;

    Animation(Plan plan, View view, Markup svg) {
        this.plan = plan;
        this.view = view;
        this.svg = svg;
        this.bodies = new Bodies(view, svg);
        this.timeline = new Timeline(plan, view);
    }

    void draw(Robot robot, Overlay overlay) {
        for (String id : plan.movedObjects()) {
            bodies.ghost(plan.initialWorld().movable(id).footprint(), Look.MOVED.edge);
        }
        route();
        furniture();
        overlay.draw(timeline);
        Track track = new Track(view::point);
        for (int s = 0; s < plan.steps().size(); s++) {
            List<Pose> poses = plan.steps().get(s).robot();
            for (int i = 0; i < poses.size(); i++) {
                track.reach(timeline.time(s, i), poses.get(i));
            }
        }
        track.carry(svg, timeline, () -> bodies.robot(robot));
    }

    /** The whole route in dots, and over it a line that grows behind the robot. */
    private void route() {
        List<Point> points = new ArrayList<>(List.of(plan.start().position()));
        List<Keyframe> ahead = new ArrayList<>();
        double length = plan.length() * view.scale() + 1;
        double left = length;
        for (int s = 0; s < plan.steps().size(); s++) {
            List<Pose> poses = plan.steps().get(s).robot();
            for (int i = 0; i < poses.size(); i++) {
                double distance =
                        points.get(points.size() - 1).distanceTo(poses.get(i).position());
                if (distance > 0) {
                    points.add(poses.get(i).position());
                }
                left -= distance * view.scale();
                ahead.add(new Keyframe(timeline.time(s, i), Markup.number(left)));
            }
        }
        String data = View.line(points, view::point);
        svg.open("g", "fill", "none", "stroke", Ink.ROBOT, "stroke-width", 2, "stroke-linecap", "round");
        svg.leaf("path", "d", data, "stroke-dasharray", "0.1 6", "opacity", 0.55);
        svg.open("path", "d", data, "stroke-dasharray", length, "stroke-dashoffset", length, "opacity", 0.8);
        timeline.animate(svg, ahead, "animate", "attributeName", "stroke-dashoffset");
        svg.close().close();
    }

    private void furniture() {
        Map<String, Carried> tracks = new LinkedHashMap<>();
        for (int s = 0; s < plan.steps().size(); s++) {
            Step step = plan.steps().get(s);
            for (Step.Move move : step.moved()) {
                Carried carried = tracks.computeIfAbsent(
                        move.id(), id -> new Carried(new Track(view::point), new Track(view::offset), anchor(id)));
                // Both frames jump to the new hold at once, which leaves the object where it lay.
                carried.robot().rest(timeline.time(s, 0));
                carried.hold().rest(timeline.time(s, 0));
                for (int i = 0; i < step.robot().size(); i++) {
                    Pose robot = step.robot().get(i);
                    carried.robot().reach(timeline.time(s, i), robot);
                    carried.hold()
                            .reach(
                                    timeline.time(s, i),
                                    robot.toLocal(move.path().get(i).toWorld(carried.anchor())));
                }
            }
        }
        tracks.forEach((id, carried) -> {
            Obstacle given = plan.initialWorld().movable(id);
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
        Point centroid = plan.initialWorld().movable(id).shape().centroid();
        boolean far = Math.hypot(centroid.x(), centroid.y()) * view.scale() > FARTHEST_PIXELS;
        return far ? Pose.of(centroid.x(), centroid.y()) : Pose.ORIGIN;
    }
}
