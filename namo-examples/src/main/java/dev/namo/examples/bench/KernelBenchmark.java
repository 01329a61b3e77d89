package dev.namo.examples.bench;

import dev.namo.api.Budget;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.Violation;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.collision.Walls;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.planners.keyhole.KeyholeGraph;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The parts that a query is made of, on a scene whose plan moves something. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class KernelBenchmark {
    /** What {@link Scenes} calls it. */
    @Param("16-rooms")
    public String scene;

    private Problem problem;
    private Plan plan;
    private FreeFloor furnished;
    private FreeFloor unfurnished;
    private int movable;
    private Track track;
    private boolean aside;

    /** Plans once, and takes the first motion of the first object that moves. */
    @Setup
    public void load() throws IOException {
        problem = Scenes.named(scene);
        plan = QueryBenchmark.plan(problem);
        furnished = Scenes.workspace(problem);
        unfurnished = Scenes.workspace(Scenes.unfurnished(problem));
        Step step = plan.steps().stream()
                .filter(it -> !it.isWalk())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the plan moves nothing"));
        List<Pose> path = step.moved().get(0).path();
        movable = furnished.layout().indexOf(step.moved().get(0).id());
        track = Track.carried(step.robot().get(0), step.robot().get(1), path.get(0), path.get(1));
        furnished.lift(movable);
    }

    /** Indexes the edges of the fixed obstacles, in a new world. */
    @Benchmark
    public Walls prepareWalls() {
        return Walls.of(
                Scenes.unprepared(problem).world().fixed(), Budget.unlimited().start());
    }

    /** Stamps all the furniture, labels all the components, and finds the movables between them. */
    @Benchmark
    public KeyholeGraph keyholeGraph() {
        return KeyholeGraph.of(problem, Budget.unlimited());
    }

    /** Moves one object on the grid, and labels the robot's component again. */
    @Benchmark
    public long moveAndLabel() {
        aside = !aside;
        furnished.place(movable, aside ? track.to() : track.from());
        return furnished.reach(problem.start()).id();
    }

    /** Sweeps one carried object along one free motion, in exact geometry. */
    @Benchmark
    public int sweep() {
        return furnished.collider().objectHit(movable, track, null);
    }

    /** Searches and smooths the whole trip, with the furniture gone and its tiles drawn. */
    @Benchmark
    public Optional<List<Pose>> walk() {
        return unfurnished.walk(problem.start(), Scenes.end(problem)).run();
    }

    /** Checks the whole plan. */
    @Benchmark
    public Optional<Violation> validate() {
        return PlanValidator.check(problem, plan);
    }
}
