package dev.namo.control.routing;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Touch;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The walks between manipulations. The walks of a plan pass an object with no gap and turn in at its face, where a
 * small error would knock it askew. The walks here back straight off from one object, keep a gap from everything, and
 * drive straight up to the next.
 */
public final class Walks {
    /**
     * The shares of the margin that a walk tries to keep. They are less than the trip's, so that one is easy to find.
     */
    private static final double[] SHARES = {0.75, 0.35, 0};

    /** The lengths of the straight run at an object, beyond the gap. A longer one lines the base up better. */
    private static final double[] RUN_UPS = {0.25, 0.1, 0.02};

    /** How far the robot backs away from what has stopped it, in metres. */
    private static final double BACK_AWAY = 0.2;

    /** The resolution of the lengths by which the robot backs off, in metres. */
    private static final double CENTIMETRE = 0.01;

    /** The tolerance with which a walk ends at the start of its run-up, in metres. */
    private static final double EXACTLY = 1e-4;

    private final Margins margins;

    public Walks(Margins margins) {
        this.margins = margins;
    }

    /** The problems of walking to the goal, the safest first. */
    Stream<Problem> toGoal(Problem now) {
        return Arrays.stream(SHARES)
                .mapToObj(share -> margins.forWalking(now, share).toBuilder().toAnyOf(now.goals(), now.goalRegions()))
                .map(walk -> hasRoomAtGoals(walk)
                        ? walk.toBuilder().tolerance(now.tolerance() / 10).build()
                        : walk);
    }

    /** Whether the robot fits at each goal. The walk then ends at its middle, which leaves the most room for error. */
    private static boolean hasRoomAtGoals(Problem walk) {
        Collider collider = new Collider(walk, Budget.unlimited().start());
        Body anyHeading = Body.disc(walk.robot().radius());
        return walk.goals().stream().allMatch(goal -> {
            Pose pose = Pose.of(
                    goal.position().x(), goal.position().y(), goal.heading().orElse(0));
            return collider.overlap(goal.heading().isPresent() ? collider.robot() : anyHeading, pose)
                    == Collider.NOTHING;
        });
    }

    /** The straight run at the start of a manipulation, for a robot that is close behind it and lined up already. */
    Optional<Step> straightIn(Problem now, Step move, Pose stance) {
        Pose normal = approach(now, move);
        Pose off = stance.toWorld(normal).toLocal(now.start());
        boolean linedUp = off.x() > -RUN_UPS[0]
                && off.x() < PlannedMove.ALIGNED
                && Math.abs(off.y()) <= PlannedMove.ALIGNED / 2
                && Math.abs(stance.turnTo(now.start())) <= PlannedMove.ALIGNED_TURN / 2;
        return linedUp
                ? Optional.of(Step.walk(List.of(behind(stance, normal, Math.max(0, -off.x())), stance)))
                : Optional.empty();
    }

    /** The problems of walking to where a straight run at the start of a manipulation begins, the safest first. */
    Stream<Problem> toStance(Problem now, Step move, Pose stance) {
        Pose normal = approach(now, move);
        return Arrays.stream(SHARES).boxed().flatMap(share -> {
            Problem walk = margins.forWalking(now, share);
            Collider collider = new Collider(walk, Budget.unlimited().start());
            double gap = margins.gap(now.robot(), share);
            Pose close = behind(stance, normal, gap + CENTIMETRE);
            return Arrays.stream(RUN_UPS)
                    .mapToObj(length -> behind(stance, normal, gap + length))
                    .filter(start -> collider.overlap(collider.robot(), start) == Collider.NOTHING
                            && collider.isFree(start, close))
                    .limit(2)
                    .map(start -> walk.toBuilder().tolerance(EXACTLY).to(start));
        });
    }

    /** The straight way back from an object that a manipulation has left, as far as a walk's gap or there is room. */
    public Step retreat(Problem now, Step move) {
        double length = now.robot().reverse() ? margins.gap(now.robot(), 1) + CENTIMETRE : 0;
        return backFrom(now, approach(now, move), length);
    }

    /** A short straight way from a place that the robot has been stopped at. */
    public Step awayFrom(Problem now, Point place) {
        Point local = now.start().toLocal(place);
        double bearing = PortableMath.atan2(local.y(), local.x());
        if (now.robot().drive() != Drive.HOLONOMIC) {
            bearing = local.x() < 0 ? Math.PI : 0;
        }
        return backFrom(now, Pose.of(0, 0, bearing), now.robot().reverse() || local.x() < 0 ? BACK_AWAY : 0);
    }

    private Step backFrom(Problem now, Pose normal, double most) {
        Collider collider =
                new Collider(margins.forWalking(now, 0), Budget.unlimited().start());
        for (double length = most; length > CENTIMETRE; length -= CENTIMETRE) {
            if (collider.isFree(now.start(), behind(now.start(), normal, length))) {
                return Step.walk(List.of(now.start(), behind(now.start(), normal, length)));
            }
        }
        return Step.walk(List.of(now.start()));
    }

    /** The direction in which the robot drives up to a move's object, as a heading in its own frame. */
    private static Pose approach(Problem now, Step move) {
        Step.Move held = move.moved().get(0);
        Optional<Obstacle> object = now.world().find(held.id());
        if (object.isEmpty()) {
            return Pose.ORIGIN;
        }
        double normal = Touch.between(
                        Body.of(now.robot(), 0),
                        Pose.ORIGIN,
                        Body.of(object.get().shape(), 0),
                        move.start().toLocal(held.path().get(0)))
                .points()
                .get(0)
                .heading();
        if (now.robot().drive() == Drive.HOLONOMIC) {
            return Pose.of(0, 0, normal);
        }
        boolean isBehind = PortableMath.cos(normal) < -0.5;
        return Pose.of(0, 0, isBehind ? Math.PI : 0);
    }

    private static Pose behind(Pose pose, Pose normal, double length) {
        return pose.toWorld(normal.toWorld(Pose.of(-length, 0)).withHeading(0));
    }
}
