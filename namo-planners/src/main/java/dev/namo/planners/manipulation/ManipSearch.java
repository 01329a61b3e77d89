package dev.namo.planners.manipulation;

import static dev.namo.planners.manipulation.ManipEdges.ENTER;
import static dev.namo.planners.manipulation.ManipEdges.HALF;
import static dev.namo.planners.manipulation.ManipEdges.HALF_STEPS;
import static dev.namo.planners.manipulation.ManipEdges.NEW_HOLD;
import static dev.namo.planners.manipulation.ManipEdges.PART;

import dev.namo.api.Contact;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Manip-Search (Stilman and Kuffner 2005, section 6.2; chapter 8.2.5.2): A* over the motions of one object, for the
 * cheapest that meet a goal. Asked again, it goes on to the next best placement that is not close to an earlier one.
 *
 * <p>An edge is a motion of the action space, or letting go and walking to a new hold. Poses are exact, and are binned
 * only to tell which are new; the bins grow with the distance from where the object stood, so that a long carry is
 * found too. An edge is swept when its turn comes, so most never are. Where one is blocked, motions of half the step
 * are tried later. While walking costs next to nothing, all the holds that move the object alike are searched as one.
 *
 * <p>The floor must be in the same state whenever the search is stepped, and is left so.
 */
public final class ManipSearch {
    /** For each this many expansions, it settles for a step's worth less of room around its placement. */
    private static final double EXPANSIONS_FOR_A_STEP = 100;

    /** A search that runs out of motions within this many expansions may start again with finer bins. */
    private static final int CHEAP_TO_REFINE = 1500;

    private static final int EDGES_IN_A_STEP = 24;

    private final Floor floor;
    private final ManipCosts costs;
    private final int movable;

    private final Pose origin;
    private final ManipGoal goal;
    private final double step;
    private final boolean dragged;
    private final PoseBins bins;
    private final Holds holds;
    private final ManipEdges frontier = new ManipEdges();
    private final LongIndex wasBlocked = new LongIndex();
    private final List<ManipState> states = new ArrayList<>();
    private final List<GraspSet.Shift> parts = new ArrayList<>();
    private final Placements placements;
    private final Ints obstructions = new Ints();
    private boolean regrasps = true;

    private boolean refines;
    private boolean begun;
    private long effort;

    /**
     * Motions that meet the goal.
     *
     * @param moves one for each hold
     * @param cost theirs and the placement's, with the robot's way to them and on
     */
    public record Result(List<Manipulation> moves, double cost) {
        /** Where the object is left. */
        public Pose placement() {
            return moves.get(moves.size() - 1).placement();
        }
    }

    /** A search for motions that touch nothing else, by a robot that stands at a pose. */
    public ManipSearch(Floor floor, int movable, Pose robot, ManipGoal goal, double step) {
        this.floor = floor;
        this.movable = movable;
        this.origin = floor.layout().pose(movable);
        this.goal = goal;
        this.step = step;
        this.dragged = floor.problem().actions().contact() == Contact.DRAG;
        PlacementRules rules = new PlacementRules(floor, movable, robot);
        this.bins = new PoseBins(floor, movable, goal, step);
        this.holds = new Holds(floor, movable, robot, goal, step, rules, bins, obstructions);
        this.costs = new ManipCosts(floor.problem(), goal, holds);
        this.placements = new Placements(floor, movable, goal, rules, step);
    }

    /**
     * Makes this search start again if it soon runs out of motions, as pushes in a narrow place do: with finer bins, or
     * with closer holds if it has made none.
     */
    public ManipSearch refining() {
        refines = true;
        return this;
    }

    /** Makes this search give every placement that one hold leads to. */
    public ManipSearch exhaustive() {
        regrasps = false;
        return evenly();
    }

    /**
     * Makes this search tell poses apart by a step however far they are from the start, and give close placements too.
     */
    public ManipSearch evenly() {
        placements.allowCloseOnes();
        bins.keepEven();
        return this;
    }

    /** All that has stopped a motion or covered a hold so far, as the collider numbers it. */
    public Ints obstructions() {
        return obstructions;
    }

    /** Whether there is nothing left to try. */
    public boolean isExhausted() {
        return begun && frontier.isEmpty() && placements.isEmpty();
    }

    /** The expansions that it has spent. */
    public long effort() {
        return effort;
    }

    /** About the least that a later result can cost. */
    public double lowerBound() {
        return Math.min(frontier.least(), placements.least());
    }

