package dev.namo.examples.games;

import dev.namo.api.Bounds;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.World;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Paints a game, and says which place a pixel shows. */
record Painter(Bounds floor) {
    private static final int PIXELS_PER_METRE = 44;
    private static final Color FLOOR = new Color(0xf7f5f0);
    private static final Color WALL = new Color(0x39424e);
    private static final Color FURNITURE = new Color(0xcdb68f);
    private static final Color TO_MOVE = new Color(0xf59e2b);
    private static final Color CHARACTER = new Color(0x2563eb);
    private static final Color GOAL = new Color(0x15904b);

    int width() {
        return (int) (floor.width() * PIXELS_PER_METRE);
    }

    int height() {
        return (int) (floor.height() * PIXELS_PER_METRE);
    }

    Point placeAt(double x, double y) {
        return Point.of(floor.minX() + x / PIXELS_PER_METRE, floor.maxY() - y / PIXELS_PER_METRE);
    }

    void paint(Playable.Sight sight, Graphics2D g) {
        World world = sight.world();
        Plan plan = sight.plan();
        g.setColor(FLOOR);
        g.fillRect(0, 0, width(), height());
        g.scale(PIXELS_PER_METRE, -PIXELS_PER_METRE);
        g.translate(-floor.minX(), -floor.maxY());
        world.fixed().map().ifPresent(map -> walls(map, g));
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setStroke(new BasicStroke(0.04f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        furniture(world, plan, g);
        if (plan != null) {
            g.setColor(GOAL);
            g.draw(path(plan.steps().stream()
                    .flatMap(step -> step.robot().stream())
                    .map(Pose::position)
                    .toList()));
            g.fill(disc(plan.end(), 0.12));
        }
        for (Pose character : sight.characters()) {
            g.setColor(CHARACTER);
            g.fill(disc(character, sight.radius()));
            g.setColor(FLOOR);
            g.fill(disc(character.toWorld(Pose.of(0.6 * sight.radius(), 0)), 0.2 * sight.radius()));
        }
    }

    private static void walls(OccupancyMap map, Graphics2D g) {
        g.setColor(WALL);
        for (int row = 0; row < map.rows(); row++) {
            for (int column = 0; column < map.columns(); column++) {
                if (map.isBlocked(column, row)) {
                    Point corner = map.corner(column, row);
                    g.fill(new Rectangle2D.Double(corner.x(), corner.y(), map.cellSize(), map.cellSize()));
                }
            }
        }
    }

    private static void furniture(World world, @Nullable Plan plan, Graphics2D g) {
        List<String> toMove = plan == null ? List.of() : plan.movedObjects();
        for (Obstacle piece : world.movables()) {
            Path2D outline = path(piece.footprint().outline());
            outline.closePath();
            g.setColor(toMove.contains(piece.id()) ? TO_MOVE : FURNITURE);
            g.fill(outline);
            g.draw(outline);
        }
    }

    private static Path2D path(List<Point> points) {
        Path2D path = new Path2D.Double();
        points.stream().limit(1).forEach(first -> path.moveTo(first.x(), first.y()));
        points.forEach(point -> path.lineTo(point.x(), point.y()));
        return path;
    }

    private static Ellipse2D disc(Pose centre, double radius) {
        return new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    }
}
