package dev.namo.planners.manipulation;

import dev.namo.api.Bounds;
import dev.namo.api.Costs;
import dev.namo.api.Drive;
import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.PoseKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A hold of one object with the motions that follow from it, which the action space is asked for once. */
public final class Grasp {
    /** Of two motions that are priced alike, the one that is less work wins, by this share of a metre's price. */
    private static final double WORK_TIE_BREAK = 1e-2;

    private static final int ALL_QUADRANTS = 0b1111;

    private final Problem problem;
    private final Obstacle obstacle;
    private final Hold hold;
    private final Pose held;
    private final double step;
    private final long id;
    private @Nullable List<Move> moves;
    private @Nullable List<Move> halves;
    /** The quadrants that its straight moves lead into, as bits, or -1 until that is asked. */
    private int quadrants = -1;

    /**
     * A motion, worked out for a search.
     *
     * @param object where the object ends, in the frame that it starts in
     * @param cos the cosine of its turn
     * @param sin the sine of its turn
     * @param next the grasp after it
     * @param work the cost of moving the object, as it is where the robot took hold
     * @param cost that and the robot's own travel
     */
    public record Move(Motion motion, Pose object, double cos, double sin, Grasp next, double work, double cost) {
        /** Whether the object does not turn. */
        public boolean isStraight() {
            return Math.abs(sin) < 1e-9;
        }

        /** The first share of a rigid motion. */
        public Move part(double share) {
            Pose to = partOf(object, share);
            Motion less = new Motion(partOf(motion.robot(), share), motion.hold(), share * motion.cost());
            return new Move(
                    less,
                    to,
                    PortableMath.cos(to.heading()),
                    PortableMath.sin(to.heading()),
                    next,
                    share * work,
                    share * cost);
        }

        /** Where a body is a share of the way along the line or the arc that ends at a pose in its own frame. */
        public static Pose partOf(Pose end, double share) {
            double half = end.heading() / 2;
            double chord = Math.abs(half) < 1e-9 ? share : PortableMath.sin(share * half) / PortableMath.sin(half);
            return Pose.of(0, 0, (share - 1) * half)
                    .toWorld(Pose.of(chord * end.x(), chord * end.y(), (share + 1) * half));
        }
    }

    private Grasp(Problem problem, Obstacle obstacle, Hold hold, double step, long id) {
        this.problem = problem;
        this.obstacle = obstacle;
        this.hold = hold;
        this.held = hold.robot().inverse();
        this.step = step;
        this.id = id;
    }

    /** All the grasps of a movable at a pose, accessible or not. */
    public static List<Grasp> of(Floor floor, int movable, Pose pose, double step) {
        return of(floor, movable, pose, step, step);
    }

    /** The same with the holds of a finer search, which lie closer to each other and to the object. */
    public static List<Grasp> of(Floor floor, int movable, Pose pose, double step, double stepOfHolds) {
        Problem problem = floor.problem();
        Obstacle obstacle = floor.layout().obstacle(movable).at(pose);
        double period = period(problem.robot());
        List<Grasp> grasps = new ArrayList<>();
        for (Hold hold : problem.actions().holds(problem.robot(), obstacle, stepOfHolds)) {
            Pose stance = hold.robot();
            long id = PoseKey.of(0, stance.x(), stance.y(), stance.heading() * 2 * Math.PI / period, 1e-4, 1e-3);
            grasps.add(new Grasp(problem, obstacle, hold, step, id));
        }
        floor.meter().expand(1 + grasps.size() / 4);
        return grasps;
    }

    /** The least turn after which a robot can do just what it could before: a half or a quarter for a holonomic box. */
    private static double period(Robot robot) {
        Shape shape = robot.footprint().orElse(null);
        if (shape == null || robot.drive() != Drive.HOLONOMIC || robot.holdAngle() < Math.PI) {
            return 2 * Math.PI;
        }
        Bounds box = shape.bounds();
        boolean centredBox = box.minX() == -box.maxX()
                && box.minY() == -box.maxY()
                && shape.area() > box.width() * box.height() * (1 - 1e-9);
        if (!centredBox) {
            return 2 * Math.PI;
        }
        return box.width() == box.height() ? Math.PI / 2 : Math.PI;
    }

    /** The grasp some metres further round the object on the same face, if the robot can take hold there. */
    public Optional<Grasp> slid(double metres) {
        if (metres == 0) {
            return Optional.of(this);
        }
        return SlidingHolds.slid(problem, obstacle, hold, metres)
                .map(other ->
                        new Grasp(problem, obstacle, other, step, PoseKey.mix(id, PortableMath.round(1e4 * metres))));
    }

    /** How far a pose of the robot in the object's frame is from this hold's, with a radian as a metre. */
    public double differenceFrom(Pose stance) {
        return difference(hold.robot(), stance);
    }

    /** How far apart two poses are, with a radian as a metre. */
    public static double difference(Pose a, Pose b) {
        return a.distanceTo(b) + Math.abs(a.turnTo(b));
    }

    /** How far this would have to be {@linkplain #slid slid} to come nearest to such a pose. */
    public double offsetOf(Pose stance) {
        return SlidingHolds.offsetOf(obstacle, hold, stance);
    }

