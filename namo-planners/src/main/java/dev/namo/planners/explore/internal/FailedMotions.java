package dev.namo.planners.explore.internal;

import dev.namo.api.ActionSpace;
import dev.namo.api.Hold;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.geometry.forwarding.ForwardingActionSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * An action space less what has failed for no reason that the robot could see. Something unseen that stops a carried
 * object has no known place, so what is remembered is the object's pose and the way that it could not go from there.
 */
final class FailedMotions extends ForwardingActionSpace {
    /** An object that has failed this often in one place is left alone for now. */
    private static final int MOST_IN_ONE_PLACE = 6;

    private final double step;
    private final List<Failure> jams;
    private final List<Failure> misses;

    /** For a jam, where the object should have gone. For a miss, where the robot stood in the object's frame. */
    private record Failure(String object, Pose stood, Pose detail) {}

    FailedMotions(ActionSpace actions, double step) {
        this(actions, step, List.of(), List.of());
    }

    private FailedMotions(ActionSpace actions, double step, List<Failure> jams, List<Failure> misses) {
        super(actions);
        this.step = step;
        this.jams = jams;
        this.misses = misses;
    }

    FailedMotions withJam(String object, Pose stood, Pose wanted) {
        return new FailedMotions(delegate(), step, plus(jams, new Failure(object, stood, wanted)), misses);
    }

    FailedMotions withMiss(String object, Pose stood, Pose robot) {
        return new FailedMotions(
                delegate(), step, jams, plus(misses, new Failure(object, stood, stood.toLocal(robot))));
    }

    /** The same failures, with other primitives. */
    FailedMotions over(ActionSpace other) {
        return new FailedMotions(other, step, jams, misses);
    }

    private static List<Failure> plus(List<Failure> known, Failure more) {
        return Stream.concat(known.stream(), Stream.of(more)).toList();
    }

    boolean isEmpty() {
        return jams.isEmpty() && misses.isEmpty();
    }

    boolean isHopeless(String object, Pose at) {
        return Stream.concat(jams.stream(), misses.stream())
                        .filter(it -> it.object().equals(object) && it.stood().distanceTo(at) < step)
                        .count()
                >= MOST_IN_ONE_PLACE;
    }

    @Override
    public List<Hold> holds(Robot robot, Obstacle obstacle, double length) {
        List<Hold> holds = new ArrayList<>(super.holds(robot, obstacle, length));
        for (Failure miss : misses) {
            if (miss.object().equals(obstacle.id())) {
                holds.removeIf(hold -> hold.robot().distanceTo(miss.detail()) < step);
            }
        }
        return holds;
    }

    @Override
    public boolean allows(Obstacle obstacle, Pose pose) {
        for (Failure jam : jams) {
            if (jam.object().equals(obstacle.id()) && isBeyond(jam, obstacle.shape(), pose)) {
                return false;
            }
        }
        return super.allows(obstacle, pose);
    }

    /** Whether a pose lies just past a jam, in a zone that is too long for one motion to step over. */
    private boolean isBeyond(Failure jam, Shape shape, Pose pose) {
        double[] wanted = offset(shape, jam.stood(), jam.detail());
        double[] here = offset(shape, jam.stood(), pose);
        double along = dot(wanted, here) / Math.sqrt(dot(wanted, wanted));
        return along > step / 20 && along < 2.5 * step && dot(here, here) - along * along < step * step;
    }

    private static double[] offset(Shape shape, Pose from, Pose to) {
        Point before = from.toWorld(shape.centroid());
        Point after = to.toWorld(shape.centroid());
        return new double[] {after.x() - before.x(), after.y() - before.y(), shape.radiusOfGyration() * from.turnTo(to)
        };
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
