package dev.namo.planners.tiles.translation;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Box;
import dev.namo.planners.tiles.floor.PairTable;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.floor.TileWindow;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * Says whether a floor of tiles has every move that the validator allows, so that a search that runs out is a proof.
 */
public final class Exactness {
    /** With more kinds of body, it would take too long to look at how each pushes each. */
    private static final int MOST_KINDS = 24;

    private Exactness() {}

    /** What the floor leaves out, in words, if anything. */
    public static Optional<String> doubt(TileTranslation tiles, TileFloor floor) {
        if (tiles.isInferred()) {
            return Optional.of("the robot need not keep to them");
        }
        if (tiles.fromOverlap().isPresent()) {
            return Optional.of("moves that deepen the robot's overlap were not tried");
        }
        TileState state = new TileState(floor);
        if (!leavesStartAsUsual(tiles, state)) {
            return Optional.of("the robot need not keep its clearance everywhere");
        }
        for (int body = 0; body < floor.bodies(); body++) {
            Obstacle obstacle = tiles.obstacle(body);
            TileLattice lattice = floor.lattice();
            if (lattice.isCut() && !lattice.isUsable(lattice.x(floor.start(body)), lattice.y(floor.start(body)))) {
                continue;
            }
            if (floor.isMovable(body) && isRestricted(tiles, floor, body)) {
                return Optional.of("\"" + obstacle.id() + "\" was held only as its action space lists");
            }
            if (floor.isMovable(body) && overlaps(state, body)) {
                return Optional.of("moves that deepen the overlap of \"" + obstacle.id() + "\" were not tried");
            }
        }
        if (floor.rules().diagonal() && slipsDiagonally(floor)) {
            return Optional.of("diagonals between the corners of two obstacles were not tried");
        }
        return floor.rules().chain() > 1 && pushesAtADistance(floor)
                ? Optional.of("a push took along only what was in its way")
                : Optional.empty();
    }

    /** Whether the action space lacks some move of a body that its contact rule allows. */
    private static boolean isRestricted(TileTranslation tiles, TileFloor floor, int body) {
        if (!TileHolds.mustAsk(tiles.problem().actions(), tiles.obstacle(body))) {
            return false;
        }
        // The stances are tabulated on demand, and that is when the action space is asked.
        for (int d = 0; d < TileLattice.AXES; d++) {
            floor.stances(body, d);
        }
        return tiles.holds().hasRestricted(floor.kind(body));
    }

    /** Whether it makes no difference that the robot is excused from its clearance near its start and its load. */
    public static boolean leavesStartAsUsual(TileTranslation tiles, TileState state) {
        Problem problem = tiles.problem();
        Robot robot = problem.robot();
        int start = state.floor().start();
        boolean usual = tiles.robotOn(start).distanceTo(problem.start()) < TileFrame.SAME
                && robot.clearance() < Math.min(robot.reach(), tiles.side() / 2);
        if (robot.clearance() == 0) {
            return usual;
        }
        for (int d = 0; d < TileLattice.AXES; d++) {
            Pose next = tiles.robotOn(state.floor().lattice().next(start, d));
            usual &= tiles.collider().isFree(problem.start(), next) == TileLattice.includes(state.walks(start), d);
        }
        return usual;
    }

    /**
     * Whether a diagonal may be free although both ways along the axes are shut. The searches leave it out, as it cuts
     * corners, but it is valid. Obstacles that fill their tiles shut the diagonal too.
     */
    private static boolean slipsDiagonally(TileFloor floor) {
        for (int kind = 1; kind < floor.kinds(); kind++) {
            PairTable pair = floor.pair(TileGeometry.AGENT, kind);
            TileWindow window = pair.window();
            for (int y = window.minY() - 1; y <= window.maxY() + 1; y++) {
                for (int x = window.minX() - 1; x <= window.maxX() + 1; x++) {
                    // The table goes by the other's offset, which is the opposite of the agent's from it.
                    if (mostDetoursShut(-x, -y, (i, j) -> pair.blocked(-i, -j)) > 0) {
                        return true;
                    }
                }
            }
        }
        TileLattice lattice = floor.lattice();
        IntBinaryOperator walls = (x, y) -> floor.blockedByWalls(TileGeometry.AGENT, lattice.tile(x, y));
        return IntStream.range(0, lattice.size())
                .filter(tile -> lattice.isUsable(lattice.x(tile), lattice.y(tile)))
                .anyMatch(tile -> mostDetoursShut(lattice.x(tile), lattice.y(tile), walls) == 2);
    }

