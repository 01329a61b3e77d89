package dev.namo.planners.proof;

import dev.namo.api.Meter;
import dev.namo.api.Point;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Proves that bodies overlap something at all the poses at which they may end, by branch and bound. The poses are split
 * until, in each cell, a disc inside a body overlaps by more than the cell lets it move. The task says whether that has
 * been proved.
 */
final class Misfit implements Task<Boolean> {
    /** The cells at which it gives up. More prove shallower overlaps. */
    private static final int MOST_CELLS = 4096;

    /** How bodies overlap in a cell of the poses of each. */
    private enum Overlap {
        NOT_AT_THE_CENTRE,
        AT_THE_CENTRE,
        EVERYWHERE
    }

    private final Function<List<PoseCell>, Overlap> test;
    private final Meter meter;
    private final Deque<List<PoseCell>> open = new ArrayDeque<>();
    private int tried;

    private Misfit(List<PoseCell> all, Function<List<PoseCell>, Overlap> test, Meter meter) {
        this.test = test;
        this.meter = meter;
        open.add(all);
    }

    /** Why a body cannot end among some barriers, if that can be proved. */
    static Task<Optional<String>> among(Barriers barriers, Ending ending, Meter meter) {
        Point middle = ending.area().middle();
        double reach = ending.area().range() + ending.mover().extent();
        Edges near = new Edges();
        barriers.walls().gather(new Box().reset(middle.x(), middle.y()).pad(reach), near);
        Ints owners = new Ints();
        return new Misfit(List.of(PoseCell.of(ending)), cells -> overlap(cells.get(0), barriers, near, owners), meter)
                .map(proved -> proved
                        ? Optional.of(ending.mover().name() + " does not fit at " + ending.name() + " because of "
                                + barriers.names(owners) + barriers.causes(owners))
                        : Optional.empty());
    }

    /** Whether two bodies are near enough, and their ends narrow enough, for {@link #between} to be worth asking. */
    static boolean mayClash(Ending one, Ending other) {
        double extents = one.mover().extent() + other.mover().extent();
        return one.area().middle().distanceTo(other.area().middle()) < extents
                && Math.max(one.area().range(), other.area().range()) < extents;
    }

    /** Whether two bodies are proved to overlap each other at their ends. */
    static Task<Boolean> between(Ending one, Ending other, Meter meter) {
        // Bodies that overlap in the scene and stay where they are do no harm.
        if (one.met() && other.met()) {
            return Task.done(false);
        }
        return new Misfit(
                List.of(PoseCell.of(one), PoseCell.of(other)), cells -> overlap(cells.get(0), cells.get(1)), meter);
    }

    @Override
    public Task<Boolean> step() {
        if (open.isEmpty() || tried++ == MOST_CELLS) {
            return Task.done(open.isEmpty());
        }
        meter.expand();
        List<PoseCell> cells = open.remove();
        Overlap overlap = cells.stream().anyMatch(PoseCell::isOutside) ? Overlap.EVERYWHERE : test.apply(cells);
        if (overlap == Overlap.NOT_AT_THE_CENTRE && cells.stream().allMatch(PoseCell::isInside)) {
            return Task.done(false);
        }
        if (overlap != Overlap.EVERYWHERE) {
            splitTheLoosest(cells);
        }
        return this;
    }

    private void splitTheLoosest(List<PoseCell> cells) {
        int loosest = 0;
        for (int i = 1; i < cells.size(); i++) {
            if (cells.get(i).displacement() > cells.get(loosest).displacement()) {
                loosest = i;
            }
        }
        for (PoseCell part : cells.get(loosest).split()) {
            List<PoseCell> smaller = new ArrayList<>(cells);
            smaller.set(loosest, part);
            open.add(smaller);
        }
    }

    private static Overlap overlap(PoseCell one, PoseCell other) {
        List<Point> theirs = other.discs().stream()
                .map(disc -> other.centre().toWorld(disc.centre()))
                .toList();
        Overlap found = Overlap.NOT_AT_THE_CENTRE;
        for (Disc ours : one.discs()) {
            Point at = one.centre().toWorld(ours.centre());
            for (int i = 0; i < theirs.size(); i++) {
                Disc disc = other.discs().get(i);
                double depth = ours.radius() + disc.radius() - at.distanceTo(theirs.get(i));
                if (depth > one.displacement(ours) + other.displacement(disc)) {
                    return Overlap.EVERYWHERE;
                }
                if (depth > 0) {
                    found = Overlap.AT_THE_CENTRE;
                }
            }
        }
        return found;
    }

    private static Overlap overlap(PoseCell cell, Barriers barriers, Edges near, Ints owners) {
        Overlap found = Overlap.NOT_AT_THE_CENTRE;
        for (int i = 0; i < cell.discs().size(); i++) {
            Disc disc = cell.discs().get(i);
            Point at = cell.centre().toWorld(disc.centre());
            // A body that crosses no edge lies wholly inside or outside, so one disc tells which.
            int owner = i == 0 ? barriers.walls().ownerAt(at.x(), at.y()) : Collider.NOTHING;
            double depth = disc.radius();
            if (owner == Collider.NOTHING) {
                int edge = near.nearestTo(at, null, disc.radius());
                if (edge < 0) {
                    continue;
                }
                owner = near.owner(edge);
                depth -= Math.sqrt(near.distanceSquared(edge, at.x(), at.y()));
            }
            if (depth > cell.displacement(disc)) {
                owners.include(owner);
                return Overlap.EVERYWHERE;
            }
            found = Overlap.AT_THE_CENTRE;
        }
        return found;
    }
}
