package dev.namo.planners.explore;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Stats;
import dev.namo.api.Status;
import dev.namo.api.World;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.grid.GridTooLargeException;
import dev.namo.geometry.path.GoalSamples;
import dev.namo.planners.explore.Percept.Result;
import dev.namo.planners.explore.internal.Counters;
import dev.namo.planners.explore.internal.InternalMap;
import dev.namo.planners.explore.internal.Optimizations;
import dev.namo.planners.explore.internal.Policy;
import dev.namo.planners.explore.internal.Policy.Decision;
import dev.namo.planners.explore.internal.RemainingPlan;
import dev.namo.planners.explore.internal.RigidMove;
import dev.namo.planners.explore.internal.TripSettings;
import dev.namo.planners.explore.internal.ViewPlanner;
import dev.namo.planners.explore.internal.ViewPlanner.Look;
import dev.namo.planners.search.Reasons;
import org.jspecify.annotations.Nullable;

/**
 * One trip to a goal with no map. Tell it what the robot sees and how the last instruction went, and it gives the next.
 * It holds no world but the one that it builds from those percepts, and the same percepts give the same instructions.
 * One thread uses it.
 *
 * <p>It learns from each {@link Result}. After {@code STUCK} the object is fixed, and after {@code MISSED} that hold is
 * not used again. A {@code BLOCKED} that nothing seen explains puts a small wall ahead of the robot, or bars the object
 * from going that way. Such guesses are forgotten once before it gives up.
 *
 * <pre>{@code
 * Instruction instruction = navigator.next(robot.look());
 * while (!(instruction instanceof Instruction.Stop)) {
 *     instruction = navigator.next(robot.perform(instruction));
 * }
 * }</pre>
 */
public final class Navigator {
    /** A world has only so much to discover, so a limit on the plans between two discoveries ends every trip. */
    private static final int MOST_PLANS_BETWEEN_DISCOVERIES = 100;

    private final Optimizations optimizations;
    private final TripSettings trip;
    private final InternalMap belief;
    private final ViewPlanner views;
    private final Policy policy;
    private final Counters counters = new Counters();
    private RemainingPlan remaining = RemainingPlan.none();
    /** Whether the plan is one that the paper's algorithm chose, which the baseline drops at each discovery. */
    private boolean cheapest;
    /** The look that the robot is walking for, if it is. */
    private @Nullable Look look;
    /** The instruction that the next percept answers. */
    private @Nullable Instruction pending;

    private Pose robot = Pose.ORIGIN;
    private int plansSinceDiscovery;

    Navigator(Optimizations optimizations, TripSettings trip, InternalMap belief) {
        this.optimizations = optimizations;
        this.trip = trip;
        this.belief = belief;
        views = new ViewPlanner(trip);
        policy = new Policy(optimizations, trip, belief, views, counters);
    }

    /** As {@link #next(Percept, Budget)}, with no limit but the navigator's own. It always returns. */
    public Instruction next(Percept percept) {
        return next(percept, Budget.unlimited());
    }

    /**
     * Learns from a percept and decides. If the budget ends first the answer is an {@link Instruction.Stop} that says
     * so, and nothing that was learnt is lost.
     *
     * @throws IllegalArgumentException if the robot is out of bounds, or the result does not fit the last instruction
     */
    public Instruction next(Percept percept, Budget budget) {
        return next(percept, budget.start());
    }

    /**
     * The world as the robot believes it to be: the parts of walls and objects that it has seen. A {@linkplain
     * Explorer#withCaution cautious} robot that only pushes completes them to rectangles where they could be such.
     */
    public World belief() {
        return belief.world();
    }

    /** What all the decisions so far have cost. {@link Explorer.Optimization} explains the counters. */
    public Stats stats() {
        return counters.stats();
    }

    Instruction next(Percept percept, Meter meter) {
        requireFitting(percept);
        long started = System.nanoTime();
        long expanded = meter.expansions();
        Instruction instruction;
        try {
            instruction = decide(learn(percept), percept.result(), meter);
        } catch (BudgetExhaustedException e) {
            dropPlan();
            instruction = new Instruction.Stop(e.status(), e.reason());
        } catch (GridTooLargeException e) {
            dropPlan();
            instruction = new Instruction.Stop(Status.NOT_FOUND, Reasons.memoryLimit(meter));
        }
        pending = instruction;
        counters.addDecision(System.nanoTime() - started, meter.expansions() - expanded);
        return instruction;
    }

