package dev.namo.control.loop;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.estimation.StateEstimate;
import dev.namo.control.internal.Tasks;
import dev.namo.control.internal.Via;
import dev.namo.control.recovery.Outlook;
import dev.namo.control.recovery.Recovery;
import dev.namo.control.routing.Breakaways;
import dev.namo.control.routing.Margins;
import dev.namo.control.routing.Obstruction;
import dev.namo.control.routing.PlannedMove;
import dev.namo.control.routing.Route;
import dev.namo.control.routing.RouteSearch;
import dev.namo.control.routing.SearchSettings;
import dev.namo.control.routing.ShortcutDetector;
import dev.namo.control.routing.Walks;
import dev.namo.control.tracking.MobileBase;
import dev.namo.control.tracking.StepTracker;
import dev.namo.control.trajectory.internal.TimedStep;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gets the robot to its next move or to its goal, and decides when to search.
 *
 * <ul>
 *   <li>With no route, it searches for one.
 *   <li>When the walk is blocked, it stops short and searches for a detour. It takes that only if it beats waiting.
 *   <li>When something has left that the route went round, it searches for a shortcut.
 * </ul>
 *
 * <p>The robot drives on during a search, up to the <i>handover</i>, which is the place where the new walk will start.
 */
final class Navigator {
    /** For how many seconds the robot drives on while it plans. More gives the search time, and delays its result. */
    private static final double DRIVE_ON = 2.5;

    /** It stops this many seconds of its walk short of an obstruction, to have room for a detour. */
    private static final double STOP_SHORT = 1.5;

    /** A search that the robot could do without gets this many slices, which is enough for an easy one. */
    private static final int FEW_SLICES = 60;

    /** A detour that takes longer to find is searched only for what is expected to stay for this many seconds. */
    private static final double LONG_STAY = 10;

    /** A shortcut must save this many metres to be worth the change. */
    private static final double LEAST_SAVING = 1;

    /** The seconds between the poses at which a walk is tested for the places of {@code via} that it passes. */
    private static final double VIA_SAMPLE = 0.05;

    private final SearchSettings settings;
    private final StateEstimate estimate;
    private final MobileBase base;
    private final Recovery recovery;
    private final PathMonitor monitor;
    private final Margins margins;
    private final Walks walks;
    private final Breakaways breakaways;
    private final ShortcutDetector shortcuts;
    private @Nullable Route route;
    private @Nullable RouteSearch search;
    private Purpose purpose = Purpose.ROUTE;
    private int slicesSearched;

    /** The time of the walk under way from which a detour or a shortcut is searched. */
    private double handover;

    /** The timing of a walk that has been found, and of the move that it leads to. */
    private @Nullable Task<?> timing;

    /** Whether a detour is so hard to find that the robot had better drive up to the obstruction first. */
    private boolean detourIsHard;

    /** What a search is for. */
    private enum Purpose {
        ROUTE,
        NEXT_WALK,
        DETOUR,
        SHORTCUT;

        /** Whether the robot has a walk already, and may turn the result down. */
        boolean isOptional() {
            return this == DETOUR || this == SHORTCUT;
        }
    }

    Navigator(
            SearchSettings settings, StateEstimate estimate, MobileBase base, Recovery recovery, PathMonitor monitor) {
        this.settings = settings;
        this.estimate = estimate;
        this.base = base;
        this.recovery = recovery;
        this.monitor = monitor;
        margins = new Margins(settings.margin());
        walks = new Walks(margins);
        breakaways = new Breakaways(settings);
        shortcuts = new ShortcutDetector(estimate);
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
        double time = shortOfObstruction();
        if (search != null && purpose.isOptional()) {
            time = Math.min(time, handover);
        }
        return new StopLine(time, WaitReason.OBSTACLE);
    }

    private double shortOfObstruction() {
        return monitor.obstruction().map(found -> found.time() - STOP_SHORT).orElse(Double.POSITIVE_INFINITY);
    }

