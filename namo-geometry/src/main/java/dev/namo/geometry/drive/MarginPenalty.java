package dev.namo.geometry.drive;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Collider;
import java.util.List;

/** What a free path costs on top, in metres, for the parts of it that do not keep the robot's margin. */
final class MarginPenalty {
    /** What a metre costs on top, for each half of the margin that it does not keep. */
    private static final double FOR_EACH_HALF = 0.5;

    private final Collider collider;
    private final double margin;
    private final double stride;

    /** The penalty for a margin. Paths are judged in pieces of about a stride. */
    MarginPenalty(Collider collider, double margin, double stride) {
        this.collider = collider;
        this.margin = margin * ElasticBand.KEPT;
        this.stride = stride;
    }

    double of(Pose from, List<Pose> path) {
        if (margin == 0 || collider.isFree(from, path, margin)) {
            return 0;
        }
        double penalty = 0;
        Pose here = from;
        for (Pose next : path) {
            int pieces = 1 + (int) (here.distanceTo(next) / stride);
            double length = (here.distanceTo(next) + collider.robot().extent() * Math.abs(here.turnTo(next))) / pieces;
            for (int piece = 0; piece < pieces; piece++) {
                Pose a = here.toward(next, (double) piece / pieces);
                Pose b = here.toward(next, (piece + 1.0) / pieces);
                if (!keeps(a, b, margin)) {
                    penalty += FOR_EACH_HALF * length;
                    if (!keeps(a, b, margin / 2)) {
                        penalty += FOR_EACH_HALF * length;
                    }
                }
            }
            here = next;
        }
        return penalty;
    }

    private boolean keeps(Pose from, Pose to, double gap) {
        return collider.robotHit(from, to, gap, null) == Collider.NOTHING;
    }
}
