package dev.namo.planners.keyhole;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import dev.namo.planners.Scenes;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** Keyholes that need a new hold, a turn or a tight fit, against answers that are worked out without the planners. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class HardKeyholesTest {
    private static final double MASS = 10;

    /** The first level for a seed whose fewest objects are one, pushed from at least some sides in turn. */
    private static PushOracle level(long seed, int holds) {
        SplittableRandom random = new SplittableRandom(seed);
        return Stream.generate(() -> new PushOracle(random))
                .filter(level -> level.solve(0, 1, 100, 10_000)
                        .filter(best -> best.objects() == 1 && best.holds() >= holds)
                        .isPresent())
                .findFirst()
                .orElseThrow();
    }

    private static Pose centre(int tile) {
        return Pose.of(tile % PushOracle.WIDTH + 0.5, Math.floorDiv(tile, PushOracle.WIDTH) + 0.5);
    }

    private static Problem.Builder in(PushOracle level) {
        World.Builder world = World.builder().bounds(0, 0, PushOracle.WIDTH, PushOracle.HEIGHT);
        level.walls.stream()
                .sorted()
                .forEach(tile -> world.fixed(Shape.rectangle(1, 1).at(centre(tile))));
        level.crates.forEach(tile -> world.movable("crate " + tile, Shape.rectangle(0.9, 0.9), centre(tile), MASS));
        return Problem.in(world.build())
                .robot(Robot.disc(0.4).withReach(0.2))
                .actions(ActionSpaces.straightPush())
                .from(centre(level.start));
    }

    @Property(tries = 20, seed = "1")
    void anObjectThatIsPushedFromTwoSidesIsStillOneObject(@ForAll long seed) {
        PushOracle level = level(seed, 2);
        Problem problem = in(level).to(centre(level.goal).position());

        assertThat(Scenes.solve(new KeyholeGraphPlanner(), problem).movedObjects())
                .hasSize(1);
        assertThat(Scenes.solve(Planners.auto(), problem).movedObjects()).hasSize(1);
        assertThat(Scenes.solve(new SelectConnect(), problem).movedObjects()).isNotEmpty();
    }

    /** Free motion can do all that whole tiles can, but for one step of the search that it may overshoot by. */
    @Property(tries = 40, seed = "2")
    void noPlanOnTheTilesIsCheaper(@ForAll long seed) {
        PushOracle level = level(seed, 1);
        Point goal = centre(level.goal).position();
        Problem priced =
                in(level).prices(Prices.perMetre(1).withHold(2).withWork(0.05)).to(goal);

        Plan fewest = Scenes.solve(new KeyholeGraphPlanner(), in(level).to(goal));
        Plan cheapest = Scenes.solve(new KeyholeGraphPlanner(), priced);

        assertThat(fewest.movedObjects()).hasSize(1);
        assertThat(fewest.work())
                .isLessThan(MASS * (level.solve(0, 1, 0, 10_000).orElseThrow().pushes() + 0.25));
        assertThat(priced.costs().of(cheapest))
                .isLessThan(level.solve(1, 0.05 * MASS, 2, 0).orElseThrow().cost() + 0.4);
    }

    /** A corridor whose ends let the robot through, and not the piece that stands across it. */
    private static Problem.Builder corridor(double width, Shape piece) {
        World.Builder world =
                World.builder().bounds(0, 0, 7, width).movable("piece", piece, Pose.of(3.5, width / 2), MASS);
        for (double x : new double[] {1.2, 5.7}) {
            world.fixed(Shape.box(x, 0, x + 0.1, width / 2 - 0.35))
                    .fixed(Shape.box(x, width / 2 + 0.35, x + 0.1, width));
        }
        return Scenes.in(world).from(0.5, width / 2);
    }

    @Property(tries = 8, seed = "3")
    void aPlankThatOnlyATurnGetsPastIsTurnedAboutAsLittleAsItMust(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double width = random.nextDouble(1.5, 2);
        double length = width - random.nextDouble(0.2, 0.45);
        Shape plank = Shape.rectangle(0.2, length);
        double least = Double.POSITIVE_INFINITY;
        for (double turn = 0; turn < Math.PI / 2; turn += 0.001) {
            double span = length * Math.cos(turn) + 0.2 * Math.sin(turn);
            double shift = Math.max(0, 0.6 - (width - span) / 2);
            least = span <= width - 0.6 ? Math.min(least, MASS * (shift + plank.radiusOfGyration() * turn)) : least;
        }

        Plan plan =
                Scenes.solve(new KeyholeGraphPlanner(), corridor(width, plank).to(6.5, width / 2));

        assertThat(plan.work()).isBetween(least, least + MASS * 0.4);
    }

    @Property(tries = 8, seed = "4")
    void aFitWithCentimetresToSpareIsFoundOnAFinerLevel(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double side = random.nextDouble(0.75, 1.1);
        double width = side + 0.6 + random.nextDouble(0.04, 0.06);
        Problem problem = corridor(width, Shape.rectangle(side, side))
                .actions(ActionSpaces.slide())
                .to(6.5, width / 2);

        Outcome outcome = new KeyholeGraphPlanner().plan(problem, Scenes.BUDGET);

        assertThat(PlanValidator.check(problem, outcome.orElseThrow())).isEmpty();
        assertThat(outcome.orElseThrow().movedObjects()).containsExactly("piece");
        Statistics.collect(outcome.stats().counter("levels") > 1);
        Statistics.coverage(cases -> cases.check(true).count(count -> count > 0));
    }
}
