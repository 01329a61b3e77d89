package dev.namo.examples.bench;

import dev.namo.api.Drive;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.geometry.action.ActionSpaces;

/** Three common robots, to put in place of a generated problem's own. */
enum Base {
    /** A holonomic disc that grasps. */
    GRIPPER,
    /** A differential disc that pushes. */
    PUSHER,
    /** A differential box that pushes with its bare front, so that the load must not slip. */
    BUMPER;

    private static final Prices PRICES = Prices.perMetre(2).withHold(3).withWork(0.1);

    /** The problem with this robot. */
    Problem in(Problem problem) {
        Problem.Builder builder = problem.toBuilder();
        switch (this) {
            case GRIPPER -> builder.robot(Robot.disc(0.3).withReach(0.2)).actions(ActionSpaces.grasp());
            case PUSHER ->
                builder.robot(Robot.disc(0.3).withDrive(Drive.DIFFERENTIAL).withReach(0.15))
                        .actions(ActionSpaces.push());
            case BUMPER ->
                builder.robot(Robot.polygon(Shape.rectangle(0.5, 0.43))
                                .withDrive(Drive.DIFFERENTIAL)
                                .withReach(0.002)
                                .withClearance(0.03)
                                .withHoldAngle(0.2))
                        .actions(ActionSpaces.stablePush());
        }
        return builder.build();
    }

    /** The same with prices that are about seconds. A differential drive also pays to turn, stop and reverse. */
    Problem pricedIn(Problem problem) {
        Prices prices =
                this == GRIPPER ? PRICES : PRICES.withReverse(1).withStop(1).withRadian(0.5);
        return in(problem).toBuilder().prices(prices).build();
    }
}
