package dev.namo.control.belief;

import dev.namo.api.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The velocity of an object, from the places at which it was lately seen. It is the median of the slopes between
 * sightings a quarter of the window apart, so one jump of the localisation or of an outline is no motion.
 */
final class MotionEstimate {
    /** Anything slower, in m/s, stands. */
    static final double SLOWEST = 0.15;

    /** The seconds of sightings that count. More finds slower motion, and follows a turn later. */
    private static final double WINDOW = 0.8;

    /** A slow detector's window is stretched to hold this many sightings, but to no more than these seconds. */
    private static final int FEWEST = 4;

    private static final double LONGEST = 3.5;

    /** A velocity counts if it is this many times its standard error, which is about noise / (seconds √slopes). */
    private static final double SIGNIFICANT = 6;

    /** What is moving goes on counting as such down to this share of the threshold. */
    private static final double HYSTERESIS = 0.6;

    private static final Point STILL = Point.of(0, 0);

    private final double noise;
    private final List<Sample> samples = new ArrayList<>();
    private Point velocity = STILL;

    private record Sample(double time, Point place) {}

    MotionEstimate(double noise) {
        this.noise = noise;
    }

    Point velocity() {
        return velocity;
    }

    boolean isMoving() {
        return !velocity.equals(STILL);
    }

    void forget() {
        samples.clear();
        velocity = STILL;
    }

    /** Takes a sighting, and the velocity that the detector gave with it, if any. */
    void add(double time, Point place, @Nullable Point given) {
        samples.removeIf(sample -> sample.time() >= time || sample.time() < time - LONGEST);
        samples.add(new Sample(time, place));
        while (samples.size() > FEWEST && samples.get(0).time() < time - WINDOW) {
            samples.remove(0);
        }
        if (given != null) {
            accept(given, SLOWEST);
        } else if (samples.size() >= FEWEST) {
            estimate();
        }
    }

    private void estimate() {
        int apart = samples.size() / 4;
        int count = samples.size() - apart;
        double[] x = new double[count];
        double[] y = new double[count];
        double seconds = 0;
        for (int i = 0; i < count; i++) {
            Sample from = samples.get(i);
            Sample to = samples.get(i + apart);
            double between = Math.max(1e-3, to.time() - from.time());
            x[i] = (to.place().x() - from.place().x()) / between;
            y[i] = (to.place().y() - from.place().y()) / between;
            seconds += between / count;
        }
        Arrays.sort(x);
        Arrays.sort(y);
        double threshold = Math.max(SLOWEST, SIGNIFICANT * noise / (seconds * Math.sqrt(count)));
        accept(Point.of(x[count / 2], y[count / 2]), threshold);
    }

    private void accept(Point measured, double threshold) {
        boolean moves = STILL.distanceTo(measured) > (isMoving() ? HYSTERESIS : 1) * threshold;
        velocity = moves ? measured : STILL;
    }
}
