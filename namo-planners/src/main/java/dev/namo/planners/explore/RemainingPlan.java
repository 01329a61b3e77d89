package dev.namo.planners.explore;

import dev.namo.api.Drive;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.geometry.collision.Collider;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What is left of the plan that the robot follows, handed out a stride at a time. */
final class RemainingPlan {
    private static final double SAME = 1e-9;

    private final Deque<Leg> legs = new ArrayDeque<>();

    /** A linear move from the end of the leg before, with an object or without. */
    record Leg(@Nullable String object, Pose to) {}

    RemainingPlan(List<Step> steps) {
        for (Step step : steps) {
            String object = step.isWalk() ? null : step.moved().get(0).id();
            step.robot().stream().skip(1).forEach(to -> legs.add(new Leg(object, to)));
        }
    }

    static RemainingPlan none() {
        return new RemainingPlan(List.of());
    }

    /** How far the robot's outline moves at most. */
    static double span(Robot robot, Pose from, Pose to) {
        return from.distanceTo(to) + robot.radius() * Math.abs(from.turnTo(to));
    }

    /** A part of the chord of an arc would be a sideways move for a differential drive. */
    static boolean isDivisible(Robot robot, Pose from, Pose to) {
        return robot.drive() == Drive.HOLONOMIC || from.distanceTo(to) < SAME || Math.abs(from.turnTo(to)) < SAME;
    }

    boolean isEmpty() {
        return legs.isEmpty();
    }

    /** The objects that it moves. */
    Set<String> objects() {
        return legs.stream().map(Leg::object).filter(Objects::nonNull).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether all of it can be done in a world, whose movables this leaves where the itinerary does. */
    boolean isFree(Collider world, Pose start) {
        Pose from = start;
        for (Leg leg : legs) {
            int movable =
                    leg.object() == null ? RigidMove.NOTHING : world.layout().indexOf(leg.object());
            if (!RigidMove.isFree(world, movable, from, leg.to())) {
                return false;
            }
            RigidMove.apply(world, movable, from, leg.to());
            from = leg.to();
        }
        return true;
    }

    /** Takes the next stride. A leg is forgotten with its last one. */
    Instruction next(TripSettings trip, Pose from) {
        Leg leg = legs.getFirst();
        boolean faces = leg.object() == null && trip.turnsFreely();
        double length = faces ? from.distanceTo(leg.to()) : span(trip.robot(), from, leg.to());
        boolean last = length < 1.5 * trip.stride() || !isDivisible(trip.robot(), from, leg.to());
        Pose to = last ? legs.removeFirst().to() : from.toward(leg.to(), trip.stride() / length);
        if (faces
                && length > SAME
                && !(last && (legs.isEmpty() || legs.getFirst().object() != null))) {
            to = to.withHeading(from.bearingTo(leg.to()));
        }
        return leg.object() == null ? new Instruction.WalkTo(to) : new Instruction.Manipulate(leg.object(), to);
    }
}
