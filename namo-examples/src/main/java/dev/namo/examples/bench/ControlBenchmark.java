package dev.namo.examples.bench;

import dev.namo.api.Obstacle;
import dev.namo.api.Shape;
import dev.namo.control.simulation.Noise;
import dev.namo.control.simulation.SimulatedLoad;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Repeats Tables 8.1 and 8.2 of Stilman's chapter in simulation: how well a fitted model and the reactive strategy
 * predict the force of a 30 kg and a 55 kg table, and how steady each keeps the robot.
 */
public final class ControlBenchmark {
    private static final int SEEDS = 20;
    private static final double[] MASSES = {30, 55};

    /** A measure, and the chapter's ratio of model-based to reactive for each of the masses. */
    private record Measure(String name, ToDoubleFunction<PushTrial.Errors> value, List<Double> chapter) {}

    private static final List<Measure> MEASURES = List.of(
            new Measure("MSE of force (N^2)", PushTrial.Errors::forceMse, List.of(4.44 / 9.19, 5.21 / 12.5)),
            new Measure("MSE of trajectory (mm^2)", e -> 1e6 * e.trajectoryMse(), List.of(.427 / .674, .523 / .971)),
            new Measure("SD of ZMP (mm)", e -> 1e3 * e.zmpSd(), List.of(.0214 / .0312, .0231 / .0312)),
            new Measure("SD of force (N)", PushTrial.Errors::forceSd, List.of(11.06 / 15.79, 12.15 / 46.25)));

    /** One table, moved three times on the same casters: reactively, and by a model without and with its mass. */
    record Comparison(PushTrial.Errors reactive, PushTrial.Errors viscous, PushTrial.Errors withMass) {}

    private ControlBenchmark() {}

    /** Prints the tables. It takes no arguments. */
    public static void main(String[] args) {
        Noise typical = Noise.TYPICAL;
        print(typical);
        // A model cannot foresee the casters, so the same again with friction that is purely viscous.
        print(typical.withFriction(0));
    }

    private static void print(Noise noise) {
        System.out.printf("%nSimulated, mean of %d seeds, %s%n%n", SEEDS, noise);
        System.out.println(
                "| Measure | Load | Reactive | Viscous model | Ratio | Model with mass | Ratio | Chapter's ratio |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- | --- |");
        List<List<Comparison>> loads = Arrays.stream(MASSES)
                .mapToObj(mass -> IntStream.range(0, SEEDS)
                        .mapToObj(seed -> compare(mass, noise, seed))
                        .toList())
                .toList();
        for (Measure measure : MEASURES) {
            for (int load = 0; load < MASSES.length; load++) {
                double reactive = mean(loads.get(load), Comparison::reactive, measure);
                double viscous = mean(loads.get(load), Comparison::viscous, measure);
                double withMass = mean(loads.get(load), Comparison::withMass, measure);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %.0f kg | %.3g | %.3g | %.2f | %.3g | %.2f | %.2f |%n",
                        measure.name(),
                        MASSES[load],
                        reactive,
                        viscous,
                        viscous / reactive,
                        withMass,
                        withMass / reactive,
                        measure.chapter().get(load));
            }
        }
    }

    static Comparison compare(double mass, Noise noise, long seed) {
        Obstacle table =
                Obstacle.builder("table", Shape.rectangle(0.8, 1.2)).mass(mass).build();
        Supplier<SimulatedLoad> load = () -> new SimulatedLoad(table, noise, seed);
        return new Comparison(
                PushTrial.test(afterLearning(load.get()), noise, null),
                PushTrial.test(afterLearning(load.get()), noise, PushTrial.learn(load.get(), noise, false)),
                PushTrial.test(afterLearning(load.get()), noise, PushTrial.learn(load.get(), noise, true)));
    }

    /** Lets the time of the learning run pass, so that no model is tested on the noise that it was fitted to. */
    private static SimulatedLoad afterLearning(SimulatedLoad load) {
        for (int tick = 0; tick * SimulatedLoad.PERIOD < 15; tick++) {
            load.step(0);
        }
        return load;
    }

    private static double mean(
            List<Comparison> runs, Function<Comparison, PushTrial.Errors> strategy, Measure measure) {
        return runs.stream()
                .map(strategy)
                .mapToDouble(measure.value())
                .average()
                .orElseThrow();
    }
}
