package dev.namo.planners.tiles.translation;

import dev.namo.api.FixedLayer;
import dev.namo.api.Meter;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.ForgivingSweep;
import dev.namo.geometry.collision.Pair;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.collision.Sweep;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.collision.Walls;
import dev.namo.geometry.collision.Zones;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileWindow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The geometry of a problem on tiles, found by sweeping outlines as the validator does. */
final class SweptGeometry implements TileGeometry {
    private static final int KNOWN = 1 << 15;

    private final Problem problem;
    private final FixedLayer layer;
    private final TileFrame frame;
    private final List<BodyKind> kinds;
    private final TileHolds holds;
    private final Walls walls;
    private final @Nullable Zones keepOut;
    private final WallTables.@Nullable View[] tables;
    private final int directions;
    private final boolean forgivesAgent;
    private final Sweep sweep = new Sweep();
    private final Pair pair = new Pair();
    private final Edges edges = new Edges();
    private final Box box = new Box();
    private final ForgivingSweep leaving = new ForgivingSweep(edges);

    /** A geometry in which bodies may leave a slight overlap, and the agent too if {@code forgivesAgent}. */
    SweptGeometry(
            Problem problem,
            TileFrame frame,
            List<BodyKind> kinds,
            TileHolds holds,
            boolean forgivesAgent,
            Meter meter) {
        this.forgivesAgent = forgivesAgent;
        this.problem = problem;
        this.layer = problem.world().fixed();
        this.frame = frame;
        this.kinds = kinds;
        this.holds = holds;
        walls = Walls.of(layer, meter);
        tables = new WallTables.View[kinds.size()];
        keepOut = problem.keepOut().isEmpty() ? null : new Zones(problem.keepOut());
        directions = problem.robot().diagonal() ? TileLattice.DIRECTIONS : TileLattice.AXES;
    }

    @Override
    public int kinds() {
        return kinds.size();
    }

    private int directions(int kind) {
        return kind == AGENT ? directions : TileLattice.AXES;
    }

    /** The deepest overlap that one of a kind may leave. On inferred tiles the outlines are not the true ones. */
    private double forgiven(int kind) {
        return problem.robot().step().isPresent() && (kind != AGENT || forgivesAgent) ? problem.overlap() : 0;
    }

    @Override
    public TileWindow window(int kind, int other) {
        Box ours = kinds.get(kind).box();
        Box theirs = kinds.get(other).box();
        double gap = kind == AGENT ? kinds.get(kind).outline().gap() : 0;
        double far = Math.max(frame.side() + gap - TileOutline.TOUCHING / 2, holds.reach());
        return new TileWindow(
                (int) Math.ceil((ours.minX() - theirs.maxX() - far) / frame.side()),
                (int) Math.ceil((ours.minY() - theirs.maxY() - far) / frame.side()),
                (int) Math.floor((ours.maxX() - theirs.minX() + far) / frame.side()),
                (int) Math.floor((ours.maxY() - theirs.minY() + far) / frame.side()));
    }

    @Override
    public int blockedByWalls(int kind, int tile) {
        WallTables.View table = tables[kind];
        if (table == null) {
            table = WallTables.of(layer, frame, directions(kind), forgiven(kind))
                    .viewOf(kinds.get(kind).outline(), frame);
            tables[kind] = table;
        }
        char[] page = table.pageOf(tile);
        int at = table.placeOf(tile);
        if (page[at] == 0) {
            page[at] = (char) (KNOWN | sweepWalls(kind, tile));
        }
        // Zones belong to the problem, not to the layer.
        return (page[at] ^ KNOWN) | (kind == AGENT && keepOut != null ? sweepZones(keepOut, tile) : 0);
    }

    private int sweepWalls(int kind, int tile) {
        TileOutline outline = kinds.get(kind).outline();
        Pose centre = Pose.of(frame.x(tile), frame.y(tile));
        Point inside = forgiven(kind) == 0
                ? outline.inside()
                : outline.moving().thinner(forgiven(kind)).solidPoint();
        if (walls.ownerAt(centre.x() + inside.x(), centre.y() + inside.y()) != Collider.NOTHING) {
            return ALL_BLOCKED;
        }
        edges.truncate(0);
        walls.gather(surroundings(outline, centre), edges);
        return blockedByEdges(kind, centre, outline.gap());
    }

