package dev.namo.geometry.collision;

import dev.namo.api.Pose;
import java.util.ArrayList;
import java.util.List;

/** The floor that some planned motions need. It is immutable, but one thread uses it and all that grew from it. */
public final class SweptSpace {
    private final List<Way> ways;
    private final Sweep sweep;
    private final Edges edges;

    private record Way(Body body, double gap, Track track, Box box) {}

    /** No floor at all. */
    public SweptSpace() {
        this(List.of(), new Sweep(), new Edges());
    }

    private SweptSpace(List<Way> ways, Sweep sweep, Edges edges) {
        this.ways = ways;
        this.sweep = sweep;
        this.edges = edges;
    }

    /** This and what a body, with a gap all round, covers on some tracks. */
    public SweptSpace with(Body body, double gap, List<Track> tracks) {
        List<Way> more = new ArrayList<>(ways);
        for (Track track : tracks) {
            Box box = new Box();
            sweep.cover(body, gap, track, box);
            more.add(new Way(body, gap, track, box));
        }
        return new SweptSpace(more, sweep, edges);
    }

    /** Whether a polygon at a pose would be in the way. */
    public boolean isMetBy(Body body, Pose pose) {
        if (ways.isEmpty()) {
            return false;
        }
        double[] ring = Planar.placed(body.ring(), pose);
        Box around = new Box().around(ring);
        edges.truncate(0);
        edges.addRing(ring, 0);
        for (Way way : ways) {
            if (way.box().meets(around.minX(), around.minY(), around.maxX(), around.maxY())
                    && (sweep.hit(way.body(), way.gap(), way.track(), edges) != Collider.NOTHING
                            || (way.body().inscribedRadius() > 0
                                    && Planar.contains(
                                            ring,
                                            way.track().from().x(),
                                            way.track().from().y())))) {
                return true;
            }
        }
        return false;
    }
}
