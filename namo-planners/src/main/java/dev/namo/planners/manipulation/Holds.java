package dev.namo.planners.manipulation;

import dev.namo.api.Costs;
import dev.namo.api.Drive;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.path.Reach;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the holds that the robot can walk to in a {@link ManipSearch}: at the start, and after it has let go. The
 * object must be lifted when a method is called, and is lifted again afterwards.
 *
 * <p>Where a motion costs about the same in every hold, the holds share one {@link GraspSet} and so one state.
 * Otherwise each has a set and states of its own.
 */
final class Holds {
    /** The walk round an object to a new hold is taken to be this many times the straight distance. */
    private static final double DETOUR_ROUND_THE_OBJECT = 1.5;

    /** Refined holds lie this many times closer. More get through narrower gaps, and each costs a test. */
    private static final int REFINEMENT = 8;

    private final ManipQuery query;
    private final Floor floor;
    private final Costs costs;
    private final PlacementRules rules;
    private final PoseBins closed;
    private final MotionChecks checks;
    private final MotionRates rates;
    private final boolean shareStates;

    /** All the object's grasps, accessible or not. */
    private final List<Grasp> grasps = new ArrayList<>();

    /** The set of each grasp that has been taken. */
    private final Map<Grasp, GraspSet> sets = new HashMap<>();

    private @Nullable GraspSet newestSet;

    /** The places at which the robot has let go, each with the side of the object that it stood on. */
    private final LongIndex releases = new LongIndex();

    Holds(ManipQuery query, PlacementRules rules, PoseBins closed, MotionChecks checks, MotionRates rates) {
        this.query = query;
        this.floor = query.floor();
        this.costs = query.problem().costs();
        this.rules = rules;
        this.closed = closed;
        this.checks = checks;
        this.rates = rates;
        this.shareStates = costsAreAlikeInAllHolds();
    }

    /** The object's own work may depend on the place, since that is the same in every hold. */
    private boolean costsAreAlikeInAllHolds() {
        Robot robot = query.problem().robot();
        if (robot.margin() > 0 || !costs.isUniform()) {
            return false;
        }
        return robot.drive() == Drive.HOLONOMIC || (robot.footprint().isEmpty() && costs.countsObjectsFirst());
    }

    /** Whether the robot could walk to any hold so far. */
    boolean hasTakenAny() {
        return !sets.isEmpty();
    }

    /** Adds holds between the present ones, for an object that the robot can reach only through a gap. */
    void refine() {
        grasps.addAll(Grasp.of(floor, query.movable(), query.origin(), query.step(), query.step() / REFINEMENT));
    }

    /** The states in the holds that the robot can walk to from its start. */
    List<ManipState> first() {
        if (grasps.isEmpty()) {
            grasps.addAll(Grasp.of(floor, query.movable(), query.origin(), query.step()));
        }
        Pose robot = query.robot();
        if (query.problem().robot().footprint().isPresent()) {
            // Of the holds that share an id, the one that needs the least turning is then taken.
            grasps.sort(Comparator.comparingDouble(grasp -> Math.abs(robot.turnTo(grasp.robotAt(query.origin())))));
        }
        return new Approach(query.origin(), robot, costs.hold(query.obstacle()), true).states();
    }

    /** The states in the holds that the robot can walk to after it lets go in a state. */
    List<ManipState> afterLettingGo(ManipState from) {
        Pose object = from.object().pose();
        double cost = from.cost() + rules.cost(object) + rates.regraspCost();
        if (Double.isInfinite(cost)) {
            return List.of();
        }
        List<ManipState> states = new ArrayList<>();
        long place = closed.binOf(0, object);
        for (long rest = from.holds().bits(); rest != 0; rest = HoldSet.withoutLowest(rest)) {
            int hold = HoldSet.lowest(rest);
            Pose robot = from.robot(hold);
            // Holds on the same side of the object leave the robot in the same free space, so one of them will do.
            long side = PortableMath.round(object.bearingTo(robot) * 2 / Math.PI) & 3;
            if (releases.add(PoseKey.mix(place, side))) {
                double costInHold = cost + from.holds().extraCost(hold);
                for (ManipState state : new Approach(object, robot, costInHold, false).states()) {
                    state.setRegraspedFrom(from, hold);
                    states.add(state);
                }
            }
        }
        return states;
    }

