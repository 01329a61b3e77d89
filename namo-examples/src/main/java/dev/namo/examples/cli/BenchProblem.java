package dev.namo.examples.cli;

import dev.namo.api.Budget;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Stats;
import dev.namo.api.Status;
import dev.namo.api.Step;
import dev.namo.api.TileMove;
import dev.namo.api.TileOutcome;
import dev.namo.api.TilePuzzle;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.team.TeamOutcome;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.examples.bench.TurnedProblems;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.TeamValidator;
import dev.namo.geometry.Violation;
import dev.namo.planners.AutoPlanner;
import dev.namo.planners.team.TeamPlanner;
import dev.namo.planners.tiles.TilePlanner;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What a benchmark gives a planner: one robot's problem, a team's, or a puzzle. */
interface BenchProblem {
    /**
     * A planner's answer, not yet believed.
     *
     * @param judge validates and measures the plan, once the clocks have been stopped
     */
    record Answer(Status status, String reason, Stats stats, Supplier<Verdict> judge) {}

    /** The figures of a valid plan by their columns, or else the rule that it breaks. */
    record Verdict(Optional<String> violation, Map<BenchColumn, Number> figures) {
        static Verdict invalid(Object violation) {
            return new Verdict(Optional.of(violation.toString()), Map.of());
        }

        static Verdict valid(Map<BenchColumn, Number> figures) {
            return new Verdict(Optional.empty(), figures);
        }
    }

    /** Plans once. */
    Answer solve(Planner planner, boolean improve, Budget budget);

    /** It with a seed, if one is given, and with the action space and the objective of some options. */
    BenchProblem with(OptionalLong seed, ProviderOptions options);

    /** It at an angle that a seed chooses. */
    BenchProblem turned(long seed);

    /** The cost of a plan that was reported on the way, if it is valid. */
    default OptionalDouble costOf(Plan plan) {
        return OptionalDouble.empty();
    }

    private static Problem seeded(Problem problem, OptionalLong seed) {
        return seed.isEmpty()
                ? problem
                : problem.toBuilder().seed(seed.getAsLong()).build();
    }

    /** One robot. The cost is that of the problem's objective. */
    record Single(Problem problem) implements BenchProblem {
        @Override
        public Answer solve(Planner planner, boolean improve, Budget budget) {
            Planner chosen = improve && planner instanceof AutoPlanner auto ? auto.improving() : planner;
            Outcome outcome = Objects.requireNonNull(chosen.plan(problem, budget), "the planner returned null");
            String reason = outcome.isSolved() ? "" : String.valueOf(outcome.reason());
            return new Answer(outcome.status(), reason, outcome.stats(), () -> judge(outcome.orElseThrow()));
        }

        private Verdict judge(Plan given) {
            Optional<Violation> violation = PlanValidator.check(problem, given);
            if (violation.isPresent()) {
                return Verdict.invalid(violation.get());
            }
            Plan plan = Plan.of(problem.world(), problem.start(), given.steps());
            return Verdict.valid(Map.of(
                    BenchColumn.COST, problem.costs().of(plan),
                    BenchColumn.OBJECTS, plan.movedObjects().size(),
                    BenchColumn.MANIPULATIONS, plan.manipulations(),
                    BenchColumn.WORK, plan.work(),
                    BenchColumn.WALKED, plan.walked()));
        }

        @Override
        public OptionalDouble costOf(Plan plan) {
            return PlanValidator.check(problem, plan).isPresent()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(problem.costs().of(plan.steps()));
        }

        @Override
        public BenchProblem with(OptionalLong seed, ProviderOptions options) {
            return new Single(options.apply(seeded(problem, seed)));
        }

        @Override
        public BenchProblem turned(long seed) {
            return new Single(TurnedProblems.of(problem, seed));
        }
    }

    /** Several robots. The cost is the sum of their times. */
    record Team(TeamProblem team) implements BenchProblem {
        @Override
        public Answer solve(Planner planner, boolean improve, Budget budget) {
            TeamPlanner quick = new TeamPlanner(planner);
            TeamOutcome outcome = (improve ? quick.improving() : quick).plan(team, budget);
            return new Answer(outcome.status(), outcome.reason(), outcome.stats(), () -> judge(outcome.orElseThrow()));
        }

        private Verdict judge(TeamPlan plan) {
            Optional<Violation> violation = TeamValidator.check(team, plan);
            if (violation.isPresent()) {
                return Verdict.invalid(violation.get());
            }
            List<Step> steps = plan.schedules().values().stream()
                    .flatMap(schedule -> schedule.steps().stream())
                    .toList();
            return Verdict.valid(Map.of(
                    BenchColumn.COST, plan.flowtime(),
                    BenchColumn.OBJECTS, plan.movedObjects().size(),
                    BenchColumn.MANIPULATIONS,
                            steps.stream().filter(step -> !step.isWalk()).count(),
                    BenchColumn.WORK,
                            steps.stream()
                                    .flatMap(step -> step.moved().stream())
                                    .mapToDouble(this::work)
                                    .sum(),
                    BenchColumn.WALKED,
                            steps.stream()
                                    .filter(Step::isWalk)
                                    .mapToDouble(Step::length)
                                    .sum()));
        }

        private double work(Step.Move move) {
            Obstacle object = team.world().movable(move.id());
            return IntStream.range(1, move.path().size())
                    .mapToDouble(
                            i -> object.work(move.path().get(i - 1), move.path().get(i)))
                    .sum();
        }

        @Override
        public BenchProblem with(OptionalLong seed, ProviderOptions options) {
            return new Team(options.apply(TeamProblem.of(seeded(team.shared(), seed), team.members())));
        }

        @Override
        public BenchProblem turned(long seed) {
            return new Team(TurnedProblems.of(team, seed));
        }
    }

    /** A puzzle of cells, whose search makes no random choice. The cost is the number of moves. */
    record Puzzle(TilePuzzle puzzle) implements BenchProblem {
        @Override
        public Answer solve(Planner planner, boolean improve, Budget budget) {
            if (!(planner instanceof AutoPlanner || planner instanceof TilePlanner)) {
                throw new UnsupportedProblemException(
                        "a PushWorld puzzle is no Problem, so only auto and tiles serve it");
            }
            TileOutcome outcome = (improve ? new TilePlanner().optimal() : new TilePlanner()).solve(puzzle, budget);
            return new Answer(outcome.status(), outcome.reason(), outcome.stats(), () -> judge(outcome.moves()));
        }

        private Verdict judge(List<TileMove> moves) {
            Optional<TilePuzzle> state = Optional.of(puzzle);
            for (TileMove move : moves) {
                state = state.flatMap(before -> before.after(move.dx(), move.dy()));
            }
            return state.filter(TilePuzzle::isSolved).isPresent()
                    ? Verdict.valid(Map.of(BenchColumn.COST, (double) moves.size()))
                    : Verdict.invalid("the moves do not solve the puzzle");
        }

        @Override
        public BenchProblem with(OptionalLong seed, ProviderOptions options) {
            if (options.actions != null || options.objective != null) {
                throw new UnsupportedProblemException("a PushWorld puzzle has no action space or objective to replace");
            }
            return this;
        }

        @Override
        public BenchProblem turned(long seed) {
            throw new UnsupportedProblemException("a PushWorld puzzle is bound to the axes, and cannot be turned");
        }
    }
}
