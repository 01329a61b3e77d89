package dev.namo.planners.generate;

import dev.namo.api.Shape;
import dev.namo.api.internal.SplitMix;

/** Outlines of furniture, centred on the origin. */
final class Furniture {
    private Furniture() {}

    /** A table, a desk with a corner cut out, a bench with a waist, or a bin. Each has a face across the x axis. */
    static Shape any(double depth, double width, SplitMix random) {
        double x = depth / 2;
        double y = width / 2;
        return switch (random.nextInt(4)) {
            case 0 -> Shape.rectangle(depth, width);
            case 1 -> Shape.polygon(-x, -y, x, -y, x, y / 2, 0, y / 2, 0, y, -x, y);
            case 2 -> Shape.polygon(-x, -y, 0, -0.8 * y, x, -y, x, y, 0, 0.8 * y, -x, y);
            default ->
                Shape.polygon(
                        -x, -0.6 * y, -x / 2, -y, x / 2, -y, x, -0.6 * y, x, 0.6 * y, x / 2, y, -x / 2, y, -x, 0.6 * y);
        };
    }

    /** An H that fills a door, with a flange on each side of the wall. It can rattle, but never come out. */
    static Shape lockedIn(double doorWidth, double halfWall) {
        double web = doorWidth / 2 - 0.05;
        double tip = doorWidth / 2 + 0.25;
        double in = halfWall + 0.03;
        double out = in + 0.1;
        return Shape.polygon(
                -out, -tip, -in, -tip, -in, -web, in, -web, in, -tip, out, -tip, out, tip, in, tip, in, web, -in, web,
                -in, tip, -out, tip);
    }
}
