package dev.namo.examples.bench;

import dev.namo.api.Budget;
import dev.namo.api.Costs;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.planners.auto.AutoSearch;
import dev.namo.planners.generate.RearrangementGenerator;
import dev.namo.planners.search.Stage;
import dev.namo.planners.search.Switches;
import dev.namo.planners.tiles.TilePlanner;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Measures what each stage of {@code auto} is worth, by planning generated problems with that stage switched off. It
 * prints a Markdown table. Effort is counted in expansions, so the figures are the same on any machine.
 */
public final class Ablation {
    private static final Budget BUDGET = Budget.ofExpansions(200_000);

    /** No stage was tuned on these seeds. */
    private static final long FIRST_SEED = 1000;

    private final List<Problem> problems;
    private final List<Outcome> withAll;

    private Ablation(List<Problem> problems) {
        this.problems = problems;
        this.withAll = plan(Switches.ALL_ON);
    }

    /** Prints the table. The optional argument is the number of problems of each kind, by default 4. */
    public static void main(String[] arguments) {
        if (arguments.length > 1 || (arguments.length == 1 && !arguments[0].matches("[1-9]\\d{0,3}"))) {
            System.err.println("usage: Ablation [PROBLEMS OF EACH KIND, from 1 to 9999]");
            System.exit(2);
        }
        print(arguments.length == 0 ? 4 : Integer.parseInt(arguments[0]), System.out);
    }

    private static void print(int count, PrintStream out) {
        out.println("| Problems | Switched off | Solved | Cost | Expansions |");
        out.println("| --- | --- | --- | --- | --- |");
        Ablation trips = new Ablation(pricedTrips(count));
        trips.print(
                "Turned rooms and clutter",
                List.of(Stage.KEYHOLES, Stage.FINER_GRIDS, Stage.FALLBACK, Stage.IMPROVER),
                List.copyOf(EnumSet.range(Stage.Part.KEYHOLE_EDGES, Stage.Part.POLISHING)),
                out);
        List<Problem> puzzles = puzzles(2 * count);
        List<Stage.Part> edges = List.of(Stage.Part.KEYHOLE_EDGES, Stage.Part.SLIDE_EDGES, Stage.Part.RANDOM_EDGES);
        new Ablation(turned(puzzles)).print("Turned puzzles", List.of(Stage.FALLBACK), edges, out);
        new Ablation(puzzles).print("Upright puzzles", List.of(Stage.TILES, Stage.EXACT_FITS), List.of(), out);
        List<Stage> forTargets = List.of(Stage.REARRANGEMENT, Stage.SINGLE_PUSHES);
        new Ablation(turned(targets(count))).print("Turned targets", forTargets, List.of(), out);
    }

    private static List<Problem> pricedTrips(int count) {
        List<Problem> trips = new ArrayList<>();
        for (long seed = FIRST_SEED; seed < FIRST_SEED + count; seed++) {
            for (Base base : Base.values()) {
                trips.add(base.pricedIn(FurnishedFloors.of(2, seed)));
                trips.add(base.pricedIn(ClutteredRooms.room(ClutteredRooms.NAMES.get(0), seed)));
            }
        }
        return turned(trips);
    }

    /** Floors with long boxes that take three grasps or more on their tiles. */
    private static List<Problem> puzzles(int count) {
        return LongStream.iterate(FIRST_SEED, seed -> seed + 1)
                .mapToObj(seed -> TileLevels.withLongBoxes(new Random(seed)))
                .filter(floor -> {
                    Outcome outcome = new TilePlanner().plan(floor, BUDGET);
                    return outcome.isSolved() && outcome.orElseThrow().manipulations() >= 3;
                })
                .limit(count)
                .toList();
    }

    private static List<Problem> targets(int count) {
        RearrangementGenerator generator =
                new RearrangementGenerator().withObjects(3).withDetours(1);
        return LongStream.range(FIRST_SEED, FIRST_SEED + count)
                .mapToObj(seed -> generator.generate(seed).problem())
                .toList();
    }

    private static List<Problem> turned(List<Problem> problems) {
        return IntStream.range(0, problems.size())
                .mapToObj(index -> TurnedProblems.of(problems.get(index), FIRST_SEED + index))
                .toList();
    }

    private List<Outcome> plan(Switches switches) {
        Planner planner = new AutoSearch(switches, false);
        return problems.stream().map(problem -> planner.plan(problem, BUDGET)).toList();
    }

    private void print(String kind, List<Stage> stages, List<Stage.Part> parts, PrintStream out) {
        out.println(row(kind, "nothing", withAll));
        for (Stage stage : stages) {
            out.println(row("", "`" + stage + "`", plan(Switches.without(stage))));
        }
        for (Stage.Part part : parts) {
            out.println(row("", "`" + part + "`", plan(Switches.without(part))));
        }
    }

    /**
     * Costs and expansions are geometric means of ratios to the full portfolio's; costs only where both have a plan.
     */
    private String row(String kind, String off, List<Outcome> outcomes) {
        DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics expansions = new DoubleSummaryStatistics();
        for (int i = 0; i < problems.size(); i++) {
            Outcome without = outcomes.get(i);
            Outcome with = withAll.get(i);
            expansions.accept(Math.log(
                    (1.0 + without.stats().expansions()) / (1 + with.stats().expansions())));
            if (without.isSolved() && with.isSolved()) {
                Costs prices = problems.get(i).costs();
                costs.accept(Math.log(prices.of(without.orElseThrow()) / prices.of(with.orElseThrow())));
            }
        }
        return String.format(
                Locale.ROOT,
                "| %s | %s | %d of %d | %.3f | %.2f |",
                kind,
                off,
                outcomes.stream().filter(Outcome::isSolved).count(),
                outcomes.size(),
                Math.exp(costs.getAverage()),
                Math.exp(expansions.getAverage()));
    }
}
