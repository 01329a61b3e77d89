package dev.namo.planners.search;

import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.path.Floor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Walks by their two ends, whatever stood around them. A change to a plan leaves most of its walks as they were, and
 * checking one is far quicker than searching it again.
 */
public final class KnownWalks {
    private final Map<Ends, List<Pose>> walks = new HashMap<>();

    /** The ends of a walk, with null for the goal. */
    private record Ends(Pose from, @Nullable Pose to) {}

    void add(List<Pose> walk, boolean toGoal) {
        walks.put(new Ends(walk.get(0), toGoal ? null : walk.get(walk.size() - 1)), walk);
    }

    /** The walk to a hold, or to the goal for null, if one is known and nothing stands in it now. */
    @Nullable
    List<Pose> stillFree(Floor floor, Pose from, @Nullable Pose to, int... inHand) {
        List<Pose> walk = walks.isEmpty() ? null : walks.get(new Ends(from, to));
        return walk != null && isFree(floor, walk, inHand) ? walk : null;
    }

    /**
     * Whether the robot can go through some poses, and keep its margin.
     *
     * @param inHand the movables that it has just let go of or is about to hold, or {@link Collider#NOTHING}
     */
    public static boolean isFree(Floor floor, List<Pose> walk, int... inHand) {
        Robot robot = floor.problem().robot();
        for (int movable : inHand) {
            if (movable >= 0 && robot.clearance() >= robot.reach()) {
                floor.collider().inHand().add(movable);
            }
        }
        int free = 0;
        while (free + 1 < walk.size()
                && floor.robotHit(walk.get(free), walk.get(free + 1), robot.margin(), null) == Collider.NOTHING) {
            free++;
        }
        floor.collider().inHand().clear();
        floor.meter().expand(1 + free / 2);
        return free + 1 >= walk.size();
    }
}
