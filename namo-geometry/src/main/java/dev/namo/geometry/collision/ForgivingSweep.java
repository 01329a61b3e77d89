package dev.namo.geometry.collision;

import dev.namo.api.Pose;
import dev.namo.geometry.search.Ints;

/** Sweeps a body among a list of edges, some of which it may overlap where it starts. One thread uses it. */
public final class ForgivingSweep extends NearEdges {
    private final Edges all;

    /** A sweep among the edges that a list holds at the time of each question. */
    public ForgivingSweep(Edges all) {
        this.all = all;
    }

    @Override
    void gather() {
        edges.truncate(0);
        all.gather(box, edges);
    }

    /** The owners whose outlines a body crosses where it stands. */
    public Ints crossedBy(Body body, Pose pose) {
        Track still = Track.linear(pose, pose);
        around(body, 0, still);
        Ints owners = new Ints();
        for (int owner = hit(body, 0, still); owner != Collider.NOTHING; owner = hit(body, 0, still)) {
            owners.add(owner);
            drop(owner);
        }
        return owners;
    }

    /** Whether a standing body crosses an edge or has one inside it. */
    public boolean overlaps(Body body, Pose pose) {
        Track still = Track.linear(pose, pose);
        around(body, 0, still);
        return hit(body, 0, still) != Collider.NOTHING
                || enclosed(Planar.placed(body.core(), pose)) != Collider.NOTHING;
    }

    /** Whether a body can follow a track without a new overlap, and without deepening one of at most some depth. */
    public boolean isFree(Body body, double gap, Track track, double limit) {
        return isFree(body, gap, track, new Forgiven(crossedBy(body, track.from()), limit, false));
    }

    boolean isFree(Body body, double gap, Track track, Forgiven forgiven) {
        return leave(body, gap, track, forgiven, owner -> false, part -> hit(body, gap, part)) == Collider.NOTHING;
    }
}
