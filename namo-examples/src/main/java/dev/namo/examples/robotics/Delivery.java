package dev.namo.examples.robotics;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.control.loop.Controller;
import dev.namo.control.loop.MotionCommand;
import dev.namo.control.loop.Phase;
import dev.namo.control.simulation.Noise;
import dev.namo.examples.physics.PhysicalBase;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.io.MapFile;
import dev.namo.planners.Planners;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A differential base with a bare bumper crosses a ROS map, pushes the furniture that it has detected out of its way,
 * and plans again as it drives when someone parks a trolley on its goal.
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

        Robot robot = Robot.disc(0.17)
                .withDrive(Drive.DIFFERENTIAL)
                .withReach(0.002)
                .withClearance(0.05)
                .withSpeed(0.5)
                .withAcceleration(0.5);
        Problem problem = Problem.in(world)
                .robot(robot)
                .actions(ActionSpaces.stablePush())
                .from(mission.start())
                .to(mission.goal());

        // Your own base takes the place of this one.
        PhysicalBase base = new PhysicalBase(problem, Noise.TYPICAL, 1);
        base.schedule(
                10,
                Obstacle.builder("trolley", Shape.rectangle(0.5, 0.4))
                        .pose(mission.goal())
                        .build());

        // Counts of expansions make the run repeatable. On a robot, keep the defaults, which are times.
        Controller controller = Controller.builder(problem, Planners.auto())
                .slice(Budget.ofExpansions(3000))
                .budget(Budget.ofExpansions(600_000))
                .build();
        MotionCommand command;
        do {
            command = controller.update(base.now(), base.measure());
            base.drive(command.twist(), command.hold());
        } while (!command.isFinal());

        controller.incidents().forEach(out::println);
        out.printf(
                Locale.ROOT, "%s after %.0f s; touched a wall: %s%n", command.phase(), base.now(), base.touchedWall());
        return command.phase() == Phase.ARRIVED;
    }
}
