package dev.namo.planners.keyhole.internal;

import dev.namo.api.Pose;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.Destination;
import dev.namo.geometry.path.Efforts;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.RelaxedSearch;
import dev.namo.geometry.path.Route;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The efforts of a relaxed search that must name a keyhole of one state: its first crossing leads out of the space that
 * the robot can walk in, and is on neither the chapter's AvoidList nor its PrevList.
 */
public final class FirstKeyhole implements Efforts {
    private final FreeFloor floor;
    private final Access access;
    private final IntToDoubleFunction effort;
    private final List<Route.Crossing> avoidList;
    private final @Nullable Visited prevList;
    private final boolean alone;

    private FirstKeyhole(
            FreeFloor floor,
            Pose robot,
            IntToDoubleFunction effort,
            List<Route.Crossing> avoidList,
            @Nullable Visited prevList,
            boolean alone) {
        this.floor = floor;
        this.access = floor.reach(robot);
        this.effort = effort;
        this.avoidList = avoidList;
        this.prevList = prevList;
        this.alone = alone;
    }

    /**
     * The cheapest route whose first keyhole has one movable alone, and is on neither list.
     *
     * @param effort what entering a movable costs, in metres, or infinity if it may not be entered
     */
    public static RelaxedSearch alone(
            FreeFloor floor,
            Pose robot,
            IntToDoubleFunction effort,
            List<Route.Crossing> avoidList,
            @Nullable Visited prevList) {
        return new RelaxedSearch(
                floor,
                floor.anchors().relaxed(robot),
                floor.goal().anchors(),
                new FirstKeyhole(floor, robot, effort, avoidList, prevList, true));
    }

    /** The cheapest route to a destination whose first keyhole, however many movables it has, is not to be avoided. */
    public static RelaxedSearch crowded(
            FreeFloor floor,
            Pose robot,
            Destination destination,
            IntToDoubleFunction effort,
            List<Route.Crossing> avoidList) {
        return new RelaxedSearch(
                floor,
                floor.anchors().relaxed(robot),
                destination.anchors(),
                new FirstKeyhole(floor, robot, effort, avoidList, null, false));
    }

    @Override
    public double enter(int movable) {
        return effort.applyAsDouble(movable);
    }

    @Override
    public int mostInACrossing(boolean first) {
        return first && alone ? 1 : Integer.MAX_VALUE;
    }

    @Override
    public double cross(int movable, long entry, long exit, boolean first) {
        if (!first) {
            return 0;
        }
        Region beyond = exit == NO_NODE ? null : floor.grid().regionAt(exit);
        boolean leadsBack = beyond != null && (access.contains(beyond) || isOnPrevList(beyond));
        boolean isAvoided = isOnAvoidList(movable, beyond);
        return leadsBack || isAvoided ? Double.POSITIVE_INFINITY : 0;
    }

    private boolean isOnPrevList(Region beyond) {
        return prevList != null && prevList.covers(floor.grid().componentOf(beyond));
    }

    private boolean isOnAvoidList(int movable, @Nullable Region beyond) {
        boolean isListed = false;
        for (Route.Crossing crossing : avoidList) {
            isListed |= crossing.movable() == movable && leadsTo(crossing, beyond);
        }
        return isListed;
    }

    private boolean leadsTo(Route.Crossing crossing, @Nullable Region beyond) {
        Region own = crossing.exit() == NO_NODE ? null : floor.grid().regionAt(crossing.exit());
        if (own == null || beyond == null) {
            // A crossing without an exit ends at the goal.
            return own == beyond;
        }
        return floor.grid().areConnected(own, beyond);
    }
}
