package dev.namo.planners.rearrange.solve;

import dev.namo.planners.rearrange.space.Configuration;
import dev.namo.planners.rearrange.space.Move;
import dev.namo.planners.rearrange.space.Place;
import dev.namo.planners.rearrange.space.Space;
import dev.namo.planners.rearrange.space.Stand;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Finds frozen objects: a set in which each move of each member leads to a dead position or hits another member. */
final class Freeze {
    private final Space space;
    private final PushBound bound;
    private final IntArrayList blockers = new IntArrayList();
    private final IntArrayList suspects = new IntArrayList();

    Freeze(Space space, PushBound bound) {
        this.space = space;
        this.bound = bound;
    }

    /** Whether the object that was just moved has frozen one that is off its target. The space must be arranged. */
    boolean isFatal(Configuration configuration, int moved) {
        suspects.clear();
        if (!isHemmedIn(configuration.get(moved), true)) {
            return false;
        }
        if (!suspects.contains(moved)) {
            suspects.add(moved);
        }
        for (int i = 0; i < suspects.size(); i++) {
            isHemmedIn(configuration.get(suspects.get(i)), true);
        }
        for (int i = 0; i < suspects.size(); i++) {
            if (!isHemmedIn(configuration.get(suspects.get(i)), false)) {
                suspects.removeAtIndex(i);
                i = -1;
            }
        }
        return suspects.anySatisfy(object -> !configuration.get(object).isSettled());
    }

    /**
     * Whether suspects are in the way of all of an object's useful moves.
     *
     * @param accuse whether whatever is in the way becomes a suspect
     */
    private boolean isHemmedIn(Place place, boolean accuse) {
        for (Stand stand : place.stands()) {
            for (Move move : stand.moves()) {
                if (!bound.isDead(move.to()) && !isBlocked(move, accuse)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isBlocked(Move move, boolean accuse) {
        blockers.clear();
        space.addBlockers(move, blockers);
        boolean blocked = false;
        for (int i = 0; i < blockers.size(); i++) {
            boolean known = suspects.contains(blockers.get(i));
            if (accuse && !known) {
                suspects.add(blockers.get(i));
            }
            blocked |= accuse || known;
        }
        return blocked;
    }
}
