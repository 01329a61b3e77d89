package dev.namo.planners.proof;

import dev.namo.api.Point;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Box;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A disc inside a body, in the body's frame. Whatever stops the disc stops the body. */
record Disc(Point centre, double radius) {
    static final Point ORIGIN = Point.of(0, 0);

    /** The centres that are tried along each side of a body's box. It is odd, so that the middle is one. */
    private static final int CENTRES = 9;

    private static final int MOST = 24;

    /** Discs that cover most of a body, the largest first. A body as thin as a wire may have none. */
    static List<Disc> inside(Body body) {
        List<Disc> candidates = new ArrayList<>(List.of(new Disc(ORIGIN, body.solidRadiusAt(ORIGIN))));
        Box box = new Box().around(body.ring());
        int others = body.isDisc() ? 0 : CENTRES * CENTRES;
        for (int i = 0; i < others; i++) {
            int row = i / CENTRES;
            Point centre = Point.of(
                    box.minX() + (box.maxX() - box.minX()) * (i % CENTRES + 0.5) / CENTRES,
                    box.minY() + (box.maxY() - box.minY()) * (row + 0.5) / CENTRES);
            candidates.add(new Disc(centre, body.solidRadiusAt(centre)));
        }
        // Of discs that are equal but for rounding, the one nearest to the origin moves least in a turn.
        candidates.sort(Comparator.comparingDouble(disc -> 1e-6 * disc.offset() - disc.radius));
        List<Disc> discs = new ArrayList<>();
        for (Disc disc : candidates) {
            if (disc.radius > 0 && discs.size() < MOST && discs.stream().noneMatch(disc::liesIn)) {
                discs.add(disc);
            }
        }
        return discs;
    }

    /** The distance from the body's origin to the centre. */
    double offset() {
        return centre.distanceTo(ORIGIN);
    }

    private boolean liesIn(Disc other) {
        return centre.distanceTo(other.centre) + radius <= other.radius + 1e-9;
    }
}
