package dev.namo.planners.keyhole.internal;

import dev.namo.api.Costs;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.Route;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.Ints;
import dev.namo.planners.manipulation.ChainPushes;
import dev.namo.planners.manipulation.ManipSearch;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.MoveTree;
import java.util.List;
import java.util.Optional;

/** Opens a keyhole by a push in which its movable shoves others ahead of it. */
final class ChainOpenings {
    private ChainOpenings() {}

    /** The cheapest such push after which the robot can get on along a route, priced as Manip-Search would price it. */
    static Optional<ManipSearch.Result> cheapest(MoveTree<FreeFloor> tree, RouteProgress at) {
        Branch from = at.state();
        FreeFloor floor = tree.goTo(from);
        Route.Crossing crossing = at.crossing();
        List<List<Manipulation>> pushes = ChainPushes.of(floor, crossing.movable(), from.robot(), tree.step());
        Frontier byCost = new Frontier();
        for (int i = 0; i < pushes.size(); i++) {
            byCost.push(cost(tree, crossing, pushes.get(i)), i);
        }
        while (!byCost.isEmpty()) {
            double cost = byCost.least();
            List<Manipulation> push = pushes.get(byCost.pop());
            Branch after = from.then(push);
            Access access = tree.goTo(after).reach(after.robot());
            boolean getsOn = at.isAtLastKeyhole() ? access.containsGoal() : access.containsNode(at.endOfNextLeg());
            if (getsOn) {
                return Optional.of(new ManipSearch.Result(push, cost));
            }
        }
        return Optional.empty();
    }

    private static double cost(MoveTree<FreeFloor> tree, Route.Crossing crossing, List<Manipulation> push) {
        Costs costs = tree.floor().problem().costs();
        Manipulation last = push.get(push.size() - 1);
        double metres = crossing.before().distanceTo(push.get(0).robotStart().position())
                + crossing.after().distanceTo(last.robotEnd().position());
        double cost = costs.unit() * metres;
        for (Manipulation move : push) {
            cost += move.cost();
        }
        // The route has paid for moving the objects of its crossing at all.
        for (Manipulation shoved : last.shoved()) {
            if (!Ints.of(crossing.movables()).contains(shoved.movable())) {
                cost += costs.object(tree.floor().layout().obstacle(shoved.movable()));
            }
        }
        return cost;
    }
}
