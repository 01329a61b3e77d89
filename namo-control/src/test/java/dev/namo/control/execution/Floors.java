package dev.namo.control.execution;

import dev.namo.api.ActionSpace;
import dev.namo.api.Drive;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;

/** The floors that the executor is tried on. */
final class Floors {
    private Floors() {}

    /** Two rooms with two doors between them: a cart in the near one, and a heavier table in the far one. */
    static Problem twoDoors(ActionSpace actions, Drive drive) {
        World world = World.builder()
                .bounds(0, 0, 7, 6)
                .fixed(Shape.box(3.4, 0, 3.6, 0.9))
                .fixed(Shape.box(3.4, 2.1, 3.6, 3.9))
                .fixed(Shape.box(3.4, 5.1, 3.6, 6))
                .movable("cart", Shape.box(3.2, 1.1, 3.8, 1.9), 10)
                .movable("table", Shape.box(3.2, 4.1, 3.8, 4.9), 30)
                .build();
        return Problem.in(world)
                .robot(Robot.disc(0.3).withReach(0.2).withDrive(drive))
                .actions(actions)
                .from(1, 1.5)
                .to(6, 1.5);
    }

    /** One door, with a table in it that touches the south post. */
    static Problem tableAgainstThePost(ActionSpace actions, Drive drive) {
        World world = World.builder()
                .bounds(0, 0, 7, 4)
                .fixed(Shape.box(3.4, 0, 3.6, 1.4))
                .fixed(Shape.box(3.4, 2.6, 3.6, 4))
                .movable("table", Shape.box(3.2, 1.4, 3.8, 2.2), 30)
                .build();
        return twoDoors(actions, drive).toBuilder().world(world).from(1, 2).to(6, 2);
    }

    static Problem twoDoors() {
        return twoDoors(ActionSpaces.humanoid(), Drive.DIFFERENTIAL);
    }

    /** The problem as it really is, if some of its objects are stuck. */
    static Problem withStuck(Problem problem, String... ids) {
        World world = problem.world();
        for (String id : ids) {
            world = world.with(world.movable(id).toBuilder().stuck(true).build());
        }
        return problem.toBuilder().world(world).build();
    }
}
