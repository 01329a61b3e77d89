package dev.namo.planners.manipulation;

import dev.namo.api.Contact;
import dev.namo.api.Gear;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Manip-Search (Stilman and Kuffner 2005, section 6.2; chapter 8.2.5.2): A* over the motions of one object, for the
 * cheapest sequence of motions that meets a {@link ManipGoal}. Asked again, it gives the next best placement that is
 * not close to an earlier one.
 *
 * <p>A {@link ManipState} is a pose of the object, with the holds in which the robot can have brought it there. A
 * {@link ManipEdge} is mostly a motion of the action space, or a regrasp. The search is lazy: a motion is checked for
 * collisions only when it comes off the open list, so most motions are never checked. Its parts are:
 *
 * <ul>
 *   <li>{@link Holds}, which finds the holds that the robot can walk to;
 *   <li>{@link ManipCosts}, which gives the cost of an edge and the heuristic;
 *   <li>{@link MotionChecks}, which checks a motion in exact geometry;
 *   <li>{@link PoseBins}, the closed list, and {@link SoftDuplicates}, which keeps a long search moving outwards;
 *   <li>{@link Placements}, which tests states against the goal and ranks those that pass.
 * </ul>
 *
 * <p>Every result is free of collisions. It is the cheapest only up to the size of the bins, only if the goal's
 * heuristic never overestimates, and only if it is found before edges are put off. The cost is one sweep for each edge
 * that is taken off the open list.
 *
 * <p>The floor must be in the same state whenever the search is stepped, and each step leaves it in that state.
 */
public final class ManipSearch {
    /** After each this many expansions, the search accepts one step less of spare room round its placement. */
    private static final double EXPANSIONS_PER_STEP_OF_ROOM = 100;

    /** A search that runs out of motions within this many expansions may start again at a finer resolution. */
    private static final int CHEAP_TO_REFINE = 1500;

    /** For this many expansions no edge is put off as a soft duplicate, so that an easy search gives the cheapest. */
    private static final int PLAIN_EXPANSIONS = 500;

    private static final int EDGES_IN_A_STEP = 24;

    private final ManipQuery query;
    private final Floor floor;
    private final PoseBins closed;
    private final MotionChecks checks;
    private final MotionRates rates;
    private final Holds holds;
    private final ManipCosts costs;
    private final Placements placements;
    private final SoftDuplicates duplicates;
    private final Frontier open = new Frontier();

    /** The edges, by the numbers that they have in the open list. */
    private final List<ManipEdge> edges = new ArrayList<>();

    private boolean mayRegrasp = true;
    private boolean mayRefine;
    private boolean hasBegun;
    private long effort;

    /**
     * Motions that meet the goal.
     *
     * @param moves one for each hold
     * @param cost the cost of the moves and the placement, and of the robot's walks to them and onward
     */
    public record Result(List<Manipulation> moves, double cost) {
        /** Where the object is left. */
        public Pose placement() {
            return moves.get(moves.size() - 1).placement();
        }
    }

    /**
     * A search for motions that touch nothing else.
     *
     * @param robot where the robot stands before it walks to a hold
     * @param step the length of one motion, in metres
     */
    public ManipSearch(Floor floor, int movable, Pose robot, ManipGoal goal, double step) {
        this.floor = floor;
        query = new ManipQuery(floor, movable, floor.layout().pose(movable), robot, goal, step);
        PlacementRules rules = new PlacementRules(floor, movable, robot);
        closed = new PoseBins(query);
        checks = new MotionChecks(floor, movable);
        rates = new MotionRates(query);
        holds = new Holds(query, rules, closed, checks, rates);
        costs = new ManipCosts(query, rates);
        duplicates = new SoftDuplicates(query, closed, rates);
        placements = new Placements(query, rules, rates);
    }

    /**
     * Makes this search start again if it soon runs out of motions, as pushes in a narrow place do. It then has finer
     * bins, or closer holds if it could make no motion at all.
     */
    public ManipSearch refining() {
        mayRefine = true;
        return this;
    }

    /** Makes this search give every placement that one hold leads to, and never regrasp. */
    public ManipSearch exhaustive() {
        mayRegrasp = false;
        return evenly();
    }

    /** Makes this search keep its bins one step wide everywhere, and give placements that are close to each other. */
    public ManipSearch evenly() {
        placements.allowCloseOnes();
        closed.keepEven();
        return this;
    }

