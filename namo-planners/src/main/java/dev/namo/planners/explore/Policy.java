package dev.namo.planners.explore;

import dev.namo.api.Drive;
import dev.namo.api.Meter;
import dev.namo.api.Outcome;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Status;
import dev.namo.api.Step;
import dev.namo.geometry.collision.Collider;
import dev.namo.planners.auto.AutoSearch;
import dev.namo.planners.explore.OnePushPlan.Risk;
import dev.namo.planners.explore.ViewPlanner.Look;
import dev.namo.planners.proof.Proofs;
import dev.namo.planners.search.Delegation;
import java.util.List;
import java.util.Optional;

/**
 * Decides what to do when the robot needs a new plan: the paper's plan if there is one, a look first if that plan is
 * risky, and {@code auto} if one push is not enough.
 */
final class Policy {
    private static final int WAYS_OUT = 16;

    /** The expansions that {@code auto} gets before and after the robot has looked round. More find harder plans. */
    private static final int BRIEF = 30_000;

    private static final int GROWTH = 4;
    private static final int THOROUGH = GROWTH * GROWTH * BRIEF;

    private final TripSettings trip;
    private final InternalMap belief;
    private final ViewPlanner views;
    private final Counters counters;
    private final PushSelection selection;
    private long guessesForgottenAt = -1;
    private boolean lookingRound;

    /** What a policy decides. */
    sealed interface Decision {}

    /** A plan to the goal, or one that frees the robot. It is {@code cheapest} if the paper's algorithm chose it. */
    record Follow(List<Step> steps, boolean cheapest) implements Decision {}

    record LookFirst(Look look) implements Decision {}

    record GiveUp(Status status, String reason) implements Decision {}

    Policy(Explorer explorer, TripSettings trip, InternalMap belief, ViewPlanner views, Counters counters) {
        this.trip = trip;
        this.belief = belief;
        this.views = views;
        this.counters = counters;
        this.selection = new PushSelection(explorer, trip, belief, counters);
    }

    Decision decide(Pose robot, Meter meter) {
        WalkCosts now = new WalkCosts(belief.problem(robot, meter), trip.cell(), meter);
        if (!isClear(now, robot)) {
            return backOff(now);
        }
        OnePushPlan choice = selection.cheapest(now);
        Optional<List<Step>> plan = choice.realise(now).filter(steps -> !steps.isEmpty());
        if (plan.isPresent()) {
            lookingRound = false;
            boolean risky =
                    choice.risk() == Risk.CLOSING || (choice.risk() == Risk.LASTING && Double.isInfinite(now.wayRound));
            Optional<Look> look = risky ? views.before(plan.get(), now) : Optional.empty();
            return look.<Decision>map(LookFirst::new).orElseGet(() -> new Follow(plan.get(), true));
        }
        return beyondOnePush(now, meter);
    }

    /** Tries {@code auto} briefly, then looks at all that can be seen from here, and only then tries it at length. */
    private Decision beyondOnePush(WalkCosts now, Meter meter) {
        boolean brief = !lookingRound;
        Optional<Look> look = brief ? Optional.empty() : views.around(now);
        if (look.isPresent()) {
            return new LookFirst(look.get());
        }
        counters.add("handovers", 1);
        Outcome outcome = auto(now.floor.problem(), brief, meter);
        lookingRound = brief && !outcome.isSolved();
        if (!(outcome instanceof Outcome.Unsolved failure)) {
            List<Step> steps = outcome.orElseThrow().steps();
            // Several pushes are harder still to undo than one.
            look = trip.caution() > 0 ? views.before(steps, now) : Optional.empty();
            return look.<Decision>map(LookFirst::new).orElseGet(() -> new Follow(steps, false));
        }
        if (trip.slack() == 0
                && Proofs.of(belief.certain(now.robot, meter), meter)
                        .ofGoals()
                        .run()
                        .isPresent()) {
            return giveUp(Status.UNREACHABLE, "what the robot has seen cuts it off from the goal");
        }
        if (brief) {
            return beyondOnePush(now, meter);
        }
        if (forgetsGuesses()) {
            return decide(now.robot, meter);
        }
        return giveUp(
                Status.NOT_FOUND, "the robot has seen all that it can from here, and has no plan: " + failure.reason());
    }

    /**
     * Pushes that turn a half-seen object leave it in line with nothing, so straight ones come first. A search that
     * cannot succeed uses all that it is given, so the two take turns with growing budgets.
     */
    private Outcome auto(Problem problem, boolean brief, Meter meter) {
        Problem straight = problem.toBuilder()
                .actions(belief.actions().over(trip.straightActions()))
                .build();
        boolean turns = !brief && !trip.straightActions().equals(trip.actions());
        for (int expansions = BRIEF; ; expansions *= GROWTH) {
            Outcome outcome = Delegation.plan(AutoSearch.FIRST_PLAN, straight, expansions, meter);
            if (!outcome.isSolved() && turns) {
                outcome = Delegation.plan(AutoSearch.FIRST_PLAN, problem, expansions, meter);
            }
            if (outcome.status() != Status.TIMEOUT || brief || expansions >= THOROUGH) {
                return outcome;
            }
        }
    }

    /** Guesses are forgotten once for each discovery, so that a trip ends. */
    private boolean forgetsGuesses() {
        boolean forgets = guessesForgottenAt != belief.news() && belief.forgetGuesses();
        guessesForgottenAt = forgets ? belief.news() : guessesForgottenAt;
        return forgets;
    }

    private Decision giveUp(Status status, String reason) {
        List<String> stuck = belief.stuck();
        return new GiveUp(
                status,
                stuck.isEmpty() ? reason : reason + "; it could not move \"" + String.join("\", \"", stuck) + "\"");
    }

    private static boolean isClear(WalkCosts now, Pose pose) {
        Collider world = now.floor.collider();
        return world.overlap(world.robot(), pose) == Collider.NOTHING && world.isFree(pose, pose);
    }

    /** The shortest move that frees a robot which has come too near to something before it saw it. */
    private Decision backOff(WalkCosts now) {
        Pose robot = now.robot;
        Robot body = trip.robot();
        boolean turns = body.footprint().isEmpty() && body.turningRadius() == 0;
        int ways = turns || body.drive() == Drive.HOLONOMIC ? WAYS_OUT : body.reverse() ? 2 : 1;
        for (double length = 2 * Face.THICKNESS; length < body.radius(); length *= 1.25) {
            for (int way = 0; way < ways; way++) {
                Pose facing = robot.withHeading(Pose.wrap(robot.heading() + 2 * Math.PI * way / ways));
                Pose from = turns ? facing : robot;
                Pose to = facing.toWorld(Pose.of(length, 0)).withHeading(from.heading());
                if (isClear(now, to)) {
                    return new Follow(List.of(Step.walk(List.of(robot, from, to))), false);
                }
            }
        }
        return forgetsGuesses()
                ? decide(robot, now.floor.meter())
                : new GiveUp(Status.NOT_FOUND, "the robot at " + robot.position() + " is wedged in what it has seen");
    }
}
