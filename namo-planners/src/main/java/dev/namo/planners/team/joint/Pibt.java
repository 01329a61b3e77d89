package dev.namo.planners.team.joint;

import static dev.namo.planners.team.joint.TileGraph.DIRECTIONS;
import static dev.namo.planners.team.joint.TileGraph.NONE;

import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Finds one move for every robot by priority inheritance with backtracking (Okumura and others, <i>PIBT</i>, 2019). A
 * robot takes the tile nearest to its goal, and whoever stands there must move on first. Two that meet in a corridor
 * change places at the next junction, by the {@link SwapRule}.
 */
final class Pibt {
    /** The four moves, and staying. */
    static final int CHOICES = DIRECTIONS + 1;

    /** The longest line of robots that push each other, which bounds the depth of the recursion. */
    private static final int LONGEST_LINE = 500;

    // A choice is ranked by one number: its distance, whom it hinders, a random tie-break, and then its direction.
    private static final int DIRECTION_BITS = 3;
    private static final int RANDOM_BITS = 6;
    private static final int HINDRANCE_BITS = 4;

    private final TileGraph graph;
    private final char[][] distances;
    private final boolean canRotate;
    private final Random random;
    private final SwapRule swaps;

    /** For each tile, the robot that is there and the one that will be. */
    private final int[] occupant;

    private final int[] successor;
    private final int[] ranked;
    private int[] from = {};
    private int[] to = {};
    private boolean refusedRotation;

    Pibt(TileGraph graph, char[][] distances, boolean canRotate, Random random) {
        this.graph = graph;
        this.distances = distances;
        this.canRotate = canRotate;
        this.random = random;
        occupant = new int[graph.tiles()];
        successor = new int[graph.tiles()];
        Arrays.fill(occupant, NONE);
        Arrays.fill(successor, NONE);
        ranked = new int[CHOICES * distances.length];
        swaps = new SwapRule(graph, distances, occupant);
    }

    /**
     * The robots' next tiles, or null if none were found.
     *
     * @param order the robots by priority
     * @param fixed the next tiles of the first few in that order
     */
    int @Nullable [] next(int[] tiles, int[] order, int[] fixed) {
        from = tiles;
        to = new int[tiles.length];
        Arrays.fill(to, NONE);
        for (int robot = 0; robot < tiles.length; robot++) {
            occupant[tiles[robot]] = robot;
        }
        boolean found = true;
        for (int i = 0; i < order.length && found; i++) {
            int robot = order[i];
            if (i < fixed.length) {
                found = mayEnter(robot, fixed[i]);
                reserve(robot, fixed[i]);
            } else if (to[robot] == NONE) {
                boolean displaced = successor[from[robot]] != NONE;
                found = move(robot, 0) || !displaced;
            }
        }
        for (int robot = 0; robot < tiles.length; robot++) {
            occupant[tiles[robot]] = NONE;
            successor[to[robot] == NONE ? tiles[robot] : to[robot]] = NONE;
        }
        return found ? to : null;
    }

    /** Whether a ring of robots was ever kept from moving on together. */
    boolean refusedRotation() {
        return refusedRotation;
    }

    /** Gives a robot its next tile. False means that it had no choice but to stay. */
    private boolean move(int robot, int line) {
        int here = from[robot];
        int first = CHOICES * robot;
        int count = line < LONGEST_LINE ? rank(robot, false) : 0;
        int partner = count == 0 ? NONE : swaps.partner(robot, here, tileOf(here, ranked[first]), to);
        if (partner != NONE) {
            // To change places, a robot backs away from its goal and pulls its partner after it.
            rank(robot, true);
        }
        for (int i = 0; i < count; i++) {
            int tile = tileOf(here, ranked[first + i]);
            if (!mayEnter(robot, tile)) {
                continue;
            }
            reserve(robot, tile);
            int other = occupant[tile];
            if (other != NONE && to[other] == NONE && !move(other, line + 1)) {
                continue;
            }
            if (i == 0 && partner != NONE && to[partner] == NONE && mayEnter(partner, here)) {
                reserve(partner, here);
            }
            return true;
        }
        reserve(robot, here);
        return false;
    }

    private void reserve(int robot, int tile) {
        to[robot] = tile;
        successor[tile] = robot;
    }

    private boolean mayEnter(int robot, int tile) {
        if (successor[tile] != NONE) {
            return false;
        }
        int ahead = occupant[tile];
        if (ahead == NONE || ahead == robot) {
            return true;
        }
        if (to[ahead] == from[robot]) {
            return false;
        }
        while (!canRotate && ahead != NONE && to[ahead] != NONE && to[ahead] != from[ahead]) {
            ahead = occupant[to[ahead]];
            if (ahead == robot) {
                refusedRotation = true;
                return false;
            }
        }
        return true;
    }

    /** Sorts a robot's choices, the best first, and says how many there are. One that backs away likes a free tile. */
    private int rank(int robot, boolean backing) {
        int here = from[robot];
        int first = CHOICES * robot;
        int count = 0;
        int ties = random.nextInt();
        for (int direction = 0; direction < CHOICES; direction++) {
            int tile = tileOf(here, direction);
            if (tile == NONE) {
                continue;
            }
            int further = distances[robot][tile] - distances[robot][here];
            int rank = (backing ? -further : further) << HINDRANCE_BITS;
            if (tile != here) {
                rank += (occupant[tile] == NONE ? 1 : 2) + (backing ? 0 : hindrance(here, tile));
            }
            rank = (rank << RANDOM_BITS) + ((ties >>> (RANDOM_BITS * direction)) & ((1 << RANDOM_BITS) - 1));
            rank = (rank << DIRECTION_BITS) + direction;
            int at = first + count++;
            for (; at > first && ranked[at - 1] > rank; at--) {
                ranked[at] = ranked[at - 1];
            }
            ranked[at] = rank;
        }
        return count;
    }

    /** How much a move is in the way of those beside it: a robot that is pushed had better step aside than go ahead. */
    private int hindrance(int here, int tile) {
        int hindrance = 0;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            int beside = graph.neighbour(here, direction);
            if (beside != NONE && beside != tile && occupant[beside] != NONE) {
                char[] theirs = distances[occupant[beside]];
                hindrance += theirs[tile] < theirs[here] ? 2 : 0;
            }
        }
        return hindrance;
    }

    private int tileOf(int here, int rank) {
        int direction = rank & ((1 << DIRECTION_BITS) - 1);
        return direction == DIRECTIONS ? here : graph.neighbour(here, direction);
    }
}
