package dev.namo.control.estimation;

import dev.namo.control.internal.Check;

/** A monotonic clock that follows the caller's, which may jump forwards or back. It starts at 0. */
public final class SteadyClock {
    /** A longer pause between two calls is a tick of this many seconds, so that it allows no jump of velocity. */
    private static final double LONGEST_TICK = 0.25;

    /** A longer pause than this many seconds is a step of the clock, and counts for no more. */
    private static final double LONGEST_PAUSE = 10;

    /** A stamp may be this many seconds ahead of the clock. */
    private static final double SKEW = 0.5;

    /** For this many seconds after a step back, stamps from before it may still come in. */
    private static final double IN_FLIGHT = 2;

    private double callersTime = Double.NaN;
    private double steady;
    private double tick;
    private double age;
    private double steppedBy;
    private double steppedAt = Double.NEGATIVE_INFINITY;

    /** Takes the caller's time and the stamp of a measurement. If it refuses them, nothing has changed. */
    public void advance(double now, double stamp) {
        boolean stepsBack = Check.finite("now", now) < callersTime;
        double recentStep = steady - steppedAt < IN_FLIGHT ? steppedBy : 0;
        double step = stepsBack ? callersTime + tick - now : recentStep;
        if (stamp > now + step + SKEW) {
            throw new IllegalArgumentException(
                    "the measurement is from " + stamp + " s, but now is " + now + " s: they need one clock");
        }
        if (stepsBack) {
            steady += tick;
            steppedBy = step;
            steppedAt = steady;
        } else if (!Double.isNaN(callersTime)) {
            steady += Math.min(LONGEST_PAUSE, now - callersTime);
            tick = Math.min(LONGEST_TICK, now - callersTime);
        }
        callersTime = now;
        boolean isFromBeforeTheStep = stamp > now + SKEW;
        double measuredAgo = isFromBeforeTheStep ? now - stamp + step : now - stamp;
        age = Math.min(LONGEST_PAUSE, Math.max(0, measuredAgo));
    }

    /** The time, which never runs backwards. */
    public double now() {
        return steady;
    }

    /** The seconds since the call before. Across a step back, they are taken to be as many as the last time. */
    public double tick() {
        return tick;
    }

    /** When the measurement was taken, by {@link #now}. */
    public double stamp() {
        return steady - age;
    }
}
