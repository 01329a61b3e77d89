package dev.namo.planners.rearrange.space;

import dev.namo.api.Pose;
import org.jspecify.annotations.Nullable;

/** One object at one exact pose. */
public final class Place {
    private final Places owner;
    private final Pose pose;
    private final long id;
    private final long key;
    private final boolean settled;
    private double restCost = Double.NaN;
    private Stand @Nullable [] stands;

    Place(Places owner, Pose pose, long id, long key, boolean settled) {
        this.owner = owner;
        this.pose = pose;
        this.id = id;
        this.key = key;
        this.settled = settled;
    }

    /** The object's index in the world. */
    public int object() {
        return owner.object();
    }

    public Pose pose() {
        return pose;
    }

    /** A hash of the object and its exact pose. */
    public long id() {
        return id;
    }

    /** A hash that places share if a search need not tell them apart: alike objects in the same bin. */
    public long key() {
        return key;
    }

    /** Whether the object may stay here: it is on a target, or has none. */
    public boolean isSettled() {
        return settled;
    }

    /** The problem's cost of leaving the object here, which is infinite where that is forbidden. */
    public double restCost() {
        if (Double.isNaN(restCost)) {
            restCost = owner.restCost(this);
        }
        return restCost;
    }

    /** Whether the robot may let go here. */
    public boolean allowsRest() {
        return restCost() < Double.POSITIVE_INFINITY;
    }

    /** An estimate from below of the cost of bringing the object to a target. */
    public double costToGo() {
        return settled ? 0 : owner.costToGo(pose);
    }

    /** As {@link #costToGo}, for an object with one target. It heeds the walls, and may be too high. */
    public double likelyCostToGo() {
        return settled ? 0 : owner.likelyCostToGo(pose);
    }

    /** Where the robot can take hold. Do not change the array. */
    public Stand[] stands() {
        if (stands != null) {
            return stands;
        }
        Stand[] made = owner.stands(this);
        stands = owner.mayKeep(made.length) ? made : null;
        return made;
    }

    /** The stand that a robot is at, if it is at one. */
    public @Nullable Stand standAt(Pose robot) {
        for (Stand stand : stands()) {
            if (Move.isSame(stand.robot(), robot)) {
                return stand;
            }
        }
        return null;
    }

    Places owner() {
        return owner;
    }
}
