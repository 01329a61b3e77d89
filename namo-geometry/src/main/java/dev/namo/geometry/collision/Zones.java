package dev.namo.geometry.collision;

import dev.namo.api.Pose;
import dev.namo.api.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Zones that some body must stay out of. One thread uses it. */
public final class Zones {
    private final List<Shape> shapes;
    private final Edges edges = new Edges();
    private @Nullable ForgivingSweep outlines;
    private @Nullable Sweep sweep;

    /** Zones in world coordinates. */
    public Zones(List<Shape> shapes) {
        this.shapes = shapes;
        for (int i = 0; i < shapes.size(); i++) {
            edges.addShape(shapes.get(i), i);
        }
    }

    /** Adds the zones' edges that meet a box. */
    public void gather(Box around, Edges into) {
        edges.gather(around, into);
    }

    /** The zones' edges, for a body that moves among them. */
    ForgivingSweep outlines() {
        if (outlines == null) {
            outlines = new ForgivingSweep(edges);
        }
        return outlines;
    }

    /** The index of a zone that a body overlaps where it stands, or {@link Collider#NOTHING}. */
    public int overlappedBy(Body body, Pose pose) {
        if (shapes.isEmpty()) {
            return Collider.NOTHING;
        }
        int crossed = outlineUnder(body, pose);
        if (crossed != Collider.NOTHING) {
            return crossed;
        }
        double[] core = Planar.placed(body.core(), pose);
        for (int i = 0; i < shapes.size(); i++) {
            if (Planar.contains(shapes.get(i), core[0], core[1])) {
                return i;
            }
        }
        return Collider.NOTHING;
    }

    /** Whether all of a body lies inside a zone. The zones must not overlap each other. */
    public boolean enclose(Body body, Pose pose) {
        double[] core = Planar.placed(body.core(), pose);
        return shapes.stream().anyMatch(shape -> Planar.contains(shape, core[0], core[1]))
                && outlineUnder(body, pose) == Collider.NOTHING;
    }

    /** A zone whose outline a body lies across, or all round. */
    private int outlineUnder(Body body, Pose pose) {
        if (sweep == null) {
            sweep = new Sweep();
        }
        int crossed = sweep.hit(body, 0, Track.linear(pose, pose), edges);
        if (crossed != Collider.NOTHING) {
            return crossed;
        }
        double[] core = Planar.placed(body.core(), pose);
        for (int e = 0; e < edges.size(); e++) {
            if (Planar.contains(core, edges.ax(e), edges.ay(e))) {
                return edges.owner(e);
            }
        }
        return Collider.NOTHING;
    }
}
