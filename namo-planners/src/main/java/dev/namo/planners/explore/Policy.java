package dev.namo.planners.explore;

import dev.namo.api.Drive;
import dev.namo.api.Meter;
import dev.namo.api.Outcome;
import dev.namo.api.Pose;
import dev.namo.api.Status;
import dev.namo.api.Step;
import dev.namo.geometry.collision.Collider;
import dev.namo.planners.explore.Lookout.Look;
import dev.namo.planners.explore.OnePushPlan.Risk;
import java.util.List;
import java.util.Optional;

/**
 * Decides what to do when the robot needs a new itinerary: the paper's plan if there is one, a look first if that plan
 * is risky, and {@code auto} if one push is not enough.
 */
final class Policy {
    private static final int WAYS_OUT = 16;

    private final Explorer settings;
    private final Mission mission;
    private final Belief belief;
    private final Lookout lookout;
    private final Counters counters;
    private final Selection selection;
    private long forgivenAt = -1;
    private boolean surveying;

    /** What a policy decides. */
    sealed interface Decision {}

    /** A plan to the goal, or one that frees the robot. It is {@code cheapest} if the paper's algorithm chose it. */
    record Follow(List<Step> steps, boolean cheapest) implements Decision {}

    record Peek(Look look) implements Decision {}

    record GiveUp(Status status, String reason) implements Decision {}

    Policy(Explorer settings, Mission mission, Belief belief, Lookout lookout, Counters counters) {
        this.settings = settings;
        this.mission = mission;
        this.belief = belief;
        this.lookout = lookout;
        this.counters = counters;
        this.selection = new Selection(settings, mission, belief, counters);
    }

    Decision decide(Pose robot, Meter meter) {
        Situation now = new Situation(mission, belief.problem(robot, meter), meter);
        if (!isClear(now, robot)) {
            return backOff(now);
        }
        OnePushPlan choice = selection.cheapest(now);
        Optional<List<Step>> plan = choice.realise(now).filter(steps -> !steps.isEmpty());
        if (plan.isPresent()) {
            surveying = false;
            boolean risky = choice.risk() == Risk.CLOSING
                    || (choice.risk() == Risk.LASTING && Double.isInfinite(now.wayRound()));
            Optional<Look> look = risky ? lookout.before(plan.get(), now) : Optional.empty();
            return look.<Decision>map(Peek::new).orElseGet(() -> new Follow(plan.get(), true));
        }
        return beyondOnePush(now, meter);
    }

    /** Tries {@code auto} briefly, then looks at all that can be seen from here, and only then tries it at length. */
    private Decision beyondOnePush(Situation now, Meter meter) {
        // Several pushes are harder still to undo than one, so a cautious pusher always looks first.
        boolean hasty = !surveying && !(mission.onlyPushes() && settings.caution() > 0);
        Optional<Look> look = hasty ? Optional.empty() : lookout.around(now);
        if (look.isPresent()) {
            return new Peek(look.get());
        }
        counters.add("handovers", 1);
        Outcome outcome = Handover.plan(mission, belief, now.robot, hasty, meter);
        surveying = hasty && !outcome.isSolved();
        if (!(outcome instanceof Outcome.Unsolved failure)) {
            return new Follow(outcome.orElseThrow().steps(), false);
        }
        if (Handover.provesUnreachable(mission, belief, now.robot, meter)) {
            return giveUp(Status.UNREACHABLE, "what the robot has seen cuts it off from the goal");
        }
        if (hasty) {
            return beyondOnePush(now, meter);
        }
        if (forgivenAt != belief.news() && belief.forgive()) {
            forgivenAt = belief.news();
            return decide(now.robot, meter);
        }
        return giveUp(
                Status.NOT_FOUND, "the robot has seen all that it can from here, and has no plan: " + failure.reason());
    }

    private Decision giveUp(Status status, String reason) {
        List<String> stuck = belief.stuck();
        return new GiveUp(
                status,
                stuck.isEmpty() ? reason : reason + "; it could not move \"" + String.join("\", \"", stuck) + "\"");
    }

    private static boolean isClear(Situation now, Pose pose) {
        Collider world = now.workspace.collider();
        return world.overlap(world.robot(), pose) == Collider.NOTHING;
    }

    /** The shortest move that frees a robot which has come too near to something before it saw it. */
    private Decision backOff(Situation now) {
        Pose robot = now.robot;
        int ways = mission.robot().drive() == Drive.HOLONOMIC
                        || mission.robot().footprint().isEmpty()
                ? WAYS_OUT
                : 2;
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
