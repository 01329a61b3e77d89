package dev.namo.planners.tasks;

import dev.namo.api.Budget;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Status;
import dev.namo.api.Step;
import dev.namo.api.internal.CounterNames;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.Violation;
import dev.namo.geometry.collision.EndZones;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import dev.namo.planners.proof.Proofs;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Delegation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Serves {@code via}, {@code targetRegion} and {@code vacate} with a planner for goals and targets. A trip through
 * several places becomes {@link Legs}, and objects that may end anywhere in a zone get {@link Spots}. Each round makes
 * those choices in another way, and every few rounds the planner gets more expansions.
 *
 * <p>It is neither complete nor optimal: a plan for which no round's choices leave room is not found.
 */
public final class TaskSearch {
    /** The expansions for each question in the first rounds, and some more for each object that it gives a target. */
    private static final int FIRST_SHARE = 100_000;

    private static final int FOR_EACH_TARGET = 15_000;

    /** How often objects get spots anew, when the plan for the last ones has left others where they may not end. */
    private static final int MOST_PLACINGS = 4;

    /** It gives up after this many rounds in a row in which no question lacked expansions. */
    private static final int MOST_FRUITLESS_ROUNDS = 4 * Spots.STRATEGIES;

    private final Attempt attempt;
    private final Problem problem;
    private final @Nullable Planner improver;
    private final Legs legs;
    private Planner planner;
    private int round;
    private int fruitlessRounds;
    private boolean proofTried;

    private TaskSearch(Attempt attempt, Planner planner, @Nullable Planner improver) {
        this.attempt = attempt;
        this.problem = attempt.problem();
        this.planner = planner;
        this.improver = improver;
        this.legs = new Legs(problem, this::answer);
    }

    /** Whether a problem has one of the three settings. */
    public static boolean isNeeded(Problem problem) {
        return !problem.via().isEmpty() || EndZones.areIn(problem);
    }

    /** The search with a planner, which refuses what that does. */
    public static Attempt start(Planner planner, Problem problem, Budget budget) {
        return start(planner, null, problem, budget);
    }

    /**
     * The same, going on after the first plan if it is given a planner for that.
     *
     * @param improver a planner that spends all its expansions on a cheaper plan
     */
    public static Attempt start(Planner planner, @Nullable Planner improver, Problem problem, Budget budget) {
        planner.start(Spots.standIn(problem), budget);
        return new Attempt(
                planner.name(), problem, budget, attempt -> new TaskSearch(attempt, planner, improver).run());
    }

    private Task<?> run() {
        Optional<String> proof = Spots.whyImpossible(problem, problem.robot().payload());
        if (proof.isPresent()) {
            attempt.noteUnreachable(proof.get());
            return Task.nothing();
        }
        return Loops.whileTrue(
                () -> legs.plan(round, this::offer).then(any -> prove()).map(any -> nextRound()));
    }

    /** Sets up the next round, and says whether there is one. */
    private boolean nextRound() {
        if (attempt.best().isPresent() && improver != null) {
            planner = improver;
        } else if (attempt.isSettled()) {
            return false;
        }
        round++;
        fruitlessRounds++;
        return fruitlessRounds < (EndZones.areIn(problem) ? MOST_FRUITLESS_ROUNDS : Legs.STRATEGIES);
    }

    private void offer(PlanPrefix prefix) {
        List<Step> steps = prefix.steps();
        Optional<Violation> violation =
                PlanValidator.check(problem, Plan.of(problem.world(), problem.start(), steps), attempt.meter());
        if (violation.isPresent()) {
            // A part may use a freedom that the whole lacks, such as that from the clearance near its own start.
            attempt.diagnosis().replace("the parts of a plan did not fit together: " + violation.get());
            return;
        }
        attempt.offer(steps);
        if (attempt.meter().stats().stage().isEmpty()) {
            prefix.stage().ifPresent(stage -> attempt.meter().count(CounterNames.STAGE_PREFIX + stage));
        }
    }

