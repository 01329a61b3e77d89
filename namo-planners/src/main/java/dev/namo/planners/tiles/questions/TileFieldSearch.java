package dev.namo.planners.tiles.questions;

import dev.namo.api.Goal;
import dev.namo.api.Meter;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.geometry.search.DistanceField;
import dev.namo.geometry.search.Task;
import dev.namo.planners.field.FieldAnswers;
import dev.namo.planners.field.FieldFlood;
import dev.namo.planners.field.FieldRequest;
import dev.namo.planners.field.FieldSearch;
import dev.namo.planners.search.Limits;
import dev.namo.planners.tiles.bounds.RelaxedMoves;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.search.Corridor;
import dev.namo.planners.tiles.search.Incumbent;
import dev.namo.planners.tiles.search.SearchEnd;
import dev.namo.planners.tiles.search.Sight;
import dev.namo.planners.tiles.search.TileAStar;
import dev.namo.planners.tiles.translation.Exactness;
import dev.namo.planners.tiles.translation.SearchArea;
import dev.namo.planners.tiles.translation.TileTranslation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A field of costs for a robot with a step. A flood of its {@link RelaxedMoves} gives a lower bound for each tile,
 * which is exact where the path is a plain walk. For paths from the start, a {@link TileAStar} without a goal then
 * finds real plans for the tiles behind furniture.
 */
public final class TileFieldSearch implements FieldSearch {
    /** The costs of moves are rounded, and a limit allows for this much of that. */
    private static final double ROUNDING = 0x1p-19;

    /** The expansions for the search that sees all. More make the costs exact for farther tiles behind furniture. */
    private static final int SEEING_ALL = 3000;

    private final FieldRequest request;
    private final Problem problem;
    private final Meter meter;
    private final double limit;
    private @Nullable TileFlood flood;
    private final PushCosts pushes = new PushCosts();

    /** A search that has done nothing yet. */
    public TileFieldSearch(FieldRequest request, Meter meter) {
        this.request = request;
        this.problem = request.problem();
        this.meter = meter;
        limit = request.limit() + ROUNDING;
    }

    @Override
    public Task<Boolean> task() {
        List<Point> places = request.places();
        if (places != null) {
            List<Goal> goals = new ArrayList<>(problem.goals());
            places.forEach(place -> goals.add(Goal.at(place.x(), place.y())));
            return search(SearchArea.around(problem.toBuilder().toAnyOf(goals, List.of())));
        }
        double side = problem.robot().step().orElseThrow();
        SearchArea area = SearchArea.around(problem);
        return search(area.withMargin(
                limit / problem.costs().unit() + 2 * side + problem.robot().radius()));
    }

    private Task<Boolean> search(SearchArea area) {
        TileTranslation tiles = TileTranslation.of(problem, area, meter).orElse(null);
        if (tiles == null && flood == null) {
            throw new UnsupportedProblemException("the field would have over " + TileLattice.MOST_TILES
                    + " tiles; ask for a lower cost, or for nearer places");
        }
        if (tiles == null || !(request.inwards() || tiles.isJoined())) {
            return Task.done(false);
        }
        TileFlood wider = new TileFlood(tiles);
        flood = wider;
        return wider.upTo(limit, request.places() != null).then(any -> {
            if (wider.hasMetTheCut) {
                return search(area.larger());
            }
            return request.inwards() ? Task.done(true) : searchPushes(wider);
        });
    }

    private Task<Boolean> searchPushes(TileFlood relaxed) {
        TileTranslation tiles = relaxed.tiles;
        TileProblem trip = new TileProblem(tiles.floor(), tiles.costs(), null, List.of());
        List<Point> places = request.places();
        if (places == null) {
            return !relaxed.hasPassedFurniture
                    ? Task.done(true)
                    : new TileAStar(trip, pushes, Sight.LOAD, Incumbent.upTo(limit), meter)
                            .then(end -> seeAll(trip, tiles));
        }
        Corridor corridor = new Corridor(pushes, relaxed.moves);
        BitSet added = new BitSet();
        places.forEach(place -> relaxed.addPath(tiles.robotNear(place.x(), place.y()), corridor, added));
        return added.isEmpty()
                ? Task.done(true)
                : new TileAStar(trip, corridor, Sight.LOAD, new Incumbent(), meter).map(end -> true);
    }

