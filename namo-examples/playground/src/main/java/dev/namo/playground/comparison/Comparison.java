package dev.namo.playground.comparison;

import dev.namo.api.Budget;
import dev.namo.api.Layer;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.api.Stats;
import dev.namo.api.Status;
import dev.namo.api.TileOutcome;
import dev.namo.api.TilePuzzle;
import dev.namo.api.internal.SplitMix;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamOutcome;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.CostField;
import dev.namo.planners.Planners;
import dev.namo.planners.Questions;
import dev.namo.planners.crowd.Crowd;
import dev.namo.planners.crowd.CrowdTarget;
import dev.namo.planners.explore.Explorer;
import dev.namo.planners.explore.Laser;
import dev.namo.planners.explore.Navigator;
import dev.namo.planners.explore.Simulator;
import dev.namo.planners.generate.BoxFieldGenerator;
import dev.namo.planners.keyhole.KeyholeLayers;
import dev.namo.planners.team.TeamPlanner;
import dev.namo.planners.tiles.TilePlanner;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;

/**
 * Plans generated problems of each kind, and prints a line for each that depends on every bit of the answer. {@code
 * same-plans.test.js} runs this on the JVM and in a browser. The arguments are the first and the last seed,
 * and optionally one kind.
 */
public final class Comparison {
    private static final Budget BUDGET = Budget.ofExpansions(40_000);
    private static final Budget SMALL_BUDGET = Budget.ofExpansions(12_000);
    private static final int FRAMES = 300;
    private static final double FRAME_SECONDS = 1 / 30.0;

    private Comparison() {}

    public static void main(String[] args) {
        for (long seed = Long.parseLong(args[0]); seed <= Long.parseLong(args[1]); seed++) {
            for (Map.Entry<String, LongFunction<String>> kind : kinds().entrySet()) {
                if (args.length == 2 || args[2].equals(kind.getKey())) {
                    System.out.println(
                            kind.getKey() + " " + seed + ": " + kind.getValue().apply(seed));
                }
            }
        }
    }

    private static Map<String, LongFunction<String>> kinds() {
        Map<String, LongFunction<String>> kinds = new LinkedHashMap<>();
        Problems.trips().forEach((name, of) -> kinds.put(name, seed -> plan(Planners.auto(), of.apply(seed), BUDGET)));
        Problems.teams().forEach((name, of) -> kinds.put(name, seed -> plan(of.apply(seed))));
        for (String name : List.of("select-connect", "keyhole-graph", "breadth-first", "random-tree")) {
            kinds.put(name, seed -> plan(Planners.named(name), cluttered(seed), SMALL_BUDGET));
        }
        for (String name : List.of("lplan", "elplan", "push-search")) {
            kinds.put(name, seed -> plan(Planners.named(name), Problems.rearrangement(seed), SMALL_BUDGET));
        }
        kinds.put("improving", seed -> plan(Planners.auto().improving(), Problems.priced(cluttered(seed)), BUDGET));
        kinds.put("partial", Comparison::partial);
        kinds.put("trade-offs", Comparison::tradeOffs);
        kinds.put("keyholes", Comparison::keyholes);
        kinds.put("questions", Comparison::questions);
        kinds.put("puzzle", Comparison::puzzle);
        kinds.put("explorer", Comparison::explore);
        kinds.put("crowd", Comparison::chase);
        return kinds;
    }

    private static Problem cluttered(long seed) {
        return Problems.clutter(seed, Problems.DISC, ActionSpaces.grasp());
    }

    private static String plan(Planner planner, Problem problem, Budget budget) {
        Outcome outcome = planner.plan(problem, budget);
        Digest digest = new Digest();
        if (outcome.isSolved()) {
            digest.add(outcome.orElseThrow().steps()).add(problem.costs().of(outcome.orElseThrow()));
        }
        return line(outcome.status(), outcome.reason(), outcome.stats(), digest);
    }

