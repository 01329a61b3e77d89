package dev.namo.planners.rearrange.internal;

import dev.namo.api.Contact;
import dev.namo.api.Costs;
import dev.namo.api.Goal;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.path.Reach;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.ChainPushes;
import dev.namo.planners.manipulation.Grasp;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.search.Branch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The admissible neighbours of a state (section IV-A): one motion of any object, in any hold that the robot can walk
 * to. Where the robot's chain allows, the object may shove others ahead of it.
 */
final class SinglePushes implements Task<List<JointState>> {
    private final Workspace space;
    private final JointState state;
    private final List<JointState> found = new ArrayList<>();
    private final Map<Long, List<Pose>> robotEnds = new HashMap<>();
    /** Whether the robot may not let go, since what it has moved may not be left where it is. */
    private final boolean held;

    private int object;

    SinglePushes(Workspace space, JointState state) {
        this.space = space;
        this.state = state;
        this.held = !mayRest(space, state);
    }

    /** Whether the objects that were moved last may be left where they are. */
    private static boolean mayRest(Workspace space, JointState state) {
        return state.branch().depth() == 0
                || state.branch().last().all().stream()
                        .allMatch(move ->
                                space.placementCost(move.movable(), move.placement()) < Double.POSITIVE_INFINITY);
    }

    static boolean isGoal(Workspace space, JointState state) {
        return mayRest(space, state) && space.isSolved(state);
    }

    /** A hash of a state's bin, which has the hold too if the robot may not let go. */
    static long key(Workspace space, JointState state) {
        return mayRest(space, state)
                ? space.key(state)
                : PoseKey.of(space.key(state.configuration()), state.robot(), space.step() / 2, Math.PI / 4);
    }

    /** Whether the robot goes on in the hold that it had, to get to a state. */
    static boolean keepsHold(Branch branch) {
        if (branch.depth() < 2) {
            return false;
        }
        Manipulation before = branch.parent().last();
        return before.movable() == branch.last().movable()
                && isSame(before.robotEnd(), branch.last().robotStart());
    }

    private static boolean isSame(Pose a, Pose b) {
        return a.distanceTo(b) + Math.abs(a.turnTo(b)) < Workspace.SAME;
    }

    /**
     * Offers the plan of a state if the robot can walk on to its goal, with one step for each run of pushes in a hold.
     */
    static Task<Boolean> finish(Workspace space, JointState state) {
        Deque<Manipulation> merged = new ArrayDeque<>();
        boolean goesOn = false;
        for (Branch at = state.branch(); at.depth() > 0; at = at.parent()) {
            merged.push(goesOn ? join(at.last(), merged.pop()) : at.last());
            goesOn = keepsHold(at)
                    && movables(at.last()).equals(movables(at.parent().last()));
        }
        return space.tree()
                .finish(space.tree()
                        .root()
                        .then(merged.stream()
                                .map(move -> move.shoved().isEmpty() ? move.straightened() : move)
                                .toList()));
    }

    private static List<Integer> movables(Manipulation move) {
        return move.all().stream().map(Manipulation::movable).toList();
    }

    private static Manipulation join(Manipulation first, Manipulation second) {
        return new Manipulation(
                first.movable(),
                Stream.concat(first.robot().stream(), second.robot().stream().skip(1))
                        .toList(),
                Stream.concat(first.path().stream(), second.path().stream().skip(1))
                        .toList(),
                first.cost() + second.cost(),
                IntStream.range(0, first.shoved().size())
                        .mapToObj(
                                i -> join(first.shoved().get(i), second.shoved().get(i)))
                        .toList());
    }

    @Override
    public Task<List<JointState>> step() {
        if (object == space.size()) {
            return Task.done(found);
        }
        Pose pose = state.configuration().pose(object);
        for (Grasp grasp : usableHolds(pose)) {
            for (Grasp.Move move : grasp.moves()) {
                add(grasp, pose, move);
                if (move.next() == grasp) {
                    addShortened(grasp, pose, move);
                }
            }
        }
        object++;
        return this;
    }

