package dev.namo.planners.fallback;

import dev.namo.api.Pose;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.planners.manipulation.Grasp;
import dev.namo.planners.search.MoveTree;
import java.util.ArrayList;
import java.util.List;

/** The holds of one movable in their order round it, each with its straight moves. All is in the movable's frame. */
final class SlideOptions {
    /**
     * This many holds take the place of each that the action space lists, so that one fits a lane beside the object.
     */
    private static final int HOLDS_FOR_EACH = 4;

    private final List<Option> options = new ArrayList<>();
    private final List<Double> angles = new ArrayList<>();

    /** A hold, and the moves along or across its face that it allows. */
    record Option(Grasp grasp, List<StraightMove> moves) {}

    /** A move, with the index of its direction. Many holds share each direction. */
    record StraightMove(Grasp.Move move, int direction) {}

    SlideOptions(MoveTree<FreeFloor> tree, int movable) {
        FreeFloor floor = tree.floor();
        Pose pose = floor.layout().pose(movable);
        // With a step of its reach, the robot stands in the middle of that, where it has play to either side.
        double reach = floor.problem().robot().reach();
        double step = Math.max(tree.step(), Math.min(floor.widthOfRobot() / 2, reach));
        for (Grasp listed : Grasp.of(floor, movable, pose, tree.step(), step)) {
            if (floor.suits(listed.robotAt(pose))) {
                addHoldsAround(listed, 2 * step / HOLDS_FOR_EACH);
            }
        }
    }

    private void addHoldsAround(Grasp listed, double spacing) {
        for (int i = -1; i < HOLDS_FOR_EACH - 1; i++) {
            listed.slid(i * spacing).ifPresent(grasp -> options.add(new Option(grasp, straightMoves(grasp))));
        }
    }

    private List<StraightMove> straightMoves(Grasp grasp) {
        List<StraightMove> straight = new ArrayList<>();
        for (Grasp.Move move : grasp.moves()) {
            Pose robot = move.motion().robot();
            boolean isRigidShift = move.next() == grasp && Math.abs(move.sin()) < 1e-9;
            boolean isAlongAnAxis = Math.abs(robot.x() * robot.y()) < 1e-9;
            if (isRigidShift && isAlongAnAxis) {
                straight.add(new StraightMove(move, indexOf(Pose.ORIGIN.bearingTo(move.object()))));
            }
        }
        return straight;
    }

    private int indexOf(double angle) {
        for (int i = 0; i < angles.size(); i++) {
            if (Math.abs(Pose.wrap(angles.get(i) - angle)) < 1e-6) {
                return i;
            }
        }
        angles.add(angle);
        return angles.size() - 1;
    }

    List<Option> all() {
        return options;
    }

    /** The number of directions. */
    int directions() {
        return angles.size();
    }

    /** The angle of a direction. */
    double angle(int direction) {
        return angles.get(direction);
    }
}
