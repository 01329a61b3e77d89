package dev.namo.geometry.grid;

import dev.namo.api.FixedLayer;
import dev.namo.api.FixedObstacle;
import dev.namo.api.Meter;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@link MapNodes} of one search, less those that obstacles take. A page is made when the search gets there, so
 * furniture that it never nears costs nothing. One thread uses it. */
public final class MapPlane implements BitPlane {
    private static final MapNodes.Words BLOCKED = MapNodes.Words.of(new long[Long.SIZE]);

    private final MapNodes nodes;
    private final OccupancyMap map;
    private final double radius;
    private final Layout layout;
    private final List<FixedObstacle> polygons;
    private final CellCover cover;
    private final int across;
    private final int up;
    private final MapNodes.@Nullable Words[] pages;
    private final Ints nearby = new Ints();

    private MapPlane(MapNodes nodes, double radius, Layout layout, List<FixedObstacle> polygons, CellCover cover) {
        this.nodes = nodes;
        this.radius = radius;
        this.layout = layout;
        this.polygons = polygons;
        this.cover = cover;
        map = nodes.map();
        across = nodes.pagesOver(map.columns());
        up = nodes.pagesOver(map.rows());
        pages = new MapNodes.Words[across * up];
    }

    /** A plane that hopes for the best: a node is taken only if a disc could not pass the map or a movable there. */
    public static MapPlane hopeful(FixedLayer fixed, Layout layout, double radius) {
        MapNodes nodes = MapNodes.of(fixed, radius, true);
        CellCover cover = nodes.areCells() ? CellCover.filling(radius) : CellCover.within(radius - nodes.spacing() / 2);
        return new MapPlane(nodes, radius, layout, List.of(), cover);
    }

    /** A plane on which a disc can make every move, among the fixed polygons too. */
    public static MapPlane safe(FixedLayer fixed, Layout layout, double radius) {
        MapNodes nodes = MapNodes.of(fixed, radius, false);
        CellCover cover = nodes.areCells()
                ? CellCover.entering()
                : CellCover.within(Planar.length(radius, nodes.spacing() / Math.sqrt(2)));
        return new MapPlane(nodes, radius, layout, fixed.obstacles(), cover);
    }

    private MapNodes.Words page(int x, int y) {
        if (x < 0 || x >= across || y < 0 || y >= up) {
            return BLOCKED;
        }
        MapNodes.Words page = pages[y * across + x];
        if (page == null) {
            page = furnished(x * Long.SIZE, y * Long.SIZE);
            pages[y * across + x] = page;
        }
        return page;
    }

    private MapNodes.Words furnished(int left, int bottom) {
        MapNodes.Words bare = nodes.page(left, bottom);
        if (layout.size() == 0 && polygons.isEmpty()) {
            return bare;
        }
        Pose first = inTheWorld(left, bottom);
        Box box = new Box().reset(first.x(), first.y());
        for (int corner = 1; corner < 4; corner++) {
            Pose at = inTheWorld(left + corner % 2 * Long.SIZE, bottom + corner / 2 * Long.SIZE);
            box.add(at.x(), at.y());
        }
        box.pad(radius + nodes.spacing());
        long[] rows = bare.rows().clone();
        layout.near(box, nearby);
        for (int n = 0; n < nearby.size(); n++) {
            take(List.of(layout.ring(nearby.get(n))), rows, left, bottom);
        }
        for (FixedObstacle polygon : polygons) {
            Shape shape = polygon.shape();
            if (box.meets(
                    shape.bounds().minX(),
                    shape.bounds().minY(),
                    shape.bounds().maxX(),
                    shape.bounds().maxY())) {
                List<double[]> rings = new ArrayList<>(List.of(Planar.flatten(shape.outline())));
                shape.holes().forEach(hole -> rings.add(Planar.flatten(hole)));
                take(rings, rows, left, bottom);
            }
        }
        return Arrays.equals(rows, bare.rows()) ? bare : MapNodes.Words.of(rows);
    }

    /** Clears the nodes of a page that an obstacle takes, which is its outline and then any holes. */
    private void take(List<double[]> inTheWorld, long[] rows, int left, int bottom) {
        Pose frame = map.origin().inverse();
        List<double[]> rings = new ArrayList<>(inTheWorld.size());
        inTheWorld.forEach(ring -> rings.add(Planar.placed(ring, frame)));
        Box box = new Box().around(rings.get(0)).pad(nodes.areCells() ? 0 : radius + nodes.spacing());
        int top = Math.min(Long.SIZE - 1, nearest(box.maxY()) - bottom);
        int right = Math.min(Long.SIZE - 1, nearest(box.maxX()) - left);
        for (int y = Math.max(0, nearest(box.minY()) - bottom); y <= top; y++) {
            for (int x = Math.max(0, nearest(box.minX()) - left); x <= right; x++) {
                if ((rows[y] >>> x & 1) != 0
                        && cover.takes(rings, nodes.metres(left + x), nodes.metres(bottom + y), nodes.spacing() / 2)) {
                    rows[y] &= ~(1L << x);
                }
            }
        }
    }

