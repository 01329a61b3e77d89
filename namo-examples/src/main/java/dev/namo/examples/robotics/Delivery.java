package dev.namo.examples.robotics;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Outcome;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.control.execution.Execution;
import dev.namo.control.execution.PlanExecutor;
import dev.namo.control.simulation.Noise;
import dev.namo.control.simulation.SimulatedRobot;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.io.MapFile;
import dev.namo.planners.Planners;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * A differential base crosses a ROS map, moves the furniture that it has detected out of its way, and plans again when
 * someone parks a trolley on its goal.
 *
 * <pre>{@code
 * java -cp namo-examples/target/namo.jar dev.namo.examples.robotics.Delivery [MAP.yaml]
 * }</pre>
 */
public final class Delivery {
    private Delivery() {}

    /** Exits with 0 if the robot arrives, 1 if it does not, and 2 if the map is of no use. */
    public static void main(String[] args) {
        System.exit(run(List.of(args), System.out, System.err));
    }

    static int run(List<String> args, PrintStream out, PrintStream err) {
        if (args.size() > 1) {
            err.println("usage: Delivery [MAP.yaml]");
            return 2;
        }
        try {
            Path file = Path.of(args.isEmpty() ? "scenes/lab.yaml" : args.get(0));
            return deliver(MapFile.read(file, warning -> err.println("warning: " + warning)), out) ? 0 : 1;
        } catch (IOException | IllegalArgumentException e) {
            err.println("error: " + e.getMessage());
            return 2;
        }
    }

    private static boolean deliver(OccupancyMap map, PrintStream out) {
        // On a robot, this comes from localisation, the operator and an object detector, in the map's frame.
        Mission mission = Mission.madeUpFor(map);

        World world = World.builder().map(map).build();
        for (Mission.Detection seen : mission.detections()) {
            Shape outline = Shape.rectangle(seen.length(), seen.width());
            world = world.with(Obstacle.builder(seen.id(), outline)
                    .pose(seen.pose())
                    .mass(12)
                    .build());
        }

        Problem problem = Problem.in(world)
                .robot(Robot.disc(0.2).withDrive(Drive.DIFFERENTIAL).withReach(0.2))
                .actions(ActionSpaces.grasp())
                .from(mission.start())
                .to(mission.goal());
        Outcome outcome = Planners.auto().plan(problem, Budget.of(Duration.ofSeconds(10)));
        out.println(outcome);
        if (!outcome.isSolved()) {
            return false;
        }

        // Your own RobotDriver takes the place of this one.
        SimulatedRobot robot = new SimulatedRobot(problem, Noise.TYPICAL, 1);
        Obstacle trolley = Obstacle.builder("trolley", Shape.rectangle(0.5, 0.4))
                .pose(mission.goal())
                .build();
        robot.schedule(10, () -> robot.place(trolley));

        Execution execution = PlanExecutor.using(Planners.auto()).execute(problem, outcome.orElseThrow(), robot);
        execution.replans().forEach(replan -> out.println("  " + replan));
        out.println(execution + "; collisions: " + robot.collisions().size());
        return execution.hasArrived();
    }
}
