package dev.namo.examples.bench;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Planar;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Finds free places round a level's start that a chaser could walk to from there, without pushing anything. */
final class SpawnPlaces {
    /** The distance between two places, in radii. */
    private static final double SPACING = 2.2;

    /** How far from the start a place may be, in radii. Fifty fit within this on open floor. */
    private static final double FARTHEST = 14;

    private static final int DIRECTIONS = 12;

    private final ChaseLevel level;
    private final Edges obstacles = new Edges();
    private final List<Point> places = new ArrayList<>();

    private SpawnPlaces(ChaseArena arena) {
        level = arena.level;
        Edges all = new Edges();
        for (Obstacle piece : level.world().movables()) {
            all.addRing(Planar.flatten(piece.footprint().outline()), 0);
        }
        addNear(all);
        addNear(arena.walls);
    }

    private void addNear(Edges edges) {
        double range = (FARTHEST + 1) * level.radius();
        for (int i = 0; i < edges.size(); i++) {
            if (edges.distanceSquared(i, level.start().x(), level.start().y()) < range * range) {
                obstacles.add(edges.ax(i), edges.ay(i), edges.bx(i), edges.by(i), 0);
            }
        }
    }

    /** At least one place and at most a count, from the start outwards. */
    static List<Point> of(ChaseArena arena, int count, long seed) {
        return new SpawnPlaces(arena).grow(count, new SplittableRandom(seed));
    }

    private List<Point> grow(int count, SplittableRandom random) {
        Point start = level.start();
        Point first = step(start, random.nextDouble(2 * Math.PI), random.nextDouble(level.radius()));
        places.add(isFree(start, first) ? first : start);
        for (int i = 0; i < places.size(); i++) {
            double turn = random.nextDouble(2 * Math.PI);
            for (int way = 0; way < DIRECTIONS && places.size() < count; way++) {
                Point next = step(places.get(i), turn + 2 * Math.PI * way / DIRECTIONS, SPACING * level.radius());
                if (next.distanceTo(start) < FARTHEST * level.radius()
                        && places.stream().allMatch(other -> other.distanceTo(next) > 2.05 * level.radius())
                        && isFree(places.get(i), next)) {
                    places.add(next);
                }
            }
        }
        return places;
    }

    private static Point step(Point from, double bearing, double length) {
        return Pose.of(from.x(), from.y(), bearing).toWorld(Point.of(length, 0));
    }

    private boolean isFree(Point from, Point to) {
        Edges e = obstacles;
        for (int i = 0; i < e.size(); i++) {
            if (Planar.near(
                    e.ax(i), e.ay(i), e.bx(i), e.by(i), from.x(), from.y(), to.x(), to.y(), 0.99 * level.radius())) {
                return false;
            }
        }
        return true;
    }
}
