package dev.namo.io.svg;

import static dev.namo.io.svg.Markup.number;

import dev.namo.api.Bounds;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * The part of the world that is shown, and its way onto the page, where y points down. Browsers compute in single
 * precision, so the world's own coordinates, which may be huge, never go into the picture.
 *
 * @param scale pixels for each metre
 */
record View(Bounds shown, double scale) {
    private static final double WIDEST = 860;
    private static final double TALLEST = 720;
    private static final double MAP_BORDER = 0.02;

    static View of(Problem problem) {
        Bounds shown = problem.world()
                .fixed()
                .map()
                .map(map -> cropped(map, problem))
                .orElse(problem.world().bounds());
        return new View(shown, Math.min(WIDEST / shown.width(), TALLEST / shown.height()));
    }

    /** Robots' maps are often mostly unexplored, so only what lies around the free cells is shown. */
    private static Bounds cropped(OccupancyMap map, Problem problem) {
        Envelope used = new Envelope();
        for (int row = 0; row < map.rows(); row++) {
            BitSet blocked = map.row(row);
            int first = blocked.nextClearBit(0);
            if (first < map.columns()) {
                int last = blocked.previousClearBit(map.columns() - 1);
                include(used, map.corner(first, row));
                include(used, map.corner(last + 1, row + 1));
            }
        }
        problem.world().movables().forEach(body -> body.footprint().outline().forEach(p -> include(used, p)));
        problem.goals().forEach(goal -> include(used, goal.position()));
        problem.goalRegions()
                .forEach(region -> used.expandToInclude(ZonePicture.outline(region, problem)
                        .getEnvelopeInternal()
                        .centre()));
        used.expandBy(MAP_BORDER * used.maxExtent() + map.cellSize());
        Bounds all = problem.world().bounds();
        Envelope part = used.intersection(new Envelope(all.minX(), all.maxX(), all.minY(), all.maxY()));
        return part.getArea() > 0 ? new Bounds(part.getMinX(), part.getMinY(), part.getMaxX(), part.getMaxY()) : all;
    }

    private static void include(Envelope envelope, Point point) {
        envelope.expandToInclude(point.x(), point.y());
    }

    double width() {
        return shown.width() * scale;
    }

    double height() {
        return shown.height() * scale;
    }

    double x(double worldX) {
        return (worldX - shown.minX()) * scale;
    }

    double y(double worldY) {
        return (shown.maxY() - worldY) * scale;
    }

    String point(Point world) {
        return number(x(world.x())) + " " + number(y(world.y()));
    }

    /** A point in a body's own frame. */
    String offset(Point own) {
        return number(own.x() * scale) + " " + number(-own.y() * scale);
    }

    static String degrees(double heading) {
        return number(-Math.toDegrees(heading), 3);
    }

    /** The transform into a body's own frame. */
    String frame(Pose pose) {
        return "translate(" + point(pose.position()) + ") rotate(" + degrees(pose.heading()) + ")";
    }

    /** The path data of a shape in world coordinates. */
    String outline(Shape world) {
        return outline(world.toJts());
    }

    String outline(Polygon world) {
        StringBuilder data = new StringBuilder();
        for (int i = -1; i < world.getNumInteriorRing(); i++) {
            Coordinate[] ring = (i < 0 ? world.getExteriorRing() : world.getInteriorRingN(i)).getCoordinates();
            data.append(Arrays.stream(ring, 0, ring.length - 1)
                    .map(corner -> number(x(corner.x)) + " " + number(y(corner.y)))
                    .collect(Collectors.joining(" ", "M", "Z")));
        }
        return data.toString();
    }

    /** The path data of a shape in a body's own frame. */
    String ownOutline(Shape own) {
        return line(own.outline(), this::offset) + "Z";
    }

    static String line(List<Point> points, Function<Point, String> placing) {
        StringJoiner data = new StringJoiner(" ", "M", "");
        points.forEach(point -> data.add(placing.apply(point)));
        return data.toString();
    }
}
