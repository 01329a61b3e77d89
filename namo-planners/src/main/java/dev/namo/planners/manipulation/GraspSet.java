package dev.namo.planners.manipulation;

import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import java.util.ArrayList;
import java.util.List;

/**
 * Up to 64 grasps of one object, with the motions of the object that they offer. Many grasps move the object in the
 * same ways, so a search follows each {@link SharedMotion} once for all of them.
 */
final class GraspSet {
    private final long id;
    private final List<Grasp> grasps = new ArrayList<>();
    private final Motions wholeSteps = new Motions(false);
    private final Motions halfSteps = new Motions(true);

    /** The motions of one length. Each grasp is asked for its moves when they are first needed. */
    private final class Motions {
        private final boolean areHalfSteps;
        private final List<SharedMotion> all = new ArrayList<>();

        /** Numbers the motions as {@link #all} does, by what they do to the object. */
        private final LongIndex keys = new LongIndex();

        private int graspsAsked;

        Motions(boolean areHalfSteps) {
            this.areHalfSteps = areHalfSteps;
        }

        List<SharedMotion> upToDate() {
            while (graspsAsked < grasps.size()) {
                int hold = graspsAsked++;
                Grasp grasp = grasps.get(hold);
                for (Grasp.Move move : areHalfSteps ? grasp.halves() : grasp.moves()) {
                    add(hold, move);
                }
            }
            return all;
        }

        private void add(int hold, Grasp.Move move) {
            boolean isRigid = move.next() == grasps.get(hold);
            // Rigid moves are shared if they take the same work. One that slips gets a key that no other has.
            long kind = isRigid ? roundedWork(move) : Long.MIN_VALUE + all.size();
            int index = keys.put(PoseKey.of(kind, move.object(), 1e-7, 1e-7));
            if (index == all.size()) {
                all.add(new SharedMotion(move, isRigid, areHalfSteps));
            }
            all.get(index).add(hold, move);
        }
    }

    /** A set without grasps, with a number that tells it from others of the same search. */
    GraspSet(long id) {
        this.id = id;
    }

    /** The set of one grasp. */
    static GraspSet of(Grasp grasp) {
        GraspSet set = new GraspSet(grasp.id());
        set.add(grasp);
        return set;
    }

    /** A move's work to six digits. */
    private static long roundedWork(Grasp.Move move) {
        return PortableMath.round(1e6 * PortableMath.log(move.work() + Double.MIN_NORMAL));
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

    void add(Grasp grasp) {
        grasps.add(grasp);
    }

    Grasp get(int hold) {
        return grasps.get(hold);
    }

    /** The grasp of the lowest of some holds. */
    Grasp first(long holds) {
        return grasps.get(HoldSet.lowest(holds));
    }

    /** The hold that stands for one of its grasps. */
    int holdOf(Grasp grasp) {
        return grasps.indexOf(grasp);
    }

    /** The motions of a whole step. */
    List<SharedMotion> wholeSteps() {
        return wholeSteps.upToDate();
    }

    /** The motions of half a step. */
    List<SharedMotion> halfSteps() {
        return halfSteps.upToDate();
    }
}
