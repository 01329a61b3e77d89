package dev.namo.geometry;

import dev.namo.api.Contact;
import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.geometry.Violation.Rule;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.collision.ViaProgress;
import dev.namo.geometry.collision.Zones;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a plan's steps one by one, and throws at the first rule that one breaks. */
final class Replay {

    private static final int MOVES_BETWEEN_PAUSES = 8;

    private final Problem problem;
    private final Collider collider;
    private final Layout layout;
    private final @Nullable Meter meter;
    private final DriveCheck drive;
    private final Zones zones;
    private final HoldCheck holds;
    private final Slack slack = new Slack();
    private final ViaProgress via;
    private Pose robot;

    /** A replay that keeps to a budget's time, if it has one. */
    Replay(Problem problem, Collider collider, @Nullable Meter meter) {
        this.meter = meter;
        this.drive = new DriveCheck(problem, slack);
        this.problem = problem;
        this.collider = collider;
        this.layout = collider.layout();
        this.zones = new Zones(problem.keepClear());
        this.holds = new HoldCheck(problem, collider, slack);
        this.robot = problem.start();
        this.via = new ViaProgress(problem.via(), problem.tolerance() + Slack.OVERLAP, robot);
    }

    /** Takes the step with an index. Those beside it bear on the clearance of a bare bumper. */
    void take(List<Step> steps, int index) {
        Step step = steps.get(index);
        int[] moved = load(step);
        collider.inHand().clear();
        if (problem.robot().reach() <= problem.robot().clearance()) {
            for (Step near : steps.subList(Math.max(0, index - 1), Math.min(steps.size(), index + 2))) {
                near.moved().forEach(move -> collider.inHand().add(layout.indexOf(move.id())));
            }
        }
        continueFrom("the robot", robot, step.start());
        for (int k = 0; k < moved.length; k++) {
            continueFrom(collider.name(moved[k]), layout.pose(moved[k]), pose(step, k, 0));
            layout.lift(moved[k]);
        }
        if (step.robot().size() > 1) {
            refuse("the robot", collider.robot(), collider.robotJammedIn(), step.start());
            for (int k = 0; k < moved.length; k++) {
                refuse(collider.name(moved[k]), layout.body(moved[k]), collider.jammedIn(moved[k]), pose(step, k, 0));
            }
        }
        for (int i = 1; i < step.robot().size(); i++) {
            if (meter != null && i % MOVES_BETWEEN_PAUSES == 1) {
                meter.check();
            }
            drive.check(step.robot().get(i - 1), step.robot().get(i), moved.length > 0);
            holds.check(step, moved, i);
            sweep(step, moved, i);
            via.moveTo(step.robot().get(i));
        }
        holds.countSlip(step);
        robot = step.end();
        drive.checkEnd(robot);
        for (int k = 0; k < moved.length; k++) {
            leave(moved[k], step.moved().get(k).end());
        }
    }

    void arrive() {
        if (!via.left().isEmpty()) {
            int index = problem.via().size() - via.left().size();
            throw new BrokenRule(
                    Rule.ARRIVAL,
                    "the robot does not pass via[%d], %s, in its turn",
                    index,
                    via.left().get(0));
        }
        new ArrivalCheck(problem, layout).check(robot);
    }

    /** The movables of a step, if the robot may move them together. */
    private int[] load(Step step) {
        int[] moved = new int[step.moved().size()];
        double mass = 0;
        for (int k = 0; k < moved.length; k++) {
            moved[k] = movable(step.moved().get(k));
            mass += layout.obstacle(moved[k]).mass();
        }
        if (moved.length > 1 && problem.actions().contact() != Contact.PUSH) {
            throw new BrokenRule(Rule.MOVABLE, "only a push moves several objects at once");
        }
        if (moved.length > problem.robot().chain().orElse(moved.length)) {
            throw new BrokenRule(
                    Rule.MOVABLE,
                    "%d objects move at once, but the robot's chain is %d",
                    moved.length,
                    problem.robot().chain().orElseThrow());
        }
        if (mass > problem.robot().payload()) {
            throw new BrokenRule(
                    Rule.MOVABLE,
                    "the load of %s kg with %s is over the robot's payload of %s kg",
                    mass,
                    collider.name(moved[0]),
                    problem.robot().payload());
        }
        return moved;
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

    private void sweep(Step step, int[] moved, int i) {
        Pose from = step.robot().get(i - 1);
        Pose to = step.robot().get(i);
        int owner = collider.robotHit(from, to, null);
        if (owner != Collider.NOTHING) {
            String verb = Collider.isKeepOut(owner)
                    ? "enters"
                    : problem.robot().clearance() > 0 ? "does not keep its clearance from" : "hits";
            throw new BrokenRule(
                    Rule.COLLISION, "the robot %s %s between %s and %s", verb, collider.name(owner), from, to);
        }
        for (int k = 0; k < moved.length; k++) {
            Track track = Track.carried(from, to, pose(step, k, i - 1), pose(step, k, i));
            owner = collider.objectHit(moved[k], track, null);
            if (owner != Collider.NOTHING) {
                throw new BrokenRule(
                        Rule.COLLISION,
                        "%s %s %s between %s and %s",
                        collider.name(moved[k]),
                        problem.robot().loadClearance() > 0 ? "does not keep the loadClearance from" : "hits",
                        collider.name(owner),
                        pose(step, k, i - 1),
                        pose(step, k, i));
            }
        }
    }

    private void refuse(String who, Body body, int owner, Pose at) {
        if (owner != Collider.NOTHING) {
            throw new BrokenRule(Rule.COLLISION, "%s %s, at %s", who, collider.describeOverlap(body, at, owner), at);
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
