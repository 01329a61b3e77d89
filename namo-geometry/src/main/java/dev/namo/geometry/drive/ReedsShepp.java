package dev.namo.geometry.drive;

import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import java.util.ArrayList;
import java.util.List;

/**
 * The ways between two poses, forwards and backwards, that turn no more tightly than a radius. The shortest is among
 * them (Reeds and Shepp, <i>Optimal Paths for a Car That Goes Both Forwards and Backwards</i>, 1990).
 *
 * <p>Each family is solved once, for a first turn to the left, by where the centre of the last turn lies from that of
 * the first. Mirroring the goal, running time backwards and reversing the order give the others. A turn's size is
 * signed and taken the short way round, so each solution is a true way whatever its gears are.
 */
public final class ReedsShepp {
    private static final double QUARTER = Math.PI / 2;

    private final List<List<Arc>> paths = new ArrayList<>();
    private final double radius;
    private int time;
    private int mirror;
    private boolean reversed;

    private ReedsShepp(double radius) {
        this.radius = radius;
    }

    /** The ways to a pose in the frame of the start. */
    public static List<List<Arc>> paths(Pose to, double radius) {
        ReedsShepp all = new ReedsShepp(radius);
        for (int variant = 0; variant < 8; variant++) {
            all.time = variant % 2 == 0 ? 1 : -1;
            all.mirror = variant / 2 % 2 == 0 ? 1 : -1;
            all.reversed = variant >= 4;
            Pose back = to.inverse();
            Pose goal = all.reversed ? Pose.of(-back.x(), back.y(), to.heading()) : to;
            double x = all.time * goal.x() / radius;
            double y = all.mirror * goal.y() / radius;
            double phi = all.time * all.mirror * goal.heading();
            all.endingLeft(x - PortableMath.sin(phi), y - 1 + PortableMath.cos(phi), phi);
            all.endingRight(x + PortableMath.sin(phi), y - 1 - PortableMath.cos(phi), phi);
        }
        return all.paths;
    }

    private void endingLeft(double x, double y, double phi) {
        double apart = Math.sqrt(x * x + y * y);
        double bearing = PortableMath.atan2(y, x);
        if (!reversed) {
            add("LSL", bearing, apart, phi - bearing);
        }
        if (apart <= 4) {
            double u = -2 * PortableMath.asin(apart / 4);
            double t = bearing + u / 2 + Math.PI;
            add("LRL", t, u, phi - t + u);
        }
        if (apart >= 2) {
            double run = Math.sqrt(apart * apart - 4);
            double t = bearing + PortableMath.atan2(run, -2);
            add("LRSL", t, -QUARTER, 2 - run, phi - QUARTER - t);
        }
    }

    private void endingRight(double x, double y, double phi) {
        double apart = Math.sqrt(x * x + y * y);
        double bearing = PortableMath.atan2(y, x);
        add("LRSR", bearing + QUARTER, -QUARTER, 2 - apart, bearing + Math.PI - phi);
        if (reversed) {
            return;
        }
        if (apart >= 2) {
            double run = Math.sqrt(apart * apart - 4);
            double t = bearing + PortableMath.atan2(2, run);
            add("LSR", t, run, t - phi);
            t = bearing + PortableMath.atan2(run, -2);
            add("LRSLR", t, -QUARTER, 4 - run, -QUARTER, t - phi);
        }
        if (apart <= 2) {
            double u = PortableMath.acos((2 + apart) / 4);
            double t = bearing + QUARTER + u;
            add("LRLR", t, u, -u, t - 2 * u - phi);
        }
        if (apart >= 2 && apart <= 6) {
            double u = -PortableMath.acos((20 - apart * apart) / 16);
            double t = bearing + QUARTER - PortableMath.atan2(PortableMath.sin(u), 2 - PortableMath.cos(u));
            add("LRLR", t, u, u, t - phi);
        }
    }

    private void add(String word, double... sizes) {
        Arc[] arcs = new Arc[sizes.length];
        for (int i = 0; i < arcs.length; i++) {
            int side = word.charAt(i) == 'S' ? 0 : word.charAt(i) == 'L' ? mirror : -mirror;
            double size = time * (side == 0 ? sizes[i] : Pose.wrap(sizes[i]));
            arcs[reversed ? arcs.length - 1 - i : i] = new Arc(size * radius, side * size);
        }
        paths.add(List.of(arcs));
    }
}