    private static String plan(TeamProblem team) {
        TeamOutcome outcome = new TeamPlanner().plan(team, BUDGET);
        Digest digest = new Digest();
        if (outcome.isSolved()) {
            for (Schedule schedule : outcome.orElseThrow().schedules().values()) {
                digest.add(schedule.steps());
                schedule.entries().forEach(entry -> entry.times().forEach(digest::add));
            }
        }
        return line(outcome.status(), outcome.reason(), outcome.stats(), digest);
    }

    private static String line(Status status, String reason, Stats stats, Object answer) {
        return status + " in " + stats.expansions() + " expansions; " + answer + "; " + reason;
    }

    private static String partial(long seed) {
        Problem heavy = Problems.clutter(seed, Problems.DISC.withPayload(20), ActionSpaces.grasp());
        return new Digest()
                .add(Planners.partial(heavy, SMALL_BUDGET).plan().steps())
                .toString();
    }

    private static String tradeOffs(long seed) {
        Digest digest = new Digest();
        Planners.tradeOffs(cluttered(seed), BUDGET).forEach(plan -> digest.add(plan.steps()));
        return digest.toString();
    }

    private static String keyholes(long seed) {
        Digest digest = new Digest();
        for (Layer layer : KeyholeLayers.of(Problems.rooms(seed), BUDGET)) {
            for (Layer.Mark mark : layer.marks()) {
                if (mark instanceof Layer.Patch patch) {
                    patch.shape().outline().forEach(digest::add);
                } else if (mark instanceof Layer.Line line) {
                    line.points().forEach(digest::add);
                }
            }
        }
        return digest.toString();
    }

    private static String questions(long seed) {
        Problem problem = Problems.priced(cluttered(seed));
        Questions questions = Questions.of(problem.toBuilder());
        Point goal = problem.goals().get(0).position();
        CostField field = questions.fieldTo(goal).finish();
        Digest digest = new Digest().add(field.cost(problem.start().position()));
        questions.within(2).finish().places().forEach(digest::add);
        return questions.isCutOffFrom(goal).finish() + "; " + digest;
    }

    private static String puzzle(long seed) {
        SplitMix random = new SplitMix(seed);
        TilePuzzle.Builder puzzle = TilePuzzle.builder(8, 7).agent(List.of(new TilePuzzle.Cell(0, 0)));
        for (int row = 1; row <= 5; row++) {
            puzzle.body("box " + row, List.of(new TilePuzzle.Cell(random.nextInt(1, 7), row)));
            puzzle.target("box " + row, new TilePuzzle.Cell(random.nextInt(1, 7), 6 - row));
        }
        TileOutcome outcome = new TilePlanner().solve(puzzle.build(), BUDGET);
        String moves = outcome.moves().size() + " moves that hash to "
                + outcome.moves().toString().hashCode();
        return line(outcome.status(), outcome.reason(), outcome.stats(), moves);
    }

    private static String explore(long seed) {
        Problem problem = new BoxFieldGenerator(12).generate(seed);
        Simulator simulator = new Simulator(problem, Laser.of(4));
        Navigator navigator = Explorer.optimized().start(problem);
        simulator.run(navigator, BUDGET);
        return navigator.stats().expansions() + " expansions; "
                + new Digest().add(simulator.trace().steps());
    }

    private static String chase(long seed) {
        Problem problem = cluttered(seed);
        Point goal = problem.goals().get(0).position();
        Crowd crowd = new Crowd(problem.world(), Problems.DISC.withSpeed(3));
        CrowdTarget target = new CrowdTarget(goal.x(), goal.y(), 0.5);
        for (int i = 0; i < 4; i++) {
            Point place = problem.start().toWorld(Point.of(0, 0.6 * i));
            crowd.addAgent(place.x(), place.y()).chase(target);
        }
        for (int frame = 0; frame < FRAMES; frame++) {
            crowd.update(FRAME_SECONDS, Budget.ofExpansions(100));
            crowd.move(FRAME_SECONDS);
        }
        Digest digest = new Digest();
        crowd.agents().forEach(agent -> digest.add(agent.x()).add(agent.y()));
        crowd.world().movables().forEach(body -> digest.add(body.pose()));
        return digest.toString();
    }
}
