package dev.namo.planners.crowd;

/** Measures how long a body has stayed about where it is. */
final class StallTimer {
    private final Vector anchor = new Vector();
    private double seconds;

    /** Starts again from a place. */
    void reset(Vector place) {
        anchor.set(place);
        seconds = 0;
    }

    /** The seconds for which the body has been within a distance of one place, this frame included. */
    double advance(Vector place, double distance, double frame) {
        if (anchor.distanceTo(place) > distance) {
            reset(place);
        }
        seconds += frame;
        return seconds;
    }
}
