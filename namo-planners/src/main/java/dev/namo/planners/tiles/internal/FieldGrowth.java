package dev.namo.planners.tiles.internal;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Task;

/** Advances a distance field as a task. */
final class FieldGrowth implements Task<DistanceField> {
    private static final int TILES_IN_A_STEP = 512;
    private static final int TILES_IN_AN_EXPANSION = 8;

    private final DistanceField field;
    private final Meter meter;
    private int beyond;

    /** A growth until the field has the answer for its aim, and then by some more tiles. */
    FieldGrowth(DistanceField field, int beyond, Meter meter) {
        this.field = field;
        this.beyond = beyond;
        this.meter = meter;
    }

    @Override
    public Task<DistanceField> step() {
        boolean toAim = !field.hasAnswer();
        int count = field.advance(toAim ? TILES_IN_A_STEP : Math.min(beyond, TILES_IN_A_STEP), toAim);
        beyond -= toAim ? 0 : count;
        meter.expand(1 + count / TILES_IN_AN_EXPANSION);
        return count == 0 || (field.hasAnswer() && beyond == 0) ? Task.done(field) : this;
    }
}
