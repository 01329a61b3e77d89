package dev.namo.planners.tasks;

import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Zones;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Plans a trip from each place of {@code via} to the next, and from the last to the goal. Where something that an
 * earlier leg has moved lies on the path that a later one would take without it, that path is reserved, and the legs
 * are planned again so as to leave nothing on it.
 */
final class Legs {
    /** The rounds that differ in more than their seed. */
    static final int STRATEGIES = 4;

    /** A walk that is at most this many times the straight distance has had nothing in its way. */
    private static final double DIRECT = 1.02;

    /** These metres of the tolerance are at first left unused, so that a timed plan can round the corner at a place. */
    private static final double ROOM_TO_ROUND = 0.04;

    private final Problem problem;
    private final BiFunction<PlanPrefix, Problem, Task<Optional<PlanPrefix>>> planner;

    /** For each leg, the floor that those before it are to keep clear. */
    private final List<List<Shape>> reserved = new ArrayList<>();

    private int round;
    private boolean hasReservedMore;

    /** Legs that a function plans. It is given the plan so far and the next leg, and gives the plan after that leg. */
    Legs(Problem problem, BiFunction<PlanPrefix, Problem, Task<Optional<PlanPrefix>>> planner) {
        this.problem = problem;
        this.planner = planner;
    }

    /** Plans all legs, and again for as long as that reserves another leg's path. Each whole plan is handed on. */
    Task<?> plan(int round, Consumer<PlanPrefix> found) {
        this.round = round;
        reserved.clear();
        reserved.addAll(Collections.nCopies(problem.via().size() + 1, List.of()));
        return Loops.whileTrue(() -> {
            hasReservedMore = false;
            return from(0, PlanPrefix.startOf(problem)).map(whole -> {
                whole.ifPresent(found);
                return hasReservedMore;
            });
        });
    }

    /** Plans the legs from one on, and gives the whole plan. */
    private Task<Optional<PlanPrefix>> from(int leg, PlanPrefix before) {
        if (leg == reserved.size()) {
            return Task.done(Optional.of(before));
        }
        Problem question = question(leg, before);
        return () -> heedingLaterLegs(leg, before, question).then(after -> {
            Task<?> reserving = reserve(leg, before, question, after);
            return reserving.then(any -> after.isPresent() ? from(leg + 1, after.get()) : Task.done(Optional.empty()));
        });
    }

    /** One leg as a problem of its own. */
    private Problem question(int leg, PlanPrefix before) {
        Problem.Builder question = before.from(problem).clearVia().seed(problem.seed() + round);
        Robot robot = problem.robot();
        if (leg > 0 && round % 2 == 1) {
            // A planner asks no clearance near its start, but only the first leg's start is the plan's.
            question.robot(
                    robot.withMargin(Math.max(robot.margin(), robot.step().isEmpty() ? 2 * robot.clearance() : 0)));
        }
        if (leg == problem.via().size()) {
            return question.build();
        }
        if (round == 0 && robot.step().isEmpty()) {
            question.tolerance(Math.max(problem.tolerance() / 4, problem.tolerance() - ROOM_TO_ROUND));
        }
        return question.clearTargets().to(place(leg, before.robot()));
    }

    /** A car that gets to a place at any heading may have to turn round there, so it first tries to pass it in line. */
    private Goal place(int leg, Pose from) {
        Goal place = problem.via().get(leg);
        Optional<Goal> next =
                leg + 1 < problem.via().size() ? Optional.of(problem.via().get(leg + 1)) : problem.goal();
        if (problem.robot().turningRadius() == 0
                || place.heading().isPresent()
                || next.isEmpty()
                || round % STRATEGIES == 1) {
            return place;
        }
        Pose at = Pose.of(place.position().x(), place.position().y());
        double in = from.bearingTo(at);
        double out = at.bearingTo(
                Pose.of(next.get().position().x(), next.get().position().y()));
        double share =
                switch (round % STRATEGIES) {
                    case 0 -> 0.5; // Between the two directions.
                    case 2 -> 0; // As it comes.
                    default -> 1; // As it leaves.
                };
        return Goal.at(at.withHeading(Pose.wrap(in + share * Pose.wrap(out - in))));
    }

    /** Plans a leg that leaves nothing on the paths that later ones have reserved, or else without that care. */
    private Task<Optional<PlanPrefix>> heedingLaterLegs(int leg, PlanPrefix before, Problem question) {
        List<Shape> later = reserved.subList(leg + 1, reserved.size()).stream()
                .flatMap(List::stream)
                .toList();
        if (later.isEmpty()) {
            return planner.apply(before, question);
        }
        Problem.Builder heeding = question.toBuilder();
        later.forEach(heeding::keepClear);
        return planner.apply(before, heeding.build())
                .then(after -> after.isPresent() ? Task.done(after) : planner.apply(before, question));
    }

    /** Reserves the path that a leg would take without what was moved before it, if any of that lies on it. */
    private Task<?> reserve(int leg, PlanPrefix before, Problem question, Optional<PlanPrefix> after) {
        List<Obstacle> moved = before.moved().stream()
                .filter(object -> !isNeeded(question, object))
                .toList();
        if (moved.isEmpty()
                || !reserved.get(leg).isEmpty()
                || after.filter(it -> isDirect(before, it)).isPresent()) {
            return Task.nothing();
        }
        Set<String> gone = moved.stream().map(Obstacle::id).collect(Collectors.toSet());
        World without = before.world()
                .withMovables(before.world().movables().stream()
                        .filter(object -> !gone.contains(object.id()))
                        .toList());
        Problem withoutThem = question.toBuilder().world(without).build();
        return planner.apply(PlanPrefix.startOf(withoutThem), withoutThem).map(ideal -> {
            List<Shape> path = ideal.map(this::floorOf).orElse(List.of());
            Zones zones = new Zones(path);
            for (Obstacle object : moved) {
                Body body = Body.of(object.shape(), Collider.SEARCH_OVERLAP);
                if (zones.overlappedBy(body, object.pose()) != Collider.NOTHING) {
                    reserved.set(leg, path);
                    hasReservedMore = true;
                }
            }
            return hasReservedMore;
        });
    }

    private static boolean isNeeded(Problem question, Obstacle object) {
        return question.targets().containsKey(object.id())
                || question.targetRegions().containsKey(object.id())
                || question.goalRegions().stream()
                        .anyMatch(goal -> goal.object().equals(Optional.of(object.id())));
    }

    private static boolean isDirect(PlanPrefix before, PlanPrefix after) {
        double length = after.steps().stream().mapToDouble(Step::length).reduce(0, Double::sum)
                - before.steps().stream().mapToDouble(Step::length).reduce(0, Double::sum);
        return after.world().equals(before.world())
                && length <= DIRECT * before.robot().distanceTo(after.robot());
    }

    /** About the floor that the robot covers, as a rectangle round each stretch. */
    private List<Shape> floorOf(PlanPrefix prefix) {
        Robot robot = problem.robot();
        double half = Body.of(robot, 0).halfWidth() + robot.clearance();
        List<Shape> floor = new ArrayList<>();
        for (Step step : prefix.steps()) {
            Pose from = step.start();
            for (Pose to : step.robot()) {
                if (from.distanceTo(to) >= half || (to.equals(step.end()) && from.distanceTo(to) > 0)) {
                    Shape stretch = Shape.box(-half / 2, -half, from.distanceTo(to) + half / 2, half);
                    floor.add(stretch.at(from.withHeading(from.bearingTo(to))));
                    from = to;
                }
            }
        }
        return floor;
    }
}
