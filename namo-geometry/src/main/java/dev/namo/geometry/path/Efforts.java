package dev.namo.geometry.path;

/** What a {@link RelaxedSearch} pays for its way, and for passing through movables. Infinity forbids. */
public interface Efforts {
    /** Stands for a node where a crossing begins at the robot itself, or ends at the destination. */
    long NO_NODE = -1;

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
     * A number for what a route has just come through, if that bears on its next leg, and else 0. For the start, the
     * movable is -1.
     */
    default int history(int movable, long entry, long exit) {
        return 0;
    }

    /**
     * What the leg costs on top that goes from a history through a crossing, or with the movable -1 to the destination.
     */
    default double correction(int history, int movable, long entry, long exit) {
        return 0;
    }
}
