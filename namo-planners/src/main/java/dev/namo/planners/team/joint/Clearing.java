package dev.namo.planners.team.joint;

import static dev.namo.planners.team.joint.TileGraph.NONE;

import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Moves furniture until each robot is connected with its goal. The planner for one robot says what to move and where,
 * as if the floor were empty, and {@link CrowdedManipulation} has the crowd do it. A placement that would cover a goal,
 * or part one from the others, is taken only when no robot has a better one.
 */
final class Clearing {
    /** How many other placements are asked for, when one does harm or cannot be made. */
    private static final int RETRIES = 4;

    /** The most robots that are asked to clear one path, each of another kind or in another part of the floor. */
    private static final int HELPERS = 4;

    private static final int[] NO_TILES = {};

    /** What a placement may do to the robots' goals. The constants are tried in their order. */
    private enum Placement {
        /** It covers no goal, and parts none from the others. */
        HARMLESS,
        ANY
    }

    private final TeamState state;
    private final TileTeam team;
    private final TileGraph graph;
    private final TileGoals goals;
    private final SoloManipulations solo;
    private final int[] timesTried;
    private int[] assigned = {};
    private String reason = "";

    Clearing(TeamState state, TileGoals goals, SoloManipulations solo) {
        this.state = state;
        this.goals = goals;
        this.solo = solo;
        team = state.team;
        graph = state.graph;
        timesTried = new int[team.size()];
    }

    /** Why the furniture could not be moved. */
    String reason() {
        return reason;
    }

    /** Connects every robot with a goal, and gives the goals as they are assigned then, or nothing if it cannot. */
    Task<Optional<int[]>> connectAll() {
        return connectAll(team.size() + 2 * graph.world().movables().size());
    }

    private Task<Optional<int[]>> connectAll(int turnsLeft) {
        return assignGoals().then(done -> {
            List<Integer> cutOff = cutOff();
            if (cutOff.isEmpty()) {
                return Task.done(Optional.of(assigned));
            }
            int first = cutOff.get(0);
            reason = "no robot finds a way to clear that of " + team.describe(first, state.tileOf(first));
            if (turnsLeft == 0) {
                return Task.done(Optional.empty());
            }
            return connectOneOf(cutOff).then(moved -> moved ? connectAll(turnsLeft - 1) : Task.done(Optional.empty()));
        });
    }

    private Task<?> assignGoals() {
        return goals.assign(state).then(tiles -> {
            assigned = tiles.orElseThrow();
            return Task.nothing();
        });
    }

    /** Moves something for the first of some robots that can be helped, and says whether there is one. */
    private Task<Boolean> connectOneOf(List<Integer> robots) {
        return Task.any(
                List.of(Placement.values()).iterator(),
                placement -> Task.any(robots.iterator(), robot -> {
                    timesTried[robot]++;
                    return connect(robot, goalsLeftFor(robot), placement);
                }));
    }

    /** The robots that are not connected with their goals: the least tried first, and else in a random order. */
    private List<Integer> cutOff() {
        int[] components = graph.components();
        List<Integer> robots = new ArrayList<>();
        for (int robot = 0; robot < team.size(); robot++) {
            if (assigned[robot] != NONE && components[assigned[robot]] != components[state.tileOf(robot)]) {
                robots.add(state.random.nextInt(robots.size() + 1), robot);
            }
        }
        robots.sort(Comparator.comparingInt(robot -> timesTried[robot]));
        return robots;
    }

    private int[] goalsLeftFor(int robot) {
        Ints taken = Ints.of(assigned);
        return Arrays.stream(goals.of(robot))
                .filter(tile -> tile == assigned[robot] || !taken.contains(tile))
                .toArray();
    }

    /** Brings the objects that have targets to them, and says whether some kind of robot could. */
    Task<Boolean> deliver() {
        if (team.problem.shared().targets().isEmpty()) {
            return Task.done(true);
        }
        reason = "no robot finds a way to bring the objects to their targets";
        return assignGoals().then(done -> Task.any(List.of(Placement.values()).iterator(), this::deliverByAnyone));
    }

    private Task<Boolean> deliverByAnyone(Placement placement) {
        return Task.any(helpersOf(0).iterator(), helper -> deliverBy(helper, placement));
    }

    private Task<Boolean> deliverBy(int helper, Placement placement) {
        return solo.delivery(helper, zonesToKeepClear(placement)).then(steps -> {
            if (steps.isEmpty()) {
                return Task.done(false);
            }
            return carryOut(steps.get(), helper, /* byAnyone= */ true, NO_TILES);
        });
    }

