package dev.namo.examples.physics;

import dev.namo.api.Bounds;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.control.execution.Measurement;
import dev.namo.control.perception.LaserScan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * An ordinary localisation, detector and laser. The pose drifts and jumps. The detector puts what it sees on the map by
 * that pose, misses things, gets their sizes wrong and changes their ids. It gives no velocity, and never says that
 * something has gone. All comes one tick late.
 */
final class Senses {
    /** The deviations of the drift in metres and radians, and the seconds over which it changes. */
    private static final double DRIFT = 0.03;

    private static final double TURN_DRIFT = 0.01;
    private static final double DRIFT_TIME = 5;

    /** The size of a jump in metres, the mean seconds between two, and those until it is taken back. */
    private static final double JUMP = 0.15;

    private static final double BETWEEN_JUMPS = 20;
    private static final double JUMP_LASTS = 3;

    /** The deviations of each coordinate of the pose and of each range, and of each coordinate of a detection. */
    private static final double NOISE = 0.01;

    private static final double DETECTION_NOISE = 0.02;
    private static final double MISSED = 0.15;

    /** A length and a width are each off by up to these metres, anew with each id, which lasts these mean seconds. */
    private static final double SIZE_ERROR = 0.1;

    private static final double ID_LASTS = 3;
    private static final double REACH = 6;
    private static final int BEAMS = 360;

    private final Sight sight;
    private final Random random;
    private final Map<String, Obstacle> looks = new HashMap<>();
    private Pose drift = Pose.ORIGIN;
    private Point jump = Point.of(0, 0);
    private double jumpEnds;
    private int ids;
    private int frames;
    private @Nullable Measurement inFlight;

    Senses(World world, Random random) {
        this.random = random;
        sight = new Sight(world, REACH);
    }

    /** Senses the truth of one tick, and gives what was sensed in the one before. The laser scans in every other. */
    Measurement sense(double time, Pose robot, List<Obstacle> bodies) {
        Pose believed = localise(time, robot);
        List<Obstacle> seen = new ArrayList<>();
        for (Obstacle body : bodies) {
            if (sight.sees(robot.position(), body.pose().position()) && random.nextDouble() >= MISSED) {
                seen.add(look(body).at(blurred(believed.toWorld(robot.toLocal(body.pose())), DETECTION_NOISE)));
            }
        }
        Measurement sensed = Measurement.of(time, blurred(believed, NOISE), seen);
        if (frames++ % 2 == 0) {
            double[] ranges = Arrays.stream(sight.ranges(robot, BEAMS, bodies))
                    .map(range -> range < REACH ? Math.max(0, range + NOISE * random.nextGaussian()) : range)
                    .toArray();
            sensed = sensed.withScan(LaserScan.of(-Math.PI, 2 * Math.PI / BEAMS, REACH, ranges));
        }
        Measurement late = inFlight == null ? sensed : inFlight;
        inFlight = sensed;
        return late;
    }

    private Pose localise(double time, Pose robot) {
        drift = Pose.of(wander(drift.x(), DRIFT), wander(drift.y(), DRIFT), wander(drift.heading(), TURN_DRIFT));
        if (time > jumpEnds && random.nextDouble() < PhysicalBase.TICK / (BETWEEN_JUMPS - JUMP_LASTS)) {
            jump = Pose.of(0, 0, 2 * Math.PI * random.nextDouble()).toWorld(Point.of(JUMP, 0));
            jumpEnds = time + JUMP_LASTS;
        } else if (time > jumpEnds) {
            jump = Point.of(0, 0);
        }
        return Pose.of(
                robot.x() + drift.x() + jump.x(),
                robot.y() + drift.y() + jump.y(),
                Pose.wrap(robot.heading() + drift.heading()));
    }

    /** One tick of an Ornstein-Uhlenbeck process. */
    private double wander(double value, double deviation) {
        double kept = Math.exp(-PhysicalBase.TICK / DRIFT_TIME);
        return kept * value + deviation * Math.sqrt(1 - kept * kept) * random.nextGaussian();
    }

    /** The box that the detector takes a body for, under its present id. */
    private Obstacle look(Obstacle body) {
        Obstacle look = looks.get(body.id());
        if (look == null || random.nextDouble() < PhysicalBase.TICK / ID_LASTS) {
            Bounds box = body.shape().bounds();
            Shape shape = Shape.rectangle(
                    box.width() + random.nextDouble(-SIZE_ERROR, SIZE_ERROR),
                    box.height() + random.nextDouble(-SIZE_ERROR, SIZE_ERROR));
            look = Obstacle.builder("track-" + ++ids, shape)
                    .pose(Pose.ORIGIN)
                    .stuck(body.isStuck())
                    .build();
            looks.put(body.id(), look);
        }
        return look;
    }

    private Pose blurred(Pose pose, double deviation) {
        return Pose.of(
                pose.x() + deviation * random.nextGaussian(),
                pose.y() + deviation * random.nextGaussian(),
                Pose.wrap(pose.heading() + deviation * random.nextGaussian()));
    }
}
