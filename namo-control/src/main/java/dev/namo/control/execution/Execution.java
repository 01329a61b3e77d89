package dev.namo.control.execution;

import dev.namo.api.Pose;
import dev.namo.api.World;
import java.util.Collection;
import java.util.List;

/** How a run of a {@link PlanExecutor} ended. */
public final class Execution {
    private final boolean arrived;
    private final String reason;
    private final Pose end;
    private final World finalWorld;
    private final List<String> movedObjects;
    private final List<Replan> replans;

    /** A change of plan. */
    public static final class Replan {
        private final String reason;
        private final boolean afresh;

        Replan(String reason, boolean afresh) {
            this.reason = reason;
            this.afresh = afresh;
        }

        /** What went wrong, in words. */
        public String reason() {
            return reason;
        }

        /** Whether the choice and the order of the objects were given up, and not only the paths. */
        public boolean isAfresh() {
            return afresh;
        }

        @Override
        public String toString() {
            return reason + (afresh ? ": planned afresh" : ": planned new paths");
        }
    }

    Execution(boolean arrived, String reason, Pose end, World world, Collection<String> moved, List<Replan> replans) {
        this.arrived = arrived;
        this.reason = reason;
        this.end = end;
        this.finalWorld = world;
        this.movedObjects = List.copyOf(moved);
        this.replans = List.copyOf(replans);
    }

    /** Whether the goal and the targets were met, as far as the robot can see. */
    public boolean hasArrived() {
        return arrived;
    }

    /** How it ended, in words. */
    public String reason() {
        return reason;
    }

    /** Where the robot was last seen. */
    public Pose end() {
        return end;
    }

    /** Where the objects were last seen. Those that would not move are marked as stuck. */
    public World finalWorld() {
        return finalWorld;
    }

    /** The ids of the objects that were moved, each once, in the order in which they first were. */
    public List<String> movedObjects() {
        return movedObjects;
    }

    /** Each time that the plan had to change, in order. A mere detour of a walk is not listed. */
    public List<Replan> replans() {
        return replans;
    }

    @Override
    public String toString() {
        return reason + "; moved " + movedObjects + "; replans: " + replans.size();
    }
}
