package dev.namo.planners.randomtree.internal;

import dev.namo.planners.randomtree.internal.Rectangles.Spot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A state of the rectangular map, and the straight move of one rectangle in one hold that led to it. */
final class Slide {
    /** What a move counts as when the robot has not let go since the last. */
    private static final double SAME_HOLD = 0.3;

    private final @Nullable Slide parent;
    private final Spot[] displacements;
    private final int movable;

    private final Spot hold;
    private final Spot robot;
    private final double moves;

    private Slide(@Nullable Slide parent, Spot[] displacements, int movable, Spot hold, Spot robot) {
        this.parent = parent;
        this.displacements = displacements;
        this.movable = movable;

        this.hold = hold;
        this.robot = robot;
        this.moves = parent == null ? 0 : parent.moves + (keepsHold() ? SAME_HOLD : 1);
    }

    static Slide root(Rectangles rectangles) {
        Spot[] none = new Spot[rectangles.movables()];
        Arrays.fill(none, Spot.ZERO);
        return new Slide(null, none, -1, rectangles.start(), rectangles.start());
    }

    /** The state after the robot has walked to a hold and moved a rectangle from there. */
    Slide then(int moved, Spot from, int along, long by) {
        Spot[] next = displacements.clone();
        next[moved] = next[moved].plus(along, by);
        return new Slide(this, next, moved, from, from.plus(along, by));
    }

    boolean keepsHold() {
        return parent != null && parent.movable == movable && parent.robot.equals(hold);
    }

    Slide parent() {
        return Objects.requireNonNull(parent);
    }

    /** The states after each move, first to last. */
    List<Slide> history() {
        List<Slide> history = new ArrayList<>();
        for (Slide state = this; state.parent != null; state = state.parent) {
            history.add(state);
        }
        Collections.reverse(history);
        return history;
    }

    /** How far a rectangle is from where it started. */
    Spot displacement(int rectangle) {
        return rectangle < displacements.length ? displacements[rectangle] : Spot.ZERO;
    }

    int movable() {
        return movable;
    }

    /** Where the robot took hold. */
    Spot hold() {
        return hold;
    }

    /** Where the robot stands. */
    Spot robot() {
        return robot;
    }

    double moves() {
        return moves;
    }
}
