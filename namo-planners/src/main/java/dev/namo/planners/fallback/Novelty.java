package dev.namo.planners.fallback;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import dev.namo.planners.manipulation.Manipulation;

/**
 * How much is new in a state (Lipovetzky and Geffner, <i>Width and Serialization of Classical Planning Problems</i>,
 * 2012). A state is the most novel if it puts an object where no state before it has, and less so if only that place
 * together with another object's, or with the robot's, is new. Places are cells of about the robot's size.
 */
final class Novelty {
    /** Two objects make a pair if they are within this many cells of each other. */
    private static final double PAIR_RANGE = 2;

    private final Layout layout;
    private final double cell;
    private final LongIndex seen = new LongIndex();
    private final Ints nearby = new Ints();
    private final Box box = new Box();

    Novelty(Layout layout, double cell) {
        this.layout = layout;
        this.cell = cell;
    }

    /**
     * Notes the state after a move from the layout as it is, and gives the size of its smallest new set of facts: 1, 2,
     * or 3 for any more.
     */
    int of(Manipulation move) {
        Pose placement = move.placement();
        long moved = fact(move.movable(), placement);
        boolean newAlone = seen.add(moved);
        boolean newPair = seen.add(PoseKey.of(moved, move.robotEnd().withHeading(0), 2 * cell, 1));
        double range = layout.body(move.movable()).extent() + PAIR_RANGE * cell;
        layout.near(box.reset(placement.x(), placement.y()).pad(range), nearby);
        for (int i = 0; i < nearby.size(); i++) {
            int other = nearby.get(i);
            if (other != move.movable()) {
                newPair |= seen.add(moved + fact(other, layout.pose(other)));
            }
        }
        if (newAlone) {
            return 1;
        }
        return newPair ? 2 : 3;
    }

    /** The cell of a movable's pose, counted from where the problem has it. */
    private long fact(int movable, Pose pose) {
        Pose moved = layout.obstacle(movable).pose().toLocal(pose);
        return PoseKey.of(
                movable,
                moved,
                cell,
                Math.min(Math.PI / 2, cell / layout.body(movable).extent()));
    }
}
