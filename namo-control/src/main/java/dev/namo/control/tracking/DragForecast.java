package dev.namo.control.tracking;

import dev.namo.api.Budget;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.control.trajectory.internal.TimedStep;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;

/** Follows a dragged object on from where it is seen, to learn in time that it will swing into something. */
public final class DragForecast {
    /** The seconds looked ahead, which must be enough to stop in. More gives false alarms. */
    private static final double HORIZON = 1.5;

    private static final int STEPS = 8;

    /** The alarm is raised at the first share of the margin, where the plan keeps at least the second. */
    private static final double ALARM = 0.5;

    private static final double PLANNED = 0.8;

    private final Load load;
    private final Collider collider;
    private final int movable;
    private final double margin;

    /** The forecast for a load in a problem's world. */
    public DragForecast(Problem problem, Load load, double margin) {
        this.load = load;
        this.margin = margin;
        collider = new Collider(
                problem.toBuilder().robot(problem.robot().withLoadClearance(0)).build(),
                Budget.unlimited().start());
        movable = collider.layout().indexOf(load.id());
        collider.layout().lift(movable);
    }

    /** Whether the object will come much nearer to something than the plan has it. */
    public boolean losesRoom(Poses now, StepTracker tracker) {
        TimedStep step = tracker.step();
        Pose wanted = step.pose(tracker.clock());
        Pose robot = now.robot();
        Pose object = now.object();
        for (int i = 1; i <= STEPS; i++) {
            double time = tracker.clock() + HORIZON * i / STEPS;
            Pose planned = step.pose(time);
            Pose next = Pose.of(
                    planned.x() + now.robot().x() - wanted.x(),
                    planned.y() + now.robot().y() - wanted.y());
            object = load.after(object, robot, next);
            robot = next;
            if (!hasGap(object, ALARM * margin) && hasGap(step.object(0, time), PLANNED * margin)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasGap(Pose object, double gap) {
        return collider.objectHit(movable, Track.linear(object, object), gap, null) == Collider.NOTHING;
    }
}
