package dev.namo.planners.team.joint;

import dev.namo.api.Planner;
import dev.namo.geometry.search.Task;
import java.util.List;
import java.util.Optional;

/**
 * One attempt to bring a team to its goals among furniture.
 *
 * <ol>
 *   <li>The objects that have targets are delivered.
 *   <li>Furniture is cleared until every robot is connected with its goal.
 *   <li>{@link LaCam} searches for the walk. If robots are held up, an object near one of them is moved to make room,
 *       and the attempt goes on from the second step.
 * </ol>
 */
final class FurnishedAttempt {
    /** How often an object is moved just to make room. */
    private static final int MOST_WIDENINGS = 6;

    /** The first attempt visits this many configurations for each tile before it makes room. */
    private static final int VISITS_TO_A_TILE = 4;

    private static final int LEAST_VISITS = 2000;

    private final TeamState state;
    private final TileGoals goals;
    private final Clearing clearing;
    private final int number;
    private int widenings;
    private String reason = "";

    /** An attempt from the team's start. Each has twice the effort of the one with the number before. */
    FurnishedAttempt(TeamState state, TileGoals goals, Planner planner, int number) {
        this.state = state;
        this.goals = goals;
        this.number = number;
        clearing = new Clearing(state, goals, new SoloManipulations(state, planner, number));
    }

    static long mostVisits(TileTeam team, int number) {
        return (LEAST_VISITS + (long) VISITS_TO_A_TILE * team.tiles()) << number;
    }

    /** Why it has found nothing. */
    String reason() {
        return reason;
    }

    /** The solved walk that ends the plan. What comes before it is in the walk's state. */
    Task<Optional<TeamWalk>> run() {
        return clearing.deliver().then(delivered -> delivered ? clear() : giveUp(clearing.reason()));
    }

    private Task<Optional<TeamWalk>> clear() {
        return clearing.connectAll()
                .then(assigned -> assigned.isPresent() ? walk(assigned.get()) : giveUp(clearing.reason()));
    }

    private Task<Optional<TeamWalk>> walk(int[] assigned) {
        return TeamWalk.search(state, goals, assigned, mostVisits(state.team, number))
                .then(walk -> walk.isSolved() ? Task.done(Optional.of(walk)) : widen(walk));
    }

    private Task<Optional<TeamWalk>> widen(TeamWalk failed) {
        if (widenings == MOST_WIDENINGS) {
            return giveUp(failed.whyUnsolved());
        }
        widenings++;
        List<Integer> heldUp = failed.heldUp();
        int robot = heldUp.get(state.random.nextInt(heldUp.size()));
        return clearing.widen(robot, failed.paths().endOf(robot), widenings + number)
                .then(moved -> clear());
    }

    private Task<Optional<TeamWalk>> giveUp(String why) {
        reason = why;
        return Task.done(Optional.empty());
    }
}
