package dev.namo.geometry.collision;

import dev.namo.api.Pose;
import java.util.ArrayList;
import java.util.List;

/** The floor that some planned motions need. It is immutable, but one thread uses it and all that grew from it. */
public final class SweptSpace {
    private final List<Passage> passages;
    private final Sweep sweep;
    private final Edges edges;

    private record Passage(Body body, double gap, Track track, Box box) {}

    /** No floor at all. */
    public SweptSpace() {
        this(List.of(), new Sweep(), new Edges());
    }

    private SweptSpace(List<Passage> passages, Sweep sweep, Edges edges) {
        this.passages = passages;
        this.sweep = sweep;
        this.edges = edges;
    }

    /** This and what a body, with a gap all round, covers on some tracks. */
    public SweptSpace with(Body body, double gap, List<Track> tracks) {
        List<Passage> more = new ArrayList<>(passages);
        for (Track track : tracks) {
            Box box = new Box();
            sweep.cover(body, gap, track, box);
            more.add(new Passage(body, gap, track, box));
        }
        return new SweptSpace(more, sweep, edges);
    }

    /** Whether a polygon at a pose would be in the way. */
    public boolean isMetBy(Body body, Pose pose) {
        if (passages.isEmpty()) {
            return false;
        }
        double[] ring = Planar.placed(body.ring(), pose);
        Box around = new Box().around(ring);
        edges.truncate(0);
        edges.addRing(ring, 0);
        for (Passage passage : passages) {
            if (!passage.box().meets(around.minX(), around.minY(), around.maxX(), around.maxY())) {
                continue;
            }
            if (sweep.hit(passage.body(), passage.gap(), passage.track(), edges) != Collider.NOTHING) {
                return true;
            }
            // A body that lies wholly inside the polygon crosses none of its edges.
            Pose start = passage.track().from();
            if (passage.body().inscribedRadius() > 0 && Planar.contains(ring, start.x(), start.y())) {
                return true;
            }
        }

        return false;
    }
}
