package dev.namo.planners.rearrange;

import dev.namo.api.ActionSpace;
import dev.namo.api.Contact;
import dev.namo.api.Drive;
import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Pair;
import dev.namo.geometry.collision.Touch;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Pushes that need not be rigid, as a table of contacts and outcomes (Ben-Shahar and Rivlin, 1998, figure 3). The
 * mechanics are the user's, from a model or from trials: an off-centre push, say, that turns a box as the robot goes
 * straight on. Plans are checked under the {@link Contact#DRAG} rule. An object whose shape has no row cannot be moved.
 */
public final class PushTable implements ActionSpace {
    private static final double SAME = 1e-6;

    private final List<Row> rows;

    private record Row(Shape shape, Pose robotFrom, Pose robotTo, Pose outcome) {}

    /** The table without rows. */
    public PushTable() {
        this(List.of());
    }

    private PushTable(List<Row> rows) {
        this.rows = rows;
    }

    /**
     * This table with one more push. All poses are in the frame that the object has before it. A planner refuses a row
     * in which the object overlaps its robot or leaves its reach, or that the robot's drive cannot follow.
     *
     * @param shape the {@linkplain Obstacle#shape shape} of the objects that it is for
     * @param robotFrom where the robot starts; the contact is the nearest point of the outline
     * @param robotTo where the robot ends
     * @param outcome where the object ends
     */
    public PushTable with(Shape shape, Pose robotFrom, Pose robotTo, Pose outcome) {
        if (outcome.equals(Pose.ORIGIN)) {
            throw new IllegalArgumentException("a push must move the object, but its outcome is " + outcome);
        }
        Row row = new Row(
                Objects.requireNonNull(shape, "shape"),
                Objects.requireNonNull(robotFrom, "robotFrom"),
                Objects.requireNonNull(robotTo, "robotTo"),
                outcome);
        return new PushTable(Stream.concat(rows.stream(), Stream.of(row)).toList());
    }

    @Override
    public Contact contact() {
        return Contact.DRAG;
    }

    @Override
    public List<Hold> holds(Robot robot, Obstacle obstacle, double step) {
        return rowsFor(obstacle)
                .map(row -> hold(robot, row.shape(), row.robotFrom()))
                .distinct()
                .toList();
    }

    @Override
    public List<Motion> motions(Robot robot, Obstacle obstacle, Hold hold, double step) {
        return rowsFor(obstacle)
                .filter(row -> isSame(row.robotFrom(), hold.robot()))
                .filter(row -> touch(robot, row.shape(), row.robotFrom())
                        .obeys(obstacle.handling(), Pose.ORIGIN, row.outcome(), 0))
                .map(row -> motion(robot, obstacle, row, hold))
                .toList();
    }

    private static boolean isSame(Pose a, Pose b) {
        return a.distanceTo(b) + Math.abs(a.turnTo(b)) < SAME;
    }

    private Stream<Row> rowsFor(Obstacle obstacle) {
        return rows.stream().filter(row -> row.shape().equals(obstacle.shape()));
    }

    private static Touch touch(Robot robot, Shape shape, Pose stance) {
        return Touch.between(Body.of(robot, 0), stance, Body.of(shape, 0), Pose.ORIGIN);
    }

    private static Hold hold(Robot robot, Shape shape, Pose stance) {
        return Hold.of(stance, touch(robot, shape, stance).points().get(0).position());
    }

    private static Motion motion(Robot robot, Obstacle obstacle, Row row, Hold hold) {
        Pose after = row.outcome().toLocal(row.robotTo());
        Pose move = row.robotFrom().toLocal(row.robotTo());
        double gap = Math.max(
                touch(robot, row.shape(), row.robotFrom()).gap(),
                touch(robot, row.shape(), after).gap());
        require(gap <= robot.reach() + SAME, row, "leaves the robot's reach");
        Body body = Body.of(row.shape(), Collider.SEARCH_OVERLAP);
        require(
                !new Pair()
                        .meet(
                                Body.of(robot, Collider.SEARCH_OVERLAP),
                                body,
                                row.robotFrom().inverse(),
                                after.inverse(),
                                robot.clearance()),
                row,
                "overlaps the robot or its clearance");
        boolean drivable =
                Math.abs(move.y()) < SAME && (Math.abs(move.x()) < SAME || Math.abs(move.heading()) <= Math.PI / 6);
        require(
                robot.drive() == Drive.HOLONOMIC || drivable,
                row,
                "needs a move that a differential drive cannot make");
        Hold next = isSame(after, hold.robot()) ? hold : hold(robot, row.shape(), after);
        return new Motion(move, next, obstacle.work(Pose.ORIGIN, row.outcome()));
    }

    private static void require(boolean condition, Row row, String fault) {
        if (!condition) {
            throw new IllegalArgumentException("in the push from " + row.robotFrom() + " with the outcome "
                    + row.outcome() + ", the object " + fault);
        }
    }

    @Override
    public String toString() {
        return "a table of " + rows.size() + " pushes";
    }
}
