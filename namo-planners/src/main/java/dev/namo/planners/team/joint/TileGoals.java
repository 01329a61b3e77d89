package dev.namo.planners.team.joint;

import static dev.namo.planners.team.joint.TileGraph.FAR;
import static dev.namo.planners.team.joint.TileGraph.NONE;

import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import dev.namo.planners.tiles.bounds.Matching;
import java.util.Arrays;
import java.util.Optional;

/** The tiles on which each robot may end, and the assignment of those that several could take. */
final class TileGoals {
    /** The low half of an option, which is its place. The high half is the number of moves to there. */
    private static final long PLACE = 0xFFFF_FFFFL;

    private final TileTeam team;
    private final TileGraph bareFloor;
    private final int[][] options;
    private String shortage = "";

    private TileGoals(TileTeam team, TileGraph bareFloor) {
        this.team = team;
        this.bareFloor = bareFloor;
        options = new int[team.size()][];
    }

    /**
     * The goals that the robots could get to.
     *
     * @param bare the floor without all that might be moved
     */
    static Task<TileGoals> of(TeamState state, TileGraph bare) {
        TileGoals goals = new TileGoals(state.team, bare);
        int[] components = bare.components();
        return Loops.times(state.team.size(), robot -> {
                    Ints reached = new Ints();
                    for (int tile : state.team.goalsOf(robot, state.graph.world())) {
                        if (components[tile] == components[state.tileOf(robot)]) {
                            reached.add(tile);
                        }
                    }
                    goals.options[robot] = reached.toArray();
                })
                .map(any -> goals);
    }

    /** The floor without all that might be moved. */
    TileGraph bareFloor() {
        return bareFloor;
    }

    /** A robot's goals, which are none if it may end anywhere. Do not change them. */
    int[] of(int robot) {
        return options[robot];
    }

    /** Why the goals could not be assigned. */
    String shortage() {
        return shortage;
    }

    /**
     * A tile of its own for each robot, or {@link TileGraph#NONE} for one that has no goal. Those that furniture shuts
     * off are assigned last. It is empty if there are too few.
     */
    Task<Optional<int[]>> assign(TeamState state) {
        int[] assigned = new int[team.size()];
        int[] owners = new int[team.tiles()];
        Arrays.fill(assigned, NONE);
        Arrays.fill(owners, NONE);
        Ints choosing = new Ints();
        for (int robot = 0; robot < team.size(); robot++) {
            if (options[robot].length > 1) {
                choosing.add(robot);
            } else if (options[robot].length == 1 && owners[options[robot][0]] == NONE) {
                assigned[robot] = options[robot][0];
                owners[assigned[robot]] = robot;
            } else if (team.member(robot).hasGoal()) {
                return Task.done(noneLeftFor(robot));
            }
        }
        return choosing.isEmpty()
                ? Task.done(Optional.of(assigned))
                : match(state, choosing.toArray(), owners, assigned);
    }

    private Task<Optional<int[]>> match(TeamState state, int[] robots, int[] owners, int[] assigned) {
        LongIndex places = new LongIndex();
        long[][] nearest = new long[robots.length][];
        return Loops.times(robots.length, i -> {
                    nearest[i] = nearest(state, robots[i], owners, robots.length);
                    Arrays.stream(nearest[i]).forEach(option -> places.add(option & PLACE));
                })
                .then(listed -> {
                    double[][] costs = costsOf(nearest, places);
                    return Matching.assign(costs, costs[0].length, state.meter).map(taken -> {
                        for (int i = 0; i < robots.length; i++) {
                            if (Double.isInfinite(costs[i][taken[i]])) {
                                return noneLeftFor(robots[i]);
                            }
                            assigned[robots[i]] = (int) places.key(taken[i]);
                        }
                        return Optional.of(assigned);
                    });
                });
    }

    /** The squares of the moves, by which those in front go furthest in and need not be passed. */
    private static double[][] costsOf(long[][] options, LongIndex places) {
        double[][] costs = new double[options.length][Math.max(options.length, places.size())];
        for (int i = 0; i < options.length; i++) {
            Arrays.fill(costs[i], Double.POSITIVE_INFINITY);
            for (long option : options[i]) {
                double moves = (double) (option >> Integer.SIZE);
                costs[i][places.indexOf(option & PLACE)] = moves * moves;
            }
        }
        return costs;
    }

    /**
     * A robot's nearest goals that have no owner, each as its moves in the high half and its tile in the low. It needs
     * no more than there are robots to take them.
     */
    private long[] nearest(TeamState state, int robot, int[] owners, int most) {
        int here = state.tileOf(robot);
        char[] distances = state.graph.distancesTo(here);
        int shutOff = 2 * (team.columns + team.rows);
        return Arrays.stream(options[robot])
                .filter(tile -> owners[tile] == NONE)
                .mapToLong(tile -> {
                    long moves = distances[tile] == FAR ? shutOff + team.movesBetween(here, tile) : distances[tile];
                    return (moves << Integer.SIZE) + tile;
                })
                .sorted()
                .limit(most)
                .toArray();
    }

    private Optional<int[]> noneLeftFor(int robot) {
        String who = team.describe(robot, team.tileAt(team.member(robot).start()));
        shortage = options[robot].length == 0
                ? "no tile that " + who + " can get to is a goal of its own"
                : "the robots have fewer tiles to end on than they need, and none is left for " + who;
        return Optional.empty();
    }
}
