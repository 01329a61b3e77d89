package dev.namo.control.walk;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.control.Frame;
import dev.namo.control.Side;
import dev.namo.control.Vector3;
import dev.namo.control.body.Humanoid;
import dev.namo.control.body.OutOfReachException;
import dev.namo.control.body.Posture;
import dev.namo.geometry.collision.Planar;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The robot as thirteen point masses: one in the middle of each link of each limb, and the trunk. The limbs' shares of
 * the mass are assumed. The trunk's place is chosen so that the standing robot's centre of mass is where its dimensions
 * say, straight above the base.
 */
final class Dynamics {
    private static final double[] LEG = {0.08, 0.05, 0.03};
    private static final double[] ARM = {0.035, 0.025, 0.015};
    private static final double[] SHARES = shares();
    private static final int TRUNK = SHARES.length - 1;

    private final Humanoid robot;
    private final double handHeight;
    private final Vector3 trunk;

    Dynamics(WalkSettings settings) {
        robot = settings.robot();
        handHeight = settings.handHeight();
        Vector3 atWaist = centre(masses(new Rest(robot, settings.gait()).standing(Pose.ORIGIN), Vector3.ZERO));
        trunk = new Vector3(0, 0, robot.comHeight()).minus(atWaist).times(1 / SHARES[TRUNK]);
    }

    private static double[] shares() {
        double[] limbs =
                Stream.of(LEG, ARM, LEG, ARM).flatMapToDouble(Arrays::stream).toArray();
        return DoubleStream.concat(
                        Arrays.stream(limbs),
                        DoubleStream.of(1 - Arrays.stream(limbs).sum()))
                .toArray();
    }

    /**
     * Where the masses are in a posture.
     *
     * @throws OutOfReachException if the robot cannot take it
     */
    Vector3[] masses(Posture posture) {
        return masses(posture, trunk);
    }

    private Vector3[] masses(Posture posture, Vector3 trunkFromWaist) {
        Vector3[] masses = new Vector3[SHARES.length];
        int count = 0;
        for (Side side : Side.values()) {
            List<Frame> leg = robot.leg().chain(side, posture.legAngles(robot, side));
            List<Frame> arm = robot.arm().chain(side, posture.armAngles(robot, side));
            for (List<Frame> chain : List.of(leg, arm)) {
                for (int link = 1; link < chain.size(); link++) {
                    Vector3 middle =
                            chain.get(link - 1).origin().toward(chain.get(link).origin(), 0.5);
                    masses[count++] = posture.waist().toWorld(middle);
                }
            }
        }
        masses[TRUNK] = posture.waist().toWorld(trunkFromWaist);
        return masses;
    }

    /** The centre of the masses. */
    static Vector3 centre(Vector3[] masses) {
        Vector3 moment = Vector3.ZERO;
        for (int i = 0; i < TRUNK; i++) {
            moment = moment.plus(masses[i].minus(masses[TRUNK]).times(SHARES[i]));
        }
        return masses[TRUNK].plus(moment);
    }

    /** The ZMP of all the masses, from where they are at three ticks in a row, and of the force at the hands. */
    Point zmp(Vector3[] before, Vector3[] now, Vector3[] after, Vector3 force) {
        Vector3 origin = now[TRUNK];
        double momentX = -handHeight * force.x() / robot.mass();
        double momentY = -handHeight * force.y() / robot.mass();
        double weight = 0;
        for (int i = 0; i < SHARES.length; i++) {
            Vector3 acceleration = acceleration(before[i], now[i], after[i]);
            double down = Humanoid.GRAVITY + acceleration.z();
            momentX += SHARES[i] * (down * (now[i].x() - origin.x()) - now[i].z() * acceleration.x());
            momentY += SHARES[i] * (down * (now[i].y() - origin.y()) - now[i].z() * acceleration.y());
            weight += SHARES[i] * down;
        }
        return Point.of(origin.x() + momentX / weight, origin.y() + momentY / weight);
    }

    /** The ZMP of the robot as one mass (8.21). */
    Point zmp(Vector3 com, Vector3 acceleration, Vector3 force) {
        Vector3 moment = acceleration.times(com.z()).plus(force.times(handHeight / robot.mass()));
        return com.minus(moment.times(1 / Humanoid.GRAVITY)).onFloor();
    }

    /** The coefficient of friction that the floor must offer. */
    double frictionNeeded(Vector3 acceleration, Vector3 force) {
        Vector3 push = acceleration.plus(force.times(1 / robot.mass()));
        return Planar.length(push.x(), push.y()) / (Humanoid.GRAVITY + acceleration.z());
    }

    static Vector3 acceleration(Vector3 before, Vector3 now, Vector3 after) {
        return after.minus(now).minus(now.minus(before)).times(1 / (Walk.PERIOD * Walk.PERIOD));
    }
}
