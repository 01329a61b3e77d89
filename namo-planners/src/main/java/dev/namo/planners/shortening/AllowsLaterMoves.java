package dev.namo.planners.shortening;

import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import dev.namo.planners.manipulation.ManipGoal;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.search.MoveTree;
import java.util.List;

/** The goal of a placement after which the robot can get to the holds of some moves in turn, and then to its goal. */
final class AllowsLaterMoves implements ManipGoal {
    private final MoveTree<?> tree;
    private final Floor floor;
    private final List<Manipulation> moves;
    private final LongIndex tested = new LongIndex();

    AllowsLaterMoves(MoveTree<?> tree, List<Manipulation> moves) {
        this.tree = tree;
        this.floor = tree.floor();
        this.moves = moves;
    }

    /** Fewer holds are much of what shortening is for. */
    @Override
    public double regrasp(double step) {
        return 4 * ManipGoal.super.regrasp(step);
    }

    /** The full test is slow, so each placement has it only once for each side that the robot is on. */
    @Override
    public double surcharge(Pose object, Pose robot) {
        long placement = PoseKey.of(0, object, tree.step(), Math.PI / 4);
        long side = PortableMath.round(object.bearingTo(robot) / 2);
        return tested.add(PoseKey.mix(placement, side)) ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public double confirm(Pose robot, double metre) {
        return canMakeMovesFrom(0, robot) ? 0 : Double.POSITIVE_INFINITY;
    }

    /** Whether a robot at a pose can go on with the move at an index. The floor is left as it was. */
    private boolean canMakeMovesFrom(int index, Pose robot) {
        if (index == moves.size()) {
            return floor.reach(robot).containsGoal();
        }
        Manipulation next = moves.get(index);
        if (!floor.reach(robot).contains(next.robotStart())) {
            return false;
        }
        List<Pose> before = next.all().stream()
                .map(move -> floor.layout().pose(move.movable()))
                .toList();
        next.all().forEach(move -> floor.place(move.movable(), move.placement()));
        boolean canMakeTheRest = canMakeMovesFrom(index + 1, next.robotEnd());
        for (int i = 0; i < before.size(); i++) {
            floor.place(next.all().get(i).movable(), before.get(i));
        }
        return canMakeTheRest;
    }
}
