package dev.namo.examples.bench;

import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A question in a large world, beside what it should cost about as much as. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class ScaleBenchmark {
    private static final String CHANGING = "-after-changes";

    static final List<String> NAMES = List.of(
            "trip-anywhere",
            "trip-anywhere" + CHANGING,
            "trip-within-10",
            "trip-within-10" + CHANGING,
            "haul",
            "haul" + CHANGING,
            "jammed-closet",
            "jammed-closet" + CHANGING,
            "terrain-never-met",
            "terrain-on-the-way",
            "wide-disc");

    /** The questions whose expansions are counted. */
    private static final int COUNTED = 400;

    /** One of the names. */
    @Param("trip-anywhere")
    public String scene;

    private LongSupplier question;
    private LongSupplier reference;

    /** A row's questions. The supplier answers the next, and gives its expansions. */
    static LongSupplier question(String name) {
        boolean changing = name.endsWith(CHANGING);
        return switch (name.replace(CHANGING, "")) {
            case "trip-anywhere" -> ColonyQueries.trips(Integer.MAX_VALUE, changing);
            case "trip-within-10" -> ColonyQueries.trips(10, changing);
            case "haul" -> ColonyQueries.hauls(ColonyQueries.large(), changing);
            case "jammed-closet" -> ColonyQueries.jammedCloset(true, changing);
            case "terrain-never-met" -> LargeMaps.trips(0.3, LargeMaps::farPatch);
            case "terrain-on-the-way" -> LargeMaps.trips(0.3, LargeMaps::swamps);
            default -> LargeMaps.trips(0.7, trip -> {});
        };
    }

    /** What they are held against. */
    static LongSupplier reference(String name) {
        return switch (name.replace(CHANGING, "")) {
            case "trip-anywhere" -> ColonyQueries.plainTrips(Integer.MAX_VALUE);
            case "trip-within-10" -> ColonyQueries.plainTrips(10);
            case "haul" -> ColonyQueries.hauls(ColonyQueries.small(), false);
            case "jammed-closet" -> ColonyQueries.jammedCloset(false, false);
            default -> LargeMaps.trips(0.3, trip -> {});
        };
    }

    /** The ratio of a row's expansions to those of its reference, which is not finite for gdx-ai. */
    static double expansionRatio(String name) {
        return (double) LongStream.generate(question(name)).limit(COUNTED).sum()
                / LongStream.generate(reference(name)).limit(COUNTED).sum();
    }

    /** Generates the worlds. */
    @Setup
    public void generate() {
        question = question(scene);
        reference = reference(scene);
    }

    /** The next question, from building its problem to the validated plan. */
    @Benchmark
    public long ask() {
        return question.getAsLong();
    }

    /** The next one that it is held against. */
    @Benchmark
    public long against() {
        return reference.getAsLong();
    }
}
