package dev.namo.examples.bench;

import dev.namo.api.Drive;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.io.IOException;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One call of {@code auto} on a scene, validation included, beside gdx-ai's plain path. */
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class QueryBenchmark {
    private static final Prices PRICES = Prices.perMetre(1).withHold(2).withWork(0.05);
    /** A scene, whose walls are prepared by the first query. */
    @State(Scope.Benchmark)
    public static class Scene {
        /** What {@link Scenes} calls it. */
        @Param("16-rooms")
        public String scene;

        Problem problem;

        /** Reads or generates it. */
        @Setup
        public void load() throws IOException {
            problem = Scenes.named(scene);
        }
    }

    /** gdx-ai's graph of a scene. */
    @State(Scope.Benchmark)
    public static class Graph {
        DoubleSupplier query;

        /** Builds its connections. */
        @Setup
        public void connect(Scene scene) {
            query = Scenes.plainPath(scene.problem);
        }
    }

    /** Among the furniture. */
    @Benchmark
    public Plan auto(Scene scene) {
        return plan(scene.problem);
    }

    /** The same for the cheapest trip. */
    @Benchmark
    public Plan priced(Scene scene) {
        return plan(scene.problem.toBuilder().prices(PRICES).build());
    }

    /** For a round differential base that pushes, with prices on reversing and stopping too. */
    @Benchmark
    public Plan roundBase(Scene scene) {
        return drive(scene.problem, Robot.disc(0.17));
    }

    /** The same for a box. */
    @Benchmark
    public Plan boxBase(Scene scene) {
        return drive(scene.problem, Robot.polygon(Shape.rectangle(0.51, 0.43)));
    }

    private static Plan drive(Problem problem, Robot base) {
        return plan(problem.toBuilder()
                .robot(base.withDrive(Drive.DIFFERENTIAL).withReach(0.2).withClearance(0.05))
                .resolution(0.05)
                .actions(ActionSpaces.push())
                .prices(PRICES.withReverse(2).withStop(1))
                .build());
    }

    /** On the same grid without the furniture. */
    @Benchmark
    public double gdxAi(Graph graph) {
        return graph.query.getAsDouble();
    }

    /** In a new snapshot, whose last movable has been nudged by less than counts as an overlap. */
    @Benchmark
    public Plan afterAMove(Scene scene) {
        World world = scene.problem.world();
        Obstacle last = world.movables().get(world.movables().size() - 1);
        World moved = world.move(last.id(), last.pose().toWorld(Pose.of(1e-6, 0)));
        return plan(scene.problem.toBuilder().world(moved).build());
    }

    /** In a new world, whose walls must be prepared first. What it allocates bounds all the memory that it needs. */
    @Benchmark
    public Plan newWorld(Scene scene) {
        return plan(Scenes.unprepared(scene.problem));
    }

    static Plan plan(Problem problem) {
        return Planners.auto().plan(problem, Scenes.BUDGET).orElseThrow();
    }
}