    /** Everything that has blocked a motion or covered a hold so far, as the collider numbers it. */
    public Ints obstructions() {
        return checks.obstructions();
    }

    /** Whether there is nothing left to try. */
    public boolean isExhausted() {
        return hasBegun && open.isEmpty() && placements.isEmpty();
    }

    /** The expansions that it has spent. */
    public long effort() {
        return effort;
    }

    /** About the least that a later result can cost. */
    public double lowerBound() {
        return Math.min(open.least(), placements.least());
    }

    /** Why no motion was found, as the end of a sentence. */
    public String whyNot() {
        if (!holds.hasTakenAny()) {
            return "the robot can get to none of its holds";
        }
        if (!placements.wasOfferedAny()) {
            return "it cannot be moved at all";
        }
        if (placements.wasRefusedAny()) {
            return "it may not be left where it would open the way";
        }
        return "no motion of it opens the way";
    }

    /** The motions that have come nearest to the goal without meeting it, if they gain anything. */
    public Optional<Result> nearestMiss() {
        return placements.nearestMiss();
    }

    /**
     * Searches for the next best result that costs less than a bound. If the expansions run out first, it gives the
     * best result that it has seen, or none, and can be asked again.
     */
    public Task<Optional<Result>> next(long expansions, double bound) {
        floor.meter().count("manipSearches");
        return new NextResult(expansions, bound);
    }

    /** One call of {@link #next}. The object is lifted off the floor for the length of each step. */
    private final class NextResult implements Task<Optional<Result>> {
        private final double bound;
        private long expansionsLeft;

        NextResult(long expansions, double bound) {
            this.expansionsLeft = expansions;
            this.bound = bound;
        }

        @Override
        public Task<Optional<Result>> step() {
            long before = floor.meter().expansions();
            floor.lift(query.movable());
            Task<Optional<Result>> rest = advance();
            floor.place(query.movable(), query.origin());
            long spent = floor.meter().expansions() - before;
            effort += spent;
            expansionsLeft -= spent;
            return rest;
        }

        private Task<Optional<Result>> advance() {
            if (!hasBegun) {
                begin();
                return this;
            }
            boolean outOfEffort = expansionsLeft <= 0;
            for (int i = 0; i < EDGES_IN_A_STEP; i++) {
                if (placements.least() < bound && (outOfEffort || isBestPlacementDue())) {
                    return confirmBestPlacement();
                }
                if (mayRefine && isExhausted() && effort < CHEAP_TO_REFINE) {
                    refine();
                    return this;
                }
                if (outOfEffort || open.least() >= bound) {
                    return Task.done(Optional.empty());
                }
                if (followBestEdge() instanceof ManipEdge.Regrasp) {
                    // Testing every hold is enough work for one step.
                    return this;
                }
            }
            return this;
        }

        private Task<Optional<Result>> confirmBestPlacement() {
            Optional<Result> result = placements.confirmBest();
            if (result.isEmpty()) {
                return this;
            }
            mayRefine = false;
            return Task.done(result);
        }
    }

    private void begin() {
        hasBegun = true;
        if (floor.canMove(query.movable())) {
            holds.first().forEach(this::queueEntry);
        }
    }

    private void refine() {
        mayRefine = false;
        hasBegun = false;
        if (placements.wasOfferedAny()) {
            closed.refine();
        } else {
            holds.refine();
        }
    }

    /**
     * Whether no open edge promises to beat the best placement. The longer the search has run, the more of that
     * placement's penalty for lack of room is overlooked, since a roomier one may not exist.
     */
    private boolean isBestPlacementDue() {
        double mostOverlooked = effort / EXPANSIONS_PER_STEP_OF_ROOM * query.step() * rates.costPerMetre();
        double tolerance = Math.min(placements.roomPenaltyOfBest(), mostOverlooked);
        return placements.least() <= open.least() * (1 + 1e-9) + tolerance;
    }

    /** Follows the best open edge and gives it, or puts it off. */
    private @Nullable ManipEdge followBestEdge() {
        double priority = open.least();
        ManipEdge edge = edges.get(open.pop());
        double delay = effort < PLAIN_EXPANSIONS ? 0 : duplicates.delayOf(edge);
        if (delay > 0) {
            queue(new ManipEdge.Deferred(edge), priority + delay);
            return null;
        }
        ManipEdge due = edge instanceof ManipEdge.Deferred deferred ? deferred.edge() : edge;
        follow(due);
        return due;
    }

