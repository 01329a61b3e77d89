package dev.namo.planners.search;

import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.path.Workspace;
import dev.namo.geometry.search.Ints;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A hold of one object with the motions that follow from it, which the action space is asked for once. */
public final class Grasp {
    private final Problem problem;
    private final Obstacle obstacle;
    private final Hold hold;
    private final Pose held;
    private final double step;
    private final int id;
    private @Nullable List<Move> moves;

    /**
     * A motion, worked out for a search.
     *
     * @param object where the object ends, in the frame that it starts in
     * @param next the grasp after it
     */
    public record Move(Motion motion, Pose object, Grasp next) {}

    private Grasp(Problem problem, Obstacle obstacle, Hold hold, double step, int id) {
        this.problem = problem;
        this.obstacle = obstacle;
        this.hold = hold;
        this.held = hold.robot().inverse();
        this.step = step;
        this.id = id;
    }

    /** All the grasps of a movable where it stands, at headings that the grid has, accessible or not. */
    public static List<Grasp> of(Workspace workspace, int movable, double step) {
        Problem problem = workspace.problem();
        Obstacle obstacle =
                workspace.layout().obstacle(movable).at(workspace.layout().pose(movable));
        Lattice lattice = workspace.grid().lattice();
        boolean keepsHeading =
                lattice.layers() == 1 && !workspace.collider().robot().isDisc();
        List<Grasp> grasps = new ArrayList<>();
        for (Hold hold : problem.actions().holds(problem.robot(), obstacle, step)) {
            if (!keepsHeading
                    || Math.abs(Pose.wrap(
                                    obstacle.pose().heading() + hold.robot().heading() - lattice.heading(0)))
                            < 1e-6) {
                grasps.add(new Grasp(problem, obstacle, hold, step, grasps.size()));
            }
        }
        return grasps;
    }

    /** The number of the hold that the robot first took. */
    int id() {
        return id;
    }

    /** The robot's pose in the object's frame. */
    Pose stance() {
        return hold.robot();
    }

    /** Where the robot stands when the object is at a pose. */
    public Pose robotAt(Pose object) {
        return object.toWorld(hold.robot());
    }

    /** The motions. */
    public List<Move> moves() {
        if (moves == null) {
            moves = new ArrayList<>();
            for (Motion motion : problem.actions().motions(problem.robot(), obstacle, hold, step)) {
                Grasp next = motion.hold().equals(hold) ? this : new Grasp(problem, obstacle, motion.hold(), step, id);
                moves.add(new Move(motion, hold.robot().toWorld(motion.robot()).toWorld(next.held), next));
            }
        }
        return moves;
    }

    /** Where a move takes the robot and the object from their poses. */
    public Track track(Pose robot, Pose object, Move move, Pose objectAfter) {
        return new Track(robot, move.next().robotAt(objectAfter), held, move.next().held, object, objectAfter);
    }

    /**
     * What the robot or the lifted object hits on a move's track. The action space's own refusal counts as the object
     * hitting itself.
     *
     * @param passed if given, takes the movables that are hit, which are then no answer
     */
    public int hit(Collider collider, int movable, Track track, @Nullable Ints passed) {
        if (!problem.actions().allows(obstacle, track.to())) {
            return movable;
        }
        int owner = collider.robotHit(track.robotFrom(), track.robotTo(), passed);
        return owner != Collider.NOTHING ? owner : collider.objectHit(movable, track, passed);
    }
}