    /**
     * A straight, rigid move made some times over from a pose of the object, or null if the action space forbids that.
     * Unless that is continuous, the times are rounded to a whole number.
     */
    public @Nullable Manipulation repeated(int movable, Pose object, Move move, double times) {
        double whole = problem.actions().isContinuous() ? times : Math.floor(times);
        Pose by = move.object();
        Pose end = object;
        for (int i = 1; i < whole + 1; i++) {
            double share = Math.min(i, whole);
            end = object.toWorld(Pose.of(share * by.x(), share * by.y()));
            if (!allows(end)) {
                return null;
            }
        }
        double cost = problem.costs().hold(obstacle) + whole * cost(move, object);
        return whole == 0
                ? null
                : new Manipulation(movable, List.of(robotAt(object), robotAt(end)), List.of(object, end), cost);
    }

    /** A number for the hold that the robot first took. Holds that differ by a symmetry of the robot share it. */
    long id() {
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

    /** The same, with the cosine and sine of the object's heading. */
    public Pose robotAt(Pose object, double cos, double sin) {
        Pose at = hold.robot();
        return Pose.of(
                object.x() + cos * at.x() - sin * at.y(),
                object.y() + sin * at.x() + cos * at.y(),
                Pose.wrap(object.heading() + at.heading()));
    }

    /** The object's pose in the robot's frame. */
    Pose held() {
        return held;
    }

    /** The motions. */
    public List<Move> moves() {
        if (moves == null) {
            moves = movesOfLength(step);
        }
        return moves;
    }

    /** The motions for half the step, or none if the action space has no shorter ones. */
    public List<Move> halves() {
        if (halves == null) {
            List<Move> shorter = movesOfLength(step / 2);
            halves = moveTheRobotAlike(shorter, moves()) ? List.of() : shorter;
        }
        return halves;
    }

    private static boolean moveTheRobotAlike(List<Move> some, List<Move> others) {
        if (some.size() != others.size()) {
            return false;
        }
        for (int i = 0; i < some.size(); i++) {
            if (!some.get(i).motion().robot().equals(others.get(i).motion().robot())) {
                return false;
            }
        }
        return true;
    }

    private List<Move> movesOfLength(double length) {
        List<Motion> motions = problem.actions().motions(problem.robot(), obstacle, hold, length);
        List<Move> asked = new ArrayList<>(motions.size());
        Pose robot = robotAt(obstacle.pose());
        for (Motion motion : motions) {
            Hold after = motion.hold();
            boolean isRigid =
                    after.robot().equals(hold.robot()) && after.contacts().equals(hold.contacts());
            Grasp next = isRigid ? this : new Grasp(problem, obstacle, after, step, id);
            Pose object = hold.robot().toWorld(motion.robot()).toWorld(next.held);
            double work = work(motion, object, obstacle.pose());
            double travel = problem.costs().isUniform()
                    ? travel(Pose.ORIGIN, motion.robot())
                    : travel(robot, robot.toWorld(motion.robot()));
            asked.add(new Move(
                    motion,
                    object,
                    PortableMath.cos(object.heading()),
                    PortableMath.sin(object.heading()),
                    next,
                    work,
                    work + travel));
        }
        return asked;
    }

    /** The cost of the object's move from a pose, with the action space's own figure in place of its work. */
    private double work(Motion motion, Pose shift, Pose from) {
        Costs costs = problem.costs();
        Pose start = Pose.ORIGIN;
        Pose end = shift;
        double effort = motion.cost();
        if (!costs.isUniform(obstacle)) {
            start = from;
            end = from.toWorld(shift);
            // The work depends on the place, and the action space's figure is for the origin.
            double atTheOrigin = obstacle.work(Pose.ORIGIN, shift);
            if (atTheOrigin > 0) {
                effort = motion.cost() * obstacle.work(start, end) / atTheOrigin;
            }
        }
        double tieBreak = costs.countsObjectsFirst() ? 0 : WORK_TIE_BREAK * costs.unit() * effort / obstacle.mass();
        return costs.move(obstacle, start, end, effort) + tieBreak;
    }

    private double travel(Pose from, Pose to) {
        return problem.costs().travel(from, to);
    }

    /** The cost of a move from some poses. */
    double cost(Move move, Pose object) {
        if (problem.costs().isUniform() && problem.costs().isUniform(obstacle)) {
            return move.cost();
        }
        return work(move.motion(), move.object(), object)
                + travel(robotAt(object), robotAt(object).toWorld(move.motion().robot()));
    }

    /** Whether its straight moves go in every direction. Another hold can then only help the robot past something. */
    boolean isOmnidirectional() {
        if (quadrants < 0) {
            quadrants = 0;
            for (Move move : moves()) {
                if (move.isStraight()) {
                    int quadrant =
                            (move.object().x() > 0 ? 1 : 0) + (move.object().y() > 0 ? 2 : 0);
                    quadrants |= 1 << quadrant;
                }
            }
        }
        return quadrants == ALL_QUADRANTS;
    }

    /** Where a move takes the robot and the object from their poses. */
    public Track track(Pose robot, Pose object, Move move) {
        Pose after = object.toWorld(move.object());
        return new Track(robot, move.next().robotAt(after), held, move.next().held, object, after);
    }

    /**
     * What the robot or the lifted object hits on a move's track. The action space's own refusal counts as the object
     * hitting itself.
     *
     * @param passed if given, takes the movables that are hit, which are then no answer
     */
    public int hit(Floor floor, int movable, Track track, @Nullable Ints passed) {
        return allows(track.to()) ? floor.hit(movable, track, 0, passed) : movable;
    }

    /** Whether the action space lets a motion end with the object at a pose. */
    public boolean allows(Pose object) {
        return problem.actions().allows(obstacle, object);
    }
}
