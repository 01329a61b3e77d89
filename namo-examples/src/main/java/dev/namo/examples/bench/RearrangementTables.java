package dev.namo.examples.bench;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Stats;
import dev.namo.planners.Planners;
import dev.namo.planners.generate.RearrangementGenerator;
import dev.namo.planners.rearrange.ElPlan;
import dev.namo.planners.rearrange.LPlan;
import dev.namo.planners.rearrange.PrecedenceGraphs;
import dev.namo.planners.rearrange.ProblemClass;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Repeats tables II and III of Ben-Shahar and Rivlin (1998) on generated problems that are not flat, with 3 to 10
 * objects. The argument is the number of problems of each size, by default 125. Budgets are counts of expansions, so
 * all but the times are the same on any machine.
 */
public final class RearrangementTables {
    private static final int FEWEST = 3;
    private static final int MOST = 10;
    private static final int DETOURS = 7;
    private static final Budget BUDGET = Budget.ofExpansions(3_000_000);

    private final Collection<List<Trial>> columns;
    private final PrintWriter out;

    /** What the planners made of one problem. All but {@code auto} keep to the tiles, as the paper's do. */
    private record Trial(int objects, boolean acyclic, Result lplan, Result unguided, Result elplan, Result auto) {
        static Trial of(Problem problem, Result lplan) {
            return new Trial(
                    problem.targets().size(),
                    PrecedenceGraphs.of(problem, BUDGET).maximal().cycle().isEmpty(),
                    lplan,
                    Result.of(new LPlan().onTiles().withoutPrecedence(), problem),
                    Result.of(new ElPlan().onTiles(), problem),
                    Result.of(Planners.auto(), problem));
        }

        boolean isLinear() {
            return lplan.solved();
        }
    }

    private record Result(boolean solved, Stats stats) {
        static Result of(Planner planner, Problem problem) {
            Outcome outcome = planner.plan(problem, BUDGET);
            return new Result(outcome.isSolved(), outcome.stats());
        }
    }

    private RearrangementTables(Collection<List<Trial>> columns, PrintWriter out) {
        this.columns = columns;
        this.out = out;
    }

    /** Prints the tables in Markdown. */
    public static void main(String[] args) {
        if (args.length > 1 || (args.length == 1 && !args[0].matches("[1-9][0-9]{0,5}"))) {
            System.err.println("error: give the number of problems of each size, from 1 to 999999, or nothing");
            System.exit(2);
        }
        int each = args.length == 0 ? 125 : Integer.parseInt(args[0]);
        run(each, new PrintWriter(System.out, true, StandardCharsets.UTF_8));
    }

    static void run(int each, PrintWriter out) {
        List<List<Trial>> columns = new ArrayList<>();
        IntStream.rangeClosed(FEWEST, MOST).forEach(objects -> columns.add(trials(objects, each)));
        columns.add(columns.stream().flatMap(List::stream).toList());
        RearrangementTables tables = new RearrangementTables(columns, out);
        tables.classes();
        tables.search("With precedence graphs", Trial::lplan);
        tables.search("Without precedence graphs", Trial::unguided);
    }

    private static List<Trial> trials(int objects, int count) {
        RearrangementGenerator generator =
                new RearrangementGenerator().withObjects(objects).withDetours(DETOURS);
        List<Trial> trials = new ArrayList<>();
        for (long seed = 0; trials.size() < count; seed++) {
            Problem problem = generator.generate(seed).problem();
            Result lplan = Result.of(new LPlan().onTiles(), problem);
            if (!lplan.solved() || ProblemClass.of(problem, Budget.unlimited()) != ProblemClass.FLAT) {
                trials.add(Trial.of(problem, lplan));
            }
        }
        return trials;
    }

    private void classes() {
        heading("Objects");
        share("Linear", trial -> true, Trial::isLinear);
        share("Not linear, but no cycle", trial -> true, trial -> trial.acyclic() && !trial.isLinear());
        share("`elplan` solves", trial -> true, trial -> trial.elplan().solved());
        share("`elplan` solves, of those not linear", trial -> !trial.isLinear(), trial -> trial.elplan()
                .solved());
        share("`auto` solves", trial -> true, trial -> trial.auto().solved());
        row("`auto`, median ms", trials -> trials.stream()
                .mapToDouble(trial -> trial.auto().stats().time().toNanos() / 1e6)
                .sorted()
                .toArray()[trials.size() / 2]);
    }

    /** Table III, over the problems on which Plan() is called at all. */
    private void search(String title, Function<Trial, Result> planner) {
        ToLongFunction<Trial> backtracks = trial -> planner.apply(trial).stats().counter("backtracks");
        ToLongFunction<Trial> calls = trial -> planner.apply(trial).stats().counter("planCalls");
        ToLongFunction<Trial> paths = trial -> planner.apply(trial).stats().counter("pushCPaths");
        heading(title);
        share("No backtrack", Trial::acyclic, trial -> backtracks.applyAsLong(trial) == 0);
        share("1 to n backtracks", Trial::acyclic, trial -> power(trial, backtracks) == 1);
        share("n to n² backtracks", Trial::acyclic, trial -> power(trial, backtracks) == 2);
        share("More than n² backtracks", Trial::acyclic, trial -> power(trial, backtracks) > 2);
        mean("Plan() calls", calls);
        mean("PushCPath() calls", paths);
        mean(
                "The same, with the graphs' searches",
                trial -> paths.applyAsLong(trial) + planner.apply(trial).stats().counter("sideSearches"));
        share("More than n³ Plan() calls", Trial::acyclic, trial -> power(trial, calls) > 3);
    }

    /** The least power of the number of objects, from the first, that a count does not exceed; 0 for no count. */
    private static int power(Trial trial, ToLongFunction<Trial> counter) {
        long count = counter.applyAsLong(trial);
        int power = count == 0 ? 0 : 1;
        while (Math.pow(trial.objects(), power) < count) {
            power++;
        }
        return power;
    }

    private void heading(String title) {
        String sizes =
                IntStream.rangeClosed(FEWEST, MOST).mapToObj(n -> n + " | ").collect(Collectors.joining());
        out.printf("%n| %s | %sAll |%n| --- |%s%n", title, sizes, " ---: |".repeat(columns.size()));
    }

    private void share(String name, Predicate<Trial> among, Predicate<Trial> test) {
        row(name + ", %", trials -> trials.stream()
                .filter(among)
                .mapToInt(it -> test.test(it) ? 100 : 0)
                .average()
                .orElse(Double.NaN));
    }

    private void mean(String name, ToLongFunction<Trial> count) {
        row(name, trials -> trials.stream()
                .filter(Trial::acyclic)
                .mapToLong(count)
                .average()
                .orElse(Double.NaN));
    }

    private void row(String name, ToDoubleFunction<List<Trial>> figure) {
        out.println(columns.stream()
                .mapToDouble(figure)
                .mapToObj(value -> Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%.1f", value))
                .collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
    }
}
