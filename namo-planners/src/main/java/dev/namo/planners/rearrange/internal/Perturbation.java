package dev.namo.planners.rearrange.internal;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import dev.namo.planners.search.ManipGoal;
import java.util.List;

/**
 * The goal of moving an object aside by at most ε: out of the obstructions that it is part of, and if it can be, into
 * no other way.
 */
final class Perturbation implements ManipGoal {
    /**
     * A placement in a way that the object was not in counts as this many steps of carrying. More look farther for a
     * clear one.
     */
    private static final double IN_ANOTHER_WAY = 8;
    /** One that clears nothing counts as so many that it comes after all that do. */
    private static final double STILL_IN_THE_WAY = 1000;

    private final Workspace space;
    private final Configuration configuration;
    private final int object;
    private final double epsilon;
    private final List<Obstruction> obstructions;
    private final LongIndex tested = new LongIndex();

    Perturbation(
            Workspace space, Configuration configuration, int object, double epsilon, List<Obstruction> obstructions) {
        this.space = space;
        this.configuration = configuration;
        this.object = object;
        this.epsilon = epsilon;
        this.obstructions = obstructions;
    }

    /** Whether a state in which the object has moved has it in none of the obstructions that it was part of. */
    boolean isMetBy(Configuration after, Pose robot) {
        return obstructions.stream().allMatch(it -> !it.includes(object) || it.isLeftBy(object, after, robot));
    }

    @Override
    public double carry(double x, double y, double cos, double sin) {
        Pose from = configuration.pose(object);
        return Planar.length(x - from.x(), y - from.y()) <= epsilon + WholeTiles.SAME ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public double regrasp(double step) {
        return space.resolution().isOnTiles() ? step / 2 : ManipGoal.super.regrasp(step);
    }

    @Override
    public boolean allowsHold(Pose stance) {
        return space.hasRunUp(stance);
    }

    /** The full test is dear, so each placement has it once for each side that the robot is on. */
    @Override
    public double surcharge(Pose pose, Pose robot) {
        long side = Math.round(pose.bearingTo(robot) * 2 / Math.PI) & 3;
        if (!tested.add(PoseKey.of(side, configuration.pose(object).toLocal(pose), space.step(), Math.PI / 6))) {
            return Double.POSITIVE_INFINITY;
        }
        double steps = 0;
        for (Obstruction obstruction : obstructions) {
            steps += !obstruction.isInTheWay(object, pose)
                    ? 0
                    : obstruction.includes(object) ? STILL_IN_THE_WAY : IN_ANOTHER_WAY;
        }
        return steps * space.step();
    }

    @Override
    public double confirm(Pose robot, double metre) {
        Configuration after = configuration.with(object, space.floor().layout().pose(object));
        boolean met = isMetBy(after, robot);
        space.arrange(after);
        return met ? 0 : STILL_IN_THE_WAY * space.step() * metre;
    }
}
