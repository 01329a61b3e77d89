package dev.namo.planners.manipulation;

import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;

/**
 * Soft duplicate detection (Du, Kim, Salzman and Likhachev, <i>Escaping Local Minima in Search-Based Planning using
 * Soft Duplicate Detection</i>, 2019) for a {@link ManipSearch}. An edge is put off by the cost of one step for each
 * edge that has led to about the same pose of the object, in whatever hold. Where the heuristic says nothing, as along
 * a corridor, the search would otherwise try every hold and stance at each pose before it got any farther.
 */
final class SoftDuplicates {
    /** Poses are about the same within this many steps. More spreads the search faster, and misses tight manoeuvres. */
    private static final double STEPS_IN_A_BIN = 2;

    /** So many edges lead to a bin without delay. Fewer make plans dearer. */
    private static final int FREE_EDGES = 4;

    private final ManipQuery query;
    private final PoseBins closed;
    private final MotionRates rates;
    private final double lever;
    private final LongIndex bins = new LongIndex();

    /** By a bin's number in {@link #bins}, the edges that have led to it. */
    private final Ints counts = new Ints();

    SoftDuplicates(ManipQuery query, PoseBins closed, MotionRates rates) {
        this.query = query;
        this.closed = closed;
        this.rates = rates;
        lever = query.lever();
    }

    /** Counts an edge whose turn has come, and gives the cost by which to put it off. */
    double delayOf(ManipEdge edge) {
        if (edge instanceof ManipEdge.Regrasp regrasp) {
            return delayAt(regrasp.from().object());
        }
        if (edge instanceof ManipEdge.Move move && closed.holdsNewIn(move.bin(), move.from(), move.motion()) != 0) {
            return delayAt(move.from().object().after(move.motion().move()));
        }
        return 0;
    }

    private double delayAt(ObjectPose object) {
        double width = STEPS_IN_A_BIN * query.step();
        int bin = bins.put(PoseKey.of(0, query.origin().toLocal(object.pose()), width, width / lever));
        if (bin == counts.size()) {
            counts.add(0);
        }
        counts.set(bin, counts.get(bin) + 1);
        return Math.max(0, counts.get(bin) - FREE_EDGES) * query.step() * rates.costPerMetre();
    }
}
