package dev.namo.planners.field;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.geometry.search.DistanceField;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;

/** Spreads a {@link DistanceField} over ways that may lead through furniture, and marks the cells whose way does. */
public abstract class FieldFlood implements DistanceField.Moves {
    private static final int CELLS_IN_A_STEP = 1024;
    private static final int CELLS_TO_AN_EXPANSION = 8;

    private final double leastStep;
    private final DistanceField field;
    private final Meter meter;
    private final MemoryAllowance memory;

    /** The cells that it waits for, by their keys. */
    private final LongIndex wanted = new LongIndex();

    private int wantedLeft;

    /** A flood without seeds, in which no move costs less than some step. */
    protected FieldFlood(int directions, double leastStep, Meter meter) {
        this.leastStep = leastStep;
        this.meter = meter;
        field = new DistanceField(directions, this);
        memory = meter.allowance(1);
    }

    /** Sets what it costs to go on from a cell in each direction, or infinity. */
    protected abstract void fill(int x, int y, double[] costs);

    /** Whether nothing is in the way of the move that the flood has made to a cell, or with -1 of its seed there. */
    protected abstract boolean isWalk(int x, int y, int arrival);

    /** Whether it is of no use to go on. */
    protected boolean isCutShort() {
        return false;
    }

    /** The field. */
    public final DistanceField field() {
        return field;
    }

    /** Makes it wait for a cell. */
    public final void want(int x, int y) {
        wantedLeft += wanted.add(key(x, y)) ? 1 : 0;
    }

    private static long key(int x, int y) {
        return ((long) y << Integer.SIZE) + x;
    }

    @Override
    public final double leastStep() {
        return leastStep;
    }

    @Override
    public final void from(int x, int y, double cost, double[] costs) {
        int arrival = field.arrival(x, y);
        boolean isAfterFurniture =
                arrival >= 0 && field.isMarked(x - DistanceField.dx(arrival), y - DistanceField.dy(arrival));
        if (isAfterFurniture || !isWalk(x, y, arrival)) {
            field.mark(x, y);
        }
        wantedLeft -= wantedLeft > 0 && wanted.contains(key(x, y)) ? 1 : 0;
        fill(x, y, costs);
    }

    /** The task of flooding up to a cost or a step beyond it, or until the budget's memory is used.
     *
     * @param onlyWanted whether it ends as soon as it has all the cells that it waits for */
    public final Task<Boolean> upTo(double limit, boolean onlyWanted) {
        return () -> {
            int count = 0;
            while (count < CELLS_IN_A_STEP && !isComplete(limit) && !isCutShort() && (!onlyWanted || wantedLeft > 0)) {
                field.advance();
                count++;
            }
            meter.expand(1 + count / CELLS_TO_AN_EXPANSION);
            return count == CELLS_IN_A_STEP && memory.mayKeep(field.bytes())
                    ? upTo(limit, onlyWanted)
                    : Task.done(true);
        };
    }

    /** Whether it has every cell up to a cost. */
    public final boolean isComplete(double limit) {
        return field.isExhausted() || field.least() > limit;
    }
}
