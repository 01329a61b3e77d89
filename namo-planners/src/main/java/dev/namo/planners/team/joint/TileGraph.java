package dev.namo.planners.team.joint;

import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The moves between neighbouring tiles that every robot of a team can make, with the furniture where it now stands. */
final class TileGraph {
    /** The distance of a tile from which there is no way. */
    static final char FAR = Character.MAX_VALUE;

    static final int NONE = -1;

    /** East, north, west and south. */
    static final int DIRECTIONS = 4;

    private static final int TILES_IN_A_STEP = 64;

    /** A flood passes about this many tiles in the time of one expansion. */
    private static final int TILES_TO_AN_EXPANSION = 128;

    private final TileTeam team;
    private final Meter meter;
    private final List<Walker> walkers = new ArrayList<>();
    private final int[] neighbours;
    private final int[] queue;
    private World world;
    private boolean exact = true;

    /** One kind of robot. Its collider has no clearance, which is asked as a margin, so that no start is excused. */
    private record Walker(TeamMember member, Problem trip, Collider collider) {
        boolean isFree(Pose from, Pose to) {
            return collider.robotHit(from, to, member.robot().clearance(), null) == Collider.NOTHING;
        }
    }

    private TileGraph(TileTeam team, World world, Meter meter) {
        this.team = team;
        this.world = world;
        this.meter = meter;
        for (TeamMember kind : team.kinds()) {
            Problem trip = team.problem.tripOf(kind.id()).toBuilder()
                    .world(world)
                    .robot(kind.robot().withClearance(0))
                    .to(kind.start());
            walkers.add(new Walker(kind, trip, new Collider(trip, meter)));
        }
        neighbours = new int[DIRECTIONS * team.tiles()];
        queue = new int[team.tiles()];
        Arrays.fill(neighbours, NONE);
    }

    /** Tests every move in a world. */
    static Task<TileGraph> of(TileTeam team, World world, Meter meter) {
        TileGraph graph = new TileGraph(team, world, meter);
        return Loops.times(1 + team.tiles() / TILES_IN_A_STEP, block -> {
                    meter.expand(TILES_IN_A_STEP / 2);
                    int end = Math.min(team.tiles(), (block + 1) * TILES_IN_A_STEP);
                    for (int tile = block * TILES_IN_A_STEP; tile < end; tile++) {
                        graph.connect(tile);
                    }
                })
                .map(any -> graph);
    }

    /** Tests the moves to the east and to the north. */
    private void connect(int tile) {
        if (tile % team.columns + 1 < team.columns) {
            connect(tile, tile + 1, 0);
        }
        if (tile + team.columns < team.tiles()) {
            connect(tile, tile + team.columns, 1);
        }
    }

    private void connect(int tile, int other, int direction) {
        int able = 0;
        for (Walker walker : walkers) {
            Pose from = team.pose(walker.member, tile);
            Pose to = team.pose(walker.member, other);
            if (walker.isFree(from, to) && isAllowed(walker.trip, from, to)) {
                able++;
            }
        }
        boolean open = able == walkers.size();
        exact &= open || able == 0;
        neighbours[DIRECTIONS * tile + direction] = open ? other : NONE;
        neighbours[DIRECTIONS * other + direction + 2] = open ? tile : NONE;
    }

    private boolean isAllowed(Problem trip, Pose from, Pose to) {
        boolean allowed = Double.isFinite(trip.costs().travel(from, to))
                && Double.isFinite(trip.costs().travel(to, from));
        exact &= allowed;
        return allowed;
    }

    /** Whether every robot starts clear of everything. The moves of one that does not follow rules of their own. */
    boolean hasClearStarts() {
        for (int robot = 0; robot < team.size(); robot++) {
            Walker walker = walkers.get(team.kindOf(robot));
            Pose start = team.member(robot).start();
            if (walker.collider.robotStartsInAnything() || !walker.isFree(start, start)) {
                return false;
            }
        }
        return true;
    }

