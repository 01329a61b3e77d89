package dev.namo.planners.team.joint;

import static dev.namo.planners.team.joint.TileGraph.DIRECTIONS;
import static dev.namo.planners.team.joint.TileGraph.NONE;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;

/**
 * Lowers the sum of the robots' arrivals by large neighbourhood search (Li and others, <i>MAPF-LNS</i>, 2021). It takes
 * out the paths of a robot that is late and of a few in its way, plans them again in turn, and keeps the new ones
 * unless they are worse. The paths are valid whenever a task of this has ended.
 */
final class Refiner {
    private static final int LARGEST_GROUP = 8;

    /** Each robot gets this many tries after the last gain, before there is taken to be nothing left to find. */
    private static final int PATIENCE = 500;

    private final TileGraph graph;
    private final char[][] distances;
    private final Random random;
    private final Meter meter;
    private final TileVisits visits;
    private final TileIntervalSearch search;
    private final int[][] paths;

    /** For each robot, its only goal or {@link TileGraph#NONE}. */
    private final int[] goals;

    private long delay;
    private long triesSinceGain;

    private Refiner(TeamState state, GoalDistances distancesToGoals, TilePaths given) {
        graph = state.graph;
        random = state.random;
        meter = state.meter;
        distances = distancesToGoals.toAnyGoal();
        goals = distancesToGoals.onlyGoals();
        visits = new TileVisits(graph.tiles());
        search = new TileIntervalSearch(graph, visits, state.team.canRotate(), meter);
        paths = new int[given.size()][];
        Arrays.setAll(paths, given::of);
    }

    static Task<Refiner> of(TeamState state, GoalDistances distancesToGoals, TilePaths paths) {
        Refiner refiner = new Refiner(state, distancesToGoals, paths);
        return Loops.times(paths.size(), robot -> {
                    refiner.visits.add(robot, paths.of(robot));
                    refiner.delay += refiner.delayOf(robot);
                })
                .map(any -> refiner);
    }

    TilePaths paths() {
        return new TilePaths(paths.clone());
    }

    /** The ticks by which the robots together are later than they would be alone. */
    long delay() {
        return delay;
    }

    boolean isFinished() {
        return delay == 0 || triesSinceGain > (long) PATIENCE * paths.length;
    }

    /** Refines for some expansions, or until it is finished. */
    Task<?> refine(long expansions) {
        long end = meter.expansions() + expansions;
        return Loops.whileTrue(() -> {
            if (isFinished() || meter.expansions() >= end) {
                return Task.done(false);
            }
            return tryGroup().map(tried -> true);
        });
    }

    private int shortest(int robot) {
        return distances[robot][paths[robot][0]];
    }

    private int delayOf(int robot) {
        return paths[robot].length - 1 - shortest(robot);
    }

    private Task<?> tryGroup() {
        int[] group = group();
        int[][] old = new int[group.length][];
        int allowed = 0;
        for (int i = 0; i < group.length; i++) {
            old[i] = paths[group[i]];
            allowed += delayOf(group[i]);
            visits.remove(old[i]);
        }
        meter.expand(group.length);
        triesSinceGain++;
        return replan(group, old, 0, allowed);
    }

    /** Plans the robots of a group from an index on, which may together be some ticks late. */
    private Task<?> replan(int[] group, int[][] old, int index, int allowed) {
        if (index == group.length) {
            // What the group has not used of its old delay is the gain.
            delay -= allowed;
            if (allowed > 0) {
                triesSinceGain = 0;
            }
            return Task.nothing();
        }
        int robot = group[index];
        return search.from(paths[robot][0], distances[robot], freeFrom(goals[robot]), shortest(robot) + allowed)
                .then(path -> takeOrRestore(path, group, old, index, allowed));
    }

    private Task<?> takeOrRestore(Optional<int[]> path, int[] group, int[][] old, int index, int allowed) {
        if (path.isEmpty()) {
            restore(group, old, index);
            return Task.nothing();
        }
        int robot = group[index];
        paths[robot] = path.get();
        visits.add(robot, path.get());
        return replan(group, old, index + 1, allowed - delayOf(robot));
    }

    private void restore(int[] group, int[][] old, int planned) {
        for (int i = 0; i < planned; i++) {
            visits.remove(paths[group[i]]);
        }
        for (int i = 0; i < group.length; i++) {
            paths[group[i]] = old[i];
            visits.add(group[i], old[i]);
        }
    }

    /** The first tick from which no other robot comes to a goal. */
    private int freeFrom(int goal) {
        return goal == NONE || visits.count(goal) == 0 ? 0 : visits.last(goal, visits.count(goal) - 1) + 1;
    }

    /** A robot, chosen by its delay, and then some that are in its way or in theirs. */
    private int[] group() {
        Ints group = new Ints();
        long ticket = (long) (random.nextDouble() * delay);
        int late = 0;
        while (ticket >= delayOf(late)) {
            ticket -= delayOf(late++);
        }
        group.add(late);
        int size = 1 + random.nextInt(LARGEST_GROUP);
        for (int tries = 0; tries < 2 * size && group.size() < size; tries++) {
            addThoseInTheWay(group.get(random.nextInt(group.size())), group, size);
        }
        int[] order = group.toArray();
        for (int i = order.length - 1; i > 1; i--) {
            int other = 1 + random.nextInt(i);
            int robot = order[i];
            order[i] = order[other];
            order[other] = robot;
        }
        return order;
    }

    /** Leaves a robot's path at some tick for a random walk that could still arrive sooner, and adds those it meets. */
    private void addThoseInTheWay(int robot, Ints group, int size) {
        int[] path = paths[robot];
        char[] toGoal = distances[robot];
        int tick = random.nextInt(path.length);
        int tile = path[tick];
        while (group.size() < size) {
            tick++;
            tile = randomMove(tile, toGoal, path.length - tick);
            if (tile == NONE) {
                return;
            }
            int visit = visits.endingFrom(tile, tick);
            if (visit < visits.count(tile) && visits.first(tile, visit) <= tick) {
                group.include(visits.robot(tile, visit));
            }
        }
    }

    /** A tile or a neighbour of it that is nearer to the goal than a limit, or {@link TileGraph#NONE}. */
    private int randomMove(int from, char[] toGoal, int limit) {
        int firstChoice = random.nextInt(Pibt.CHOICES);
        for (int i = 0; i < Pibt.CHOICES; i++) {
            int direction = (firstChoice + i) % Pibt.CHOICES;
            int next = direction == DIRECTIONS ? from : graph.neighbour(from, direction);
            if (next != NONE && toGoal[next] < limit) {
                return next;
            }
        }
        return NONE;
    }
}
