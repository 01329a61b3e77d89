package dev.namo.planners;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.PlacementCost;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.PlacementCosts;
import dev.namo.geometry.PlanValidator;
import dev.namo.planners.rearrange.solve.Portfolio;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Events;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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

    private static final Planner REARRANGER = (problem, budget) ->
            Attempt.runWithTargets("auto", problem, budget, attempt -> Portfolio.solve(attempt, null));

    private final Attempt attempt;
    private final Problem problem;
    private final Planner navigator;
    private final List<Step> steps = new ArrayList<>();

    Errands(Attempt attempt, Planner navigator) {
        this.attempt = attempt;
        this.problem = attempt.problem();
        this.navigator = navigator;
    }

    void run() {
        boolean furnished = problem.world().movables().stream()
                .anyMatch(it -> !it.isStuck() && !problem.targets().containsKey(it.id()));
        if (furnished) {
            within(FIRST_TRY, REARRANGER, problem)
                    .map(Plan::steps)
                    .or(this::afterClearing)
                    .ifPresent(attempt::offer);
        }
        if (attempt.best().isEmpty()) {
            Portfolio.solve(attempt, null);
        }
    }

    private Optional<List<Step>> afterClearing() {
        problem.targets().forEach((id, target) -> {
            Obstacle object = problem.world().movable(id);
            clearWayTo(object.pose().position(), object);
            clearWayTo(target.position(), object);
        });
        if (steps.isEmpty()) {
            return Optional.empty();
        }
        World world = soFar().finalWorld();
        for (Obstacle piece : world.movables()) {
            world = problem.targets().containsKey(piece.id())
                    ? world
                    : world.with(piece.toBuilder().stuck(true).build());
        }
        Problem rest = problem.toBuilder().world(world).from(soFar().end()).build();
        Optional<Plan> plan = within(AFTERWARDS, REARRANGER, rest);
        plan.ifPresent(found -> steps.addAll(found.steps()));
        // Each part was excused from its clearance near its own start, as the whole is not.
        return plan.map(found -> steps)
                .filter(all -> problem.robot().clearance() == 0
                        || PlanValidator.check(problem, all).isEmpty());
    }

    /** Adds the moves that let the robot come as near to a place as it must to hold an object there. */
    private void clearWayTo(Point place, Obstacle object) {
        World world = soFar().finalWorld();
        Problem.Builder way = Problem.in(world)
                .robot(problem.robot())
                .actions(problem.actions())
                .from(soFar().end());
        for (Map.Entry<String, Goal> entry : problem.targets().entrySet()) {
            String id = entry.getKey();
            Goal target = entry.getValue();
            world = world.with(world.movable(id).toBuilder().stuck(true).build());
            Pose end = Pose.of(
                    target.position().x(),
                    target.position().y(),
                    target.heading().orElse(0));
            way.keepClear(world.movable(id).shape().at(end));
        }
        problem.keepClear().forEach(way::keepClear);
        problem.resolution().ifPresent(way::resolution);
        PlacementCost tidy = PlacementCosts.clearOfPassages(problem.robot());
        way.world(world)
                .placementCost((any, placed) ->
                        tidy.of(any, placed) + problem.placementCost().of(problem.world(), placed))
                .tolerance(2 * object.shape().radiusOfGyration()
                        + problem.robot().radius()
                        + problem.robot().reach());
        // The robot will need more room with its load than it does now.
        Robot robot = problem.robot();
        Robot wide = robot.withClearance(Math.max(robot.clearance(), WIDER * robot.reach()));
        List<Step> found =
                new ArrayList<>(within(EACH_WAY, navigator, way.robot(wide).to(place.x(), place.y()))
                        .or(() -> within(EACH_WAY, navigator, way.robot(robot).to(place.x(), place.y())))
                        .map(Plan::steps)
                        .orElse(List.of()));
        if (!found.isEmpty() && found.get(found.size() - 1).isWalk()) {
            found.remove(found.size() - 1);
        }
        steps.addAll(found);
    }

    private Plan soFar() {
        return Plan.of(problem.world(), problem.start(), steps);
    }

    /** Plans a part with some of the attempt's expansions, and within its time. */
    private Optional<Plan> within(long expansions, Planner planner, Problem part) {
        Meter meter = attempt.meter();
        Outcome outcome = planner.plan(
                part,
                Events.passedOn(meter, Budget.ofExpansions(Math.min(expansions, meter.expansionsLeft())))
                        .cancelledWhen(() -> {
                            meter.check();
                            return false;
                        }));
        meter.expand((int) outcome.stats().expansions());
        meter.check();
        return outcome.isSolved() ? Optional.of(outcome.orElseThrow()) : Optional.empty();
    }
}
