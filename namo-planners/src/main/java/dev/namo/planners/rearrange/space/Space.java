package dev.namo.planners.rearrange.space;

import dev.namo.api.Budget;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Zones;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.planners.search.Level;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A problem's joint configuration space at one rung (section IV). Its questions are about the configuration that was
 * last {@linkplain #arrange arranged}. Stuck movables count as walls, and are absent from configurations. One thread
 * uses it.
 */
public final class Space {
    /** Off the tiles there is no end of places, so only this many of them and their moves are remembered. */
    private static final int MOST_KEPT = 200_000;

    private final Problem problem;
    private final Rung rung;
    private final Targets targets;
    private final Meter meter;
    private final Zones zones;
    private final Occupancy occupancy;
    private final Places[] places;
    private final @Nullable Place[] standing;
    private long allowance = Long.MAX_VALUE;
    private long kept;

    public Space(Problem problem, Rung rung, Targets targets, Meter meter) {
        this.problem = problem;
        this.rung = rung;
        this.targets = targets;
        this.meter = meter;
        zones = new Zones(problem.keepClear());
        Lattice.Resolution grid = Level.of(problem, rung.level()).grid();
        FreeFloor bare = new FreeFloor(problem, grid, meter);
        places = new Places[problem.world().movables().size()];
        standing = new Place[places.length];
        Arrays.setAll(places, i -> new Places(this, bare, i, targets.kind(i), targets.of(i)));
        loose().forEach(bare.layout()::lift);
        Tiles tiles = rung.tiles();
        occupancy = tiles != null ? new TileOccupancy(bare, tiles) : new PolygonOccupancy(bare, grid);
        loose().forEach(object -> occupancy.put(object, null));
    }

    private IntStream loose() {
        return IntStream.range(0, size()).filter(object -> !obstacle(object).isStuck());
    }

    /** The same space for another thread, with what is left of the allowance. */
    public Supplier<Space> fork(Budget budget) {
        long left = allowance;
        return () -> {
            Space fork = new Space(problem, rung, targets, budget.start());
            fork.allow(left);
            return fork;
        };
    }

    public Problem problem() {
        return problem;
    }

    public Rung rung() {
        return rung;
    }

    public Targets targets() {
        return targets;
    }

    public Meter meter() {
        return meter;
    }

    /** The length of a configuration. */
    public int size() {
        return places.length;
    }

    public Obstacle obstacle(int object) {
        return problem.world().movables().get(object);
    }

    /** The configuration of the problem's world. */
    public Configuration start() {
        Place[] start = new Place[size()];
        loose().forEach(object -> {
            meter.check();
            start[object] = place(object, obstacle(object).pose());
        });
        return new Configuration(start);
    }

    public Place place(int object, Pose pose) {
        return places[object].at(pose);
    }

    /** For each of its targets, 0 if an object is on it and else a price. A stuck object has no place. */
    public double[] misses(int object, @Nullable Place place, double price) {
        return targets.of(object).stream()
                .mapToDouble(goal -> places[object].meets(place, goal) ? 0 : price)
                .toArray();
    }

    /** Whether every target has an object of its own. */
    public boolean isSolved(Configuration configuration) {
        return configuration.pending().isEmpty()
                && targets.groups().stream().allMatch(group -> {
                    Assignment assignment = new Assignment(group.length, meter);
                    for (int row = 0; row < group.length; row++) {
                        assignment.set(row, misses(group[row], configuration.find(group[row]), 1));
                    }
                    return assignment.cost() == 0;
                });
    }

    /** About what one stride with an object costs. */
    public double strideCost(int object) {
        return places[object].strideCost();
    }

    /** Sets how many more expansions may pass before {@link OutOfEffort}. */
    public void allow(long expansions) {
        allowance = expansions;
    }

    /** Counts one expansion. */
    public void expand() {
        meter.expand();
        if (--allowance < 0) {
            throw new OutOfEffort();
        }
    }

    /** Stands the objects as a configuration has them. */
    public void arrange(Configuration configuration) {
        for (int object = 0; object < standing.length; object++) {
            put(object, configuration.find(object));
        }
    }

    /** Stands one object elsewhere. */
    public void put(Place place) {
        put(place.object(), place);
    }

    private void put(int object, @Nullable Place place) {
        if (standing[object] != place) {
            standing[object] = place;
            occupancy.put(object, place);
        }
    }

    /** Whether an object would overlap no other at a place. */
    public boolean fits(Place place) {
        return occupancy.fits(place);
    }

    /** Whether no other object is in the way of a move. */
    public boolean isFree(Move move) {
        return occupancy.isFree(move);
    }

    /** Adds the other objects that are in the way of a move, some perhaps twice. */
    public void addBlockers(Move move, IntArrayList into) {
        occupancy.addBlockers(move, into);
    }

    /** Where a robot can walk. Finding out counts as an expansion. */
    public Reach reach(Pose robot) {
        expand();
        return occupancy.reach(robot);
    }

    Occupancy occupancy() {
        return occupancy;
    }

    Zones zones() {
        return zones;
    }

    boolean mayKeep(int count) {
        kept += count;
        return rung.tiles() != null || kept < MOST_KEPT;
    }
}
