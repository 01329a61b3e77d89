package dev.namo.examples.bench;

import dev.namo.control.balance.HandImpedance;
import dev.namo.control.balance.ObjectModel;
import dev.namo.control.balance.PreviewController;
import dev.namo.control.balance.PreviewGains;
import dev.namo.control.balance.ReactiveForce;
import dev.namo.control.balance.ZmpFeedback;
import dev.namo.control.balance.ZmpReference;
import dev.namo.control.body.Humanoid;
import dev.namo.control.simulation.Noise;
import dev.namo.control.simulation.SimulatedLoad;
import dev.namo.control.walk.Gait;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The experiment of 8.3.4 in simulation, along the direction of motion: HRP-2 pushes a loaded table at several speeds,
 * and pulls it back. The trajectory is made anew every 0.15 s, and feedback runs every millisecond. The robot is one
 * mass on a table that keeps to its commanded motion; the load is a {@link SimulatedLoad}.
 */
final class PushTrial {
    private static final Humanoid ROBOT = Humanoid.hrp2();
    private static final PreviewGains GAINS = PreviewGains.solve(ROBOT.comHeight());
    private static final Gait GAIT = Gait.standard();
    private static final double HAND_HEIGHT = 0.85;
    private static final double LEAN_PER_NEWTON = HAND_HEIGHT / (ROBOT.mass() * Humanoid.GRAVITY);
    private static final double TICK = SimulatedLoad.PERIOD;
    private static final int TICKS_IN_A_PERIOD = (int) Math.round(GAINS.period() / TICK);
    private static final int TICKS_TO_TARE = 1000;
    private static final int HALF_FILTER = 250;
    private static final double RAMP = 1.2;

    /** Times in seconds, each with the speed that the joystick then asks for. */
    private static final double[][] LEARNING = {{2, 0.08}, {4.5, 0.2}, {7.5, 0}, {9.5, 0}};

    private static final double[][] TEST = {
        {2, 0.15}, {7, 0.22}, {11, 0.1}, {15, 0.2}, {19, 0}, {22, -0.12}, {27, -0.2}, {31, -0.08}, {35, 0}, {38, 0}
    };

    private final double[][] joystick;
    private final @Nullable ObjectModel model;
    private final int ticks;
    /** The commanded motion of the table, at each tick and for the preview beyond the last. */
    private final double[] position;

    private final double[] readings;
    private final double[] forces;
    private final double[] predictions;
    private final double[] zmpErrors;

    /** The four measures of Tables 8.1 and 8.2, in N², m², m and N. */
    record Errors(double forceMse, double trajectoryMse, double zmpSd, double forceSd) {}

    private PushTrial(double[][] joystick, @Nullable ObjectModel model) {
        this.joystick = joystick;
        this.model = model;
        ticks = (int) (joystick[joystick.length - 1][0] / TICK);
        position = new double[ticks + (int) (4 / TICK)];
        for (int tick = 1; tick < position.length; tick++) {
            position[tick] = position[tick - 1] + TICK * velocity(tick);
        }
        readings = new double[ticks];
        forces = new double[position.length];
        predictions = new double[ticks];
        zmpErrors = new double[ticks];
    }

    /** Pushes for under 10 s with the reactive strategy, and fits a model to the readings. */
    static ObjectModel learn(SimulatedLoad load, Noise noise, boolean withMass) {
        PushTrial trial = new PushTrial(LEARNING, null);
        trial.run(load, noise);
        double[] velocities = trial.each(trial::velocity);
        return withMass
                ? ObjectModel.fit(velocities, trial.each(trial::acceleration), trial.readings)
                : ObjectModel.fit(velocities, trial.readings);
    }

    /** Pushes and pulls for 38 s: with a model and impedance, or without a model, reactively in a rigid grasp. */
    static Errors test(SimulatedLoad load, Noise noise, @Nullable ObjectModel model) {
        PushTrial trial = new PushTrial(TEST, model);
        trial.run(load, noise);
        return new Errors(
                meanSquare(trial.each(tick -> trial.predictions[tick] - trial.forces[tick])),
                meanSquare(trial.trajectoryErrors()),
                deviation(trial.zmpErrors),
                deviation(trial.each(tick -> trial.readings[tick] - trial.filtered(tick))));
    }

