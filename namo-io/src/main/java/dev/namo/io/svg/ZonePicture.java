package dev.namo.io.svg;

import static dev.namo.io.svg.Markup.number;

import dev.namo.api.Door;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.Terrain;
import dev.namo.io.svg.Palette.Look;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** How the parts of the floor that have a price, a rule or a goal look. */
record ZonePicture(Problem problem, View view, Markup svg) {
    /** Walls of a map show through a zone. */
    private static final double OPACITY = 0.7;

    private static final double PALEST_TERRAIN = 0.25;

    /** A range of 0 still gets a mark, and one past any floor is drawn no larger. */
    private static final double LEAST_RANGE = 0.01;

    private static final double MOST_RANGE = 1e10;

    /** The kinds that the problem has. */
    List<Look> kinds() {
        List<Look> kinds = new ArrayList<>();
        addIfAny(problem.terrain(), Look.TERRAIN, kinds);
        addIfAny(problem.keepClear(), Look.KEEP_CLEAR, kinds);
        addIfAny(problem.keepOut(), Look.KEEP_OUT, kinds);
        addIfAny(problem.doors(), Look.DOOR, kinds);
        addIfAny(targetRegions(), Look.TARGET_REGION, kinds);
        addIfAny(problem.vacate(), Look.VACATE, kinds);
        addIfAny(problem.goalRegions(), Look.GOAL_REGION, kinds);
        addIfAny(problem.via(), Look.VIA, kinds);
        return kinds;
    }

    private List<Shape> targetRegions() {
        return problem.targetRegions().values().stream().distinct().toList();
    }

    private static void addIfAny(List<?> zones, Look look, List<Look> kinds) {
        if (!zones.isEmpty()) {
            kinds.add(look);
        }
    }

    void draw() {
        terrain();
        targetRegions().forEach(zone -> outlined(view.outline(zone), Look.TARGET_REGION, "target region"));
        problem.vacate().forEach(zone -> outlined(view.outline(zone), Look.VACATE, "vacate"));
        problem.keepClear().forEach(zone -> outlined(view.outline(zone), Look.KEEP_CLEAR, "keep clear"));
        problem.keepOut().forEach(zone -> outlined(view.outline(zone), Look.KEEP_OUT, "keep out"));
        for (Door door : problem.doors()) {
            outlined(
                    view.outline(door.shape()),
                    Look.DOOR,
                    door.id() + ", at the price of " + number(door.price()) + " m");
        }
        problem.goalRegions()
                .forEach(region ->
                        outlined(view.outline(outline(region, problem)), Look.GOAL_REGION, "goal: " + region));
    }

    /** Each place to pass is a diamond, or an arrowhead if it has a heading. */
    void via() {
        double size = problem.robot().radius() / 2;
        for (int i = 0; i < problem.via().size(); i++) {
            Goal place = problem.via().get(i);
            double tail = place.heading().isPresent() ? size / 3 : -size;
            Shape mark = Shape.polygon(size, 0, 0, size, tail, 0, 0, -size)
                    .at(Pose.of(
                            place.position().x(),
                            place.position().y(),
                            place.heading().orElse(0)));
            outlined(view.outline(mark), Look.VIA, "via " + (i + 1) + ": " + place);
        }
    }

    /** A patch that costs more is darker. Patches have no edge, since a mask makes many that touch. */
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

    private void outlined(String data, Look look, String title) {
        svg.open("path", "d", data, "fill", look.fill, "fill-opacity", OPACITY, "stroke", look.edge);
        svg.text("title", title).close();
    }

    /** A region's outline, near enough for a picture. It may reach past where a {@link Shape} can lie. */
    static Polygon outline(GoalRegion region, Problem problem) {
        double range = Math.max(LEAST_RANGE, Math.min(MOST_RANGE, region.range()));
        return region.area().map(Shape::toJts).orElseGet(() -> (Polygon) region.point()
                .<Geometry>map(at -> new GeometryFactory().createPoint(new Coordinate(at.x(), at.y())))
                .orElseGet(() -> problem.world()
                        .movable(region.object().orElseThrow())
                        .footprint()
                        .toJts())
                .buffer(range));
    }
}