    /** Moves one of the few objects nearest to a tile at which a robot is held up, to make room there. */
    Task<Boolean> widen(int robot, int tile, int among) {
        Goal place = Goal.at(team.pose(team.member(robot), tile));
        List<Obstacle> near = graph.world().movables().stream()
                .filter(object -> !object.isStuck())
                .sorted(Comparator.comparingDouble(
                        object -> object.pose().position().distanceTo(place.position())))
                .limit(among)
                .toList();
        Obstacle object = near.get(state.random.nextInt(near.size()));
        return connect(robot, new int[] {team.tileAt(object.pose())}, Placement.HARMLESS);
    }

    /** Moves something so that a robot can get to one of some tiles, and says whether anything was moved. */
    private Task<Boolean> connect(int robot, int[] tiles, Placement placement) {
        int[] components = graph.components();
        return Task.any(helpersOf(robot).iterator(), helper -> {
            // A helper on the far side clears the same passage by coming to the robot.
            boolean isBeyond = components[state.tileOf(helper)] == components[tiles[0]];
            int[] destinations = isBeyond ? new int[] {state.tileOf(robot)} : tiles;
            return new Job(helper, destinations, placement).attempt();
        });
    }

    /** A robot, and then the nearest of each other kind and of each other part of the floor. */
    private List<Integer> helpersOf(int robot) {
        int[] components = graph.components();
        Set<List<Integer>> seen = new HashSet<>();
        return IntStream.range(0, team.size())
                .boxed()
                .sorted(Comparator.comparingInt(other -> team.movesBetween(state.tileOf(robot), state.tileOf(other))))
                .filter(other -> seen.add(List.of(team.kindOf(other), components[state.tileOf(other)])))
                .limit(HELPERS + team.kinds().size())
                .toList();
    }

    private List<Shape> zonesToKeepClear(Placement placement) {
        List<Shape> zones = new ArrayList<>();
        if (placement == Placement.HARMLESS) {
            for (int tile : assigned) {
                if (tile != NONE) {
                    zones.add(team.middleOf(tile));
                }
            }
        }
        return zones;
    }

    /**
     * Has the crowd make some manipulations, and says whether it could.
     *
     * @param byAnyone whether the nearest robot of the planned one's kind may make each
     * @param shutOff the tiles that the last one cuts off from the goals, so that all must leave them before it
     */
    private Task<Boolean> carryOut(List<Step> steps, int planned, boolean byAnyone, int[] shutOff) {
        CrowdedManipulation manipulation = new CrowdedManipulation(state);
        return Task.all(IntStream.range(0, steps.size()).iterator(), index -> {
            int[] toLeave = byAnyone && index == steps.size() - 1 ? shutOff : NO_TILES;
            return manipulation.carryOut(steps.get(index), planned, byAnyone, toLeave);
        });
    }

    /** One robot's job of clearing its path to any of some tiles. Each placement that fails is ruled out. */
    private final class Job {
        private final int helper;
        private final int[] destinations;
        private final Placement placement;
        private final List<Shape> keepClear;
        private int retriesLeft = RETRIES;

        Job(int helper, int[] destinations, Placement placement) {
            this.helper = helper;
            this.destinations = destinations;
            this.placement = placement;
            keepClear = zonesToKeepClear(placement);
        }

        /** Says whether something was moved. */
        Task<Boolean> attempt() {
            return solo.toward(helper, destinations, keepClear).then(steps -> make(steps.orElse(List.of())));
        }

        private Task<Boolean> make(List<Step> steps) {
            if (steps.isEmpty()) {
                return Task.done(false);
            }
            PlacementEffect effect = PlacementEffect.of(steps, state, assigned);
            if (placement == Placement.HARMLESS && effect.harmsAGoal()) {
                return retryWithout(effect.randomPlacement());
            }
            boolean byAnyone = effect.keepsConnected(state.tileOf(helper));
            return carryOut(steps, helper, byAnyone, effect.shutOff())
                    .then(done -> done ? Task.done(true) : retryWithout(effect.randomPlacement()));
        }

        private Task<Boolean> retryWithout(Pose failed) {
            if (retriesLeft == 0) {
                return Task.done(false);
            }
            retriesLeft--;
            keepClear.add(team.middleOf(team.tileAt(failed)));
            return attempt();
        }
    }
}
