package dev.namo.planners.explore.internal;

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
public final class RemainingPlan {
    private static final double SAME = 1e-9;

    private final Deque<Leg> legs = new ArrayDeque<>();

    /** A linear move from the end of the leg before, with an object or without. */
    public record Leg(@Nullable String object, Pose to) {}

    public RemainingPlan(List<Step> steps) {
        for (Step step : steps) {
            String object = step.isWalk() ? null : step.moved().get(0).id();
            step.robot().stream().skip(1).forEach(to -> legs.add(new Leg(object, to)));
        }
    }

    public static RemainingPlan none() {
        return new RemainingPlan(List.of());
    }

    /** How far the robot's outline moves at most. */
    public static double span(Robot robot, Pose from, Pose to) {
        return from.distanceTo(to) + robot.radius() * Math.abs(from.turnTo(to));
    }

    /** A part of the chord of an arc would be a sideways move for a differential drive. */
    public static boolean isDivisible(Robot robot, Pose from, Pose to) {
        return robot.drive() == Drive.HOLONOMIC || from.distanceTo(to) < SAME || Math.abs(from.turnTo(to)) < SAME;
    }

    public boolean isEmpty() {
        return legs.isEmpty();
    }

    /** The objects that it moves. */
    public Set<String> objects() {
        return legs.stream().map(Leg::object).filter(Objects::nonNull).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether all of it can be done in a world, whose movables this leaves where the plan does. */
    public boolean isFree(Collider world, Pose start) {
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
    public Leg next(TripSettings trip, Pose from) {
        Leg leg = legs.getFirst();
        boolean facesAhead = leg.object() == null && trip.turnsFreely();
        double length = facesAhead ? from.distanceTo(leg.to()) : span(trip.robot(), from, leg.to());
        boolean endsLeg = length < 1.5 * trip.stride() || !isDivisible(trip.robot(), from, leg.to());
        Pose to = endsLeg ? legs.removeFirst().to() : from.toward(leg.to(), trip.stride() / length);
        // At a hold and at the goal, the heading is the plan's.
        boolean endsWalk = endsLeg && (legs.isEmpty() || legs.getFirst().object() != null);
        if (facesAhead && length > SAME && !endsWalk) {
            to = to.withHeading(from.bearingTo(leg.to()));
        }
        return new Leg(leg.object(), to);
    }
}
