package dev.namo.planners.questions;

import dev.namo.api.Meter;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.GridMoves;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.path.Anchor;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.DistanceField;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import dev.namo.planners.field.FieldAnswers;
import dev.namo.planners.field.FieldFlood;
import dev.namo.planners.field.FieldRequest;
import dev.namo.planners.field.FieldSearch;
import dev.namo.planners.search.Level;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A field of costs in free motion, on the nodes of the grid that planners start with. */
public final class GridFieldSearch implements FieldSearch {
    private static final int[] NO_MOVABLES = {};
    private static final int PLACES_IN_A_STEP = 32;

    private final FieldRequest request;
    private final Problem problem;
    private final Meter meter;
    private FieldAnswers answers = FieldAnswers.NONE;

    /** A search that has done nothing yet. */
    public GridFieldSearch(FieldRequest request, Meter meter) {
        this.request = request;
        this.problem = request.problem();
        this.meter = meter;
    }

    @Override
    public Task<Boolean> task() {
        Level level = Level.flat(problem, 0);
        FreeFloor floor = new FreeFloor(problem, level.grid(), level.standIn(), 0, meter);
        GridFlood flood = new GridFlood(floor.grid());
        Point source = request.source();
        for (Anchor anchor : floor.anchors()
                .relaxed(Pose.of(source.x(), source.y(), problem.start().heading()))) {
            flood.seed(anchor);
        }
        answers = new GridAnswers(flood.field(), floor.lattice(), request);
        List<Point> places = request.places();
        return want(places == null ? List.of() : places, flood)
                .then(any -> flood.upTo(request.limit(), places != null));
    }

    /** Has the flood wait for the nodes round some places, but for those that nothing could lead to. */
    private Task<Boolean> want(List<Point> places, GridFlood flood) {
        return () -> {
            int count = Math.min(PLACES_IN_A_STEP, places.size());
            for (Point place : places.subList(0, count)) {
                for (long node : GridAnswers.nodesRound(place, flood.grid.lattice(), problem)) {
                    if (flood.grid.regionAt(node) != null) {
                        flood.want(Node.column(node), Node.row(node));
                    }
                }
            }
            meter.expand(count);
            return count == places.size() ? Task.done(true) : want(places.subList(count, places.size()), flood);
        };
    }

    @Override
    public FieldAnswers soFar() {
        return answers;
    }

    private final class GridFlood extends FieldFlood {
        private final Grid grid;
        private final GridMoves moves;
        private final LongIndex blockedSeeds = new LongIndex();

        GridFlood(Grid grid) {
            super(
                    DistanceField.DIRECTIONS,
                    problem.costs().unit() * grid.lattice().cell(),
                    meter);
            this.grid = grid;
            moves = new GridMoves(grid, problem);
        }

        void seed(Anchor anchor) {
            List<Pose> path = new ArrayList<>(anchor.path());
            if (request.inwards()) {
                Collections.reverse(path);
            }
            // On the way in, the movables that cover the node are paid for where they are entered.
            int[] paid = request.inwards() ? anchor.region().cover() : NO_MOVABLES;
            double cost = problem.costs().travel(path) + moves.price(anchor.blockers(), paid);
            field().seed(Node.column(anchor.node()), Node.row(anchor.node()), cost);
            if (!anchor.isFree()) {
                blockedSeeds.add(anchor.node());
            }
        }

        @Override
        protected void fill(int x, int y, double[] costs) {
            moves.fill(x, y, request.inwards(), costs);
        }

        @Override
        protected boolean isWalk(int x, int y, int arrival) {
            long node = Node.of(x, y, 0);
            return grid.isFree(node) && (arrival >= 0 || !blockedSeeds.contains(node));
        }
    }
}