    private void follow(ManipEdge edge) {
        if (edge instanceof ManipEdge.Move move) {
            followMove(move);
        } else if (edge instanceof ManipEdge.Entry entry) {
            expand(entry.state());
        } else if (edge instanceof ManipEdge.HalfSteps halves) {
            queueMoves(halves.from(), halves.from().holds().grasps().halfSteps());
        } else if (edge instanceof ManipEdge.Regrasp regrasp) {
            holds.afterLettingGo(regrasp.from()).forEach(this::queueEntry);
        }
    }

    /** Checks a motion in the holds for which it leads somewhere new, and expands the state that it leads to. */
    private void followMove(ManipEdge.Move edge) {
        ManipState from = edge.from();
        SharedMotion motion = edge.motion();
        long wanted = closed.holdsNewIn(edge.bin(), from, motion);
        if (wanted == 0) {
            return;
        }
        ObjectPose object = from.object().after(motion.move());
        Track track = from.track(HoldSet.lowest(wanted), motion, object);
        Grasp grasp = from.holds().grasps().first(wanted);
        floor.meter().expand();
        long free = 0;
        if (checks.isFreeForObject(grasp, track)) {
            free = checks.holdsFreeForRobot(from, wanted, track, object);
            if (free == 0 && grasp.isOmnidirectional()) {
                // Only the robot is in the way, which another hold may mend.
                queueRegrasp(from);
            }
        }
        if (free != wanted && !motion.isHalfStep()) {
            queueHalfSteps(from);
        }
        if (free == 0) {
            return;
        }
        double penalty = costs.marginPenalty(track, motion.move());
        Gear gear = costs.gearAfter(from, motion.move());
        ManipState state = from.after(edge, object, free, gear, penalty);
        if (penalty > 0) {
            // It costs more than its edge promised, so other edges may now come first.
            queueEntry(state);
        } else {
            expand(state);
        }
    }

    /** Closes a state, offers it as a placement, and queues its edges. */
    private void expand(ManipState state) {
        boolean isNew = closed.close(state.bin(), state.holds().bits());
        if (!isNew && state.repeats() == 0) {
            return;
        }
        if (state.hasMoved()) {
            placements.consider(state);
            if (!state.holds().first().isOmnidirectional()) {
                queueRegrasp(state);
            }
        }
        queueMoves(state, state.holds().grasps().wholeSteps());
    }

    private void queueMoves(ManipState from, List<SharedMotion> motions) {
        int bestOfAll = costs.bestHold(from, from.holds().bits());
        for (int i = 0; i < motions.size(); i++) {
            SharedMotion motion = motions.get(i);
            long able = from.holds().bits() & motion.holds();
            if (able == 0) {
                continue;
            }
            int hold = HoldSet.contains(able, bestOfAll) ? bestOfAll : costs.bestHold(from, able);
            queueMove(from, motion, hold);
            if (motion.isRigid()) {
                double share = query.goal().stopShort(from.object().pose(), motion.move());
                if (share < 1) {
                    queueMove(from, motion.part(share), hold);
                }
            }
        }
    }

    /** Queues a motion with the priority that it has in one hold. */
    private void queueMove(ManipState from, SharedMotion motion, int hold) {
        long bin = closed.binAfter(from, motion);
        if (closed.holdsNewIn(bin, from, motion) != 0) {
            ManipEdge.Move edge = new ManipEdge.Move(from, motion, bin, costs.costAfter(from, motion));
            queue(edge, costs.priorityOfMove(edge, hold));
        }
    }

    /** Shorter motions may get past what blocked a whole step. A hold that slips has too many states for them. */
    private void queueHalfSteps(ManipState from) {
        if (floor.problem().actions().contact() != Contact.DRAG && from.markBlocked()) {
            queue(new ManipEdge.HalfSteps(from), costs.priorityOfHalfSteps(from));
        }
    }

    private void queueRegrasp(ManipState from) {
        if (mayRegrasp && from.hasMoved()) {
            queue(new ManipEdge.Regrasp(from), costs.priorityOfRegrasp(from));
        }
    }

    private void queueEntry(ManipState state) {
        queue(new ManipEdge.Entry(state), costs.priorityOfEntry(state));
    }

    private void queue(ManipEdge edge, double priority) {
        if (priority < Double.POSITIVE_INFINITY) {
            open.push(priority, edges.size());
            edges.add(edge);
        }
    }
}
