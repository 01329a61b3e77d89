package dev.namo.planners.team.joint;

import static dev.namo.planners.team.joint.TileGraph.NONE;

import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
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
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Moves furniture until each robot is connected with its goal. The planner for one robot says what to move and where,
 * as if the floor were empty, and {@link Manipulations} has the crowd do it. A placement that would cover a goal, or
 * part one from the others, is taken only when no robot has a better one.
 */
final class Clearing {
    /** How many other placements are asked for, when one does harm or cannot be made. */
    private static final int RETRIES = 4;

    /** The most robots that are asked to clear one way, each of another kind or in another part of the floor. */
    private static final int HELPERS = 4;

    private static final int[] NO_TILES = {};

    private final TileFleet fleet;
    private final TileTeam team;
    private final TileGraph graph;
    private final TileGoals goals;
    private final TileQuestions questions;
    private final int[] turnsHad;
    private int[] dealt = {};
    private String fault = "";

    Clearing(TileFleet fleet, TileGoals goals, TileQuestions questions) {
        this.fleet = fleet;
        this.goals = goals;
        this.questions = questions;
        team = fleet.team;
        graph = fleet.graph;
        turnsHad = new int[team.size()];
    }

    /** Why the ways could not be cleared. */
    String fault() {
        return fault;
    }

    /** Clears all ways, and gives the goals as they are dealt then. */
    Task<Optional<int[]>> connectAll() {
        return connectAll(team.size() + 2 * graph.world().movables().size());
    }

    private Task<Optional<int[]>> connectAll(int turns) {
        return goals.deal(fleet).then(tiles -> {
            dealt = tiles.orElseThrow();
            List<Integer> cutOff = cutOff();
            if (cutOff.isEmpty()) {
                return Task.done(tiles);
            }
            int first = cutOff.get(0);
            fault = "no robot finds a way to clear that of " + team.describe(first, fleet.tileOf(first));
            return Task.any(
                            (turns > 0 ? List.of(true, false) : List.<Boolean>of()).iterator(),
                            careful -> Task.any(cutOff.iterator(), robot -> {
                                turnsHad[robot]++;
                                return connect(robot, goalsLeftFor(robot), careful);
                            }))
                    .then(moved -> moved ? connectAll(turns - 1) : Task.done(Optional.empty()));
        });
    }

    /** The robots that are not connected with their goals: the least tried first, and else in a random order. */
    private List<Integer> cutOff() {
        int[] components = graph.components();
        List<Integer> robots = new ArrayList<>();
        for (int robot = 0; robot < team.size(); robot++) {
            if (dealt[robot] != NONE && components[dealt[robot]] != components[fleet.tileOf(robot)]) {
                robots.add(fleet.random.nextInt(robots.size() + 1), robot);
            }
        }
        robots.sort(Comparator.comparingInt(robot -> turnsHad[robot]));
        return robots;
    }

    private int[] goalsLeftFor(int robot) {
        Ints taken = Ints.of(dealt);
        return Arrays.stream(goals.of(robot))
                .filter(tile -> tile == dealt[robot] || !taken.contains(tile))
                .toArray();
    }

    /** Brings the objects that have targets to them, and says whether some kind of robot could. */
    Task<Boolean> deliver() {
        if (team.problem.shared().targets().isEmpty()) {
            return Task.done(true);
        }
        fault = "no robot finds a way to bring the objects to their targets";
        return goals.deal(fleet).then(tiles -> {
            dealt = tiles.orElseThrow();
            return Task.any(
                    List.of(true, false).iterator(),
                    careful -> Task.any(helpersOf(0).iterator(), helper -> questions
                            .delivery(helper, careful ? goalZones() : List.of())
                            .then(steps -> steps.isEmpty()
                                    ? Task.done(false)
                                    : carryOut(steps.get(), helper, true, NO_TILES))));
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
        Obstacle object = near.get(fleet.random.nextInt(near.size()));
        return connect(robot, new int[] {team.tileAt(object.pose())}, true);
    }

    /** Moves something so that a robot can get to one of some tiles, and says whether anything was moved. */
    private Task<Boolean> connect(int robot, int[] tiles, boolean careful) {
        int[] components = graph.components();
        return Task.any(helpersOf(robot).iterator(), helper -> {
            boolean isThere = components[fleet.tileOf(helper)] == components[tiles[0]];
            int[] wanted = isThere ? new int[] {fleet.tileOf(robot)} : tiles;
            List<Shape> zones = careful ? goalZones() : new ArrayList<>();
            return tryPlacements(helper, zones, careful, RETRIES, kept -> questions.way(helper, wanted, kept));
        });
    }

    /** A robot, and then the nearest of each other kind and of each other part of the floor. */
    private List<Integer> helpersOf(int robot) {
        int[] components = graph.components();
        Set<List<Integer>> seen = new HashSet<>();
        return IntStream.range(0, team.size())
                .boxed()
                .sorted(Comparator.comparingInt(other -> team.movesBetween(fleet.tileOf(robot), fleet.tileOf(other))))
                .filter(other -> seen.add(List.of(team.kindOf(other), components[fleet.tileOf(other)])))
                .limit(HELPERS + team.kinds().size())
                .toList();
    }

    private List<Shape> goalZones() {
        List<Shape> zones = new ArrayList<>();
        Arrays.stream(dealt).filter(tile -> tile != NONE).forEach(tile -> zones.add(team.middleOf(tile)));
        return zones;
    }

    private Task<Boolean> tryPlacements(
            int helper,
            List<Shape> zones,
            boolean careful,
            int retries,
            Function<List<Shape>, Task<Optional<List<Step>>>> question) {
        return question.apply(zones).then(answer -> {
            List<Step> steps = answer.orElse(List.of());
            if (steps.isEmpty()) {
                return Task.done(false);
            }
            Effect effect = Effect.of(steps, fleet, dealt);
            Task<Boolean> tried = careful && effect.harmsAGoal()
                    ? Task.done(false)
                    : carryOut(steps, helper, effect.keepsConnected(fleet.tileOf(helper)), effect.shutOff());
            return tried.then(done -> {
                if (done || retries == 0) {
                    return Task.done(done);
                }
                zones.add(team.middleOf(team.tileAt(effect.suspect())));
                return tryPlacements(helper, zones, careful, retries - 1, question);
            });
        });
    }

    private Task<Boolean> carryOut(List<Step> steps, int planned, boolean byAnyone, int[] shutOff) {
        Manipulations crowd = new Manipulations(fleet);
        return Task.any(IntStream.range(0, steps.size()).iterator(), index -> {
                    int[] shut = byAnyone && index == steps.size() - 1 ? shutOff : NO_TILES;
                    return crowd.carryOut(steps.get(index), planned, byAnyone, shut)
                            .map(done -> !done);
                })
                .map(failed -> !failed);
    }
}
