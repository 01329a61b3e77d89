package dev.namo.control.balance;

import dev.namo.api.Point;
import dev.namo.api.internal.PortableMath;
import dev.namo.control.body.Humanoid;
import dev.namo.control.internal.Check;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Moves the centre of mass so that the ZMP follows a reference while the hands apply a force (8.20 to 8.24), in both
 * horizontal axes. The force enters the reference as a lean of {@code handHeight * force / (mass * g)}. A tick costs
 * two multiplications for each sample of preview.
 *
 * <pre>{@code
 * controller.follow(reference, 0);          // every 0.15 s, with what is known by then
 * controller.tick();                        // every 5 ms
 * moveTorsoTo(controller.x(), controller.y());
 * }</pre>
 */
public final class PreviewController {
    /** The seconds for which one reference serves with all of its preview. */
    public static final double CYCLE = 0.15;

    private final PreviewAxis x;
    private final PreviewAxis y;
    private final double leanPerNewton;
    private final int cycle;
    private int now;

    /** A controller at rest over the origin, for a robot of some mass whose hands are at some height. */
    public PreviewController(PreviewGains gains, double mass, double handHeight) {
        leanPerNewton = Check.notNegative("handHeight", handHeight) / (Check.positive("mass", mass) * Humanoid.GRAVITY);
        cycle = (int) PortableMath.round(CYCLE / gains.period());
        x = new PreviewAxis(gains, cycle);
        y = new PreviewAxis(gains, cycle);
    }

    /** The ticks in a {@link #CYCLE}. */
    public int cycle() {
        return cycle;
    }

    /** The ticks of a reference that {@link #follow} reads: a cycle, and the preview after it. */
    public int horizon() {
        return x.reference.length;
    }

    /** Puts the centre of mass at rest over a point. It stays there until it is given a reference. */
    public void restAt(double restX, double restY) {
        x.rest(Check.finite("x", restX));
        y.rest(Check.finite("y", restY));
        now = 0;
    }

    /** Takes over the motion and the reference of a controller with the same gains. */
    public void resume(PreviewController other) {
        if (other.horizon() != horizon()) {
            throw new IllegalArgumentException(
                    "the controllers' horizons differ: " + horizon() + " and " + other.horizon() + " ticks");
        }
        x.resume(other.x);
        y.resume(other.y);
        now = other.now;
    }

    /** Copies a new reference, whose tick {@code from} is now. The motion carries on smoothly. */
    public void follow(ZmpReference reference, int from) {
        Objects.checkIndex(from, reference.size());
        for (int i = 0; i < horizon(); i++) {
            int tick = Math.min(from + i, reference.size() - 1);
            x.reference[i] = reference.zmpX[tick] + leanPerNewton * reference.forceX[tick];
            y.reference[i] = reference.zmpY[tick] + leanPerNewton * reference.forceY[tick];
        }
        now = 0;
    }

    /** Advances by one period. Without a new reference in time, it sees less and less ahead, and comes to rest. */
    public void tick() {
        x.tick(now);
        y.tick(now);
        now = Math.min(now + 1, horizon() - 1);
    }

    /** Runs over a whole reference, and returns where the centre of mass is at each of its ticks. */
    public List<Point> track(ZmpReference reference) {
        List<Point> path = new ArrayList<>(reference.size());
        for (int tick = 0; tick < reference.size(); tick++) {
            if (tick % cycle == 0) {
                follow(reference, tick);
            }
            path.add(Point.of(x(), y()));
            tick();
        }
        return path;
    }

    /** Where the centre of mass is along x. */
    public double x() {
        return x.position();
    }

    /** Where the centre of mass is along y. */
    public double y() {
        return y.position();
    }

    /** Its acceleration along x. */
    public double accelerationX() {
        return x.acceleration();
    }

    /** Its acceleration along y. */
    public double accelerationY() {
        return y.acceleration();
    }
}
