package dev.namo.planners.explore;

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
final class ViewPlanner {
    /** Spots are this many cells apart. */
    private static final int SPACING = 3;

    private static final int MOST_SPOTS_ON_A_PLAN = 16;
    private static final Body SPECK = Body.of(Robot.disc(Face.THICKNESS), 0);

    private final TripSettings trip;
    private final Coverage coverage;
    private final BitSet tried = new BitSet();
    private final BitSet hidden = new BitSet();
    private double range;

    /** A walk to where a cell of the floor should come into view. */
    record Look(int spot, List<Step> walk) {}

    ViewPlanner(TripSettings trip) {
        this.trip = trip;
        this.coverage = new Coverage(trip.bounds(), trip.cell());
    }

    void see(Percept percept) {
        coverage.add(percept.view(), (from, to) -> {});
        for (Point corner : percept.view()) {
            range = Math.max(range, corner.distanceTo(percept.robot().position()));
        }
    }

    boolean isSeen(Look look) {
        return coverage.isSeen(look.spot());
    }

    void giveUp(Look look) {
        tried.set(look.spot());
    }

    /** Notes that something has moved, so that spots which showed from nowhere may do so now. */
    void noteMove() {
        hidden.clear();
    }

    /** A look at the floor that a plan counts on from its first push on. */
    Optional<Look> before(List<Step> plan, WalkCosts now) {
        Set<Integer> spots = new LinkedHashSet<>();
        plan.stream().skip(plan.get(0).isWalk() ? 1 : 0).forEach(step -> {
            for (Step.Move move : step.moved()) {
                Shape shape = now.floor.problem().world().movable(move.id()).shape();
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
                spots.stream().filter(this::isOpen).limit(MOST_SPOTS_ON_A_PLAN).toList(), now);
    }

    /** A look at the nearest unseen floor that borders on seen floor and shows from somewhere. */
    Optional<Look> around(WalkCosts now) {
        List<Integer> spots = new ArrayList<>();
        int columns = coverage.columns();
        for (int row = SPACING / 2 * columns; row < coverage.size(); row += SPACING * columns) {
            now.floor.meter().check();
            for (int spot = row + SPACING / 2; spot < row + columns; spot += SPACING) {
                if (isOpen(spot) && bordersOnSeen(spot)) {
                    spots.add(spot);
                }
            }
        }
        spots.sort(Comparator.comparingDouble(spot -> coverage.centre(spot).distanceTo(now.robot.position())));
        return first(spots, now);
    }

    private boolean isOpen(int spot) {
        return range > 0 && !coverage.isSeen(spot) && !tried.get(spot) && !hidden.get(spot);
    }

    private boolean bordersOnSeen(int spot) {
        return IntStream.of(1, -1, coverage.columns(), -coverage.columns())
                .map(way -> spot + SPACING * way)
                .anyMatch(beside -> beside >= 0 && coverage.isSeen(beside));
    }

    private Optional<Look> first(List<Integer> spots, WalkCosts now) {
        GridDistances fromRobot = now.fromRobotToAll();
        for (int spot : spots) {
            now.floor.meter().expand();
            Optional<List<Step>> walk = viewpoint(coverage.centre(spot), now, fromRobot)
                    .flatMap(pose -> now.walk(now.robot, pose))
                    .filter(steps -> !steps.isEmpty());
            if (walk.isPresent()) {
                return Optional.of(new Look(spot, walk.get()));
            }
            hidden.set(spot);
        }
        return Optional.empty();
    }

    private Optional<Pose> viewpoint(Point spot, WalkCosts now, GridDistances fromRobot) {
        Collider world = now.floor.collider();
        Pose eye = Pose.of(spot.x(), spot.y());
        if (world.overlap(SPECK, eye) != Collider.NOTHING) {
            return Optional.empty();
        }
        // Cells and nodes are numbered alike, and the node outside the floor is never reached.
        long[] nearest = {Node.of(-1, -1, 0)};
        coverage.forRunsIn(new LaserScan(world, eye, Laser.of(0.9 * range)).view(), (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                long node = Node.of(cell % coverage.columns(), cell / coverage.columns(), 0);
                nearest[0] = fromRobot.at(node) < fromRobot.at(nearest[0]) ? node : nearest[0];
            }
        });
        if (Double.isInfinite(fromRobot.at(nearest[0]))) {
            return Optional.empty();
        }
        Point centre = now.floor.centre();
        Pose pose = now.floor
                .lattice()
                .pose(nearest[0])
                .withHeading(now.robot.heading())
                .toWorld(Pose.of(-centre.x(), -centre.y()));
        return Optional.of(trip.robot().footprint().isEmpty() ? pose.withHeading(pose.bearingTo(eye)) : pose);
    }
}