    /**
     * The holds of the object that the robot has or can walk to. Of two that lead to one state, the nearer is first.
     */
    private List<Grasp> usableHolds(Pose pose) {
        Floor floor = space.arrange(state.configuration());
        List<Grasp> grasps = new ArrayList<>();
        if (floor.canMove(object)) {
            grasps.addAll(Grasp.of(floor, object, pose, space.step()));
        }
        grasps.sort(Comparator.comparingDouble(grasp -> grasp.robotAt(pose).distanceTo(state.robot())));
        Reach reach = floor.reach(state.robot());
        if (held && state.branch().last().movable() != object) {
            return List.of();
        }
        List<Grasp> usable = new ArrayList<>();
        for (Grasp grasp : grasps) {
            Pose stance = grasp.robotAt(pose);
            if (isSame(stance, state.robot())
                    || (!held && !grasp.moves().isEmpty() && floor.suits(stance) && reach.contains(stance))) {
                usable.add(grasp);
            }
        }
        return usable;
    }

    /** Adds the parts of a motion that stop where the object comes in line with one of its targets. */
    private void addShortened(Grasp grasp, Pose pose, Grasp.Move move) {
        for (Goal target : space.targets().of(object)) {
            double share = space.alignment(object, pose, target).stopShort(pose, move);
            if (share < 1) {
                add(grasp, pose, move.part(share));
            }
        }
    }

    private void add(Grasp grasp, Pose pose, Grasp.Move move) {
        Floor floor = space.floor();
        Track track = grasp.track(grasp.robotAt(pose), pose, move);
        floor.meter().expand();
        floor.lift(object);
        int owner = grasp.hit(floor, object, track, null);
        floor.place(object, pose);
        if (owner == Collider.NOTHING && isNew(track)) {
            Costs costs = space.problem().costs();
            double cost = costs.move(
                            space.obstacle(object),
                            pose,
                            track.to(),
                            move.motion().cost())
                    + costs.travel(track.robotFrom(), track.robotTo());
            add(List.of(new Manipulation(
                    object, List.of(track.robotFrom(), track.robotTo()), List.of(pose, track.to()), cost)));
        } else if (owner >= 0 && owner != object && Math.abs(move.sin()) < 1e-9 && mayShove()) {
            add(ChainPushes.shortest(
                    floor,
                    object,
                    track.robotFrom(),
                    Pose.of(track.to().x() - pose.x(), track.to().y() - pose.y())));
        }
    }

    private boolean mayShove() {
        return space.problem().actions().contact() == Contact.PUSH
                && space.problem().robot().chain().orElse(1) > 1;
    }

    /** Whether no other hold has made the same motion and left the robot in plain sight of where this one does. */
    private boolean isNew(Track track) {
        List<Pose> ends = robotEnds.computeIfAbsent(
                PoseKey.of(object, track.to(), Workspace.SAME, Workspace.SAME), any -> new ArrayList<>());
        space.floor().place(object, track.to());
        boolean known = space.placementCost(object, track.to()) < Double.POSITIVE_INFINITY
                && ends.stream().anyMatch(end -> space.floor().collider().isFree(end, track.robotTo()));
        space.floor().place(object, track.from());
        return !known && ends.add(track.robotTo());
    }

    /**
     * Adds a push, whose last manipulation takes all its cost. On tiles, one that gains an object midway would end
     * between them.
     */
    private void add(List<Manipulation> moves) {
        double cost = moves.stream().mapToDouble(Manipulation::cost).reduce(0, Double::sum);
        if (!moves.isEmpty() && (moves.size() == 1 || !space.isOnTiles()) && cost < Double.POSITIVE_INFINITY) {
            List<Manipulation> priced = new ArrayList<>(moves);
            Manipulation last = priced.remove(moves.size() - 1);
            priced.add(new Manipulation(last.movable(), last.robot(), last.path(), cost, last.shoved()));
            found.add(state.after(priced));
        }
    }
}
