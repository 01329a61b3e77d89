package dev.namo.planners.manipulation;

import dev.namo.api.Costs;
import dev.namo.api.Drive;
import dev.namo.api.Gear;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.path.Reach;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes hold of the object of a {@link ManipSearch}: at first, and again wherever the robot lets go of it. */
final class Holds {

    /** The way round an object to a new hold is about this many times the straight one. */
    private static final double ROUND = 1.5;

    /** Refined holds lie this many times closer. More get through narrower gaps, and each costs a test. */
    private static final int CLOSER = 8;

    private final Floor floor;
    private final Costs costs;
    private final int movable;
    private final Obstacle obstacle;
    private final Pose origin;
    private final Pose robot;
    private final ManipGoal goal;
    private final double step;
    private final PlacementRules rules;
    private final PoseBins bins;
    private final Ints obstructions;
    private final List<Grasp> grasps = new ArrayList<>();
    private final List<GraspSet> sets = new ArrayList<>();
    private final LongIndex released = new LongIndex();
    private double rate = Double.POSITIVE_INFINITY;
    private double carrying = Double.POSITIVE_INFINITY;

    Holds(
            Floor floor,
            int movable,
            Pose robot,
            ManipGoal goal,
            double step,
            PlacementRules rules,
            PoseBins bins,
            Ints obstructions) {
        this.floor = floor;
        this.costs = floor.problem().costs();
        this.movable = movable;
        this.obstacle = floor.layout().obstacle(movable);
        this.origin = floor.layout().pose(movable);
        this.robot = robot;
        this.goal = goal;
        this.step = step;
        this.rules = rules;
        this.bins = bins;
        this.obstructions = obstructions;
    }

    /** The least that moving the object's outline by a metre costs in work, in the holds taken so far. */
    double rate() {
        return rate;
    }

    /** The least that carrying the object a metre costs in all. */
    double carrying() {
        return carrying;
    }

    /** The least that letting go and taking hold again costs. */
    double regraspCost() {
        return costs.hold(obstacle) + goal.regrasp(step) * carrying;
    }

    /** Adds holds between those so far, for an object that the robot can get at only through a gap. */
    void refine() {
        grasps.addAll(Grasp.of(floor, movable, origin, step, step / CLOSER));
    }

    /**
     * The states in the holds that the robot can walk to, from its start or from where it lets go in a state. The
     * object must be lifted.
     */
    List<ManipState> take(@Nullable ManipState from) {
        List<ManipState> taken = new ArrayList<>();
        if (from == null) {
            if (grasps.isEmpty()) {
                grasps.addAll(Grasp.of(floor, movable, origin, step));
            }
            if (floor.problem().robot().footprint().isPresent()) {
                // Of the holds that share an id, the one that needs the least turning is taken.
                grasps.sort(Comparator.comparingDouble(grasp -> Math.abs(robot.turnTo(grasp.robotAt(origin)))));
            }
            take(null, 0, robot, costs.hold(obstacle), taken);
            return taken;
        }
        Pose object = from.object();
        double cost = from.cost() + rules.cost(object) + regraspCost();
        long place = bins.key(0, object.x(), object.y(), object.heading(), 0);
        for (long rest = Double.isInfinite(cost) ? 0 : from.holds(); rest != 0; rest &= rest - 1) {
            int bit = Long.numberOfTrailingZeros(rest);
            // Holds on the same side of the object leave the robot in the same space.
            if (released.add(PoseKey.mix(place, Math.round(object.bearingTo(from.robot(bit)) * 2 / Math.PI) & 3))) {
                take(from, bit, from.robot(bit), cost + from.extra(bit), taken);
            }
        }
        return taken;
    }

