package dev.namo.planners.team.internal;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.team.TeamMember;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.search.Task;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Keeps a robot's untimed steps true to what the others have moved, and its placements off their ways and goals. */
final class Repairs {

    /** A mended stretch is a detour if it is longer than it was by this many of the robot's radii. */
    private static final double DETOUR_IN_RADII = 16;

    /** An object that is moved aside stays within about this many times its own size and the robot's. */
    private static final double NEARBY = 8;

    private final Traffic traffic;
    private final List<Agent> agents;
    private final SoloPlans solo;

    /** Each robot looks for a better place for an object once. */
    private final Set<List<String>> reconsidered = new HashSet<>();

    Repairs(Traffic traffic, List<Agent> agents, SoloPlans solo) {
        this.traffic = traffic;
        this.agents = agents;
        this.solo = solo;
    }

    /** The index of the first manipulation from one on whose objects nobody has moved, or the number of steps. */
    int nextToDo(Agent agent, int from) {
        List<Step> steps = agent.pending();
        int next = from;
        while (next < steps.size() && (steps.get(next).isWalk() || !traffic.findsItsObjects(steps.get(next)))) {
            next++;
        }
        return next;
    }

    /** Mends or drops the steps if their next stretch needs it, and says whether it did. */
    Task<Boolean> mend(Agent agent) {
        List<Step> steps = agent.pending();
        int next = nextToDo(agent, 0);
        if (next == agent.leadingWalks()
                && (traffic.latest().equals(agent.plannedIn)
                        || solo.areValid(agent, steps.subList(0, Math.min(steps.size(), next + 1))))) {
            return agent.taskObject == null && next < steps.size() ? makeRoom(agent, next) : Task.done(false);
        }
        Task<Boolean> mending = agent.taskObject == null
                ? rejoin(agent, next, solo.question(agent), /* atAnyLength= */ true)
                : Task.done(false);
        return mending.map(mended -> {
            if (!mended) {
                agent.dropSteps();
            }
            return true;
        });
    }

    /**
     * Plans anew up to the manipulation with an index, or to the goal, keeps the rest, and says whether it could.
     *
     * @param atAnyLength whether a long detour is better than no change
     */
    private Task<Boolean> rejoin(Agent agent, int wanted, Problem.Builder builder, boolean atAnyLength) {
        // A bare bumper takes hold inside its clearance, where no trip may end.
        int next = agent.member.robot().reach() <= agent.member.robot().clearance()
                ? agent.pending().size()
                : wanted;
        List<Step> rest = agent.pending().subList(next, agent.pending().size());
        if (!rest.isEmpty() && !solo.areValid(agent, rest.subList(0, 1))) {
            return Task.done(false);
        }
        Problem question = rest.isEmpty()
                ? builder.build()
                : builder.tolerance(0).to(rest.get(0).start());
        double longest = length(agent.pending().subList(0, next))
                + DETOUR_IN_RADII * agent.member.robot().radius();
        return withoutDetour(question, longest, atAnyLength).map(found -> {
            if (found.isEmpty()) {
                return false;
            }
            List<Step> steps = found.get();
            Pose end = steps.isEmpty()
                    ? question.start()
                    : steps.get(steps.size() - 1).end();
            if (!rest.isEmpty() && !Roadmap.isSame(rest.get(0).start(), end)) {
                return false;
            }
            agent.take(Stream.concat(steps.stream(), rest.stream()).toList(), traffic.latest(), null);
            return true;
        });
    }

    private Task<Optional<List<Step>>> withoutDetour(Problem question, double longest, boolean atAnyLength) {
        return solo.answer(question).then(first -> {
            if (first.isEmpty() || length(first.get()) <= longest) {
                return Task.done(first);
            }
            return solo.answerDirectly(question).map(direct -> direct.filter(steps -> length(steps) <= longest)
                    .or(() -> atAnyLength ? first : Optional.empty()));
        });
    }

    private static double length(List<Step> steps) {
        return steps.stream().mapToDouble(Step::length).reduce(0, Double::sum);
    }

    /** If a manipulation would leave an object on another's way, tries to leave it elsewhere. Says whether it has. */
    private Task<Boolean> makeRoom(Agent agent, int next) {
        Step.Move move = agent.pending().get(next).moved().get(0);
        Obstacle placed = traffic.latest().movable(move.id()).at(move.end());
        Map<TeamMember, List<Track>> paths = new LinkedHashMap<>();
        boolean blocks = false;
        for (Agent other : agents) {
            // The way of one that would move the object itself is about to change.
            List<Track> path = Corridors.of(
                    other.member, other.done || other.meansToMove(move.id()) ? List.of() : other.pending());
            boolean blocked = other != agent && Corridors.isBlockedBy(other.member, path, placed);
            paths.put(other.member, blocked ? path : Corridors.of(other.member, List.of()));
            blocks |= blocked;
        }
        if (!blocks || !reconsidered.add(List.of(agent.member.id(), move.id()))) {
            return Task.done(false);
        }
        Problem.Builder question = solo.question(agent);
        double near = NEARBY
                * (placed.shape().radiusOfGyration() + agent.member.robot().radius());
        paths.forEach(
                (member, path) -> Corridors.keepClear(member, Corridors.within(near, path, move.end()), question));
        return rejoin(agent, nextToDo(agent, next + 1), question, /* atAnyLength= */ false);
    }
}
