package dev.namo.control.loop;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.internal.Tasks;
import dev.namo.control.recovery.Outlook;
import dev.namo.control.recovery.Recovery;
import dev.namo.control.trajectory.internal.TimedStep;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gets the robot to its next move or its goal. It has a route searched when there is none. When the walk is blocked it
 * stops short and has a detour searched, which it takes only if that beats waiting. When something has left that the
 * route went round, it has the short way searched. The robot drives on meanwhile, up to where the search starts.
 */
final class Navigator {
    /** For how many seconds the robot drives on while it plans. More gives the search time, and delays its result. */
    private static final double DRIVE_ON = 2.5;

    /** It stops this many seconds of its way short of an obstruction, to have room for the way round. */
    private static final double STOP_SHORT = 1.5;

    /** A search that the robot could do without gets this many slices, in which an easy one is done. */
    private static final int FEW_SLICES = 60;

    /** A detour that takes longer to find is searched only for what is expected to stay these seconds. */
    private static final double LONG_STAY = 10;

    /** Another route must save these metres to be worth the change. */
    private static final double SAVING = 1;

    /** The seconds between the poses by which a walk is looked through for the places that it passes. */
    private static final double SAMPLE = 0.05;

    private final Tuning tuning;
    private final StateEstimate estimate;
    private final Base base;
    private final Recovery recovery;
    private final Breakaways breakaways;
    private final WayWatch watch;
    private final Openings openings;

    private @Nullable Route route;
    private @Nullable RouteSearch search;
    private Purpose purpose = Purpose.ROUTE;

    /** The timing of a walk that has been found, and of the move that it leads to. */
    private @Nullable Task<Boolean> timing;

    /** The time of the walk under way at which the search starts, and the slices that it has had. */
    private double handover;

    private int slices;

    /** Whether a detour is so hard to find that the robot had better drive up to the obstruction first. */
    private boolean slowDetours;

    private enum Purpose {
        ROUTE,
        NEXT_WALK,
        DETOUR,
        SHORTCUT
    }

    Navigator(Tuning tuning, StateEstimate estimate, Base base, Recovery recovery, IncidentLog log) {
        this.tuning = tuning;
        this.estimate = estimate;
        this.base = base;
        this.recovery = recovery;
        breakaways = new Breakaways(tuning, new Margins(tuning.margin()));
        watch = new WayWatch(estimate, base, log);
        openings = new Openings(estimate);
    }

    /** The move under way, or the one that the walk leads to. */
    Optional<PlannedMove> next() {
        return Optional.ofNullable(route).flatMap(Route::next);
    }

    boolean hasRoute() {
        return route != null;
    }

    boolean isSearching() {
        return search != null || timing != null;
    }

    /** Whether the robot stands at the end of its walk. */
    boolean isThere() {
        return route != null && !isSearching() && base.stands();
    }

    /** Where the walk must stop: short of an obstruction, or where a search starts that may be turned down. */
    StopLine stopLine() {
        boolean optional = search != null && (purpose == Purpose.DETOUR || purpose == Purpose.SHORTCUT);
        return new StopLine(
                Math.min(shortOfObstruction(), optional ? handover : Double.POSITIVE_INFINITY), WaitReason.OBSTACLE);
    }

    private double shortOfObstruction() {
        return watch.obstruction().map(found -> found.time() - STOP_SHORT).orElse(Double.POSITIVE_INFINITY);
    }

    /** Drops the route. The robot drives on for a little, and a new one is searched from there. */
    void replan() {
        route = null;
        search = null;
        timing = null;
        base.tracker().ifPresent(tracker -> base.endAt(handover(tracker, DRIVE_ON)));
    }

    /** Backs off from the next move's object, and meanwhile plans the walk on, or the whole trip if it is off plan. */
    void backOff(boolean onPlan) {
        Route current = Objects.requireNonNull(route);
        PlannedMove move = current.next().orElseThrow();
        Step retreat = new Walks(new Margins(tuning.margin())).retreat(here(), move.step());
        current.drop(PlannedMove::isFinished);
        if (move.isFinished()) {
            breakaways.made(move, onPlan);
        }
        makeShort(retreat);
        watch.leave(move.id());
        if (onPlan && current.next().filter(watch::isDisplaced).isEmpty()) {
            start(Purpose.NEXT_WALK, Outlook.EXPECTED.of(estimate.belief()), retreat.end());
        } else {
            route = null;
        }
    }

    /** Drops the route, and backs away from a place. */
    void backAwayFrom(Point place) {
        replan();
        makeShort(new Walks(new Margins(tuning.margin())).awayFrom(here(), place));
    }

    /** Starts on a walk that is short enough to be timed at once. */
    void makeShort(Step walk) {
        Problem planned = new Margins(tuning.margin()).forWalking(here(), 0);
        base.start(planned.world(), TimedStep.timing(planned, walk, true).run(), null);
    }

    private Problem here() {
        return Margins.forgivingTheStart(estimate.problem());
    }