    /** Drops the route. The robot drives on for a little, and a new one is searched from there. */
    void replan() {
        route = null;
        search = null;
        timing = null;
        base.tracker().ifPresent(tracker -> base.endAt(handoverSoon(tracker)));
    }

    /** Backs off from the next move's object, and meanwhile plans the walk on, or the whole trip if it is off plan. */
    void backOff(boolean onPlan) {
        Route current = Objects.requireNonNull(route);
        PlannedMove move = current.next().orElseThrow();
        Step retreat = walks.retreat(here(), move.step());
        current.drop(PlannedMove::isFinished);
        if (move.isFinished()) {
            breakaways.made(move, onPlan);
        }
        driveShortWalk(retreat);
        monitor.leave(move.id());
        if (onPlan && !nextMoveIsDisplaced()) {
            start(Purpose.NEXT_WALK, Outlook.EXPECTED.of(estimate.belief()), retreat.end());
        } else {
            route = null;
        }
    }

    /** Drops the route, and backs away from a place. */
    void backAwayFrom(Point place) {
        replan();
        driveShortWalk(walks.awayFrom(here(), place));
    }

    /** Starts on a walk that is short enough to be timed at once. */
    void driveShortWalk(Step walk) {
        Problem planned = margins.forWalking(here(), 0);
        base.start(planned.world(), TimedStep.timing(planned, walk, true).run(), null);
    }

    private Problem here() {
        return Margins.forgivingTheStart(estimate.problem());
    }

