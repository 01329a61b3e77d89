package dev.namo.api;

import java.util.List;

/** The world that the builder makes. */
record ImmutableWorld(FixedLayer fixed, List<Obstacle> movables) implements World {
    ImmutableWorld {
        movables = Movables.of(movables);
    }

    @Override
    public String toString() {
        return movables.size() + " movables among " + fixed;
    }
}
