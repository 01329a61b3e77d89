package dev.namo.examples.bench;

import dev.namo.api.Budget;
import dev.namo.api.Costs;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Status;
import dev.namo.planners.auto.AutoSearch;
import dev.namo.planners.generate.RearrangementGenerator;
import dev.namo.planners.search.Stage;
import dev.namo.planners.search.Stage.Part;
import dev.namo.planners.search.Switches;
import dev.namo.planners.tiles.TilePlanner;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.LongFunction;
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

    /**
     * Prints the table for the stages of {@code auto}, or with the argument {@code tiles} that for the parts of its
     * tiles stage. The other optional argument is the number of problems of each kind, by default 4.
     */
    public static void main(String[] arguments) {
        List<String> rest = new ArrayList<>(List.of(arguments));
        boolean tiles = rest.remove("tiles");
        if (rest.size() > 1 || (rest.size() == 1 && !rest.get(0).matches("[1-9]\\d{0,3}"))) {
            System.err.println("usage: Ablation [tiles] [PROBLEMS OF EACH KIND, from 1 to 9999]");
            System.exit(2);
        }
        int count = rest.isEmpty() ? 4 : Integer.parseInt(rest.get(0));
        System.out.println("| Problems | Switched off | Solved | Cost | Expansions |");
        System.out.println("| --- | --- | --- | --- | --- |");
        if (tiles) {
            printTiles(count, System.out);
        } else {
            print(count, System.out);
        }
    }

    private static void printTiles(int count, PrintStream out) {
        List<Part> forTrips = List.of(Part.SHORT_SIGHT, Part.NEARBY_SIGHT, Part.JAM_PROOF, Part.WINDOW_PROOF);
        priced(10 * count, seed -> PushPuzzles.trip(30, seed)).print("Crates, 30 by 30", List.of(), forTrips, out);
        priced(4 * count, seed -> PushPuzzles.trip(70, seed))
                .print("Crates, 70 by 70", List.of(), List.of(Part.CORRIDORS, Part.LOCAL_JAM_PROOF), out);
        new Ablation(colonyTrips(250 * count)).print("Colony, 250 by 250", List.of(), List.of(Part.CORRIDORS), out);
        List<Problem> longBoxes = puzzles(10 * count).stream()
                .map(floor -> floor.toBuilder().robot(floor.robot().withStep(1)).build())
                .toList();
        new Ablation(longBoxes).print("Long boxes", List.of(), List.of(Part.CHEAPEST_TRIP), out);
        List<Part> forSokoban = List.of(Part.BACKWARD_SEARCH, Part.ELPLAN_ON_TILES, Part.CHEAPER_PUSHES);
        priced(6 * count, seed -> PushPuzzles.withTargets(12, 16, true, seed))
                .print("Sokoban, 16 crates", List.of(), forSokoban, out);
        List<Part> forOwnTargets = List.of(Part.TRANSFERS, Part.ELPLAN_ON_TILES, Part.REROUTING, Part.REORDERING);
        priced(6 * count, seed -> PushPuzzles.withTargets(16, 36, false, seed))
                .print("36 crates with own targets", List.of(), forOwnTargets, out);
    }

    /** Problems on tiles in which a push costs twice as much as a step. */
    private static Ablation priced(int count, LongFunction<Problem> generator) {
        Prices prices = Prices.perMetre(1).withWork(0.1);
        return new Ablation(LongStream.range(FIRST_SEED, FIRST_SEED + count)
                .mapToObj(
                        seed -> generator.apply(seed).toBuilder().prices(prices).build())
                .toList());
    }

    private static List<Problem> colonyTrips(int count) {
        Colony colony = new Colony(250, 2000, FIRST_SEED);
        List<Problem> trips = new ArrayList<>();
        while (trips.size() < count) {
            Pose goal = Colony.centreOf(colony.anyFreePlace());
            trips.add(Colony.pawn(colony.world(), colony.anyFreePlace()).to(goal.position()));
        }
        return trips;
    }

    private static void print(int count, PrintStream out) {
        Ablation trips = new Ablation(pricedTrips(count));
        trips.print(
                "Turned rooms and clutter",
                List.of(Stage.KEYHOLES, Stage.FINER_GRIDS, Stage.FALLBACK, Stage.IMPROVER),
                List.copyOf(EnumSet.range(Part.KEYHOLE_EDGES, Part.POLISHING)),
                out);
        List<Problem> puzzles = puzzles(2 * count);
        List<Part> edges = List.of(Part.KEYHOLE_EDGES, Part.SLIDE_EDGES, Part.RANDOM_EDGES);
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

    private void print(String kind, List<Stage> stages, List<Part> parts, PrintStream out) {
        out.println(row(kind, "nothing", withAll));
        for (Stage stage : stages) {
            out.println(row("", "`" + stage + "`", plan(Switches.without(stage))));
        }
        for (Part part : parts) {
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
            if (without.isSolved()
                    && with.isSolved()
                    && !with.orElseThrow().steps().isEmpty()) {
                Costs prices = problems.get(i).costs();
                costs.accept(Math.log(prices.of(without.orElseThrow()) / prices.of(with.orElseThrow())));
            }
        }
        long proved = outcomes.stream()
                .filter(outcome -> outcome.status() == Status.UNREACHABLE)
                .count();
        return String.format(
                Locale.ROOT,
                "| %s | %s | %d of %d%s | %.3f | %.2f |",
                kind,
                off,
                outcomes.stream().filter(Outcome::isSolved).count(),
                outcomes.size(),
                proved == 0 ? "" : ", " + proved + " disproved",
                Math.exp(costs.getAverage()),
                Math.exp(expansions.getAverage()));
    }
}
