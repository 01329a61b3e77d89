package dev.namo.geometry.path;

import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where the robot can be, among movables that a search puts wherever it likes. A search that needs no more than this
 * serves free motion and whole tiles alike. Movables go by their index in the world. One thread uses it.
 */
public interface Floor {
    /** The problem, as it was given. */
    Problem problem();

    /** The budget that the search spends. */
    Meter meter();

    /** Exact collision among the movables as they stand. */
    Collider collider();

    /** Where the movables stand. Move them through the floor. */
    default Layout layout() {
        return collider().layout();
    }

    /** Puts a movable at a pose, whether it was lifted or stood elsewhere. */
    default void place(int movable, Pose pose) {
        layout().place(movable, pose);
    }

    /** Takes a movable off the floor. */
    default void lift(int movable) {
        layout().lift(movable);
    }

    /**
     * What the robot or the lifted movable that it holds would hit on a track, as a {@link Collider} answers.
     *
     * @param margin a gap that both are to keep on top of what they must
     * @param passed if given, takes the movables that are hit, which are then no answer
     */
    default int hit(int movable, Track track, double margin, @Nullable Ints passed) {
        int owner = robotHit(track.robotFrom(), track.robotTo(), margin, passed);
        return owner != Collider.NOTHING ? owner : loadHit(movable, track, margin, passed);
    }

    /** The same for the movable alone. */
    default int loadHit(int movable, Track track, double margin, @Nullable Ints passed) {
        return collider().objectHit(movable, track, margin, passed);
    }

    /** The same for the robot alone. */
    default int robotHit(Pose from, Pose to, double margin, @Nullable Ints passed) {
        return collider().robotHit(from, to, margin, passed);
    }

    /** Whether a movable may be moved at all: it is not stuck, too heavy, or too deep in something else. */
    default boolean canMove(int movable) {
        return !layout().isImmovable(movable) && collider().jammedIn(movable) == Collider.NOTHING;
    }

    /** Whether a pose is of the kind that this floor leads the robot to, such as at the only heading that it has. */
    default boolean suits(Pose robot) {
        return true;
    }

    /**
     * The metres of carrying that it counts as for the robot to get into or out of a pose, which may be a tight spot.
     */
    default double manoeuvring(Pose robot) {
        return 0;
    }

    /** Where a robot at a pose can walk, until the next move. */
    Reach reach(Pose robot);

    /**
     * The task of finding out whether a robot at a pose can walk to its goal, or has none. Nothing may move meanwhile.
     */
    default Task<Boolean> reachesGoal(Pose robot) {
        return Task.done(reach(robot).containsGoal());
    }

    /** A path for the robot's drive, both ends included.
     *
     * @param inHand the movables that it has just let go of or is about to hold
     */
    Task<Optional<List<Pose>>> walk(Pose from, Pose to, int... inHand);

    /** The same to wherever the robot's goal is cheapest to meet. */
    Task<Optional<List<Pose>>> walkToGoal(Pose from, int... inHand);

    /** A task whose every step is taken while some movables are lifted. Between its steps they stand again. */
    default <T> Task<T> eachStepWithout(int[] movables, Task<T> task) {
        return () -> {
            Task<T> rest = without(movables, task::step);
            return rest.isDone() ? rest : eachStepWithout(movables, rest);
        };
    }

    /** Does some work while some movables are lifted. */
    default <T> T without(int[] movables, Supplier<T> task) {
        Ints standing = new Ints();
        for (int movable : movables) {
            if (!layout().isLifted(movable)) {
                standing.add(movable);
            }
            lift(movable);
        }
        T result = task.get();
        for (int i = 0; i < standing.size(); i++) {
            place(standing.get(i), layout().pose(standing.get(i)));
        }
        return result;
    }
}
