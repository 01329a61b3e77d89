package dev.namo.planners.explore;

import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * Scenes drawn in tiles of one metre, for a square robot that pushes from S to G. X is a wall, and # a fence that can
 * be seen through. 1 and 2 are boxes, and 3 is a stuck one.
 */
final class Tiles {
    private Tiles() {}

    static Problem scene(String drawing) {
        List<String> rows = drawing.lines().toList();
        World.Builder world = World.builder().bounds(0, 0, rows.get(0).length(), rows.size());
        Map<Character, Pose> places = new HashMap<>();
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < rows.get(0).length(); x++) {
                char tile = rows.get(rows.size() - 1 - y).charAt(x);
                Pose centre = Pose.of(x + 0.5, y + 0.5);
                places.put(tile, centre);
                add(tile, centre, world);
            }
        }
        return Problem.in(world.build())
                .robot(Robot.polygon(Shape.rectangle(0.8, 0.8)).withReach(0.25))
                .actions(ActionSpaces.straightPush())
                .from(Objects.requireNonNull(places.get('S')))
                .to(new Goal(Objects.requireNonNull(places.get('G')).position(), OptionalDouble.empty()));
    }

    private static void add(char tile, Pose centre, World.Builder world) {
        if (tile == 'X') {
            world.fixed(Shape.rectangle(1, 1).at(centre));
        } else if (tile == '#') {
            for (int post = 0; post < 4; post++) {
                Pose corner = centre.withHeading(post * Math.PI / 2).toWorld(Pose.of(0.3, 0.3));
                world.fixed(Shape.rectangle(0.1, 0.1).at(corner));
            }
        } else if (Character.isDigit(tile)) {
            world.movable(Obstacle.builder(String.valueOf(tile), Shape.rectangle(0.8, 0.8))
                    .pose(centre)
                    .stuck(tile == '3')
                    .build());
        }
    }
}