    private void take(@Nullable ManipState from, int bit, Pose at, double before, List<ManipState> into) {
        Pose object = from == null ? origin : from.object();
        double cos = PortableMath.cos(object.heading());
        double sin = PortableMath.sin(object.heading());
        boolean together = areSearchedAsOne();
        floor.place(movable, object);
        Reach reach = null;
        LongIndex ids = new LongIndex();
        int first = into.size();
        for (Grasp grasp : grasps) {
            Pose stance = grasp.robotAt(object, cos, sin);
            GraspSet set = setOf(grasp);
            if (ids.contains(grasp.id())
                    || !floor.suits(stance)
                    || (set != null && (bins.closed(key(set, object)) & set.bitOf(grasp)) != 0)) {
                if (set != null) {
                    ids.add(grasp.id());
                }
                continue;
            }
            reach = reach != null ? reach : floor.reach(at);
            double walk = costs.unit() * (from == null ? goal.approach(at, stance) : ROUND * at.distanceTo(stance));
            boolean accessible = Double.isFinite(walk) && isAccessible(reach, stance);
            if (accessible && !grasp.moves().isEmpty() && goal.allowsHold(stance)) {
                ids.add(grasp.id());
                set = set != null ? set : add(grasp, together);
                ManipState last = together
                                && into.size() > first
                                && into.get(into.size() - 1).grasps() == set
                        ? into.remove(into.size() - 1)
                        : null;
                long holds = set.bitOf(grasp) | (last == null ? 0 : last.holds());
                double[] extras = last != null
                        ? last.extras()
                        : together ? new double[Math.min(Long.SIZE, grasps.size())] : ManipState.NO_EXTRAS;
                if (together) {
                    extras[Long.numberOfTrailingZeros(set.bitOf(grasp))] = walk;
                }
                into.add(new ManipState(
                        from,
                        set,
                        holds,
                        null,
                        bit,
                        object,
                        cos,
                        sin,
                        Gear.NEUTRAL,
                        before + (together ? 0 : walk + floor.manoeuvring(stance) * carrying),
                        extras,
                        key(set, object),
                        0));
            }
        }
        floor.lift(movable);
    }

    /** Whether a motion of the object costs about the same in all its holds, so that they can share its states. */
    private boolean areSearchedAsOne() {
        Robot base = floor.problem().robot();
        return base.margin() == 0
                && costs.isUniform()
                && costs.isUniform(obstacle)
                && (base.drive() == Drive.HOLONOMIC || (base.footprint().isEmpty() && costs.countsObjectsFirst()));
    }

    private long key(GraspSet set, Pose object) {
        return bins.key(set.id(), object.x(), object.y(), object.heading(), 0);
    }

    private @Nullable GraspSet setOf(Grasp grasp) {
        for (GraspSet set : sets) {
            if (set.bitOf(grasp) != 0) {
                return set;
            }
        }
        return null;
    }

    private GraspSet add(Grasp grasp, boolean together) {
        if (!together || sets.isEmpty() || sets.get(sets.size() - 1).isFull()) {
            sets.add(new GraspSet(sets.size() + 1L));
        }
        sets.get(sets.size() - 1).add(grasp);
        Point centre = obstacle.shape().centroid();
        for (Grasp.Move move : grasp.moves()) {
            Pose by = move.object();
            double shift = Planar.length(
                    by.x() + (move.cos() - 1) * centre.x() - move.sin() * centre.y(),
                    by.y() + move.sin() * centre.x() + (move.cos() - 1) * centre.y());
            double displacement = Math.max(1e-9, shift + bins.lever() * Math.abs(by.heading()));
            rate = Math.min(rate, move.work() / displacement);
            carrying = Math.min(carrying, move.cost() / Math.max(shift, displacement / 2));
        }
        return sets.get(sets.size() - 1);
    }

    /** Whether the robot can walk to a hold. If not, it notes what covers that. */
    private boolean isAccessible(Reach reach, Pose stance) {
        if (reach.contains(stance)) {
            return true;
        }
        Ints covering = new Ints();
        floor.lift(movable);
        obstructions.include(floor.robotHit(stance, stance, 0, covering));
        floor.place(movable, floor.layout().pose(movable));
        obstructions.include(covering.toArray());
        return false;
    }
}
