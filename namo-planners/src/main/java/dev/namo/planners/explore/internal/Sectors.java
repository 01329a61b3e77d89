package dev.namo.planners.explore.internal;

import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Planar;
import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Edges filed by the bearings at which they lie from the origin. A map's pixels put thousands in one view. */
final class Sectors {
    private static final int EDGES_TO_A_SECTOR = 4;
    private static final double ROUNDING = 1e-5;

    private final IntArrayList[] sectors;

    Sectors(Edges edges) {
        sectors = new IntArrayList[1 + edges.size() / EDGES_TO_A_SECTOR];
        Arrays.setAll(sectors, sector -> new IntArrayList());
        for (int e = 0; e < edges.size(); e++) {
            double start = PortableMath.atan2(edges.ay(e), edges.ax(e));
            double end = start + Pose.wrap(PortableMath.atan2(edges.by(e), edges.bx(e)) - start);
            int first = number(Math.min(start, end) - ROUNDING);
            boolean allRound = Planar.distanceSquared(edges.ax(e), edges.ay(e), edges.bx(e), edges.by(e), 0, 0)
                    < ROUNDING * ROUNDING;
            int count = allRound ? size() : number(Math.max(start, end) + ROUNDING) - first + 1;
            for (int i = 0; i < Math.min(count, size()); i++) {
                get(first + i).add(e);
            }
        }
    }

    private int number(double bearing) {
        return (int) Math.floor(bearing / (2 * Math.PI) * size());
    }

    int size() {
        return sectors.length;
    }

    /** The edges of a sector, in their own order. */
    IntArrayList get(int sector) {
        return sectors[Math.floorMod(sector, size())];
    }

    /** The edges that a ray may meet, in their own order. */
    IntArrayList at(double bearing) {
        return get(number(bearing));
    }
}
