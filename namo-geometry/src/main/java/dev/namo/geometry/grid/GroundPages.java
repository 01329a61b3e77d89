package dev.namo.geometry.grid;

import dev.namo.api.Bounds;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.LongIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;

/** A problem's terrain and doors on the nodes of a lattice, drawn a page at a time as a search asks. */
final class GroundPages {
    /** A move from a node that is farther than this many cells from every outline crosses none. */
    private static final double NEAR_AN_OUTLINE = 1.5;

    /** A door is drawn this many cells larger, so that no move steps over a thin one. */
    private static final double ROUND_A_DOOR = 0.75;

    private final Lattice lattice;
    private final Raster raster;
    private final List<Patch> patches = new ArrayList<>();
    private final LongIndex corners = new LongIndex();
    private final List<Ground> pages = new ArrayList<>();

    /** Terrain, or a door with a factor of 1. Its price is in cells. */
    private record Patch(Shape shape, double factor, double price) {}

    /** The nodes of a page that have one factor, and lie in doors whose prices have one sum, in cells. */
    @SuppressWarnings("ArrayRecordComponent") // Strata are never compared.
    record Stratum(long[] rows, double factor, double price) {}

    /** A page's strata, which share out all its nodes, and those of its nodes that are near an outline. */
    @SuppressWarnings("ArrayRecordComponent") // Pages are never compared.
    record Ground(List<Stratum> strata, long[] nearOutlines) {
        /** The factor at a column and a row of the page. */
        double factor(int x, int y) {
            int i = 0;
            while ((strata.get(i).rows()[y] >>> x & 1) == 0) {
                i++;
            }
            return strata.get(i).factor();
        }
    }

    private final Ground plain;

    GroundPages(Lattice lattice, Problem problem) {
        this.lattice = lattice;
        raster = new Raster(lattice);
        problem.terrain().forEach(terrain -> patches.add(new Patch(terrain.shape(), terrain.factor(), 0)));
        problem.doors().forEach(door -> patches.add(new Patch(door.shape(), 1, door.price() / lattice.cell())));
        long[] all = new long[Long.SIZE];
        Arrays.fill(all, -1);
        plain = new Ground(List.of(new Stratum(all, 1, 0)), new long[Long.SIZE]);
    }

    /** The ground of the page with a corner, on any layer. */
    Ground at(long corner) {
        long flat = Node.of(Node.column(corner), Node.row(corner), 0);
        int number = corners.put(flat);
        if (number == pages.size()) {
            pages.add(draw(flat));
        }
        return pages.get(number);
    }

    private Ground draw(long corner) {
        Box around = lattice.surroundings(corner).pad(NEAR_AN_OUTLINE * lattice.cell());
        List<Stratum> strata = plain.strata();
        Edges outlines = new Edges();
        for (Patch patch : patches) {
            Bounds box = patch.shape().bounds();
            if (around.meets(box.minX(), box.minY(), box.maxX(), box.maxY())) {
                strata = split(strata, patch, inside(patch, corner));
                outlines.addRing(Planar.flatten(patch.shape().outline()), 0);
                patch.shape().holes().forEach(hole -> outlines.addRing(Planar.flatten(hole), 0));
            }
        }
        if (outlines.size() == 0) {
            return plain;
        }
        long[] near = new long[Long.SIZE];
        aim(near, corner, NEAR_AN_OUTLINE).drawEdges(outlines);
        return new Ground(strata, near);
    }

    private Raster aim(long[] rows, long corner, double cells) {
        return raster.onto(rows, 0, Long.SIZE, corner).with(new Footprint(List.of(new double[2]), cells, cells));
    }

    private long[] inside(Patch patch, long corner) {
        long[] rows = new long[Long.SIZE];
        aim(rows, corner, patch.price() > 0 ? ROUND_A_DOOR : 0)
                .drawPolygon(Planar.flatten(patch.shape().outline()), false);
        for (List<Point> hole : patch.shape().holes()) {
            long[] cutOut = new long[Long.SIZE];
            aim(cutOut, corner, 0).drawPolygon(Planar.flatten(hole), false);
            Arrays.setAll(rows, y -> rows[y] & ~cutOut[y]);
        }
        return rows;
    }

    private static List<Stratum> split(List<Stratum> strata, Patch patch, long[] inside) {
        List<Stratum> parts = new ArrayList<>();
        for (Stratum stratum : strata) {
            long[] rows = stratum.rows();
            add(parts, y -> rows[y] & ~inside[y], stratum.factor(), stratum.price());
            add(
                    parts,
                    y -> rows[y] & inside[y],
                    Math.max(stratum.factor(), patch.factor()),
                    stratum.price() + patch.price());
        }
        return parts;
    }

    private static void add(List<Stratum> strata, IntToLongFunction nodes, double factor, double price) {
        long[] rows = null;
        for (Stratum stratum : strata) {
            if (stratum.factor() == factor && stratum.price() == price) {
                rows = stratum.rows();
            }
        }
        for (int y = 0; y < Long.SIZE; y++) {
            long row = nodes.applyAsLong(y);
            if (row != 0) {
                if (rows == null) {
                    rows = new long[Long.SIZE];
                    strata.add(new Stratum(rows, factor, price));
                }
                rows[y] |= row;
            }
        }
    }
}
