package dev.namo.control.loop;

import dev.namo.api.Goal;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.internal.Tasks;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plans a slice at a time: first the moves of a whole trip, unless there is a route already, and then the walk to the
 * next of them or to the goal. It changes nothing that the robot is doing.
 */
final class RouteSearch {
    private static final double[] SHARES = {1, 0.5, 0};

    /** A walk that is this hard to find is tried with a smaller gap. */
    private static final long WALK_EXPANSIONS = 60_000;

    private final Tuning tuning;
    private final Margins margins;
    private final Walks walks;
    private final Breakaways breakaways;
    private final Problem problem;

    /** Takes one slice of the present stage. */
    private Runnable stage;

    private boolean over;
    private @Nullable Found found;
    private String failure = "the next walk has no room";

    /** A route, and the walk that starts on it with the problem that it was planned in. */
    record Found(Route route, Problem problem, Step walk) {}

    /** The search from a problem's start, along a route or for a new one. */
    RouteSearch(Tuning tuning, Breakaways breakaways, Problem problem, @Nullable Route route) {
        this.tuning = tuning;
        this.breakaways = breakaways;
        this.problem = Margins.forgivingTheStart(problem);
        margins = new Margins(tuning.margin());
        walks = new Walks(margins);
        stage = route == null ? this::planTrip : () -> loosen(route);
    }

    World world() {
        return problem.world();
    }

    /** Searches for one slice, and says whether the search is over. */
    boolean advance() {
        stage.run();
        return over;
    }

    Optional<Found> found() {
        return Optional.ofNullable(found);
    }

    /** Why nothing was found. */
    String failure() {
        return failure;
    }

    private void planTrip() {
        Stream<Problem> problems = Arrays.stream(SHARES)
                .mapToObj(share -> margins.forPlanning(problem, share))
                .limit(tuning.margin() > 0 || problem.robot().turningRadius() > 0 ? SHARES.length : 1);
        double straight = problem.goals().stream()
                .mapToDouble(goal -> goal.position().distanceTo(problem.start().position()))
                .min()
                .orElse(0);
        PricedSearch search = new PricedSearch(tuning, problems, tuning.budget(), straight);
        stage = () -> {
            if (search.advance()) {
                search.found().ifPresentOrElse(trip -> loosen(new Route(trip.problem(), trip.plan())), () -> {
                    failure = "there is no plan: " + search.failure();
                    over = true;
                });
            }
        };
        stage.run();
    }

    private void loosen(Route route) {
        Task<Optional<PlannedMove>> breakaway =
                route.next().map(move -> breakaways.before(move, problem)).orElse(Task.done(Optional.empty()));
        run(breakaway, first -> {
            first.ifPresent(route::addFirst);
            planWalk(route);
        });
    }

    private void planWalk(Route route) {
        Pose from = problem.start();
        PlannedMove next = route.next().orElse(null);
        if (next == null && !problem.hasGoal() && !problem.via().isEmpty()) {
            // With no goal, the trip's own last walk is the one that passes what is left.
            route.ownWalk()
                    .from(from)
                    .ifPresent(walk -> found = new Found(route, route.ownWalk().in(problem.world()), walk));
            over = true;
            return;
        }
        if (next == null && !problem.hasGoal()) {
            finish(new Found(route, problem, Step.walk(List.of(from))));
            return;
        }
        List<Goal> due = next == null
                ? problem.via()
                : Via.passed(problem, route.ownWalk().poses());
        Optional<Step> straightIn = Optional.ofNullable(next)
                .filter(move -> due.isEmpty())
                .flatMap(move -> walks.straightIn(problem, move.step(), move.stance(problem.world())));
        if (straightIn.isPresent()) {
            finish(new Found(route, margins.forWalking(problem, 0), straightIn.get()));
            return;
        }
        Stream<Problem> ways = next == null
                ? walks.toGoal(problem)
                : walks.toStance(problem, next.step(), next.stance(problem.world()));
        double own = Margins.metres(problem, List.of(Step.walk(route.ownWalk().poses())));
        PricedSearch search = new PricedSearch(
                tuning,
                ways.map(way -> Via.with(way, due)),
                tuning.budget().withExpansions(WALK_EXPANSIONS * (1 + due.size())),
                own);
        stage = () -> {
            if (search.advance()) {
                walkPlanned(route, search.found().orElse(null), own);
            }
        };
    }

    private void walkPlanned(Route route, Fallbacks.@Nullable Found walk, double ownMetres) {
        Walks.Planned own = route.ownWalk();
        Optional<Step> tight = own.from(problem.start());
        boolean dear = walk == null
                || !Margins.isWorthIt(Margins.metres(problem, walk.plan().steps()), ownMetres);
        if (dear && route.drop(PlannedMove::isBreakaway)) {
            planWalk(route);
        } else if (dear && tight.isPresent()) {
            finish(new Found(route, own.in(problem.world()), tight.get()));
        } else if (walk != null) {
            List<Pose> poses = new ArrayList<>(List.of(problem.start()));
            walk.plan().steps().forEach(step -> poses.addAll(step.robot()));
            route.next().ifPresent(move -> poses.add(move.stance(problem.world())));
            finish(new Found(route, Via.forTiming(walk.problem(), problem.tolerance()), Step.walk(poses)));
        } else {
            over = true;
        }
    }

    private void finish(Found result) {
        found = result;
        over = true;
    }

    /** Makes a task the present stage, unless it is done already. */
    private <T> void run(Task<T> task, Consumer<T> then) {
        if (task.isDone()) {
            then.accept(task.run());
        } else {
            stage = () -> run(Tasks.advance(task, tuning.slice()), then);
        }
    }
}
