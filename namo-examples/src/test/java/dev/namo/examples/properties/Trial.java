package dev.namo.examples.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Status;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamOutcome;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.control.trajectory.Trajectory;
import dev.namo.geometry.PassingOrder;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.TeamValidator;
import dev.namo.io.SceneFile;
import dev.namo.io.TeamFile;
import dev.namo.planners.Planners;
import dev.namo.planners.explore.Explorer;
import dev.namo.planners.explore.Laser;
import dev.namo.planners.explore.Simulator;
import dev.namo.planners.proof.Proofs;
import dev.namo.planners.team.TeamPlanner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One seed's random problem, and all that must hold for it. Whatever {@link #run} throws is a fault. */
final class Trial {
    /** Most problems that can be solved at all need few expansions. With many, every stage gets a turn. */
    private static final int FEW = 1200;

    private static final int MANY = 7000;
    private static final List<String> FOR_GOALS =
            List.of("keyhole-graph", "select-connect", "random-tree", "breadth-first");
    private static final List<String> FOR_TARGETS = List.of("lplan", "elplan", "push-search");

    private final Dice dice;
    private final Consumer<String> count;
    private final Budget budget;
    private String call = "";
    private @Nullable Problem problem;
    private @Nullable TeamProblem team;

    /** A trial that tells {@code count} of each thing that it has checked. */
    Trial(long seed, Consumer<String> count) {
        this.dice = new Dice(seed);
        this.count = count;
        Budget plain = Budget.ofExpansions(Long.getLong("namo.expansions", dice.oneIn(8) ? MANY : FEW));
        budget = dice.oneIn(20) ? plain.withMemory(dice.oneOf(1, 10_000, 300_000)) : plain;
    }

    void run() {
        try {
            switch (dice.below(20)) {
                case 0, 1, 2 -> planTeam();
                case 3 -> explore();
                case 4, 5, 6 -> plan("tiles", RandomProblems.single(dice, true, dice.oneIn(2)));
                case 10, 11, 12, 13 -> refute(RandomProblems.single(dice, dice.oneIn(4), false));
                case 7, 8, 9 -> plan("targets", RandomProblems.single(dice, false, true));
                default -> plan("goal", RandomProblems.single(dice, false, false));
            }
        } catch (UnsupportedProblemException e) {
            count.accept("refused by name");
        }
    }

    /** What was being done last. */
    String call() {
        return call;
    }

    /** Writes the problem as a scene. */
    void write(Path file) throws IOException {
        if (team != null) {
            TeamFile.write(file, team);
        } else if (problem != null) {
            SceneFile.write(file, problem);
        }
    }

    private void plan(String kind, Problem single) {
        problem = single;
        Planner planner = dice.oneIn(10) ? Planners.auto().improving() : Planners.auto();
        if (single.robot().step().isEmpty() && dice.oneIn(4)) {
            planner = Planners.named(dice.among(single.targets().isEmpty() ? FOR_GOALS : FOR_TARGETS));
        }
        call = planner.name();
        Outcome outcome = planner.plan(single, budget);
        count.accept(kind + " " + outcome.status());
        if (outcome.isSolved()) {
            check(single, outcome.orElseThrow());
            return;
        }
        checkReason(outcome.reason(), single.world());
        call = "the proofs";
        Proofs.of(single, Budget.unlimited().start()).all().run().ifPresent(why -> checkReason(why, single.world()));
        if (outcome.status() == Status.UNREACHABLE && single.robot().step().isPresent()) {
            call = "a proof, against brute force";
            TileBruteForce.Verdict verdict = TileBruteForce.of(single);
            assertThat(verdict).as(outcome.reason()).isNotEqualTo(TileBruteForce.Verdict.SOLVABLE);
            count.accept(
                    verdict == TileBruteForce.Verdict.UNSOLVABLE
                            ? "proofs borne out by brute force"
                            : "proofs too large for brute force");
        }
        if (single.hasGoal() && dice.oneIn(8)) {
            call = "partial";
            Plan partial = Planners.partial(single, budget).plan();
            assertThat(PlanValidator.checkSteps(single, partial.steps())).isEmpty();
            count.accept("partial plans");
        }
    }