    private void run(SimulatedLoad load, Noise noise) {
        PreviewController preview = new PreviewController(GAINS, ROBOT.mass(), HAND_HEIGHT);
        ZmpReference reference = new ZmpReference(preview.horizon());
        ZmpFeedback feedback = new ZmpFeedback(ROBOT.comHeight(), TICK);
        HandImpedance impedance = HandImpedance.horizontal(TICK);
        ReactiveForce reactive = new ReactiveForce();
        int delay = (int) Math.round(noise.delay() / TICK);
        double tare = IntStream.range(0, TICKS_TO_TARE)
                .mapToDouble(tick -> load.step(0))
                .average()
                .orElseThrow();
        double felt = 0;
        double yielded = 0;
        for (int tick = 0; tick < ticks; tick++) {
            if (tick % (preview.cycle() * TICKS_IN_A_PERIOD) == 0) {
                felt = reactive.nextCycle();
                for (int i = 0; i < reference.size(); i++) {
                    reference.setZmp(i, wantedZmp(tick + i * TICKS_IN_A_PERIOD), 0);
                    reference.setForce(i, predicted(tick + i * TICKS_IN_A_PERIOD, felt), 0);
                }
                preview.follow(reference, 0);
            }
            readings[tick] = load.step(position[tick] + yielded) - tare;
            forces[tick] = load.force();
            predictions[tick] = predicted(tick, felt);
            reactive.sense(readings[tick]);
            yielded = model == null ? 0 : impedance.update(predictions[tick] - readings[tick]);
            double shift = feedback.update(tick > delay ? zmpErrors[tick - delay - 1] : 0);
            double acceleration = preview.accelerationX() + feedback.acceleration();
            double zmp = preview.x()
                    + shift
                    - acceleration * ROBOT.comHeight() / Humanoid.GRAVITY
                    - LEAN_PER_NEWTON * forces[tick];
            zmpErrors[tick] = zmp - wantedZmp(tick - tick % TICKS_IN_A_PERIOD);
            if ((tick + 1) % TICKS_IN_A_PERIOD == 0) {
                preview.tick();
            }
        }
    }

    /** How far each cycle's error of prediction, over all of the preview, moves the torso within that cycle. */
    private double[] trajectoryErrors() {
        PreviewController preview = new PreviewController(GAINS, ROBOT.mass(), HAND_HEIGHT);
        ZmpReference error = new ZmpReference(preview.horizon());
        DoubleStream.Builder displacements = DoubleStream.builder();
        for (int start = 0; start < ticks; start += preview.cycle() * TICKS_IN_A_PERIOD) {
            for (int i = 0; i < error.size(); i++) {
                int tick = start + i * TICKS_IN_A_PERIOD;
                error.setForce(i, predicted(tick, predictions[start]) - forces[tick], 0);
            }
            preview.restAt(0, 0);
            displacements.add(preview.track(error).get(preview.cycle()).x());
        }
        return displacements.build().toArray();
    }

    private double predicted(int tick, double felt) {
        return model == null ? felt : model.force(velocity(tick), acceleration(tick));
    }

    private double velocity(int tick) {
        double velocity = 0;
        for (double[] command : joystick) {
            double phase = Math.max(0, Math.min(1, (tick * TICK - command[0]) / RAMP));
            velocity += (command[1] - velocity) * phase * phase * (3 - 2 * phase);
        }
        return velocity;
    }

    private double acceleration(int tick) {
        return (velocity(tick + 1) - velocity(tick - 1)) / (2 * TICK);
    }

    /** Each foot is set where the table's offset will be in the middle of its stance. */
    private double wantedZmp(int tick) {
        int stepTicks = (int) Math.round(GAIT.stepTime() / TICK);
        int middle = tick / stepTicks * stepTicks + stepTicks / 2;
        double last = position[Math.max(0, middle - stepTicks)];
        double share = Math.min(1, tick % stepTicks / (GAIT.doubleSupport() * stepTicks));
        return last + share * (position[middle] - last);
    }

    /** The readings, filtered after the fact over half a second. */
    private double filtered(int tick) {
        int from = Math.max(0, tick - HALF_FILTER);
        int to = Math.min(ticks, tick + HALF_FILTER);
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += readings[i];
        }
        return sum / (to - from);
    }

    private double[] each(IntToDoubleFunction atTick) {
        return IntStream.range(0, ticks).mapToDouble(atTick).toArray();
    }

    private static double meanSquare(double[] values) {
        return Arrays.stream(values).map(value -> value * value).average().orElseThrow();
    }

    private static double deviation(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Math.sqrt(meanSquare(values) - mean * mean);
    }
}
