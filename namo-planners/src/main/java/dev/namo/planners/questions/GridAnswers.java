package dev.namo.planners.questions;

import dev.namo.api.Bounds;
import dev.namo.api.Costs;
import dev.namo.api.Drive;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.search.DistanceField;
import dev.namo.planners.field.FieldAnswers;
import dev.namo.planners.field.FieldRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The answers of a field on a grid, in which the nodes whose way leads through furniture are marked. */
record GridAnswers(DistanceField field, Lattice lattice, FieldRequest request) implements FieldAnswers {
    private static final int NEAREST = 4;

    /** The four nodes round a place, and on a fine grid those round them, for a place that touches an obstacle. */
    static long[] nodesRound(Point place, Lattice lattice, Problem problem) {
        Bounds bounds = problem.world().bounds();
        if (!bounds.contains(place.x(), place.y())) {
            return new long[0];
        }
        int column = (int) Math.floor(lattice.column(place.x()));
        int row = (int) Math.floor(lattice.row(place.y()));
        // On a coarser one those could lie beyond a wall.
        int side = 3 * lattice.cell() <= problem.robot().radius() ? 4 : 2;
        long[] nodes = new long[side * side];
        int far = NEAREST;
        for (int y = 1 - side / 2; y <= side / 2; y++) {
            for (int x = 1 - side / 2; x <= side / 2; x++) {
                boolean isNear = x >= 0 && x <= 1 && y >= 0 && y <= 1;
                nodes[isNear ? 2 * y + x : far++] = Node.of(column + x, row + y, 0);
            }
        }
        return nodes;
    }

    @Override
    public Answer at(Point place) {
        long[] nodes = nodesRound(place, lattice, request.problem());
        int best = cheapest(nodes, place);
        double cost = best < 0 ? Double.POSITIVE_INFINITY : costBy(nodes[best], place);
        if (best < 0 || cost > request.limit()) {
            return Answer.UNKNOWN;
        }
        // Between four free nodes there is no obstacle.
        boolean isWalk = followsTheGrid();
        for (int i = 0; i < NEAREST; i++) {
            isWalk &= isSettled(nodes[i]) && !field.isMarked(Node.column(nodes[i]), Node.row(nodes[i]));
        }
        return new Answer(cost, false, isWalk);
    }

    private boolean followsTheGrid() {
        Problem problem = request.problem();
        return problem.robot().footprint().isEmpty()
                && problem.robot().drive() == Drive.HOLONOMIC
                && problem.actions().walkingMoves().isEmpty();
    }

    /** The index of the node by which a place costs least, or -1. The farther ones count only if the nearest fail. */
    private int cheapest(long[] nodes, Point place) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < nodes.length; i++) {
            if (i == NEAREST && best >= 0) {
                break;
            }
            double cost = isSettled(nodes[i]) ? costBy(nodes[i], place) : Double.POSITIVE_INFINITY;
            if (cost < least) {
                least = cost;
                best = i;
            }
        }
        return best;
    }

    private boolean isSettled(long node) {
        return field.cost(Node.column(node), Node.row(node)) < Double.POSITIVE_INFINITY;
    }

    private double costBy(long node, Point place) {
        double heading = request.problem().start().heading();
        Pose there = Pose.of(place.x(), place.y(), heading);
        Pose onTheNode = lattice.pose(node).withHeading(heading);
        Costs costs = request.problem().costs();
        return field.cost(Node.column(node), Node.row(node))
                + (request.inwards() ? costs.travel(there, onTheNode) : costs.travel(onTheNode, there));
    }

    @Override
    public List<Point> places() {
        List<Point> places = new ArrayList<>();
        field.forEachSettled((x, y) -> {
            if (field.cost(x, y) <= request.limit()) {
                places.add(Point.of(lattice.x(x), lattice.y(y)));
            }
        });
        return Collections.unmodifiableList(places);
    }

    @Override
    public Optional<Point> next(Point place) {
        long[] nodes = nodesRound(place, lattice, request.problem());
        int best = cheapest(nodes, place);
        if (best < 0) {
            return Optional.empty();
        }
        int x = Node.column(nodes[best]);
        int y = Node.row(nodes[best]);
        int arrival = field.arrival(x, y);
        if (arrival < 0) {
            return place.equals(request.source()) ? Optional.empty() : Optional.of(request.source());
        }
        return Optional.of(
                Point.of(lattice.x(x - DistanceField.dx(arrival)), lattice.y(y - DistanceField.dy(arrival))));
    }
}
