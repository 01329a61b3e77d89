package dev.namo.control.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.FixedObstacle;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.Twist;
import dev.namo.control.execution.Measurement;
import dev.namo.control.internal.Outline;
import dev.namo.control.perception.LaserScan;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.geometry.collision.Planar;
import dev.namo.planners.Planners;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A controller on a base that does as it is told, among bodies that a test moves. It checks the limits all along. */
final class Rig {
    static final double TICK = 0.05;
    static final Robot ROUND = Robot.disc(0.25)
            .withDrive(Drive.DIFFERENTIAL)
            .withReach(0.002)
            .withClearance(0.05)
            .withSpeed(0.6)
            .withAcceleration(0.5);

    private static final int BEAMS = 120;
    private static final double REACH = 6;

    final Problem problem;
    final Controller controller;
    final List<Pose> poses = new ArrayList<>();
    final List<MotionCommand> commands = new ArrayList<>();
    final Set<WaitReason> waited = new LinkedHashSet<>();

    /** What is really there at a time, and what the detector makes of it. */
    DoubleFunction<List<Obstacle>> there = time -> List.of();

    DoubleFunction<List<Obstacle>> seen = time -> there.apply(time);
    UnaryOperator<Measurement> sensor = UnaryOperator.identity();
    DoubleUnaryOperator clock = time -> time;

    /** The share of its command that the base makes at a time. */
    DoubleUnaryOperator share = time -> 1;

    boolean laser;
    boolean reportsGone = true;
    Pose pose;

    /** The least gap to a wall, or while moving to anything else. */
    double leastGap = Double.POSITIVE_INFINITY;

    private Set<String> known = Set.of();

    Rig(Problem problem) {
        this(problem, UnaryOperator.identity());
    }

    Rig(Problem problem, UnaryOperator<Controller.Builder> settings) {
        this.problem = problem;
        pose = problem.start();
        controller = settings.apply(Controller.builder(problem, Planners.auto())
                        .delay(0)
                        .slice(Budget.ofExpansions(3000))
                        .budget(Budget.ofExpansions(30_000)))
                .build();
    }

    /** The trip along y = 2 through a hall of 8 m by some height. */
    static Problem.Builder hall(double height, Shape... walls) {
        World.Builder world = World.builder().bounds(0, 0, 8, height);
        Arrays.stream(walls).forEach(world::fixed);
        return Problem.in(world.build())
                .robot(ROUND)
                .actions(ActionSpaces.stablePush())
                .tolerance(0.1)
                .from(1, 2)
                .to(7, 2)
                .toBuilder();
    }

    /** The same with a wall at x = 4, which has a door on the way, and another from some y to the top. */
    static Problem doors(double height, double other) {
        return hall(height, Shape.box(3.9, 0, 4.1, 1.45), Shape.box(3.9, 2.55, 4.1, other))
                .build();
    }

    static Obstacle person(double x, double y) {
        return Obstacle.builder("person", Shape.rectangle(0.4, 0.4))
                .pose(Pose.of(x, y))
                .stuck(true)
                .build();
    }

    double time() {
        return commands.size() * TICK;
    }

    MotionCommand last() {
        return commands.get(commands.size() - 1);
    }

    double metres() {
        return Step.walk(poses).length();
    }

    /** Runs for at least a tick, until a time or the end, and gives the last phase. */
    Phase until(double time) {
        do {
            tick();
        } while (!last().isFinal() && time() < time);
        return last().phase();
    }

    private void tick() {
        double now = time();
        Twist before = commands.isEmpty() ? Twist.ZERO : last().twist();
        MotionCommand command = controller.update(clock.applyAsDouble(now), sensor.apply(measure(now)));
        assertThat(Math.abs(command.twist().forward() - before.forward()))
                .isLessThan(problem.robot().acceleration() * TICK + 1e-9);
        pose = command.twist().times(share.applyAsDouble(now)).after(pose, TICK);
        commands.add(command);
        poses.add(pose);
        controller.waitReason().ifPresent(waited::add);
        Outline outline = Outline.of(problem.robot());
        for (Shape body : bodies(command.twist().speed() > 0.05 ? there.apply(now) : List.of())) {
            double gap = Outline.of(body).gap(pose.position()) - outline.extent();
            leastGap = Math.min(leastGap, gap);
        }
    }

    private List<Shape> bodies(List<Obstacle> others) {
        return Stream.concat(
                        problem.world().fixed().obstacles().stream().map(FixedObstacle::shape),
                        others.stream().map(Obstacle::footprint))
                .toList();
    }

    private Measurement measure(double now) {
        List<Obstacle> inView = seen.apply(now);
        Set<String> gone = new HashSet<>(reportsGone ? known : Set.of());
        known = inView.stream().map(Obstacle::id).collect(Collectors.toSet());
        gone.removeAll(known);
        Measurement sensed =
                Measurement.of(clock.applyAsDouble(now), pose, inView).withGone(gone);
        return laser && commands.size() % 2 == 0 ? sensed.withScan(scan(now)) : sensed;
    }

    private LaserScan scan(double now) {
        List<Shape> shapes = new ArrayList<>(bodies(there.apply(now)));
        shapes.add(Shape.box(problem.world().bounds()));
        double[] ranges = new double[BEAMS];
        Arrays.fill(ranges, REACH);
        for (Shape shape : shapes) {
            double[] ring = Planar.placed(Planar.flatten(shape.outline()), pose.inverse());
            for (int beam = 0; beam < BEAMS; beam++) {
                double x = REACH * Math.cos(2 * Math.PI * beam / BEAMS);
                double y = REACH * Math.sin(2 * Math.PI * beam / BEAMS);
                for (int i = 0; i < ring.length; i += 2) {
                    int j = Planar.next(ring, i);
                    if (Planar.cross(0, 0, x, y, ring[i], ring[i + 1], ring[j], ring[j + 1])) {
                        double near = Planar.side(ring[i], ring[i + 1], ring[j], ring[j + 1], 0, 0);
                        double far = Planar.side(ring[i], ring[i + 1], ring[j], ring[j + 1], x, y);
                        ranges[beam] = Math.min(ranges[beam], REACH * near / (near - far));
                    }
                }
            }
        }
        return LaserScan.of(0, 2 * Math.PI / BEAMS, REACH, ranges);
    }
}
