package dev.namo.planners.tiles.proof;

import dev.namo.planners.tiles.bounds.Matching;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.TileFloor;
import java.util.function.IntFunction;

/** Why the searches of one problem on tiles have no route. */
public final class Impasse {
    private static final String STRANDED =
            " cannot get to its target by whole tiles, even with the others out of its way";

    /** Where a proof holds. */
    public enum Scope {
        /** On the lattice that was searched, which may be cut out of a larger floor. */
        THIS_AREA,
        /** On the whole floor, since it assumes nothing about what lies beyond the cut. */
        WHOLE_FLOOR
    }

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

    /** Notes a proof that bodies jam. */
    public void noteJam(String why, Scope scope) {
        reason = why;
        holdsBeyondTheCut |= scope == Scope.WHOLE_FLOOR;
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
