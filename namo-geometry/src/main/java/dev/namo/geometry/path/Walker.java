package dev.namo.geometry.path;

import dev.namo.api.Gear;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.PlainGround;
import dev.namo.geometry.drive.ElasticBand;
import dev.namo.geometry.drive.Guide;
import dev.namo.geometry.drive.HybridAStar;
import dev.namo.geometry.drive.Steering;
import dev.namo.geometry.grid.NodeSearch;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds the path of one walk of a plan. It goes straight if it can. Otherwise it takes three steps:
 *
 * <ol>
 *   <li>{@link NodeSearch} finds a path on the grid.
 *   <li>{@link ElasticBand} pulls that tight.
 *   <li>A robot that can follow the band as it is does so. For any other, the band guides {@link HybridAStar}.
 * </ol>
 */
final class Walker {
    /** The states that Hybrid A* may expand without getting nearer, at the least effort. */
    private static final int PATIENCE = 250;

    /** Each level of effort gives it four times the patience, up to this level. */
    private static final int MOST_EFFORT = 5;

    private final FreeFloor floor;
    private final Problem problem;
    private final Collider collider;
    private final Steering steering;
    private final Pose from;
    private final Destination destination;

    /** Whether the action space lists the only moves that the robot can walk with. */
    private final boolean hasGait;

    Walker(FreeFloor floor, Pose from, Destination destination) {
        this.floor = floor;
        this.problem = floor.problem();
        this.collider = floor.collider();
        this.steering = new Steering(problem);
        this.from = from;
        this.destination = destination;
        this.hasGait = !problem.actions().walkingMoves().isEmpty();
    }

    /**
     * Searches for the path, with both ends included.
     *
     * @param inHand the movables that the robot has just let go of or is about to hold
     */
    Task<Optional<List<Pose>>> walk(int... inHand) {
        // A bare bumper stands within its clearance of those.
        boolean isBareBumper = problem.robot().clearance() >= problem.robot().reach();
        for (int movable : inHand) {
            if (isBareBumper && movable >= 0) {
                collider.inHand().add(movable);
            }
        }
        Optional<List<Pose>> direct = direct();
        Task<Optional<List<Pose>>> walk = direct.isPresent() ? Task.done(direct) : searchTheGrid();
        if (collider.inHand().isEmpty()) {
            return walk;
        }
        return walk.map(path -> {
            collider.inHand().clear();
            return path;
        });
    }

    /** The steering's cheapest path to the nearest end, if that is free and no detour could cost less. */
    Optional<List<Pose>> direct() {
        if (destination.isMetBy(from)) {
            return Optional.of(List.of(from));
        }
        if (hasGait) {
            return Optional.empty();
        }
        List<Pose> best = null;
        double least = Double.POSITIVE_INFINITY;
        for (List<Pose> path : steeredPathsTo(destination.nearest(from))) {
            double cost = steering.cost(from, Gear.NEUTRAL, path);
            boolean mayReplaceBlocked = best == null && cost < least + 1e-9;
            if (cost < least || mayReplaceBlocked) {
                least = cost;
                best = collider.isFree(from, path, problem.robot().margin()) ? path : null;
            }
        }
        if (best == null || !PlainGround.isUnder(problem, from, best)) {
            return Optional.empty();
        }
        return Optional.of(fromTheStart(best));
    }

    private List<List<Pose>> steeredPathsTo(Destination.End end) {
        if (turnsAtCorners()) {
            return List.of(steering.turnDriveTurn(from, end.pose(), end.anyHeading()));
        }
        return steering.ways(from, end.pose(), end.anyHeading());
    }

    /** The start and then some poses, without any that repeats the one before. */
    private List<Pose> fromTheStart(List<Pose> poses) {
        List<Pose> path = new ArrayList<>(poses.size() + 1);
        path.add(from);
        for (Pose pose : poses) {
            Pose last = path.get(path.size() - 1);
            if (last.distanceTo(pose) + Math.abs(last.turnTo(pose)) > 1e-9) {
                path.add(pose);
            }
        }
        return path;
    }

    /** Whether a differential drive's shortest path is also its cheapest, as for a disc whose stops cost nothing. */
    private boolean turnsAtCorners() {
        return !steering.isHolonomic() && canTurnAnywhere() && problem.costs().change(Gear.FORWARD, Gear.NEUTRAL) == 0;
    }

    private boolean canTurnAnywhere() {
        return collider.robot().isDisc() && !steering.isCar();
    }

    private Task<Optional<List<Pose>>> searchTheGrid() {
        List<Anchor> starts = floor.anchors().free(from);
        List<Destination.AnchoredEnd> ends = destination.freeEnds();
        List<Anchor> firstEnd = ends.isEmpty() ? List.of() : List.of(ends.get(0).anchor());
        // On a large floor the first flood is long, so it is made in steps. The later ones then find it done.
        return floor.anchors().areConnected(starts, firstEnd).then(flooded -> chooseAnEnd(starts, ends));
    }

