package dev.namo.planners.team.joint;

import static dev.namo.planners.team.joint.TileGraph.DIRECTIONS;
import static dev.namo.planners.team.joint.TileGraph.NONE;

/**
 * Tells when two robots in a corridor must change places, and can at a junction behind one of them (Okumura,
 * <i>Improving LaCAM</i>, 2023). Without it they would push each other to and fro.
 */
final class SwapRule {
    /** From a tile there is more than one tile to go on to. */
    private static final int JUNCTION = -2;

    private final TileGraph graph;
    private final char[][] distances;
    private final int[] occupant;

    SwapRule(TileGraph graph, char[][] distances, int[] occupant) {
        this.graph = graph;
        this.distances = distances;
        this.occupant = occupant;
    }

    /**
     * The robot that one must change places with instead of taking the tile that it wants, or none.
     *
     * @param decided the next tile of each robot that has one
     */
    int partner(int robot, int here, int wanted, int[] decided) {
        if (wanted == here) {
            return NONE;
        }
        int ahead = occupant[wanted];
        if (ahead != NONE && decided[ahead] == NONE && mustPass(robot, ahead, here, wanted) && canPass(wanted, here)) {
            return ahead;
        }
        // One that would follow it into the corridor, and has to end further in, goes first.
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            int tile = graph.neighbour(here, direction);
            int behind = tile == NONE || tile == wanted ? NONE : occupant[tile];
            if (behind != NONE && mustPass(behind, robot, here, wanted) && canPass(wanted, here)) {
                return behind;
            }
        }
        return NONE;
    }

    /** Whether a robot that pushes another as far as it wants to would still have that one wanting to come back. */
    private boolean mustPass(int pusher, int pushed, int pusherTile, int pushedTile) {
        char[] ours = distances[pusher];
        int back = pusherTile;
        int front = pushedTile;
        while (ours[front] < ours[back]) {
            int next = onlyTileAfter(back, front);
            if (next == JUNCTION) {
                return false;
            }
            if (next == NONE) {
                break;
            }
            back = front;
            front = next;
        }
        return distances[pushed][back] < distances[pushed][front] && (ours[back] == 0 || ours[front] < ours[back]);
    }

    /** Whether going on from one tile through its neighbour leads to a junction. */
    private boolean canPass(int first, int second) {
        int back = first;
        int front = second;
        while (front != first && front != NONE && front != JUNCTION) {
            int next = onlyTileAfter(back, front);
            back = front;
            front = next;
        }
        return front == JUNCTION;
    }

    /**
     * The only tile to go on to, or none, or {@link #JUNCTION}. A niche in which a robot has arrived does not count.
     */
    private int onlyTileAfter(int back, int front) {
        int only = NONE;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            int tile = graph.neighbour(front, direction);
            if (tile == NONE || tile == back || isSettledNiche(tile)) {
                continue;
            }
            if (only != NONE) {
                return JUNCTION;
            }
            only = tile;
        }
        return only;
    }

    private boolean isSettledNiche(int tile) {
        return occupant[tile] != NONE && distances[occupant[tile]][tile] == 0 && graph.degree(tile) == 1;
    }
}
