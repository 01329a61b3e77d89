package dev.namo.planners.tiles.proof;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.TileCosts;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRules;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.floor.TileWindow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Proves that the bodies round a trip's goal or its start jam, at a cost that does not depend on the rest of the floor.
 * It runs a {@link WindowProof} on a few tiles that are cropped from the floor, inside a ring of tiles that stands for
 * all the others: the agent can walk along the ring, and a start or a goal that lies outside is on it.
 */
public final class LocalJamProof implements TileGeometry {
    /** Goals that lie farther apart, in tiles, are no one place. */
    private static final int WIDEST_GOAL = 16;

    /** The ring, and the lattice's own border. */
    private static final int BORDER = 2;

    private final TileFloor floor;
    private final TileState start;

    /** The places of the floor that are cropped. */
    private final TileWindow inner;

    private final TileLattice lattice;

    private LocalJamProof(TileState start, TileWindow inner) {
        this.floor = start.floor();
        this.start = start;
        this.inner = inner;
        lattice = new TileLattice(
                inner.maxX() - inner.minX() + 1 + 2 * BORDER, inner.maxY() - inner.minY() + 1 + 2 * BORDER);
    }

    /**
     * The reason, if there is a proof, for a problem without targets. If its rules have chains, the floor must be whole
     * and its bodies must push only in line.
     */
    public static Task<Optional<String>> of(TileProblem problem, int[] goals, Meter meter) {
        TileFloor floor = problem.floor();
        TileWindow ends = TileWindow.around(floor.lattice(), goals);
        TileState start = new TileState(floor);
        List<Optional<String>> reasons = new ArrayList<>();
        Scheduler both = new Scheduler(meter, () -> reasons.stream().anyMatch(Optional::isPresent));
        if (Math.max(ends.maxX() - ends.minX(), ends.maxY() - ends.minY()) <= WIDEST_GOAL) {
            both.add(1, 0, () -> around(ends, "the goal", start, goals, meter).map(reasons::add));
        }
        TileWindow agent = TileWindow.around(floor.lattice(), floor.start());
        both.add(1, 0, () -> around(agent, "the robot", start, goals, meter).map(reasons::add));
        return both.map(proved -> reasons.stream().flatMap(Optional::stream).findFirst());
    }

    private static Task<Optional<String>> around(
            TileWindow centres, String name, TileState start, int[] goals, Meter meter) {
        TileFloor floor = start.floor();
        TileWindow kept = centres.grown(WindowProof.MOST_ROUND_THE_GOALS);
        // No body that is kept comes near the ring.
        TileWindow inner = kept.grown(floor.window(AGENT).reach() + 1);
        if (!floor.lattice().covers(inner)) {
            return Task.done(Optional.empty());
        }
        LocalJamProof crop = new LocalJamProof(start, inner);
        int[] ends = Arrays.stream(goals).map(crop::cropped).sorted().distinct().toArray();
        TileProblem problem = new TileProblem(crop.floorOf(kept), new TileCosts(), ends, List.of());
        TileWindow middle = new TileWindow(
                centres.minX() - inner.minX() + BORDER,
                centres.minY() - inner.minY() + BORDER,
                centres.maxX() - inner.minX() + BORDER,
                centres.maxY() - inner.minY() + BORDER);
        return TargetDistances.of(problem, meter)
                .then(distances -> WindowProof.around(middle, name, problem, distances, meter));
    }

    /** The cropped floor, with the movable bodies on some places. The others count as walls. */
    private TileFloor floorOf(TileWindow kept) {
        Ints bodies = new Ints();
        for (int body = 0; body < floor.bodies(); body++) {
            int tile = floor.start(body);
            if (floor.isMovable(body)
                    && kept.contains(floor.lattice().x(tile), floor.lattice().y(tile))) {
                bodies.add(body);
            }
        }
        int[] kinds = Arrays.stream(bodies.toArray()).map(floor::kind).toArray();
        int[] starts = Arrays.stream(bodies.toArray())
                .map(body -> cropped(floor.start(body)))
                .toArray();
        TileRules rules = new TileRules(false, floor.rules().chain(), 0, new double[kinds.length]);
        return new TileFloor(lattice, this, cropped(floor.start()), kinds, starts, rules);
    }

    /** A tile of the floor on the cropped one, or a corner of the ring if it lies outside. */
    private int cropped(int tile) {
        int x = floor.lattice().x(tile);
        int y = floor.lattice().y(tile);
        return inner.contains(x, y)
                ? lattice.tile(x - inner.minX() + BORDER, y - inner.minY() + BORDER)
                : lattice.tile(1, 1);
    }

    @Override
    public int blockedByWalls(int kind, int tile) {
        int x = lattice.x(tile) - BORDER + inner.minX();
        int y = lattice.y(tile) - BORDER + inner.minY();
        if (inner.contains(x, y)) {
            return blockedOnTheFloor(kind, x, y);
        }
        int blocked = 0;
        for (int d = 0; d < TileLattice.AXES; d++) {
            int nextX = x + TileLattice.dx(d);
            int nextY = y + TileLattice.dy(d);
            if (inner.contains(nextX, nextY)) {
                blocked |= (blockedOnTheFloor(kind, nextX, nextY) >> TileLattice.opposite(d) & 1) << d;
            } else if (!inner.grown(1).contains(nextX, nextY)) {
                blocked |= 1 << d;
            }
        }
        return blocked;
    }

    private int blockedOnTheFloor(int kind, int x, int y) {
        return floor.lattice().isInner(x, y)
                ? start.blocked(kind, floor.lattice().tile(x, y), false)
                : ALL_BLOCKED;
    }

    @Override
    public int kinds() {
        return floor.kinds();
    }

    @Override
    public TileWindow window(int kind, int other) {
        return floor.geometry().window(kind, other);
    }

    @Override
    public int blockedBy(int kind, int other, int dx, int dy) {
        return floor.pair(kind, other).blocked(dx, dy);
    }

    @Override
    public int holds(int kind, int other, int dx, int dy) {
        return floor.pair(kind, other).holds(dx, dy);
    }

    @Override
    public boolean mayMove(int kind) {
        return floor.hasMovable(kind);
    }
}
