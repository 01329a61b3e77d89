package dev.namo.io.svg;

import static dev.namo.io.svg.Markup.number;

import dev.namo.api.FixedObstacle;
import dev.namo.api.Goal;
import dev.namo.api.Layer;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.io.svg.Palette.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out the page: the floor in its frame, what stands on it from the bottom up, and the legend. */
public final class Picture {
    private static final double MARGIN = 20;
    private static final double FRAME = 5;
    private static final double FOOTER = 30;
    private static final double NARROWEST = 760;
    private static final double FINEST_GRID = 45;
    private static final int LETTERS_IN_A_ROW = 80;

    private final Problem problem;
    private final List<Layer> layers;
    private final View view;
    private final Markup svg = new Markup();
    private final Bodies bodies;
    private final ZonePicture zones;

    /** What moves, and the words for it, which are empty if there is no plan. */
    private record Show(List<DrawnRobot> robots, List<String> moved, Timeline timeline, String caption) {}

    /** An entry of the legend. */
    private record Key(String name, String fill, String edge) {}

    private Picture(Problem problem, List<Layer> layers) {
        this.layers = layers;
        this.problem = problem;
        this.view = View.of(problem);
        this.bodies = new Bodies(view, svg);
        this.zones = new ZonePicture(problem, view, svg);
    }

    public static String draw(Problem problem, @Nullable Plan plan, List<Layer> layers) {
        Picture picture = new Picture(problem, layers);
        Timeline timeline = plan == null ? new Timeline(0) : new Timeline(plan, picture.view);
        DrawnRobot robot = DrawnRobot.of(problem, plan == null ? List.of() : plan.steps(), timeline);
        return picture.page(new Show(
                List.of(robot),
                plan == null ? List.of() : plan.movedObjects(),
                timeline,
                plan == null ? "" : plan.toString()));
    }

    public static String draw(TeamProblem team, @Nullable TeamPlan plan) {
        TeamPlan shown = plan == null ? TeamPlan.of(team, Map.of()) : plan;
        Timeline timeline = new Timeline(shown.makespan());
        // The view and the zones need all the goals.
        Problem all = team.shared().toBuilder()
                .toAnyOf(
                        team.members().stream()
                                .flatMap(member ->
                                        Stream.concat(member.goals().stream(), Stream.of(Goal.at(member.start()))))
                                .toList(),
                        team.members().stream()
                                .flatMap(member -> member.goalRegions().stream())
                                .toList());
        return new Picture(all, List.of())
                .page(new Show(
                        DrawnRobot.of(team, shown, timeline),
                        shown.movedObjects(),
                        timeline,
                        plan == null ? "" : plan.toString()));
    }

    private String page(Show show) {
        double width = Math.max(NARROWEST, view.width()) + 2 * MARGIN;
        List<Key> secondRow = new ArrayList<>(keysOf(zones.kinds()));
        layers.stream()
                .filter(layer -> !layer.marks().isEmpty())
                .map(layer -> new Key(layer.name(), Palette.of(layer), Palette.of(layer)))
                .forEach(secondRow::add);
        int letters = show.robots.stream()
                .mapToInt(robot -> robot.member().id().length() + 5)
                .sum();
        if (show.robots.size() > 1 && show.robots.size() <= Palette.ROBOTS.size() && letters <= LETTERS_IN_A_ROW) {
            show.robots.forEach(robot -> secondRow.add(new Key(robot.member().id(), robot.colour(), robot.colour())));
        }
        double footer = view.height() + MARGIN + FOOTER;
        double height = footer + MARGIN + (secondRow.isEmpty() ? 0 : MARGIN);
        String still = (show.robots.size() == 1 ? "A robot, its goal" : "Robots, their goals")
                + " and the furniture on the floor";
        svg.openPage(show.caption.isEmpty() ? still : show.caption, width, height);
        double left = (width - view.width()) / 2;
        svg.leaf(
                "rect",
                "x",
                left - FRAME,
                "y",
                MARGIN - FRAME,
                "width",
                view.width() + 2 * FRAME,
                "height",
                view.height() + 2 * FRAME,
                "rx",
                3,
                "fill",
                Palette.WALL);
        // An inner svg element would clip too, but keeps a clock of its own. The id is safe to repeat in a web page.
        String clip = "floor-" + number(view.width()) + "x" + number(view.height());
        svg.open("clipPath", "id", clip)
                .leaf("rect", "width", view.width(), "height", view.height())
                .close();
        svg.open(
                "g",
                "transform",
                "translate(" + number(left) + " " + number(MARGIN) + ")",
                "clip-path",
                "url(#" + clip + ")");
        contents(show);
        svg.close();
        svg.open("g", "transform", "translate(0 " + number(footer) + ")", "font-size", 12, "fill", Palette.TEXT);
        scaleBar();
        legend(keys(!show.moved.isEmpty()), 0);
        legend(secondRow, MARGIN);
        svg.text("text", show.caption, "x", width - MARGIN + FRAME, "y", 4, "text-anchor", "end");
        return svg.close().close().toString();
    }

