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
import org.jspecify.annotations.Nullable;

/**
 * Finds one path that is finally walked. It goes straight if it can. Else the grid gives a way, which is pulled tight;
 * a robot that can follow that as it is does so, and for any other it guides a search of the drive's own motions.
 */
final class Walker {
    /** The states that Hybrid A* may expand without getting nearer, at the least effort. */
    private static final int PATIENCE = 250;

    /** A base lines up this many of its radii before a pose. */
    private static final double RUN_UP = 1;

    private final FreeFloor floor;
    private final Problem problem;
    private final Collider collider;
    private final Steering steering;
    private final Pose from;
    private boolean toGoal;

    Walker(FreeFloor floor, Pose from, int... inHand) {
        this.floor = floor;
        this.problem = floor.problem();
        this.collider = floor.collider();
        this.steering = new Steering(problem);
        this.from = from;
        for (int movable : inHand) {
            if (movable >= 0 && problem.robot().clearance() >= problem.robot().reach()) {
                collider.inHand().add(movable);
            }
        }
    }

    Task<Optional<List<Pose>>> to(Destination destination) {
        toGoal = destination.isGoal();
        List<Pose> direct = direct(destination);
        Task<Optional<List<Pose>>> walk = direct != null ? Task.done(Optional.of(direct)) : search(destination);
        return collider.inHand().isEmpty()
                ? walk
                : walk.map(poses -> {
                    collider.inHand().clear();
                    return poses;
                });
    }

    /** The steering's cheapest way to the nearest end, if that is free and no way round could cost less. */
    @Nullable
    List<Pose> direct(Destination destination) {
        if (destination.isMetBy(from)) {
            return List.of(from);
        }
        Destination.End end = destination.nearest(from);
        if (!problem.actions().walkingMoves().isEmpty()) {
            return null;
        }
        List<Pose> best = null;
        double least = Double.POSITIVE_INFINITY;
        for (List<Pose> way : turnsAtCorners()
                ? List.of(steering.turnDriveTurn(from, end.pose(), end.anyHeading()))
                : steering.ways(from, end.pose(), end.anyHeading())) {
            double cost = steering.cost(from, Gear.NEUTRAL, way);
            if (cost < least || (best == null && cost < least + 1e-9)) {
                least = cost;
                best = collider.isFree(from, way, problem.robot().margin()) ? way : null;
            }
        }
        return best == null || !PlainGround.isUnder(problem, from, best) ? null : joined(best);
    }

    private List<Pose> joined(List<Pose> way) {
        List<Pose> path = new ArrayList<>(way.size() + 1);
        path.add(from);
        for (Pose pose : way) {
            Pose last = path.get(path.size() - 1);
            if (last.distanceTo(pose) + Math.abs(last.turnTo(pose)) > 1e-9) {
                path.add(pose);
            }
        }
        return path;
    }

    /** Whether the shortest way is also the cheapest for a differential drive: a disc that stops for nothing. */
    private boolean turnsAtCorners() {
        return !steering.isHolonomic() && canTurnAnywhere() && problem.costs().change(Gear.FORWARD, Gear.NEUTRAL) == 0;
    }

    private boolean canTurnAnywhere() {
        return collider.robot().isDisc() && !steering.isCar();
    }

    private Task<Optional<List<Pose>>> search(Destination destination) {
        List<Anchor> starts = floor.anchors().free(from);
        List<Destination.Tie> ties = destination.ties(false);
        List<Anchor> first = ties.isEmpty() ? List.of() : List.of(ties.get(0).anchor());
        // On a large floor the first flood is long, so it is made in steps.
        return floor.anchors().areConnected(starts, first).then(any -> search(destination, starts, ties));
    }

    private Task<Optional<List<Pose>>> search(
            Destination destination, List<Anchor> starts, List<Destination.Tie> ties) {
        List<Anchor> ends = new ArrayList<>();
        for (Destination.Tie tie : ties) {
            for (Anchor start : starts) {
                if (floor.grid().areConnected(start.region(), tie.anchor().region())) {
                    ends.add(tie.anchor());
                    break;
                }
            }
        }
        if (ends.isEmpty()) {
            Destination.End end = destination.nearest(from);
            Pose to = end.anyHeading() ? end.pose().withHeading(from.heading()) : end.pose();
            List<Pose> way = Anchors.slide(collider, from, to, null);
            return way == null
                    ? Task.done(Optional.empty())
                    : follow(
                            joined(way).stream().map(floor::onGrid).toList(),
                            new HybridAStar.Arrival(to, end.anyHeading(), to));
        }
        if (ends.get(0).pose().distanceTo(ends.get(ends.size() - 1).pose()) == 0) {
            return to(ends.get(0), starts, ties);
        }
        return new RelaxedSearch(
                        floor, starts, ends, Efforts.walking(problem.costs().unit()))
                .then(route -> to(route.map(Route::end).orElse(ends.get(0)), starts, ties));
    }

