package dev.namo.planners.explore;

import dev.namo.api.ActionSpace;
import dev.namo.api.Budget;
import dev.namo.geometry.collision.Collider;
import dev.namo.api.Drive;
import dev.namo.geometry.collision.Enclosure;
import java.util.List;
import dev.namo.planners.explore.Lookout.Look;
import dev.namo.api.Meter;
import java.util.Optional;
import dev.namo.api.Outcome;
import dev.namo.planners.Planners;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.planners.explore.Choice.Risk;
import dev.namo.api.Status;
import dev.namo.api.Step;

/**
 * Decides what to do when the robot needs a new route: the paper's plan if there is one, a look first if that plan is
 * risky, and {@code auto} if one push is not enough.
 */
final class Strategy {
    /** What {@code auto} may spend on one belief. A count, so that decisions do not depend on the machine. */
    private static final long EFFORT = (long) Tune.d("effort", 200_000);

    private static final int WAYS_OUT = 16;

    private final Explorer settings;
    private final Mission mission;
    private final Belief belief;
    private final Lookout lookout;
    private final Counters counters;
    private final Selection selection;
    private long forgivenAt = -1;
    private long failedAt = -1;
    private String failure = "";

    /** What a strategy decides. */
    sealed interface Decision {}

    /** A plan to the goal, or one that frees the robot. It is {@code cheapest} if the paper's algorithm chose it. */
    record Follow(List<Step> steps, boolean cheapest) implements Decision {}

    record Peek(Look look) implements Decision {}

    record GiveUp(Status status, String reason) implements Decision {}

    Strategy(Explorer settings, Mission mission, Belief belief, Lookout lookout, Counters counters) {
        this.settings = settings;
        this.mission = mission;
        this.belief = belief;
        this.lookout = lookout;
        this.counters = counters;
        this.selection = new Selection(settings, mission, belief, counters);
    }

    Decision decide(Pose robot, Meter meter) {
        Situation now = new Situation(mission, belief.problem(robot), meter);
        if (!isClear(now, robot)) {
            return backOff(now);
        }
        Choice choice = selection.cheapest(now);
        Optional<List<Step>> plan = choice.realise(now).filter(steps -> !steps.isEmpty());
        if (plan.isPresent()) {
            boolean risky = choice.risk() == Risk.CLOSING
                    || (choice.risk() == Risk.LASTING && Double.isInfinite(now.wayRound()));
            Optional<Look> look = !risky ? Optional.empty() : Tune.d("all", 0) > 0 ? lookout.around(now) : lookout.before(plan.get(), now);
            return look.<Decision>map(Peek::new).orElseGet(() -> new Follow(plan.get(), true));
        }
        return beyondOnePush(now, meter);
    }

    private Decision beyondOnePush(Situation now, Meter meter) {
        // Several pushes are harder still to undo, and a belief that has failed once is worth mending first.
        boolean looksFirst = (mission.onlyPushes() && settings.caution() > 0) || failedAt >= 0;
        Optional<Look> look = looksFirst ? lookout.around(now) : Optional.empty();
        if (look.isPresent()) {
            return new Peek(look.get());
        }
        if (failedAt != belief.news()) {
            Outcome outcome = auto(now.workspace.problem(), meter);
            if (outcome instanceof Outcome.Unsolved unsolved) {
                failure = unsolved.reason();
                failedAt = belief.news();
                Problem certain = mission.problem(belief.certain(), mission.actions(), now.robot).toBuilder().robot(mission.bare()).build();
                if (mission.slack() == 0 && Enclosure.prove(certain, meter).isPresent()) {
                    return new GiveUp(Status.UNREACHABLE, "what the robot has seen cuts it off from the goal" + stuck());
                }
                return beyondOnePush(now, meter);
            }
            failedAt = -1;
            return new Follow(outcome.orElseThrow().steps(), false);
        }
        failedAt = -1;
        if (forgivenAt != belief.news() && belief.forgive()) {
            forgivenAt = belief.news();
            return decide(now.robot, meter);
        }
        return new GiveUp(
                Status.NOT_FOUND, "there is nothing left to look at, and no plan in what was seen: " + failure + stuck());
    }

    private String stuck() {
        List<String> stuck = belief.stuck();
        return stuck.isEmpty() ? "" : "; it could not move \"" + String.join("\", \"", stuck) + "\"";
    }

    private Outcome auto(Problem problem, Meter meter) {
        counters.add("handovers", 1);
        if (!mission.straightActions().equals(mission.actions()) && Tune.d("straight", 1) > 0) {
            ActionSpace straight = belief.actions().over(mission.straightActions());
            Outcome outcome = spend(problem.toBuilder().actions(straight).build(), meter);
            if (outcome.isSolved()) {
                return outcome;
            }
        }
        return spend(problem, meter);
    }

    private static Outcome spend(Problem problem, Meter meter) {
        // Checking the caller's meter from inside unwinds the planner when that has run out.
        Budget budget = Budget.ofExpansions(EFFORT).cancelledWhen(() -> {
            meter.expand();
            return false;
        });
        Outcome outcome = Planners.auto().plan(problem, budget);
        meter.check();
        meter.expand();
        return outcome;
    }

    private static boolean isClear(Situation now, Pose pose) {
        Collider world = now.workspace.collider();
        return world.overlap(world.robot(), pose) == Collider.NOTHING;
    }

    /** The shortest move that frees a robot which has come too near to something before it saw it. */
    private Decision backOff(Situation now) {
        Pose robot = now.robot;
        int ways = mission.robot().drive() == Drive.HOLONOMIC || mission.robot().footprint().isEmpty() ? WAYS_OUT : 2;
        for (double length = 2 * Face.THICKNESS; length < mission.robot().radius(); length *= 1.25) {
            for (int way = 0; way < ways; way++) {
                Pose facing = robot.withHeading(Pose.wrap(robot.heading() + 2 * Math.PI * way / ways));
                Pose from = mission.robot().footprint().isEmpty() ? facing : robot;
                Pose to = facing.toWorld(Pose.of(length, 0)).withHeading(from.heading());
                if (isClear(now, to)) {
                    return new Follow(List.of(Step.walk(List.of(robot, from, to))), false);
                }
            }
        }
        return new GiveUp(Status.NOT_FOUND, "the robot at " + robot.position() + " is wedged in what it has seen");
    }
}
