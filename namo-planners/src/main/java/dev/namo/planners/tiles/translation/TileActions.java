package dev.namo.planners.tiles.translation;

import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Touch;
import dev.namo.geometry.forwarding.ForwardingActionSpace;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileLattice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The holds and moves of a floor of tiles as an action space. A motion is one tile long, whatever step is asked for.
 */
final class TileActions extends ForwardingActionSpace {
    private final TileTranslation tiles;

    /** For each movable that has been asked about, by its id, the motions of each of its holds. */
    private final Map<String, Map<Hold, List<Motion>>> known = new HashMap<>();

    TileActions(TileTranslation tiles) {
        super(tiles.problem().actions());
        this.tiles = tiles;
    }

    @Override
    public List<Hold> holds(Robot robot, Obstacle obstacle, double step) {
        return List.copyOf(known.computeIfAbsent(obstacle.id(), this::tabulate).keySet());
    }

    @Override
    public List<Motion> motions(Robot robot, Obstacle obstacle, Hold hold, double step) {
        return known.computeIfAbsent(obstacle.id(), this::tabulate).getOrDefault(hold, List.of());
    }

    private Map<Hold, List<Motion>> tabulate(String id) {
        int body = tiles.indexOf(id);
        Obstacle obstacle = tiles.obstacle(body);
        TileFloor floor = tiles.floor();
        Map<Hold, List<Motion>> motions = new LinkedHashMap<>();
        for (int d = 0; d < TileLattice.AXES; d++) {
            int[] stances = floor.stances(body, d);
            for (int i = 0; i < stances.length; i += 2) {
                Point approach = tiles.holds().approach(floor.kind(body), -stances[i], -stances[i + 1]);
                // A pose must tell which tile the robot is on.
                if (Math.abs(approach.x()) + Math.abs(approach.y()) < tiles.side() / 2 - TileFrame.SAME) {
                    Pose robot = shifted(
                            tiles.robotOn(floor.start(body)),
                            stances[i] * tiles.side() + approach.x(),
                            stances[i + 1] * tiles.side() + approach.y());
                    Pose next = shifted(robot, TileLattice.dx(d) * tiles.side(), TileLattice.dy(d) * tiles.side());
                    Hold hold = hold(obstacle, obstacle.pose().toLocal(robot));
                    motions.computeIfAbsent(hold, any -> new ArrayList<>())
                            .add(Motion.rigid(obstacle, hold, robot.toLocal(next)));
                }
            }
        }
        return motions;
    }

    private static Pose shifted(Pose pose, double x, double y) {
        return Pose.of(pose.x() + x, pose.y() + y, pose.heading());
    }

    private Hold hold(Obstacle obstacle, Pose stance) {
        Touch touch =
                Touch.between(Body.of(tiles.problem().robot(), 0), stance, Body.of(obstacle.shape(), 0), Pose.ORIGIN);
        return Hold.of(stance, touch.points().get(0).position());
    }
}
