package dev.namo.control.loop;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.estimation.StateEstimate;
import dev.namo.control.internal.Tasks;
import dev.namo.control.recovery.ProgressChecker;
import dev.namo.control.routing.Margins;
import dev.namo.control.routing.PlannedMove;
import dev.namo.control.tracking.Load;
import dev.namo.control.tracking.MobileBase;
import dev.namo.control.tracking.StepTracker;
import dev.namo.control.trajectory.internal.TimedStep;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Follows the steps of a given plan as they are, never beyond a limit that the caller moves on. It plans nothing. The
 * plan's times only name places along it: the robot goes as fast as its limits allow.
 */
final class PlanSupervisor implements Supervisor {
    /** The seconds that the base rests after it has not followed its commands. */
    private static final double REST = 1;

    private final ControllerSettings settings;
    private final StateEstimate estimate;
    private final MobileBase base;
    private final IncidentLog log;
    private final List<Timetable> steps = new ArrayList<>();
    private final ProgressChecker checker = new ProgressChecker();

    private Stage stage = Stage.TIMING;
    private @Nullable Task<TimedStep> timing;
    private Problem planned;
    private int index;
    private double stageStart;
    private double restsUntil = Double.NEGATIVE_INFINITY;
    private double limit = Double.POSITIVE_INFINITY;
    private double progress;

    private enum Stage {
        TIMING,
        TAKING,
        DRIVING,
        LEAVING,
        ARRIVED
    }

    PlanSupervisor(
            ControllerSettings settings,
            StateEstimate estimate,
            MobileBase base,
            IncidentLog log,
            List<Step> given,
            List<List<Double>> times) {
        this.settings = settings;
        this.estimate = estimate;
        this.base = base;
        this.log = log;
        planned = estimate.given();
        for (int i = 0; i < given.size(); i++) {
            steps.add(new Timetable(given.get(i), times.get(i)));
        }
    }

    void setLimit(double time) {
        limit = time;
    }

    /** The time of the plan that the robot has got to, which is infinite at the end. */
    double progress() {
        return progress;
    }

    @Override
    public void update(boolean paused, Optional<Point> guarded) {
        boolean handsAreDone = estimate.now() - stageStart >= handTime();
        switch (stage) {
            case TIMING -> prepare(paused);
            case TAKING -> {
                if (handsAreDone && !paused) {
                    setOff();
                }
            }
            case DRIVING -> drive(guarded);
            case LEAVING -> {
                if (handsAreDone) {
                    advanceTo(steps.get(index).end());
                    index++;
                    enter(Stage.TIMING);
                }
            }
            case ARRIVED -> {}
        }
    }

    private double handTime() {
        return index < steps.size() && !steps.get(index).step().isWalk() ? settings.handTime(planned) : 0;
    }

    private void enter(Stage next) {
        stage = next;
        stageStart = estimate.now();
    }

    private void advanceTo(double time) {
        progress = Math.max(progress, time);
    }

    private void prepare(boolean paused) {
        if (index == steps.size()) {
            advanceTo(Double.POSITIVE_INFINITY);
            enter(Stage.ARRIVED);
            return;
        }
        Timetable next = steps.get(index);
        advanceTo(Math.min(limit, next.start()));
        if (timing == null) {
            planned = problemOf(next.step());
            // A rounded corner would leave the floor that the plan has kept for the robot.
            timing = TimedStep.timing(planned, next.step(), false);
        }
        timing = Tasks.advance(timing, settings.search().slice());
        if (timing.isDone() && !paused && (limit > next.start() || limit >= next.end())) {
            enter(Stage.TAKING);
        }
    }

    /** Others may move things before the robot gets to them, so only the walls and the step's own objects count. */
    private Problem problemOf(Step step) {
        World world = estimate.given().world();
        List<Obstacle> moved = step.moved().stream()
                .map(move -> world.movable(move.id()).at(move.path().get(0)))
                .toList();
        Problem alone = estimate.given().toBuilder()
                .world(world.withMovables(moved))
                .clearTargets()
                .from(step.start())
                .to(step.end());
        Problem slower = new Margins(0).forFollowing(alone);
        return step.isWalk() ? slower : PlannedMove.atSpeedOfLoad(slower);
    }

    private void setOff() {
        Step step = steps.get(index).step();
        Load load = step.isWalk() ? null : Load.of(planned, step);
        if (load != null && estimate.belief().find(load.id()).isEmpty()) {
            log.giveUp("\"" + load.id() + "\" is gone");
            return;
        }
        estimate.carry(load);
        base.start(planned.world(), Objects.requireNonNull(timing).run(), load);
        timing = null;
        enter(Stage.DRIVING);
    }

    private void drive(Optional<Point> guarded) {
        StepTracker tracker = base.tracker().orElse(null);
        if (tracker == null) {
            if (base.stands()) {
                estimate.carry(null);
                enter(Stage.LEAVING);
            }
            return;
        }
        Timetable step = steps.get(index);
        double reached = step.timeAt(tracker.step().index(tracker.reached()));
        boolean atLimit = tracker.clock() >= limitOn(tracker) && base.isAtRest();
        // An object is not where the next robot expects it until the hands have let go.
        advanceTo(Math.min(atLimit ? limit : reached, Math.nextDown(step.end())));
        if (tracker.isStalled()) {
            log.report(
                    guarded.isPresent() ? Incident.Kind.BLOCKED : Incident.Kind.OFF_COURSE,
                    Optional.empty(),
                    "the robot is held at " + estimate.robot().position());
            restsUntil = estimate.now() + REST;
        }
    }

    private double limitOn(StepTracker tracker) {
        Timetable step = steps.get(index);
        return limit >= step.end() ? Double.POSITIVE_INFINITY : tracker.step().timeAt(step.indexAt(limit));
    }

    @Override
    public void pass(double seconds) {
        checker.pass(seconds, estimate.robot().position());
        if (checker.idle() > settings.patience()) {
            log.giveUpAfter(settings.patience(), "");
        }
    }

    @Override
    public Phase phase() {
        boolean moves = index < steps.size() && !steps.get(index).step().isWalk();
        return switch (stage) {
            case TIMING -> Phase.PLANNING;
            case TAKING, LEAVING -> moves ? Phase.HANDLING : Phase.DRIVING;
            case DRIVING -> moves ? Phase.MOVING : Phase.DRIVING;
            case ARRIVED -> Phase.ARRIVED;
        };
    }

    @Override
    public Optional<WaitReason> waitReason() {
        return stage == Stage.TIMING && timing != null && timing.isDone()
                ? Optional.of(WaitReason.LIMIT)
                : Optional.empty();
    }

    @Override
    public StopLine stopLine() {
        if (estimate.now() < restsUntil) {
            return StopLine.now(WaitReason.BASE);
        }
        return base.tracker()
                .map(tracker -> new StopLine(limitOn(tracker), WaitReason.LIMIT))
                .orElse(StopLine.NONE);
    }

    @Override
    public Optional<String> hold() {
        return stage == Stage.TAKING || stage == Stage.DRIVING ? heldIn(index) : Optional.empty();
    }

    @Override
    public Optional<String> handled() {
        return heldIn(index).or(() -> heldIn(index + 1));
    }

    private Optional<String> heldIn(int step) {
        return step < steps.size()
                ? steps.get(step).step().moved().stream().findFirst().map(Step.Move::id)
                : Optional.empty();
    }
}
