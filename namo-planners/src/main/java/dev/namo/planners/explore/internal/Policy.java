package dev.namo.planners.explore.internal;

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
import dev.namo.planners.explore.internal.OnePushPlan.Risk;
import dev.namo.planners.explore.internal.ViewPlanner.Look;
import dev.namo.planners.proof.Proofs;
import dev.namo.planners.search.Delegation;
import java.util.List;
import java.util.Optional;

/**
 * Decides what to do when the robot needs a new plan: the paper's plan if there is one, a look first if that plan is
 * risky, and {@code auto} if one push is not enough.
 */
public final class Policy {
    private static final int DIRECTIONS_TO_BACK_OFF = 16;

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
    public sealed interface Decision {}

    /** A plan to the goal, or one that frees the robot. It is {@code cheapest} if the paper's algorithm chose it. */
    public record Follow(List<Step> steps, boolean cheapest) implements Decision {}

    /** The robot must look at something before it can choose a plan. */
    public record LookFirst(Look look) implements Decision {}

    /** There is no plan, and the trip ends with this status. */
    public record GiveUp(Status status, String reason) implements Decision {}

    public Policy(
            Optimizations optimizations, TripSettings trip, InternalMap belief, ViewPlanner views, Counters counters) {
        this.trip = trip;
        this.belief = belief;
        this.views = views;
        this.counters = counters;
        this.selection = new PushSelection(optimizations, trip, belief, counters);
    }

    public Decision decide(Pose robot, Meter meter) {
        WalkCosts walks = new WalkCosts(belief.problem(robot, meter), trip.cell(), meter);
        if (!isClear(walks, robot)) {
            return backOff(walks);
        }
        OnePushPlan choice = selection.cheapest(walks);
        Optional<List<Step>> plan = choice.realise(walks).filter(steps -> !steps.isEmpty());
        if (plan.isPresent()) {
            lookingRound = false;
            boolean risky = choice.risk() == Risk.CLOSING
                    || (choice.risk() == Risk.LASTING && Double.isInfinite(walks.walkWithoutPush));
            Follow follow = new Follow(plan.get(), /* cheapest= */ true);
            return risky ? afterALook(follow, walks) : follow;
        }
        return lookingRound ? lookRound(walks, meter) : handOverBriefly(walks, meter);
    }

    /** A look at the unseen floor that a plan counts on, or the plan itself if there is none to take. */
    private Decision afterALook(Follow plan, WalkCosts walks) {
        Optional<Look> look = views.before(plan.steps(), walks);
        return look.isPresent() ? new LookFirst(look.get()) : plan;
    }

    /** The first answer when one push is not enough: a short search by {@code auto}. */
    private Decision handOverBriefly(WalkCosts walks, Meter meter) {
        counters.add("handovers", 1);
        Outcome outcome = Delegation.plan(AutoSearch.FIRST_PLAN, withStraightPushes(walks), BRIEF, meter);
        if (outcome.isSolved()) {
            return followSeveralPushes(outcome, walks);
        }
        lookingRound = true;
        return isCutOff(walks, meter) ? unreachable() : lookRound(walks, meter);
    }

    /** The second: to look at all that can be seen from where the robot can get to. */
    private Decision lookRound(WalkCosts walks, Meter meter) {
        Optional<Look> look = views.around(walks);
        return look.isPresent() ? new LookFirst(look.get()) : handOverAtLength(walks, meter);
    }

    /** The last: a long search, and then the same again without what the map only guesses. */
    private Decision handOverAtLength(WalkCosts walks, Meter meter) {
        counters.add("handovers", 1);
        Outcome outcome = searchAtLength(walks, meter);
        lookingRound = false;
        if (outcome.isSolved()) {
            return followSeveralPushes(outcome, walks);
        }
        if (isCutOff(walks, meter)) {
            return unreachable();
        }
        if (forgetsGuesses()) {
            return decide(walks.robot, meter);
        }
        return giveUp(
                Status.NOT_FOUND, "the robot has seen all that it can from here, and has no plan: " + outcome.reason());
    }

