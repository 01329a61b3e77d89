package dev.namo.planners.tiles.proof;

import dev.namo.planners.tiles.bounds.Matching;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.TileFloor;
import java.util.function.IntFunction;

/** Why the searches of one problem on tiles have no route. */
public final class Impasse {
    private static final String STRANDED =
            " cannot get to its target by whole tiles, even with the others out of its way";

    private String reason = "no way of moving the objects by whole tiles solves the problem";
    private int stranded = -1;
    private boolean cutOff;
    private boolean holdsBeyondTheCut;

    /** Notes that some goals could not be reached even through the movables. */
    public void noteCutOff(int[] goals) {
        cutOff = true;
        holdsBeyondTheCut = true;
        reason = goals.length == 0
                ? "no tile is at the goal; tiles are whole steps from the robot's start"
                : "what cannot be moved cuts off the goal";
    }

    /** Notes that the targets could not be reached even on an empty floor. */
    public void noteStranded(TileFloor floor, TargetDistances distances) {
        reason = "an object" + STRANDED;
        for (int body = floor.bodies() - 1; body >= 0; body--) {
            if (distances.nearest(body, floor.start(body)) == Matching.NEVER) {
                stranded = body;
            }
        }
    }

    /** Notes a proof that bodies jam, which is local if it assumes nothing of the rest of the floor. */
    public void noteJam(String why, boolean isLocal) {
        reason = why;
        holdsBeyondTheCut |= isLocal;
    }

    /** The reason, with a body that is to blame called by its name. */
    public String reason(IntFunction<String> nameOf) {
        return stranded < 0 ? reason : nameOf.apply(stranded) + STRANDED;
    }

    /** Whether the goal could not be reached even through the movables. */
    public boolean isCutOff() {
        return cutOff;
    }

    /** Whether it holds for the whole floor, even if the lattice is cut out of that. */
    public boolean holdsBeyondTheCut() {
        return holdsBeyondTheCut;
    }
}