    private Instruction nextStride() {
        RemainingPlan.Leg stride = remaining.next(trip, robot);
        String object = stride.object();
        return object == null ? new Instruction.WalkTo(stride.to()) : new Instruction.Manipulate(object, stride.to());
    }

    private void dropPlan() {
        remaining = RemainingPlan.none();
        look = null;
    }

    private void requireFitting(Percept percept) {
        Result result = percept.result();
        if (!(result == Result.DONE
                || pending instanceof Instruction.Manipulate
                || (result == Result.BLOCKED && pending instanceof Instruction.WalkTo))) {
            throw new IllegalArgumentException(
                    "the result " + result + " does not fit " + (pending == null ? "the first percept" : pending));
        }
        if (!trip.bounds().contains(percept.robot().x(), percept.robot().y())) {
            throw new IllegalArgumentException("the robot at " + percept.robot() + " is outside " + trip.bounds());
        }
    }

    /** Takes in a percept, and says whether anything in it was a discovery. */
    private boolean learn(Percept percept) {
        long known = belief.discoveries();
        if (pending instanceof Instruction.Manipulate move) {
            if (percept.result() == Result.STUCK) {
                belief.markStuck(move.id());
            } else if (percept.result() == Result.MISSED) {
                belief.markMissed(move.id(), robot);
            } else {
                belief.carry(move.id(), robot, percept.robot());
                views.noteMove();
            }
        }
        robot = percept.robot();
        percept.sightings().forEach(sighting -> belief.see(robot.position(), sighting.toEdge()));
        views.see(robot.position(), percept.view());
        return belief.discoveries() != known;
    }

    private Instruction decide(boolean hasDiscovered, Result result, Meter meter) {
        if (hasDiscovered) {
            plansSinceDiscovery = 0;
        }
        if (GoalSamples.isGoal(trip.known(), robot)) {
            remaining = RemainingPlan.none();
            return new Instruction.Stop(Status.SOLVED, "");
        }
        if (result == Result.BLOCKED) {
            explainBlock(meter);
        }
        meter.expand();
        meter.check();
        boolean looked = look != null && (remaining.isEmpty() || views.isSeen(look));
        if (look != null && looked) {
            views.giveUp(look);
        }
        if (looked || remaining.isEmpty() || result != Result.DONE || (hasDiscovered && isOutdated(meter))) {
            dropPlan();
            return replan(meter);
        }
        return nextStride();
    }

    private boolean isOutdated(Meter meter) {
        Problem discoveries = trip.problem(belief.takeDiscoveries(remaining.objects()), trip.actions(), robot);
        return (cheapest && !optimizations.trigger()) || !remaining.isFree(new Collider(discoveries, meter), robot);
    }

    /** Learns from a block that nothing in the belief accounts for. */
    private void explainBlock(Meter meter) {
        Collider world = new Collider(belief.problem(robot, meter), meter);
        if (pending instanceof Instruction.WalkTo walk && world.isFree(robot, walk.to())) {
            belief.markBumped(robot, walk.to());
        } else if (pending instanceof Instruction.Manipulate move
                && RigidMove.isFree(world, world.layout().indexOf(move.id()), robot, move.to())) {
            belief.markJammed(move.id(), robot, move.to());
        }
    }

    private Instruction replan(Meter meter) {
        if (plansSinceDiscovery == MOST_PLANS_BETWEEN_DISCOVERIES) {
            return new Instruction.Stop(
                    Status.NOT_FOUND,
                    MOST_PLANS_BETWEEN_DISCOVERIES
                            + " plans in a row neither reached the goal nor showed anything new");
        }
        counters.add("replans", 1);
        Decision decision = policy.decide(robot, meter);
        if (decision instanceof Policy.GiveUp end) {
            return new Instruction.Stop(end.status(), end.reason());
        } else if (decision instanceof Policy.LookFirst lookFirst) {
            counters.add("looks", 1);
            look = lookFirst.look();
            cheapest = false;
            remaining = new RemainingPlan(lookFirst.look().walk());
        } else if (decision instanceof Policy.Follow plan) {
            cheapest = plan.cheapest();
            remaining = new RemainingPlan(plan.steps());
        }
        plansSinceDiscovery++;
        return nextStride();
    }
}
