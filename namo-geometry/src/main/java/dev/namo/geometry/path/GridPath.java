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
        int node = i - (start.way().size() - 1);
        return node <= 0
                ? start.way().get(i)
                : node < nodes.length
                        ? anchors.poseAt(nodes[node], start.pose())
                        : end.way().get(size() - 1 - i);
    }

    @Override
    public int size() {
        return start.way().size() + nodes.length + end.way().size() - 2;
    }
}
