package dev.namo.examples.physics;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.api.World;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Casts rays among a world's walls and some bodies, with none of the library's geometry. */
final class Sight {
    /** The walls that are kept at hand are those within reach of any place this many metres from the last gathering. */
    private static final double SLACK = 1;

    private final double reach;
    private final List<Edge> walls = new ArrayList<>();
    private List<Edge> near = List.of();
    private @Nullable Point gathered;

    private record Edge(Point from, Point to) {
        /** How far along a ray with a unit direction it is hit, or infinity. */
        double hit(Point origin, double x, double y) {
            double alongX = to.x() - from.x();
            double alongY = to.y() - from.y();
            double toX = from.x() - origin.x();
            double toY = from.y() - origin.y();
            double cross = x * alongY - y * alongX;
            double range = (toX * alongY - toY * alongX) / cross;
            double share = (toX * y - toY * x) / cross;
            return range > 0 && share >= 0 && share <= 1 ? range : Double.POSITIVE_INFINITY;
        }
    }

    /** The sight of a sensor that reaches some metres. */
    Sight(World world, double reach) {
        this.reach = reach;
        addEdges(Shape.box(world.bounds()), walls);
        world.fixed().obstacles().forEach(wall -> addEdges(wall.shape(), walls));
        world.fixed().map().ifPresent(map -> map.toShapes().forEach(shape -> addEdges(shape, walls)));
    }

    private static void addEdges(Shape shape, List<Edge> edges) {
        Stream.concat(Stream.of(shape.outline()), shape.holes().stream()).forEach(ring -> {
            for (int i = 0; i < ring.size(); i++) {
                edges.add(new Edge(ring.get(i), ring.get((i + 1) % ring.size())));
            }
        });
    }

    private List<Edge> wallsNear(Point place) {
        if (gathered == null || gathered.distanceTo(place) > SLACK) {
            gathered = place;
            near = walls.stream()
                    .filter(edge -> edge.from().distanceTo(place)
                            < reach + SLACK + edge.from().distanceTo(edge.to()))
                    .toList();
        }
        return near;
    }

    /** Whether a place is within reach, and no wall hides it. */
    boolean sees(Point from, Point place) {
        double range = from.distanceTo(place);
        double x = (place.x() - from.x()) / range;
        double y = (place.y() - from.y()) / range;
        return range < reach && wallsNear(from).stream().allMatch(edge -> edge.hit(from, x, y) > range);
    }

    /** The ranges of beams all round a pose, from straight behind it, which are the reach where nothing is hit. */
    double[] ranges(Pose pose, int beams, List<Obstacle> bodies) {
        Point origin = pose.position();
        List<Edge> edges = new ArrayList<>(wallsNear(origin));
        bodies.stream()
                .filter(body -> body.pose().distanceTo(pose) < reach + SLACK)
                .forEach(body -> addEdges(body.footprint(), edges));
        double step = 2 * Math.PI / beams;
        double first = pose.heading() - Math.PI;
        double[] x = IntStream.range(0, beams)
                .mapToDouble(i -> Math.cos(first + i * step))
                .toArray();
        double[] y = IntStream.range(0, beams)
                .mapToDouble(i -> Math.sin(first + i * step))
                .toArray();
        double[] ranges = new double[beams];
        Arrays.fill(ranges, reach);
        for (Edge edge : edges) {
            double from = origin.bearingTo(edge.from()) - first;
            double to = from + Pose.wrap(origin.bearingTo(edge.to()) - first - from);
            for (int i = (int) Math.ceil(Math.min(from, to) / step); i <= Math.max(from, to) / step; i++) {
                int beam = Math.floorMod(i, beams);
                ranges[beam] = Math.min(ranges[beam], edge.hit(origin, x[beam], y[beam]));
            }
        }
        return ranges;
    }
}
