package dev.namo.planners.search;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.SweptSpace;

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

    /** This aim, for placements of an object that leave some floor free. */
    default Aim keepingOff(SweptSpace kept, Body object) {
        Aim aim = this;
        return new Aim() {
            @Override
            public boolean mayBeMet(Pose placement, Pose robot) {
                return !kept.isMetBy(object, placement) && aim.mayBeMet(placement, robot);
            }

            @Override
            public Grade grade(Pose robot) {
                return aim.grade(robot);
            }
        };
    }
}
