package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.ActionSpace;
import dev.namo.api.Budget;
import dev.namo.api.FixedLayer;
import dev.namo.api.Handling;
import dev.namo.api.Obstacle;
import dev.namo.api.Planner;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.World;
import dev.namo.planners.contract.ActionSpaceContract;
import dev.namo.planners.contract.ObstacleContract;
import dev.namo.planners.contract.PlannerContract;
import dev.namo.planners.contract.WorldContract;
import dev.namo.planners.rearrange.BasicPlanner;
import dev.namo.planners.rearrange.PushTable;
import dev.namo.planners.tiles.TilePlanner;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The library's own implementations, and the least that a user could write, held to the published contracts. */
class ContractsTest {
    private static final Shape CRATE = Shape.rectangle(0.8, 0.8);

    private record OwnObstacle(String id, Shape shape, Pose pose, double mass) implements Obstacle {}

    private record OwnWorld(FixedLayer fixed, List<Obstacle> movables) implements World {}

    @Nested
    @ParameterizedClass
    @MethodSource("all")
    class EachPlanner extends PlannerContract {
        @Parameter
        Planner planner;

        static Stream<Planner> all() {
            return Stream.concat(Planners.names().stream().map(Planners::named), Stream.of(new BasicPlanner()));
        }

        @Override
        protected Planner planner() {
            return planner;
        }

        @Override
        protected List<Problem> problems() {
            return super.problems().stream()
                    .map(problem -> planner instanceof TilePlanner
                            ? problem.toBuilder()
                                    .robot(problem.robot().withStep(0.25))
                                    .build()
                            : problem)
                    .toList();
        }

        /** Ours look at the budget so often that they have no plan by then. */
        @Test
        void noticesACancellationWithinItsFirstChecks() {
            Problem problem =
                    problems().get(planner.getClass().getPackage() == BasicPlanner.class.getPackage() ? 1 : 0);
            for (int checks = 0; checks < 4; checks++) {
                AtomicInteger left = new AtomicInteger(checks);
                Budget cancelled = budget().cancelledWhen(() -> left.getAndDecrement() <= 0);
                assertThat(planner.plan(problem, cancelled).status()).isEqualTo(Status.CANCELLED);
            }
        }
    }

    @Nested
    @ParameterizedClass
    @MethodSource("dev.namo.planners.MatrixTest#actionSpaces")
    class EachActionSpace extends ActionSpaceContract {
        @Parameter
        ActionSpace actions;

        @Override
        protected ActionSpace actions() {
            return actions;
        }
    }

    @Nested
    class APushTable extends ActionSpaceContract {
        @Override
        protected ActionSpace actions() {
            return new PushTable()
                    .with(CRATE, Pose.of(-0.8, 0), Pose.of(-0.3, 0), Pose.of(0.5, 0))
                    .with(CRATE, Pose.of(-0.8, -0.2), Pose.of(-0.6, -0.2), Pose.of(0.2, 0, 0.1));
        }

        @Override
        protected List<Obstacle> obstacles() {
            return List.of(new OwnObstacle("crate", CRATE, Pose.of(1, 2, 0.4), 10));
        }
    }

    @Nested
    @ParameterizedClass
    @MethodSource("all")
    class EachObstacle extends ObstacleContract {
        @Parameter
        Obstacle obstacle;

        static Stream<Obstacle> all() {
            return Stream.of(
                    new OwnObstacle("crate", CRATE, Pose.of(1, 2, 3), 5),
                    Obstacle.builder("desk", Shape.box(1, 1, 3, 2))
                            .inertia(7)
                            .handling(Handling.PULL_ONLY)
                            .contactPoints(List.of(Point.of(1, 1.5)))
                            .build());
        }

        @Override
        protected Obstacle obstacle() {
            return obstacle;
        }
    }

    @Nested
    @ParameterizedClass
    @MethodSource("all")
    class EachWorld extends WorldContract {
        @Parameter
        World world;

        static Stream<World> all() {
            World built = Scenes.rooms(1)
                    .movable("a", CRATE, Pose.of(1, 1), 5)
                    .movable("b", CRATE, Pose.of(2, 3), 9)
                    .build();
            return Stream.of(
                    built, new OwnWorld(built.fixed(), List.of(new OwnObstacle("c", CRATE, Pose.of(2, 2), 1))));
        }

        @Override
        protected World world() {
            return world;
        }
    }
}
