package dev.namo.planners.rearrange;

import dev.namo.api.Objective;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;

/** A {@link MoveCost} as an objective, under which walking is free. */
record MoveCostObjective(MoveCost cost) implements Objective {
    @Override
    public double metre() {
        return 0;
    }

    /** A placement cost can only forbid, since a state does not tell whether the robot lets go in it. */
    @Override
    public double work() {
        return 0;
    }

    @Override
    public double move(Obstacle obstacle, Pose from, Pose to, double work) {
        if (from.equals(to)) {
            return 0;
        }
        double price = cost.of(obstacle.at(from), to, work);
        if (!(price > 0)) {
            throw new IllegalArgumentException("a move's cost must be positive, but is " + price + " for \""
                    + obstacle.id() + "\" from " + from + " to " + to);
        }
        return price;
    }
}
