package dev.namo.control.execution;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.internal.PortableMath;
import dev.namo.control.internal.SafetyMargin;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.Violation;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.StepSweep;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes a step in short pieces. Each starts where the robot is seen, steers back to the path, and is validated first.
 */
final class Pilot {
    private static final double LONGEST_PIECE = 0.3;
    private static final double WIDEST_TURN = PortableMath.toRadians(31);
    /** A differential drive steers by no more than this, and only on pieces at least this long. */
    private static final double MOST_STEERING = PortableMath.toRadians(10);

    private static final double SHORTEST_STEERED = 0.05;

    private final Observer observer;
    private final RobotDriver driver;

    /** How a step ended. */
    enum Result {
        DONE,
        /** The way on is no longer valid. */
        BLOCKED,
        /** The robot tried, and something held it back. */
        RESISTED
    }

    /** The robot and the moved objects, in its frame, at a point of a step. */
    private record Waypoint(Pose robot, List<Pose> held) {
        static Waypoint of(Step step, int i) {
            Pose robot = step.robot().get(i);
            return new Waypoint(
                    robot,
                    step.moved().stream()
                            .map(move -> robot.toLocal(move.path().get(i)))
                            .toList());
        }

        Waypoint toward(Waypoint other, double fraction) {
            return new Waypoint(
                    robot.toward(other.robot, fraction),
                    IntStream.range(0, held.size())
                            .mapToObj(k -> held.get(k).toward(other.held.get(k), fraction))
                            .toList());
        }
    }

    Pilot(Observer observer, RobotDriver driver) {
        this.observer = observer;
        this.driver = driver;
    }

    /** Takes a step for as long as there is a point to it. */
    Result take(Step step, SafetyMargin padding, BooleanSupplier wanted) {
        List<Waypoint> way = waypoints(step);
        for (int i = 1; i < way.size(); i++) {
            if (!wanted.getAsBoolean()) {
                return Result.BLOCKED;
            }
            Problem problem = padding.forChecking(observer.problem());
            if (i > 1 && hasLostRoom(step, padding, problem)) {
                return Result.BLOCKED;
            }
            Waypoint from = way.get(i - 1);
            Waypoint to = way.get(i);
            Optional<Step> piece = ways(from.robot(), to.robot(), i == 1 && startsTight(step, padding))
                    .map(poses -> piece(step, poses, from, to))
                    .filter(candidate -> isValid(problem, candidate))
                    .findFirst();
            if (piece.isEmpty() || (step.isWalk() && !staysOpen(problem, way.subList(i, way.size())))) {
                return Result.BLOCKED;
            }
            boolean done = driver.follow(Plan.of(observer.problem().world(), observer.robot(), List.of(piece.get())));
            observer.look();
            if (!done) {
                return Result.RESISTED;
            }
        }
        return Result.DONE;
    }

    private static List<Waypoint> waypoints(Step step) {
        List<Waypoint> way = new ArrayList<>(List.of(Waypoint.of(step, 0)));
        for (int i = 1; i < step.robot().size(); i++) {
            Waypoint from = Waypoint.of(step, i - 1);
            Waypoint to = Waypoint.of(step, i);
            double length = from.robot().distanceTo(to.robot()) / LONGEST_PIECE;
            double turn = Math.abs(from.robot().turnTo(to.robot())) / WIDEST_TURN;
            int pieces = from.equals(to) ? 0 : (int) Math.max(length, turn) + 1;
            for (int piece = 1; piece <= pieces; piece++) {
                way.add(from.toward(to, (double) piece / pieces));
            }
        }
        return way;
    }

    /** A validator forgives the overlap that a piece starts with, so a load could drift into a wall piece by piece. */
    private static boolean hasLostRoom(Step step, SafetyMargin padding, Problem padded) {
        return !step.isWalk() && !startsTight(step, padding) && SafetyMargin.isCrowded(padded, PlannedSteps.held(step));
    }

    private static boolean startsTight(Step step, SafetyMargin padding) {
        return !step.isWalk() && padding.isTight(PlannedSteps.held(step));
    }

    /**
     * The ways to make a move, the better first. Steering may break a rule that the planned move keeps, such as a
     * push's friction cone, and would swing an object into the wall that it stands against.
     */
    private Stream<List<Pose>> ways(Pose from, Pose to, boolean tight) {
        return tight
                ? Stream.of(unsteered(from, to), steered(from, to))
                : Stream.of(steered(from, to), unsteered(from, to));
    }

    private List<Pose> unsteered(Pose from, Pose to) {
        return List.of(observer.robot(), observer.robot().toWorld(from.toLocal(to)));
    }

    /** A differential drive turns a little, so that the planned move aims at its end, and turns back after it. */
    private List<Pose> steered(Pose from, Pose to) {
        Pose here = observer.robot();
        if (observer.problem().robot().drive() == Drive.HOLONOMIC) {
            return List.of(here, to);
        }
        Pose move = from.toLocal(to);
        double steering = 0;
        if (from.distanceTo(to) >= SHORTEST_STEERED) {
            double askew = Pose.wrap(here.bearingTo(to) - from.bearingTo(to));
            steering = Math.max(-MOST_STEERING, Math.min(MOST_STEERING, askew));
            double scale = here.distanceTo(to) * Math.max(0, PortableMath.cos(askew - steering)) / from.distanceTo(to);
            move = Pose.of(scale * move.x(), scale * move.y(), move.heading());
        }
        Pose aimed = here.withHeading(Pose.wrap(from.heading() + steering));
        Pose end = aimed.toWorld(move);
        return List.of(here, aimed, end, end.withHeading(to.heading()));
    }

    /** The robot's poses with the objects in the hold that they are seen in, changed as the plan changes it. */
    private Step piece(Step step, List<Pose> robot, Waypoint from, Waypoint to) {
        List<Step.Move> moved = new ArrayList<>();
        for (int k = 0; k < step.moved().size(); k++) {
            String id = step.moved().get(k).id();
            Pose before = observer.robot().toLocal(observer.object(id).pose());
            Pose after = before.toWorld(from.held().get(k).toLocal(to.held().get(k)));
            moved.add(new Step.Move(
                    id,
                    IntStream.range(0, robot.size())
                            .mapToObj(i -> robot.get(i).toWorld(i < robot.size() / 2 ? before : after))
                            .toList()));
        }
        return new Step(robot, moved);
    }

    /** An object may pass through a zone that it must not be left in, so a piece may end there. */
    private static boolean isValid(Problem problem, Step piece) {
        return PlanValidator.checkSteps(problem, List.of(piece))
                .filter(violation -> violation.rule() != Violation.Rule.KEEP_CLEAR)
                .isEmpty();
    }

    private static boolean staysOpen(Problem problem, List<Waypoint> rest) {
        Collider collider = new Collider(problem, Budget.unlimited().start());
        Step walk = Step.walk(rest.stream().map(Waypoint::robot).toList());
        return IntStream.range(1, rest.size()).allMatch(i -> StepSweep.hit(collider, walk, i, 0, 0) == null);
    }
}
