package dev.namo.geometry.collision;

import dev.namo.api.Pose;
import dev.namo.geometry.search.Ints;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;

/** The edges around a body, and what it meets among them, also from within an overlap. One thread uses it. */
abstract class NearEdges {
    /** A body that starts in an overlap is looked at this often, in metres, to see whether it has come out. */
    private static final double OVERLAP_PIECE = 0.02;

    /** The edges that were gathered last, and the box that they meet. */
    final Edges edges = new Edges();

    final Box box = new Box();

    private final Sweep sweep = new Sweep();
    private final Edges ofOne = new Edges();

    /**
     * The overlaps from the scene that a body may go on with.
     *
     * @param owners what it overlaps there
     * @param limit the depth that the problem forgives
     * @param deepening whether an overlap may grow to that depth
     */
    record Forgiven(Ints owners, double limit, boolean deepening) {}

    /** Fills {@link #edges} with those that meet {@link #box}. */
    abstract void gather();

    /** Gathers all that a body, with a gap all round, could meet on a track. */
    final void around(Body body, double gap, Track track) {
        sweep.cover(body, gap, track, box);
        gather();
    }

    /** What the body meets among the edges that were gathered. */
    final int hit(Body body, double gap, Track track) {
        return sweep.hit(body, gap, track, edges);
    }

    /** Whether a body meets one owner's share of them. */
    final boolean hits(Body body, Track track, int owner) {
        ofOne.select(edges, owner);
        return sweep.hit(body, 0, track, ofOne) != Collider.NOTHING;
    }

    /** The owner of one of them that starts inside a ring. */
    final int enclosed(double[] ring) {
        for (int e = 0; e < edges.size(); e++) {
            if (Planar.contains(ring, edges.ax(e), edges.ay(e))) {
                return edges.owner(e);
            }
        }
        return Collider.NOTHING;
    }

    /** Leaves out an owner's edges. */
    final void drop(int owner) {
        edges.removeOwner(owner);
    }

    /** How far a body's outline must be moved inwards, up to a limit, to be clear of an owner's. */
    final double depth(Body body, Pose pose, int owner, double limit) {
        if (!overlaps(body, pose, owner)) {
            return 0;
        }
        Track still = Track.linear(pose, pose);
        double low = 0;
        double high = limit;
        while (high - low > Collider.DEPTH_PRECISION) {
            double middle = (low + high) / 2;
            if (hits(body.thinner(middle), still, owner)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Words for that depth, where it is more than is forgiven. */
    final String describeDepth(Body body, Pose pose, int owner, double forgiven) {
        double most = 0.9 * body.halfWidth();
        double depth = depth(body, pose, owner, most);
        if (depth <= forgiven || depth == most) {
            return " too deeply for the setting overlap to forgive";
        }
        return String.format(Locale.ROOT, " by %.3f m, and the setting overlap forgives %.3f m", depth, forgiven);
    }

    /**
     * What a body hits on a track, if it may go on with some overlaps until it has parted from them.
     *
     * @param passes whether an owner whose overlap gets too deep is no answer
     * @param hitAmongOthers what it hits on a part of the track, among the edges that are gathered
     */
    final int leave(
            Body body,
            double gap,
            Track track,
            Forgiven forgiven,
            IntPredicate passes,
            ToIntFunction<Track> hitAmongOthers) {
        // A body that slips in its hold may leave its place and come back to it within one track.
        double travel = travel(body, track.from(), track.to()) + travel(body, track.heldFrom(), track.heldTo());
        int pieces = 1 + (int) (travel / OVERLAP_PIECE);
        Ints owners = forgiven.owners();
        double[] depths = new double[owners.size()];
        for (int piece = 0; piece < pieces; piece++) {
            Track part = track.part((double) piece / pieces, (piece + 1.0) / pieces);
            boolean hasParted = true;
            for (int i = 0; i < depths.length; i++) {
                depths[i] = allowedDepth(body, gap, part.from(), owners.get(i), forgiven);
                hasParted &= depths[i] == 0;
            }
            if (hasParted) {
                Track onward = track.part((double) piece / pieces, 1);
                around(body, gap, onward);
                return hitAmongOthers.applyAsInt(onward);
            }
            around(body, gap, part);
            for (int i = 0; i < depths.length; i++) {
                if (depths[i] > 0) {
                    if (goesTooDeep(body, part, owners.get(i), depths[i], forgiven) && !passes.test(owners.get(i))) {
                        return owners.get(i);
                    }
                    drop(owners.get(i));
                }
            }
            int owner = hitAmongOthers.applyAsInt(part);
            if (owner != Collider.NOTHING) {
                return owner;
            }
            // From the moment at which it comes out of an owner, the body owes that one its gap again.
            for (int i = 0; i < depths.length; i++) {
                if (gap > 0 && depths[i] > 0 && !overlaps(body, part.to(), owners.get(i))) {
                    owner = hitAt(parting(body, part, owners.get(i)), body, gap, owners, hitAmongOthers);
                    if (owner != Collider.NOTHING) {
                        return owner;
                    }
                }
            }
        }
        return Collider.NOTHING;
    }

    /**
     * How deeply a body may overlap an owner as it moves on from a pose, which is 0 once they have parted. A search
     * keeps its gap from the limit too, so that the arc which a chord stands for stays within that.
     */
    private double allowedDepth(Body body, double gap, Pose pose, int owner, Forgiven forgiven) {
        if (forgiven.deepening()) {
            return overlaps(body, pose, owner) ? forgiven.limit() : 0;
        }
        double depth = depth(body, pose, owner, forgiven.limit());
        double most = Math.max(Collider.DEPTH_PRECISION, forgiven.limit() - gap);
        return depth == 0 ? 0 : Math.min(most, depth + Collider.DEPTH_PRECISION);
    }

    /**
     * Whether a body overlaps an owner by more than a depth on a track. An outline that is moved in by more than its
     * shortest edges allow grows spikes, so a lesser depth does not vouch for the limit, which the validator tests.
     */
    private boolean goesTooDeep(Body body, Track track, int owner, double depth, Forgiven forgiven) {
        return hits(body.thinner(depth), track, owner)
                || (depth < forgiven.limit() && hits(body.thinner(forgiven.limit()), track, owner));
    }

    private static double travel(Body body, Pose from, Pose to) {
        return from.distanceTo(to) + body.extent() * Math.abs(from.turnTo(to));
    }

    private boolean overlaps(Body body, Pose pose, int owner) {
        Track still = Track.linear(pose, pose);
        around(body, 0, still);
        return hits(body, still, owner);
    }

    /** The pose on a track at which a body has just come out of an owner. It owes its gap from there on. */
    private Pose parting(Body body, Track track, int owner) {
        double inside = 0;
        double outside = 1;
        while ((outside - inside) * OVERLAP_PIECE > Collider.SEARCH_OVERLAP) {
            double middle = (inside + outside) / 2;
            if (overlaps(body, track.part(0, middle).to(), owner)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return track.part(0, outside).to();
    }

    /** What a standing body is too near to, but for the forgiven owners that it still overlaps. */
    private int hitAt(Pose pose, Body body, double gap, Ints forgiven, ToIntFunction<Track> hitAmongOthers) {
        Track still = Track.linear(pose, pose);
        around(body, gap, still);
        for (int i = 0; i < forgiven.size(); i++) {
            if (hits(body, still, forgiven.get(i))) {
                drop(forgiven.get(i));
            }
        }
        return hitAmongOthers.applyAsInt(still);
    }
}
