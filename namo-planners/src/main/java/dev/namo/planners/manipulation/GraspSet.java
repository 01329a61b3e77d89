package dev.namo.planners.manipulation;

import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Up to 64 grasps of one object, by the motions of the object that they offer. Many holds move it in the same ways, so
 * a search follows each such motion once, with a bit for each hold that can make it.
 */
final class GraspSet {
    /** Costs within this share of each other count as the same. */
    private static final double ALIKE = 1e-4;

    private final long id;
    private final List<Grasp> grasps = new ArrayList<>();
    private final List<List<Shift>> shifts = List.of(new ArrayList<>(), new ArrayList<>());
    private final LongIndex keys = new LongIndex();
    private final List<Shift> byKey = new ArrayList<>();
    private int halved;

    /** A motion of the object, and the holds that offer it. */
    static final class Shift {
        private final Grasp.Move move;
        private final @Nullable GraspSet next;
        private long holds;
        private double[] extras = ManipState.NO_EXTRAS;

        Shift(Grasp.Move move, @Nullable GraspSet next) {
            this.move = move;
            this.next = next;
        }

        /** As the first of its holds makes it. */
        Grasp.Move move() {
            return move;
        }

        /** The first share of it, which must be rigid. */
        Shift part(double share) {
            Shift part = new Shift(move.part(share), null);
            part.holds = holds;
            part.extras = Arrays.stream(extras).map(extra -> share * extra).toArray();
            return part;
        }

        private void offeredBy(int bit, Grasp.Move own) {
            holds |= 1L << bit;
            if (Math.abs(own.cost() - move.cost()) > ALIKE * move.cost()) {
                extras = Arrays.copyOf(extras, bit + 1);
                extras[bit] = own.cost() - move.cost();
            }
        }

        /** What it costs in the hold with a bit on top of its move, as a turn does for a robot that is farther out. */
        double extra(int bit) {
            return bit < extras.length ? extras[bit] : 0;
        }

        /** The extras of a state after it. */
        double[] extrasAfter(ManipState from) {
            if (next != null || extras.length == 0) {
                return next != null ? ManipState.NO_EXTRAS : from.extras();
            }
            double[] sums = Arrays.copyOf(from.extras(), Math.max(from.extras().length, extras.length));
            for (int bit = 0; bit < extras.length; bit++) {
                sums[bit] += extras[bit];
            }
            return sums;
        }

        long holds() {
            return holds;
        }

        /** The one grasp after it, if the hold slips. */
        @Nullable
        GraspSet next() {
            return next;
        }
    }

    /** A set without grasps, with a number that tells it from others of the same search. */
    GraspSet(long id) {
        this.id = id;
    }

    /** The set of one grasp, whose motions are asked for only when they are needed. */
    static GraspSet of(Grasp grasp) {
        GraspSet set = new GraspSet(grasp.id());
        set.grasps.add(grasp);
        return set;
    }

    long id() {
        return id;
    }

    /** Whether it has several grasps. */
    boolean isShared() {
        return grasps.size() > 1;
    }

    boolean isFull() {
        return grasps.size() == Long.SIZE;
    }

    Grasp get(int bit) {
        return grasps.get(bit);
    }

    /** The grasp of the lowest of some bits. */
    Grasp first(long holds) {
        return grasps.get(Long.numberOfTrailingZeros(holds));
    }

    /** A grasp's bit, or 0 if it is not here. */
    long bitOf(Grasp grasp) {
        return grasps.contains(grasp) ? 1L << grasps.indexOf(grasp) : 0;
    }

    /** Adds a grasp, and gives its bit. */
    long add(Grasp grasp) {
        shifts();
        grasps.add(grasp);
        file(grasps.size() - 1, grasp.moves(), 0);
        return 1L << (grasps.size() - 1);
    }

    /** The motions of a whole step. The list only ever grows. */
    List<Shift> shifts() {
        if (byKey.isEmpty() && !grasps.isEmpty()) {
            file(0, grasps.get(0).moves(), 0);
        }
        return shifts.get(0);
    }

    /** The same for half a step. */
    List<Shift> halves() {
        for (; halved < grasps.size(); halved++) {
            file(halved, grasps.get(halved).halves(), 1);
        }
        return shifts.get(1);
    }

    private void file(int bit, List<Grasp.Move> moves, int halvings) {
        for (Grasp.Move move : moves) {
            boolean rigid = move.next() == grasps.get(bit);
            long kind = rigid
                    ? PoseKey.mix(halvings, Math.round(1e6 * PortableMath.log(move.work() + Double.MIN_NORMAL)))
                    : -1 - byKey.size();
            int index = keys.put(PoseKey.of(kind, move.object(), 1e-7, 1e-7));
            if (index == byKey.size()) {
                byKey.add(new Shift(move, rigid ? null : of(move.next())));
                shifts.get(halvings).add(byKey.get(index));
            }
            byKey.get(index).offeredBy(bit, move);
        }
    }
}
