package dev.namo.planners.rearrange.internal;

import dev.namo.api.ActionSpace;
import dev.namo.api.Contact;
import dev.namo.api.Hold;
import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.geometry.forwarding.ForwardingActionSpace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An action space with only the holds and motions that a resolution uses. One thread uses it. */
final class RestrictedActions extends ForwardingActionSpace {
    private static final double SAME = Workspace.SAME;
    private static final int BYTES_TO_AN_ANSWER = 1000;

    private final MemoryAllowance memory;
    private final MotionResolution resolution;
    private final Map<Question, List<Hold>> holds = new HashMap<>();
    private final Map<Question, List<Motion>> motions = new HashMap<>();

    private record Question(
            String object, Pose pose, @Nullable Pose stance, double step) {}

    RestrictedActions(ActionSpace all, MotionResolution resolution, Meter meter) {
        super(all);
        this.memory = meter.allowance(BYTES_TO_AN_ANSWER);

        this.resolution = resolution;
    }

    @Override
    public List<Hold> holds(Robot robot, Obstacle obstacle, double step) {
        return holds.computeIfAbsent(
                question(obstacle, null, step), any -> delegate().holds(robot, obstacle, step).stream()
                        .filter(hold ->
                                !resolution.isOnTiles() || isInTheNextTile(robot, turned(obstacle, hold.robot())))
                        .toList());
    }

    @Override
    public List<Motion> motions(Robot robot, Obstacle obstacle, Hold hold, double step) {
        if (!memory.mayKeep((long) holds.size() + motions.size())) {
            holds.clear();
            motions.clear();
        }
        double length = resolution.isOnTiles() ? resolution.step() : step;
        // A hold that slips is seldom met twice.
        return delegate().contact() == Contact.DRAG
                ? used(robot, obstacle, hold, length)
                : motions.computeIfAbsent(
                        question(obstacle, hold.robot(), length), any -> used(robot, obstacle, hold, length));
    }

    /** The library's own action spaces answer alike wherever an object stands. */
    private Question question(Obstacle obstacle, @Nullable Pose stance, double step) {
        Pose pose = obstacle.pose();
        return new Question(
                obstacle.id(), delegate().isContinuous() ? Pose.of(0, 0, pose.heading()) : pose, stance, step);
    }

    private List<Motion> used(Robot robot, Obstacle obstacle, Hold hold, double step) {
        List<Motion> motions = delegate().motions(robot, obstacle, hold, step);
        return resolution.turns()
                ? motions
                : motions.stream()
                        .filter(motion -> isUsed(obstacle, hold, motion))
                        .toList();
    }

    private boolean isUsed(Obstacle obstacle, Hold hold, Motion motion) {
        Pose shift = hold.robot()
                .toWorld(motion.robot())
                .toWorld(motion.hold().robot().inverse());
        Pose by = turned(obstacle, shift);
        return Math.abs(shift.heading()) < SAME
                && motion.hold().equals(hold)
                && (!resolution.isOnTiles() || (across(by) < SAME && Math.abs(along(by) - resolution.step()) < SAME));
    }

    /** Whether a robot at an offset from an object is in the next tile, or reaches in from there. */
    private boolean isInTheNextTile(Robot robot, Pose offset) {
        double side = resolution.step();
        double play = side / 2 - robot.radius() - robot.clearance() + SAME;
        return across(offset) <= play && along(offset) > side / 2 + SAME && along(offset) <= side + play;
    }

    private static Pose turned(Obstacle obstacle, Pose local) {
        return Pose.of(0, 0, obstacle.pose().heading()).toWorld(local);
    }

    private static double along(Pose offset) {
        return Math.max(Math.abs(offset.x()), Math.abs(offset.y()));
    }

    private static double across(Pose offset) {
        return Math.min(Math.abs(offset.x()), Math.abs(offset.y()));
    }
}
