package dev.namo.examples.bench;

import com.badlogic.gdx.physics.box2d.Body;
import dev.namo.api.Point;

/** What drives the chasers' bodies in a {@link ChaseArena}. */
interface Chasers {
    void add(Body body);

    void remove(Body body);

    /** Drives every body for one frame. */
    void chase(Point player);

    /** How often a planner has been started or given a slice. */
    default long plannerSlices() {
        return 0;
    }
}
