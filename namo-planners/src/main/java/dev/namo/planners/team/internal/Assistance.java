package dev.namo.planners.team.internal;

import dev.namo.api.GoalRegion;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.search.Task;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Finds a robot to clear the way of one that cannot do so itself. */
final class Assistance {
    private final Traffic traffic;
    private final List<Agent> agents;
    private final SoloPlans solo;

    Assistance(Traffic traffic, List<Agent> agents, SoloPlans solo) {
        this.traffic = traffic;
        this.agents = agents;
        this.solo = solo;
    }

    /** Has a robot wait for another to move something out of its way, and says whether there is one. */
    Task<Boolean> arrange(Agent client) {
        Pose place = client.timeline.keptEnd().pose();
        List<Agent> helpers = agents.stream()
                .filter(other -> other != client && !other.isFixed)
                .sorted(Comparator.comparingDouble(
                        other -> other.timeline.keptEnd().pose().distanceTo(place)))
                .toList();
        if (helpers.isEmpty()) {
            return Task.done(false);
        }
        double payload = helpers.stream()
                .mapToDouble(other -> other.member.robot().payload())
                .max()
                .orElseThrow();
        return toMove(client, payload)
                .then(objects -> askForHelp(client, helpers, objects))
                .map(found -> {
                    if (!found) {
                        // What the others are moving for their own reasons may yet open the way.
                        client.isWaiting = () -> helpers.stream().anyMatch(other -> other.taskObject != null);
                    }
                    return client.isWaiting.getAsBoolean();
                });
    }

    /** Looks for a helper for any of some objects that lie on a robot's path, first for those too heavy for it. */
    private Task<Boolean> askForHelp(Agent client, List<Agent> helpers, List<Obstacle> objects) {
        double payload = client.member.robot().payload();
        return pathWithout(client, objects).then(path -> {
            List<Obstacle> blockers = objects.stream()
                    .filter(blocker -> Corridors.isNarrowedBy(client.member, path, blocker))
                    .sorted(Comparator.comparing(blocker -> blocker.mass() <= payload))
                    .toList();
            return Task.any(blockers.iterator(), blocker -> awaitAny(helpers, blocker, client, path));
        });
    }

    /** The path that a robot would take if some objects were gone. */
    private Task<List<Track>> pathWithout(Agent client, List<Obstacle> objects) {
        Problem.Builder question = solo.question(client);
        World cleared = question.build().world();
        for (Obstacle object : objects) {
            cleared = cleared.without(object.id());
        }
        return solo.answer(question.world(cleared).build())
                .map(found ->
                        found.map(steps -> Corridors.of(client.member, steps)).orElse(List.of()));
    }

    /** Has a robot wait for a helper that means to move an object anyway, or else for the first that can be sent. */
    private Task<Boolean> awaitAny(List<Agent> helpers, Obstacle blocker, Agent client, List<Track> path) {
        Optional<Agent> willing = willing(helpers, blocker);
        Task<Boolean> sending = willing.isPresent()
                ? Task.done(true)
                : Task.any(
                        helpers.iterator(),
                        other -> other.taskObject == null ? send(other, blocker, client, path) : Task.done(false));
        return sending.map(found -> {
            willing(helpers, blocker).ifPresent(helper -> client.isWaiting = () -> helper.meansToMove(blocker.id()));
            return found;
        });
    }

    private static Optional<Agent> willing(List<Agent> helpers, Obstacle blocker) {
        return helpers.stream().filter(other -> other.meansToMove(blocker.id())).findFirst();
    }

    /** What the robot would move if it could grasp and had some payload, or else all that can be moved with that. */
    private Task<List<Obstacle>> toMove(Agent client, double payload) {
        Robot strong = client.member
                .robot()
                .withPayload(Math.max(payload, client.member.robot().payload()))
                .withHoldAngle(Math.PI);
        Problem question = solo.question(client)
                .robot(strong)
                .actions(ActionSpaces.grasp())
                .build();
        World world = question.world();
        return solo.answer(question).map(steps -> {
            if (steps.isEmpty()) {
                return world.movables().stream()
                        .filter(movable -> !movable.isStuck() && movable.mass() <= payload)
                        .toList();
            }
            return Plan.of(world, question.start(), steps.get()).movedObjects().stream()
                    .map(world::movable)
                    .toList();
        });
    }

    /**
     * A planner must move what covers its goal. So the helper is sent to where it would overlap the object, and may
     * leave nothing on the way.
     */
    private Task<Boolean> send(Agent helper, Obstacle blocker, Agent client, List<Track> path) {
        if (blocker.mass() > helper.member.robot().payload()) {
            return Task.done(false);
        }
        Geometry covered = blocker.footprint()
                .toJts()
                .buffer(Body.of(helper.member.robot(), 0).inscribedRadius() / 2, 2);
        Problem.Builder question = solo.question(helper);
        Corridors.keepClear(client.member, path, question);
        return solo.answer(question.to(GoalRegion.inside(Shape.fromJts((Polygon) covered))))
                .map(found -> {
                    Optional<List<Step>> steps = found.filter(all -> all.stream()
                            .flatMap(step -> step.moved().stream())
                            .anyMatch(move -> move.id().equals(blocker.id())));
                    steps.ifPresent(all -> helper.take(all, traffic.latest(), blocker.id()));
                    return steps.isPresent();
                });
    }
}
