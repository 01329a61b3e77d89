package dev.namo.examples.bench;

import dev.namo.api.Bounds;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.path.Efforts;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.planners.Questions;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The questions that are not plans, in a colony of 250 by 250 tiles and on a furnished floor of 16 rooms. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class QuestionBenchmark {
    static final List<String> NAMES = Stream.of("can-reach", "can-reach-first", "200-places", "within-6", "field")
            .flatMap(name -> Stream.of(name + "-on-tiles", name + "-in-free-motion"))
            .toList();

    private static final int PLACES = 200;

    /** One of the names. */
    @Param("within-6-on-tiles")
    public String scene;

    private Supplier<Object> question;

    /** A row's questions. The supplier answers the next. */
    static Supplier<Object> question(String name) {
        Colony colony = ColonyQueries.large();
        Problem.Builder pawn = name.endsWith("tiles")
                ? Colony.pawn(colony.world(), colony.anyFreePlace())
                : FurnishedFloors.of(4, 1).toBuilder().prices(Colony.PRICES);
        List<Point> places = name.endsWith("tiles")
                ? Stream.generate(() -> Colony.centreOf(colony.anyFreePlace()).position())
                        .limit(PLACES)
                        .toList()
                : freePlaces(pawn.build());
        Questions kept = Questions.of(pawn);
        int[] turn = {0};
        Supplier<Point> next = () -> places.get(turn[0]++ % PLACES);
        Supplier<Pose> start = () -> Pose.of(
                places.get(turn[0] * 7 % PLACES).x(),
                places.get(turn[0]++ * 7 % PLACES).y());
        return switch (name.replaceFirst("-(on-tiles|in-free-motion)", "")) {
            case "can-reach" ->
                () -> kept.from(start.get()).canWalkTo(next.get()).finish();
            case "can-reach-first" ->
                () -> Questions.of(pawn).canWalkTo(next.get()).finish();
            case "200-places" ->
                () -> kept.from(start.get()).costsTo(places).finish().nearest(places);
            case "within-6" -> () -> kept.from(start.get()).within(6).finish().places();
            default -> () -> kept.fieldTo(next.get()).finish();
        };
    }

    private static List<Point> freePlaces(Problem problem) {
        FreeFloor floor = Scenes.workspace(problem);
        Bounds bounds = problem.world().bounds();
        Random random = new Random(1);
        return Stream.generate(
                        () -> Pose.of(bounds.width() * random.nextDouble(), bounds.height() * random.nextDouble()))
                .filter(pose -> floor.collider().overlap(floor.collider().robot(), pose) == Collider.NOTHING)
                .filter(pose -> floor.nodeAt(pose) != Efforts.NO_NODE)
                .limit(PLACES)
                .map(Pose::position)
                .toList();
    }

    /** Generates the world. */
    @Setup
    public void generate() {
        question = question(scene);
    }

    /** The next question. */
    @Benchmark
    public Object ask() {
        return question.get();
    }
}
