package dev.namo.planners.search;

import dev.namo.api.Pose;

/** What a {@link ManipSearch} moves its object for. */
public interface Aim {
    /** Any placement serves. */
    Aim ANYWHERE = (object, robot) -> true;

    /** How well a placement serves. */
    enum Grade {
        NO,
        /** It will do if no other does better. */
        FALLBACK,
        YES
    }

    /** A quick test, with the object lifted, that passes every placement worth grading. */
    boolean mayBeMet(Pose object, Pose robot);

    /** The full test, with the object standing at the placement. */
    default Grade grade(Pose robot) {
        return Grade.YES;
    }
}