    /** Why no motion was found, as the end of a sentence. */
    public String whyNot() {
        return states.isEmpty()
                ? "the robot can get to none of its holds"
                : !placements.wasOfferedAny()
                        ? "it cannot be moved at all"
                        : placements.wasRefusedAny()
                                ? "it may not be left where it would open the way"
                                : "no motion of it opens the way";
    }

    /** The motions that have come nearest to the goal without meeting it, if they gain anything. */
    public Optional<Result> nearestMiss() {
        return placements.nearestMiss();
    }

    /**
     * The next best motion that costs less than a bound. Once some expansions are spent it is the best that was seen,
     * if any was, and the search can be asked again.
     */
    public Task<Optional<Result>> next(long expansions, double bound) {
        floor.meter().count("manipSearches");
        return new Task<>() {
            private long left = expansions;

            @Override
            public Task<Optional<Result>> step() {
                long before = floor.meter().expansions();
                floor.lift(movable);
                Task<Optional<Result>> done = advance(left <= 0, bound);
                effort += floor.meter().expansions() - before;
                floor.place(movable, origin);
                left -= floor.meter().expansions() - before;

                return done == null ? this : done;
            }
        };
    }

    private @Nullable Task<Optional<Result>> advance(boolean spent, double bound) {
        if (!begun) {
            begun = true;
            if (floor.canMove(movable)) {
                takeHolds(null);
            }
            return null;
        }
        for (int i = 0; i < EDGES_IN_A_STEP; i++) {

            if (placements.least() < bound
                    && (spent || placements.least() <= frontier.least() * (1 + 1e-9) + tolerance())) {
                Result result = placements.confirmBest(holds.carrying());
                refines &= result == null;
                return result == null ? null : Task.done(Optional.of(result));
            }
            if (refines && isExhausted() && effort < CHEAP_TO_REFINE) {
                refines = false;
                begun = false;
                if (placements.wasOfferedAny()) {
                    bins.refine();
                } else {
                    holds.refine();
                }
                return null;
            }
            if (spent || frontier.least() >= bound) {
                return Task.done(Optional.empty());
            }
            int index = frontier.firstState();
            int move = frontier.pop();
            ManipState from = states.get(index);
            if (move == NEW_HOLD) {
                takeHolds(from);
                return null;
            }
            if (move == HALF_STEPS) {
                addEdges(index, from.grasps().halves(), HALF);
                continue;
            }
            ManipState state = move == ENTER ? from : follow(index, move);
            if (state != null && (bins.close(state.key(), state.holds()) || state.repeats() > 0)) {
                expand(state);
            }
        }
        return null;
    }

    /** How much better than the best placement the search must still promise to be, to go on. */
    private double tolerance() {
        return placements.isEmpty()
                ? 0
                : Math.min(placements.comfort(), effort / EXPANSIONS_FOR_A_STEP * step * holds.carrying());
    }

    private void takeHolds(@Nullable ManipState from) {
        for (ManipState state : holds.take(from)) {
            enqueue(state);
        }
    }

    private @Nullable ManipState follow(int index, int edge) {
        ManipState from = states.get(index);
        GraspSet.Shift shift = edge <= PART
                ? parts.get(PART - edge)
                : (edge >= HALF ? from.grasps().halves() : from.grasps().shifts()).get(edge % HALF);
        Grasp.Move move = shift.move();
        Pose at = from.object();
        double x = at.x()
                + from.cos() * move.object().x()
                - from.sin() * move.object().y();
        double y = at.y()
                + from.sin() * move.object().x()
                + from.cos() * move.object().y();
        long key = bins.key(from, shift, x, y, edge >= HALF ? 1 : 0);
        long wanted = bins.open(from, shift, key);
        double heading = Pose.wrap(at.heading() + move.object().heading());
        return wanted == 0 ? null : follow(index, shift, wanted, key, Pose.of(x, y, heading), edge >= HALF);
    }