    private Task<Optional<List<Pose>>> to(Anchor chosen, List<Anchor> starts, List<Destination.Tie> ties) {
        boolean anyHeading = false;
        for (Destination.Tie tie : ties) {
            anyHeading |= tie.anchor().pose().equals(chosen.pose()) && tie.end().anyHeading();
        }
        // A gait cannot drive in from a run-up at one go, so it is guided to the end itself.
        Anchor end = anyHeading || !problem.actions().walkingMoves().isEmpty() ? chosen : runUp(chosen);
        Anchor start = starts.get(0);
        for (int i = 1; !floor.grid().areConnected(start.region(), end.region()); i++) {
            start = starts.get(i);
        }
        HybridAStar.Arrival arrival = new HybridAStar.Arrival(chosen.pose(), anyHeading, end.pose());
        Anchor first = start;
        return NodeSearch.path(floor.grid(), problem, start.node(), end.node())
                .then(nodes -> nodes.length == 0
                        ? Task.done(Optional.empty())
                        : ElasticBand.along(
                                        new GridPath(floor.anchors(), first, nodes, end),
                                        floor.gridCollider(),
                                        problem,
                                        floor.wantedGap(),
                                        floor.meter())
                                .then(band -> follow(band, arrival)));
    }

    /** A tie straight behind an end, from which a base that cannot go sideways can drive in; or else the end's own. */
    private Anchor runUp(Anchor end) {
        for (int halving = 0; halving < 2 && !steering.isHolonomic() && !turnsAtCorners(); halving++) {
            Pose behind = end.pose().toWorld(Pose.of(-RUN_UP * problem.robot().radius() / (1 << halving), 0));
            for (Anchor anchor :
                    collider.isFree(behind, end.pose()) ? floor.anchors().free(behind) : List.<Anchor>of()) {
                if (floor.grid().areConnected(anchor.region(), end.region())) {
                    return anchor;
                }
            }
        }
        return end;
    }

    private Task<Optional<List<Pose>>> follow(List<Pose> band, HybridAStar.Arrival arrival) {
        boolean walksFreely = problem.actions().walkingMoves().isEmpty();
        if (walksFreely && !floor.hasStandIn() && (steering.isHolonomic() || turnsAtCorners())) {
            return Task.done(Optional.of(asItIs(band, arrival)));
        }
        Guide guide = new Guide(band, floor.gridCollider(), problem.costs(), floor.centre(), floor.wantedGap() / 2);
        int patience = PATIENCE << (2 * Math.min(floor.effort() + (walksFreely ? 0 : 1), 5));
        HybridAStar search = new HybridAStar(problem, collider, guide, from, arrival, patience, floor.meter());
        return search.map(poses -> {
            if (poses.isEmpty()) {
                floor.noteFailure(band, from, search.farthest(), toGoal ? null : arrival.pose());
            }
            return poses.isEmpty() && walksFreely && canTurnAnywhere() ? Optional.of(asItIs(band, arrival)) : poses;
        });
    }

    /** The path along a band for a robot that can slide along it, or turn on the spot at each corner. */
    private List<Pose> asItIs(List<Pose> band, HybridAStar.Arrival arrival) {
        List<Pose> way = new ArrayList<>(band.subList(1, band.size()));
        if (!arrival.runUp().equals(arrival.pose())) {
            way.add(arrival.pose());
        }
        if (!steering.isHolonomic()) {
            return joined(steering.withTurnsAtCorners(from, way, arrival.anyHeading()));
        }
        if (arrival.anyHeading() && collider.robot().isDisc()) {
            way.replaceAll(pose -> pose.withHeading(from.heading()));
        }
        while (arrival.anyHeading()
                && way.size() > 1
                && way.get(way.size() - 1).distanceTo(way.get(way.size() - 2)) == 0) {
            way.remove(way.size() - 1);
        }
        return joined(way);
    }
}