    private Task<Optional<List<Pose>>> chooseAnEnd(List<Anchor> starts, List<Destination.AnchoredEnd> ends) {
        List<Anchor> connected = new ArrayList<>();
        for (Destination.AnchoredEnd end : ends) {
            if (startConnectedTo(end.anchor(), starts).isPresent()) {
                connected.add(end.anchor());
            }
        }
        if (connected.isEmpty()) {
            return slideWithoutTheGrid();
        }
        Anchor first = connected.get(0);
        boolean areAtOnePlace =
                first.pose().distanceTo(connected.get(connected.size() - 1).pose()) == 0;
        if (areAtOnePlace) {
            return walkTo(first, starts, ends);
        }
        return new RelaxedSearch(
                        floor,
                        starts,
                        connected,
                        Efforts.walking(problem.costs().unit()))
                .then(route -> walkTo(route.map(Route::end).orElse(first), starts, ends));
    }

    private Optional<Anchor> startConnectedTo(Anchor end, List<Anchor> starts) {
        for (Anchor start : starts) {
            if (floor.grid().areConnected(start.region(), end.region())) {
                return Optional.of(start);
            }
        }
        return Optional.empty();
    }

    /** An end may be in a straight line although the grid has no path to it. */
    private Task<Optional<List<Pose>>> slideWithoutTheGrid() {
        Destination.End end = destination.nearest(from);
        Pose to = end.poseFor(from);
        List<Pose> slide = Anchors.slide(collider, from, to, null);
        if (slide == null) {
            return Task.done(Optional.empty());
        }
        List<Pose> guide = fromTheStart(slide).stream().map(floor::onGrid).toList();
        return follow(guide, new HybridAStar.Arrival(to, end.anyHeading(), to));
    }

    private Task<Optional<List<Pose>>> walkTo(Anchor chosen, List<Anchor> starts, List<Destination.AnchoredEnd> ends) {
        boolean anyHeading = false;
        for (Destination.AnchoredEnd end : ends) {
            anyHeading |= end.anchor().pose().equals(chosen.pose()) && end.end().anyHeading();
        }
        // A gait cannot drive in from a run-up at one go, so it is guided to the end itself.
        boolean needsRunUp = !anyHeading && !hasGait && !steering.isHolonomic() && !turnsAtCorners();
        Anchor last = needsRunUp ? runUpTo(chosen) : chosen;
        Anchor first = startConnectedTo(last, starts).orElseThrow();
        HybridAStar.Arrival arrival = new HybridAStar.Arrival(chosen.pose(), anyHeading, last.pose());
        return NodeSearch.path(floor.grid(), problem, first.node(), last.node()).then(nodes -> {
            if (nodes.length == 0) {
                return Task.done(Optional.empty());
            }
            GridPath path = new GridPath(floor.anchors(), first, nodes, last);
            return ElasticBand.along(path, floor.gridCollider(), problem, floor.wantedGap(), floor.meter())
                    .then(band -> follow(band, arrival));
        });
    }

    /** An anchor a radius or half of one behind an end, from which a base can drive straight in; or the end's own. */
    private Anchor runUpTo(Anchor end) {
        double radius = problem.robot().radius();
        for (double distance : new double[] {radius, radius / 2}) {
            Pose behind = end.pose().toWorld(Pose.of(-distance, 0));
            if (!collider.isFree(behind, end.pose())) {
                continue;
            }
            for (Anchor anchor : floor.anchors().free(behind)) {
                if (floor.grid().areConnected(anchor.region(), end.region())) {
                    return anchor;
                }
            }
        }
        return end;
    }

    private Task<Optional<List<Pose>>> follow(List<Pose> band, HybridAStar.Arrival arrival) {
        if (!hasGait && !floor.hasStandIn() && (steering.isHolonomic() || turnsAtCorners())) {
            return Task.done(Optional.of(alongTheBand(band, arrival)));
        }
        Guide guide = new Guide(band, floor.gridCollider(), problem.costs(), floor.centre(), floor.wantedGap() / 2);
        int effort = Math.min(floor.effort() + (hasGait ? 1 : 0), MOST_EFFORT);
        int patience = PATIENCE << (2 * effort);
        HybridAStar search = new HybridAStar(problem, collider, guide, from, arrival, patience, floor.meter());
        return search.map(path -> {
            if (path.isPresent()) {
                return path;
            }
            floor.noteFailure(band, from, search.farthest(), destination.isGoal() ? null : arrival.pose());
            return !hasGait && canTurnAnywhere() ? Optional.of(alongTheBand(band, arrival)) : path;
        });
    }

    /** The path along a band for a robot that can slide along it, or turn on the spot at each corner. */
    private List<Pose> alongTheBand(List<Pose> band, HybridAStar.Arrival arrival) {
        List<Pose> path = new ArrayList<>(band.subList(1, band.size()));
        if (!arrival.runUp().equals(arrival.pose())) {
            path.add(arrival.pose());
        }
        if (!steering.isHolonomic()) {
            return fromTheStart(steering.withTurnsAtCorners(from, path, arrival.anyHeading()));
        }
        if (arrival.anyHeading()) {
            if (collider.robot().isDisc()) {
                path.replaceAll(pose -> pose.withHeading(from.heading()));
            }
            dropFinalTurns(path);
        }
        return fromTheStart(path);
    }

    private static void dropFinalTurns(List<Pose> path) {
        while (path.size() > 1 && path.get(path.size() - 1).distanceTo(path.get(path.size() - 2)) == 0) {
            path.remove(path.size() - 1);
        }
    }
}
