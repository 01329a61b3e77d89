package dev.namo.planners.tiles.internal;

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
import java.util.List;

/** The geometry of a problem on tiles, found by sweeping outlines as the validator does. */
final class SweptGeometry implements TileGeometry {
    private final Problem problem;
    private final FixedLayer layer;
    private final TileFrame frame;
    private final List<BodyKind> kinds;
    private final TileHolds holds;
    private final Walls walls;
    private final Zones keepOut;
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
        keepOut = new Zones(problem.keepOut());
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
        TileOutline outline = kinds.get(kind).outline();
        Box ours = outline.box();
        Box theirs = kinds.get(other).outline().box();
        double far = Math.max(frame.side() + outline.gap() - TileOutline.TOUCHING / 2, holds.reach());
        return new TileWindow(
                (int) Math.ceil((ours.minX() - theirs.maxX() - far) / frame.side()),
                (int) Math.ceil((ours.minY() - theirs.maxY() - far) / frame.side()),
                (int) Math.floor((ours.maxX() - theirs.minX() + far) / frame.side()),
                (int) Math.floor((ours.maxY() - theirs.minY() + far) / frame.side()));
    }

    @Override
    public char[] wallTable(int kind) {
        int size = frame.lattice().size();
        // Zones belong to the problem, not to the layer.
        return kind == AGENT && !problem.keepOut().isEmpty()
                ? new char[size]
                : WallTables.of(layer, frame, directions(kind), forgiven(kind))
                        .tableOf(kinds.get(kind).outline(), size);
    }

    @Override
    public int blockedByWalls(int kind, int tile) {
        TileOutline outline = kinds.get(kind).outline();
        Pose centre = Pose.of(frame.x(tile), frame.y(tile));
        Point inside = forgiven(kind) == 0
                ? outline.inside()
                : outline.moving().thinner(forgiven(kind)).solidPoint();
        if (walls.ownerAt(centre.x() + inside.x(), centre.y() + inside.y()) != Collider.NOTHING) {
            return ALL_BLOCKED;
        }
        box.reset(centre.x() + outline.box().minX(), centre.y() + outline.box().minY())
                .add(
                        centre.x() + outline.box().maxX(),
                        centre.y() + outline.box().maxY())
                .pad(frame.side() + outline.gap());
        edges.truncate(0);
        walls.gather(box, edges);
        int blocked = blockedByEdges(kind, centre, outline.gap());
        if (kind == AGENT && !problem.keepOut().isEmpty()) {
            edges.truncate(0);
            keepOut.gather(box, edges);
            blocked |= blockedByEdges(kind, centre, 0);
        }
        return blocked;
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
