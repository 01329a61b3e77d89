package dev.namo.examples.physics;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.loop.Controller;
import dev.namo.control.loop.Incident;
import dev.namo.control.loop.MotionCommand;
import dev.namo.control.loop.Phase;
import dev.namo.control.simulation.Noise;
import dev.namo.geometry.PlanValidator;
import dev.namo.planners.Planners;
import java.util.List;

/**
 * One run of a {@link Controller} on a {@link PhysicalBase}, judged by where the bodies really went.
 *
 * @param arrived whether the controller said so, and the goal and the targets are really met
 * @param seconds from the start, planning included
 * @param touchedWall whether the base ever touched a wall
 * @param loadTouchedWall whether an object in hand did
 * @param driven what really happened
 * @param planned the steps that the controller set out on, whether it finished them or not
 * @param misses for each manipulation, finished or not, of an object that is not stuck: its true end in the frame of
 * its planned end
 * @param incidents what the controller reported
 */
public record Simulation(
        boolean arrived,
        double seconds,
        boolean touchedWall,
        boolean loadTouchedWall,
        Plan driven,
        List<Step> planned,
        List<Pose> misses,
        List<Incident> incidents) {
    /** What is searched in a tick and in one search. Counts make a run repeatable; the first is about 10 ms. */
    private static final Budget SLICE = Budget.ofExpansions(3000);

    private static final Budget SEARCH = Budget.ofExpansions(600_000);

    /** Runs a problem for at most some simulated seconds. The controller is not told which objects are stuck. */
    public static Simulation run(Problem truth, Noise noise, long seed, double mostSeconds) {
        World told = truth.world();
        for (Obstacle piece : truth.world().movables()) {
            told = piece.isStuck() ? told.with(piece.toBuilder().stuck(false).build()) : told;
        }
        Controller controller = Controller.builder(truth.toBuilder().world(told).build(), Planners.auto())
                .budget(SEARCH)
                .slice(SLICE)
                .noise(noise.pose())
                .delay(PhysicalBase.DELAY)
                .build();
        PhysicalBase base = new PhysicalBase(truth, noise, seed);
        Recording recording = new Recording(truth, base);
        MotionCommand command;
        do {
            command = controller.update(base.now(), base.measure());
            base.drive(command.twist(), command.hold());
            recording.add(command.hold(), controller.step());
        } while (!command.isFinal() && base.now() < mostSeconds);
        World end = truth.world();
        for (Obstacle piece : base.movables()) {
            end = end.with(piece);
        }
        boolean met = PlanValidator.check(
                        truth.toBuilder().world(end).from(base.pose()).build(), List.of())
                .isEmpty();
        return new Simulation(
                command.phase() == Phase.ARRIVED && met,
                base.now(),
                base.touchedWall(),
                base.loadTouchedWall(),
                recording.driven(),
                recording.planned(),
                recording.misses(),
                controller.incidents());
    }

    /** The mean speed, in m/s. */
    public double speed() {
        return driven.length() / seconds;
    }

    /** How many manipulations left their object within 5 cm and 5° of the plan. */
    public int trueMoves() {
        return (int) misses.stream()
                .filter(miss -> Goal.at(Pose.ORIGIN).isMetBy(miss, 0.05))
                .count();
    }
}
