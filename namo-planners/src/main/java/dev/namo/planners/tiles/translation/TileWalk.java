package dev.namo.planners.tiles.translation;

import dev.namo.api.Goal;
import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.drive.ElasticBand;
import dev.namo.geometry.search.Task;
import dev.namo.planners.tiles.floor.TileRoute;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The poses of one walk over tiles. For a robot in free motion it adds the path onto the tiles, and off them to a hold
 * or the goal, and pulls the whole straight.
 */
final class TileWalk {

    private final TileTranslation tiles;
    private final Problem problem;
    private final @Nullable Collider collider;
    private final List<Pose> walk = new ArrayList<>();
    private int tile;

    /**
     * A walk that has not left a pose on or by a tile.
     *
     * @param collider has the movables as they stand, if the robot moves freely
     */
    TileWalk(TileTranslation tiles, @Nullable Collider collider, Pose from, int tile) {
        this.tiles = tiles;
        this.problem = tiles.problem();
        this.collider = collider;
        this.tile = tile;
        walk.add(from);
    }

    /** The tile that it has got to. */
    int tile() {
        return tile;
    }

    /** Makes the moves of a route from an index on, and gives the index of the first that has a load, or its size. */
    int follow(TileRoute route, int first) {
        int next = first;
        int heading = -1;
        while (next < route.size() && route.held(next) == TileRoute.NOTHING) {
            if (collider != null || route.direction(next) != heading) {
                centre();
            }
            heading = route.direction(next++);
            tile = tiles.floor().lattice().next(tile, heading);
        }
        if (next > first) {
            centre();
        }
        return next;
    }

    private void centre() {
        extend(tiles.robotOn(tile));
    }

    private void extend(Pose pose) {
        if (isAwayFrom(pose)) {
            walk.add(pose);
        }
    }

    private boolean isAwayFrom(Pose pose) {
        return pose.distanceTo(walk.get(walk.size() - 1)) > TileFrame.SAME;
    }

    /** Goes on to a pose in the last tile, such as a hold. */
    void endAt(Pose end) {
        if (isAwayFrom(end)) {
            centre();
            extend(end);
        }
    }

    /** The poses so far. */
    Task<List<Pose>> poses(Meter meter) {
        return collider == null || walk.size() < 3
                ? Task.done(walk)
                : ElasticBand.along(walk, collider, problem, 0, meter);
    }

    /** Goes on to a goal that lies off the last tile's centre or asks for another heading, and says whether it can. */
    boolean endAtGoal() {
        if (problem.hasGoal()) {
            centre();
        }
        Pose end = walk.get(walk.size() - 1);
        Goal near = null;
        for (Goal goal : problem.goals()) {
            if (goal.isMetBy(end, problem.tolerance() + TileOutline.TOUCHING)) {
                return true;
            }
            if (tiles.robotNear(goal.position().x(), goal.position().y()) == tile) {
                near = goal;
            }
        }
        if (near == null || collider == null) {
            return true;
        }
        Pose there = Pose.of(near.position().x(), near.position().y(), end.heading());
        Pose turned = there.withHeading(near.heading().orElse(end.heading()));
        // A half turn needs a pose on the way.
        for (Pose pose : List.of(there, there.toward(turned, 0.5), turned)) {
            if (pose.distanceTo(end) + Math.abs(end.turnTo(pose)) > TileFrame.SAME) {
                if (!collider.isFree(end, pose)) {
                    return false;
                }
                walk.add(pose);
                end = pose;
            }
        }
        return true;
    }
}