    /** Over the free diagonals from a tile, the most of their two paths along the axes that are shut. */
    private static int mostDetoursShut(int x, int y, IntBinaryOperator blocked) {
        int here = blocked.applyAsInt(x, y);
        int most = 0;
        if ((here & TileGeometry.OVERLAP) != 0) {
            return 0;
        }
        for (int one = 0; one < TileLattice.AXES; one++) {
            if (!TileLattice.includes(here, TileLattice.AXES + one)) {
                int other = (one + 1) % TileLattice.AXES;
                int afterOne = blocked.applyAsInt(x + TileLattice.dx(one), y + TileLattice.dy(one));
                int afterOther = blocked.applyAsInt(x + TileLattice.dx(other), y + TileLattice.dy(other));
                int firstShut = (here >> one | afterOne >> other) & 1;
                int secondShut = (here >> other | afterOther >> one) & 1;
                most = Math.max(most, firstShut + secondShut);
            }
        }
        return most;
    }

    private static boolean overlaps(TileState state, int body) {
        int tile = state.tile(body);
        state.place(body, TileState.ABSENT);
        int blocked = state.blocked(state.floor().kind(body), tile, true);
        state.place(body, tile);
        return (blocked & TileGeometry.OVERLAP) != 0;
    }

    /** Whether a push may take along a body that it would not run into. */
    private static boolean pushesAtADistance(TileFloor floor) {
        int[] movable =
                IntStream.range(1, floor.kinds()).filter(floor::hasMovable).toArray();
        if (movable.length >= MOST_KINDS) {
            return true;
        }
        for (int pushed : movable) {
            if (pushesAtADistance(floor.pair(TileGeometry.AGENT, pushed))
                    || Arrays.stream(movable).anyMatch(pusher -> pushesAtADistance(floor.pair(pusher, pushed)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean pushesAtADistance(PairTable pair) {
        for (int d = 0; d < TileLattice.AXES; d++) {
            int[] stances = pair.stances(d);
            for (int i = 0; i < stances.length; i += 2) {
                if (!TileLattice.includes(pair.blocked(-stances[i], -stances[i + 1]), d)) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Whether every body that may move lies within its tile, and is pushed only from the next tile straight behind it.
     * A chain is then a row of bodies in front of the agent.
     */
    public static boolean pushOnlyInLine(TileTranslation tiles) {
        TileFloor floor = tiles.floor();
        int[] movers = IntStream.range(0, floor.kinds())
                .filter(kind -> kind == TileGeometry.AGENT || floor.hasMovable(kind))
                .toArray();
        if (movers.length > MOST_KINDS) {
            return false;
        }
        Box tile = new Box().reset(0, 0).pad(tiles.side() / 2 + TileFrame.SAME);
        for (int kind : movers) {
            Box box = tiles.kinds().get(kind).box();
            if (box.minX() < tile.minX()
                    || box.maxX() > tile.maxX()
                    || box.minY() < tile.minY()
                    || box.maxY() > tile.maxY()) {
                return false;
            }
            for (int other : movers) {
                if (other != TileGeometry.AGENT && !isOnlyFromBehind(floor.pair(kind, other))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isOnlyFromBehind(PairTable pair) {
        for (int d = 0; d < TileLattice.AXES; d++) {
            int[] stances = pair.stances(d);
            for (int i = 0; i < stances.length; i += 2) {
                if (stances[i] != -TileLattice.dx(d) || stances[i + 1] != -TileLattice.dy(d)) {
                    return false;
                }
            }
        }
        return true;
    }
}
