package dev.namo.control.internal;

import dev.namo.api.Handling;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import java.util.List;

/** An obstacle with another outline. All else is still asked of the original, which may be the user's own. */
record PaddedObstacle(Obstacle original, Shape shape) implements Obstacle {
    @Override
    public String id() {
        return original.id();
    }

    @Override
    public Pose pose() {
        return original.pose();
    }

    @Override
    public double mass() {
        return original.mass();
    }

    @Override
    public boolean isStuck() {
        return original.isStuck();
    }

    @Override
    public double inertia() {
        return original.inertia();
    }

    @Override
    public double viscousFriction() {
        return original.viscousFriction();
    }

    @Override
    public Handling handling() {
        return original.handling();
    }

    @Override
    public List<Point> contactPoints() {
        return original.contactPoints();
    }

    @Override
    public double work(Pose from, Pose to) {
        return original.work(from, to);
    }

    @Override
    public boolean hasUniformWork() {
        return original.hasUniformWork();
    }

    @Override
    public Obstacle at(Pose pose) {
        return new PaddedObstacle(original.at(pose), shape);
    }
}
