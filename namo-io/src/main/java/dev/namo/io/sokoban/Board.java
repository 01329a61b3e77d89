package dev.namo.io.sokoban;

import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A Sokoban level. Tiles are numbered in reading order.
 *
 * @param floor the tiles that the player could walk on if there were no boxes, and those of boxes and targets
 */
public record Board(int columns, int rows, BitSet floor, BitSet boxes, BitSet targets, int player) {
    private static final Shape BOX = Shape.rectangle(0.9, 0.9);

    /** The level as a problem. The player is too wide to slip between boxes that meet at a corner. */
    public Problem problem() {
        World.Builder world = World.builder()
                .map(OccupancyMap.of(
                        columns, rows, 1, Pose.ORIGIN, (x, y) -> !floor.get((rows - 1 - y) * columns + x)));
        List<String> ids = new ArrayList<>();
        boxes.stream().forEach(tile -> {
            String id = "box-" + (ids.size() + 1);
            ids.add(id);
            world.movable(id, BOX, centre(tile), Obstacle.DEFAULT_MASS);
        });
        Problem.Builder problem = Problem.in(world.build())
                .robot(Robot.disc(0.35).withReach(0.2))
                .actions(ActionSpaces.straightPush())
                .from(centre(player))
                .resolution(0.125);
        int target = -1;
        for (String id : ids) {
            target = targets.nextSetBit(target + 1);
            problem.target(id, Goal.at(centre(target).x(), centre(target).y()));
        }
        return problem.interchangeable(ids).build();
    }

    Pose centre(int tile) {
        int row = tile / columns;
        return Pose.of(tile % columns + 0.5, rows - row - 0.5);
    }

    /** The tile that a pose lies in. */
    int tileAt(Pose pose) {
        return (rows - 1 - (int) pose.y()) * columns + (int) pose.x();
    }

    /** What a step left, up, right or down adds to a tile's number. */
    static int[] steps(int columns) {
        return new int[] {-1, -columns, 1, columns};
    }
}
