package dev.namo.geometry.search;

import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;

/** Hashes a pose by the bin that it falls in. */
public final class PoseKey {
    private PoseKey() {}

    /** Folds a pose into a key. Bins are {@code length} wide and {@code angle} round. */
    public static long of(long key, Pose pose, double length, double angle) {
        return of(key, pose.x(), pose.y(), pose.heading(), length, angle);
    }

    /** The same for bare coordinates. */
    public static long of(long key, double x, double y, double heading, double length, double angle) {
        return inBins(key, x / length, y / length, heading / (2 * Math.PI), (int)
                Math.max(1, PortableMath.round(2 * Math.PI / angle)));
    }

    /** The same for a place that is measured in bins, and a heading in whole turns, each of which has some bins. */
    public static long inBins(long key, double x, double y, double turns, int binsInATurn) {
        long turn = bin((turns - Math.floor(turns)) * binsInATurn);
        return mix(mix(mix(key, bin(x)), bin(y)), turn == binsInATurn ? 0 : turn);
    }

    /** Borders lie a little off the halves, where lattices of steps and turns would fall right on them. */
    private static long bin(double value) {
        return (long) Math.floor(value + 0.4987);
    }

    /** Folds a number into a key. */
    public static long mix(long key, long value) {
        // The key is spread first, or small keys and numbers with the same sum would collide.
        long mixed = (key * 0xD6E8FEB86659FD93L + value + 1) * 0x9E3779B97F4A7C15L;
        return (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
    }
}
