package dev.namo.api;

import java.util.List;

/** An obstacle of another implementation at a new pose. All but the pose is still asked of the original. */
record MovedObstacle(Obstacle original, Pose pose) implements Obstacle {
    @Override
    public String id() {
        return original.id();
    }

    @Override
    public Shape shape() {
        return original.shape();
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
    public Obstacle at(Pose other) {
        return original.at(other);
    }

    @Override
    public String toString() {
        return id() + " at " + pose;
    }
}