    private @Nullable ManipState follow(
            int index, GraspSet.Shift shift, long wanted, long key, Pose object, boolean half) {
        ManipState from = states.get(index);
        Grasp.Move move = shift.move();
        Pose at = from.object();
        double cos = from.cos() * move.cos() - from.sin() * move.sin();
        double sin = from.sin() * move.cos() + from.cos() * move.sin();
        int first = Long.numberOfTrailingZeros(wanted);
        Grasp grasp = from.grasps().get(first);
        Grasp after = shift.next() == null ? grasp : move.next();
        Track track =
                new Track(from.robot(first), after.robotAt(object, cos, sin), grasp.held(), after.held(), at, object);
        floor.meter().expand();
        long free = isFree(grasp.allows(object) ? floor.loadHit(movable, track, 0, null) : movable)
                ? sweepRobot(index, wanted, track, cos, sin)
                : 0;

        if (free != wanted && !half && !dragged && wasBlocked.add(index)) {
            frontier.push(index, HALF_STEPS, costs.ofHalfSteps(from, step));
        }
        if (free == 0) {
            return null;
        }

        double surcharge = costs.withinMargin(floor, movable, track, move);
        GraspSet next = shift.next();
        ManipState state = new ManipState(
                from,
                next == null ? from.grasps() : next,
                next == null ? free : 1,
                shift,
                first,
                object,
                cos,
                sin,
                costs.gearAfter(from, move),
                costs.cost(from, shift) + surcharge + (next == null ? 0 : from.extra(first)),
                shift.extrasAfter(from),
                key,
                key == from.key() ? from.repeats() + 1 : 0);
        if (surcharge > 0) {
            enqueue(state);
        }
        return surcharge > 0 ? null : state;
    }

    /** The holds in which the robot can follow the object's free motion. The track is that of the first. */
    private long sweepRobot(int index, long holds, Track track, double cos, double sin) {
        ManipState from = states.get(index);
        long free = holds;
        for (long rest = holds; rest != 0; rest &= rest - 1) {
            int bit = Long.numberOfTrailingZeros(rest);
            int owner = rest == holds
                    ? floor.robotHit(track.robotFrom(), track.robotTo(), 0, null)
                    : floor.robotHit(from.robot(bit), from.grasps().get(bit).robotAt(track.to(), cos, sin), 0, null);
            free &= isFree(owner) ? -1L : ~(1L << bit);
        }
        if (free == 0 && from.grasps().first(holds).goesEveryWay()) {
            offerNewHold(index);
        }
        return free;
    }

    private boolean isFree(int owner) {
        if (owner != Collider.NOTHING) {
            obstructions.include(owner);
        }
        return owner == Collider.NOTHING;
    }

    private void expand(ManipState state) {
        states.add(state);
        if (state.shift() != null) {
            placements.consider(state, holds.carrying());
            if (!state.grasps().first(state.holds()).goesEveryWay()) {
                offerNewHold(states.size() - 1);
            }
        }
        addEdges(states.size() - 1, state.grasps().shifts(), 0);
    }

    private void addEdges(int index, List<GraspSet.Shift> shifts, int kind) {
        ManipState state = states.get(index);
        int lead = costs.lead(state, state.holds());
        for (int i = 0; i < shifts.size(); i++) {
            GraspSet.Shift shift = shifts.get(i);
            long offered = state.holds() & shift.holds();
            if (offered != 0) {
                int hold = (offered >>> lead & 1) != 0 ? lead : costs.lead(state, offered);
                addEdge(index, shift, hold, kind + i);
                double share = shift.next() == null ? goal.stopShort(state.object(), shift.move()) : 1;
                if (share < 1) {
                    parts.add(shift.part(share));
                    addEdge(index, parts.get(parts.size() - 1), hold, PART - (parts.size() - 1));
                }
            }
        }
    }

    /** Queues a motion by what it promises in the hold with a bit. */
    private void addEdge(int index, GraspSet.Shift shift, int hold, int edge) {
        ManipState state = states.get(index);
        Grasp.Move move = shift.move();
        Pose by = move.object();
        double x = state.object().x() + state.cos() * by.x() - state.sin() * by.y();
        double y = state.object().y() + state.sin() * by.x() + state.cos() * by.y();
        if (bins.open(state, shift, bins.key(state, shift, x, y, edge >= HALF ? 1 : 0)) != 0) {
            double cos = state.cos() * move.cos() - state.sin() * move.sin();
            double sin = state.sin() * move.cos() + state.cos() * move.sin();
            Grasp after = shift.next() == null ? state.grasps().get(hold) : move.next();
            double cost = costs.cost(state, shift) + state.extra(hold) + shift.extra(hold);
            frontier.push(index, edge, cost + costs.estimate(after, x, y, cos, sin));
        }
    }

    private void offerNewHold(int index) {
        ManipState state = states.get(index);
        if (regrasps && state.shift() != null) {
            frontier.push(index, NEW_HOLD, costs.ofNewHold(state, step));
        }
    }

    private void enqueue(ManipState state) {
        states.add(state);
        frontier.push(states.size() - 1, ENTER, costs.ofEntering(state));
    }
}
