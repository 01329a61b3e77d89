package dev.namo.control.tracking;

import dev.namo.api.Drive;
import dev.namo.api.Robot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.simple.SimpleMatrix;

/**
 * The linear-quadratic regulator of a {@link PointPush}, over the distance that is left. A rolling contact cannot undo
 * every error, so the end of the push weighs most.
 *
 * <p>The state has four errors: the object's offset and turn, the robot's slant, and the contact's offset along the
 * face. The input is what steering adds to the angle at which the contact moves. A holonomic base slides for that, and
 * a differential one rolls its rim.
 */
final class PushRegulator {
    /** The indices in the state of the robot's slant and of the contact's offset. */
    static final int SLANT = 2;

    static final int CONTACT = 3;

    /** The gains are solved for this many metres at a time. Beyond the last stage they stay as they are. */
    private static final double STAGE = 0.02;

    private static final int MOST_STAGES = 100;

    /** The size of each error that costs 1 over a metre, and the size that costs 1 at the end. */
    private static final double[] ERRORS = {0.03, 0.08, 0.25, 0.1};

    private static final double[] LAST_ERRORS = {0.03, 0.05, 1, 1};

    /** The input that costs 1 over a metre. More steers harder, and passes on more noise. */
    private static final double STEERING = 0.25;

    private final List<SimpleMatrix> gains = new ArrayList<>();
    private final List<SimpleMatrix> costs = new ArrayList<>();

    /**
     * Solves the Riccati recursion backwards from the end of a push.
     *
     * @param depth the distance from the face to the object's centroid
     * @param inertia the square of that, plus the square of the radius of gyration
     */
    PushRegulator(Robot robot, double depth, double inertia, double length) {
        double radius = robot.radius();
        double spin = robot.drive() == Drive.HOLONOMIC ? 0 : 1 / radius;
        double bySlant = -depth / inertia;
        double byOffset = -1 / inertia;
        SimpleMatrix a = new SimpleMatrix(new double[][] {
                    {0, 1, 1 + depth * bySlant, depth * byOffset},
                    {0, 0, bySlant, byOffset},
                    {0, 0, -bySlant, -byOffset},
                    {0, 0, radius * bySlant, radius * byOffset}
                })
                .scale(STAGE)
                .plus(SimpleMatrix.identity(4));
        SimpleMatrix b = new SimpleMatrix(
                        new double[] {1 + depth * bySlant, bySlant, spin - bySlant, radius * (bySlant - spin)})
                .scale(STAGE);
        SimpleMatrix running = weights(ERRORS).scale(STAGE);
        SimpleMatrix cost = weights(LAST_ERRORS);
        int stages = Math.min(MOST_STAGES, 1 + (int) (length / STAGE));
        for (int stage = 0; stage < stages; stage++) {
            SimpleMatrix inputCost = b.transpose().mult(cost);
            SimpleMatrix gain = inputCost
                    .mult(a)
                    .divide(STAGE / (STEERING * STEERING) + inputCost.mult(b).get(0));
            cost = running.plus(a.transpose().mult(cost).mult(a.minus(b.mult(gain))));
            gains.add(gain);
            costs.add(cost);
        }
    }

    private static SimpleMatrix weights(double[] errors) {
        return SimpleMatrix.diag(
                Arrays.stream(errors).map(error -> 1 / (error * error)).toArray());
    }

    /** The best input in a state, with some metres left to push. */
    double input(SimpleMatrix state, double metresLeft) {
        return -gains.get(stage(metresLeft)).mult(state).get(0);
    }

    /** The matrix of the quadratic form that gives the cost still to come from a state. */
    SimpleMatrix costToGo(double metresLeft) {
        return costs.get(stage(metresLeft));
    }

    private int stage(double metresLeft) {
        return Math.min(gains.size() - 1, (int) (metresLeft / STAGE));
    }
}
