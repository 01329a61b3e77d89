package dev.namo.io.svg;

import static dev.namo.io.svg.Markup.number;

import dev.namo.api.FixedObstacle;
import dev.namo.api.Goal;
import dev.namo.api.Layer;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.io.svg.Ink.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays out the page: the floor in its frame, what stands on it from the bottom up, and the legend. */
public final class Picture {
    private static final double MARGIN = 20;
    private static final double FRAME = 5;
    private static final double FOOTER = 30;
    private static final double NARROWEST = 760;
    private static final double FINEST_GRID = 45;

    private final Problem problem;
    private final List<Layer> layers;
    private final View view;
    private final Markup svg = new Markup();
    private final Bodies bodies;
    private final Zones zones;

    /** An entry of the legend. */
    private record Key(String name, String fill, String edge) {}

    private Picture(Problem problem, List<Layer> layers) {
        this.layers = layers;
        this.problem = problem;
        this.view = View.of(problem);
        this.bodies = new Bodies(view, svg);
        this.zones = new Zones(problem, view, svg);
    }

    public static String draw(Problem problem, @Nullable Plan plan, List<Layer> layers) {
        return new Picture(problem, layers).page(plan);
    }

    private String page(@Nullable Plan plan) {
        double width = Math.max(NARROWEST, view.width()) + 2 * MARGIN;
        List<Key> secondRow = new ArrayList<>(keysOf(zones.kinds()));
        layers.stream()
                .filter(layer -> !layer.marks().isEmpty())
                .map(layer -> new Key(layer.name(), Ink.of(layer), Ink.of(layer)))
                .forEach(secondRow::add);
        double footer = view.height() + MARGIN + FOOTER;
        double height = footer + MARGIN + (secondRow.isEmpty() ? 0 : MARGIN);
        String caption = plan == null ? "" : plan.toString();
        svg.openPage(plan == null ? "A robot, its goal and the furniture on the floor" : caption, width, height);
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
                Ink.WALL);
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
        contents(plan);
        svg.close();
        svg.open("g", "transform", "translate(0 " + number(footer) + ")", "font-size", 12, "fill", Ink.TEXT);
        scaleBar();
        legend(keys(plan != null && plan.manipulations() > 0), 0);
        legend(secondRow, MARGIN);
        svg.text("text", caption, "x", width - MARGIN + FRAME, "y", 4, "text-anchor", "end");
        return svg.close().close().toString();
    }

    private void contents(@Nullable Plan plan) {
        svg.open("g", "fill", Ink.TEXT, "text-anchor", "middle", "stroke-linejoin", "round");
        floor();
        Set<String> moved = plan == null ? Set.of() : Set.copyOf(plan.movedObjects());
        problem.world().movables().stream()
                .filter(body -> !moved.contains(body.id()))
                .forEach(bodies::standing);
        goals();
        Overlay overlay = new Overlay(layers, view, svg);
        if (plan == null || plan.steps().isEmpty()) {
            overlay.draw(null);
            svg.open("g", "transform", view.frame(problem.start()));
            bodies.robot(problem.robot());
            svg.close();
        } else {
            new Animation(plan, view, svg).draw(problem.robot(), overlay);
        }
        svg.close();
    }

    private void floor() {
        problem.world().fixed().map().ifPresentOrElse(map -> MapImage.draw(map, view, svg), this::grid);
        zones.draw();
        // The stroke keeps the thinnest wall in sight, and hides the seams between those that touch.
        svg.open("g", "fill", Ink.WALL, "stroke", Ink.WALL, "stroke-width", 0.6);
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
        svg.leaf("rect", "width", view.width(), "height", view.height(), "fill", Ink.FLOOR);
        svg.leaf("path", "d", lines, "stroke", Ink.GRID);
    }

    private double gridMetres() {
        return Axis.roundStep(FINEST_GRID / view.scale()).doubleValue();
    }

    private void goals() {
        for (Obstacle body : problem.world().movables()) {
            Goal target = problem.targets().get(body.id());
            if (target == null) {
                continue;
            }
            double heading = target.heading().orElse(body.pose().heading());
            bodies.ghost(
                    body.shape()
                            .at(Pose.of(target.position().x(), target.position().y(), heading)),
                    Ink.GOAL);
        }
        problem.goals().forEach(goal -> bodies.goal(goal, problem.robot()));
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
        svg.leaf("path", "d", "M" + number(x) + "-3v6h" + number(bar) + "v-6", "fill", "none", "stroke", Ink.TEXT);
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
