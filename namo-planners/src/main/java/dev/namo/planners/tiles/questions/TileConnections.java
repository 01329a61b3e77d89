package dev.namo.planners.tiles.questions;

import dev.namo.api.Meter;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.search.Task;
import dev.namo.planners.field.Link;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileRegion;
import dev.namo.planners.tiles.floor.TileState;
import dev.namo.planners.tiles.translation.Exactness;
import dev.namo.planners.tiles.translation.SearchArea;
import dev.namo.planners.tiles.translation.TileFrame;
import dev.namo.planners.tiles.translation.TileTranslation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How places are connected for a robot with a step. It keeps the regions that it has flooded: those in which the robot
 * can walk, and those that it would have if all that can be moved were gone.
 */
public final class TileConnections {
    /** The most regions of each kind that are kept, times the words of one. More spare floods, at 8 bytes each. */
    private static final int MOST_WORDS = 1 << 21;

    /** A floor with more tiles is flooded only round each question. */
    private static final int MOST_TILES = 1 << 21;

    private final Problem problem;
    private final Meter meter;
    private @Nullable Regions whole;

    /** Connections of which nothing has been asked yet. */
    public TileConnections(Problem problem, Meter meter) {
        this.problem = problem;
        this.meter = meter;
    }

    /** The task of finding out about the path from a pose to the tile nearest to a place. */
    public Task<Link> between(Pose from, Point to) {
        if (whole == null || !whole.hasATileAt(from)) {
            Problem trip = problem.toBuilder().from(from).to(to);
            TileFrame frame = TileTranslation.frameOf(trip);
            if (frame == null || frame.lattice().size() > MOST_TILES) {
                return TileTranslation.of(trip, SearchArea.around(trip), meter)
                        .map(tiles -> new Regions(tiles).between(from, to))
                        .orElse(Task.done(Link.UNKNOWN));
            }
            whole = new Regions(TileTranslation.of(trip, meter).orElseThrow());
        }
        return whole.between(from, to);
    }

    private final class Regions {
        private final TileTranslation tiles;
        private final TileLattice lattice;
        private final TileRegion region;
        private final TileState furnished;
        private final TileState bare;
        private final List<BitSet> walkable = new ArrayList<>();
        private final List<BitSet> walkableIfCleared = new ArrayList<>();

        Regions(TileTranslation tiles) {
            this.tiles = tiles;
            TileFloor floor = tiles.floor();
            lattice = floor.lattice();
            region = new TileRegion(floor);
            furnished = new TileState(floor);
            bare = new TileState(floor);
            for (int body = 0; body < floor.bodies(); body++) {
                if (floor.isMovable(body)) {
                    bare.place(body, TileState.ABSENT);
                }
            }
        }

        boolean hasATileAt(Pose pose) {
            Pose there = tiles.robotOn(tiles.robotNear(pose.x(), pose.y()));
            return there.distanceTo(pose) < TileFrame.SAME
                    && (problem.robot().footprint().isEmpty() || there.heading() == pose.heading());
        }

        Task<Link> between(Pose from, Point to) {
            if (!region.prepare()) {
                meter.expand();
                return () -> between(from, to);
            }
            int start = tiles.robotNear(from.x(), from.y());
            int end = tiles.robotNear(to.x(), to.y());
            if ((furnished.blocked(TileGeometry.AGENT, start, true) & TileGeometry.OVERLAP) != 0) {
                PlanValidator.requireLegalStart(problem.toBuilder().from(from).build());
                return Task.done(Link.UNKNOWN);
            }
            if (regionOf(start, furnished, walkable).get(end)) {
                return Task.done(Link.WALK);
            }
            BitSet open = regionOf(start, bare, walkableIfCleared);
            boolean isCutOff =
                    !open.get(end) && (isEnclosed(open) || isEnclosed(regionOf(end, bare, walkableIfCleared)));
            return Task.done(isCutOff && keepsItsClearance(from) ? Link.CUT_OFF : Link.UNKNOWN);
        }

        private BitSet regionOf(int tile, TileState state, List<BitSet> known) {
            for (BitSet tilesOfOne : known) {
                if (tilesOfOne.get(tile)) {
                    return tilesOfOne;
                }
            }
            if ((long) known.size() * lattice.words() > MOST_WORDS) {
                known.clear();
            }
            region.flood(state, tile);
            meter.expand(1 + lattice.words() / Long.SIZE);
            known.add(region.toBitSet());
            return known.get(known.size() - 1);
        }

        private boolean isEnclosed(BitSet some) {
            return !lattice.isCut()
                    || some.stream().noneMatch(tile -> lattice.isAtTheCut(lattice.x(tile), lattice.y(tile)));
        }

        /**
         * Near its start and its load a robot may be excused from it, and so get where the tiles say that it cannot.
         */
        private boolean keepsItsClearance(Pose from) {
            if (problem.robot().clearance() == 0) {
                return true;
            }
            Problem trip = problem.toBuilder().from(from).to(from.position());
            TileTranslation near =
                    TileTranslation.of(trip, SearchArea.around(trip), meter).orElseThrow();
            return Exactness.leavesStartAsUsual(near, new TileState(near.floor()));
        }
    }
}
