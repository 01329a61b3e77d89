package dev.namo.geometry;

import dev.namo.api.Contact;
import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.geometry.Violation.Rule;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.collision.Zones;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Takes a plan's steps one by one, and throws at the first rule that one breaks. */
final class Replay {
    private static final double LONGEST_ARC = Math.toRadians(30);
    private static final int MOVES_BETWEEN_PAUSES = 8;

    private final Problem problem;
    private final Collider collider;
    private final Layout layout;
    private final Runnable pause;
    private final Zones zones;
    private final HoldCheck holds;
    private final Slack slack = new Slack();
    private Pose robot;

    /** A replay that runs {@code pause} between the moves, so that its caller can end it. */
    Replay(Problem problem, Collider collider, Runnable pause) {
        this.pause = pause;
        this.problem = problem;
        this.collider = collider;
        this.layout = collider.layout();
        this.zones = new Zones(problem.keepClear());
        this.holds = new HoldCheck(problem, collider, slack);
        this.robot = problem.start();
    }

    void take(Step step) {
        int[] moved = step.moved().stream().mapToInt(this::movable).toArray();
        if (moved.length > 1 && problem.actions().contact() != Contact.PUSH) {
            throw new BrokenRule(Rule.MOVABLE, "only a push moves several objects at once");
        }
        continueFrom("the robot", robot, step.start());
        for (int k = 0; k < moved.length; k++) {
            continueFrom(collider.name(moved[k]), layout.pose(moved[k]), pose(step, k, 0));
            layout.lift(moved[k]);
        }
        if (step.robot().size() > 1) {
            refuse("the robot", collider.overlap(collider.robot(), step.start()), step.start());
            for (int k = 0; k < moved.length; k++) {
                Pose at = pose(step, k, 0);
                refuse(collider.name(moved[k]), collider.overlap(layout.body(moved[k]), at), at);
            }
        }
        for (int i = 1; i < step.robot().size(); i++) {
            if (i % MOVES_BETWEEN_PAUSES == 1) {
                pause.run();
            }
            drive(step.robot().get(i - 1), step.robot().get(i));
            holds.check(step, moved, i);
            sweep(step, moved, i);
        }
        holds.countSlip(step);
        robot = step.end();
        for (int k = 0; k < moved.length; k++) {
            leave(moved[k], step.moved().get(k).end());
        }
    }

    void arrive() {
        problem.goal().ifPresent(goal -> arrive("the robot", robot, goal));
        Map<String, Goal> own = new LinkedHashMap<>(problem.targets());
        problem.interchangeable().forEach(group -> group.forEach(own::remove));
        own.forEach((id, target) -> arrive("\"" + id + "\"", poseOf(id), target));
        problem.interchangeable().forEach(this::arriveInAnyOrder);
    }

    /** Targets may lie within the tolerance of each other, so this takes a matching. */
    private void arriveInAnyOrder(List<String> group) {
        List<Pose> poses = group.stream().map(this::poseOf).toList();
        Goal[] taken = new Goal[group.size()];
        for (String id : group) {
            Goal target = Objects.requireNonNull(problem.targets().get(id));
            if (!fill(target, poses, taken, new BitSet())) {
                throw new BrokenRule(Rule.ARRIVAL, "none of the interchangeable objects is left for %s", target);
            }
        }
    }

    private boolean fill(Goal target, List<Pose> poses, Goal[] taken, BitSet tried) {
        for (int i = 0; i < taken.length; i++) {
            if (!tried.get(i) && target.isMetBy(poses.get(i), problem.tolerance() + Slack.OVERLAP)) {
                tried.set(i);
                if (taken[i] == null || fill(taken[i], poses, taken, tried)) {
                    taken[i] = target;
                    return true;
                }
            }
        }
        return false;
    }

    private Pose poseOf(String id) {
        return layout.pose(layout.indexOf(id));
    }

    private void arrive(String who, Pose at, Goal goal) {
        if (!goal.isMetBy(at, problem.tolerance() + Slack.OVERLAP)) {
            throw new BrokenRule(Rule.ARRIVAL, "%s ends at %s instead of %s", who, at, goal);
        }
    }

    private static Pose pose(Step step, int move, int i) {
        return step.moved().get(move).path().get(i);
    }

    private int movable(Step.Move move) {
        int index = layout.indexOf(move.id());
        if (index < 0 || layout.obstacle(index).isStuck()) {
            throw new BrokenRule(Rule.MOVABLE, "\"%s\" is %s", move.id(), index < 0 ? "not a movable" : "stuck");
        }
        return index;
    }

    private void continueFrom(String who, Pose stands, Pose starts) {
        if (!Slack.same(stands, starts)) {
            throw new BrokenRule(Rule.CONTINUITY, "%s jumps from %s to %s", who, stands, starts);
        }
        slack.slip(stands.distanceTo(starts));
    }

    private void drive(Pose from, Pose to) {
        double length = from.distanceTo(to);
        if (problem.robot().drive() != Drive.DIFFERENTIAL || length == 0) {
            return;
        }
        double turn = Math.abs(from.turnTo(to));
        double off =
                Math.abs(Pose.wrap(from.bearingTo(to) - from.toward(to, 0.5).heading()));
        double sideways =
                turn > LONGEST_ARC + Slack.ANGLE ? Math.PI / 2 : Math.min(off, Math.PI - off) - turn / 2 - Slack.ANGLE;
        if (sideways > 0 && length > Slack.DRIFT) {
            throw new BrokenRule(Rule.DRIVE, "a differential drive cannot go from %s to %s", from, to);
        }
        slack.slip(length * Math.sin(Math.max(0, sideways)));
    }

    private void sweep(Step step, int[] moved, int i) {
        Pose from = step.robot().get(i - 1);
        Pose to = step.robot().get(i);
        int owner = collider.robotHit(from, to, null);
        if (owner != Collider.NOTHING) {
            String verb = problem.robot().clearance() > 0 ? "does not keep its clearance from" : "hits";
            throw new BrokenRule(
                    Rule.COLLISION, "the robot %s %s between %s and %s", verb, collider.name(owner), from, to);
        }
        for (int k = 0; k < moved.length; k++) {
            Track track = Track.carried(from, to, pose(step, k, i - 1), pose(step, k, i));
            owner = collider.objectHit(moved[k], track, null);
            if (owner != Collider.NOTHING) {
                throw new BrokenRule(
                        Rule.COLLISION,
                        "%s hits %s between %s and %s",
                        collider.name(moved[k]),
                        collider.name(owner),
                        pose(step, k, i - 1),
                        pose(step, k, i));
            }
        }
    }

    private void refuse(String who, int owner, Pose at) {
        if (owner != Collider.NOTHING) {
            throw new BrokenRule(Rule.COLLISION, "%s overlaps %s at %s", who, collider.name(owner), at);
        }
    }

    private void leave(int movable, Pose at) {
        layout.place(movable, at);
        int zone = zones.overlappedBy(layout.body(movable), at);
        if (zone != Collider.NOTHING) {
            throw new BrokenRule(
                    Rule.KEEP_CLEAR, "%s is left at %s, in keepClear[%d]", collider.name(movable), at, zone);
        }
    }
}
