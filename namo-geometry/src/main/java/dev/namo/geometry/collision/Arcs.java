package dev.namo.geometry.collision;

import dev.namo.geometry.search.Ints;
import org.jspecify.annotations.Nullable;

/**
 * Keeps room for the arcs that a plan's chords stand for. A valid plan need keep only its chords clear, but a
 * differential drive cannot follow those, so a plan without that room could not be timed.
 */
final class Arcs {
    /** An arc that is this near to its chord, in metres, is as good as the chord. */
    private static final double STRAIGHT = 2e-5;

    /** What a body hits on a chord, if it keeps room for a bulge. */
    interface Chord {
        int hit(Track chord, double bulge, @Nullable Ints passed);
    }

    private Arcs() {}

    /** What is hit on a chord or on its arc. An arc is halved for as long as something is within its bulge. */
    static int hit(Track track, Chord test, @Nullable Ints passed) {
        double bulge = track.bulge();
        if (bulge < STRAIGHT) {
            return test.hit(track, 0, passed);
        }
        if (test.hit(track, bulge, null) == Collider.NOTHING) {
            return Collider.NOTHING;
        }
        int owner = test.hit(track, 0, passed);
        if (owner == Collider.NOTHING) {
            owner = hit(track.partOfArc(0, 0.5), test, passed);
        }
        return owner != Collider.NOTHING ? owner : hit(track.partOfArc(0.5, 1), test, passed);
    }
}
