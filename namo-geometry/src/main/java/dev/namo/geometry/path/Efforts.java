package dev.namo.geometry.path;

/** What a {@link RelaxedSearch} pays for walking, and for passing through movables. Infinity forbids. */
public interface Efforts {
    /** Stands for a node where a crossing begins at the robot itself, or ends at the destination. */
    long NO_NODE = -1;

    /** Stands for a movable at the start of a route, and at its destination. */
    int NO_MOVABLE = -1;

    /** The efforts of a route that enters no movable. */
    static Efforts walking(double metre) {
        return new Efforts() {
            @Override
            public double metre() {
                return metre;
            }

            @Override
            public double enter(int movable) {
                return Double.POSITIVE_INFINITY;
            }

            @Override
            public int mostInACrossing(boolean first) {
                return 0;
            }
        };
    }

    /** Entering a movable. */
    double enter(int movable);

    /** Each metre of plain floor. */
    default double metre() {
        return 1;
    }

    /** How many movables a route may pass through between two free nodes, at its first crossing or a later one. */
    default int mostInACrossing(boolean first) {
        return Integer.MAX_VALUE;
    }

    /**
     * What a whole crossing costs on top of entering its movables.
     *
     * @param movable the first that it enters
     * @param entry the free node before it
     * @param exit the free node after it
     * @param first whether it is the route's first
     */
    default double cross(int movable, long entry, long exit, boolean first) {
        return 0;
    }

    /** A number that differs for two free nodes beside a movable if crossings from them may cost differently. */
    default int side(int movable, long node, boolean first) {
        return 0;
    }

    /**
     * A number for the crossing that a route has just left, if the cost of its next leg depends on that, and otherwise
     * 0. At the start the movable is {@link #NO_MOVABLE}.
     */
    default int history(int movable, long entry, long exit) {
        return 0;
    }

    /** The extra cost of the leg from a history through a crossing, or with {@link #NO_MOVABLE} to the destination. */
    default double correction(int history, int movable, long entry, long exit) {
        return 0;
    }
}
