package dev.namo.examples.games;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** The game's loop. All of it runs on the game thread, which never waits: only searches go to the executor. */
final class Game implements Playable {
    /** The character's clearance is its skin and the furniture's, so it walks past what it does not mean to push. */
    static final Robot CHARACTER =
            Robot.disc(0.25).withReach(2 * Physics.SKIN + 0.02).withClearance(2 * Physics.SKIN);

    /** How near to its goal the character must get. This much lets the player click right beside a wall. */
    static final double TOLERANCE = 0.35;

    /** A count, unlike a time, gives the same plans on every machine. */
    private static final Budget BUDGET = Budget.ofExpansions(50_000);

    /** What the character is doing. */
    sealed interface State {}

    /** It has arrived, or has had no goal yet. */
    record Idle() implements State {}

    /** It stands still until the search ends. */
    record Planning(Problem problem, CompletableFuture<Outcome> search) implements State {}

    /** It walks and pushes. */
    record Following(Problem problem, Follower follower) implements State {}

    /** It has found no way, and tries again when furniture moves. */
    record Blocked(Problem problem, String reason) implements State {}

    /** It is pressed into something by more than the skin, and waits for physics to part them. */
    record Squeezed(Problem problem) implements State {}

    private final Physics physics;
    private final Executor executor;
    private State state = new Idle();

    Game(GameLevel level, Executor executor) {
        this.physics = new Physics(level, CHARACTER.radius());
        this.executor = executor;
    }

    Physics physics() {
        return physics;
    }

    State state() {
        return state;
    }

    /** Sends the character to a place, whatever it was doing. */
    void goTo(Point goal) {
        if (state instanceof Planning planning) {
            planning.search().cancel(false);
        }
        state = plan(Problem.in(physics.snapshot())
                .robot(CHARACTER)
                .actions(ActionSpaces.straightPush())
                .tolerance(TOLERANCE)
                .from(physics.character())
                .to(goal));
    }

    /** Takes the piece at a place in hand, or else sends the character there. */
    @Override
    public void press(Point place) {
        if (!physics.grab(place)) {
            goTo(place);
        }
    }

    @Override
    public void drag(Point place) {
        physics.drag(place);
    }

    @Override
    public void release() {
        physics.release();
    }

    @Override
    public Sight sight() {
        Plan plan = state instanceof Following following ? following.follower().plan() : null;
        String status = state instanceof Idle ? "Click the floor to set a goal. Drag furniture." : "Planning";
        if (plan != null) {
            status = "Following a plan: " + plan;
        } else if (state instanceof Blocked blocked) {
            status = "No plan. " + blocked.reason();
        }
        return new Sight(
                physics.snapshot(), List.of(physics.character()), CHARACTER.radius() + Physics.SKIN, plan, status);
    }

    @Override
    public void frame() {
        state = next();
        physics.step(
                state instanceof Following following
                        ? following.follower().advance(Physics.FRAME)
                        : physics.character().position());
    }

    private State next() {
        if (state instanceof Planning planning && planning.search().isDone()) {
            Outcome outcome = planning.search().join();
            return outcome.isSolved()
                    ? new Following(planning.problem(), new Follower(planning.problem(), outcome.orElseThrow()))
                    : new Blocked(planning.problem(), outcome.toString());
        } else if (state instanceof Following following) {
            if (!following.follower().fits(physics.character(), physics.snapshot())) {
                return planAgain(following.problem());
            }
            return following.follower().isFinished() ? new Idle() : state;
        } else if (state instanceof Blocked blocked
                && !Follower.strays(physics.snapshot(), blocked.problem().world())
                        .isEmpty()) {
            return planAgain(blocked.problem());
        } else if (state instanceof Squeezed squeezed) {
            return planAgain(squeezed.problem());
        }
        return state;
    }

    private State planAgain(Problem old) {
        return plan(old.toBuilder()
                .world(physics.snapshot())
                .from(physics.character())
                .build());
    }

    private State plan(Problem problem) {
        try {
            PlanValidator.requireLegalStart(problem);
        } catch (IllegalArgumentException overlap) {
            return new Squeezed(problem);
        }
        return new Planning(problem, Planners.auto().planAsync(problem, BUDGET, executor));
    }
}