    private Task<Boolean> seeAll(TileProblem trip, TileTranslation tiles) {
        TileAStar search = new TileAStar(trip, pushes, Sight.ALL, Incumbent.upTo(limit), meter);
        return Limits.atMost(SEEING_ALL, meter, search, SearchEnd.GAVE_UP).map(end -> {
            if (Exactness.doubt(tiles, tiles.floor()).isEmpty()) {
                pushes.noteExactBelow(end == SearchEnd.EXHAUSTED ? Double.POSITIVE_INFINITY : search.least());
            }
            return true;
        });
    }

    @Override
    public FieldAnswers soFar() {
        return flood == null ? FieldAnswers.NONE : answersOf(flood);
    }

    private FieldAnswers answersOf(TileFlood last) {
        boolean isComplete = last.isComplete(limit) && !last.hasMetTheCut;
        TileAnswers.Bounding bounding = new TileAnswers.Bounding(limit, last.isBound, isComplete, last.walls);
        return new TileAnswers(
                last.tiles.places(), last.field(), bounding, pushes, !request.inwards() && request.places() == null);
    }

    private final class TileFlood extends FieldFlood {
        private final TileTranslation tiles;
        private final TileLattice lattice;
        private final RelaxedMoves moves;
        private final boolean isBound;

        /** The places of interest where the robot does not fit. */
        private final BitSet walls = new BitSet();

        private boolean hasMetTheCut;
        private boolean hasPassedFurniture;

        TileFlood(TileTranslation tiles) {
            super(
                    tiles.floor().rules().directions(),
                    tiles.costs().leastTravel().straight(),
                    meter);
            this.tiles = tiles;
            lattice = tiles.floor().lattice();
            moves = new RelaxedMoves(tiles.floor(), tiles.costs());
            int source = request.inwards()
                    ? tiles.robotNear(request.source().x(), request.source().y())
                    : tiles.floor().start();
            double joining = request.inwards() ? 0 : problem.costs().travel(problem.start(), tiles.robotOn(source));
            // A robot that starts in an overlap, or within its clearance, has moves that the tiles do not.
            isBound = request.inwards()
                    || (joining == 0
                            && (problem.robot().clearance() == 0
                                    || Exactness.leavesStartAsUsual(tiles, moves.start())));
            pushes.startAt(joining);
            if (!isWall(source)) {
                field().seed(lattice.x(source), lattice.y(source), joining);
            }
            for (Point place : Objects.requireNonNullElse(request.places(), List.<Point>of())) {
                int tile = tiles.robotNear(place.x(), place.y());
                if (!isWall(tile)) {
                    want(lattice.x(tile), lattice.y(tile));
                } else {
                    walls.set(tile);
                }
            }
        }

        private boolean isWall(int tile) {
            return (moves.start().blocked(TileGeometry.AGENT, tile, false) & TileGeometry.OVERLAP) != 0;
        }

        @Override
        protected void fill(int x, int y, double[] costs) {
            hasMetTheCut |= lattice.isAtTheCut(x, y);
            if (request.inwards()) {
                moves.into(lattice.tile(x, y), costs);
            } else {
                moves.outOf(lattice.tile(x, y), costs);
            }
        }

        @Override
        protected boolean isWalk(int x, int y, int arrival) {
            int tile = lattice.tile(x, y);
            boolean isWalk = arrival < 0 || moves.canWalk(tile, TileLattice.opposite(arrival));
            hasPassedFurniture |= !isWalk;
            return isWalk;
        }

        @Override
        protected boolean isCutShort() {
            return hasMetTheCut;
        }

        /** Adds the path to a tile to a corridor, if it leads through furniture, as far as it has not been added. */
        void addPath(int end, Corridor corridor, BitSet added) {
            DistanceField field = field();
            if (Double.isInfinite(field.cost(lattice.x(end), lattice.y(end)))
                    || !field.isMarked(lattice.x(end), lattice.y(end))) {
                return;
            }
            int tile = end;
            while (!added.get(tile) && field.arrival(lattice.x(tile), lattice.y(tile)) >= 0) {
                added.set(tile);
                int arrival = field.arrival(lattice.x(tile), lattice.y(tile));
                tile = lattice.next(tile, TileLattice.opposite(arrival));
                corridor.add(tile, arrival);
            }
        }
    }
}
