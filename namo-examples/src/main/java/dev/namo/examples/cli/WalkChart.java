package dev.namo.examples.cli;

import dev.namo.api.FixedObstacle;
import dev.namo.api.Layer;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.control.walk.Walk;
import dev.namo.control.walk.WalkLayers;
import dev.namo.io.Chart;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** The picture of a walk: the floor around it from above, and its balance over time. */
final class WalkChart {
    private static final double SURROUNDINGS = 2;

    private WalkChart() {}

    static Chart of(Plan plan, Walk walk) {
        World world = plan.initialWorld();
        Geometry shown = shown(plan);
        Stream<Shape> walls = Stream.concat(
                world.fixed().obstacles().stream().map(FixedObstacle::shape),
                world.fixed().map().stream().flatMap(WalkChart::blocked));
        Stream<Obstacle> moved = plan.movedObjects().stream().map(plan.finalWorld()::movable);
        List<Layer> floor = new ArrayList<>(List.of(
                patches("fixed", 0x39424e, walls, shown),
                patches("movable", 0xd9c7a5, world.movables().stream().map(Obstacle::footprint), shown),
                patches("moved to", 0xf09a2e, moved.map(Obstacle::footprint), shown)));
        WalkLayers layers = WalkLayers.of(walk);
        floor.addAll(layers.fromAbove());
        return Chart.titled(walk.toString())
                .fromAbove("From above", floor)
                .overTime("Ahead of the base (m)", layers.overTime(Point::x))
                .overTime("To the left of the base (m)", layers.overTime(Point::y))
                .overTime("Force at the hands (N)", layers.force());
    }

    /** Footprints would be specks in a whole building. */
    private static Geometry shown(Plan plan) {
        Envelope shown =
                new Envelope(new Coordinate(plan.start().x(), plan.start().y()));
        plan.steps().forEach(step -> step.robot().forEach(pose -> shown.expandToInclude(pose.x(), pose.y())));
        shown.expandBy(SURROUNDINGS);
        return new GeometryFactory().toGeometry(shown);
    }

    /** Each run of blocked cells in a row. */
    private static Stream<Shape> blocked(OccupancyMap map) {
        Stream.Builder<Shape> runs = Stream.builder();
        for (int row = 0; row < map.rows(); row++) {
            BitSet cells = map.row(row);
            int from = cells.nextSetBit(0);
            while (from >= 0) {
                int to = cells.nextClearBit(from);
                runs.add(Shape.polygon(List.of(
                        map.corner(from, row),
                        map.corner(to, row),
                        map.corner(to, row + 1),
                        map.corner(from, row + 1))));
                from = cells.nextSetBit(to);
            }
        }
        return runs.build();
    }

    private static Layer patches(String name, int colour, Stream<Shape> shapes, Geometry shown) {
        List<Layer.Mark> marks = new ArrayList<>();
        shapes.map(Shape::toJts)
                .filter(shown::intersects)
                .map(shown::intersection)
                .forEach(parts -> {
                    for (int i = 0; i < parts.getNumGeometries(); i++) {
                        if (parts.getGeometryN(i) instanceof Polygon part && part.getArea() > 1e-6) {
                            marks.add(new Layer.Patch(Shape.fromJts(part)));
                        }
                    }
                });
        return new Layer(name, colour, marks);
    }
}
