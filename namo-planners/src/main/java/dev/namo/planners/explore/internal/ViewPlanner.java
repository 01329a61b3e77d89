package dev.namo.planners.explore.internal;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.grid.GridDistances;
import dev.namo.geometry.grid.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Chooses where to walk to see more. Sight is mutual, so the places from which an unseen spot shows are those in view
 * of a laser put on that spot. Each spot is walked for only once, so looking ends.
 */
public final class ViewPlanner {
    /** Spots are this many cells apart. */
    private static final int SPACING = 3;

    private static final int MOST_SPOTS_ON_A_PLAN = 16;
    private static final Body SPECK = Body.of(Robot.disc(Face.THICKNESS), 0);

    private final TripSettings trip;
    private final Coverage coverage;
    /** The spots that have been walked for. */
    private final BitSet tried = new BitSet();
    /** The spots that show from nowhere that the robot can get to. */
    private final BitSet hidden = new BitSet();
    /** The farthest that the robot has seen, which stands for its laser's range. */
    private double range;

    /** A walk to where a cell of the floor should come into view. */
    public record Look(int spot, List<Step> walk) {}

    public ViewPlanner(TripSettings trip) {
        this.trip = trip;
        this.coverage = new Coverage(trip.bounds(), trip.cell());
    }

    /** Takes in the corners of the floor that is in view from a place. */
    public void see(Point eye, List<Point> view) {
        coverage.add(view, (from, to) -> {});
        for (Point corner : view) {
            range = Math.max(range, corner.distanceTo(eye));
        }
    }

    public boolean isSeen(Look look) {
        return coverage.isSeen(look.spot());
    }

    public void giveUp(Look look) {
        tried.set(look.spot());
    }

    /** Notes that something has moved, so that spots which showed from nowhere may do so now. */
    public void noteMove() {
        hidden.clear();
    }

    /** A look at the floor that a plan counts on from its first push on. */
    Optional<Look> before(List<Step> plan, WalkCosts walks) {
        Set<Integer> spots = new LinkedHashSet<>();
        plan.stream().skip(plan.get(0).isWalk() ? 1 : 0).forEach(step -> {
            for (Step.Move move : step.moved()) {
                Shape shape = walks.floor.problem().world().movable(move.id()).shape();
                shape.at(move.end()).outline().forEach(corner -> spots.add(coverage.at(corner)));
            }
            for (int i = 1; i < step.robot().size(); i++) {
                Pose from = step.robot().get(i - 1);
                Pose to = step.robot().get(i);
                int parts = (int) Math.ceil(from.distanceTo(to) / (SPACING * trip.cell()));
                for (int part = 1; part <= parts; part++) {
                    spots.add(coverage.at(from.toward(to, (double) part / parts).position()));
                }
            }
        });
        return first(
                spots.stream()
                        .filter(this::isWorthALook)
                        .limit(MOST_SPOTS_ON_A_PLAN)
                        .toList(),
                walks);
    }

    /** A look at the nearest unseen floor that borders on seen floor and shows from somewhere. */
    Optional<Look> around(WalkCosts walks) {
        List<Integer> spots = new ArrayList<>();
        int columns = coverage.columns();
        for (int row = SPACING / 2 * columns; row < coverage.size(); row += SPACING * columns) {
            walks.floor.meter().check();
            for (int spot = row + SPACING / 2; spot < row + columns; spot += SPACING) {
                if (isWorthALook(spot) && bordersOnSeen(spot)) {
                    spots.add(spot);
                }
            }
        }
        spots.sort(Comparator.comparingDouble(spot -> coverage.centre(spot).distanceTo(walks.robot.position())));
        return first(spots, walks);
    }

    private boolean isWorthALook(int spot) {
        return range > 0 && !coverage.isSeen(spot) && !tried.get(spot) && !hidden.get(spot);
    }

    private boolean bordersOnSeen(int spot) {
        return IntStream.of(1, -1, coverage.columns(), -coverage.columns())
                .map(offset -> spot + SPACING * offset)
                .anyMatch(beside -> beside >= 0 && coverage.isSeen(beside));
    }

    private Optional<Look> first(List<Integer> spots, WalkCosts walks) {
        GridDistances fromRobot = walks.fromRobotToAll();
        for (int spot : spots) {
            walks.floor.meter().expand();
            Optional<List<Step>> walk = viewpoint(coverage.centre(spot), walks, fromRobot)
                    .flatMap(pose -> walks.walk(walks.robot, pose))
                    .filter(steps -> !steps.isEmpty());
            if (walk.isPresent()) {
                return Optional.of(new Look(spot, walk.get()));
            }
            hidden.set(spot);
        }
        return Optional.empty();
    }

    private Optional<Pose> viewpoint(Point spot, WalkCosts walks, GridDistances fromRobot) {
        Collider world = walks.floor.collider();
        Pose eye = Pose.of(spot.x(), spot.y());
        if (world.overlap(SPECK, eye) != Collider.NOTHING) {
            return Optional.empty();
        }
        // Cells and nodes are numbered alike, and the node outside the floor is never reached.
        long[] nearest = {Node.of(-1, -1, 0)};
        coverage.forRunsIn(new VisibilityScan(world, eye, 0.9 * range, 2 * Math.PI).view(), (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                long node = Node.of(cell % coverage.columns(), cell / coverage.columns(), 0);
                if (fromRobot.at(node) < fromRobot.at(nearest[0])) {
                    nearest[0] = node;
                }
            }
        });
        if (Double.isInfinite(fromRobot.at(nearest[0]))) {
            return Optional.empty();
        }
        Point centre = walks.floor.centre();
        Pose pose = walks.floor
                .lattice()
                .pose(nearest[0])
                .withHeading(walks.robot.heading())
                .toWorld(Pose.of(-centre.x(), -centre.y()));
        return Optional.of(trip.robot().footprint().isEmpty() ? pose.withHeading(pose.bearingTo(eye)) : pose);
    }
}
