package dev.namo.planners.rearrange.internal;

import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Enclosure;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Tries to prove that an object cannot be moved but must, or that fixed and stuck obstacles alone keep the robot from
 * its goal, or every object that may take a target from it. An object's inscribed disc is enclosed just as the robot's
 * is.
 */
final class TargetProofs {
    /** More than the validator adds to the tolerance. */
    private static final double SLACK = 1e-3;
    /** What one proof, a pass over all the walls, counts as. More gives the searches longer between two. */
    private static final int EXPANSIONS_TO_A_PROOF = 200;

    private final Attempt attempt;
    private final Problem problem;

    TargetProofs(Attempt attempt) {
        this.attempt = attempt;
        this.problem = attempt.problem();
    }

    /** Notes a proof if an object that cannot be moved is on none of its targets, and says whether one is. */
    boolean findImmovable() {
        for (String id : problem.targets().keySet()) {
            Obstacle object = problem.world().movable(id);
            if (isImmovable(object) && !Targets.isOnAny(problem, object, problem.tolerance() + SLACK)) {
                String why = object.isStuck()
                        ? "is stuck"
                        : object.mass() > problem.robot().payload()
                                ? "is over the robot's payload of "
                                        + problem.robot().payload() + " kg"
                                : "is forbidden by the objective";
                attempt.noteUnreachable('"' + id + "\" " + why + ", and is not on its target");
                return true;
            }
        }
        return false;
    }

    /** Tries the proofs by enclosure, and says whether it has noted one. */
    Task<Boolean> findEnclosed() {
        List<Supplier<Optional<String>>> proofs = new ArrayList<>(List.of(this::ofGoals));
        problem.targets().forEach((id, target) -> proofs.add(() -> ofTarget(Targets.groupOf(problem, id), target)));
        return Task.any(proofs.iterator(), proof -> {
            Optional<String> reason = proof.get();
            reason.ifPresentOrElse(
                    attempt::noteUnreachable, () -> attempt.meter().expand(EXPANSIONS_TO_A_PROOF));
            return Task.done(reason.isPresent());
        });
    }

    private Optional<String> ofGoals() {
        Optional<String> reason = Optional.empty();
        for (Goal goal : problem.goalRegions().isEmpty() ? problem.goals() : List.<Goal>of()) {
            reason = Enclosure.prove(problem.toBuilder().to(goal), attempt.meter());
            if (reason.isEmpty()) {
                break;
            }
        }
        return reason;
    }

    private Optional<String> ofTarget(List<String> takers, Goal target) {
        if (!takers.stream().map(problem.world()::movable).allMatch(taker -> isKeptFrom(taker, target))) {
            return Optional.empty();
        }
        String who = takers.size() > 1 ? "all of its interchangeable objects" : '"' + takers.get(0) + '"';
        return Optional.of("fixed obstacles cover the target " + target + ", or cut it off from " + who);
    }

    private boolean isImmovable(Obstacle object) {
        return !problem.costs().canMove(object);
    }

    private boolean isOn(Obstacle object, Goal target) {
        return target.isMetBy(object.pose(), problem.tolerance() + SLACK);
    }

    private boolean isKeptFrom(Obstacle object, Goal target) {
        attempt.meter().check();
        // An object that overlaps a wall on its target does no harm for as long as it stays there.
        if (isOn(object, target) || isImmovable(object)) {
            return !isOn(object, target);
        }
        // One that starts in a wall may go on overlapping it.
        Collider scene = new Collider(problem, attempt.meter());
        int index = scene.layout().indexOf(object.id());
        scene.layout().lift(index);
        boolean overlaps = scene.overlap(scene.layout().body(index), object.pose()) != Collider.NOTHING;
        double radius = Body.of(object.shape(), 0).inscribedRadius() - (overlaps ? problem.overlap() : 0);
        return radius > 0
                && Enclosure.prove(
                                Problem.in(problem.world())
                                        .robot(Robot.disc(radius))
                                        .actions(problem.actions())
                                        .tolerance(problem.tolerance())
                                        .from(object.pose())
                                        .to(target),
                                attempt.meter())
                        .isPresent();
    }
}