    /** Watches the way, and takes one slice of whatever search is due. */
    void update(boolean changed) {
        boolean wasBlocked = watch.obstruction().isPresent();
        if (changed && timing == null && next().filter(watch::isDisplaced).isPresent()) {
            replan();
        }
        watch.update(changed, isSearching() && purpose == Purpose.NEXT_WALK ? Optional.empty() : next());
        if (watch.obstruction().isPresent() != wasBlocked && route != null) {
            recovery.startOver();
            slowDetours = false;
            search = purpose == Purpose.NEXT_WALK ? search : null;
        }
        if (search != null && changed && openings.outdates(search)) {
            search = purpose == Purpose.NEXT_WALK ? search : null;
        }
        if (timing != null) {
            advanceTiming(timing);
            return;
        }
        if (search == null) {
            startWhatIsDue();
        }
        if (search != null) {
            advance(search);
        }
    }

    private void startWhatIsDue() {
        StepTracker tracker = base.tracker().orElse(null);
        if (route == null) {
            if (recovery.isDue() && (tracker != null || base.stands())) {
                Pose from = tracker == null ? estimate.robot() : tracker.step().pose(tracker.end());
                start(Purpose.ROUTE, recovery.worldForRoute(), from);
            }
        } else if (tracker != null && watch.obstruction().isPresent()) {
            if (recovery.isDue() && (!slowDetours || recovery.expectedWait(blocker()) > LONG_STAY)) {
                handover = handover(tracker, slowDetours ? Double.POSITIVE_INFINITY : DRIVE_ON);
                start(Purpose.DETOUR, recovery.worldForDetour(), tracker.step().pose(handover));
            }
        } else if (tracker != null && base.next().isEmpty() && openings.mayShorten(route, this::metresLeft)) {
            handover = handover(tracker, DRIVE_ON);
            start(Purpose.SHORTCUT, estimate.belief().standing(), tracker.step().pose(handover));
        }
    }

    /** The time of the walk from which to plan: some seconds on if the robot is moving, but short of an obstruction. */
    private double handover(StepTracker tracker, double seconds) {
        double ahead = tracker.rate() == 0 && seconds == DRIVE_ON ? 0 : seconds;
        return tracker.soonestStop(Math.min(tracker.clock() + ahead, shortOfObstruction()));
    }

    private void start(Purpose why, World world, Pose from) {
        purpose = why;
        slices = 0;
        Problem rest = Via.after(estimate.problem(world, from), wayUpTo(from));
        search = new RouteSearch(tuning, breakaways, rest, why == Purpose.NEXT_WALK ? route : null);
        openings.started();
    }

    /**
     * The poses that the robot drives through before it gets to one of the walk under way, if it has places to pass.
     */
    private List<Pose> wayUpTo(Pose end) {
        StepTracker tracker = base.tracker().orElse(null);
        List<Pose> way = new ArrayList<>();
        if (tracker != null && !estimate.given().via().isEmpty()) {
            double until = purpose == Purpose.DETOUR || purpose == Purpose.SHORTCUT ? handover : tracker.end();
            for (int i = 0; tracker.clock() + i * SAMPLE < until; i++) {
                way.add(tracker.step().pose(tracker.clock() + i * SAMPLE));
            }
            way.add(end);
        }
        return way;
    }

    private void advance(RouteSearch running) {
        if (running.advance()) {
            search = null;
            openings.finished();
            running.found().ifPresentOrElse(this::weigh, () -> failed(running.failure()));
            return;
        }
        boolean mayDrop = purpose == Purpose.SHORTCUT || (purpose == Purpose.DETOUR && !slowDetours);
        if (mayDrop && ++slices >= FEW_SLICES) {
            search = null;
            slowDetours = purpose == Purpose.DETOUR;
        }
    }

    private void failed(String reason) {
        switch (purpose) {
            case ROUTE -> recovery.noRoute(reason);
            case DETOUR -> recovery.noDetour(blocker(), reason);
            case NEXT_WALK -> {
                watch.report(Optional.empty(), reason);
                route = null;
            }
            case SHORTCUT -> {}
        }
    }

    private Optional<String> blocker() {
        return watch.obstruction().flatMap(Obstructions.Obstruction::object);
    }

    private void weigh(RouteSearch.Found found) {
        if (purpose == Purpose.DETOUR || purpose == Purpose.SHORTCUT) {
            double extra = found.route().metresAfter(List.of(found.walk())) - metresFrom(handover);
            double speed = estimate.given().robot().speed();
            double allowed = purpose == Purpose.DETOUR ? speed * recovery.expectedWait(blocker()) : -SAVING;
            if (extra > allowed) {
                recovery.pause();
                return;
            }
            base.endAt(handover);
            slowDetours = false;
        }
        route = found.route();
        timing = base.follow(found.problem(), found.walk())
                .then(driving -> found.route().next().map(PlannedMove::timing).orElse(Task.done(true)));
        recovery.startOver();
    }

    private void advanceTiming(Task<Boolean> task) {
        Task<Boolean> left = Tasks.advance(task, tuning.slice());
        timing = left.isDone() ? null : left;
        watch.update(false, next());
    }

    private double metresLeft() {
        return metresFrom(base.tracker().map(StepTracker::clock).orElse(0.0));
    }

    /** What the route costs from a time of the walk under way. */
    private double metresFrom(double time) {
        List<Step> walks = Stream.concat(
                        base.tracker().map(tracker -> tracker.rest(time)).stream(),
                        base.next().map(tracker -> tracker.rest(0)).stream())
                .toList();
        return Objects.requireNonNull(route).metresAfter(walks);
    }
}
