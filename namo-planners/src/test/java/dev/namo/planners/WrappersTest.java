package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.ActionSpace;
import dev.namo.api.Bounds;
import dev.namo.api.Budget;
import dev.namo.api.Contact;
import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Objective;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.TileGrid;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.generate.Lp1Generator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A user's wrapper that was written before the interfaces could declare their shortcuts loses little by that. */
class WrappersTest {
    private static final Budget BUDGET = Budget.ofExpansions(200_000);

    private record PlainObstacle(String id, Shape shape, Pose pose, double mass) implements Obstacle {}

    private record PlainActions(ActionSpace inner, boolean goesUp) implements ActionSpace {
        @Override
        public Contact contact() {
            return inner.contact();
        }

        @Override
        public List<Hold> holds(Robot robot, Obstacle obstacle, double step) {
            return inner.holds(robot, obstacle, step).stream()
                    .filter(hold -> goesUp || hold.robot().y() > -0.1)
                    .toList();
        }

        @Override
        public List<Motion> motions(Robot robot, Obstacle obstacle, Hold hold, double step) {
            return inner.motions(robot, obstacle, hold, step);
        }
    }

    /** It charges for the robot's moves in an area, if it has one. */
    private record PlainObjective(Objective inner, Optional<Bounds> charged) implements Objective {
        @Override
        public double metre() {
            return inner.metre();
        }

        @Override
        public double work() {
            return inner.work();
        }

        @Override
        public double object(Obstacle obstacle) {
            return inner.object(obstacle);
        }

        @Override
        public double drive(Robot robot, Pose from, Pose to) {
            return charged.filter(area -> area.contains(to.x(), to.y())).isPresent() ? 100 * from.distanceTo(to) : 0;
        }
    }

    private static Problem rooms() {
        return new Lp1Generator().withRooms(2, 2).generate(3).problem();
    }

    private static double effortOver(Problem plain, Problem.Builder wrapped) {
        Outcome ours = Planners.auto().plan(plain, BUDGET);
        Outcome theirs = Planners.auto().plan(wrapped.build(), BUDGET);
        assertThat(theirs.orElseThrow().movedObjects())
                .isNotEmpty()
                .hasSameSizeAs(ours.orElseThrow().movedObjects());
        return (double) theirs.stats().expansions() / ours.stats().expansions();
    }

    @Test
    void anObstacleWhoseWorkMayDependOnThePlaceSharesItsHoldsStates() {
        Problem problem = rooms();
        List<Obstacle> own = problem.world().movables().stream()
                .<Obstacle>map(it -> new PlainObstacle(it.id(), it.shape(), it.pose(), it.mass()))
                .toList();

        assertThat(effortOver(problem, problem.toBuilder().world(problem.world().withMovables(own))))
                .isLessThan(1.2);
    }

    @Test
    void anObjectiveThatChargesAsFewestObjectsIsNotPolishedAsAPrice() {
        Problem problem = rooms();
        Objective own = new PlainObjective(Objective.fewestObjects(), Optional.empty());

        assertThat(effortOver(problem, problem.toBuilder().objective(own))).isLessThan(5);
    }

    @Test
    void theShortestWalkIsTakenAtOnceOnlyIfTheObjectiveAddsNothingToIt() {
        Problem.Builder open = Problem.in(World.builder().bounds(0, 0, 10, 8).build())
                .robot(Robot.disc(0.3))
                .actions(ActionSpaces.grasp())
                .from(1, 2);
        Problem aside = open.objective(new PlainObjective(Prices.perMetre(1), Optional.of(new Bounds(4, 6, 6, 8))))
                .to(9, 2);
        Problem across = open.objective(new PlainObjective(Prices.perMetre(1), Optional.of(new Bounds(4, 0, 6, 4))))
                .to(9, 2);

        Outcome straight = Planners.auto().plan(aside, BUDGET);
        assertThat(straight.orElseThrow().length()).isCloseTo(8, within(0.06));
        Outcome priced = Planners.auto()
                .plan(aside.toBuilder().prices(Prices.perMetre(1)).build(), BUDGET);
        assertThat(straight.stats().expansions())
                .isLessThanOrEqualTo(priced.stats().expansions() * 6 / 5);
        assertThat(across.costs().of(Planners.auto().plan(across, BUDGET).orElseThrow()))
                .isBetween(8.5, 30.0);
    }

    @Test
    void tilesProveADeadEndUnlessTheActionSpaceLeavesOutAValidMove() {
        TileGrid tiles = TileGrid.of(1, """
                #.#
                #c#
                #.#
                """);
        World world = World.builder()
                .map(tiles.toMap("#"))
                .movable(
                        "crate", Shape.rectangle(0.8, 0.8), tiles.centresOf("c").get(0), 10)
                .build();
        Problem.Builder trip = Problem.in(world)
                .robot(Robot.disc(0.4).withStep(1).withReach(0.3))
                .from(1.5, 0.5);
        Problem deadEnd =
                trip.actions(new PlainActions(ActionSpaces.push(), true)).to(1.5, 2.5);
        Problem neverUp =
                trip.actions(new PlainActions(ActionSpaces.push(), false)).to(1.5, 1.5);

        assertThat(Planners.auto().plan(deadEnd, BUDGET).status()).isEqualTo(Status.UNREACHABLE);
        assertThat(Planners.auto().plan(neverUp, BUDGET).status()).isEqualTo(Status.NOT_FOUND);
    }
}