    /** The set of a grasp that the robot takes. A grasp that is new joins the newest set, or starts another. */
    private GraspSet setFor(Grasp grasp) {
        GraspSet set = sets.get(grasp);
        if (set != null) {
            return set;
        }
        if (newestSet == null) {
            newestSet = new GraspSet(1);
        } else if (!shareStates || newestSet.isFull()) {
            newestSet = new GraspSet(newestSet.id() + 1);
        }
        newestSet.add(grasp);
        sets.put(grasp, newestSet);
        rates.include(grasp);
        return newestSet;
    }

    /** The robot's walks from one pose to each of the holds, while the object stands at one pose. */
    private final class Approach {
        private final ObjectPose object;
        private final Pose robot;
        private final double costSoFar;
        private final boolean isFirstHold;
        private final List<ManipState> states = new ArrayList<>();

        /** Grasps that differ only by a symmetry of the robot share an id, and one of them is enough. */
        private final LongIndex settledIds = new LongIndex();

        private @Nullable Reach reach;

        Approach(Pose object, Pose robot, double costSoFar, boolean isFirstHold) {
            this.object = ObjectPose.of(object);
            this.robot = robot;
            this.costSoFar = costSoFar;
            this.isFirstHold = isFirstHold;
        }

        List<ManipState> states() {
            floor.place(query.movable(), object.pose());
            for (Grasp grasp : grasps) {
                if (!settledIds.contains(grasp.id())) {
                    tryGrasp(grasp);
                }
            }
            floor.lift(query.movable());
            return states;
        }

        private void tryGrasp(Grasp grasp) {
            Pose stance = object.robotIn(grasp);
            GraspSet set = sets.get(grasp);
            if (set != null && (!floor.suits(stance) || closed.isClosed(binIn(set), set.holdOf(grasp)))) {
                settledIds.add(grasp.id());
                return;
            }
            if (!floor.suits(stance)) {
                return;
            }
            if (reach == null) {
                reach = floor.reach(robot);
            }
            double walk = costs.unit() * metresTo(stance);
            if (!Double.isFinite(walk)) {
                return;
            }
            if (!reach.contains(stance)) {
                floor.lift(query.movable());
                checks.noteWhatCovers(stance);
                floor.place(query.movable(), object.pose());
            } else if (!grasp.moves().isEmpty() && query.goal().allowsHold(stance)) {
                settledIds.add(grasp.id());
                addState(grasp, stance, walk);
            }
        }

        private double metresTo(Pose stance) {
            if (isFirstHold) {
                return query.goal().approach(robot, stance);
            }
            return DETOUR_ROUND_THE_OBJECT * robot.distanceTo(stance);
        }

        private void addState(Grasp grasp, Pose stance, double walk) {
            GraspSet set = setFor(grasp);
            int hold = set.holdOf(grasp);
            HoldSet holds = HoldSet.of(set, hold);
            if (!shareStates) {
                double approach = walk + floor.manoeuvring(stance) * rates.costPerMetre();
                states.add(new ManipState(object, holds, costSoFar + approach, binIn(set)));
                return;
            }
            int last = states.size() - 1;
            if (last >= 0 && states.get(last).holds().grasps() == set) {
                holds = states.remove(last).holds();
            }
            states.add(new ManipState(object, holds.with(hold, walk), costSoFar, binIn(set)));
        }

        private long binIn(GraspSet set) {
            return closed.binOf(set.id(), object.pose());
        }
    }
}
