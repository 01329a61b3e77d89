package dev.namo.planners.contract;

import dev.namo.api.ActionSpace;
import dev.namo.api.Budget;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;

/** The scene that the contracts use unless they are given another: two rooms, and a crate in the door between them. */
final class Doorway {
    static final Budget BUDGET = Budget.ofExpansions(2_000_000);
    static final Robot DISC = Robot.disc(0.3).withReach(0.2);

    private Doorway() {}

    /** The robot is in the left room, and the right one is from x = 4 to 8. */
    static Problem.Builder with(ActionSpace actions) {
        World world = World.builder()
                .bounds(0, 0, 8, 5)
                .fixed("south wall", Shape.box(3.9, 0, 4.1, 1.9))
                .fixed("north wall", Shape.box(3.9, 3.1, 4.1, 5))
                .movable("crate", Shape.rectangle(0.8, 0.8), Pose.of(4, 2.5), 20)
                .build();
        return Problem.in(world).robot(DISC).actions(actions).from(1, 1);
    }
}
