package dev.namo.control.loop;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.control.execution.Measurement;
import dev.namo.control.perception.LaserScan;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** Runs throw-away controllers on an imagined base, so that the JVM loads and compiles their code. */
final class WarmUp {
    private static final double TICK = 0.05;

    /** Someone walks past the start for this many seconds, so that the code for people runs too. */
    private static final double WALK_TIME = 2;

    private static final Obstacle PERSON =
            Obstacle.builder("passer-by", Shape.rectangle(0.4, 0.4)).stuck(true).build();

    /** A scan whose one hit is too far away to change what the robot does. */
    private static final LaserScan SCAN = LaserScan.of(0, 1, 100, 50);

    private WarmUp() {}

    /** Makes trips for some time, each with a new controller for a base that has no delay. */
    static void run(Supplier<Controller> controllers, Pose start, Duration time) {
        Meter meter = Budget.of(time).start();
        try {
            while (true) {
                trip(controllers.get(), start, meter);
            }
        } catch (BudgetExhaustedException timeIsUp) {
            // This is how it ends.
        }
    }

    private static void trip(Controller controller, Pose start, Meter meter) {
        Pose pose = start;
        double now = 0;
        MotionCommand command;
        do {
            meter.check();
            List<Obstacle> seen = List.of();
            if (now < WALK_TIME) {
                seen = List.of(PERSON.at(start.toWorld(Pose.of(2, now))));
            }
            command = controller.update(now, Measurement.of(now, pose, seen).withScan(SCAN));
            pose = command.twist().after(pose, TICK);
            now += TICK;
        } while (!command.isFinal());
    }
}
