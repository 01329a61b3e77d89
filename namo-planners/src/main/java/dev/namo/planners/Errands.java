package dev.namo.planners;

import dev.namo.api.Budget;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.PlacementCost;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Status;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.PlacementCosts;
import dev.namo.geometry.PlanValidator;
import dev.namo.planners.rearrange.solve.Portfolio;
import dev.namo.planners.rearrange.solve.Stages;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Delegation;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.search.Shortening;
import dev.namo.planners.tiles.internal.TileStage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What {@code auto} does with targets on a furnished floor. The rearrangement searches weigh every piece that might be
 * in the way, which is slow among many. So if they do not soon succeed, the keyhole planners first open the robot's way
 * to each object and to its target, and leave what they move clear of the doorways.
 */
final class Errands {
    private static final int FIRST_TRY = 60_000;
    private static final int EACH_WAY = 300_000;
    private static final int AFTERWARDS = 1_000_000;

    /** The share of its reach that the robot keeps as clearance while it opens a way. */
    private static final double WIDER = 0.8;

    private static final Planner REARRANGER =
            (problem, budget) -> Attempt.runWithTargets("auto", problem, budget, Portfolio::solve);

    private final Attempt attempt;
    private final Problem problem;
    private final Planner navigator;
    private final List<Step> steps = new ArrayList<>();

    private Errands(Attempt attempt, Planner navigator) {
        this.attempt = attempt;
        this.problem = attempt.problem();
        this.navigator = navigator;
    }

    /**
     * Plans a problem with targets.
     *
     * @param navigator brings the robot to a goal
     * @param improving whether to spend the rest of the budget on better plans
     */
    static Outcome plan(Problem problem, Budget budget, Planner navigator, boolean improving) {
        Stages.requireServed("auto", problem);
        return Attempt.runWithTargets("auto", problem, budget, attempt -> {
            new Errands(attempt, navigator).solve();
            if (improving
                    && attempt.best().filter(plan -> plan.manipulations() > 0).isPresent()) {
                Shortening.of(attempt, attempt.best().orElseThrow(), AFTERWARDS).run();
                Portfolio.improve(attempt);
            }
        });
    }

    private void solve() {
        if (Scheduler.atMost(FIRST_TRY, attempt.meter(), TileStage.of(attempt, false))
                        .run()
                || attempt.isSettled()) {
            return;
        }
        if (problem.world().movables().stream().anyMatch(this::isFurniture)) {
            Outcome first = Delegation.plan(REARRANGER, problem, FIRST_TRY, attempt.meter());
            if (first instanceof Outcome.Unsolved failure && failure.status() == Status.UNREACHABLE) {
                attempt.noteUnreachable(failure.reason());
                return;
            }
            stepsOf(first).or(this::afterClearing).ifPresent(attempt::offer);
        }
        if (attempt.best().isEmpty()) {
            Portfolio.solve(attempt);
        }
    }

    private boolean isFurniture(Obstacle piece) {
        return !piece.isStuck() && !problem.targets().containsKey(piece.id());
    }

    private Optional<List<Step>> afterClearing() {
        problem.targets().forEach((id, target) -> {
            Obstacle object = problem.world().movable(id);
            if (!target.isMetBy(object.pose(), problem.tolerance())) {
                double holding = 2 * object.shape().radiusOfGyration()
                        + problem.robot().radius()
                        + problem.robot().reach();
                clearWayTo(object.pose().position(), holding);
                clearWayTo(target.position(), holding);
            }
        });
        problem.goal().ifPresent(goal -> clearWayTo(goal.position(), problem.tolerance()));
        if (steps.isEmpty()) {
            return Optional.empty();
        }
        Problem rest = problem.toBuilder()
                .world(withStuck(this::isFurniture))
                .from(soFar().end())
                .placementCost(givenCost())
                .build();
        Optional<List<Step>> found = within(AFTERWARDS, REARRANGER, rest);
        found.ifPresent(steps::addAll);
        // Each part was excused from its clearance near its own start, as the whole is not.
        return found.map(last -> steps)
                .filter(all -> problem.robot().clearance() == 0
                        || PlanValidator.check(problem, soFar(), attempt.meter())
                                .isEmpty());
    }

    /** Adds the moves of furniture that let the robot come within a distance of a place. */
    private void clearWayTo(Point place, double distance) {
        PlacementCost tidy = PlacementCosts.clearOfPassages(problem.robot());
        PlacementCost given = givenCost();
        Problem.Builder way = Problem.in(withStuck(piece -> !isFurniture(piece)))
                .actions(problem.actions())
                .from(soFar().end())
                .tolerance(distance)
                .placementCost((world, placed) -> tidy.of(world, placed) + given.of(world, placed))
                .seed(problem.seed());
        problem.targets().forEach((id, target) -> {
            Point at = target.position();
            Pose end = Pose.of(at.x(), at.y(), target.heading().orElse(0));
            way.keepClear(problem.world().movable(id).shape().at(end));
        });
        problem.keepClear().forEach(way::keepClear);
        problem.resolution().ifPresent(way::resolution);
        // The robot will need more room with its load than it does now.
        Robot robot = problem.robot();
        Robot wide = robot.withClearance(Math.max(robot.clearance(), WIDER * robot.reach()));
        List<Step> found = within(EACH_WAY, navigator, way.robot(wide).to(place.x(), place.y()))
                .or(() -> within(EACH_WAY, navigator, way.robot(robot).to(place.x(), place.y())))
                .orElse(List.of());
        boolean endsWalking = !found.isEmpty() && found.get(found.size() - 1).isWalk();
        steps.addAll(endsWalking ? found.subList(0, found.size() - 1) : found);
    }

    /** The problem's placement cost, which is promised the world as it was before anything moved. */
    private PlacementCost givenCost() {
        return (later, placed) -> problem.placementCost().of(problem.world(), placed);
    }

    /** The world so far, with some of its movables stuck. */
    private World withStuck(Predicate<Obstacle> test) {
        World world = soFar().finalWorld();
        for (Obstacle piece : world.movables()) {
            attempt.meter().check();
            world = test.test(piece) ? world.with(piece.toBuilder().stuck(true).build()) : world;
        }
        return world;
    }

    private Plan soFar() {
        return Plan.of(problem.world(), problem.start(), steps);
    }

    private Optional<List<Step>> within(int expansions, Planner planner, Problem part) {
        return stepsOf(Delegation.plan(planner, part, expansions, attempt.meter()));
    }

    private static Optional<List<Step>> stepsOf(Outcome outcome) {
        return outcome.isSolved() ? Optional.of(outcome.orElseThrow().steps()) : Optional.empty();
    }
}