    private int nearest(double metres) {
        return (int) Math.max(-1, Math.min(Long.SIZE * Math.max(across, up), Math.floor(nodes.index(metres) + 0.5)));
    }

    private Pose inTheWorld(int column, int row) {
        return map.origin().toWorld(Pose.of(nodes.metres(column), nodes.metres(row)));
    }

    /** The node for a place in the map's frame, which is made free if the map leaves it so: whatever else is there, the
     * robot may still fit. */
    private long enter(Pose place) {
        int column = nearest(place.x());
        int row = nearest(place.y());
        // A wide disc's nearest node may be too near to a wall, and then one of the others round it is not.
        int acrossTo = nodes.index(place.x()) < column ? -1 : 1;
        int upTo = nodes.index(place.y()) < row ? -1 : 1;
        for (int other = 0; other < (nodes.areCells() ? 1 : 4); other++) {
            int x = column + other % 2 * acrossTo;
            int y = row + other / 2 * upTo;
            if (isFree(x, y) || free(x, y)) {
                return Node.of(x, y, 0);
            }
        }
        return Node.of(column, row, 0);
    }

    /** Makes a node free if the map leaves it so, and says whether it does. */
    private boolean free(int x, int y) {
        boolean isOnTheMap = x >= 0 && y >= 0 && x < across * Long.SIZE && y < up * Long.SIZE;
        if (!isOnTheMap || (nodes.page(x & -Long.SIZE, y & -Long.SIZE).rows()[y % Long.SIZE] >>> x & 1) == 0) {
            return false;
        }
        long[] rows = page(x >> 6, y >> 6).rows().clone();
        rows[y % Long.SIZE] |= 1L << x;
        pages[(y >> 6) * across + (x >> 6)] = MapNodes.Words.of(rows);
        return true;
    }

    /**
     * Two poses, and between them the places at which a shortest path of nodes starts, turns and ends, with the heading
     * of the first. It is empty if there is no path. */
    public Task<List<Pose>> turns(Pose from, Pose to, Meter meter) {
        long first = enter(map.origin().toLocal(from));
        long last = enter(map.origin().toLocal(to));
        return new JumpSearch(this, first, last, meter)
                .map(turns -> turns.length == 0 ? List.of() : poses(turns, from, to));
    }

    private List<Pose> poses(long[] turns, Pose from, Pose to) {
        Pose start = map.origin().toLocal(from);
        Pose end = map.origin().toLocal(to);
        List<Pose> poses = new ArrayList<>(turns.length + 2);
        poses.add(from);
        Pose before = start;
        for (int i = 0; i < turns.length; i++) {
            Pose after = i + 1 < turns.length ? place(turns[i + 1], start) : end;
            before = inward(before, place(turns[i], start), after, Math.max(0, map.cellSize() / 2 - radius));
            poses.add(map.origin().toWorld(before));
        }
        poses.add(to);
        return poses;
    }

    /** A turn moved along each axis to the inside of its bend, if that is shorter. The disc stays in its cell. */
    private static Pose inward(Pose before, Pose turn, Pose after, double slack) {
        double in = turn.distanceTo(before);
        double out = turn.distanceTo(after);
        double x = Math.signum((before.x() - turn.x()) * out + (after.x() - turn.x()) * in);
        double y = Math.signum((before.y() - turn.y()) * out + (after.y() - turn.y()) * in);
        Pose moved = Pose.of(turn.x() + slack * x, turn.y() + slack * y, turn.heading());
        return moved.distanceTo(before) + moved.distanceTo(after) < in + out ? moved : turn;
    }

    private Pose place(long node, Pose like) {
        return Pose.of(nodes.metres(Node.column(node)), nodes.metres(Node.row(node)), like.heading());
    }

    @Override
    public long row(int row, int firstColumn) {
        return page(firstColumn >> 6, row >> 6).rows()[row & (Long.SIZE - 1)];
    }

    @Override
    public long column(int column, int firstRow) {
        return page(column >> 6, firstRow >> 6).columns()[column & (Long.SIZE - 1)];
    }
}
