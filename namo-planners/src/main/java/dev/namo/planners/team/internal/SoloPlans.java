package dev.namo.planners.team.internal;

import dev.namo.api.Obstacle;
import dev.namo.api.Planner;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Status;
import dev.namo.api.Step;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.search.Task;
import dev.namo.planners.rearrange.internal.Targets;
import dev.namo.planners.search.Delegation;
import dev.namo.planners.team.joint.ProtectedObjects;
import java.util.List;
import java.util.Optional;

/**
 * Puts questions to the planner for one robot, in the world as the moves so far leave it and with no other robot there.
 */
final class SoloPlans {
    /** The expansions of one question in the first round. With fewer, a robot that needs help learns it sooner. */
    private static final int FIRST_EXPANSIONS = 100_000;

    /** How far round, in its radii, a robot would rather go than move one more object to keep to its way. */
    private static final double HOLD_IN_RADII = 16;

    private final Planner planner;
    private final Traffic traffic;
    private final int round;
    private final int effort;
    private boolean cutShort;
    private String reason = "";

    /** The questions of a round, which has a seed of its own. Each step of effort doubles their expansions. */
    SoloPlans(Planner planner, Traffic traffic, int round, int effort) {
        this.effort = effort;
        this.planner = planner;
        this.traffic = traffic;
        this.round = round;
    }

    /** A robot's trip from where its final steps end. */
    Problem.Builder question(Agent agent, World world) {
        Problem trip = agent.trip;
        return Delegation.later(trip, ProtectedObjects.nearGoals(traffic.team, world))
                .from(agent.timeline.keptEnd().pose())
                .seed(trip.seed() + round);
    }

    /** The same in the latest world, where the objects that are on their targets stay. */
    Problem.Builder question(Agent agent) {
        World world = traffic.latest();
        Problem shared = traffic.team.shared();
        for (String id : shared.targets().keySet()) {
            if (Targets.isOnAny(shared, world.movable(id), shared.tolerance())) {
                world = ProtectedObjects.withStuck(world, id);
            }
        }
        return question(agent, world);
    }

    Task<Optional<List<Step>>> answer(Problem question) {
        // An object may have been left where a robot stood before it gave way.
        if (new Collider(question, traffic.meter).robotJammedIn() != Collider.NOTHING) {
            reason = "another robot leaves an object where it stands";
            return Task.done(Optional.empty());
        }
        traffic.meter.count("soloPlans");
        int expansions =
                (question.targets().isEmpty() ? FIRST_EXPANSIONS : 8 * FIRST_EXPANSIONS) << Math.min(effort, 11);
        return Delegation.start(planner, question, expansions, traffic.meter).map(outcome -> {
            cutShort |= outcome.status() == Status.TIMEOUT;
            reason = outcome.isSolved() ? "" : withTrueCauses(outcome.reason(), question.world());
            return outcome.isSolved() ? Optional.of(outcome.orElseThrow().steps()) : Optional.empty();
        });
    }

    /** The planner takes for stuck what a question only asks it to leave alone. */
    private String withTrueCauses(String words, World asked) {
        String restated = words;
        for (Obstacle object : traffic.team.world().movables()) {
            if (!object.isStuck()
                    && asked.find(object.id()).filter(Obstacle::isStuck).isPresent()) {
                String inTheWay = '"' + object.id() + "\" is in the way, but ";
                restated = restated.replace(
                        inTheWay + "it is stuck", inTheWay + "it is left where a target or a robot's goal needs it");
            }
        }
        return restated;
    }

    /**
     * The same without going far round to save a move, if the problem has no prices of its own and the planner takes
     * some.
     */
    Task<Optional<List<Step>>> answerDirectly(Problem question) {
        if (!question.objective().countsObjectsFirst()) {
            return Task.done(Optional.empty());
        }
        Prices prices =
                Prices.perMetre(1).withHold(HOLD_IN_RADII * question.robot().radius());
        try {
            return answer(question.toBuilder().prices(prices).build());
        } catch (UnsupportedProblemException e) {
            return Task.done(Optional.empty());
        }
    }

    /** Whether a robot could take some steps in the latest world. */
    boolean areValid(Agent agent, List<Step> steps) {
        return steps.isEmpty()
                || PlanValidator.checkSteps(
                                agent.trip.toBuilder()
                                        .world(traffic.latest())
                                        .from(steps.get(0).start())
                                        .build(),
                                steps)
                        .isEmpty();
    }

    /** Why the last question had no answer. */
    String reason() {
        return reason;
    }

    /** Whether more expansions might have answered some question. */
    boolean wasCutShort() {
        return cutShort;
    }
}