    private int sweepZones(Zones zones, int tile) {
        Pose centre = Pose.of(frame.x(tile), frame.y(tile));
        edges.truncate(0);
        zones.gather(surroundings(kinds.get(AGENT).outline(), centre), edges);
        return blockedByEdges(AGENT, centre, 0);
    }

    private Box surroundings(TileOutline outline, Pose centre) {
        Box own = outline.box();
        return box.reset(centre.x() + own.minX(), centre.y() + own.minY())
                .add(centre.x() + own.maxX(), centre.y() + own.maxY())
                .pad(frame.side() + outline.gap());
    }

    private int blockedByEdges(int kind, Pose centre, double gap) {
        if (edges.size() == 0) {
            return 0;
        }
        TileOutline outline = kinds.get(kind).outline();
        if (sweep.hit(outline.moving(), gap, Track.linear(centre, centre), edges) != Collider.NOTHING
                || enclosesAnEdge(outline.still().ring(), centre)) {
            return fromOverlap(kind, centre, gap);
        }
        int blocked = 0;
        for (int d = 0; d < directions(kind); d++) {
            Track track = Track.linear(centre, ahead(centre, d));
            blocked |= sweep.hit(outline.moving(), gap, track, edges) == Collider.NOTHING ? 0 : 1 << d;
        }
        return blocked;
    }

    /** The answer for one of a kind that overlaps the edges. It can be there only if it has done so from the start. */
    private int fromOverlap(int kind, Pose centre, double gap) {
        Body body = kinds.get(kind).outline().moving();
        double depth = forgiven(kind);
        if (depth == 0
                || leaving.overlaps(body.thinner(depth), centre)
                || leaving.crossedBy(body, centre).isEmpty()) {
            return ALL_BLOCKED;
        }
        int blocked = OVERLAP;
        for (int d = 0; d < directions(kind); d++) {
            blocked |= leaving.isFree(body, gap, Track.linear(centre, ahead(centre, d)), depth) ? 0 : 1 << d;
        }
        return blocked;
    }

    private Pose ahead(Pose from, int direction) {
        return Pose.of(
                from.x() + TileLattice.dx(direction) * frame.side(),
                from.y() + TileLattice.dy(direction) * frame.side());
    }

    /** A sweep sees only outlines that cross, not a pillar that stands wholly inside a body. */
    private boolean enclosesAnEdge(double[] ring, Pose centre) {
        for (int e = 0; e < edges.size(); e++) {
            double x = edges.ax(e) - centre.x();
            double y = edges.ay(e) - centre.y();
            if (Planar.contains(ring, x, y) && Planar.distance(ring, x, y) > 2 * TileOutline.TOUCHING) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int blockedBy(int kind, int other, int dx, int dy) {
        TileOutline ours = kinds.get(kind).outline();
        TileOutline theirs = kinds.get(other).outline();
        Pose from = Pose.of(-dx * frame.side(), -dy * frame.side());
        if (meet(ours, theirs, from, from)) {
            if (forgiven(kind) == 0 || pair.overlapBeyond(theirs.still(), ours.moving(), from, from, forgiven(kind))) {
                return ALL_BLOCKED;
            }
            edges.truncate(0);
            edges.addRing(theirs.still().ring(), 0);
            return fromOverlap(kind, from, ours.gap());
        }
        int blocked = 0;
        for (int d = 0; d < directions(kind); d++) {
            blocked |= meet(ours, theirs, from, ahead(from, d)) ? 1 << d : 0;
        }
        return blocked;
    }

    @Override
    public boolean overlaps(int kind, int other, int dx, int dy) {
        Pose at = Pose.of(-dx * frame.side(), -dy * frame.side());
        return meet(kinds.get(kind).outline(), kinds.get(other).outline(), at, at);
    }

    private boolean meet(TileOutline ours, TileOutline theirs, Pose from, Pose to) {
        box.reset(
                        theirs.box().minX() - ours.box().maxX(),
                        theirs.box().minY() - ours.box().maxY())
                .add(
                        theirs.box().maxX() - ours.box().minX(),
                        theirs.box().maxY() - ours.box().minY())
                .pad(ours.gap() - TileOutline.TOUCHING / 2);
        return box.meets(from.x(), from.y(), to.x(), to.y())
                && pair.meet(theirs.still(), ours.moving(), from, to, ours.gap());
    }

    @Override
    public int holds(int kind, int other, int dx, int dy) {
        return holds.directions(kind, other, dx, dy);
    }
}
