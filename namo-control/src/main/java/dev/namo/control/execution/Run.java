package dev.namo.control.execution;

import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.geometry.grid.GridTooLargeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a {@link PlanExecutor}: follows a route until it fails, and then finds the next. */
final class Run {
    private static final int MOST_APPROACHES = 8;
    private static final int MOST_BUMPS = 3;
    private static final int MOST_MISSED_GRASPS = 3;
    private static final int MOST_SNAGS = 6;
    /** How near to a stance is near enough, in metres and in radians. */
    private static final double NEAR = 0.015;

    private static final double ALIGNED = Math.toRadians(1.5);
    /** An object that resists before it has gone this far, in metres, is stuck. */
    private static final double BUDGED = 0.05;

    private final Settings settings;
    private final RobotDriver driver;
    private final Belief belief;
    private final Replanner replanner;
    private final Pilot pilot;
    private final Set<String> moved = new LinkedHashSet<>();
    private final Map<String, Integer> failures = new HashMap<>();
    private final List<Execution.Replan> replans = new ArrayList<>();
    private int bumps;

    /** Why a route failed, and the objects still to move in it, or nothing if they cannot be. */
    private record Setback(String cause, Optional<List<String>> order) {}

    Run(Settings settings, Problem problem, RobotDriver driver) {
        this.settings = settings;
        this.driver = Objects.requireNonNull(driver, "driver");
        belief = new Belief(settings, problem, driver);
        replanner = new Replanner(settings, belief);
        pilot = new Pilot(belief, driver);
    }

    Execution execute(@Nullable Plan given) {
        try {
            belief.look();
            Route route = given == null ? replanner.afresh() : replanner.adopt(given);
            for (Setback setback = follow(route); setback != null; setback = follow(route)) {
                route = recover(setback, route.padding().clearance());
            }
            return end(true, "arrived");
        } catch (Abort | BudgetExhaustedException | GridTooLargeException e) {
            return end(false, String.valueOf(e.getMessage()));
        }
    }

    private Route recover(Setback setback, double margin) {
        if (replans.size() >= settings.mostReplans()) {
            throw new Abort("gave up after " + replans.size() + " changes of plan: " + setback.cause());
        }
        Optional<Route> inOrder = setback.order().flatMap(order -> replanner.inOrder(order, margin));
        replans.add(new Execution.Replan(setback.cause(), inOrder.isEmpty()));
        return inOrder.orElseGet(replanner::afresh);
    }

    private @Nullable Setback follow(Route route) {
        List<Step> steps = route.manipulations();
        List<String> ids = steps.stream().map(step -> step.moved().get(0).id()).toList();
        double margin = route.padding().clearance();
        for (int i = 0; i <= steps.size(); i++) {
            // The object before may have been left a little short, so it may be moved once more.
            Optional<List<String>> order = Optional.of(ids.subList(Math.max(0, i - 1), ids.size()));
            String cause = i < steps.size() ? manipulate(steps.get(i), route.padding()) : arrive(route, margin);
            if (cause != null) {
                boolean stuck = i < steps.size() && belief.object(ids.get(i)).isStuck();
                return new Setback(cause, stuck ? Optional.empty() : order);
            }
        }
        return null;
    }

    /** Walks to an object, takes it, moves it and lets go. Says what went wrong, if anything did. */
    private @Nullable String manipulate(Step step, Padding padding) {
        String id = step.moved().get(0).id();
        String name = "\"" + id + "\"";
        Pose hold = step.moved().get(0).path().get(0).toLocal(step.start());
        if (!closeIn(() -> belief.object(id).pose().toWorld(hold), NEAR, padding.clearance())) {
            return "the way to " + name + " has closed";
        }
        Obstacle before = belief.object(id);
        try {
            if (!GuardedGrasp.take(driver, belief.robot(), before, settings.handHeight())) {
                countFailure(id, MOST_MISSED_GRASPS);
                belief.look();
                return name + " could not be grasped";
            }
            Pilot.Result result = pilot.take(step, padding);
            boolean budged = before.work(before.pose(), belief.object(id).pose()) > BUDGED * before.mass();
            if (budged || result == Pilot.Result.DONE) {
                step.moved().forEach(move -> moved.add(move.id()));
            } else if (result == Pilot.Result.RESISTED) {
                // An object that stands against something may only have caught on it.
                countFailure(id, padding.isTight(id) ? MOST_SNAGS : 1);
                return name + " will not move";
            }
            return result == Pilot.Result.DONE ? null : "the path of " + name + " is blocked";
        } finally {
            driver.release();
        }
    }

    private void countFailure(String id, int most) {
        if (failures.merge(id, 1, Integer::sum) >= most) {
            belief.markStuck(id);
        }
    }

    private @Nullable String arrive(Route route, double margin) {
        Optional<Goal> goal = belief.problem().goal();
        if (goal.isPresent()) {
            List<Step> steps = route.steps();
            Pose planned = steps.isEmpty()
                    ? belief.robot()
                    : steps.get(steps.size() - 1).end();
            Point place = goal.get().position();
            Pose exact = Pose.of(place.x(), place.y(), goal.get().heading().orElse(planned.heading()));
            double near = Math.min(NEAR, belief.problem().tolerance() / 2);
            // The middle of the tolerance leaves the most room for error, but only the plan's end is sure to be free.
            if (!closeIn(() -> exact, near, margin) && !closeIn(() -> planned, near, margin)) {
                return "the way to the goal has closed";
            }
        }
        return belief.isSolved() ? null : "the plan has ended short of the goal or a target";
    }

    /** Observes, plans and walks, again and again, until the robot stands at a pose (8.4.4.2). */
    private boolean closeIn(Supplier<Pose> stance, double near, double margin) {
        Pilot.Result result = Pilot.Result.DONE;
        for (int approach = 0; approach < MOST_APPROACHES; approach++) {
            Pose end = stance.get();
            if (belief.robot().distanceTo(end) <= near
                    && Math.abs(belief.robot().turnTo(end)) <= ALIGNED) {
                return true;
            }
            Optional<Route> walk = replanner.walk(end, margin);
            if (walk.isEmpty()) {
                return false;
            }
            result = pilot.take(walk.get().steps().get(0), walk.get().padding());
            bumps = result == Pilot.Result.RESISTED ? bumps + 1 : 0;
            if (bumps == MOST_BUMPS) {
                throw new Abort("something that the tracker does not see stops the robot at " + belief.robot());
            }
        }
        // What error is left is the robot's own, and the guarded grasp or the goal's tolerance must take it up.
        return result == Pilot.Result.DONE;
    }

    private Execution end(boolean arrived, String reason) {
        return new Execution(arrived, reason, belief.robot(), belief.problem().world(), List.copyOf(moved), replans);
    }
}
