package dev.namo.io.svg;

import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.io.svg.Palette.Look;
import java.util.List;
import java.util.function.Function;

/** How the robot, its goal and the furniture look. */
record Bodies(View view, Markup svg) {
    /** On a large floor, the robot and the goal are marked at least this large, in pixels. */
    private static final double VISIBLE = 7;

    /** A piece that stays, in world coordinates. */
    void standing(Obstacle body) {
        Shape shape = body.footprint();
        piece(body, view.outline(shape), body.isStuck() ? Look.STUCK : Look.MOVABLE);
        label(body.id(), shape, 0, view::point);
    }

    /** A piece that the plan moves, in its own frame. */
    void moving(Obstacle body) {
        piece(body, view.ownOutline(body.shape()), Look.MOVED);
        label(body.id(), body.shape(), body.pose().heading(), view::offset);
    }

    private void piece(Obstacle body, String data, Look look) {
        svg.open("path", "d", data, "fill", look.fill, "stroke", look.edge);
        svg.text("title", body.id() + ", " + Markup.number(body.mass()) + " kg").close();
    }

    private void label(String id, Shape shape, double heading, Function<Point, String> placing) {
        Label.fit(id, shape, heading, view.scale()).ifPresent(label -> {
            String frame = "translate(" + placing.apply(label.at().position()) + ") rotate("
                    + View.degrees(label.at().heading()) + ")";
            svg.text("text", id, "transform", frame, "y", label.size() / 3, "font-size", label.size());
        });
    }

    /** The outline of where a piece stood, or must stand. */
    void ghost(Shape world, String colour) {
        svg.leaf("path", "d", view.outline(world), "fill", "none", "stroke", colour, "stroke-dasharray", "4 3");
    }

    /** Where a piece will end, and the way of its centre there, so that a still picture tells the plan too. */
    void destination(Shape world, List<Point> way) {
        svg.open("g", "stroke", Look.MOVED.edge, "stroke-opacity", 0.6);
        svg.leaf("path", "d", view.outline(world), "fill", Look.MOVED.fill, "fill-opacity", 0.25);
        svg.leaf("path", "d", View.line(way, view::point), "fill", "none");
        svg.close();
    }

    /** The robot, in its own frame. */
    void robot(DrawnRobot drawn) {
        Robot robot = drawn.member().robot();
        double radius = robot.radius() * view.scale();
        svg.open("g", "fill", drawn.colour()).text("title", drawn.member().id());
        if (radius < VISIBLE) {
            svg.leaf("circle", "r", VISIBLE + 2, "opacity", 0.3);
        }
        robot.footprint()
                .ifPresentOrElse(
                        shape -> svg.leaf("path", "d", view.ownOutline(shape)), () -> svg.leaf("circle", "r", radius));
        double size = robot.footprint()
                .map(shape -> Math.min(shape.bounds().width(), shape.bounds().height()) / 2 * view.scale())
                .orElse(radius);
        arrow(size, Palette.PAPER);
        svg.close();
    }

    void goal(Goal goal, Robot robot, String colour) {
        double radius = Math.max(VISIBLE, robot.radius() * view.scale());
        Pose at =
                Pose.of(goal.position().x(), goal.position().y(), goal.heading().orElse(0));
        svg.open("g", "transform", view.frame(at), "fill", colour).text("title", "goal");
        svg.leaf("circle", "r", radius + 3, "fill-opacity", 0.15, "stroke", colour, "stroke-width", 2);
        if (goal.heading().isPresent()) {
            arrow(radius, colour);
        } else {
            svg.leaf("circle", "r", radius / 3);
        }
        svg.close();
    }

    private void arrow(double radius, String colour) {
        String scale = "scale(" + Markup.number(radius / 10, 3) + ")";
        svg.leaf("path", "d", "M7 0L-4 5L-1.5 0L-4 -5Z", "transform", scale, "fill", colour);
    }
}
