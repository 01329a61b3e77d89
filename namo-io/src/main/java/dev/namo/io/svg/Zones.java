package dev.namo.io.svg;

import static dev.namo.io.svg.Markup.number;

import dev.namo.api.Door;
import dev.namo.api.GoalRegion;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.Terrain;
import dev.namo.io.svg.Ink.Look;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Polygon;

/** How the parts of the floor that have a price, a rule or a goal look. */
record Zones(Problem problem, View view, Markup svg) {
    /** Walls of a map show through a zone. */
    private static final double OPACITY = 0.7;

    private static final double PALEST_TERRAIN = 0.25;

    /** The kinds that the problem has. */
    List<Look> kinds() {
        List<Look> kinds = new ArrayList<>();
        addIfAny(problem.terrain(), Look.TERRAIN, kinds);
        addIfAny(problem.keepClear(), Look.KEEP_CLEAR, kinds);
        addIfAny(problem.keepOut(), Look.KEEP_OUT, kinds);
        addIfAny(problem.doors(), Look.DOOR, kinds);
        addIfAny(problem.goalRegions(), Look.GOAL_REGION, kinds);
        return kinds;
    }

    private static void addIfAny(List<?> zones, Look look, List<Look> kinds) {
        if (!zones.isEmpty()) {
            kinds.add(look);
        }
    }

    void draw() {
        terrain();
        problem.keepClear().forEach(zone -> outlined(zone, Look.KEEP_CLEAR, "keep clear"));
        problem.keepOut().forEach(zone -> outlined(zone, Look.KEEP_OUT, "keep out"));
        for (Door door : problem.doors()) {
            outlined(door.shape(), Look.DOOR, door.id() + ", at the price of " + number(door.price()) + " m");
        }
        problem.goalRegions()
                .forEach(region -> outlined(outline(region, problem), Look.GOAL_REGION, "goal: " + region));
    }

    /** The dearer a patch is, the darker. Patches have no edge, since a mask makes many that touch. */
    private void terrain() {
        List<Terrain> patches = problem.terrain().stream()
                .sorted(Comparator.comparingDouble(Terrain::factor))
                .toList();
        for (Terrain patch : patches) {
            double dearest = Math.max(2, patches.get(patches.size() - 1).factor());
            double share = Math.log(patch.factor()) / Math.log(dearest);
            double opacity = PALEST_TERRAIN + share * (OPACITY - PALEST_TERRAIN);
            svg.open("path", "d", view.outline(patch.shape()), "fill", Look.TERRAIN.fill, "fill-opacity", opacity);
            svg.text("title", "terrain, factor " + number(patch.factor())).close();
        }
    }

    private void outlined(Shape zone, Look look, String title) {
        svg.open("path", "d", view.outline(zone), "fill", look.fill, "fill-opacity", OPACITY, "stroke", look.edge);
        svg.text("title", title).close();
    }

    /** A region's outline, near enough for a picture. */
    static Shape outline(GoalRegion region, Problem problem) {
        // A range of 0 still gets a mark.
        double range = Math.max(region.range(), 0.01);
        return region.area()
                .or(() -> region.point().map(at -> Shape.circle(range).at(Pose.of(at.x(), at.y()))))
                .orElseGet(() -> {
                    Shape body = problem.world()
                            .movable(region.object().orElseThrow())
                            .footprint();
                    return Shape.fromJts((Polygon) body.toJts().buffer(range));
                });
    }
}
