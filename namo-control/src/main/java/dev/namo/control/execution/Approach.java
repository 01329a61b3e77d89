package dev.namo.control.execution;

import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import java.util.Optional;
import java.util.function.Supplier;

/** Measures, plans and walks, again and again, until the robot stands at a pose (8.4.4.2). */
final class Approach {
    /** How near to a stance is near enough, in metres. */
    static final double NEAR = 0.015;

    private static final double ALIGNED = PortableMath.toRadians(1.5);
    private static final int MOST_WALKS = 8;
    private static final int MOST_BUMPS = 3;

    private final Observer observer;
    private final Replanner replanner;
    private final Pilot pilot;
    private int bumps;

    Approach(Observer observer, Replanner replanner, Pilot pilot) {
        this.observer = observer;
        this.replanner = replanner;
        this.pilot = pilot;
    }

    /** Whether the robot got to a stance. That follows the belief, and is empty once there is no point in going. */
    boolean closeIn(Supplier<Optional<Pose>> stance, double near, double margin) {
        Pilot.Result result = Pilot.Result.DONE;
        for (int walks = 0; walks < MOST_WALKS; walks++) {
            Optional<Pose> end = stance.get();
            if (end.filter(pose -> standsAt(pose, near)).isPresent()) {
                return true;
            }
            Optional<PlannedSteps> walk = end.flatMap(pose -> replanner.walk(pose, margin));
            if (walk.isEmpty()) {
                return false;
            }
            result = pilot.take(walk.get().steps().get(0), walk.get().padding(), () -> stance.get()
                    .isPresent());
            bumps = result == Pilot.Result.RESISTED ? bumps + 1 : 0;
            if (bumps == MOST_BUMPS) {
                throw new Abort("something that the tracker does not see stops the robot at " + observer.robot());
            }
        }
        // What error is left is the robot's own, and the grasp or the goal's tolerance must take it up.
        return result == Pilot.Result.DONE && stance.get().isPresent();
    }

    private boolean standsAt(Pose pose, double near) {
        return observer.robot().distanceTo(pose) <= near
                && Math.abs(observer.robot().turnTo(pose)) <= ALIGNED;
    }
}
