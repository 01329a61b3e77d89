package dev.namo.control.walk;

import dev.namo.api.Point;
import dev.namo.control.Vector3;
import dev.namo.control.balance.PreviewController;
import dev.namo.control.balance.ZmpReference;
import dev.namo.control.body.OutOfReachException;
import dev.namo.control.body.Posture;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * One step of a plan, balanced (8.3.2.2). Preview control moves the torso as if it were all of the robot. Each further
 * pass takes what the limbs add to the ZMP out of the reference, and runs the controller again.
 */
final class Stretch {
    private final WalkSettings settings;
    private final Dynamics dynamics;
    private final LimbMotion limbMotion;
    private final int step;
    private final int firstTick;
    private final Vector3[] forces;
    private final Vector3[] coms;
    private final Point[] zmps;
    private List<Point> torso = List.of();
    private double margin = Double.POSITIVE_INFINITY;

    /** The stretch for the plan's step with an index, which begins at some tick of the walk. */
    Stretch(WalkSettings settings, Dynamics dynamics, LimbMotion limbMotion, int step, int firstTick) {
        this.settings = settings;
        this.dynamics = dynamics;
        this.limbMotion = limbMotion;
        this.step = step;
        this.firstTick = firstTick;
        forces = IntStream.range(0, limbMotion.ticks())
                .mapToObj(limbMotion::force)
                .toArray(Vector3[]::new);
        coms = new Vector3[forces.length];
        zmps = new Point[forces.length];
    }

    /**
     * Carries on from the motion of one controller, and leaves another where the stretch ends.
     *
     * @throws UnwalkableException at the first tick at which a limb falls short, or the robot would tip or slip
     */
    void balance(PreviewController start, PreviewController end) {
        ZmpReference reference = new ZmpReference(ticks());
        for (int pass = 0; pass < settings.passes(); pass++) {
            for (int tick = 0; tick < ticks(); tick++) {
                Point wanted = limbMotion.zmp(tick);
                Vector3 limbs = pass == 0 ? Vector3.ZERO : limbsShare(tick);
                reference.setZmp(tick, wanted.x() - limbs.x(), wanted.y() - limbs.y());
                reference.setForce(tick, forces[tick].x(), forces[tick].y());
            }
            end.resume(start);
            torso = end.track(reference);
            moveMasses();
        }
        judge();
    }

    /** The multi-link model's ZMP less the one that the controller takes the torso to have. */
    private Vector3 limbsShare(int tick) {
        int at = inner(tick);
        Vector3 acceleration = Dynamics.acceleration(cart(at - 1), cart(at), cart(at + 1));
        return Vector3.above(zmps[at], 0).minus(Vector3.above(dynamics.zmp(cart(at), acceleration, forces[at]), 0));
    }

    private Vector3 cart(int tick) {
        return Vector3.above(torso.get(tick), settings.robot().comHeight());
    }

    /** The robot stands still at both ends, so those ticks take their neighbours' accelerations. */
    private int inner(int tick) {
        return Math.max(1, Math.min(ticks() - 2, tick));
    }

    private void moveMasses() {
        Vector3[] before = masses(0);
        Vector3[] now = masses(1);
        for (int tick = 1; tick < ticks() - 1; tick++) {
            Vector3[] after = masses(tick + 1);
            zmps[tick] = dynamics.zmp(before, now, after, forces[tick]);
            before = now;
            now = after;
        }
    }

    private Vector3[] masses(int tick) {
        try {
            Vector3[] masses = dynamics.masses(posture(tick));
            coms[tick] = Dynamics.centre(masses);
            return masses;
        } catch (OutOfReachException e) {
            throw fault(tick, String.valueOf(e.getMessage()));
        }
    }

    /** Both the links' ZMP and that of one mass at their centre must keep the margin. */
    private void judge() {
        Support support = new Support(settings.robot());
        for (int tick = 1; tick < ticks() - 1; tick++) {
            Posture posture = posture(tick);
            Vector3 acceleration = Dynamics.acceleration(coms[tick - 1], coms[tick], coms[tick + 1]);
            double inside = Math.min(
                    support.margin(posture, zmps[tick]),
                    support.margin(posture, dynamics.zmp(coms[tick], acceleration, forces[tick])));
            if (inside < settings.margin()) {
                throw fault(
                        tick,
                        String.format(
                                Locale.ROOT,
                                "the ZMP would be %.1f mm %s the support, and must be %.1f mm inside",
                                1000 * Math.abs(inside),
                                inside < 0 ? "outside" : "inside",
                                1000 * settings.margin()));
            }
            double friction = dynamics.frictionNeeded(acceleration, forces[tick]);
            if (friction > settings.floorFriction()) {
                throw fault(tick, "the feet would slip on a floor with a friction of " + settings.floorFriction());
            }
            margin = Math.min(margin, inside);
        }
    }

    private UnwalkableException fault(int tick, String cause) {
        double force = forces[tick].length();
        String load = force < 1 ? "" : String.format(Locale.ROOT, ", with %.0f N at the hands", force);
        return new UnwalkableException(step, (firstTick + tick) * Walk.PERIOD, cause + load);
    }

    Posture posture(int tick) {
        return limbMotion.posture(tick, torso.get(tick));
    }

    int firstTick() {
        return firstTick;
    }

    int ticks() {
        return forces.length;
    }

    double margin() {
        return margin;
    }

    List<Footstep> footsteps() {
        return limbMotion.footsteps().stream()
                .map(footstep -> footstep.delayed(firstTick * Walk.PERIOD))
                .toList();
    }

    int step() {
        return step;
    }

    LimbMotion limbMotion() {
        return limbMotion;
    }

    Vector3 com(int tick) {
        return coms[tick];
    }

    Vector3 force(int tick) {
        return forces[tick];
    }

    Point zmp(int tick) {
        return zmps[inner(tick)];
    }
}
