package dev.namo.planners.rearrange.space;

import dev.namo.api.Pose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The moves that lead from a start to a state of the joint space. Immutable; trails share their beginnings. */
public final class Trail {
    private final @Nullable Trail parent;
    private final List<Move> last;
    private final Pose robot;
    private final double cost;

    private Trail(@Nullable Trail parent, List<Move> last, Pose robot, double cost) {
        this.parent = parent;
        this.last = last;
        this.robot = robot;
        this.cost = cost;
    }

    /** No moves yet. */
    public static Trail from(Pose robot) {
        return new Trail(null, List.of(), robot, 0);
    }

    /** This trail and one more move. */
    public Trail then(Move move) {
        return then(List.of(move), move.cost());
    }

    /** This trail and one more push: the move of the object held, then those of the objects ahead of it. */
    public Trail then(List<Move> push, double pushCost) {
        return new Trail(this, push, push.get(0).end(), cost + pushCost);
    }

    /** Where the robot stands. */
    public Pose robot() {
        return robot;
    }

    /** The sum of the moves' costs. */
    public double cost() {
        return cost;
    }

    /** Where the last move, of which there must be one, left the object held. */
    public Place place() {
        return last.get(0).to();
    }

    /** Whether the robot may let go here. */
    public boolean allowsRest() {
        return last.isEmpty() || place().allowsRest();
    }

    /** The pushes, first to last. */
    public List<List<Move>> pushes() {
        List<List<Move>> pushes = new ArrayList<>();
        for (Trail at = this; at.parent != null; at = at.parent) {
            pushes.add(at.last);
        }
        Collections.reverse(pushes);
        return pushes;
    }
}
