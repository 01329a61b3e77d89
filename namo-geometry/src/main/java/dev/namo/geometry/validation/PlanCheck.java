package dev.namo.geometry.validation;

import dev.namo.api.Contact;
import dev.namo.api.Goal;
import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.internal.Tolerances;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.StepSweep;
import dev.namo.geometry.collision.ViaProgress;
import dev.namo.geometry.collision.Zones;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Replays one robot's steps from the problem's start, and finds the first rule that they break. It moves the objects
 * in its collider's layout as it goes, so it serves one plan.
 *
 * <p>Each move between two poses is held to the rules of the drive ({@link DriveCheck}) and of the hold ({@link
 * HoldCheck}), and is then swept for collisions. {@link ArrivalCheck} judges where the bodies end.
 */
public final class PlanCheck {
    private static final int MOVES_BETWEEN_CLOCK_CHECKS = 8;

    private final Problem problem;
    private final Collider collider;
    private final Layout layout;
    private final @Nullable Meter meter;
    private final SlipTotal slips = new SlipTotal();
    private final DriveCheck drive;
    private final HoldCheck holds;
    private final Zones keepClear;
    private final ViaProgress via;
    private Pose robot;

    /**
     * A check at the problem's start.
     *
     * @param collider a new one, which takes {@link Tolerances#OVERLAP} for touching
     * @param meter the budget whose time it keeps to, if it has one
     */
    public PlanCheck(Problem problem, Collider collider, @Nullable Meter meter) {
        this.problem = problem;
        this.collider = collider.allowingAllThatIsValid();
        this.meter = meter;
        layout = collider.layout();
        drive = new DriveCheck(problem, slips);
        holds = new HoldCheck(problem, collider, slips);
        keepClear = new Zones(problem.keepClear());
        robot = problem.start();
        via = new ViaProgress(problem.via(), problem.tolerance() + Tolerances.OVERLAP, robot);
    }

    /** The first fault of steps that must solve the problem. */
    public Optional<Fault> checkSolution(List<Step> steps) {
        Optional<Fault> fault = checkSteps(steps);
        if (fault.isPresent()) {
            return fault;
        }
        try {
            checkViaPassed();
            new ArrivalCheck(problem, layout).check(robot);
            return Optional.empty();
        } catch (BrokenRule broken) {
            return Optional.of(broken.at(steps.size()));
        }
    }

    /** The first fault of steps that may end anywhere. */
    public Optional<Fault> checkSteps(List<Step> steps) {
        for (int index = 0; index < steps.size(); index++) {
            try {
                take(steps, index);
            } catch (BrokenRule broken) {
                return Optional.of(broken.at(index));
            }
        }
        return Optional.empty();
    }

    /** Takes the step with an index, and throws a {@link BrokenRule} at its first fault. */
    void take(List<Step> steps, int index) {
        Step step = steps.get(index);
        int[] load = loadOf(step);
        waiveClearanceOfBareBumper(steps, index);
        pickUp(step, load);
        for (int i = 1; i < step.robot().size(); i++) {
            if (meter != null && i % MOVES_BETWEEN_CLOCK_CHECKS == 1) {
                meter.check();
            }
            Pose from = step.robot().get(i - 1);
            Pose to = step.robot().get(i);
            drive.check(from, to, /* loaded= */ load.length > 0);
            holds.check(step, load, i);
            sweep(step, i);
            via.moveTo(to);
        }
        holds.countSlip(step);
        robot = step.end();
        drive.checkEnd(robot);
        for (int k = 0; k < load.length; k++) {
            putDown(load[k], step.moved().get(k).end());
        }
    }

    /** The indices of the movables that a step moves, if the robot may move them together. */
    private int[] loadOf(Step step) {
        int[] load = new int[step.moved().size()];
        double mass = 0;
        for (int k = 0; k < load.length; k++) {
            load[k] = indexOf(step.moved().get(k));
            mass += layout.obstacle(load[k]).mass();
        }
        if (load.length > 1 && problem.actions().contact() != Contact.PUSH) {
            throw new BrokenRule(Rule.MOVABLE, "only a push moves several objects at once");
        }
        int chain = problem.robot().chain().orElse(Integer.MAX_VALUE);
        if (load.length > chain) {
            throw new BrokenRule(
                    Rule.MOVABLE, "%d objects move at once, but the robot's chain is %d", load.length, chain);
        }
        if (mass > problem.robot().payload()) {
            throw new BrokenRule(
                    Rule.MOVABLE,
                    "the load of %s kg with %s is over the robot's payload of %s kg",
                    mass,
                    collider.name(load[0]),
                    problem.robot().payload());
        }
        return load;
    }

