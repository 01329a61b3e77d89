package dev.namo.planners.explore;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Stats;
import dev.namo.api.Status;
import dev.namo.api.World;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.path.Workspace;
import dev.namo.planners.explore.Explorer.Optimization;
import dev.namo.planners.explore.Lookout.Look;
import dev.namo.planners.explore.Observation.Result;
import dev.namo.planners.explore.Policy.Decision;
import org.jspecify.annotations.Nullable;

/**
 * One trip to a goal with no map. Tell it what the robot sees and how the last action went, and it gives the next. It
 * holds no world but the one that it builds from those observations, and the same observations give the same actions.
 * One thread uses it.
 *
 * <pre>{@code
 * Action action = navigator.next(robot.look());
 * while (!(action instanceof Action.Stop)) {
 *     action = navigator.next(robot.perform(action));
 * }
 * }</pre>
 */
public final class Navigator {
    /** A world has only so much to discover, so a limit on the plans between two discoveries ends every trip. */
    private static final int MOST_PLANS_WITHOUT_NEWS = 100;

    private final Explorer settings;
    private final Mission mission;
    private final Belief belief;
    private final Lookout lookout;
    private final Policy policy;
    private final Counters counters = new Counters();
    private Itinerary itinerary = Itinerary.none();
    private boolean cheapest;
    private @Nullable Look look;
    private @Nullable Action pending;
    private Pose robot = Pose.ORIGIN;
    private int plansWithoutNews;

    Navigator(Explorer settings, Mission mission, Belief belief) {
        this.settings = settings;
        this.mission = mission;
        this.belief = belief;
        lookout = new Lookout(mission);
        policy = new Policy(settings, mission, belief, lookout, counters);
    }

    /** As {@link #next(Observation, Budget)}, with no limit but the navigator's own. It always returns. */
    public Action next(Observation observation) {
        return next(observation, Budget.unlimited());
    }

    /**
     * Learns from an observation and decides. If the budget ends first the answer is a {@link Action.Stop} that says
     * so, and nothing that was learnt is lost.
     *
     * @throws IllegalArgumentException if the robot is out of bounds, or the result does not fit the last action
     */
    public Action next(Observation observation, Budget budget) {
        return next(observation, budget.start());
    }

    /** The world as the robot believes it to be: the parts of walls and objects that it has seen. */
    public World belief() {
        return belief.world();
    }

    /** What all the decisions so far have cost. {@link Explorer.Optimization} explains the counters. */
    public Stats stats() {
        return counters.stats();
    }

    Action next(Observation observation, Meter meter) {
        requireFitting(observation);
        long started = System.nanoTime();
        long expanded = meter.expansions();
        Action action;
        try {
            action = decide(learn(observation), observation.result(), meter);
        } catch (BudgetExhaustedException e) {
            itinerary = Itinerary.none();
            action = new Action.Stop(e.status(), e.reason());
        }
        pending = action;
        counters.addDecision(System.nanoTime() - started, meter.expansions() - expanded);
        return action;
    }

    private void requireFitting(Observation observation) {
        Result result = observation.result();
        if (!(result == Result.DONE
                || pending instanceof Action.Move
                || (result == Result.BLOCKED && pending instanceof Action.Walk))) {
            throw new IllegalArgumentException(
                    "the result " + result + " does not fit " + (pending == null ? "the first observation" : pending));
        }
        if (!mission.bounds()
                .contains(observation.robot().x(), observation.robot().y())) {
            throw new IllegalArgumentException(
                    "the robot at " + observation.robot() + " is outside " + mission.bounds());
        }
    }

    /** Says whether anything was news. */
    private boolean learn(Observation observation) {
        long known = belief.news();
        if (pending instanceof Action.Move move) {
            if (observation.result() == Result.STUCK) {
                belief.markStuck(move.object());
            } else if (observation.result() == Result.MISSED) {
                belief.markMissed(move.object(), robot);
            } else {
                belief.carry(move.object(), robot, observation.robot());
                lookout.noteMove();
            }
        }
        robot = observation.robot();
        observation.sightings().forEach(sighting -> belief.see(robot.position(), sighting));
        lookout.see(observation);
        return belief.news() != known;
    }

    private Action decide(boolean news, Result result, Meter meter) {
        if (mission.goal().isMetBy(robot, mission.tolerance())) {
            itinerary = Itinerary.none();
            return new Action.Stop(Status.SOLVED, "");
        }
        if (result == Result.BLOCKED) {
            explainBlock(meter);
        }
        meter.expand();
        plansWithoutNews = news ? 0 : plansWithoutNews;
        boolean looked = look != null && (itinerary.isEmpty() || lookout.isSeen(look));
        if (look != null && looked) {
            lookout.giveUp(look);
        }
        if (looked || itinerary.isEmpty() || result != Result.DONE || (news && isOutdated(meter))) {
            itinerary = Itinerary.none();
            look = null;
            return replan(meter);
        }
        return itinerary.next(mission, robot);
    }

    private boolean isOutdated(Meter meter) {
        return (cheapest && !settings.uses(Optimization.TRIGGER)) || !itinerary.isFree(collider(meter), robot);
    }

    /** Learns from a block that nothing in the belief accounts for. */
    private void explainBlock(Meter meter) {
        Collider world = collider(meter);
        if (pending instanceof Action.Walk walk && world.isFree(robot, walk.to())) {
            belief.markBumped(robot, walk.to());
        } else if (pending instanceof Action.Move move
                && Carry.isFree(world, world.layout().indexOf(move.object()), robot, move.to())) {
            belief.markJammed(move.object(), robot, move.to());
        }
    }

    private Collider collider(Meter meter) {
        return new Collider(belief.problem(robot), Workspace.OVERLAP, meter);
    }

    private Action replan(Meter meter) {
        if (plansWithoutNews == MOST_PLANS_WITHOUT_NEWS) {
            return new Action.Stop(
                    Status.NOT_FOUND,
                    MOST_PLANS_WITHOUT_NEWS + " plans in a row neither reached the goal nor showed anything new");
        }
        counters.add("replans", 1);
        Decision decision = policy.decide(robot, meter);
        if (decision instanceof Policy.GiveUp end) {
            return new Action.Stop(end.status(), end.reason());
        } else if (decision instanceof Policy.Peek peek) {
            counters.add("looks", 1);
            look = peek.look();
            cheapest = false;
            itinerary = new Itinerary(peek.look().walk());
        } else if (decision instanceof Policy.Follow plan) {
            cheapest = plan.cheapest();
            itinerary = new Itinerary(plan.steps());
        }
        plansWithoutNews++;
        return itinerary.next(mission, robot);
    }
}
