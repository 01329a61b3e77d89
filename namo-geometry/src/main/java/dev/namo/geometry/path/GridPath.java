package dev.namo.geometry.path;

import dev.namo.api.Pose;
import java.util.AbstractList;

/** The poses of a path of nodes between two anchors. Smoothing looks at few, so each is made only when it does. */
final class GridPath extends AbstractList<Pose> {
    private final Anchors anchors;
    private final Anchor start;
    private final long[] nodes;
    private final Anchor end;

    GridPath(Anchors anchors, Anchor start, long[] nodes, Anchor end) {
        this.anchors = anchors;
        this.start = start;
        this.nodes = nodes;
        this.end = end;
    }

    @Override
    public Pose get(int i) {
        int node = i - (start.path().size() - 1);
        if (node <= 0) {
            return start.path().get(i);
        }
        if (node < nodes.length) {
            return anchors.poseAt(nodes[node], start.pose());
        }
        // The end's own path leads from its pose to the node, so it is read backwards.
        return end.path().get(size() - 1 - i);
    }

    @Override
    public int size() {
        return start.path().size() + nodes.length + end.path().size() - 2;
    }
}