    /** Tries once to prove the problem unreachable, by a part of it that has no plan: a place of via, or the rest. */
    private Task<?> prove() {
        if (proofTried || attempt.isSettled()) {
            return Task.nothing();
        }
        proofTried = true;
        List<Problem> relaxed = new ArrayList<>();
        Problem.Builder plain = problem.toBuilder().clearVia().clearTargets();
        if (problem.hasGoal() || !problem.targets().isEmpty()) {
            relaxed.add(Spots.withoutZones(problem).clearVia().build());
        }
        problem.via().forEach(place -> relaxed.add(plain.to(place)));
        return Task.any(relaxed.iterator(), part -> proofOf(part).map(proof -> {
            proof.ifPresent(why -> attempt.noteUnreachable(
                    part.goals().equals(problem.goals())
                            ? why
                            : "with " + part.goals().get(0) + " of via as the goal, " + why));
            return proof.isPresent();
        }));
    }

    private Task<Optional<String>> proofOf(Problem part) {
        if (problem.robot().step().isEmpty()) {
            return Proofs.of(part, attempt.meter()).all();
        }
        // On tiles, a search that runs out is a proof too. A planner for targets alone cannot be asked for it.
        if (problem.via().isEmpty()) {
            return Task.done(Optional.empty());
        }
        return Delegation.start(planner, part, FIRST_SHARE, attempt.meter())
                .map(outcome ->
                        outcome.status() == Status.UNREACHABLE ? Optional.of(outcome.reason()) : Optional.empty());
    }

    /** A prefix that goes on with the answer to a question, which has no {@code via}. */
    private Task<Optional<PlanPrefix>> answer(PlanPrefix before, Problem question) {
        return EndZones.areIn(question) ? place(before, question, MOST_PLACINGS) : ask(before, question);
    }

    /** Chooses spots for the objects that are not where they may end, and plans to bring them there. */
    private Task<Optional<PlanPrefix>> place(PlanPrefix before, Problem question, int placingsLeft) {
        return Spots.choose(question, round, question.goals().isEmpty(), attempt.meter())
                .then(withTargets -> {
                    if (withTargets.isEmpty()) {
                        if (attempt.diagnosis().isEmpty()) {
                            attempt.diagnosis().note(Spots.NO_ROOM);
                        }
                        return Task.done(Optional.empty());
                    }
                    return ask(before, withTargets.get())
                            .then(after -> after.isEmpty()
                                    ? Task.done(after)
                                    : placeTheRest(after.get(), question, placingsLeft - 1));
                });
    }

    /** A plan may have pushed other objects into the zones, which then need spots too. */
    private Task<Optional<PlanPrefix>> placeTheRest(PlanPrefix soFar, Problem question, int placingsLeft) {
        Problem rest = soFar.from(question).build();
        if (new EndZones(rest).misplaced().isEmpty()) {
            return Task.done(Optional.of(soFar));
        }
        return placingsLeft > 0 ? place(soFar, rest, placingsLeft) : Task.done(Optional.empty());
    }

    /** Has the planner answer a question with only goals and targets, within this round's expansions. */
    private Task<Optional<PlanPrefix>> ask(PlanPrefix before, Problem question) {
        int doublings = EndZones.areIn(problem) ? round / Spots.STRATEGIES * 2 : round;
        long share = (FIRST_SHARE + (long) FOR_EACH_TARGET * question.targets().size()) << Math.min(doublings, 16);
        attempt.meter().count("taskQuestions");
        return Delegation.start(planner, question, (int) Math.min(Integer.MAX_VALUE, share), attempt.meter())
                .map(outcome -> {
                    if (outcome.stats().expansions() >= Math.min(Integer.MAX_VALUE, share)) {
                        fruitlessRounds = 0;
                    }
                    if (outcome.isSolved()) {
                        return Optional.of(before.then(outcome));
                    }
                    if (outcome.status() != Status.TIMEOUT) {
                        attempt.diagnosis().replace("in the last part that failed, " + outcome.reason());
                    } else if (!problem.via().isEmpty() && attempt.diagnosis().isEmpty()) {
                        attempt.diagnosis().note("the leg from " + question.start() + " was hard to plan");
                    }
                    return Optional.empty();
                });
    }
}
