package dev.namo.planners.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.SearchEvent;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.action.ActionSpaces;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every {@link Planner} promises. */
public abstract class PlannerContract {
    /** For subclasses. */
    protected PlannerContract() {}

    /** The planner to test. */
    protected abstract Planner planner();

    /**
     * Problems that cannot be solved without moving something. The planner must solve each or refuse it, and solve at
     * least one. By default a crate must be pushed out of a door, once for the robot's goal and once to a target.
     */
    protected List<Problem> problems() {
        return List.of(
                Doorway.with(ActionSpaces.straightPush()).to(7, 4),
                Doorway.with(ActionSpaces.straightPush())
                        .target("crate", Goal.at(6, 2.5))
                        .build());
    }

    /** Enough for each of the problems. It must count expansions and not time. */
    protected Budget budget() {
        return Doorway.BUDGET;
    }

    /** A refusal comes at once, so it needs no budget. */
    private List<Problem> served() {
        List<Problem> served = new ArrayList<>();
        for (Problem problem : problems()) {
            try {
                planner().plan(problem, Budget.ofExpansions(0));
                served.add(problem);
            } catch (UnsupportedProblemException refusal) {
                assertThat(refusal.getMessage()).as("the reason for a refusal").isNotBlank();
            }
        }
        assertThat(served).as("the problems that it does not refuse").isNotEmpty();
        return served;
    }

    @Test
    public void solvesWhatItDoesNotRefuseAtOnce() {
        for (Problem problem : served()) {
            Plan plan = planner().plan(problem, budget()).orElseThrow();

            assertThat(PlanValidator.check(problem, plan)).isEmpty();
            assertThat(plan.start()).isEqualTo(problem.start());
            assertThat(plan.initialWorld()).isEqualTo(problem.world());
        }
    }

    @Test
    public void findsNoPlanWhenNothingCanMove() {
        for (Problem problem : served()) {
            World world = problem.world();
            for (Obstacle movable : problem.world().movables()) {
                world = world.with(movable.toBuilder().stuck(true).build());
            }

            assertThat(planner().plan(problem.toBuilder().world(world).build(), budget()))
                    .isInstanceOfSatisfying(Outcome.Unsolved.class, outcome -> assertThat(outcome.reason())
                            .isNotBlank());
        }
    }

    @Test
    public void givesTheSamePlanAgainAndOnAnyThread() {
        Planner shared = planner();
        for (Problem problem : served()) {
            Plan first = shared.plan(problem, budget()).orElseThrow();
            List<CompletableFuture<Outcome>> others = Stream.generate(
                            () -> shared.planAsync(problem, budget(), task -> new Thread(task).start()))
                    .limit(2)
                    .toList();

            others.forEach(
                    other -> assertThat(other.join().orElseThrow().steps()).isEqualTo(first.steps()));
        }
    }

    @Test
    public void keepsWithinItsExpansions() {
        for (Problem problem : served()) {
            for (long limit : List.of(0L, 2L, 50L, 500L)) {
                Outcome outcome = planner().plan(problem, Budget.ofExpansions(limit));

                assertThat(outcome.stats().expansions()).isLessThanOrEqualTo(limit);
                if (limit > 0 && outcome.isSolved()) {
                    assertThat(PlanValidator.check(problem, outcome.orElseThrow()))
                            .isEmpty();
                } else {
                    assertThat(outcome.status()).isEqualTo(Status.TIMEOUT);
                }
            }
        }
    }

    @Test
    public void stopsWhenItsTimeIsUp() {
        for (Problem problem : served()) {
            assertThat(planner().plan(problem, budget().withTime(Duration.ZERO)).status())
                    .isEqualTo(Status.TIMEOUT);
        }
    }

    @Test
    public void stopsWhenItIsCancelled() {
        for (Problem problem : served()) {
            for (int checks = 0; checks < 4; checks++) {
                AtomicInteger left = new AtomicInteger(checks);
                Outcome outcome = planner().plan(problem, budget().cancelledWhen(() -> left.getAndDecrement() <= 0));

                // A quick planner may have its plan before it has asked that often.
                assertThat(outcome.status()).isIn(Status.CANCELLED, checks == 0 ? Status.CANCELLED : Status.SOLVED);
            }
        }
    }

    @Test
    public void stopsWhenItsThreadIsInterruptedAndLeavesItSo() {
        for (Problem problem : served()) {
            Thread.currentThread().interrupt();
            try {
                assertThat(planner().plan(problem, budget()).status()).isEqualTo(Status.CANCELLED);
                assertThat(Thread.currentThread().isInterrupted()).isTrue();
            } finally {
                Thread.interrupted();
            }
        }
    }

    @Test
    public void refusesAStartInsideSomething() {
        for (Problem problem : served()) {
            Obstacle onTheRobot = Obstacle.builder(
                            "on the robot", Shape.circle(problem.robot().radius()))
                    .pose(problem.start())
                    .build();
            Problem illegal =
                    problem.toBuilder().world(problem.world().with(onTheRobot)).build();

            assertThatIllegalArgumentException()
                    .isThrownBy(() -> planner().plan(illegal, budget()))
                    .withMessageContaining(onTheRobot.id());
        }
    }

    @Test
    public void aListenerChangesNothingAndHearsOfValidPlansOnly() {
        for (Problem problem : served()) {
            List<SearchEvent> events = new ArrayList<>();
            Outcome heard = planner().plan(problem, budget().withListener(events::add));
            Outcome unheard = planner().plan(problem, budget());

            assertThat(heard.orElseThrow().steps())
                    .isEqualTo(unheard.orElseThrow().steps());
            assertThat(heard.stats().expansions()).isEqualTo(unheard.stats().expansions());
            for (SearchEvent event : events) {
                if (event instanceof SearchEvent.PlanFound found) {
                    assertThat(PlanValidator.check(problem, found.plan())).isEmpty();
                }
            }
        }
    }

    @Test
    public void hasANameOfOneWord() {
        assertThat(planner().name())
                .matches("[^\\s,-][^\\s,]*")
                .isEqualTo(planner().name());
    }
}
