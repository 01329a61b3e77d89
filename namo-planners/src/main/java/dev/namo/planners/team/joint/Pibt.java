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
    private static final int DEEPEST_INHERITANCE = 500;

    // A choice is ranked by one number: its distance, whom it hinders, a random tie-break, and then its direction.
    private static final int DIRECTION_BITS = 3;
    private static final int RANDOM_BITS = 6;
    private static final int HINDRANCE_BITS = 4;

    private final TileGraph graph;
    private final char[][] distances;
    private final boolean canRotate;
    private final Random random;
    private final SwapRule swaps;

    /** For each tile, the robot that is there. */
    private final int[] occupant;

    /** For each tile, the robot that will be there after the move. */
    private final int[] reservedBy;

    /** For each robot, {@link #CHOICES} places for its ranked choices. */
    private final int[] ranked;

    /** Each robot's tile now, and next. The next is {@link TileGraph#NONE} until it has been chosen. */
    private int[] from = {};

    private int[] to = {};
    private boolean refusedRotation;

    Pibt(TileGraph graph, char[][] distances, boolean canRotate, Random random) {
        this.graph = graph;
        this.distances = distances;
        this.canRotate = canRotate;
        this.random = random;
        occupant = new int[graph.tiles()];
        reservedBy = new int[graph.tiles()];
        Arrays.fill(occupant, NONE);
        Arrays.fill(reservedBy, NONE);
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
        boolean found = reserveFixed(order, fixed) && chooseForTheRest(order);

        for (int robot = 0; robot < tiles.length; robot++) {
            occupant[tiles[robot]] = NONE;
            reservedBy[to[robot] == NONE ? tiles[robot] : to[robot]] = NONE;
        }
        return found ? to : null;
    }

    private boolean reserveFixed(int[] order, int[] fixed) {
        for (int i = 0; i < fixed.length; i++) {
            if (!mayEnter(order[i], fixed[i])) {
                return false;
            }
            reserve(order[i], fixed[i]);
        }
        return true;
    }

    /** A robot that finds no move stays. That fails only if a fixed robot is to take its tile. */
    private boolean chooseForTheRest(int[] order) {
        for (int robot : order) {
            if (to[robot] == NONE) {
                boolean mustLeave = reservedBy[from[robot]] != NONE;
                boolean hasChosen = choose(robot, /* depth= */ 0);
                if (mustLeave && !hasChosen) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether a ring of robots was ever kept from moving on together. */
    boolean refusedRotation() {
        return refusedRotation;
    }

    /**
     * The paper's recursive procedure: gives a robot the best tile that it can have.
     *
     * @param depth the number of robots whose priority it has inherited
     * @return false if it has to stay, so that the robot which pushed it must backtrack
     */
    private boolean choose(int robot, int depth) {
        int here = from[robot];
        if (depth == DEEPEST_INHERITANCE) {
            reserve(robot, here);
            return false;
        }
        int first = CHOICES * robot;
        int count = rank(robot, /* backing= */ false);
        int partner = swaps.partner(robot, here, tileOf(here, ranked[first]), to);
        if (partner != NONE) {
            // To change places, a robot backs away from its goal and pulls its partner after it.
            rank(robot, /* backing= */ true);
        }
        for (int i = 0; i < count; i++) {
            int tile = tileOf(here, ranked[first + i]);
            if (!mayEnter(robot, tile)) {
                continue;
            }
            reserve(robot, tile);
            // Whoever stands there inherits this robot's priority, and must move on.
            int other = occupant[tile];
            if (other != NONE && to[other] == NONE && !choose(other, depth + 1)) {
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
        reservedBy[tile] = robot;
    }

    /** Whether a move has no vertex conflict and no swap conflict, and makes no rotation that the robots cannot. */
    private boolean mayEnter(int robot, int tile) {
        if (reservedBy[tile] != NONE) {
            return false;
        }
        int ahead = occupant[tile];
        if (ahead == NONE || ahead == robot) {
            return true;
        }
        if (to[ahead] == from[robot]) {
            return false;
        }
        if (!canRotate && closesARing(robot, ahead)) {
            refusedRotation = true;
            return false;
        }
        return true;
    }

    /** Whether the line of moving robots that starts with one ends on another's tile. */
    private boolean closesARing(int robot, int first) {
        int ahead = first;
        while (ahead != NONE && to[ahead] != NONE && to[ahead] != from[ahead]) {
            ahead = occupant[to[ahead]];
            if (ahead == robot) {
                return true;
            }
        }
        return false;
    }

    /** Sorts a robot's choices, the best first, and says how many there are. One that backs away likes a free tile. */
    private int rank(int robot, boolean backing) {
        int here = from[robot];
        int first = CHOICES * robot;
        int count = 0;
        int tieBreaks = random.nextInt();
        for (int direction = 0; direction < CHOICES; direction++) {
            int tile = tileOf(here, direction);
            if (tile == NONE) {
                continue;
            }
            int distanceAdded = distances[robot][tile] - distances[robot][here];
            int rank = (backing ? -distanceAdded : distanceAdded) << HINDRANCE_BITS;
            if (tile != here) {
                rank += (occupant[tile] == NONE ? 1 : 2) + (backing ? 0 : hindrance(here, tile));
            }
            rank = (rank << RANDOM_BITS) + ((tieBreaks >>> (RANDOM_BITS * direction)) & ((1 << RANDOM_BITS) - 1));
            rank = (rank << DIRECTION_BITS) + direction;
            insertSorted(rank, first, count);
            count++;
        }
        return count;
    }

    private void insertSorted(int rank, int first, int count) {
        int at = first + count;
        while (at > first && ranked[at - 1] > rank) {
            ranked[at] = ranked[at - 1];
            at--;
        }
        ranked[at] = rank;
    }

    /** How much a move is in the way of those beside it: a robot that is pushed had better step aside than go ahead. */
    private int hindrance(int here, int tile) {
        int hindrance = 0;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            int beside = graph.neighbour(here, direction);
            if (beside != NONE && beside != tile && occupant[beside] != NONE) {
                char[] theirs = distances[occupant[beside]];
                if (theirs[tile] < theirs[here]) {
                    hindrance += 2;
                }
            }
        }
        return hindrance;
    }

    private int tileOf(int here, int rank) {
        int direction = rank & ((1 << DIRECTION_BITS) - 1);
        return direction == DIRECTIONS ? here : graph.neighbour(here, direction);
    }
}
