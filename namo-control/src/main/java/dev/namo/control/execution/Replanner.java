package dev.namo.control.execution;

import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Status;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.internal.Breakaway;
import dev.namo.control.internal.SafetyMargin;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.path.FreeFloor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Finds routes from where things are believed to stand, with as much room for error as there is. */
final class Replanner {
    private static final double[] PLANNING_SHARES = {1, 0.5, 0.25};
    private static final double[] WALKING_SHARES = {1, 0.75, 0.5, 0.25};
    private static final double[] BREAKAWAY_SHARES = {1, 0.6};
    private static final int MOST_BREAKAWAYS = 4;
    private static final int[] CELLS_IN_A_RADIUS = {5, 12};
    private static final int HEADINGS = 16;

    private final ExecutorSettings settings;
    private final Observer observer;

    /** Why the last search afresh has failed. */
    private String failure = "";

    /** A step that draws an object clear, the padding to check it with, and the route from where it ends. */
    record Loosening(Step step, SafetyMargin padding, PlannedSteps rest) {}

    Replanner(ExecutorSettings settings, Observer observer) {
        this.settings = settings;
        this.observer = observer;
    }

    /** A plan from elsewhere, which is held to the same margins as one of our own. */
    PlannedSteps adopt(Plan plan) {
        return new PlannedSteps(plan.steps(), padding(observer.problem(), margin()));
    }

    /** Whether each manipulation of a plan, in the plan's own world, would pass the check made as it is carried out. */
    boolean leavesRoom(Plan plan, SafetyMargin padding) {
        for (int i = 0; i < plan.steps().size(); i++) {
            Step step = plan.steps().get(i);
            World world = i == 0 ? plan.initialWorld() : plan.worldAfter(i - 1);
            Problem before = Problem.in(world)
                    .robot(observer.problem().robot())
                    .actions(observer.problem().actions())
                    .from(step.start())
                    .to(step.end());
            if (!step.isWalk()
                    && PlanValidator.checkSteps(padding.forChecking(before), List.of(step))
                            .isPresent()) {
                return false;
            }
        }
        return true;
    }

    /** A new choice of objects, or the end of the run. It waits for whoever may be what stands in the way. */
    PlannedSteps afresh() {
        while (true) {
            Optional<PlannedSteps> route = withAnyMargin();
            if (route.isPresent()) {
                return route.get();
            }
            if (!observer.awaitChange()) {
                List<String> stuck = observer.problem().world().movables().stream()
                        .filter(Obstacle::isStuck)
                        .map(Obstacle::id)
                        .toList();
                throw new Abort(stuck.isEmpty() ? failure : failure + "; stuck: " + String.join(", ", stuck));
            }
        }
    }

    private Optional<PlannedSteps> withAnyMargin() {
        for (double margin : shares(margin(), PLANNING_SHARES)) {
            SafetyMargin padding = padding(observer.problem(), margin);
            Outcome outcome = settings.planner().plan(padding.forPlanning(observer.problem()), settings.budget());
            if (outcome.isSolved()) {
                return Optional.of(new PlannedSteps(outcome.orElseThrow().steps(), padding));
            }
            if (outcome.status() == Status.CANCELLED) {
                throw new Abort("planning was cancelled");
            }
            failure = String.format(Locale.ROOT, "there is no plan with a margin of %.3f m: %s", margin, outcome);
        }
        return Optional.empty();
    }

    /** New paths that move no object but those of an order, and keep to it (8.4.4.2). */
    Optional<PlannedSteps> inOrder(List<String> order, double margin) {
        return inOrder(observer.problem(), order, margin);
    }

    private Optional<PlannedSteps> inOrder(Problem from, List<String> order, double margin) {
        SafetyMargin padding = padding(from, margin);
        Problem problem = padding.forPlanning(from);
        World world = problem.world();
        for (Obstacle movable : problem.world().movables()) {
            if (!order.contains(movable.id())) {
                world = world.with(movable.toBuilder().stuck(true).build());
            }
        }
        Outcome outcome =
                settings.planner().plan(problem.toBuilder().world(world).build(), settings.budget());
        return Optional.of(outcome)
                .filter(Outcome::isSolved)
                .map(solved -> new PlannedSteps(solved.orElseThrow().steps(), padding))
                .filter(route -> keepsTo(route, order));
    }

