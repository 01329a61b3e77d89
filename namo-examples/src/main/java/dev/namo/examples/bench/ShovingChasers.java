package dev.namo.examples.bench;

import com.badlogic.gdx.ai.pfa.DefaultGraphPath;
import com.badlogic.gdx.ai.pfa.GraphPath;
import com.badlogic.gdx.ai.pfa.indexed.IndexedAStarPathFinder;
import com.badlogic.gdx.physics.box2d.Body;
import dev.namo.api.Point;
import dev.namo.examples.bench.ShovingGrid.Cell;
import dev.namo.examples.libgdx.Box2dCrowd;
import dev.namo.geometry.collision.Planar;
import java.util.ArrayList;
import java.util.List;

/**
 * The usual trick, and the baseline: each chaser runs gdx-ai's A* with furniture as costly cells, twice a second and at
 * no charge. It runs at full speed for the farthest cell of its path that it can see, or for the player, and leaves the
 * rest to physics.
 */
final class ShovingChasers implements Chasers {
    private static final int FRAMES_BETWEEN_PATHS = 30;
    private static final int FRAMES_BETWEEN_PRICES = 6;

    private final ChaseArena arena;
    private final ShovingGrid grid;
    private final IndexedAStarPathFinder<Cell> finder;
    private final List<Chaser> chasers = new ArrayList<>();
    private int frame;

    private static final class Chaser {
        private final Body body;
        private final GraphPath<Cell> path = new DefaultGraphPath<>();
        private int next;
        private int pathDue;

        Chaser(Body body) {
            this.body = body;
        }
    }

    ShovingChasers(ChaseArena arena) {
        this.arena = arena;
        grid = new ShovingGrid(arena);
        finder = new IndexedAStarPathFinder<>(grid);
    }

    @Override
    public void add(Body body) {
        chasers.add(new Chaser(body));
    }

    @Override
    public void remove(Body body) {
        chasers.removeIf(chaser -> chaser.body.equals(body));
    }

    @Override
    public void chase(Point player) {
        if (frame % FRAMES_BETWEEN_PRICES == 0) {
            grid.furnish(arena.movables());
        }
        for (Chaser chaser : chasers) {
            Point place = ChaseArena.placeOf(chaser.body);
            if (frame >= chaser.pathDue) {
                findPath(chaser, place, player);
            }
            Point aim = grid.isInSight(place, player.x(), player.y()) ? player : waypoint(chaser, place, player);
            double scale = ChaseArena.SPEED / Math.max(1e-6, Planar.length(aim.x() - place.x(), aim.y() - place.y()));
            Box2dCrowd.drive(
                    chaser.body,
                    (float) (scale * (aim.x() - place.x())),
                    (float) (scale * (aim.y() - place.y())),
                    ChaseArena.NEWTONS * ChaseArena.FRAME);
        }
        frame++;
    }

    private void findPath(Chaser chaser, Point place, Point player) {
        Cell from = grid.nearest(place);
        Cell to = grid.nearest(player);
        chaser.path.clear();
        chaser.next = 0;
        chaser.pathDue = frame + FRAMES_BETWEEN_PATHS;
        if (from != null && to != null) {
            finder.searchNodePath(from, to, Cell::distanceTo, chaser.path);
        }
    }

    private Point waypoint(Chaser chaser, Point place, Point player) {
        GraphPath<Cell> path = chaser.path;
        while (chaser.next < path.getCount()) {
            Cell cell = path.get(chaser.next);
            Cell after = path.get(Math.min(chaser.next + 1, path.getCount() - 1));
            boolean passed = ShovingGrid.distance(cell, place) < 1.5 * arena.level.radius()
                    || ShovingGrid.distance(after, place) < ShovingGrid.distance(cell, place);
            if (!passed && !grid.isInSight(place, after.x, after.y)) {
                return Point.of(cell.x, cell.y);
            }
            chaser.next++;
        }
        return player;
    }
}
