package dev.namo.geometry.path;

import dev.namo.api.Meter;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Collider;

/** What every floor has: its problem, its budget, and exact collision in a layout of its own. */
public abstract class AbstractFloor implements Floor {
    private final Problem problem;
    private final Meter meter;
    private final Collider collider;

    /** The world as the problem gives it. */
    protected AbstractFloor(Problem problem, Meter meter) {
        this.problem = problem;
        this.meter = meter;
        collider = new Collider(problem, meter);
    }

    @Override
    public final Problem problem() {
        return problem;
    }

    @Override
    public final Meter meter() {
        return meter;
    }

    @Override
    public final Collider collider() {
        return collider;
    }
}
