package dev.namo.planners.rearrange.solve;

import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Enclosure;
import dev.namo.planners.search.Attempt;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Tries to prove that fixed and stuck obstacles alone keep the robot from its goal, or every object that may take a
 * target from it. An object's inscribed disc is enclosed just as the robot's is. Each proof is a pass over all the
 * walls, so they are made a few at a time, as searches fail.
 */
final class Proofs {
    /** More than the validator adds to the tolerance. */
    private static final double SLACK = 1e-3;

    private final Attempt attempt;
    private final Problem problem;
    private final Deque<Supplier<Optional<String>>> untried = new ArrayDeque<>();

    Proofs(Attempt attempt) {
        this.attempt = attempt;
        this.problem = attempt.problem();
        if (problem.goal().isPresent()) {
            untried.add(() -> Enclosure.prove(problem, attempt.meter()));
        }
        problem.targets().forEach((id, target) -> untried.add(() -> ofTarget(id, target)));
    }

    /** Tries at most some more proofs, and says whether one held. The attempt then has its reason. */
    boolean find(int most) {
        for (int tried = 0; tried < most && !untried.isEmpty(); tried++) {
            Optional<String> proof = untried.remove().get();
            if (proof.isPresent()) {
                attempt.noteUnreachable(proof.get());
                return true;
            }
        }
        return false;
    }

    private Optional<String> ofTarget(String id, Goal target) {
        List<String> takers = problem.interchangeable().stream()
                .filter(group -> group.contains(id))
                .findFirst()
                .orElse(List.of(id));
        Obstacle own = problem.world().movable(id);
        if (own.isStuck() && takers.stream().map(problem.targets()::get).allMatch(any -> isKeptFrom(own, any))) {
            return Optional.of('"' + id + "\" is stuck, and is not on its target");
        }
        if (!takers.stream().map(problem.world()::movable).allMatch(taker -> isKeptFrom(taker, target))) {
            return Optional.empty();
        }
        String who = takers.size() > 1 ? "all of its interchangeable objects" : '"' + id + '"';
        return Optional.of("fixed obstacles cover the target " + target + ", or cut it off from " + who);
    }

    private boolean isKeptFrom(Obstacle object, Goal target) {
        attempt.meter().check();
        // An object that overlaps a wall on its target does no harm for as long as it stays there.
        if (target.isMetBy(object.pose(), problem.tolerance() + SLACK)) {
            return false;
        }
        if (object.isStuck()) {
            return true;
        }
        double radius = Body.of(object.shape(), 0).inscribedRadius();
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
