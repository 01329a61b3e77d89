package dev.namo.control.routing;

import dev.namo.api.Drive;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.belief.Belief;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A walk as the trip's plan has it. The robot takes it only where no walk with a wider gap is found.
 *
 * @param problem the problem, with the world as the plan has it when the walk starts
 */
record PlannedWalk(Problem problem, List<Pose> poses) {
    /** How far the robot may be from the walk's first pose: sideways and in all, in metres, and in heading. */
    private static final double SIDEWAYS = 0.05;

    private static final double DISTANCE = 0.3;
    private static final double TURN = 0.4;

    /** An object within this many metres of where the plan has it is the one that the walk was planned past. */
    private static final double SAME_PLACE = 0.05;

    /** The walk that ends where a step of a plan starts. It is one pose if the step before is no walk. */
    static PlannedWalk before(Problem problem, Plan plan, int step) {
        if (step == 0) {
            return new PlannedWalk(problem, List.of(plan.start()));
        }
        Step previous = plan.steps().get(step - 1);
        Problem then = problem.toBuilder().world(plan.worldAfter(step - 1)).build();
        return new PlannedWalk(then, previous.isWalk() ? previous.robot() : List.of(previous.end()));
    }

    /**
     * The problem with its objects where they are now seen, as far as that is about where the plan has them. This walk
     * may pass them with no gap, so a few centimetres of error must not count as a new obstruction.
     */
    Problem in(World now) {
        World world = problem.world();
        for (Obstacle object : now.movables()) {
            Optional<Obstacle> planned = world.find(object.id());
            if (planned.isPresent() && Belief.distance(planned.get(), object.pose()) <= SAME_PLACE) {
                world = world.with(object);
            }
        }
        return problem.toBuilder().world(world).build();
    }

    /** This walk for a robot that may have backed off from its start, if it is near enough to track it. */
    Optional<Step> from(Pose robot) {
        Pose start = poses.get(0);
        if (start.distanceTo(robot) > DISTANCE) {
            return Optional.empty();
        }
        if (problem.robot().drive() == Drive.HOLONOMIC) {
            return Optional.of(startingAt(robot));
        }
        Pose offset = start.toLocal(robot);
        if (Math.abs(offset.y()) > SIDEWAYS || Math.abs(offset.heading()) > TURN) {
            return Optional.empty();
        }
        return Optional.of(startingAt(start.toWorld(Pose.of(offset.x(), 0))));
    }

    private Step startingAt(Pose first) {
        return Step.walk(Stream.concat(Stream.of(first), poses.stream()).toList());
    }
}