    private static boolean keepsTo(PlannedSteps route, List<String> order) {
        List<String> left = order;
        for (String id : route.order()) {
            int next = left.indexOf(id);
            if (next < 0) {
                return false;
            }
            left = left.subList(next, left.size());
        }
        return true;
    }

    /**
     * A {@link Breakaway} to make in place of a step whose object has no margin, if the robot can get to one, and the
     * objects can be moved in their order from where it ends.
     */
    Optional<Loosening> loosen(Step step, List<String> order, double margin) {
        String id = PlannedSteps.held(step);
        Problem now = observer.problem();
        SafetyMargin padding = padding(now, margin);
        // Each new measurement may show the object a little inside the wall that it is leaving.
        SafetyMargin lenient = padding.with(id, Math.min(padding.pad(id), -settings.error()));
        int tries = 0;
        for (double gap : shares(margin, BREAKAWAY_SHARES)) {
            for (Step away : new Breakaway(
                            now, id, padding, gap, settings.budget().start())
                    .near(step.start())
                    .toList()) {
                if (walk(away.start(), margin).isEmpty()) {
                    continue;
                }
                World world = now.world().move(id, away.moved().get(0).end());
                Optional<PlannedSteps> rest = inOrder(
                                now.toBuilder().world(world).from(away.end()).build(), order, margin)
                        .filter(route -> !route.padding().isTight(id));
                if (rest.isPresent() || ++tries == MOST_BREAKAWAYS) {
                    return rest.map(route -> new Loosening(away, lenient, route));
                }
            }
        }
        return Optional.empty();
    }

    /** One walk to a pose, that keeps at least half of the margin that its plan was made with. */
    Optional<PlannedSteps> walk(Pose end, double plannedMargin) {
        double least = plannedMargin / 2;
        DoubleStream wider =
                Arrays.stream(shares(settings.margin(), WALKING_SHARES)).filter(margin -> margin > least);
        for (double margin : DoubleStream.concat(wider, DoubleStream.of(least)).toArray()) {
            SafetyMargin padding = new SafetyMargin(margin, Map.of());
            Optional<List<Pose>> path = walk(padding.forWalking(observer.problem()), end);
            if (path.isPresent()) {
                return Optional.of(new PlannedSteps(List.of(Step.walk(path.get())), padding));
            }
        }
        return Optional.empty();
    }

    private Optional<List<Pose>> walk(Problem problem, Pose end) {
        Robot robot = problem.robot();
        double size = robot.footprint()
                .map(shape -> Math.min(shape.bounds().width(), shape.bounds().height()) / 2)
                .orElse(robot.radius());
        Meter meter = settings.budget().start();
        for (int cells : CELLS_IN_A_RADIUS) {
            Lattice.Resolution grid =
                    new Lattice.Resolution(size / cells, robot.footprint().isEmpty() ? 1 : HEADINGS, 0);
            Optional<List<Pose>> path = new FreeFloor(problem, grid, meter)
                    .walk(problem.start(), end)
                    .run();
            if (path.isPresent()) {
                return path;
            }
        }
        return Optional.empty();
    }

    /** The least margin that a route is planned with. */
    double leastMargin() {
        return PLANNING_SHARES[PLANNING_SHARES.length - 1] * margin();
    }

    private double margin() {
        return Math.min(settings.margin(), SafetyMargin.most(observer.problem().robot()));
    }

    private SafetyMargin padding(Problem problem, double margin) {
        return SafetyMargin.of(
                problem, margin, settings.error(), settings.budget().start());
    }

    private static double[] shares(double margin, double[] shares) {
        return Arrays.stream(shares).map(share -> share * margin).distinct().toArray();
    }
}