    private void contents(Show show) {
        svg.open("g", "fill", Palette.TEXT, "text-anchor", "middle", "stroke-linejoin", "round");
        floor();
        Set<String> moved = Set.copyOf(show.moved);
        problem.world().movables().stream()
                .filter(body -> !moved.contains(body.id()))
                .forEach(bodies::standing);
        targets();
        new ZonePicture(problem, view, svg).via();
        for (DrawnRobot robot : show.robots) {
            robot.member()
                    .goals()
                    .forEach(goal -> bodies.goal(
                            goal, robot.member().robot(), show.robots.size() == 1 ? Palette.GOAL : robot.colour()));
        }
        Overlay overlay = new Overlay(layers, view, svg);
        if (show.robots.stream().allMatch(robot -> robot.steps().isEmpty())) {
            overlay.draw(null);
            for (DrawnRobot robot : show.robots) {
                svg.open("g", "transform", view.frame(robot.member().start()));
                bodies.robot(robot);
                svg.close();
            }
        } else {
            new Animation(problem.world(), show.timeline, view, svg).draw(show.robots, show.moved, overlay);
        }
        svg.close();
    }

    private void floor() {
        problem.world().fixed().map().ifPresentOrElse(map -> MapImage.draw(map, view, svg), this::grid);
        zones.draw();
        // The stroke keeps the thinnest wall in sight, and hides the seams between those that touch.
        svg.open("g", "fill", Palette.WALL, "stroke", Palette.WALL, "stroke-width", 0.6);
        for (FixedObstacle wall : problem.world().fixed().obstacles()) {
            svg.leaf("path", "d", view.outline(wall.shape()));
        }
        svg.close();
    }

    private void grid() {
        double spacing = gridMetres() * view.scale();
        StringBuilder lines = new StringBuilder();
        for (double x = spacing; x < view.width() - 1; x += spacing) {
            lines.append('M').append(number(x)).append(" 0V").append(number(view.height()));
        }
        for (double y = view.height() - spacing; y > 1; y -= spacing) {
            lines.append("M0 ").append(number(y)).append('H').append(number(view.width()));
        }
        svg.leaf("rect", "width", view.width(), "height", view.height(), "fill", Palette.FLOOR);
        svg.leaf("path", "d", lines, "stroke", Palette.GRID);
    }

    private double gridMetres() {
        return Axis.roundStep(FINEST_GRID / view.scale()).doubleValue();
    }

    private void targets() {
        for (Obstacle body : problem.world().movables()) {
            Goal target = problem.targets().get(body.id());
            if (target == null) {
                continue;
            }
            double heading = target.heading().orElse(body.pose().heading());
            bodies.ghost(
                    body.shape()
                            .at(Pose.of(target.position().x(), target.position().y(), heading)),
                    Palette.GOAL);
        }
    }

    private List<Key> keys(boolean anyMoved) {
        List<Look> kinds = new ArrayList<>(List.of(Look.MOVABLE));
        if (anyMoved) {
            kinds.add(Look.MOVED);
        }
        if (problem.world().movables().stream().anyMatch(Obstacle::isStuck)) {
            kinds.add(Look.STUCK);
        }
        return keysOf(kinds);
    }

    private static List<Key> keysOf(List<Look> kinds) {
        return kinds.stream()
                .map(kind -> new Key(kind.legend, kind.fill, kind.edge))
                .toList();
    }

    private void scaleBar() {
        double x = MARGIN - FRAME;
        double bar = gridMetres() * view.scale();
        svg.leaf("path", "d", "M" + number(x) + "-3v6h" + number(bar) + "v-6", "fill", "none", "stroke", Palette.TEXT);
        svg.text("text", number(gridMetres(), 6) + " m", "x", x + bar + 6, "y", 4);
    }

    private void legend(List<Key> keys, double y) {
        double x = MARGIN - FRAME + gridMetres() * view.scale() + 56;
        for (Key key : keys) {
            svg.leaf("rect", "x", x, "y", y - 5, "width", 10, "height", 10, "fill", key.fill(), "stroke", key.edge());
            svg.text("text", key.name(), "x", x + 15, "y", y + 4);
            x += 30 + 7 * key.name().length();
        }
    }
}
