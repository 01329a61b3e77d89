package dev.namo.api;

import java.util.List;

/** The obstacle that the builder makes. */
record ImmutableObstacle(
        String id,
        Shape shape,
        Pose pose,
        double mass,
        boolean isStuck,
        double inertia,
        double viscousFriction,
        Handling handling,
        List<Point> contactPoints)
        implements Obstacle {
    @Override
    public Obstacle at(Pose other) {
        return new ImmutableObstacle(
                id, shape, other, mass, isStuck, inertia, viscousFriction, handling, contactPoints);
    }

    @Override
    public boolean hasUniformWork() {
        return true;
    }

    @Override
    public String toString() {
        return id + " at " + pose;
    }
}