    /** Whether no robot has a move that is not in the graph, so that a search of it can prove something. */
    boolean isExact() {
        for (Walker walker : walkers) {
            if (!walker.member.robot().diagonal()) {
                continue;
            }
            for (int tile = 0; tile < team.tiles(); tile++) {
                if (degree(tile) > 0 && (hasDiagonal(walker, tile, 1) || hasDiagonal(walker, tile, -1))) {
                    return false;
                }
            }
        }
        return exact;
    }

    private boolean hasDiagonal(Walker walker, int tile, int sign) {
        Pose from = team.pose(walker.member, tile);
        return walker.isFree(from, Pose.of(from.x() + team.side, from.y() + sign * team.side, from.heading()))
                || walker.isFree(from, Pose.of(from.x() - team.side, from.y() + sign * team.side, from.heading()));
    }

    World world() {
        return world;
    }

    /** Leaves the objects of a step where it ends. */
    void apply(Step step) {
        step.moved().forEach(move -> place(move.id(), move.end()));
    }

    /** Puts the objects of a step back. */
    void undo(Step step) {
        step.moved().forEach(move -> place(move.id(), move.path().get(0)));
    }

    private void place(String id, Pose pose) {
        Obstacle before = world.movable(id);
        world = world.move(id, pose);
        for (Walker walker : walkers) {
            walker.collider.layout().place(walker.collider.layout().indexOf(id), pose);
        }
        for (Obstacle object : List.of(before, world.movable(id))) {
            int[] near = team.tilesNear(object.footprint().bounds(), 2 * team.side);
            meter.expand(near.length / 2);
            for (int tile : near) {
                connect(tile);
            }
        }
    }

    int tiles() {
        return queue.length;
    }

    /** The tile that a move leads to, or {@link #NONE}. */
    int neighbour(int tile, int direction) {
        return neighbours[DIRECTIONS * tile + direction];
    }

    int degree(int tile) {
        int degree = 0;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            degree += neighbour(tile, direction) == NONE ? 0 : 1;
        }
        return degree;
    }

    /** For each tile, the moves to the nearest of some, or {@link #FAR}. */
    char[] distancesTo(int... goals) {
        meter.expand(1 + tiles() / TILES_TO_AN_EXPANSION);
        char[] distances = new char[tiles()];
        Arrays.fill(distances, FAR);
        int size = 0;
        for (int goal : goals) {
            if (distances[goal] == FAR) {
                distances[goal] = 0;
                queue[size++] = goal;
            }
        }
        for (int head = 0; head < size; head++) {
            int tile = queue[head];
            char further = (char) Math.min(FAR - 1, distances[tile] + 1);
            for (int slot = DIRECTIONS * tile; slot < DIRECTIONS * (tile + 1); slot++) {
                int next = neighbours[slot];
                if (next != NONE && distances[next] == FAR) {
                    distances[next] = further;
                    queue[size++] = next;
                }
            }
        }
        return distances;
    }

    /** For each tile, the moves to the nearest that is none of some. */
    char[] distancesToAllBut(int[] avoided) {
        boolean[] isAvoided = new boolean[tiles()];
        for (int tile : avoided) {
            isAvoided[tile] = true;
        }
        Ints others = new Ints();
        for (int tile = 0; tile < tiles(); tile++) {
            if (!isAvoided[tile]) {
                others.add(tile);
            }
        }
        return distancesTo(others.toArray());
    }

    /** For each tile, the first tile that is connected with it. */
    int[] components() {
        meter.expand(1 + tiles() / TILES_TO_AN_EXPANSION);
        int[] components = new int[tiles()];
        Arrays.fill(components, NONE);
        for (int first = 0; first < tiles(); first++) {
            if (components[first] != NONE) {
                continue;
            }
            components[first] = first;
            queue[0] = first;
            int size = 1;
            for (int head = 0; head < size; head++) {
                for (int direction = 0; direction < DIRECTIONS; direction++) {
                    int next = neighbour(queue[head], direction);
                    if (next != NONE && components[next] == NONE) {
                        components[next] = first;
                        queue[size++] = next;
                    }
                }
            }
        }
        return components;
    }
}