    /**
     * Pushes that turn a half-seen object leave it in line with nothing, so straight ones come first. A search that
     * cannot succeed uses all that it is given, so the two take turns with growing budgets.
     */
    private Outcome searchAtLength(WalkCosts walks, Meter meter) {
        Problem straight = withStraightPushes(walks);
        boolean hasOtherPushes = !trip.straightActions().equals(trip.actions());
        int expansions = BRIEF;
        while (true) {
            Outcome outcome = Delegation.plan(AutoSearch.FIRST_PLAN, straight, expansions, meter);
            if (!outcome.isSolved() && hasOtherPushes) {
                outcome = Delegation.plan(AutoSearch.FIRST_PLAN, walks.floor.problem(), expansions, meter);
            }
            if (outcome.status() != Status.TIMEOUT || expansions >= THOROUGH) {
                return outcome;
            }
            expansions *= GROWTH;
        }
    }

    private Problem withStraightPushes(WalkCosts walks) {
        return walks.floor.problem().toBuilder()
                .actions(belief.actions().over(trip.straightActions()))
                .build();
    }

    /** Several pushes are harder still to undo than one, so a cautious robot always looks first. */
    private Decision followSeveralPushes(Outcome solved, WalkCosts walks) {
        Follow plan = new Follow(solved.orElseThrow().steps(), /* cheapest= */ false);
        return trip.caution() > 0 ? afterALook(plan, walks) : plan;
    }

    /** Whether what is certain proves that there is no plan. Nothing is certain with an error in the sensor. */
    private boolean isCutOff(WalkCosts walks, Meter meter) {
        return trip.slack() == 0
                && Proofs.of(belief.certain(walks.robot, meter), meter)
                        .ofGoals()
                        .run()
                        .isPresent();
    }

    private Decision unreachable() {
        return giveUp(Status.UNREACHABLE, "what the robot has seen cuts it off from the goal");
    }

    /**
     * Forgets the map's guesses, and says whether it has. That is done once for each discovery, so that a trip ends.
     */
    private boolean forgetsGuesses() {
        if (guessesForgottenAt == belief.discoveries() || !belief.forgetGuesses()) {
            return false;
        }
        guessesForgottenAt = belief.discoveries();
        return true;
    }

    private Decision giveUp(Status status, String reason) {
        List<String> stuck = belief.stuck();
        return new GiveUp(
                status,
                stuck.isEmpty() ? reason : reason + "; it could not move \"" + String.join("\", \"", stuck) + "\"");
    }

    private static boolean isClear(WalkCosts walks, Pose pose) {
        Collider world = walks.floor.collider();
        return world.overlap(world.robot(), pose) == Collider.NOTHING && world.isFree(pose, pose);
    }

    /** The shortest move that frees a robot which has come too near to something before it saw it. */
    private Decision backOff(WalkCosts walks) {
        Pose robot = walks.robot;
        Robot body = trip.robot();
        boolean turnsFreely = body.footprint().isEmpty() && body.turningRadius() == 0;
        int alongItsHeading = body.reverse() ? 2 : 1;
        int directions = turnsFreely || body.drive() == Drive.HOLONOMIC ? DIRECTIONS_TO_BACK_OFF : alongItsHeading;
        for (double length = 2 * Face.THICKNESS; length < body.radius(); length *= 1.25) {
            for (int direction = 0; direction < directions; direction++) {
                Pose facing = robot.withHeading(Pose.wrap(robot.heading() + 2 * Math.PI * direction / directions));
                Pose from = turnsFreely ? facing : robot;
                Pose to = facing.toWorld(Pose.of(length, 0)).withHeading(from.heading());
                if (isClear(walks, to)) {
                    return new Follow(List.of(Step.walk(List.of(robot, from, to))), false);
                }
            }
        }
        return forgetsGuesses()
                ? decide(robot, walks.floor.meter())
                : new GiveUp(Status.NOT_FOUND, "the robot at " + robot.position() + " is wedged in what it has seen");
    }
}