    private int indexOf(Step.Move move) {
        int index = layout.indexOf(move.id());
        if (index < 0) {
            throw new BrokenRule(Rule.MOVABLE, "\"%s\" is not a movable", move.id());
        }
        if (layout.obstacle(index).isStuck()) {
            throw new BrokenRule(Rule.MOVABLE, "\"%s\" is stuck", move.id());
        }
        return index;
    }

    /**
     * A robot whose reach is within its clearance could never take hold of anything. So it needs no clearance from an
     * object in the step that moves it, nor in the steps just before and after.
     */
    private void waiveClearanceOfBareBumper(List<Step> steps, int index) {
        collider.inHand().clear();
        if (problem.robot().reach() > problem.robot().clearance()) {
            return;
        }
        for (Step near : steps.subList(Math.max(0, index - 1), Math.min(steps.size(), index + 2))) {
            for (Step.Move move : near.moved()) {
                collider.inHand().add(layout.indexOf(move.id()));
            }
        }
    }

    /** Checks that a step starts where the bodies stand and that they are free to move, and lifts its load. */
    private void pickUp(Step step, int[] load) {
        checkContinuity("the robot", robot, step.start());
        for (int k = 0; k < load.length; k++) {
            checkContinuity(
                    collider.name(load[k]),
                    layout.pose(load[k]),
                    step.moved().get(k).path().get(0));
            layout.lift(load[k]);
        }
        if (step.robot().size() == 1) {
            return;
        }
        checkNotJammed("the robot", collider.robot(), step.start(), collider.robotJammedIn());
        for (int k = 0; k < load.length; k++) {
            Pose start = step.moved().get(k).path().get(0);
            checkNotJammed(collider.name(load[k]), layout.body(load[k]), start, collider.jammedIn(load[k]));
        }
    }

    private void checkContinuity(String name, Pose stands, Pose starts) {
        if (!SlipTotal.areSame(stands, starts)) {
            throw new BrokenRule(Rule.CONTINUITY, "%s jumps from %s to %s", name, stands, starts);
        }
        slips.add(stands.distanceTo(starts));
    }

    private void checkNotJammed(String name, Body body, Pose pose, int jammedIn) {
        if (jammedIn != Collider.NOTHING) {
            throw new BrokenRule(
                    Rule.COLLISION, "%s %s, at %s", name, collider.describeOverlap(body, pose, jammedIn), pose);
        }
    }

    /** Checks the move that ends at a step's pose {@code i} for collisions. */
    private void sweep(Step step, int i) {
        StepSweep.Hit hit = StepSweep.hit(collider, step, i, /* robotMargin= */ 0, /* loadMargin= */ 0);
        if (hit == null) {
            return;
        }
        boolean byRobot = hit.body() == StepSweep.ROBOT;
        String name = byRobot ? "the robot" : '"' + step.moved().get(hit.body()).id() + '"';
        List<Pose> path = byRobot ? step.robot() : step.moved().get(hit.body()).path();
        throw new BrokenRule(
                Rule.COLLISION,
                "%s %s %s between %s and %s",
                name,
                verbFor(hit),
                collider.name(hit.owner()),
                path.get(i - 1),
                path.get(i));
    }

    private String verbFor(StepSweep.Hit hit) {
        if (hit.body() != StepSweep.ROBOT) {
            return problem.robot().loadClearance() > 0 ? "does not keep the loadClearance from" : "hits";
        }
        if (Collider.isKeepOut(hit.owner())) {
            return "enters";
        }
        return problem.robot().clearance() > 0 ? "does not keep its clearance from" : "hits";
    }

    private void putDown(int movable, Pose pose) {
        layout.place(movable, pose);
        int zone = keepClear.overlappedBy(layout.body(movable), pose);
        if (zone != Collider.NOTHING) {
            throw new BrokenRule(
                    Rule.KEEP_CLEAR, "%s is left at %s, in keepClear[%d]", collider.name(movable), pose, zone);
        }
    }

    private void checkViaPassed() {
        List<Goal> missed = via.left();
        if (!missed.isEmpty()) {
            int index = problem.via().size() - missed.size();
            throw new BrokenRule(
                    Rule.ARRIVAL, "the robot does not pass via[%d], %s, in its turn", index, missed.get(0));
        }
    }
}
