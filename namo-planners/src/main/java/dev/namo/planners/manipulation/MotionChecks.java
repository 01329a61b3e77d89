package dev.namo.planners.manipulation;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.search.Ints;

/** The exact collision checks of a {@link ManipSearch}, which remember what was in the way. The object is lifted. */
final class MotionChecks {
    private final Floor floor;
    private final int movable;
    private final Ints obstructions = new Ints();

    MotionChecks(Floor floor, int movable) {
        this.floor = floor;
        this.movable = movable;
    }

    /** Everything that has blocked a motion or covered a hold, as the collider numbers it. */
    Ints obstructions() {
        return obstructions;
    }

    /** Whether the object can follow a track. If the action space forbids that, the object is its own obstruction. */
    boolean isFreeForObject(Grasp grasp, Track track) {
        if (!grasp.allows(track.to())) {
            obstructions.include(movable);
            return false;
        }
        return isFree(floor.loadHit(movable, track, 0, null));
    }

    /**
     * Those of a state's holds in which the robot can follow the object to a pose.
     *
     * @param track the track of the lowest of the holds. If there are others, the motion is rigid.
     */
    long holdsFreeForRobot(ManipState from, long holds, Track track, ObjectPose end) {
        long free = 0;
        if (isFree(floor.robotHit(track.robotFrom(), track.robotTo(), 0, null))) {
            free = Long.lowestOneBit(holds);
        }
        for (long rest = HoldSet.withoutLowest(holds); rest != 0; rest = HoldSet.withoutLowest(rest)) {
            int hold = HoldSet.lowest(rest);
            Pose robotEnd = end.robotIn(from.holds().grasps().get(hold));
            if (isFree(floor.robotHit(from.robot(hold), robotEnd, 0, null))) {
                free |= 1L << hold;
            }
        }
        return free;
    }

    /** Notes what overlaps the robot at a hold that it cannot walk to. */
    void noteWhatCovers(Pose stance) {
        Ints movables = new Ints();
        obstructions.include(floor.robotHit(stance, stance, 0, movables));
        obstructions.include(movables.toArray());
    }

    private boolean isFree(int hit) {
        if (hit == Collider.NOTHING) {
            return true;
        }
        obstructions.include(hit);
        return false;
    }
}