    /** A reason says something, and calls nothing stuck that is not. */
    private static void checkReason(String reason, World world) {
        assertThat(reason).isNotBlank();
        if (world.movables().stream().noneMatch(Obstacle::isStuck)) {
            assertThat(reason).doesNotContain("stuck");
        }
    }

    private void check(Problem single, Plan plan) {
        assertThat(PlanValidator.check(single, plan)).isEmpty();
        call = "the proofs";
        assertThat(Proofs.of(single, Budget.unlimited().start()).all().run()).isEmpty();
        assertThat(Proofs.of(single, Budget.unlimited().start()).ofTheActions().run())
                .isEmpty();
        call = "Trajectory.of";
        assertThat(PlanValidator.check(single, Trajectory.of(single, plan).plan()))
                .isEmpty();
        count.accept("plans timed");
    }

    /** Holds the proofs, and those of the tile search, against a plan that no planner made. */
    private void refute(Problem scene) {
        Witness witness = Witness.in(scene, dice);
        problem = witness.problem();
        call = "the proofs, against a witness";
        assertThat(PlanValidator.check(problem, witness.steps())).isEmpty();
        assertThat(Proofs.of(problem, Budget.unlimited().start()).all().run()).isEmpty();
        count.accept("witnesses");
        TeamProblem alone = TeamProblem.of(problem, List.of(TeamMember.of("alone", problem)));
        assertThat(Proofs.of(alone, Budget.unlimited().start()).all().run()).isEmpty();
        if (scene.robot().step().isPresent()) {
            Outcome outcome = Planners.auto().plan(problem, budget);
            assertThat(outcome.status()).as(outcome.reason()).isNotEqualTo(Status.UNREACHABLE);
        }
    }

    private void explore() {
        Problem single = RandomProblems.single(dice, false, false);
        problem = single;
        call = "the explorer";
        Simulator simulator = new Simulator(single, Laser.of(dice.oneOf(1.0, 3.0, 10.0)));
        Status status =
                simulator.run(Explorer.optimized().start(single), budget).status();
        count.accept("explorer " + status);
        assertThat(PlanValidator.checkSteps(single, simulator.trace().steps())).isEmpty();
    }

    private void planTeam() {
        RandomProblems.Team drawn = RandomProblems.team(dice);
        team = drawn.problem();
        call = "the team planner";
        TeamOutcome outcome = new TeamPlanner().plan(drawn.problem(), budget);
        count.accept("team " + outcome.status());
        if (!outcome.isSolved()) {
            checkReason(outcome.reason(), drawn.problem().world());
            return;
        }
        TeamPlan plan = outcome.orElseThrow();
        check(drawn.problem(), plan);
        TeamProblem changed = drawn.problem().with(drawn.redirected());
        double seconds = dice.oneOf(0.0, 0.5, 1.0, plan.makespan() / 2, plan.makespan(), plan.makespan() + 1);
        call = "a replan of " + drawn.redirected().id() + " to "
                + drawn.redirected().goals() + " at " + seconds + " s";
        TeamOutcome again =
                new TeamPlanner().replan(changed, plan, drawn.redirected().id(), seconds, budget);
        count.accept("replan " + again.status());
        if (again.isSolved()) {
            check(changed, again.orElseThrow());
        }
    }

    private static void check(TeamProblem solved, TeamPlan plan) {
        assertThat(TeamValidator.check(solved, plan)).isEmpty();
        assertThat(Proofs.of(solved, Budget.unlimited().start()).all().run()).isEmpty();
        PassingOrder.of(solved, plan);
    }
}
