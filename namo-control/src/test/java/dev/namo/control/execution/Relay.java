package dev.namo.control.execution;

import dev.namo.api.Plan;
import dev.namo.api.Problem;
import dev.namo.control.simulation.Noise;
import dev.namo.control.simulation.SimulatedRobot;
import java.util.Optional;

/** Passes everything on to a simulated robot. A test overrides what it wants to watch or spoil. */
class Relay implements RobotDriver {
    final SimulatedRobot robot;

    Relay(Problem truth, Noise noise) {
        robot = new SimulatedRobot(truth, noise, 1);
    }

    @Override
    public double now() {
        return robot.now();
    }

    @Override
    public Measurement measure() {
        return robot.measure();
    }

    @Override
    public boolean follow(Plan plan) {
        return robot.follow(plan);
    }

    @Override
    public Optional<Hands> hands() {
        return robot.hands();
    }

    @Override
    public boolean grasp(String id) {
        return robot.grasp(id);
    }

    @Override
    public void release() {
        robot.release();
    }
}