    /**
     * Checks the path, and takes one slice of whatever search is due.
     *
     * @param changed whether the belief has changed since the last call
     */
    void update(boolean changed) {
        checkPath(changed);
        if (search != null && changed && shortcuts.outdates(search)) {
            dropSearch();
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

    private void checkPath(boolean changed) {
        boolean wasBlocked = isBlocked();
        if (changed && timing == null && nextMoveIsDisplaced()) {
            replan();
        }
        boolean backsOff = isSearching() && purpose == Purpose.NEXT_WALK;
        monitor.update(changed, backsOff ? Optional.empty() : next());
        if (route != null && isBlocked() != wasBlocked) {
            recovery.startOver();
            detourIsHard = false;
            dropSearch();
        }
    }

    private boolean isBlocked() {
        return monitor.obstruction().isPresent();
    }

    private boolean nextMoveIsDisplaced() {
        return next().filter(monitor::isDisplaced).isPresent();
    }

    /** Drops the search under way, unless it is for the next walk, which nothing would start again. */
    private void dropSearch() {
        if (purpose != Purpose.NEXT_WALK) {
            search = null;
        }
    }

    private void startWhatIsDue() {
        StepTracker tracker = base.tracker().orElse(null);
        if (route == null) {
            startRouteIfDue(tracker);
        } else if (tracker != null && isBlocked()) {
            startDetourIfDue(tracker);
        } else if (tracker != null && base.next().isEmpty() && shortcuts.mayShorten(route, this::metresLeft)) {
            handover = handoverSoon(tracker);
            start(Purpose.SHORTCUT, estimate.belief().standing(), tracker.step().pose(handover));
        }
    }

    private void startRouteIfDue(@Nullable StepTracker tracker) {
        if (!recovery.isDue()) {
            return;
        }
        if (tracker != null) {
            start(Purpose.ROUTE, recovery.worldForRoute(), tracker.step().pose(tracker.end()));
        } else if (base.stands()) {
            start(Purpose.ROUTE, recovery.worldForRoute(), estimate.robot());
        }
    }

    private void startDetourIfDue(StepTracker tracker) {
        boolean worthSearching = !detourIsHard || recovery.expectedWait(blocker()) > LONG_STAY;
        if (recovery.isDue() && worthSearching) {
            handover = detourIsHard ? tracker.soonestStop(shortOfObstruction()) : handoverSoon(tracker);
            start(Purpose.DETOUR, recovery.worldForDetour(), tracker.step().pose(handover));
        }
    }

    /** The time of the walk from which to plan: a little ahead if the robot is moving, but short of an obstruction. */
    private double handoverSoon(StepTracker tracker) {
        double ahead = tracker.rate() == 0 ? 0 : DRIVE_ON;
        return tracker.soonestStop(Math.min(tracker.clock() + ahead, shortOfObstruction()));
    }

    private void start(Purpose why, World world, Pose from) {
        purpose = why;
        slicesSearched = 0;
        Problem rest = Via.after(estimate.problem(world, from), pathUpTo(from));
        search = new RouteSearch(settings, breakaways, rest, why == Purpose.NEXT_WALK ? route : null);
        shortcuts.started();
    }

    /** The poses that the robot will drive through before it gets to a search's start, if it has places to pass. */
    private List<Pose> pathUpTo(Pose end) {
        StepTracker tracker = base.tracker().orElse(null);
        if (tracker == null || estimate.given().via().isEmpty()) {
            return List.of();
        }
        double until = purpose.isOptional() ? handover : tracker.end();
        List<Pose> path = new ArrayList<>();
        for (double time = tracker.clock(); time < until; time += VIA_SAMPLE) {
            path.add(tracker.step().pose(time));
        }
        path.add(end);
        return path;
    }

    private void advance(RouteSearch running) {
        if (running.advance()) {
            search = null;
            shortcuts.finished();
            running.result().ifPresentOrElse(this::succeeded, () -> failed(running.failure()));
            return;
        }
        slicesSearched++;
        if (slicesSearched < FEW_SLICES) {
            return;
        }
        if (purpose == Purpose.SHORTCUT) {
            search = null;
            detourIsHard = false;
        } else if (purpose == Purpose.DETOUR && !detourIsHard) {
            search = null;
            detourIsHard = true;
        }
    }

    private void failed(String reason) {
        switch (purpose) {
            case ROUTE -> recovery.noRoute(reason);
            case DETOUR -> recovery.noDetour(blocker(), reason);
            case NEXT_WALK -> {
                monitor.report(Optional.empty(), reason);
                route = null;
            }
            case SHORTCUT -> {}
        }
    }

    private Optional<String> blocker() {
        return monitor.obstruction().flatMap(Obstruction::object);
    }

    private void succeeded(RouteSearch.Result found) {
        if (purpose.isOptional()) {
            if (!isWorthTaking(found)) {
                recovery.pause();
                return;
            }
            base.endAt(handover);
            detourIsHard = false;
        }
        route = found.route();
        Task<StepTracker> walk = base.follow(found.problem(), found.walk());
        PlannedMove move = next().orElse(null);
        timing = move == null ? walk : walk.then(tracker -> move.timing());
        recovery.startOver();
    }

    /** A detour may add as many metres as the robot could drive while it waits. A shortcut must save some. */
    private boolean isWorthTaking(RouteSearch.Result found) {
        double extraMetres = found.route().metresAfter(List.of(found.walk())) - metresFrom(handover);
        if (purpose == Purpose.DETOUR) {
            return extraMetres <= estimate.given().robot().speed() * recovery.expectedWait(blocker());
        }
        return extraMetres <= -LEAST_SAVING;
    }

    private void advanceTiming(Task<?> task) {
        Task<?> left = Tasks.advance(task, settings.slice());
        timing = left.isDone() ? null : left;
        monitor.update(false, next());
    }

    private double metresLeft() {
        return metresFrom(base.tracker().map(StepTracker::clock).orElse(0.0));
    }

    /** What the route costs from a time of the walk under way. */
    private double metresFrom(double time) {
        List<Step> ahead = Stream.concat(
                        base.tracker().map(tracker -> tracker.rest(time)).stream(),
                        base.next().map(tracker -> tracker.rest(0)).stream())
                .toList();
        return Objects.requireNonNull(route).metresAfter(ahead);
    }
}
